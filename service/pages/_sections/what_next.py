"""What comes next, and on what assumptions."""

import math
from dataclasses import dataclass
from typing import Any

from service._levels.column_outlook import NORMAL_YEARS
from service._report.amounts import BAND, Amounts, ends_at, listed
from service._report.blocks import Found, Note, ReportTable, Section
from service.charts._wording import column_words
from service.errors import Invalid
from service.families.family import Fitted
from service.pages._sections import care, forecast_record
from service.pages._sections.reader import Reader
from service.results.forecast import MOST_STEPS

RULES = {
    "normal": f"at the seasonal mean of the last {NORMAL_YEARS} years",
    "last": "at the last published value",
}
STEPS = {"year": 5, "quarter": 8}


@dataclass(frozen=True)
class OtherForecast:
    """What a report's `forecast_from` names."""

    name: str
    run: Fitted[Any] | None
    """None where a saved model's default has no good run."""
    dataset: str = ""
    caution: str = ""


def outlook_from(reader: Reader, other: OtherForecast | None, leads: bool) -> Section | None:
    if other is None:
        return outlook(reader, leads)
    if other.run is None:
        section = outlook(reader, leads) or Section("outlook", "Outlook")
        section.blocks.insert(0, [f"{other.name} has no good run, so its forecast is not shown."])
        return section
    theirs = Reader(other.run, asked=reader.asked, dataset=other.dataset)
    if not (found := outlook(theirs, leads)):
        refusal = theirs.refusals.get("forecast")
        reason = refusal.problem.detail if refusal else "Name a run whose kind forecasts."
        raise Invalid("invalid_request", f"forecast_from: {other.name} gives none. {reason}")
    cautions = [care.plain(warning, theirs) or warning.detail for warning in care.warnings(theirs)]
    found.blocks.append([*filter(None, [other.caution]), *dict.fromkeys(cautions)])
    title = theirs.outline.title or "another model"
    found.blocks.append(
        Note(f"This forecast is from {title} ({other.name}). {theirs.family.description}")
    )
    return found


def forecast(reader: Reader) -> Found | None:
    ahead = reader.asked.steps or reader.outline.forecast_steps or STEPS.get(reader.period, 12)
    asked = {
        "variable": [reader.headline],
        "steps": min(reader.published_steps + ahead, MOST_STEPS),
    }
    above = {"above": reader.asked.above} if reader.asked.above else {}
    published = asked | {"published": True}
    own = published | {"units": "original"} | above  # thresholds are levels
    first = own if above else published | {"units": reader.units}
    return reader.first("forecast", first, own, asked | {"steps": ahead})


def outlook(reader: Reader, leads: bool = False) -> Section | None:
    """If it `leads` the page, its first sentence is the page's opening."""
    found = forecast(reader)
    if not found and reader.asked.steps and "forecast" in reader.refusals:
        raise reader.refusals["forecast"]
    if not found:
        return None
    (series,), dates = found.reply.series, found.reply.axis.values
    central, notes = reader.central(found)
    values, name = central(series), reader.variable(reader.headline)
    bands = [ends_at(series, at) for at in range(len(dates))]
    known = series._certain_steps if "published" in found.query else 0
    diverges = values[-1] is None or not math.isfinite(values[-1])
    usable = values[:known] if diverges else values
    shown = Amounts.suiting(series.unit if "units" in found.query else None, usable)
    shown = shown.resolving(bands[known:])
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
    start = "everything that is published" if "published" in found.query else "the sample's end"
    note = f"The forecast starts from {start}.{_assumptions(reader, found.reply.assumed or {})}"
    if found.reply.benchmarks:
        text, head, rows, note = _beside_quotes(reader, found, shown)
    for chance in series.probabilities or []:
        head.append(f"Chance above {shown.said(chance.above)}")
        rows = [[*row, _chance(chance.values[dates.index(row[0].split()[0])])] for row in rows]
    table = ReportTable(f"{name.rstrip(',')}: forecast", head, rows, found)
    chart = reader.chart(found, f"The outlook for {reader.variable(reader.headline)}")
    blocks: list[Any] = [table, *notes, chart, Note(note)]
    text += "."
    if not diverges and known < len(dates) and (past := forecast_record.record(reader, found)):
        text += f" {past.sentence}"
        blocks += past.blocks
    if leads:
        return Section("outlook", "Outlook", blocks, text)
    return Section("outlook", "Outlook", [text, *blocks], brief="" if reader.asked.end else text)


def _chance(share: float | None) -> str:
    if share is None:
        return "–"
    return "under 1%" if share < 0.01 else "over 99%" if share > 0.99 else f"{share:.0%}"


def _beside_quotes(
    reader: Reader, found: Found, shown: Amounts
) -> tuple[str, list[str], list[list[str]], str]:
    """The sentence, the table's head and rows, and the note, of a forecast from a daily price."""
    reply = found.reply
    (series,), dates = reply.series, reply.axis.values
    quotes = {path.name: path for path in reply.benchmarks}
    is_open = int(dates[0] == reply.origin[:7])

    def told(at: int, whole: bool) -> str:
        lower, upper = map(shown.said, ends_at(series, at))
        band = f"with a {BAND:.0%} chance of lying between {lower} and {upper}"
        band = band if whole else f"between {lower} and {upper}"
        return f"{shown.said(series.point[at], whole=whole)} in {dates[at]}, {band}"

    text = f"{reader.variable(reader.headline)} is forecast at {told(is_open, True)}"
    if len(dates) > is_open + 1:
        text += f"; and at {told(len(dates) - 1, False)}"
    head = ["Month's average", shown.unit or "Forecast", f"{BAND:.0%} band"]
    rows = [
        [date, shown.plain(series.point[at]), shown.span(*ends_at(series, at))]
        for at, date in enumerate(dates)
    ]
    if is_open:
        rows[0][0] += " (under way)"
    if (curve := quotes.get("curve")) and any(x is not None and x == x for x in curve.values):
        head.append(f"Futures on {curve.as_of}")
        rows = [[*row, shown.plain(x)] for row, x in zip(rows, curve.values, strict=True)]
    last, average = quotes["last_price"], quotes["monthly_average"]
    note = (
        f"The last price was {shown.said(last.values[0])}, on {last.as_of}. The last monthly "
        f"average was {shown.said(average.values[0])}, in {average.as_of}. Each forecast is a "
        "median: the outcome is as likely to lie above it as below."
    )
    return text, head, rows, note


def _assumptions(reader: Reader, columns: dict[str, Any]) -> str:
    by_rule: dict[Any, list[str]] = {}
    for column, rule in reader.outline.outlook.items():
        if column in columns:
            by_rule.setdefault(rule, []).append(column_words(column))
    told = [f"{listed(x)} {RULES.get(rule) or f'at {rule:g}'}" for rule, x in by_rule.items()]
    if told:
        return f" Where the data end, it assumes {', and '.join(told)}."
    return " Outside factors follow the dataset's later rows." if reader.outline.exogenous else ""
