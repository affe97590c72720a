"""Released names that nothing here uses any longer."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from core._forecasting.conditioning import WeightedSums, conditioned
from core._forecasting.scores import BACKTEST_PATHS, off_centre
from core.arrays import Flags, Floats
from core.parallel import Effort
from core.var._recursions.future_paths import ahead
from core.var.models import ReducedForms, VarModels
from core.var.posterior import Posterior
from core.var.regression import Regression


@dataclass(frozen=True)
class Future:
    fixed: Floats
    """[H, q]"""
    volatility: Floats
    """[H], or [M, H] if each model has its own."""
    conditions: Floats
    """[H, n], NaN where a variable is free."""
    shocks: Floats
    """[H, n], NaN where a shock is not given."""
    driving: Flags
    """[n]"""
    weights: Floats | None = None
    """[H, n, H]: a condition is on this sum of its variable's steps, and not on one step."""
    settled: int = 0
    """The shocks of so many first steps do not drive."""

    @staticmethod
    def free(fixed: Floats, volatility: Floats, n: int) -> "Future":
        nothing = np.full((len(fixed), n), np.nan)
        return Future(fixed, volatility, nothing, nothing, np.ones(n, dtype=bool))

    def simulate(
        self,
        models: VarModels,
        noise: Floats,
        units: Floats,
        centre: Floats | None = None,
        targets: Sequence[Floats] | None = None,
    ) -> tuple[Floats, ...]:
        """[M, H, n]: paths, shocks, and in standard deviations the shocks' means and the rest.

        `noise` [M, H, n] is normal about `centre`, by default 0, and `units` [M, 1, n] are standard
        deviations for each unit in which shocks are given and returned. `targets`, two of
        [M, H, n], replace the conditions' values: for the shocks, and for their means.
        """
        given, size = ~np.isnan(self.shocks), self.volatility[..., None]
        means: Floats = np.nan_to_num(self.shocks) * units / size
        shocks: Floats = np.where(given, means, noise)
        means = means if centre is None else np.where(given, means, centre)
        system = ahead(models, self.fixed, np.atleast_2d(self.volatility).T)
        movable = ~given & self.driving
        movable[: self.settled] = False
        free = np.full((*self.conditions.T.shape, 1), np.nan)
        shocks, means = (
            conditioned(system, np.broadcast_to(x, noise.shape).T, free, self._sums(y), movable.T).T
            for x, y in zip((shocks, means), targets or [self.conditions] * 2, strict=True)
        )
        return system.simulated(shocks.T).T, shocks * size / units, means, shocks - means

    def _sums(self, values: Floats) -> list[WeightedSums]:
        is_given, found = ~np.isnan(self.conditions), []
        stop = np.flatnonzero(is_given.any(axis=1)).max(initial=-1) + 1
        for i in np.flatnonzero(is_given.any(axis=0)).tolist():
            steps = np.flatnonzero(is_given[:, i])
            sums = np.eye(stop) if self.weights is None else self.weights[:, i, :stop]
            found.append(
                WeightedSums(i, steps, sums[steps], np.atleast_2d(values[..., steps, i]).T)
            )
        return found


def errors(
    whole: Regression,
    believe: Callable[[Regression], tuple[Posterior, Floats]],
    origins: int,
    steps: int,
    levels: Sequence[float],
    effort: Effort,
) -> Floats:
    """[2 + levels, origins, steps, n]: the model's errors, a random walk's, and band hits.

    NaN where the outcome lies past the sample. `believe` gives a window's posterior and the
    volatility [steps] after it. A fixed regressor that is all zero in a window has no effect yet.
    """
    periods, n = whole.targets.shape
    out = np.full((2 + len(levels), origins, steps, n), np.nan)
    for o, end in enumerate(range(periods - origins, periods)):
        window = Regression(whole.data[: whole.lags + end], whole.fixed[:end], whole.lags)
        (belief, scale), actual = believe(window), whole.targets[end : end + steps]
        fixed, rng = whole.fixed[end : end + steps], effort.rng("backtest", end)
        point, drawn = _forecasts(belief, fixed, scale, rng, BACKTEST_PATHS)
        hits = [off_centre(drawn, actual) < level for level in levels]
        out[:, o, : len(actual)] = [actual - point, actual - window.data[-1], *hits]
    return out


def _forecasts(
    belief: Posterior, fixed: Floats, volatility: Floats, rng: np.random.Generator, count: int
) -> tuple[Floats, Floats]:
    """The path [H, n] at the posterior mean without shocks, and `count` drawn ones [count, H, n].

    A fixed regressor [H, q] that is all zero in the window has no effect yet.
    """
    window, shape = belief.regression, (len(fixed), len(belief.scale))
    fixed = fixed * window.fixed.any(axis=0)

    def paths(forms: ReducedForms, noise: Floats) -> Floats:
        models = VarModels(forms, np.arange(len(forms)), np.linalg.cholesky(forms.covariance))
        return ahead(models, fixed, volatility[:, None]).simulated(noise.T).T

    mean = ReducedForms(window, belief.mean[None], belief.scale[None])
    drawn = paths(belief.draw(rng, count), rng.standard_normal((count, *shape)))
    return paths(mean, np.zeros((1, *shape)))[0], drawn
