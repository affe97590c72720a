"""A move of the headline variable, and the sentence that tells it."""

import math
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from service._report.amounts import BAND, Amounts, listed, lowered
from service._report.blocks import Found
from service.charts.subject import LOGS
from service.data._algebra import formula_trees
from service.data.formula_syntax import Call, parse_formula
from service.pages._sections.reader import Reader
from service.results.attribution import EXPECTED, UNTRACED, Attribution, Contribution

NOTABLE = 0.15
"""A sentence names a second source when it is this much of the largest."""


def window(
    reader: Reader,
    periods: int | None = None,
    pool_untraced: bool = True,
    dates: Mapping[str, str] | None = None,
) -> Found | None:
    """As news in the shown unit, or as much of that as the run can answer. `dates` may hold a
    `start` and an `end`; by default it is the newest period."""
    if not (sample := reader.run.summary.sample):
        return None
    asked: dict[str, Any] = {"variable": reader.headline, "level": [BAND], "events": True}
    asked |= {"grouped": True} if reader.outline.groups else {}
    asked |= dates or {}
    asked |= {} if "start" in asked else {"periods": periods or 1}
    news = asked | {"basis": "news"} | ({"pool_untraced": True} if pool_untraced else {})
    return reader.first(
        "attribution",
        news | {"units": reader.units},
        news | {"units": "original"},
        asked | {"units": reader.units},
        {"end": sample.end} | asked,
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
    visible = [x for x in ranked(move) if round(size_of(x), shown.decimals)]
    untraced = [x for x in visible if x.source == UNTRACED]
    every = [x for x in visible if x.source != UNTRACED and not is_unpublished(reader, move, x)]
    opening = f"{name} {did} from {move.start} to {move.end}{level}"
    if untraced:
        return f"{opening}; {_so_far(reader, move, every, untraced[0], shown)}."
    every = every or ranked(move)
    # What pushed the other way does not explain a move.
    parts = [x for x in every if size_of(x) * move.change > 0] or every
    least = NOTABLE * abs(size_of(parts[0]))
    parts = [part for part in parts[:2] if abs(size_of(part)) >= least]

    def named(part: Contribution) -> str:
        return f"{reader.source(part.source)} ({shown.said(size_of(part), signed=True)})"

    told = listed(map(named, parts))
    rivals = [*every[: len(parts)], *(p for p in every if _outweighs(p, move.change, least))]
    if larger := [part for part in rivals if part not in parts]:
        told += f", against {named(larger[0])}"
    lead = "the largest parts are" if len(parts) > 1 else "the largest part is"
    lead = f"on provisional figures, {lead}" if move.provisional else lead
    return f"{opening}; {lead} {told}."


def _so_far(
    reader: Reader,
    move: Attribution,
    measured: list[Contribution],
    untraced: Contribution,
    shown: Amounts,
) -> str:
    """Beside an unknown part, the largest known ones are the news, whichever way they went."""
    told: list[str] = []
    for part in measured[:2]:
        size = shown.said(size_of(part), signed=True)
        if not told or abs(size_of(part)) >= NOTABLE * abs(size_of(measured[0])):
            is_expected = part.source == EXPECTED
            told.append(
                f"{size} was already expected"
                if is_expected
                else f"{size} came from {reader.source(part.source)}"
            )
    rest = f"{shown.said(size_of(untraced), signed=True)} cannot yet be traced"
    rest += f", until {_awaited(reader, move.end)}"
    return f"of that, {listed([*told, rest])}"


def _awaited(reader: Reader, date: str) -> str:
    """Names the first variable that is not published at a date."""
    view = reader.structure
    shown = view.context.shown if view else None
    if not (view and shown and view.context.edge):
        return "more is published"
    table, held = shown.record.table, view.context.edge.published.held
    step = table.calendar.locate(date, table.dates, "end", "the dates") - shown.record.seen
    late = [
        name for name, row in zip(view.variables, held, strict=True) if not row[: step + 1].all()
    ]
    if not late:
        return "more is published"
    first = lowered(reader.variable(late[0]))
    return (
        f"{first} and other figures are published"
        if late[1:]
        else f"figures for {first} are published"
    )


def is_unpublished(reader: Reader, move: Attribution, part: Contribution) -> bool:
    """Whether it rests on the outlook alone, at every date of the window."""
    shown = reader.structure.context.shown if reader.structure and part.assumed else None
    if not shown:
        return False
    dates = shown.record.table.calendar.labels(shown.record.table.dates)
    return len(part.assumed) == dates.index(move.end) - dates.index(move.start)


def size_of(part: Contribution) -> float:
    return part.value._central or 0


def _outweighs(part: Contribution, change: float, least: float) -> bool:
    """Whether it pushed the other way, notably and by more than the whole move."""
    value = part.value._central or 0
    return value * change < 0 and abs(value) > max(abs(change), least)


def is_log(unit: str) -> bool:
    tree = parse_formula(unit) if re.match(r"\s*log\s*\(", unit) else None
    return unit == LOGS or (isinstance(tree, Call) and tree.name == "log")
