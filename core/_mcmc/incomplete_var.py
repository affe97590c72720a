"""The posterior of a VAR with missing values: those and the parameters, drawn by turns."""

from dataclasses import dataclass, replace

import numpy as np

from core._mcmc import chain_runner
from core._mcmc.missing_cells import CellSampler
from core.arrays import Floats
from core.errors import NotConverged
from core.identification.scheme import Scheme
from core.parallel import Effort
from core.var.models import Filled, ReducedForms
from core.var.posterior import Prior, posterior
from core.var.regression import Regression
from core.var.sampling import Plan, Sample, sample

WARM_UP = 100
MOST_NUMBERS = 16_000_000
SWEEP_ROTATIONS, SWEEP_WORK = 10_000, 2_000_000
"""A sweep is charged so many rotations, and more if its arithmetic is above this work."""
WATCHED_CELLS = 20
WINDOW_WARM_UP, WINDOW_STATES = 50, 100


@dataclass(frozen=True)
class IncompleteVar:
    """A state is the coefficients, the covariance and the missing cells, in one row."""

    regression: Regression
    """On any completion of the data."""
    prior: Prior
    cells: CellSampler

    def chain(self, rng: np.random.Generator, warm_up: int = WARM_UP) -> "_Chain":
        """From a random completion, so that chains which agree have forgotten their starts."""
        found = _Chain(self, rng, self.cells.gaps.rough(rng))
        found.advance(1, warm_up)
        return found

    def forms(self, states: Floats) -> ReducedForms:
        coefficients, covariance, values = map(np.ascontiguousarray, self._parts(states))
        filled = Filled(self.cells.gaps.cells, values)
        return ReducedForms(self.regression, coefficients, covariance, filled=filled)

    def _parts(self, states: Floats) -> tuple[Floats, Floats, Floats]:
        (k, n), lead = self.prior.mean.shape, states.shape[:-1]
        coefficients, covariance, values = np.split(states, [k * n, (k + n) * n], axis=-1)
        return coefficients.reshape(*lead, k, n), covariance.reshape(*lead, n, n), values

    def _watched(self, states: Floats) -> Floats:
        """First lags, covariances, and cells spread over the sample."""
        coefficients, covariance, values = self._parts(states)
        n, lead = covariance.shape[-1], states.shape[:-1]
        square = np.concatenate([coefficients[..., :n, :], covariance], axis=-1)
        some = values[..., :: 1 + values.shape[-1] // WATCHED_CELLS]
        return np.concatenate([square.reshape(*lead, -1), some], axis=-1)

    def sample(
        self, scheme: Scheme, plan: Plan, effort: Effort
    ) -> tuple[Sample, chain_runner.Mixed]:
        """The chains run first, and reduced forms are then picked from their states at random."""
        (k, n), (sums, count) = self.prior.mean.shape, self.cells.gaps.weights.shape
        work = len(self.regression.fixed) * (k + n) ** 2 + count * (sums**2 + k**2) / 10
        cost = SWEEP_ROTATIONS * max(work / SWEEP_WORK, 1) * chain_runner.CHAINS
        mixed = chain_runner.run(
            [self.chain(effort.rng("missing", i)) for i in range(chain_runner.CHAINS)],
            self._watched,
            plan.draws or 2 * plan.target,
            int(plan.budget / cost),
            MOST_NUMBERS // ((k + n) * n + count),
            effort.between(0, 0.8),
        )
        states = mixed.pooled

        def source(rng: np.random.Generator, count: int) -> ReducedForms:
            return self.forms(states[rng.integers(len(states), size=count)])

        left = max(1 / plan.target - 1 / mixed.effective_draws, 0.5 / plan.target)
        most = min(plan.most_draws, MOST_NUMBERS // max(count, 1))
        raised = replace(plan, target=int(1 / left) + 1, most_draws=most)
        found = sample(source, scheme, raised, effort.between(0.8, 1))
        effective = 1 / (1 / found.effective_draws + 1 / mixed.effective_draws)
        return replace(found, effective_draws=effective), mixed

    def for_forecasts(self, rng: np.random.Generator) -> tuple[ReducedForms, ReducedForms]:
        """The mean reduced form and drawn ones, from one short chain."""
        states = self.chain(rng, WINDOW_WARM_UP).advance(WINDOW_STATES, 1)
        return self.forms(states.mean(axis=0, keepdims=True)), self.forms(states)


@dataclass
class _Chain:
    model: IncompleteVar
    rng: np.random.Generator
    data: Floats

    def advance(self, kept: int, stride: int) -> Floats:
        states = []
        try:
            for sweep in range(1, kept * stride + 1):
                state = self._swept()
                states += [state] * (sweep % stride == 0)
        except (np.linalg.LinAlgError, ValueError):
            raise NotConverged(
                "The missing values ran away, as the published ones say too little about them. "
                "Use a minnesota prior or fewer lags, or move sample.start later."
            ) from None
        return np.array(states)

    def _swept(self) -> Floats:
        cells, regression = self.model.cells, replace(self.model.regression, data=self.data)
        form = posterior(regression, self.model.prior).draw(self.rng, 1)
        noise = self.rng.standard_normal(len(cells.gaps.cells))
        values = cells.draw(form.coefficients[0], form.covariance[0], noise)
        self.data = cells.gaps.completed(np.asarray_chkfinite(values))
        return np.concatenate([form.coefficients.ravel(), form.covariance.ravel(), values])
