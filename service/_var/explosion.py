"""One warning about a VAR's largest root: that it explodes, or else that it is persistent."""

from dataclasses import replace

import numpy as np

from core.parallel import Effort
from core.var.sampling import ROOT_DRAWS, Sample, _explosive_share
from service.schema import Notice

MANY_EXPLOSIVE = 0.5
GROWTH, SHORTEST_REACH = 1.25, 24
"""A root matters if it multiplies a shock by so much within the horizon, or within so many periods
if that is longer, since forecasts go past a short horizon."""


def stated_once(
    warnings: list[Notice], found: Sample, horizon: int, effort: Effort
) -> list[Notice]:
    """`warnings`, with `explosive_draws` in place of `high_persistence` if most draws explode."""
    if found.explosive_share <= MANY_EXPLOSIVE:
        return warnings
    reach = max(horizon, SHORTEST_REACH)
    share = _share_above(found, GROWTH ** (1 / reach), effort)
    if share <= MANY_EXPLOSIVE:
        return warnings
    detail = (
        f"{share:.0%} of the draws have a root so far above 1 that it grows a shock by over "
        f"{GROWTH - 1:.0%} in {reach} periods. They are kept; long horizons diverge, and their "
        "bands are unreliable. Consider a trend, or differencing the trending series."
    )
    others = [x for x in warnings if x.code != "high_persistence"]
    return [*others, Notice(code="explosive_draws", detail=detail)]


def _share_above(found: Sample, root: float, effort: Effort) -> float:
    """Dividing lag k by root^k divides every root by `root`."""
    forms = found.models.forms
    mass = np.bincount(found.models.form, found.weights, len(forms))[:ROOT_DRAWS].astype(float)
    forms = forms.take(np.arange(len(mass)))._free_roots()
    lags = np.arange(forms.lag_rows) // forms.covariance.shape[1] + 1
    damped = forms.coefficients.copy()
    damped[:, : forms.lag_rows] /= root ** lags[:, None]
    return _explosive_share(replace(forms, coefficients=damped), mass, effort.quiet())
