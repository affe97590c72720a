"""How much of a model's parameters was assumed, and how much was learnt."""

from collections.abc import Iterator
from typing import Any

from service._report.amounts import BAND
from service._report.blocks import Chart, Found, Note, ReportTable, Section
from service.charts._wording import spelled
from service.pages._sections.reader import Reader
from service.results._replies import Marginal, Priors, Updated

QUERY = {"level": [BAND]}
HEADING = "Assumed and learnt"
MOST_PANELS = 24
SAME_WIDTH, SAME_PLACE = 0.8, 0.25
"""A posterior is called unchanged if its band keeps this share of the prior's width, and its median
is within this share of that width of the prior's."""
METHOD = (
    "Here each shock is the error of an equation that the spec states, such as supply or demand. "
    "The spec gives a prior for each coefficient, and the data favour the values under which the "
    "errors are unrelated to one another. Many values do that equally well, so the priors choose "
    "among them however long the sample is. The bands hold both kinds of doubt."
)


def priors(reader: Reader) -> Section | None:
    found = reader.first("priors", QUERY)
    if not found or not (free := [one for one in found.reply.parameters if not one.fixed]):
        return None
    rows = [
        [spelled(x.name), _cell(x.prior), _cell(x.posterior), _ratio(x)]
        for x in found.reply.parameters
    ]
    head = ["Parameter", "Prior", "Posterior", "Band's width, against the prior's"]
    blocks: list[Any] = [
        "The model rests on these equations. Each also has past values, and the shock it is "
        "named for.",
        list(_equations(reader)),
        ReportTable(f"Medians, with {BAND:.0%} bands", head, rows, found),
        _verdict(free),
        *([reader.chart(found)] if len(free) <= MOST_PANELS else []),
        Note("More data would not remove the priors' influence. A study can try other priors."),
    ]
    return Section("priors", HEADING, blocks)


def across(found: Found, charts: list[Chart]) -> Section:
    """Of a study. A variation without equations has no column."""
    results: dict[str, Priors] = {e.name: e.result for e in found.reply.variations if e.result}
    cells: dict[str, dict[str, Updated]] = {}
    for variation, result in results.items():
        for one in result.parameters:
            cells.setdefault(one.name, {})[variation] = one
    rows = [
        [spelled(name), variation, _cell(one.prior), _cell(one.posterior)]
        for name, own in cells.items()
        for variation, one in own.items()
    ]
    head = ["Parameter", "Variation", "Prior", "Posterior"]
    table = ReportTable(f"Medians, with {BAND:.0%} bands", head, rows, found, folded=len(rows) > 30)
    return Section("priors", HEADING, [METHOD, table, *charts])


def _equations(reader: Reader) -> Iterator[str]:
    for shock, text in reader.outline.equations.items():
        yield f"{reader.source(shock)}: {text}"


def _number(value: float) -> str:
    return f"{value:z.3g}".replace("-", "\N{MINUS SIGN}")


def _cell(found: Marginal) -> str:
    (band,) = found.bands
    span = f" ({_number(band.lower)} to {_number(band.upper)})" if found.histogram else ""
    return _number(found.median) + span


def _ratio(one: Updated) -> str:
    return "fixed" if one.width_ratio is None else f"{one.width_ratio:.0%}"


def _verdict(free: list[Updated]) -> list[str]:
    same, moved = [], []
    for one in free:
        (band,), shift = one.prior.bands, abs(one.posterior.median - one.prior.median)
        is_near = shift <= SAME_PLACE * (band.upper - band.lower)
        if not band.lower <= one.posterior.median <= band.upper:
            moved.append(spelled(one.name))
        elif is_near and (one.width_ratio or 0) >= SAME_WIDTH:
            same.append(spelled(one.name))
    said = {
        "The data add little to what was assumed about": same,
        f"The data move the median outside the prior's {BAND:.0%} band for": moved,
    }
    return [f"{text}: {', '.join(names)}." for text, names in said.items() if names]
