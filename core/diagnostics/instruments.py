"""Whether an instrument looks like news, and whether the VAR can recover its shock."""

import numpy as np

from core._linalg.spans import net
from core.arrays import Floats
from core.diagnostics._statistics.innovations import ljung_box
from core.diagnostics.outcome import Outcome
from core.diagnostics.residuals import added_regressors
from core.identification.instruments import centred
from core.var.regression import Regression, lagged, least_squares


def serial_correlation(series: Floats, lags: int) -> Outcome:
    """Ljung-Box, over the pairs of dates that both have a value."""
    if (present := int(np.isfinite(series).sum())) <= 2 * lags:
        raise ValueError(f"{present} rows for {lags} lags")
    return ljung_box(series, lags)


def predictability(regression: Regression, series: Floats) -> Outcome:
    """The F test that the VAR's lags do not predict the instrument."""
    present = ~np.isnan(series)
    fixed = np.column_stack([np.ones(len(series)), regression.fixed])[present]
    past = lagged(regression.data, regression.lags)[present]
    z = series[present, None]
    return added_regressors(fixed, net(z, fixed)[0], past, None)[1]


def invertibility(regression: Regression, series: Floats, lags: int) -> Outcome:
    """That the instrument's lags do not predict the variables (Plagborg-Møller and Wolf 2022)."""
    past = lagged(np.concatenate([np.zeros(lags), centred(series)])[:, None], lags)
    residuals = least_squares(regression.regressors, regression.targets).residuals
    return added_regressors(regression.regressors, residuals, past, lags)[1]
