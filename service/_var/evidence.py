"""A run's marginal likelihood on some of its rows."""

import numpy as np

from core.var.regression import Regression
from service._modelling.run import Fitted
from service._var import capabilities, stored
from service._var.capabilities import Capability
from service._var.estimators.priors import chosen_prior
from service._var.options.inference import Bayes
from service._var.spec import EngineSpec
from service.data.calendar import CALENDARS

STATISTIC = "log_marginal_likelihood"


def marginal_likelihood(run: Fitted[EngineSpec], start: str, end: str) -> float | None:
    """As if its sample had been cut to explain just those dates."""
    whole, inference = run.summary.statistics.get(STATISTIC), run.spec.inference
    if whole is None or not isinstance(inference, Bayes):
        return None
    regression, calendar = stored.regression(run), CALENDARS[str(run.arrays["frequency"])]
    dates = run.arrays["dates"][regression.lags :]
    first = int(np.searchsorted(dates, calendar.parse(start, "start")))
    stop = int(np.searchsorted(dates, calendar.parse(end, "end"), side="right"))
    if stop - first == len(dates):
        return whole
    calm = min(int(run.arrays["calm_rows"]), stop) - first
    is_plain = not capabilities.needs(run.spec, Capability.PLAIN_REDUCED_FORM)
    if not is_plain or calm < regression.fixed.shape[1] + 10:
        return None
    data, fixed = regression.data[first : stop + regression.lags], regression.fixed[first:stop]
    cut, names = Regression(data, fixed, regression.lags), run.arrays["regressors"].tolist()
    return chosen_prior(inference, cut, run.spec.names, names, calm, True).statistics[STATISTIC]
