"""A move of the headline variable, and the sentence that tells it."""

import math
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from service._report.amounts import BAND, Amounts, listed
from service._report.blocks import Found
from service.charts.subject import LOGS
from service.data._algebra import formula_trees
from service.data.formula_syntax import Call, parse_formula
from service.pages._sections.reader import Reader
from service.results.attribution import UNTRACED, Attribution, Contribution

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
    untraced = [x for x in move.contributions if x.source == UNTRACED]
    every = [x for x in ranked(move) if x not in untraced and round(size_of(x), shown.decimals)]
    every = every or ([] if untraced else ranked(move))
    opening = f"{name} {did} from {move.start} to {move.end}{level}"
    another = "another " if every else ""
    rest = [
        f"{another}{shown.said(size_of(part), signed=True)} cannot yet be traced, as not all the data are in"
        for part in untraced
    ]
    if not every:
        return f"{opening}; {rest[0]}."
    # What pushed the other way does not explain a move, but beside a large unknown it is the news.
    parts = [] if untraced else [x for x in every if size_of(x) * move.change > 0]
    lead = "the largest measured" if untraced else "the largest"
    parts = parts or every
    least = NOTABLE * abs(size_of(parts[0]))
    parts = [part for part in parts[:2] if abs(size_of(part)) >= least]

    def named(part: Contribution) -> str:
        return f"{reader.source(part.source)} ({shown.said(size_of(part), signed=True)})"

    told = listed(map(named, parts))
    rivals = [*every[: len(parts)], *(p for p in every if _outweighs(p, move.change, least))]
    if larger := [part for part in rivals if part not in parts]:
        told += f", against {named(larger[0])}"
    lead += " parts are" if len(parts) > 1 else " part is"
    lead = f"on provisional figures, {lead}" if move.provisional and not untraced else lead
    return "; ".join([opening, f"{lead} {told}", *rest]) + "."


def size_of(part: Contribution) -> float:
    return part.value._central or 0


def _outweighs(part: Contribution, change: float, least: float) -> bool:
    """Whether it pushed the other way, notably and by more than the whole move."""
    value = part.value._central or 0
    return value * change < 0 and abs(value) > max(abs(change), least)


def is_log(unit: str) -> bool:
    tree = parse_formula(unit) if re.match(r"\s*log\s*\(", unit) else None
    return unit == LOGS or (isinstance(tree, Call) and tree.name == "log")
