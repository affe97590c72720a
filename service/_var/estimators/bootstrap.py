"""A VAR's bootstrap: its point estimate, and replications around it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import cast

import numpy as np

from core.identification.exact import Exact
from core.parallel import Effort
from core.var import bias, bootstrap, resampling
from core.var._block import BlockBootstrap, BlockRegression
from core.var._cointegration import CointegratedBootstrap, CointegratedRegression
from core.var.estimators import rank_models
from core.var.models import ReducedForms, VarModels
from core.var.regression import Regression
from core.var.sampling import CHUNK, Plan, Sample, _Batched, admissible_set, sample
from service._modelling.design import Design
from service._var import band_warnings
from service._var.estimators.ols import LeastSquaresEstimator
from service._var.options.inference import Bootstrap
from service._var.protocols import Drawn, Fit, Identified
from service._var.spec import EngineSpec
from service.errors import Invalid
from service.schema import Notice

NEAR_UNIT_ROOT = 60
"""Below this T x (1 - root), the slopes' bias is a large part of their standard error."""
AT_UNIT_ROOT = 3
"""Below this, removing the whole bias would make the model explode."""
_AT_ONCE = 400_000
"""About so many resampled residuals are refitted together."""


class BootstrapFit(Fit):
    def accept(self, identified: Identified) -> None:
        inference, periods = cast(Bootstrap, self.spec.inference), len(self.design.regression.fixed)
        if inference.scheme == "moving_block":
            identified.statistics["block_length"] = block_length(inference, periods)

    def identified(self, identified: Identified, plan: Plan, effort: Effort) -> Drawn:
        inference, regression = cast(Bootstrap, self.spec.inference), self.design.regression
        point, found = replicate(self.spec, regression, identified, plan, effort)
        fit, periods = regression.fit, len(regression.fixed)
        warnings = [
            *band_warnings.few_draws(found, plan),
            *_persistence(inference, self.design._largest_root, periods),
            *_settings(inference, periods, needs_blocks=identified.side is not None),
            *band_warnings.clustering(self.spec, fit.residuals),
        ]
        if not identified.scheme.point_identified:
            detail = (
                "With set-identifying restrictions, bootstrap bands mix sampling error with a "
                "uniform choice of rotation, and are not confidence intervals. Prefer method bayes."
            )
            warnings.append(Notice(code="bootstrap_of_a_set", detail=detail))
        return Drawn(found, fit.coefficients, fit.standard_errors, point=point, warnings=warnings)


class BootstrapEstimator(LeastSquaresEstimator):
    def fit(self, design: Design, tuned: bool = True) -> Fit:
        return BootstrapFit(self.spec, design)


def block_length(inference: Bootstrap, periods: int) -> int:
    if inference.scheme != "moving_block":
        return 1
    if inference.block_length == "auto":
        return resampling.short_block_length(periods)
    if not isinstance(inference.block_length, int):
        return resampling.usual_block_length(periods)
    if inference.block_length > periods // 2:
        raise Invalid(
            "invalid_spec",
            f"inference.block_length: {periods} rows allow at most {periods // 2}. Use fewer.",
        )
    return inference.block_length


def replicate(
    spec: EngineSpec, regression: Regression, identified: Identified, plan: Plan, effort: Effort
) -> tuple[VarModels, Sample]:
    inference, scheme = spec.inference, identified.scheme
    assert isinstance(inference, Bootstrap)
    blocks = resampling.MovingBlocks(
        block_length(inference, len(regression.targets)), identified.side
    )
    resample: resampling.Resampler = resampling.wild if inference.scheme == "wild" else blocks
    form = ReducedForms.estimate(regression)
    source, shift = bootstrap.Bootstrap(regression, regression.fit, resample), None
    if isinstance(regression, BlockRegression):
        source = BlockBootstrap(regression, regression.fit, resample)
    if isinstance(regression, CointegratedRegression):
        source = CointegratedBootstrap(regression, regression.fit, resample)
    if inference.bias_correction:
        # The estimate must not depend on the seed: near a unit root, a little noise in the bias
        # changes how much of it is removed, and the responses jump.
        shift = bias.estimate_bias(source, replace(effort.quiet(), seed=0))
        form = bias.corrected(form, shift)
        source = replace(source, fit=replace(source.fit, coefficients=form.coefficients[0]))

    def draw(streams: Sequence[tuple[np.random.Generator, int]]) -> ReducedForms:
        forms = source._draw_all(streams)
        return forms if shift is None else bias.corrected(forms, shift)

    chunks = int(np.clip(_AT_ONCE // (CHUNK * regression.targets.size), 1, 8))
    batched = _Batched(draw, chunks if isinstance(scheme, Exact) else 1)

    # A set's estimate may take half of the budget, and the replications take what it leaves.
    shared = not (scheme.point_identified or (plan.draws and plan.rotations))
    open_ended = replace(plan, draws=None, rotations=None, reserved=shared * plan.budget // 2)
    quiet = effort.quiet()
    at_estimate = admissible_set(form, scheme, open_ended, quiet)
    ranks = rank_models(at_estimate, len(spec.shocks), spec.horizon + 1, None, quiet)
    point = at_estimate.models.take(np.flatnonzero(ranks["median_target"] == 0))
    rest = replace(plan, reserved=shared * at_estimate.rotations)
    return point, sample(batched, scheme, rest, effort)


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


def _settings(inference: Bootstrap, periods: int, needs_blocks: bool) -> Iterator[Notice]:
    length = block_length(inference, periods)
    if length > max(1, periods // resampling.ENOUGH_BLOCKS):
        detail = (
            f"Blocks of {length} rows leave {periods // length} blocks, so the bands are too "
            "narrow, the joint ones most. Unless you are reproducing a paper, set "
            "inference.block_length to auto."
        )
        yield Notice(code="few_blocks", detail=detail)
    elif length > 1 and (inference.interval == "percentile" or not needs_blocks):
        remedy = "interval median_centred" if needs_blocks else "scheme wild or residual"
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
