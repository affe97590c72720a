"""What a dataset tells of a model's variables past its sample."""

import numpy as np

from core.arrays import Floats
from service._levels.conditions import Conditions
from service._levels.display_units import DisplayUnits
from service._levels.measure import Measure
from service._levels.record import Record
from service._levels.roles import ColumnRoles
from service.data._algebra import formula_trees
from service.errors import Invalid


def published_values(record: Record, roles: ColumnRoles) -> Floats:
    """[rows past the sample, n]. An outlook may complete a variable, but never stands in for a
    column that a variable is of."""
    record = _unassumed(record, roles)
    values = np.transpose([record.published(formula)[record.seen :] for formula in roles.formulas])
    values[:, [bool(x.covers) for x in roles.variables]] = np.nan  # those are of no single row
    return values


def published(record: Record, roles: ColumnRoles) -> Conditions:
    """The variables' values, and the published levels that those do not imply: one after a hole
    in a differenced column, or one whose formula reads a column of the model that comes later."""
    values, record = published_values(record, roles), _unassumed(record, roles)
    found = Conditions(values.T[..., None])
    for i, column in roles.solved.items():
        if roles.variables[i].covers:
            continue
        reads_more = formula_trees.columns(roles.formulas[i]) != [column]
        is_ahead = np.isnan(values[:, i]) & ~np.isnan(record.table.columns[column][record.seen :])
        if not is_ahead.any() or not (
            reads_more or formula_trees.calls(roles.formulas[i], formula_trees.OVER_DATES)
        ):
            continue
        try:
            measure = DisplayUnits(record, roles).of_column(i)
        except Invalid:  # the variables do not determine it, so it says nothing of this one
            continue
        if measure.mixes_dates or measure.links:
            found = found.stating(measure, np.where(is_ahead, usable(measure), np.nan)[:, None])
    return found.within(found.steps)


def usable(measure: Measure) -> Floats:
    """[rows past the sample]: its published levels, where they say what the variables were."""
    seen = measure.record.seen
    levels = measure.levels[seen:].copy()
    for node, values in measure.outside.items():
        is_unknown = np.isnan(values[seen:])
        if measure.carries_on(node):
            is_unknown = np.logical_or.accumulate(is_unknown)
        levels[is_unknown] = np.nan
    if not measure.links:
        levels[~np.isfinite(measure.chain.static.up(levels[:, None], seen)[:, 0])] = np.nan
    return levels


def _unassumed(record: Record, roles: ColumnRoles) -> Record:
    own = [column for column in roles.own if column in record.assumed]
    return record.hiding(own, only_assumed=True) if own else record
