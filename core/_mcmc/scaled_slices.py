"""The slice sampler under common volatility: Gibbs sampling of the scales and the model.

Given the scales, the posterior is the slice sampler's own, with weighted rows. Given the model, the
scales move as they do without restrictions. That changes the typical period's covariance, which a
bound on a response's size may not allow. They then move on until it does: a chain that is watched
only inside a set keeps its law there.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from core._mcmc import chain_runner, common_volatility
from core._mcmc.common_volatility import ScaledVar
from core._mcmc.slice_sampler import FEWEST_STATES, STATES_PER_DRAW, Slicer
from core._mcmc.volatility_kernels import LAW
from core.arrays import Floats
from core.identification.rotations import BlockRotations
from core.parallel import Effort
from core.var.models import ReducedForms, VarModels
from core.var.posterior import Posterior, posterior
from core.var.sampling import Plan, Sample

SLICE_SWEEPS = 25
"""For each move of the scales, which costs about as much."""
MOST_MOVES = 200
"""Of the scales in one sweep. If they have not come back by then, they stay where they were."""


@dataclass(frozen=True)
class ScaledSlicer:
    model: ScaledVar
    scheme: BlockRotations

    def given(self, logs: Floats) -> Posterior:
        """Of a typical period's covariance, for log variances [T]."""
        found = posterior(self.model.regression, self.model.prior, np.exp(logs / 2))
        typical = np.exp(logs.mean() / 2)
        root, scale = found.root / typical, found.scale * typical**2
        return replace(found, root=root, scale=scale, dof=self.model.dof)

    @cached_property
    def steady(self) -> Slicer:
        return Slicer(self.given(np.zeros(len(self.model.regression.fixed))), self.scheme)

    def sample(self, plan: Plan, effort: Effort) -> tuple[Sample, chain_runner.Mixed, float]:
        """With the restrictions' strain. A state begins as those of `ScaledVar` do."""
        streams = [effort.rng("scaled slices", i) for i in range(chain_runner.CHAINS)]
        chains = [chain for chain in (_Chain(self, rng) for rng in streams) if chain.finds_start()]
        if not chains:
            raise self.steady._no_start(effort)
        target, shape = plan.draws or plan.target, self.model.regression.regressors.shape
        sweeps = max(common_volatility.most_sweeps(plan.budget, *shape), plan.draws or 0)
        room = min(max(STATES_PER_DRAW * target, FEWEST_STATES), plan.most_draws)
        room = max(room, STATES_PER_DRAW * (plan.draws or 0))
        law = common_volatility.law_of
        mixed = chain_runner.run(chains, self._watched, target, sweeps, room, effort, agreeing=law)
        if plan.draws:
            mixed = mixed.thinned(plan.draws, self._watched)
        strain = self.steady.strain(replace(mixed, states=self._parts(mixed.states)[-1]))
        models = self._models(mixed.pooled[: plan.draws])
        return self.steady._as_sample(models, mixed, effort), mixed, strain

    def _parts(self, states: Floats) -> list[Floats]:
        """The scales, the coefficients, the impacts, and the slice sampler's own state."""
        k, n = self.model.prior.mean.shape
        ends = np.cumsum([LAW + len(self.model.regression.fixed), k * n, n * n])
        return np.split(states, ends, axis=-1)

    def _watched(self, states: Floats) -> Floats:
        """The impacts, the variances and the first lag."""
        (_, coefficients, impact, _), n = self._parts(states), len(self.model.prior.scale)
        variances = np.square(impact).reshape(*states.shape[:-1], n, n).sum(axis=-1)
        return np.concatenate([impact, variances, coefficients[..., : n * n]], axis=-1)

    def _models(self, states: Floats) -> VarModels:
        (scales, coefficients, impact, _), n = self._parts(states), len(self.model.prior.scale)
        impact, laws = impact.reshape(-1, n, n).copy(), scales[:, :LAW].copy()
        coefficients = coefficients.reshape(len(states), -1, n).copy()
        covariance = impact @ impact.mT
        forms = ReducedForms(self.model.regression, coefficients, covariance, scale_laws=laws)
        return VarModels(forms, np.arange(len(states)), impact)


class _Chain:
    def __init__(self, owner: ScaledSlicer, rng: np.random.Generator) -> None:
        warmed = owner.model.chain(rng)
        self.owner, self.rng, self.law, self.scales = owner, rng, warmed.law, warmed.scales
        self.slicer = owner.steady._under(owner.given(self.scales.sum(axis=0)))

    def finds_start(self) -> bool:
        if found := self.slicer._start(self.rng):
            self.slices = found
        return bool(found)

    def advance(self, kept: int, stride: int) -> Floats:
        return np.array([[self._sweep() for _ in range(stride)][-1] for _ in range(kept)])

    def _sweep(self) -> Floats:
        own = self.slices.advance(1, SLICE_SWEEPS)
        model, factor = self.slicer._models(own, self.rng), self.slicer._parts(own)[0][0].copy()
        coefficients, level = model.forms.coefficients[0], self.scales.sum(axis=0).mean()
        scales = common_volatility.as_state(self.law, self.scales)
        steady = self.owner.steady._problem.factor @ np.linalg.inv(self.slices.state.m)
        own[0, : steady.size] = steady.ravel()  # so that one strain serves for all scales
        self._move_scales(coefficients, factor * np.exp(-level / 2))
        return np.concatenate([scales, coefficients.ravel(), model.impact.ravel(), own[0]])

    def _move_scales(self, coefficients: Floats, factor: Floats) -> None:
        """`factor` is of the covariance at a scale of one."""
        regression = self.owner.model.regression
        errors = regression.targets - regression.regressors @ coefficients
        shocks, law, scales = (
            np.linalg.solve(factor, errors.T).T,
            self.law.copy(),
            self.scales.copy(),
        )
        for _ in range(MOST_MOVES):
            _, typical = common_volatility.moved(self.rng, shocks, law, scales)
            slicer = self.owner.steady._under(self.owner.given(scales.sum(axis=0)))
            if slices := slicer._resumed(self.slices, coefficients, factor * typical):
                self.slicer, self.slices, self.law, self.scales = slicer, slices, law, scales
                return
