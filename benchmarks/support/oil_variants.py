"""Tables 17 to 26 of Bornstein, Krusell and Rebelo: the printed parameters and 20 moments."""

import numpy as np

from benchmarks.support.models import Fit, dated
from core.equilibrium.kernels import states
from core.world_oil.statistics import MATCHED


def _variant(market, moments, epsilon, rho1, rho2, sigma_A, sigma_u, **more):
    given = {"epsilon": epsilon, "rho1": rho1, "rho2": rho2, "sigma_A": sigma_A, "sigma_u": sigma_u}
    for name, value in more.items():
        if isinstance(value, tuple):
            given |= {
                f"{x}_{name}": y for x, y in zip(("rho1", "rho2", "sigma"), value, strict=True)
            }
        else:
            given[name] = value
    spec = {"kind": "world_oil", "market": market, "parameters": given}
    return spec, [int(x) / 100 for x in moments.split()]


VARIANTS = {
    "17-18, deviating members": _variant(
        "partial_cartel",
        "24 18 19 2 8 68 68 11 -62 100 9 4 9 4 41 -24 4 4 75 -29",
        *(0.148, 1.66, -0.69, 0.016, 0.05),
        deviating_share=0.4,
    ),
    "19-20, non-OPEC supply": _variant(
        "cartel",
        "19 17 23 2 7 60 59 10 -65 100 10 4 8 4 35 -25 5 4 57 -31",
        *(0.17, 1.75, -0.77, 0.012, 0.048),
        sigma_uN=0.007,
    ),
    "21-22, investment costs": _variant(
        "cartel",
        "14 18 22 2 3 65 67 -5 -7 48 7 7 6 6 100 -16 17 29 52 47",
        *(0.18, 1.64, -0.67, 0.015, 0),
        zetaN=(1.18, -0.31, 0.10),
        zetaO=(1.40, -0.45, 0.13),
    ),
    "23-24, non-OPEC investment cost": _variant(
        "cartel",
        "18 20 19 2 8 49 66 12 -63 77 8 3 9 5 39 -24 11 5 66 -33",
        *(0.21, 1.68, -0.70, 0.016, 0.053),
        zetaN=(1.11, -0.17, 0.12),
    ),
    "25-26, production cost": _variant(
        "cartel",
        "22 13 24 2 3 86 63 -12 -28 77 5 5 2 5 -4 -42 3 0 45 41",
        *(0.03, 1.77, -0.79, 0.006, 0),
        kappaO=(0.50, 0.42, 2.24),
    ),
}


TRUTH = {"epsilon": 0.2, "rho1": 1.3, "rho2": -0.4, "sigma_A": 0.02, "sigma_u": 0.03}


def simulated(years, seed=0):
    """The five matched series, simulated from the cartel's model at `TRUTH`."""
    stored = Fit({"kind": "world_oil", "parameters": TRUTH}, None).arrays
    transition, impact, loadings = (
        stored[f"without_fracking_{part}"][0] for part in ("transition", "impact", "loadings")
    )
    pushes = np.random.default_rng(seed).standard_normal((years + 200, 2)) @ impact.T
    logs = (states(transition.copy(), np.zeros(len(impact)), pushes) @ loadings.T)[200:]
    columns = dict(zip(stored["variables"].tolist(), np.exp(logs).T, strict=True))
    return dated({name: columns[name] for name in MATCHED.values()}, "1700", "Y")
