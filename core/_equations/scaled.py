"""Equations whose errors share a scale that is estimated for every period.

A sweep moves the parameters given the scales, with the lags and variances integrated out. It then
draws those two, and moves the scales given the errors.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import linalg

from core._equations import sampler
from core._equations.conditional import Conditional
from core._equations.kernels import Evidence
from core._equations.system import System
from core._mcmc import LAW, chain_runner, common_volatility
from core.arrays import Floats
from core.parallel import Effort
from core.var.models import ReducedForms, VarModels

WARM_UP, STEPS = 40, 25
"""Sweeps before and after the proposal is tuned again, and a sweep's steps for each parameter."""


@dataclass(frozen=True)
class ScaledEquations:
    """A state holds the scales as `ScaledVar` does, then the parameters' places, the typical
    period's impacts, and the reduced form's coefficients with their conditional mean."""

    system: System
    steady: Conditional
    """With every scale at one. The prior stays as it is there."""
    common: bool
    fat_tails: bool

    @cached_property
    def _groups(self) -> list[tuple[list[int], Floats, Floats]]:
        """Equations that share a prior precision, with regressors [T, K] and residuals
        [T, equations, n + 1] in the basis that the steady posterior makes orthogonal."""
        steady, members = self.steady, dict[bytes, list[int]]()
        regressors = steady.regression.regressors
        targets = np.pad(steady.regression.targets, ((0, 0), (0, 1)))
        for i, spread in enumerate(steady.spreads):
            members.setdefault(spread.tobytes(), []).append(i)
        return [
            (
                group,
                regressors @ steady.spreads[group[0]],
                np.stack([targets - regressors @ steady.means[i] for i in group], axis=1),
            )
            for group in members.values()
        ]

    @cached_property
    def _rows(self) -> float:
        """Less the fixed regressors, which count as diffuse: see `ScaledVar.dof`."""
        fixed = self.steady.regression.fixed
        return float(len(fixed) - fixed.any(axis=0).sum())

    def given(self, logs: Floats) -> Conditional:
        """For log variances [T], by correcting the steady cross-products."""
        steady, excess = self.steady, np.expm1(-logs)
        means, spreads = steady.means.copy(), list(steady.spreads)
        squares = steady.evidence.roots.mT @ steady.evidence.roots
        for group, regressors, residuals in self._groups:
            weighted = regressors.T * excess
            root = _cholesky(np.eye(len(weighted)) + weighted @ regressors)
            inverse = linalg.lapack.dtrtri(root)[0]
            each, spread = residuals.swapaxes(0, 1), spreads[group[0]] @ inverse
            shifts = inverse.T @ (weighted @ each)
            squares[group] += (each.mT * excess) @ each - shifts.mT @ shifts
            means[group] += spread @ shifts
            for i in group:
                spreads[i] = spread
        squares[:, -1, -1] += 1  # that column is empty where the prior's mean is zero
        roots = np.ascontiguousarray(_cholesky(squares))
        roots[:, -1, -1] = np.sqrt(np.maximum(np.square(roots[:, -1, -1]) - 1, 0))
        evidence = Evidence(roots, steady.evidence.scales, steady.evidence.kappa, self._rows)
        return Conditional(steady.regression, evidence, means, spreads)

    def sample(self, wanted: int, budget: int, most: int, effort: Effort) -> chain_runner.Mixed:
        """Until there are `wanted` effective draws, in at most `most` states."""
        periods, size = self.steady.regression.regressors.shape
        streams = [effort.rng("scaled equations", i) for i in range(chain_runner.CHAINS)]
        room = common_volatility.MOST_NUMBERS // self._ends[-1]
        return chain_runner.run(
            list(effort.quiet().map(lambda rng: _Chain(self, rng), streams)),
            self.watched,
            wanted,
            common_volatility.most_sweeps(budget, periods, size),
            min(most, max(room, 2 * wanted)),
            effort,
            agreeing=common_volatility.law_of,
        )

    @cached_property
    def _ends(self) -> list[int]:
        (n, size, _), periods = self.steady.means.shape, len(self.steady.regression.fixed)
        sizes = [LAW + periods, len(self.system.laws), n * n, size * n, size * n]
        return list(np.cumsum(sizes))

    def watched(self, states: Floats) -> Floats:
        """The parameters, and each variable's typical variance."""
        _, places, impact, *_ = np.split(states, self._ends, axis=-1)
        variances = np.square(impact).reshape(*states.shape[:2], len(self.steady.means), -1).sum(-1)
        return sampler.watched(np.concatenate([places, np.log(variances)], axis=-1))

    def models(self, states: Floats) -> tuple[Floats, VarModels, Floats]:
        """The parameters [M, P], the models, and the mean coefficients [K, n]."""
        scales, places, *rest = np.split(states, self._ends[:-1], axis=1)
        n = len(self.steady.means)
        impact, drawn, means = (x.reshape(len(states), -1, n).copy() for x in rest)
        forms = ReducedForms(
            self.steady.regression, drawn, impact @ impact.mT, scale_laws=scales[:, :LAW].copy()
        )
        return self.values(places), VarModels(forms, np.arange(len(drawn)), impact), means.mean(0)

    def values(self, places: Floats) -> Floats:
        return self.system.values(places) if self.system.laws else places

    def for_forecasts(self, rng: np.random.Generator) -> tuple[ReducedForms, ReducedForms]:
        """The mean reduced form and drawn ones, from one short chain."""
        _, models, mean = self.models(_Chain(self, rng).advance(common_volatility.WINDOW_STATES, 1))
        covariance = models.forms.covariance.mean(axis=0, keepdims=True)
        return ReducedForms(self.steady.regression, mean[None], covariance), models.forms


class _Chain:
    def __init__(self, model: ScaledEquations, rng: np.random.Generator) -> None:
        self.model, self.rng = model, rng
        self.law = common_volatility.random_law(rng, model.common, model.fat_tails)
        self.scales = np.zeros((2, len(model.steady.regression.fixed)))
        self.walker: sampler.Chain | None = None
        for _ in range(2):
            if model.system.laws:
                evidence = model.given(self.scales.sum(axis=0)).evidence
                self.walker = sampler.Chain(sampler.Target(model.system, evidence), rng)
            self.advance(1, WARM_UP)

    def advance(self, kept: int, stride: int) -> Floats:
        states = []
        for _ in range(kept):
            for _ in range(stride):
                state = self._sweep()
            states.append(state)
        return np.array(states)

    def _sweep(self) -> Floats:
        model = self.model
        place: Floats = np.empty((1, 0))
        given = model.given(self.scales.sum(axis=0))
        if self.walker:
            self.walker.target = sampler.Target(model.system, given.evidence)
            place = self.walker.advance(1, STEPS * len(model.system.laws))
        matrices = model.system.matrices(model.values(place))[1]
        drawn = given.draw(matrices, self.rng)
        shocks = drawn.forms.residuals()[0] @ np.linalg.inv(drawn.impact[0]).T
        state, size = common_volatility.moved(self.rng, shocks, self.law, self.scales)
        parts = place, drawn.impact * size, drawn.forms.coefficients, given.mean(matrices)
        return np.concatenate([state, *(part.ravel() for part in parts)])


def _cholesky(squares: Floats) -> Floats:
    """Upper triangular."""
    try:
        return np.asarray(np.linalg.cholesky(squares).mT)
    except np.linalg.LinAlgError:
        raise common_volatility.ran_apart() from None
