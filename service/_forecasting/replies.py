"""From simulated paths to the series of a reply, for any kind that forecasts."""

from collections import defaultdict

import numpy as np

from core.arrays import Floats
from core.structural.bands import Inference
from service.data.calendar import Calendar
from service.results.curves import Probability, Series
from service.results.forecast import Ahead, Forecast
from service.results.structure import _binned


class PathSummary:
    """Values are [H, 1 + M] on the `dates`: the point, and then paths of equal weight."""

    def __init__(self, asked: Ahead, calendar: Calendar, dates: list[str]) -> None:
        self.asked, self.dates = asked._by_date(calendar), dates
        self._kept: dict[str, dict[str, Floats]] = defaultdict(dict)

    def series(self, variable: str, values: Floats, case: str = "paths") -> Series:
        found = self.plain(variable, None, values)
        found.probabilities = [
            Probability(above=x, values=(values[:, 1:] > x + 1e-9 * abs(x)).mean(axis=1).tolist())
            for x in self.asked.above
        ] or None
        self._kept[case][variable] = values[:, 1:].T
        return found

    def plain(self, variable: str | None, shock: str | None, values: Floats) -> Series:
        """Without chances, and without a place in the `npz`."""
        even = Inference("", None, None, np.ones(values.shape[1] - 1))  # type: ignore[type-var]
        even = _binned(even, self.dates, self.asked)
        return Series.of(
            variable, shock, even.spread(values[:, 0], values[:, 1:], self.asked.level)
        )

    def attach(self, reply: Forecast) -> None:
        """The paths of the series so far, if they are asked for."""
        if self.asked.format == "npz":
            names = list(self._kept["paths"])
            reply._arrays = {"dates": np.array(self.dates), "variables": np.array(names)}
            for case, by_variable in self._kept.items():
                reply._arrays[case] = np.stack(list(by_variable.values()), axis=2)
