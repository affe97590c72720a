"""A simulated VAR whose first shock has an instrument."""

import numpy as np

from benchmarks.support.models import dated
from benchmarks.support.simulated import LAGS, recursion, slow_responses

IMPACT = np.array([[1.0, 0.4, -0.3], [0.5, 0.8, 0.2], [-0.6, 0.1, 0.7]])
TRUTH = slow_responses(LAGS, IMPACT, 7)
SPEC = {
    "kind": "svar",
    "variables": [{"name": name} for name in "abc"],
    "lags": 2,
    "horizon": 6,
    "identification": {
        "method": "instrument",
        "shock": "news",
        "instrument": "z",
        "scale": {"variable": "a", "size": 1},
    },
    "inference": {"method": "bootstrap", "draws": 300},
}


def simulated(periods=300, strength=1.0, seed=0, later_sd=1.0, slopes=LAGS):
    """`later_sd` is that of each shock in the second half."""
    rng = np.random.default_rng(seed)
    shocks = rng.standard_normal((periods, 3))
    shocks[periods // 2 :] *= later_sd
    y = recursion(slopes, np.zeros((len(slopes), 3)), shocks @ IMPACT.T)
    z = strength * shocks[:, 0] + rng.standard_normal(periods)
    late = 1.0 * (np.arange(periods) >= periods // 2)
    columns = {**dict(zip("abc", y.T, strict=True)), "z": z, "news": shocks[:, 0], "late": late}
    return dated(columns, start="1800-01")
