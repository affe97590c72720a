"""Where the numbers of a report's tables can be had."""

from collections.abc import Callable
from pathlib import Path
from urllib.parse import urlencode

from service._report.blocks import Found
from service.results.formats import render

Link = Callable[[Found], str]
"""The address of a reply's CSV."""


def served(address: str) -> Link:
    def link(found: Found) -> str:
        query = {k: str(v).lower() if isinstance(v, bool) else v for k, v in found.query.items()}
        return f"{address}/{found.name}?{urlencode(query | {'format': 'csv'}, doseq=True)}"

    return link


def written(folder: Path) -> Link:
    """Writes each CSV beside the report, whose tables draw on one reply of each name."""

    def link(found: Found) -> str:
        state = f"-state-{found.query['state']}" if "state" in found.query else ""
        name = "multiplier" if found.query.get("multiplier") else found.name + state
        (file := folder / f"report-{name}.csv").write_bytes(render(found.reply, "csv"))
        return file.name

    return link
