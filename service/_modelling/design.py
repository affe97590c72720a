"""From a VAR's spec and data to its regression."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core.errors import TooFewObservations
from core.parallel import Effort
from core.var import selection
from core.var.models import ReducedForms
from core.var.posterior import Posterior
from core.var.regression import Regression, require_independent, require_rows, require_varying
from service._modelling import collinearity
from service._modelling.gaps import read_gaps
from service._modelling.var_spec import VarSpec
from service.data import deterministic
from service.data.sample import Sample, _select_periods
from service.data.table import Table
from service.errors import Invalid
from service.schema import Notice

MOST_REGRESSORS = 600
SPARE_ROWS = 3
"""Beyond the fixed regressors: what the Minnesota prior needs for its scales, from an AR(1)."""


@dataclass(frozen=True)
class Design:
    sample: Sample
    regression: Regression
    regressors: list[str]
    """Names: the lags, the deterministic terms, then the exogenous variables."""
    _posterior: Posterior | None = None

    @cached_property
    def _largest_root(self) -> float:
        return self._centre.largest_root()

    @property
    def _centre(self) -> ReducedForms:
        """Least squares, or the posterior mean where the rows are too few for that."""
        if self._posterior and self.regression._is_wide:
            return self._posterior._mean
        return ReducedForms.estimate(self.regression)


def design(spec: VarSpec, table: Table | None) -> Design:
    sample = _select_periods(table, spec.variables, spec.exogenous, spec.sample)
    lags, n = _lags(spec, sample), len(spec.variables)
    wanted, dropped = deterministic.within(spec.deterministic, sample, lags)
    sample.warnings.extend(dropped)
    others = deterministic.count(wanted, sample.calendar) + len(spec.exogenous)
    if spec.sample.missing:
        data = read_gaps(spec.variables, sample).rough(Effort(0).rng("rough"))
    else:
        data = sample.values(spec.variables)
    _require_rows(spec, len(data), lags, others)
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
    exogenous = [x.name for x in spec.exogenous]
    fixed_names = [*terms, *exogenous]
    require_varying(data[lags:], spec.names)
    _require_distinct(regression, fixed_names, lag_names, spec.names)
    sample.warnings.extend(collinearity.find_warnings(regression, spec.names, exogenous))
    return Design(sample, regression, [*lag_names, *fixed_names])


def _require_rows(spec: VarSpec, rows: int, lags: int, others: int) -> None:
    try:
        require_rows(rows, lags, len(spec.variables), others)
    except TooFewObservations as error:
        is_enough = rows - lags >= others + SPARE_ROWS
        if spec._allows_wide and not is_enough:
            raise TooFewObservations(
                f"The sample has {rows} rows, {max(rows - lags, 0)} after {lags} initial lags. The "
                f"Minnesota prior shrinks only the lags, and needs {others + SPARE_ROWS} rows for "
                f"its scales and {others} other terms. Use fewer lags or terms, or a longer sample."
            ) from None
        if not spec._allows_wide:
            advice = spec._wide_advice if is_enough else ""
            raise TooFewObservations(f"{error}{advice}") from None


def _require_distinct(
    regression: Regression, fixed_names: list[str], lag_names: list[str], names: list[str]
) -> None:
    """No column may be a function of others, as far as the rows are enough to tell."""
    fixed, targets, regressors = regression.fixed, regression.targets, regression.regressors
    n, room = len(names), len(fixed) - len(fixed_names)
    for kept in (0, min(len(lag_names), max(room - n, 0))) if room >= n else ():
        columns = np.hstack([fixed, regressors[:, :kept], targets])
        require_independent(columns, [*fixed_names, *lag_names[:kept], *names])
    for i, name in enumerate(names if regression._is_wide else []):
        columns = np.column_stack([fixed, regressors[:, i], targets[:, i]])
        require_independent(columns, [*fixed_names, lag_names[i], name])


def _lags(spec: VarSpec, sample: Sample) -> int:
    if isinstance(spec.lags, int):
        return spec.lags
    wanted, data = (
        deterministic.within(spec.deterministic, sample, 0)[0],
        sample.values(spec.variables),
    )
    others = deterministic.count(wanted, sample.calendar) + len(spec.exogenous)
    usual = selection.usual_most(len(data), data.shape[1], others, sample.calendar._long_spell)
    most = spec.max_lags or usual
    try:
        require_rows(len(data), most, data.shape[1], others)
    except TooFewObservations as error:
        raise TooFewObservations(
            f"lags: {spec.lags} compares least-squares fits, whatever the prior. {error} Lower "
            "max_lags, or give lags as a number."
        ) from None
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
