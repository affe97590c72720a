"""What a run stores of the periods past its sample, since results never see the dataset."""

import json
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from core.arrays import Floats
from service.data import deterministic
from service.data.formulas import Evaluation
from service.data.inversion import inverse
from service.data.sample import Sample, Variable
from service.data.table import Table
from service.families.common.design import Design
from service.families.svar.priors import Belief
from service.families.svar.spec import SvarSpec
from service.results.forecast import MOST_STEPS


def arrays(
    spec: SvarSpec, design: Design, table: Table | None, belief: Belief
) -> dict[str, ArrayLike]:
    assert table is not None
    sample, lags, calendar = design.sample, design.regression.lags, table.calendar
    rows, periods = len(sample.table) + MOST_STEPS, len(design.regression.fixed)
    dates = calendar.shift(table.dates[0], np.arange(rows))
    padded = {x: np.append(y, [np.nan] * MOST_STEPS)[:rows] for x, y in table.columns.items()}
    longer = replace(table, dates=dates, columns=padded)
    wanted = deterministic.within(spec.deterministic, sample, lags)[0]
    terms = deterministic.terms(wanted, calendar, dates[sample.start :], lags).values()
    exogenous = _later(spec.exogenous, sample, longer)[0]
    published, unusable = _later(spec.variables, sample, longer)
    inverses = [inverse(v.formula, sample.table) for v in spec.variables]
    return {
        "volatility": belief.volatility(periods + MOST_STEPS),
        "future_fixed": np.column_stack([*(term[periods:] for term in terms), exogenous]),
        "future_data": published,
        "future_unusable": np.array(unusable, dtype=str),
        "calm_rows": belief.calm if belief.posterior else periods,
        "inverses": [json.dumps([steps, unit]) for steps, unit, _ in inverses],
        "original_data": np.transpose([values[sample.start :] for *_, values in inverses]),
    }


def _later(
    variables: Sequence[Variable], sample: Sample, longer: Table
) -> tuple[Floats, list[str]]:
    """[MOST_STEPS, variables], and the names left NaN because later rows revise their formulas."""
    out, revised = np.full((MOST_STEPS, len(variables)), np.nan), []
    for i, v in enumerate(variables):
        seen, values = (Evaluation(v.name, v.formula, t).values for t in (sample.table, longer))
        if np.allclose(seen, values[: len(seen)], rtol=1e-12, atol=0, equal_nan=True):
            out[:, i] = np.where(np.isinf(values), np.nan, values)[len(seen) :]
        else:
            revised.append(v.name)
    return out, revised
