"""The posterior of a VAR with common volatility and fat tails, and its scales past the sample.

Only a period's variance times Sigma is identified, so every Sigma here is that of a typical period:
the variances have a geometric mean of one over the sample.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from core._forecasting.conditioning import Condition, LinearSystem, conditioned
from core._mcmc import chain_runner
from core._mcmc import volatility_kernels as kernels
from core._mcmc.volatility_kernels import DOF, LAST, LAW, LEVEL, PERSISTENCE, STEP_VARIANCE
from core.arrays import Floats
from core.errors import NotConverged
from core.identification.scheme import Scheme
from core.parallel import Effort
from core.var.models import ReducedForms, VarModels
from core.var.posterior import Prior
from core.var.regression import Regression
from core.var.sampling import Plan, Sample, sample

WARM_UP, STRIDE = 100, 2
CHAIN_SHARE = 1 / 3
"""Of the Monte Carlo variance that the target allows, the part left to the chains."""
MOST_NUMBERS = 12_000_000
SWEEP_ROTATIONS, SWEEP_WORK = 1_000, 1_000_000
"""A sweep is charged so many rotations, and more if rows x columns^2 is above this work."""
EDGE_SWEEPS = 10
WINDOW_STATES = 200


@dataclass(frozen=True)
class ScaledVar:
    regression: Regression
    prior: Prior
    dof: float
    """Of Sigma given the scales. Diffuse regressors must be taken out of it: otherwise the
    likelihood rewards raising every scale while Sigma shrinks, and the chain never settles."""
    common: bool
    fat_tails: bool

    @cached_property
    def _basis(self) -> tuple[Floats, Floats, Floats]:
        """The data's columns [K + n, T] and the prior's cross-products, in a basis in which the two
        are orthonormal together, so that squaring them loses no digits; and the triangle back."""
        data = np.hstack([self.regression.regressors, self.regression.targets])
        q, r = np.linalg.qr(np.vstack([data, self.prior.rows()]))
        signs = np.sign(np.diag(r))
        q, periods = q * signs, len(data)
        return q[:periods].T.copy(), q[periods:].T @ q[periods:], r * signs[:, None]

    @cached_property
    def _unmixing(self) -> Floats:
        """[K, K], from that basis to the regressors."""
        k = len(self.prior.mean)
        return np.ascontiguousarray(np.linalg.inv(self._basis[2][:k, :k]))

    def chain(self, rng: np.random.Generator) -> "_Chain":
        """Warmed up from a random law, so that chains which agree have forgotten their starts."""
        law = random_law(rng, self.common, self.fat_tails)
        found = _Chain(self, rng, law, np.zeros((2, len(self.regression.fixed))))
        found.advance(1, WARM_UP)
        return found

    def paths(self, states: Floats) -> Floats:
        """[N, T]: each period's standard deviation against the typical one's."""
        return paths(states, len(self.regression.fixed))

    def given(self, states: Floats, rng: np.random.Generator) -> tuple[ReducedForms, Floats]:
        """A fresh reduced form for each state, and its coefficients' conditional mean [N, K, n]."""
        (columns, prior, back), (k, n) = self._basis, self.prior.mean.shape
        logs = states[:, LAW : LAW + columns.shape[1]] + states[:, LEVEL, None]
        found = [kernels.regress(rng, columns, prior, float(self.dof), x, n)[:3] for x in logs]
        means, drawn, roots = map(np.array, zip(*found, strict=True))
        _require_finite(drawn)
        means, drawn = (self._unmixing @ (x @ back[k:, k:] + back[:k, k:]) for x in (means, drawn))
        roots = back[k:, k:].T @ roots * np.exp(states[:, LEVEL, None, None] / 2)
        laws = states[:, :LAW].copy()
        return ReducedForms(self.regression, drawn, roots @ roots.mT, scale_laws=laws), means

    def sample(
        self, scheme: Scheme, plan: Plan, effort: Effort
    ) -> tuple[Sample, chain_runner.Mixed]:
        """The chains run first. Each reduced form is then drawn given one of their states, picked
        at random, so the chains' variance and the weights' add up, at most."""
        (size, periods), n = self._basis[0].shape, len(self.prior.scale)
        streams = [effort.rng("scales", i) for i in range(chain_runner.CHAINS)]
        mixed = chain_runner.run(
            list(effort.quiet().map(self.chain, streams)),
            lambda states: states[..., -2 * n :],
            round((plan.draws or plan.target) / CHAIN_SHARE),
            most_sweeps(plan.budget, periods, size),
            MOST_NUMBERS // (LAW + periods + 2 * n),
            effort.between(0, 0.6),
            STRIDE,
            agreeing=law_of,
        )
        length = mixed.states.shape[1]

        def source(rng: np.random.Generator, count: int) -> ReducedForms:
            chain, step = np.divmod(rng.integers(chain_runner.CHAINS * length, size=count), length)
            states = mixed.states[chain, step]
            paths = self.paths(states).astype(np.float32)
            return replace(self.given(states, rng)[0], scale_paths=paths)

        left = max(1 / plan.target - 1 / mixed.effective_draws, 0.5 / plan.target)
        raised = replace(plan, target=int(1 / left) + 1)
        found = sample(source, scheme, raised, effort.between(0.6, 1))
        effective = 1 / (1 / found.effective_draws + 1 / mixed.effective_draws)
        return replace(found, effective_draws=effective), mixed

    def for_forecasts(self, rng: np.random.Generator) -> tuple[ReducedForms, ReducedForms]:
        """The mean reduced form and drawn ones, from one short chain."""
        forms, means = self.given(self.chain(rng).advance(WINDOW_STATES, STRIDE), rng)
        covariance = forms.covariance.mean(axis=0, keepdims=True)
        return ReducedForms(self.regression, means.mean(axis=0)[None], covariance), forms


