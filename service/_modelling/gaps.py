"""What a dataset says of variables that have holes, start late or are published less often."""

from collections.abc import Iterator, Sequence

import numpy as np

from core._mcmc import Gaps
from core.arrays import Floats, Ints
from core.var.regression import require_varying
from service._levels.chain import Chain
from service._levels.filling import Changes, chain_of
from service._levels.record import Record
from service._levels.roles import ColumnRoles
from service.data._algebra import formula_trees
from service.data.sample import Sample, Variable
from service.errors import Invalid

FEWEST_VALUES = 10
MOST_CELLS, MOST_SUMS, MOST_ROWS = 6_000, 1_000, 5_000

Sum = tuple[Ints, Floats, float]
"""The sample's rows, their weights, and the total."""


def read_gaps(variables: Sequence[Variable], sample: Sample) -> Gaps:
    known, roles = sample.values(variables, holes=True), ColumnRoles.of(variables, {})
    record = Record.of(sample.table, len(sample.table), sample.table.columns, ahead=0)
    sums: list[tuple[int, Sum]] = []
    for i, variable in enumerate(variables):
        if not variable.covers and not np.isnan(known[:, i]).any():
            continue
        published, chain = known[:, i].copy(), chain_of(record, roles, i)
        _require_linear_sum(variable, chain)
        if variable.covers:
            known[:, i] = np.nan
        if chain.dynamic.steps:
            own = list(_of_changes(variable, chain, sample, known[:, i]))
        else:
            own = list(_of_levels(variable, published))
        _require_enough(variable, known[:, i], own)
        sums += [(i, one) for one in own]
    cells = np.flatnonzero(np.isnan(known))
    if len(cells) > MOST_CELLS or len(sums) > MOST_SUMS or len(known) > MOST_ROWS:
        raise Invalid(
            "limit_exceeded",
            f"sample.missing: {len(cells):,} values are missing in {len(known):,} rows, under "
            f"{len(sums):,} published sums. The limits are {MOST_CELLS:,}, {MOST_ROWS:,} and "
            f"{MOST_SUMS:,}. Move sample.start later.",
        )
    weights = np.zeros((len(sums), len(cells)))
    for row, (i, (rows, own_weights, _)) in zip(weights, sums, strict=True):
        row[np.searchsorted(cells, rows * len(variables) + i)] = own_weights
    return Gaps(known, weights, np.array([total for _, (*_, total) in sums]))


def _of_levels(variable: Variable, published: Floats) -> Iterator[Sum]:
    if covers := variable.covers:
        for last in np.flatnonzero(~np.isnan(published)):
            if last + 1 >= covers.periods:
                yield last - np.arange(covers.periods), covers._weights, published[last]


def _of_changes(variable: Variable, chain: Chain, sample: Sample, known: Floats) -> Iterator[Sum]:
    """The missing changes between two published levels add up to their difference."""
    changes, covers = Changes.of(chain, len(sample.table)), variable.covers
    if not changes or (covers and (changes.lag > 1 or np.isnan(changes.shift).all())):
        lag = f", {covers.periods}" if covers else ""
        raise Invalid(
            "missing_values",
            f"'{variable.name}' ({variable.formula}) has gaps, and those can be estimated only in "
            f"a level or in one plain difference, such as log(x) or 100 * diff(log(x){lag}). "
            "Rewrite its formula.",
        )
    if sample.start < changes.lag:
        detail = f"'{variable.name}' ({variable.formula}) reaches back before the dataset there."
        raise Invalid("missing_values", f"sample.start: {detail} Start later, or leave it out.")
    dates, window = np.flatnonzero(~np.isnan(changes.level)), covers._weights if covers else [1.0]
    for some in (dates[dates % changes.lag == k] for k in range(changes.lag)):
        for before, last in zip(some, some[1:], strict=False):
            weights = np.convolve(np.ones((last - before) // changes.lag), window)
            rows = last - changes.lag * np.arange(len(weights))
            if rows[-1] < sample.start or not np.isnan(known[rows - sample.start]).all():
                continue
            total = changes.level[last] - changes.level[before] - weights @ changes.shift[rows]
            if np.isfinite(total):
                yield rows - sample.start, weights * changes.scale[rows], total


def _require_linear_sum(variable: Variable, chain: Chain) -> None:
    is_bent = not chain.is_linear or formula_trees.calls(chain.root, ["log", "demean"])
    if variable.covers and variable.covers.as_ == "sum" and is_bent:
        raise Invalid(
            "invalid_spec",
            f"covers: the periods' values of '{variable.name}' ({variable.formula}) do not add up "
            f"to that of a sum. Divide the column by {variable.covers.periods} in the formula, "
            'and use "as": "mean".',
        )


def _require_enough(variable: Variable, known: Floats, sums: list[Sum]) -> None:
    values = np.append(known[~np.isnan(known)], [total / x.sum() for _, x, total in sums])
    if len(values) < FEWEST_VALUES:
        raise Invalid(
            "too_few_observations",
            f"'{variable.name}' ({variable.formula}) has {len(values)} values in the sample, and "
            f"estimating the others needs {FEWEST_VALUES}. Use a longer sample, or leave it out.",
        )
    require_varying(values[:, None], [variable.name])
