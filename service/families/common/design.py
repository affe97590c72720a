"""From a VAR's spec and data to its regression."""

from dataclasses import dataclass

import numpy as np

from core.var import selection
from core.var.regression import Regression, require_independent, require_rows, require_varying
from service.data import deterministic
from service.data.sample import Sample, select
from service.data.table import Table
from service.errors import Invalid
from service.families.common.var_spec import VarSpec
from service.schema import Notice

MOST_REGRESSORS = 600


@dataclass(frozen=True)
class Design:
    sample: Sample
    regression: Regression
    regressors: list[str]
    """Names: the lags, the deterministic terms, then the exogenous variables."""


def design(spec: VarSpec, table: Table | None) -> Design:
    sample = select(table, [*spec.variables, *spec.exogenous], spec.sample)
    lags, n = _lags(spec, sample), len(spec.variables)
    wanted, dropped = deterministic.within(spec.deterministic, sample, lags)
    sample.warnings.extend(dropped)
    others = deterministic.count(wanted, sample.calendar) + len(spec.exogenous)
    data = sample.values(spec.variables)
    require_rows(len(data), lags, n, others)
    if lags * n + others > MOST_REGRESSORS:
        raise Invalid(
            "limit_exceeded",
            f"Each equation would have {lags * n + others} regressors, and the limit is "
            f"{MOST_REGRESSORS}. Use fewer lags or variables.",
        )
    terms = deterministic.terms(wanted, sample.calendar, sample.dates, lags)
    fixed = np.column_stack([*terms.values(), sample.values(spec.exogenous, skip=lags)])
    regression = Regression(data, fixed, lags)
    lag_names = [f"{name}.lag{k}" for k in range(1, lags + 1) for name in spec.names]
    fixed_names = [*terms, *(x.name for x in spec.exogenous)]
    require_varying(data[lags:], spec.names)
    require_independent(np.hstack([fixed, regression.targets]), [*fixed_names, *spec.names])
    require_independent(
        np.hstack([fixed, regression.regressors[:, : lags * n], regression.targets]),
        [*fixed_names, *lag_names, *spec.names],
    )
    return Design(sample, regression, [*lag_names, *fixed_names])


def _lags(spec: VarSpec, sample: Sample) -> int:
    if isinstance(spec.lags, int):
        return spec.lags
    wanted, data = (
        deterministic.within(spec.deterministic, sample, 0)[0],
        sample.values(spec.variables),
    )
    others = deterministic.count(wanted, sample.calendar) + len(spec.exogenous)
    usual = selection.usual_most(len(data), data.shape[1], others, sample.calendar.per_year)
    most = spec.max_lags or usual
    require_rows(len(data), most, data.shape[1], others)
    require_varying(data, spec.names)
    terms = deterministic.terms(wanted, sample.calendar, sample.dates, 0).values()
    fixed = np.column_stack([*(t[most:] for t in terms), sample.values(spec.exogenous, skip=most)])
    best = int(selection.criteria(data, fixed, most)[spec.lags].argmin())
    if best == 0:
        detail = f"{spec.lags} prefers no lags at all. One is used, since responses need dynamics."
        sample.warnings.append(Notice(code="no_lags_chosen", detail=detail))
    elif best == most:
        detail = f"{spec.lags} chose {most} lags, the most that it tried. Raise max_lags."
        sample.warnings.append(Notice(code="most_lags_chosen", detail=detail))
    return max(best, 1)
