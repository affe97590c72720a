"""The recent move of the headline variable, and its long history."""

import math
import re
from dataclasses import replace
from typing import Any

from service._report.amounts import BAND, Amounts, ends, listed
from service._report.blocks import Found, Note, ReportTable, Section
from service.charts.subject import LOGS
from service.data._algebra import formula_trees
from service.data.calendar import CALENDARS
from service.data.formula_syntax import Call, parse_formula
from service.pages._sections.reader import Reader
from service.results.attribution import Attribution, Contribution

NOTABLE = 0.15
"""A sentence names a second source when it is this much of the largest."""
MEANINGS = {
    "expected": "is what the model foresaw at the start: seasons, trends and older shocks. The "
    "other parts are what came as news after it.",
    "baseline": "is what the model implies without any shock. The shocks' parts include the "
    "fading of older ones.",
}


def window(reader: Reader, periods: int = 3) -> Found | None:
    """As news in the shown unit, or as much of that as the run can answer."""
    if not (sample := reader.run.summary.sample):
        return None
    asked = {"variable": reader.headline, "periods": periods, "level": [BAND]}
    news = asked | {"basis": "news", "events": True}
    return reader.first(
        "attribution",
        news | {"units": reader.units},
        news | {"units": "original"},
        asked | {"units": reader.units, "events": True},
        asked | {"end": sample.end, "events": True},
    )


def amounts(found: Attribution, is_shown: bool = True) -> Amounts:
    values = [found.change, *(part.value._central for part in found.contributions)]
    return Amounts.suiting(found.unit if is_shown else None, values)


def ranked(found: Attribution) -> list[Contribution]:
    return sorted(found.contributions, key=lambda part: -abs(part.value._central or 0))


def sentence(reader: Reader, found: Found) -> str:
    move: Attribution = found.reply
    is_shown, name = "units" in found.query, reader.variable(move.variable)
    shown = amounts(move, is_shown)
    if round(move.change, shown.decimals):
        size = shown.said(abs(move.change), whole=True)
        did = f"{'rose' if move.change > 0 else 'fell'} by {size}"
    else:
        did = "hardly moved"
    if not is_shown:
        formula = reader.formula(move.variable)
        if is_log(formula) and abs(move.change) < 5:
            did += f" in logs, or {abs(math.expm1(move.change)):.1%},"
        else:
            did += " in the model's units"
        if list(formula_trees.calls(formula_trees.canonical(parse_formula(formula)), ["diff"])):
            name = f"The rate of change of {name}"
    levels = replace(shown, unit=move.level_unit or "")
    level = f", to {levels.said(move.end_level)}" if found.query.get("units") == "original" else ""
    parts = every = ranked(move)
    if move.change:  # what pushed the other way does not explain a move
        parts = [p for p in parts if (p.value._central or 0) * move.change > 0] or parts
    least = NOTABLE * abs(parts[0].value._central or 0)
    parts = [part for part in parts[:2] if abs(part.value._central or 0) >= least]

    def named(part: Contribution) -> str:
        return f"{reader.source(part.source)} ({shown.said(part.value._central, signed=True)})"

    told = listed(map(named, parts))
    rivals = [*every[: len(parts)], *(p for p in every if _outweighs(p, move.change, least))]
    if larger := [part for part in rivals if part not in parts]:
        told += f", against {named(larger[0])}"
    lead = "the largest parts are" if len(parts) > 1 else "the largest part is"
    lead = f"on provisional figures, {lead}" if move.provisional else lead
    return f"{name} {did} from {move.start} to {move.end}{level}; {lead} {told}."


def _outweighs(part: Contribution, change: float, least: float) -> bool:
    """Whether it pushed the other way, notably and by more than the whole move."""
    value = part.value._central or 0
    return value * change < 0 and abs(value) > max(abs(change), least)


def recent(reader: Reader) -> Section | None:
    return explained(reader, found) if (found := window(reader)) else None


def explained(reader: Reader, found: Found) -> Section:
    move: Attribution = found.reply
    decimals = amounts(move, "units" in found.query).decimals
    parts = [
        part
        for part in ranked(move)
        if not part.source.startswith("event.") or round(part.value._central or 0, decimals)
    ]
    drawn = replace(found, reply=move.model_copy(update={"contributions": parts}))
    blocks: list[Any] = [_table(reader, found, parts), reader.chart(drawn)]
    blocks += [
        Note(f"“{reader.source(part.source)}” {MEANINGS[part.source]}")
        for part in move.contributions
        if part.source in MEANINGS
    ]
    if move.provisional:
        sample = reader.run.summary.sample
        text = (
            f"The split is provisional: not every series is in the sample after "
            f"{sample and sample.end}, so the model infers what is missing, and the parts will be "
            "revised when it is published."
        )
        blocks.append(Note(text))
    heading = f"What moved it, {move.start} to {move.end}"
    return Section("recent", heading, blocks, sentence(reader, found))


def _table(reader: Reader, found: Found, parts: list[Contribution]) -> ReportTable:
    move: Attribution = found.reply
    shown = amounts(move, "units" in found.query)
    rows, left = [], round(move.change, shown.decimals)
    for part in parts:
        value = part.value._central or 0
        left -= round(value, shown.decimals)
        band = shown.span(*ends(part.value), signed=True)
        rows.append([reader.source(part.source), shown.plain(value, signed=True), band])
    if round(left, shown.decimals):
        is_added = parts[0].value.central != "median"
        rows.append(
            [
                "Rounding" if is_added else "Left over, as medians need not add up",
                shown.plain(left, signed=True),
                "",
            ]
        )
    caption = reader.variable(move.variable)
    if found.query.get("units") == "original":
        levels = replace(shown, unit=move.level_unit or "")
        caption += f", from {levels.said(move.start_level)} to {levels.said(move.end_level)}"
    elif move.percent_of:
        caption += f", in percent of {move.percent_of}"
    elif "units" not in found.query:
        caption += f", as {reader.formula(move.variable)}"
    head = ["Source", shown.unit or "Part", f"{BAND:.0%} band"]
    total = ["Total change", shown.plain(move.change, signed=True), ""]
    width = 3 if any(row[2] for row in rows) else 2
    return ReportTable(caption, head[:width], [row[:width] for row in rows], found, total[:width])


def history(reader: Reader) -> Section | None:
    asked = {"variable": [reader.headline], "level": [BAND]}
    own = [asked | {"units": "original"}] if reader.units == "original" else []
    found, sample = reader.first("decomposition", *own, asked), reader.run.summary.sample
    if not found or not sample:
        return None
    year = CALENDARS[sample.frequency]._long_spell
    longer = window(reader, year if year > 3 else 10)
    blocks: list[Any] = [sentence(reader, longer)] if longer else []
    note = "The chart shows how far each shock held it from its path without shocks."
    return Section("history", "The longer history", [*blocks, reader.chart(found), Note(note)])


def is_log(unit: str) -> bool:
    tree = parse_formula(unit) if re.match(r"\s*log\s*\(", unit) else None
    return unit == LOGS or (isinstance(tree, Call) and tree.name == "log")
