"""What holds past a sample besides the shocks: in the base case, and in a scenario."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from core.arrays import Flags, Floats
from service._forecasting import exogenous
from service._forecasting.steps import Steps
from service._levels.conditions import Conditions
from service._levels.display_units import DisplayUnits
from service._levels.record import Record
from service._modelling import recorded
from service._modelling.run_data import RunData
from service.data._algebra import formula_trees
from service.data.formula_syntax import Node
from service.errors import Invalid, position
from service.results.forecast import ColumnChange, Path, Scenario
from service.schema import Notice


@dataclass(frozen=True)
class FutureInputs:
    exogenous: Floats
    """[H, x]"""
    published: Conditions
    """All that is, however far past the sample."""
    known: Conditions
    """On H steps: those of them that the paths pass through."""
    shown: DisplayUnits

    @property
    def steps(self) -> int:
        return len(self.exogenous)


@dataclass(frozen=True)
class Cases:
    base: FutureInputs
    scenario: FutureInputs
    """The base case itself, where they do not differ."""
    steps: Steps
    assumed: dict[str, dict[str, float]]
    warnings: list[Notice]

    @property
    def dates(self) -> list[str]:
        return self.steps.dates

    @property
    def differ(self) -> bool:
        return self.scenario is not self.base


def cases(data: RunData, asked: Scenario) -> Cases:
    """The base case takes a caller's exogenous values only where it has none of its own."""
    usual, published = data.record, data.published(data.record)
    # Whole rows leave no doubt, but keeping them after a condition takes shocks, which count.
    is_offset = bool(asked.conditions) and published.held.sum() <= recorded.MOST_RAGGED
    is_settled = not asked.published or (published.whole >= asked.steps and not is_offset)
    reach = asked.steps if is_settled else max(asked.steps, recorded.affordable(published))
    steps, names = Steps(usual, asked.steps, reach), list(exogenous.statable(data.spec))
    stated = steps.paths(asked.exogenous, names, "variable", "exogenous")
    given = {name: stated[:, names.index(name)] for name in asked.exogenous}
    record = _with_columns(data, asked.columns, steps)
    record, values = exogenous.following(data.spec, record, given, reach)
    exogenous.require_known(data, values[: asked.steps], steps.dates)
    reach = int(np.cumprod(~np.isnan(values).any(axis=1)).sum())
    plain, values = exogenous.following(data.spec, usual, {}, reach)[1], values[:reach]
    plain = np.where(np.isnan(plain), values, plain)
    warnings = list(exogenous.unlinked(data.spec, record, given))
    if not is_settled and reach < published.steps:
        warnings.append(_left_out(usual.table.place(usual.seen + reach - 1)))

    def inputs(record: Record, values: Floats, later: Conditions) -> FutureInputs:
        known = later.within(reach if asked.published else 0, reach)
        return FutureInputs(values, later, known, data.shown(record))

    base = scenario = inputs(usual, plain, published)
    if asked.columns or not np.array_equal(plain, values):
        scenario = inputs(record, values, data.published(record))
    elif given:  # the outlook lacked a column that the levels need too
        base = scenario = inputs(record, values, data.published(record))
    assumed = recorded.assumed(data.spec, usual, reach)
    return Cases(base, scenario, replace(steps, reach=reach), assumed, warnings)


def _left_out(last: str) -> Notice:
    detail = (
        f"Values published after {last} are not used: an exogenous variable has no value there, or "
        "too many follow a hole. Give its columns an `outlook` in the spec, or fill the hole."
    )
    return Notice(code="published_left_out", detail=detail)


def _with_columns(
    data: RunData, changes: Mapping[str, ColumnChange | Path], steps: Steps
) -> Record:
    record = data.record
    read = list(
        dict.fromkeys(x for formula in data.formulas for x in formula_trees.columns(formula))
    )
    for name, change in changes.items():
        data.require_columns("a scenario's `columns`")
        position(name, read, "column", "columns (of those that the spec reads)")
        if name in data.roles.own:
            detail = f"columns.{name}: the model forecasts it. State its variable in `conditions`."
            raise Invalid("invalid_scenario", detail)
        if isinstance(change, ColumnChange):
            usual = record.values(name)[record.seen :][: steps.reach]
            path = steps.changed(usual, change, f"columns.{name}")
            record = _with_lines(record, data.formulas, name, change, ~np.isnan(path))
        else:
            path = steps.path(change, f"columns.{name}")
        record = record.replacing(name, path)
    return record


def _with_lines(
    record: Record, formulas: list[Node], name: str, change: ColumnChange, within: Flags
) -> Record:
    """Over a hole the base case has the line of `interpolate`, so that is what changes."""
    rows = slice(record.seen, record.seen + len(within))
    for call in {x for node in formulas for x in formula_trees.calls(node, ["interpolate"])}:
        if call.arguments[0] == name and name in record.holes:
            line = np.where(record.holes[name], record.values(call), np.nan)[rows]
            changed = np.where(within, line * change.times + change.plus, line)
            record = record.stating(call, changed, record.seen)
    return record
