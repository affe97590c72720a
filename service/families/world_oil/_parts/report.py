"""What a report says of the world oil model alone."""

from collections.abc import Iterator
from typing import Any

from service._report.blocks import Note, Section
from service._report.reader import ReportReader
from service.families.family import Fitted
from service.families.world_oil.spec import WorldOilSpec
from service.results.curves import Curves


def findings(run: Fitted[WorldOilSpec], reader: ReportReader) -> Iterator[Section]:
    if not (found := reader.first("transition", {})):
        return
    change = run.summary.statistics["fracking_price_change_pct"] or 0
    did = "raises" if change > 0 else "lowers"
    opening = f"In this model, fracking {did} the oil price by {abs(change):.1f}% in the long run."
    note = Note("Changes are from the steady state without fracking. Shares are of the oil market.")
    blocks: list[Any] = [list(long_run(found.reply)), note, reader.chart(found)]
    yield Section("transition", "The transition to fracking", blocks, opening)


def long_run(paths: Curves) -> Iterator[str]:
    for series in paths.series:
        form = ".1%" if "share" in str(series.variable) else "+.1f"
        name = str(series.variable).replace("_", " ").replace("opec", "OPEC")
        name = name[0].upper() + name[1:]
        first, last = (
            f"{x or 0:{form}}".rstrip("%") + "%" for x in (series.point[0], series.point[-1])
        )
        yield f"{name}: {first} in the first year, and {last} in the long run."


def remarks(run: Fitted[WorldOilSpec]) -> dict[str, list[str]]:
    key = "variance_share.dp.demand"
    if (share := run.summary.statistics.get(key)) is None:
        return {}
    paragraphs = [
        f"Demand's share in the price's changes from one year to the next is {share:.0%} ({key} "
        "among the statistics). That is another question: a shock that soon fades weighs heavily "
        "in yearly changes, while one that lasts builds up in the level years ahead."
    ]
    if (share := run.summary.statistics.get(f"with_fracking.{key}")) is not None:
        paragraphs.append(
            "Both describe the world without fracking, as the responses do. With fracking, "
            f"demand's share in yearly changes is {share:.0%}."
        )
    return {"variance": paragraphs}
