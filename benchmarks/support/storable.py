"""A simulated storable commodity, and its state space in statsmodels."""

import numpy as np
from statsmodels.tsa.statespace.kalman_smoother import KalmanSmoother

from benchmarks.support.models import dated
from core.storage.model import PARAMETERS, Market

MARKET = Market(0.4, 1.001, 1e-5)
VALUES = np.array([0.997, 0.25, 1.42, 0.05, 0.003, 0.995, 0.2, 0.9, 0.02, 0.01, 1e-3, 0.01, 0.005])
TRUTH = dict(zip(PARAMETERS, VALUES.tolist(), strict=True))
SPEC = {
    "kind": "storage",
    "series": {name: name for name in ("spot", "futures", "stocks", "production")},
    "starts": 4,
    "inference": {"method": "hessian", "draws": 100},
}


def observations(rows, seed, **changes):
    space = MARKET.state_space(np.array(list((TRUTH | changes).values())))
    return space.simulate(np.zeros((rows, 4)), np.random.default_rng(seed))[1]


def levels(rows=335, seed=0, **changes):
    spot, futures, opening, growth = observations(rows + 1, seed, **changes).T
    production = 100 * np.exp(np.cumsum(growth + np.log(MARKET.growth)))[:-1]
    return dated(
        {
            "spot": 50 * np.exp(spot[:-1]),
            "futures": 50 * np.exp(futures[:-1]),
            "stocks": MARKET.stocks * production * np.exp(opening[1:]),
            "production": production,
        }
    )


def in_statsmodels(space, data):
    model = KalmanSmoother(4, 5, k_posdef=4, tolerance=0)
    model.bind(np.ascontiguousarray(data))
    model["transition"], model["selection"] = space.transition, space.impact
    model["design"], model["obs_cov"] = space.design, np.diag(space.errors)
    model["state_cov"] = np.eye(4)
    model.initialize_stationary()
    return model
