"""Warnings for the settings in which a VAR's bands hold the truth less often than they say.

Each threshold and remedy rests on benchmarks/coverage/var.py.
"""

from collections.abc import Iterator

import numpy as np

from core.arrays import Floats
from core.var._residuals import clustering_p_value
from core.var.sampling import Plan, Sample
from service._modelling.design import Design
from service._var import capabilities
from service._var.capabilities import Capability
from service._var.spec import EngineSpec
from service.schema import Notice

NEAR_UNIT_ROOT = 35
"""Below this T x (1 - root), a posterior's late bands are too narrow."""
CLUSTERING = 0.01
FEW_DRAWS = 200


def few_draws(
    found: Sample,
    plan: Plan,
    is_open_ended: bool = True,
    is_chained: bool = False,
    otherwise: str = "loosen the restrictions",
) -> Iterator[Notice]:
    is_open_ended = is_open_ended and plan.draws is None
    wanted = plan.target if is_open_ended else FEW_DRAWS
    if found.effective_draws >= wanted - 1e-6:
        return
    remedy = "Ask for more, or leave draws and rotations out"
    if is_open_ended:
        remedy = "Raise rotation_budget" + ("" if is_chained else ", or set draws and rotations")
    detail = (
        f"The effective sample is {found.effective_draws:.0f} draws, below {wanted}, so bands "
        f"will move with the seed. {remedy}; or {otherwise}."
    )
    yield Notice(code="low_effective_draws", detail=detail)


def posterior_persistence(design: Design) -> Iterator[Notice]:
    """Many lags put some root near the circle by chance, but do not bring their sum near one."""
    form, root = design._centre, design._largest_root
    periods, gap = len(form.regression.targets), np.abs(np.linalg.eigvals(form._at_one())).min()
    if periods * max(1 - root, gap) < NEAR_UNIT_ROOT:
        detail = (
            f"The largest root is {root:.3f}, and {periods} rows understate such persistence. In "
            "simulations, 90% bands for responses kept their level for the first three periods, "
            "and held the truth 70 to 85% of the time after twelve. Read later horizons by the "
            "joint bands, which kept theirs."
        )
        yield Notice(code="high_persistence", detail=detail)


def clustering(spec: EngineSpec, residuals: Floats) -> Iterator[Notice]:
    """Of `residuals` [T, n], unless changes in their variance are what identifies the shocks."""
    if capabilities.needs(spec, Capability.TWO_COVARIANCES):
        return
    if (p_value := clustering_p_value(residuals)) < CLUSTERING:
        ways = ["report shocks with identification.scale"]
        ways += capabilities.advised(spec, ["volatility", "wild"])
        detail = (
            f"Large residuals follow large ones (p = {p_value:.1g}), so the bands are too narrow, "
            "most of all for shocks of one standard deviation. Read them as a floor. It helps to "
            f"{', or to '.join(ways)}."
        )
        yield Notice(code="volatility_clustering", detail=detail)
