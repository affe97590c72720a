"""Sampling a sign-restricted posterior by Markov chains, where few rotations are admissible.

The target is that of accept-reject: the reduced form's posterior times a uniform rotation, cut to
the admissible set. The reduced form moves by elliptical slices, after Arias, Rubio-Ramírez, Rudolf
and Shin; the rotation by slices along great circles.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from core._mcmc import chain_runner
from core._mcmc import slice_kernels as kernels
from core.arrays import Floats
from core.errors import NoAdmissibleModel
from core.identification.restrictions import LONG_RUN
from core.identification.rotations import BlockRotations
from core.identification.scheme import Scheme
from core.parallel import Effort
from core.var.models import ReducedForms, VarModels
from core.var.posterior import Posterior
from core.var.sampling import CHUNK, ROOT_DRAWS, Plan, Sample, _explosive_share

STARTS, START_SWEEPS = 12, 300
"""A chain looks for an admissible model from so many random ones, each for so many sweeps."""
PILOT_FORMS, PILOT_WORK, PILOT_FINDS = 100, 40_000_000, 10
STATES_PER_DRAW = 3
"""How many states are stored for each effective draw wanted."""
FEWEST_STATES = 1200
"""With fewer, the largest of many R-hats stays above its bound by chance, however long one runs."""


def obstacle(scheme: Scheme) -> str | None:
    """What keeps the chains from this scheme, if anything."""
    if not isinstance(scheme, BlockRotations):
        return "narrative restrictions and zeros outside a block pattern need weights"
    if scheme.factor:
        return "an instrumented shock is drawn apart"
    if scheme.point_identified:
        return "the model has no choice of rotation"
    terms = (term for r in scheme.restrictions for term in (*r.terms, *r.per))
    is_lasting = any(term.horizon == LONG_RUN for term in terms)
    return "long-run restrictions need accept-reject" if is_lasting else None


def is_tight(posterior: Posterior, scheme: Scheme, effort: Effort) -> bool:
    """Whether a pilot search finds too few admissible rotations. It is shorter in larger models,
    where each rotation costs more, and is a count so that a seed fixes the choice."""
    rng = effort.rng("tightness")
    forms = posterior.draw(rng, PILOT_FORMS)
    most = int(np.clip(PILOT_WORK // (PILOT_FORMS * len(posterior.scale) ** 3), 4, 1024))
    tries = sorted({min(16, most), most})
    return all(scheme.identify(forms, rng, x, 1).admissible < PILOT_FINDS for x in tries)


def is_within_reach(posterior: Posterior, scheme: Scheme, plan: Plan, effort: Effort) -> bool:
    """Whether accept-reject finds a rotation with a hundredth of the budget, or less if large."""
    rng, work = effort.rng("reach"), 25 * PILOT_WORK // len(posterior.scale) ** 3
    tries = max(min(plan.budget // 100, work) // PILOT_FORMS, 1)
    return scheme.identify(posterior.draw(rng, PILOT_FORMS), rng, tries, 1).admissible > 0


@dataclass(frozen=True)
class _Chain:
    rng: np.random.Generator
    problem: kernels.Problem
    state: kernels.State
    scratch: kernels.Scratch

    def advance(self, kept: int, stride: int) -> Floats:
        return self._run(kept, stride)[0]

    def finds_start(self) -> bool:
        return any(self._run(1, 10)[1] == 0 for _ in range(START_SWEEPS // 10))

    def _run(self, kept: int, stride: int) -> tuple[Floats, float]:
        n, rows = len(self.state.m), len(self.problem.spans) + len(self.state.z)
        out = np.empty((kept, (n + rows) * n))
        return out, kernels.advance(self.rng, self.problem, self.state, self.scratch, stride, out)


@dataclass(frozen=True)
class Slicer:
    posterior: Posterior
    scheme: BlockRotations
    like: kernels.Problem | None = None
    """That of the same scheme under another posterior, which is quicker to adapt than to build."""

    def sample(self, plan: Plan, effort: Effort) -> tuple[Sample, chain_runner.Mixed]:
        chains = list(effort.quiet().map(self._started(effort), range(chain_runner.CHAINS)))
        if not (started := [chain for chain in chains if chain]):
            raise self._no_start(effort)
        target, sweeps = (
            plan.draws or plan.target,
            plan.budget // (chain_runner.CHAINS * self._cost),
        )
        room = min(max(STATES_PER_DRAW * target, FEWEST_STATES), plan.most_draws)
        if plan.draws:  # thinning and burn-in must leave so many
            room, sweeps = max(room, STATES_PER_DRAW * plan.draws), max(sweeps, plan.draws)
        mixed = chain_runner.run(started, self._watched, target, sweeps, room, effort)
        if plan.draws:
            mixed = mixed.thinned(plan.draws, self._watched)
        models = self._models(mixed.pooled[: plan.draws], effort.rng("rest"))
        return self._as_sample(models, mixed, effort), mixed

    def _no_start(self, effort: Effort) -> NoAdmissibleModel:
        rng = effort.rng("failure")
        why = self.scheme.explain_failure(self.posterior.draw(rng, CHUNK), rng)
        return NoAdmissibleModel(
            f"{why} None of {chain_runner.CHAINS * STARTS} searches reached a model that satisfies "
            "the restrictions."
        )

    @staticmethod
    def _as_sample(models: VarModels, mixed: chain_runner.Mixed, effort: Effort) -> Sample:
        count, weights = len(models), np.ones(len(models))
        explosive = _explosive_share(models.forms, weights[:ROOT_DRAWS], effort.quiet())
        return Sample(models, weights, count, 1, count, mixed.effective_draws, explosive)

    def _under(self, posterior: Posterior) -> "Slicer":
        return Slicer(posterior, self.scheme, self._problem)

    def _resumed(self, chain: _Chain, coefficients: Floats, factor: Floats) -> _Chain | None:
        """Another posterior's chain, moved to this one at a reduced form, if that is admissible."""
        problem = self._problem
        pushes = np.linalg.solve(factor, (coefficients[: len(problem.mean)] - problem.mean).T).T
        state = chain.state._replace(
            m=np.tril(np.linalg.solve(factor, problem.factor)),
            z=np.linalg.solve(problem.root, pushes).copy(),
        )
        scratch = chain.scratch._replace(pushes=np.array([pushes] * 3))
        found = _Chain(chain.rng, problem, state, scratch)
        return found if found._run(1, 0)[1] == 0 else None

    def strain(self, mixed: chain_runner.Mixed) -> float:
        """How far the restrictions move the reduced form's mean, in posterior standard deviations.

        A chain reaches tails that accept-reject never would, and has no acceptance rate to show it.
        """
        (factor, _, z), n = self._parts(mixed.pooled), len(self.posterior.scale)
        bartlett = np.linalg.solve(factor, self._problem.factor).mean(axis=0)
        usual = np.sqrt(self._problem.dof - np.arange(n)[::-1] - 0.5)
        below, lengths = bartlett[np.tril_indices(n, -1)], np.diag(bartlett) - usual
        shifts = np.concatenate([below, np.sqrt(2) * lengths, z.mean(axis=0).ravel()])
        return float(np.sqrt(max(shifts @ shifts - len(shifts) / mixed.effective_draws, 0)))

    @property
    def _cost(self) -> int:
        """Of a sweep, in rotations: its moves on Q, and the products that give later responses."""
        problem, lags = self._problem, self.posterior.regression.lags
        products = np.minimum(np.arange(problem.terms[:, 4].max() + 1), lags).sum()
        return 2 * problem.passes * len(problem.spans) + int(products)

    def _started(self, effort: Effort) -> Callable[[int], _Chain | None]:
        self._problem  # noqa: B018  (so that the threads do not each build it)
        return lambda number: self._start(effort.rng("chain", number))

    def _start(self, rng: np.random.Generator) -> _Chain | None:
        chains = (self._chain(rng) for _ in range(STARTS))
        return next((chain for chain in chains if chain.finds_start()), None)

    def _chain(self, rng: np.random.Generator) -> _Chain:
        """At a draw from the law without restrictions."""
        problem, n = self._problem, len(self.posterior.scale)
        bartlett = np.tril(rng.standard_normal((n, n)), -1)
        bartlett[range(n), range(n)] = np.sqrt(rng.chisquare(problem.dof - np.arange(n)[::-1]))
        z, count = rng.standard_normal(problem.mean.shape), len(problem.owner)
        turn = self._completed(np.empty((1, 0, n)), rng, is_random=True)[0].T.copy()
        scratch = kernels.Scratch(
            responses=np.zeros((problem.terms[:, 4].max() + 1, n, n)),
            slopes=np.zeros_like(z),
            pushes=np.array([problem.root @ z] * 3),
            fresh=np.zeros_like(z),
            triangles=np.zeros((3, n, n)),
            squares=np.zeros((5, n, n)),
            vectors=np.zeros((5, n)),
            curves=np.zeros((count, 6)),
            stands_for=np.zeros(count, dtype=np.int64),
        )
        return _Chain(
            rng, problem, kernels.State(bartlett, z, turn, np.zeros((2, count, n))), scratch
        )

    @cached_property
    def _root(self) -> Floats:
        """[K, K], lower triangular, so that the first lags can be drawn before the rest."""
        return np.linalg.qr(self.posterior.root.T).R.T

    @cached_property
    def _problem(self) -> kernels.Problem:
        if self.like:
            return self.like._replace(**self._law(len(self.like.mean)))
        tests, posterior, n = self.scheme._inequalities, self.posterior, len(self.posterior.scale)
        limits, counts = tests.limits, np.diff(tests.limits.first)
        terms = [
            (side, r, term.variable, term.horizons[0], term.horizon, term.weight)
            for r, restriction in enumerate(tests.sorted)
            for side, parts in enumerate((restriction.terms, restriction.per))
            for term in parts
        ]
        spans = [
            (shock, start, stop, start + np.count_nonzero(counts[start:stop]))
            for start, stop in pairwise(limits.edges.tolist())
            for shock in range(start, stop)
            if counts[shock]
        ]
        reach = n * min(max(term[4] for term in terms), posterior.regression.lags)
        usual = ReducedForms(
            posterior.regression, posterior.mean[None], posterior.scale[None] / posterior.dof
        )
        sizes = np.linalg.norm(
            tests.rows(usual, self.scheme.blocks.cholesky(usual.covariance))[0], axis=2
        )
        bounds = np.nan_to_num(np.abs([limits.lower, limits.upper]), posinf=0).max(axis=0)
        return kernels.Problem(
            limits=limits,
            owner=np.repeat(np.arange(n), counts),
            scale=(sizes[0] + bounds * sizes[1]).clip(1e-300),
            spans=np.array(spans, dtype=np.int64),
            terms=np.array([term[:5] for term in terms], dtype=np.int64),
            weights=np.array([term[5] for term in terms], dtype=float),
            passes=max(4, n // 2),
            **self._law(reach),
        )

    def _law(self, reach: int) -> dict[str, Any]:
        """The fields of a problem that come from the posterior."""
        factor = self.scheme.blocks.cholesky(self.posterior.scale[None])[0]
        return {
            "factor": np.ascontiguousarray(factor),
            "mean": self.posterior.mean[:reach].copy(),
            "root": self._root[:reach, :reach].copy(),
            "dof": float(self.posterior.dof),
        }

    def _parts(self, states: Floats) -> list[Floats]:
        """[..., rows, n] each: the covariance's factor, Q's restricted columns, and Z."""
        n = len(self.posterior.scale)
        return np.split(
            states.reshape(*states.shape[:-1], -1, n), [n, n + len(self._problem.spans)], -2
        )

    def _watched(self, states: Floats) -> Floats:
        """The restricted shocks' impacts, the variances, and the normals behind the lags."""
        factor, columns, z = self._parts(states)
        found = factor @ columns.mT, np.square(factor).sum(axis=-1), z
        return np.concatenate([x.reshape(*states.shape[:-1], -1) for x in found], axis=-1)

    def _models(self, states: Floats, rng: np.random.Generator) -> VarModels:
        """What no restriction reaches is drawn afresh, given the rest."""
        (factor, columns, z), posterior = self._parts(states), self.posterior
        normals = rng.standard_normal((len(states), *posterior.mean.shape))
        normals[:, : z.shape[1]] = z
        coefficients = posterior.mean + self._root @ normals @ factor.mT
        forms = ReducedForms(posterior.regression, coefficients, factor @ factor.mT)
        impact = (factor @ self._completed(columns, rng)).take(
            np.argsort(self.scheme._inequalities.order), axis=2
        )
        return VarModels(forms, np.arange(len(states)), impact + 0.0)

    def _completed(
        self, columns: Floats, rng: np.random.Generator, is_random: bool = False
    ) -> Floats:
        """[M, n, n]: block-diagonal rotations with the restricted `columns` [M, k, n]."""
        turns = rng.standard_normal((len(columns), *self.posterior.scale.shape))
        if not is_random:
            turns[:, :, self._problem.spans[:, 0]] = columns.mT
        found = np.zeros_like(turns)
        for start, stop in pairwise(self.scheme.blocks.edges.tolist()):
            q, r = np.linalg.qr(turns[:, start:stop, start:stop])
            found[:, start:stop, start:stop] = q * np.sign(r.diagonal(0, 1, 2))[:, None]
        return found
