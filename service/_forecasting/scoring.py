"""From each origin's forecasts to a backtest's scores."""

from dataclasses import dataclass

import numpy as np

from core._forecasting import crps, diebold_mariano, off_centre
from core.arrays import Floats
from service._forecasting.benchmark import Benchmark
from service._forecasting.protocols import Predictive
from service._forecasting.vintages import Vintage
from service._levels.measure import Units
from service.results.forecast import Rival, Score

OWN, WALK, MEAN, BENCHMARK, CRPS, OFF_CENTRE = range(6)


@dataclass(frozen=True)
class Scorer:
    variable: int
    units: Units
    foresight: bool
    benchmark: Benchmark | None

    def outcomes(self, then: Vintage, found: Predictive, usual: Floats) -> Floats:
        """[6, H]: four forecasts' errors, the CRPS, and where the outcome lies among the draws.

        `usual` [n] are the variables' means in the window.
        """
        i, seen = self.variable, then.true.record.seen
        steps, means = len(then.actual), np.broadcast_to(usual[:, None], found.point.shape)
        rivals = np.stack([found.point, then.walk.T, means], axis=2)
        every = np.concatenate([rivals, found.paths], axis=2)[:, :steps]
        paths, actual, per = every[i], then.actual[:, i], 1.0
        quoted = np.full(steps, np.nan)
        if self.benchmark:
            quoted = self.benchmark.forecast(then, self.units, self.foresight)
        if self.units != "model":
            measure, true = (x.measure(i, self.units) for x in (then.inputs.shown, then.true))
            paths, actual = np.array(measure.path(every, seen)), true.levels[seen:][:steps]
            paths[:, 1] = true.level(seen - 1)
            per = true.hundredth(seen - 1) if self.units == "percent" else 1.0
        errors = actual - np.array([*paths.T[:3], quoted])
        scaled = np.vstack([errors, crps(paths[:, 3:], actual)]) / per
        return np.vstack([scaled, off_centre(paths[:, 3:].T, actual)])

    def score(self, name: str, step: int, outcomes: Floats, levels: list[float]) -> Score:
        """`outcomes` are [6, origins]."""
        own, walk, mean = np.sqrt(np.square(outcomes[:3]).mean(axis=1))
        statistic, p_value = diebold_mariano(outcomes[OWN], outcomes[WALK], step) or (None, None)
        return Score(
            variable=name,
            step=step,
            forecasts=outcomes.shape[1],
            mean_error=outcomes[OWN].mean(),
            rmse=own,
            random_walk_rmse=walk,
            relative_rmse=own / walk if walk else None,
            coverage={f"{level:g}": (outcomes[OFF_CENTRE] < level).mean() for level in levels},
            mean_rmse=mean,
            crps=outcomes[CRPS].mean(),
            random_walk_crps=np.abs(outcomes[WALK]).mean(),
            diebold_mariano=statistic,
            diebold_mariano_p_value=p_value,
            errors=outcomes[OWN].tolist(),
            random_walk_errors=outcomes[WALK].tolist(),
            benchmark=self._rival(outcomes[OWN], outcomes[BENCHMARK], step),
        )

    def _rival(self, own: Floats, errors: Floats, step: int) -> Rival | None:
        """On the origins at which the column has a value."""
        if not (self.benchmark and (known := ~np.isnan(errors)).any()):
            return None
        mine, theirs = (np.sqrt(np.square(x[known]).mean()) for x in (own, errors))
        statistic, p_value = diebold_mariano(own[known], errors[known], step) or (None, None)
        return Rival(
            column=self.benchmark.column,
            forecasts=int(known.sum()),
            rmse=theirs,
            relative_rmse=mine / theirs if theirs else None,
            diebold_mariano=statistic,
            diebold_mariano_p_value=p_value,
            errors=errors.tolist(),
        )
