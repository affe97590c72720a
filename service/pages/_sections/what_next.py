"""What comes next, and on what assumptions."""

import math
from typing import Any

from service._levels.column_outlook import NORMAL_YEARS
from service._report.amounts import BAND, Amounts, ends_at, listed
from service._report.blocks import Found, Note, ReportTable, Section
from service.pages._sections.reader import Reader

RULES = {
    "normal": f"at the seasonal mean of the last {NORMAL_YEARS} years",
    "last": "at the last published value",
}
STEPS = {"year": 5, "quarter": 8}


def forecast(reader: Reader) -> Found | None:
    steps = reader.outline.forecast_steps or STEPS.get(reader.period, 12)
    asked = {"variable": [reader.headline], "steps": steps}
    published = asked | {"published": True}
    return reader.first(
        "forecast", published | {"units": reader.units}, published | {"units": "original"}, asked
    )


def outlook(reader: Reader, leads: bool = False) -> Section | None:
    """If it `leads` the page, its first sentence is the page's opening."""
    found = forecast(reader)
    if not found:
        return None
    (series,), dates = found.reply.series, found.reply.axis.values
    central, notes = reader.central(found)
    values, name = central(series), reader.variable(reader.headline)
    bands = [ends_at(series, at) for at in range(len(dates))]
    known = _published(bands) if "published" in found.query else 0
    diverges = values[-1] is None or not math.isfinite(values[-1])
    usable = values[:known] if diverges else values
    shown = Amounts.suiting(series.unit if "units" in found.query else None, usable)
    rows = [
        [dates[at], shown.plain(values[at]), shown.span(*bands[at]) if at >= known else "published"]
        for at in sorted({known - 1, known, known + 2, known + 5, len(dates) - 1})
        if 0 <= at < len(usable)
    ]
    if found.query.get("units") == "percent":
        name += f", as a change since {found.reply.history_dates[-1]},"
    elif "units" not in found.query:
        name += f", as {reader.formula(reader.headline)},"
    text = f"{name} is forecast at {shown.said(values[-1], whole=True)} in {dates[-1]}"
    if diverges:
        text = f"{name} has no forecast for {dates[-1]}: some simulated paths have no finite value"
    elif known == len(dates):
        text = (
            f"{name} was {shown.said(values[-1], whole=True)} in {dates[-1]}. The first "
            f"{reader.periods(known)} after the sample are all published, so none is forecast"
        )
    elif shown.span(*bands[-1]):
        lower, upper = map(shown.said, bands[-1])
        text += f", with a {BAND:.0%} chance of lying between {lower} and {upper}"
    head = ["Date", shown.unit or "Forecast", f"{BAND:.0%} band"]
    table = ReportTable(f"{name.rstrip(',')}: forecast", head, rows, found)
    start = "everything that is published" if "published" in found.query else "the sample's end"
    note = f"The forecast starts from {start}.{_assumptions(reader, found.reply.assumed or {})}"
    blocks: list[Any] = [table, *notes, reader.chart(found), Note(note)]
    if leads:
        return Section("outlook", "Outlook", blocks, f"{text}.")
    return Section("outlook", "Outlook", [f"{text}.", *blocks])


def _published(bands: list[tuple[float | None, float | None]]) -> int:
    """How many of the first bands have no width. A narrow one is only printed as having none."""
    for at, (lower, upper) in enumerate(bands):
        if lower is None or upper is None or not upper - lower <= 1e-9 + 1e-8 * abs(lower):
            return at
    return len(bands)


def _assumptions(reader: Reader, columns: dict[str, Any]) -> str:
    by_rule: dict[Any, list[str]] = {}
    for column, rule in reader.outline.outlook.items():
        if column in columns:
            by_rule.setdefault(rule, []).append(column)
    told = [f"{listed(x)} {RULES.get(rule) or f'at {rule:g}'}" for rule, x in by_rule.items()]
    if told:
        return f" Where the data end, it assumes {', and '.join(told)}."
    return " Outside factors follow the dataset's later rows." if reader.outline.exogenous else ""