@dataclass(frozen=True)
class _Chain:
    model: ScaledVar
    rng: np.random.Generator
    law: Floats
    scales: Floats

    def advance(self, kept: int, stride: int) -> Floats:
        (columns, prior, _), n = self.model._basis, len(self.model.prior.scale)
        states = np.empty((kept, LAW + columns.shape[1] + 2 * n))
        problem = columns, prior, float(self.model.dof), self.model._unmixing[:n]
        kernels.advance(self.rng, *problem, self.law, self.scales, stride, states)
        _require_finite(states)
        return states


def random_law(rng: np.random.Generator, common: bool, fat_tails: bool) -> Floats:
    return rng.uniform([0.5, 0.02, 4], [0.98, 0.2, 40]) * [common, common, fat_tails]


def law_of(states: Floats) -> Floats:
    return states[..., :LAST]


def paths(states: Floats, periods: int) -> Floats:
    """[N, T]: each period's standard deviation against the typical one's."""
    return np.exp(states[:, LAW : LAW + periods] / 2)


def most_sweeps(budget: int, periods: int, columns: int) -> int:
    """Of each chain, for a budget in rotations."""
    cost = SWEEP_ROTATIONS * max(periods * columns**2 / SWEEP_WORK, 1) * chain_runner.CHAINS
    return int(budget / cost)


def moved(
    rng: np.random.Generator, shocks: Floats, law: Floats, scales: Floats
) -> tuple[Floats, float]:
    """Moves `law` and `scales` [2, T] as a sweep does, given another sampler's `shocks` [T, n].

    Gives the start of a state [LAW + T], and the typical period's standard deviation.
    """
    squares, n, (h, tails) = np.square(shocks).sum(axis=1), shocks.shape[1], scales
    _require_finite(squares)
    kernels.move(rng, squares[None], n, law[None], h[None], tails[None], False)
    state = as_state(law, scales)
    return state, float(np.exp(state[LEVEL] / 2))


def as_state(law: Floats, scales: Floats) -> Floats:
    """[LAW + T]"""
    logs = scales[0] + scales[1]
    return np.concatenate([law, [scales[0, -1], logs.mean()], logs - logs.mean()])


def _require_finite(values: Floats) -> None:
    if not np.isfinite(values).all():
        raise ran_apart()


def ran_apart() -> NotConverged:
    """Rows that are fitted exactly can make the posterior improper: their scales fall to zero."""
    return NotConverged(
        "The periods' volatilities ran too far apart to compute. That happens when a series "
        "stands still or is interpolated in many rows, as a policy rate can, or spans many "
        "orders of magnitude. Leave out that series or those rows, take logs, or remove "
        "inference.volatility."
    )


def ahead(
    models: VarModels,
    steps: int,
    rng: np.random.Generator,
    system: LinearSystem,
    pinned: Floats,
    others: Sequence[Condition] = (),
) -> Floats:
    """[M, steps]: a draw of each model's scales past its sample, as standard deviations.

    They are drawn given the values that are `pinned` [n, E, 1] on the `system`'s paths and the
    `others`, by turns with the shocks that those leave open.
    """
    laws, (n, known, _) = _laws(models), pinned.shape
    if not known:
        return simulated(laws, steps, rng)
    level, (h, tails) = laws[:, LEVEL, None], _unconditional(laws, known, rng)
    squares = np.zeros(h.shape)
    for _ in range(EDGE_SWEEPS):
        sizes = np.exp((h + tails - level)[:, 1:] / 2).T
        noise = rng.standard_normal((n, known, len(models)))
        shocks = sizes * conditioned(system.scaled(sizes), noise, pinned, others)
        squares[:, 1:] = np.square(shocks).sum(axis=0).T * np.exp(level)
        kernels.move(rng, squares, n, laws, h, tails, True)
    laws[:, LAST] = h[:, -1]
    return np.hstack([np.exp((h + tails - level)[:, 1:] / 2), simulated(laws, steps - known, rng)])


def _laws(models: VarModels) -> Floats:
    assert models.forms.scale_laws is not None
    return models.forms.scale_laws[models.form]


def simulated(laws: Floats, steps: int, rng: np.random.Generator) -> Floats:
    """[M, steps]: standard deviations that follow `laws` [M, LAW]."""
    h, tails = _unconditional(laws, steps, rng)
    return np.exp((h + tails - laws[:, LEVEL, None])[:, 1:] / 2)


def _unconditional(laws: Floats, steps: int, rng: np.random.Generator) -> tuple[Floats, Floats]:
    """h and log lambda [M, 1 + steps], from the sample's last period on."""
    h, tails = np.zeros((2, len(laws), 1 + steps))
    h[:, 0], sd, half = laws[:, LAST], np.sqrt(laws[:, STEP_VARIANCE]), laws[:, DOF] / 2
    for t in range(1, 1 + steps):
        h[:, t] = laws[:, PERSISTENCE] * h[:, t - 1] + sd * rng.standard_normal(len(laws))
        if half.any():
            tails[:, t] = np.log(half / rng.standard_gamma(half))
    return h, tails
