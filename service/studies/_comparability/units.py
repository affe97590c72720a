"""Variations whose numbers go by one name, but are not in one unit."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping
from typing import Any

from service._modelling.outline import Outline, ShockSize
from service.charts._wording import PERCENT_PER_UNIT, formula_unit, is_vague
from service.data.sample import Variable
from service.families.registry import outline_of
from service.results.attribution import Attribution
from service.results.curves import Curves
from service.results.forecast import Backtest
from service.results.queries import Query, _units
from service.schema import Notice

OF_LEVELS = ("decomposition", "counterfactual", "forecast", "filled")
"""Here even log(p) and log(p / cpi) differ, though their changes are both in log points."""
OF_CHANGES = (
    "irf",
    "attribution",
    "backtest",
    "residuals",
    "spectrum",
    "elasticity",
    "reaction",
    "gap",
)

Measured = Iterator[tuple[str, Hashable, str]]
"""A variable or shock, what is alike if its unit is, and that unit in words."""
Size = tuple[Hashable, str]
"""The last two of those, for a shock."""


def find_warnings(
    result: str, query: Query, replies: Mapping[str, Any], specs: Mapping[str, Any]
) -> Iterator[Notice]:
    """By variation, `replies` and `specs`. A chart has room for one sentence of each warning."""
    if not hasattr(query, "units"):
        advice = "define it alike in all"
    elif _units(query) == "model":
        advice = "ask for units=original or units=percent"
    else:
        advice = "ask for units=percent"
    variables = {k: _variables(result, query, x, outline_of(specs[k])) for k, x in replies.items()}
    shocks = {k: _shocks(result, x, outline_of(specs[k])) for k, x in replies.items()}
    for what, remedy, measured in (
        ("unit", advice, variables),
        ("size", "give it one size in all", shocks),
    ):
        for name, ways in _differing(measured):
            detail = (
                f"The variations differ in the {what} of {name}, so to compare them {remedy}: "
                f"it is {ways}. A range across them mixes these."
            )
            yield Notice(code="units_differ", detail=detail)


def _differing(measured: Mapping[str, Measured]) -> Iterator[tuple[str, str]]:
    seen: dict[str, dict[Hashable, dict[str, str]]] = defaultdict(lambda: defaultdict(dict))
    for variation, found in measured.items():
        for name, unit, words in found:
            seen[name][unit][variation] = words
    for name, units in seen.items():
        if len(units) > 1:
            under = defaultdict(list)
            for variation, words in (x for alike in units.values() for x in alike.items()):
                under[words].append(variation)
            yield name, "; ".join(f"{x} under {', '.join(names)}" for x, names in under.items())


def _variables(result: str, query: Any, reply: Any, outline: Outline) -> Measured:
    if result not in (*OF_LEVELS, *OF_CHANGES) or getattr(query, "standardised", False):
        return
    parts: list[Any] = (
        reply.series
        if isinstance(reply, Curves)
        else reply.scores
        if isinstance(reply, Backtest)
        else [reply] * isinstance(reply, Attribution)
    )
    if _units(query) != "model":
        yield from ((x.variable, x.unit, x.unit) for x in parts if x.variable and x.unit)
        return
    if result == "spectrum" and (query.periods or query.measure not in (None, "density")):
        return  # shares have no unit
    names = {x.variable for x in parts} | {getattr(x, "per", None) for x in (query, *parts)}
    names.update(re.split("[:,]", getattr(query, "response", "")))
    for x in outline.variables:
        if x.name in names:
            yield x.name, _written(x) if result in OF_LEVELS else _unit(x), x.formula


def _shocks(result: str, reply: Any, outline: Outline) -> Measured:
    if result not in ("irf", "shocks"):
        return
    sizes = {x.name: _rise(x) for x in outline.exogenous}
    sizes |= {shock: _size(size) for shock, size in outline.sizes.items()}
    for series in reply.series:
        if series.shock and not series.per:  # a multiplier is a ratio of two responses
            yield series.shock, *sizes.get(series.shock, (None, "one standard deviation"))


def _size(size: ShockSize) -> Size:
    if size.impact is None:
        return _rise(size.series)
    factor = PERCENT_PER_UNIT.get(unit := _unit(size.series))
    alike = size.series.name, f"{size.impact * (factor or 1):.9g}", "%" if factor else unit
    return alike, f"{size.impact:g} in {size.series.formula}"


def _rise(series: Variable) -> Size:
    """A rise of 1 in a column's difference or anomaly is a rise of 1 in that column."""
    plain = re.sub(r"^(?:diff|anomaly|lag)\((\w+)(?:,\d+)?\)$", r"\1", _written(series))
    return _unit(series.model_copy(update={"formula": plain})), f"1 in {series.formula}"


def _unit(variable: Variable) -> str:
    """Of its changes. Where the spec does not tell, only one formula is sure to have one unit."""
    unit = formula_unit(variable.formula, variable.unit, variable.shown_as)
    return _written(variable) if is_vague(unit) else unit


def _written(variable: Variable) -> str:
    return variable.formula.replace(" ", "")
