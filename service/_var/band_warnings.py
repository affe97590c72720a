"""Warnings for the settings in which an SVAR's bands hold the truth less often than they say.

Each threshold and remedy rests on benchmarks/coverage/var.py.
"""

from collections.abc import Iterator

import numpy as np

from core.var._clustering import clustering_p_value
from core.var.models import ReducedForms
from core.var.regression import Regression
from core.var.resampling import ENOUGH_BLOCKS
from service._modelling.instrument import Instrument
from service._var.estimators.bootstrap import block_length
from service._var.estimators.priors import Belief
from service._var.options.identification import Heteroskedasticity
from service._var.options.inference import Bayes, Bootstrap, ConjugatePrior, FlatPrior, Ols
from service.families.svar.spec import SvarSpec
from service.schema import Notice

NEAR_UNIT_ROOT = 60
"""Below this T x (1 - root), the slopes' bias is a large part of their standard error."""
POSTERIOR_NEAR_UNIT_ROOT = 35
"""The same for a posterior, whose draws do not suffer that bias a second time."""
AT_UNIT_ROOT = 3
"""Below this, removing the whole bias would make the model explode."""
MANY_REGRESSORS = 1 / 7
"""Of the rows. Beyond it, T degrees of freedom cost a 90% band about three points."""
CLUSTERING = 0.01


def narrow_bands(
    spec: SvarSpec, form: ReducedForms, root: float, belief: Belief
) -> Iterator[Notice]:
    inference, regression = spec.inference, form.regression
    if isinstance(inference, Ols):
        return
    if isinstance(inference, Bayes):
        yield from _posterior_persistence(form, root)
    if isinstance(inference, Bayes) and inference.volatility:
        if inference.volatility.common:
            return
    elif isinstance(inference, Bayes):
        yield from _many_regressors(inference, regression)
    else:
        yield from _persistence(inference, root, len(regression.targets))
        yield from _settings(spec, inference, len(regression.targets))
    if not isinstance(spec.identification, Heteroskedasticity):
        yield from _clustering(regression, belief)


def _many_regressors(inference: Bayes, regression: Regression) -> Iterator[Notice]:
    prior, (periods, regressors) = inference.prior, regression.regressors.shape
    is_flat = (isinstance(prior, FlatPrior) and prior.dof == "T") or (
        isinstance(prior, ConjugatePrior) and not prior.precision and not prior.scale
    )
    if is_flat and regressors > MANY_REGRESSORS * periods:
        detail = (
            f"The flat prior counts all {periods} rows as degrees of freedom, though {regressors} "
            f"go on the regressors, so shocks and bands are about "
            f"{1 - (1 - regressors / periods) ** 0.5:.0%} too small. Set inference.prior to "
            '{"type": "flat", "dof": "T-K"}.'
        )
        yield Notice(code="many_regressors", detail=detail)


def _posterior_persistence(form: ReducedForms, root: float) -> Iterator[Notice]:
    """Many lags put some root near the circle by chance, but do not bring their sum near one."""
    periods, gap = len(form.regression.targets), np.abs(np.linalg.eigvals(form._at_one())).min()
    if periods * max(1 - root, gap) < POSTERIOR_NEAR_UNIT_ROOT:
        detail = (
            f"The largest root is {root:.3f}, and {periods} rows understate such persistence. In "
            "simulations, 90% bands for responses kept their level for the first three periods, "
            "and held the truth 70 to 85% of the time after twelve. Read later horizons by the "
            "joint bands, which kept theirs."
        )
        yield Notice(code="high_persistence", detail=detail)


def _persistence(inference: Bootstrap, root: float, periods: int) -> Iterator[Notice]:
    if periods * (1 - root) < AT_UNIT_ROOT:
        detail = (
            f"The largest root is {root:.3f}. The bootstrap is unreliable at long horizons there. "
            "bias_correction keeps the model stable, so it can remove only part of the bias, or "
            "none. Read short horizons only, or difference the series that trend."
        )
        yield Notice(code="high_persistence", detail=detail)
    elif periods * (1 - root) < NEAR_UNIT_ROOT and not inference.bias_correction:
        detail = (
            f"The largest root is {root:.3f}, and {periods} rows understate such persistence: "
            "responses die out too fast, and the bands often miss at long horizons. Set "
            "inference.bias_correction to true."
        )
        yield Notice(code="high_persistence", detail=detail)


def _settings(spec: SvarSpec, inference: Bootstrap, periods: int) -> Iterator[Notice]:
    length = block_length(inference, periods)
    if length > max(1, periods // ENOUGH_BLOCKS):
        detail = (
            f"Blocks of {length} rows leave {periods // length} blocks, so the bands are too "
            "narrow, the joint ones most. Unless you are reproducing a paper, set "
            "inference.block_length to auto."
        )
        yield Notice(code="few_blocks", detail=detail)
    elif length > 1 and (inference.interval == "percentile" or not _needs_blocks(spec)):
        remedy = "interval median_centred" if _needs_blocks(spec) else "scheme wild or residual"
        detail = (
            "With these settings, a joint band of 90% holds the whole response about 86% of the "
            f"time. For joint bands, use {remedy}."
        )
        yield Notice(code="narrow_joint_bands", detail=detail)
    if inference.interval == "hall":
        detail = (
            "Responses are skewed at long horizons, and hall mirrors that skew, so its bands miss "
            "more often than they say. Set inference.interval to median_centred."
        )
        yield Notice(code="mirrored_bands", detail=detail)


def _needs_blocks(spec: SvarSpec) -> bool:
    given = spec.identification
    has_series = isinstance(given, Instrument | Heteroskedasticity)
    return has_series or bool(getattr(given, "instrumented", None))


def _clustering(regression: Regression, belief: Belief) -> Iterator[Notice]:
    if belief.posterior and regression._is_wide:
        residuals = belief.posterior._mean.residuals()[0]
    else:
        residuals = regression.fit.residuals
    p_value = clustering_p_value(residuals / belief.volatility(len(residuals))[:, None])
    if p_value < CLUSTERING:
        detail = (
            f"Large residuals follow large ones (p = {p_value:.1g}), so the bands are too narrow, "
            "most of all for shocks of one standard deviation. Read them as a floor. Reporting "
            "shocks with identification.scale helps, and so does the wild bootstrap where it is "
            "allowed."
        )
        yield Notice(code="volatility_clustering", detail=detail)
