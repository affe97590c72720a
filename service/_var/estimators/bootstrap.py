"""An SVAR's bootstrap: its point estimate, and replications around it."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from core.identification.exact import Exact
from core.parallel import Effort
from core.var import bias, bootstrap, resampling
from core.var.estimators import rank_models
from core.var.models import ReducedForms, VarModels
from core.var.regression import Regression
from core.var.sampling import CHUNK, Plan, Sample, _Batched, admissible_set, sample
from service._var.options.inference import Bootstrap
from service._var.protocols import Identified
from service.errors import Invalid
from service.families.svar.spec import SvarSpec

_AT_ONCE = 400_000
"""About so many resampled residuals are refitted together."""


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
    spec: SvarSpec, regression: Regression, identified: Identified, plan: Plan, effort: Effort
) -> tuple[VarModels, Sample]:
    inference, scheme = spec.inference, identified.scheme
    assert isinstance(inference, Bootstrap)
    blocks = resampling.MovingBlocks(
        block_length(inference, len(regression.targets)), identified.side
    )
    resample: resampling.Resampler = resampling.wild if inference.scheme == "wild" else blocks
    form = ReducedForms.estimate(regression)
    source, shift = bootstrap.Bootstrap(regression, regression.fit, resample), None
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
