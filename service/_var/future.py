"""What a run stores of the periods past its sample, since results never see the dataset."""

import json
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from core.arrays import Floats
from service._forecasting import exogenous as _exogenous
from service._levels.published import published_values
from service._levels.record import Record
from service._modelling.design import Design
from service._var.spec import EngineSpec
from service.data import deterministic
from service.data.formula_syntax import parse_formula
from service.data.inversion import _inverse
from service.results.forecast import MOST_STEPS


def arrays(
    spec: EngineSpec, design: Design, record: Record, scales: Callable[[int], Floats], calm: int
) -> dict[str, ArrayLike]:
    """`scales` gives the shocks' sizes on so many rows, and `calm` of those precede a pandemic."""
    sample, lags, calendar = design.sample, design.regression.lags, design.sample.calendar
    periods = len(design.regression.fixed)
    wanted = deterministic.within(spec.deterministic, sample, lags)[0]
    terms = deterministic.terms(wanted, calendar, record.table.dates[sample.start :], lags).values()
    exogenous = _exogenous.following(spec, record, {}, MOST_STEPS)[1]
    formulas, part = [parse_formula(v.formula) for v in spec.variables], record._remembering()
    inverses = [_inverse(formula, lambda x: part(x)[: record.seen]) for formula in formulas]
    return {
        "volatility": scales(periods + MOST_STEPS),
        "future_fixed": np.column_stack([*(term[periods:] for term in terms), exogenous]),
        "future_data": published_values(record, spec._roles),
        "future_unusable": np.array([], dtype=str),
        "calm_rows": calm,
        "inverses": [json.dumps([steps, unit]) for steps, unit, _ in inverses],
        "original_data": np.transpose([values[sample.start :] for *_, values in inverses]),
        **record.arrays(),
    }
