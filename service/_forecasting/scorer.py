"""One variable's forecasts from an origin of a backtest, held against what came."""

from dataclasses import dataclass

import numpy as np

from core.arrays import Floats
from service._forecasting.benchmark import Benchmark
from service._forecasting.protocols import Predictive
from service._forecasting.scoring import Outcomes
from service._forecasting.vintages import Vintage
from service._levels.measure import Units


@dataclass(frozen=True)
class Scorer:
    variable: int
    units: Units
    foresight: bool
    benchmark: Benchmark | None

    def outcomes(self, then: Vintage, found: Predictive, usual: Floats) -> Outcomes:
        """By step. `usual` [n] are the variables' means in the window."""
        i, seen, steps = self.variable, then.true.record.seen, len(then.actual)
        point = found.point[:, :steps]
        rivals = np.stack(
            [point, then.walk.T, np.broadcast_to(usual[:, None], point.shape)], axis=2
        )
        every = np.concatenate([rivals, found.paths[:, :steps]], axis=2)
        paths, actual, per = every[i], then.actual[:, i], 1.0
        quoted = np.full(steps, np.nan)
        if self.benchmark:
            quoted = self.benchmark.forecast(then, self.units, self.foresight)
        if self.units != "model":
            measure, true = (x.measure(i, self.units) for x in (then.inputs.shown, then.true))
            paths, actual = np.array(measure.path(every, seen)), true.levels[seen:][:steps]
            paths[:, 1] = true.level(seen - 1)
            for step in np.flatnonzero(then.inputs.known.held[i, :steps]):
                paths[step:, 1] = paths[step, 0]
            per = true.hundredth(seen - 1) if self.units == "percent" else 1.0
        point, walk, mean = paths.T[:3]
        return Outcomes.of(actual, point, paths[:, 3:], walk, mean, quoted, per)
