"""Choosing a VAR's lags."""

import numpy as np

from core._linalg.spans import net
from core.arrays import Floats
from core.var.regression import lagged


def criteria(data: Floats, fixed: Floats, most: int) -> dict[str, Floats]:
    """AIC, BIC and HQ [most + 1] for 0 to `most` lags, all on the rows after `most`.

    `fixed` ends with the data. Those of its columns that vanish on these rows do no harm.
    """
    (periods, n), columns = data[most:].shape, np.hstack([lagged(data, most), data[most:]])
    columns, terms = net(columns, fixed[-periods:])
    tail = np.linalg.qr(columns).R[:, -n:]
    left = [tail[p * n :].T @ tail[p * n :] / periods for p in range(most + 1)]
    fit = np.linalg.slogdet(np.array(left)).logabsdet
    size = (np.arange(most + 1) * n + terms) * n / periods
    penalties = {"aic": 2, "bic": np.log(periods), "hq": 2 * np.log(np.log(periods))}
    return {name: fit + penalty * size for name, penalty in penalties.items()}


def usual_most(rows: int, variables: int, fixed: int, per_year: float) -> int:
    """A year's lags, and at least four; fewer if they would use over half the observations."""
    affordable = (rows - 2 * fixed) // (2 * variables + 1)
    return max(1, min(max(4, int(per_year)), affordable))
