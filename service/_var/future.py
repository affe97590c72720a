"""What a run stores of the periods past its sample, since results never see the dataset."""

import json

import numpy as np
from numpy.typing import ArrayLike

from service._forecasting import exogenous as _exogenous
from service._modelling.design import Design
from service._modelling.readable import recorded
from service._var.estimators.priors import Belief
from service.data import deterministic
from service.data._published import published_values
from service.data._record import Record
from service.data.formula_syntax import parse_formula
from service.data.inversion import _inverse
from service.data.table import Table
from service.families.svar.spec import SvarSpec
from service.results.forecast import MOST_STEPS


def arrays(
    spec: SvarSpec,
    design: Design,
    table: Table | None,
    belief: Belief,
    record: Record | None = None,
) -> dict[str, ArrayLike]:
    """`record` is that of the `table`, if the caller has made it already."""
    assert table is not None
    sample, lags, calendar = design.sample, design.regression.lags, table.calendar
    periods = len(design.regression.fixed)
    record = record or recorded(spec, [*spec.variables, *spec.exogenous], sample, table)
    wanted = deterministic.within(spec.deterministic, sample, lags)[0]
    terms = deterministic.terms(wanted, calendar, record.table.dates[sample.start :], lags).values()
    exogenous = _exogenous.following(spec, record, {}, MOST_STEPS)[1]
    formulas, part = [parse_formula(v.formula) for v in spec.variables], record._remembering()
    inverses = [_inverse(formula, lambda x: part(x)[: record.seen]) for formula in formulas]
    return {
        "volatility": belief.volatility(periods + MOST_STEPS),
        "future_fixed": np.column_stack([*(term[periods:] for term in terms), exogenous]),
        "future_data": published_values(record, spec._roles),
        "future_unusable": np.array([], dtype=str),
        "calm_rows": belief.calm if belief.posterior else periods,
        "inverses": [json.dumps([steps, unit]) for steps, unit, _ in inverses],
        "original_data": np.transpose([values[sample.start :] for *_, values in inverses]),
        **record.arrays(),
    }
