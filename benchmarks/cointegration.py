"""A cointegration bootstrap, against refitting each replication with statsmodels' `VECM`."""

import resource

import numpy as np
from statsmodels.tsa.vector_ar.util import varsim
from statsmodels.tsa.vector_ar.vecm import VECM

from benchmarks.measure import figure, race, run
from benchmarks.support.cointegrated import NAMES, SPEC, simulated
from benchmarks.support.models import Fit, table

ROWS, DRAWS, REFITS = 400, 5_000, 100


def refitted(levels, lags):
    return VECM(levels, k_ar_diff=lags - 1, coint_rank=1, deterministic="co").fit()


def main():
    frame = simulated(ROWS, 0)
    data, levels = table(frame), frame[list(NAMES)].to_numpy()
    for lags in (2, 6):
        spec = SPEC | {"lags": lags, "inference": {"method": "bootstrap", "draws": DRAWS}}
        fit = refitted(levels, lags)

        def replications(fit=fit, lags=lags):
            for _ in range(REFITS):
                path = varsim(fit.var_rep, fit.det_coef[:, 0], fit.sigma_u, ROWS)
                np.linalg.cholesky(refitted(path, lags).sigma_u)

        def refits(lags=lags):
            for _ in range(REFITS):
                refitted(levels, lags)

        own, whole, bare = race(lambda x=spec: Fit(x, data, threads=1), replications, refits)
        figure(f"3 simulated series, {lags} lags: replications a second, one core", DRAWS / own)
        per_draw = own / DRAWS * REFITS
        figure("  against statsmodels, simulating and refitting", whole / per_draw, at_least=30)
        figure("  against its refits alone", bare / per_draw)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
    figure("Peak memory, GB", peak, at_most=1.5)


if __name__ == "__main__":
    run(main)
