"""The numbers of a report's tables, carried in the page so that they survive being mailed."""

import base64
from collections import Counter
from collections.abc import Callable
from pathlib import Path

from service._report.blocks import Found
from service.results.formats import render

Link = Callable[[Found], str]
"""The address of a reply's CSV."""


def embedded(found: Found) -> str:
    return f"data:text/csv;base64,{base64.b64encode(render(found.reply, 'csv')).decode()}"


def written(folder: Path) -> Link:
    """Also writes each CSV beside the report. Further replies of one name are numbered."""
    seen: list[Found] = []
    counts = Counter[str]()

    def link(found: Found) -> str:
        if not any(found.reply is other.reply for other in seen):
            seen.append(found)
            state = f"-state-{found.query['state']}" if "state" in found.query else ""
            name = "multiplier" if found.query.get("multiplier") else found.name + state
            counts[name] += 1
            name += f"-{counts[name]}" if counts[name] > 1 else ""
            (folder / f"report-{name}.csv").write_bytes(render(found.reply, "csv"))
        return embedded(found)

    return link
