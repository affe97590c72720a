"""From simulated paths to the series of a reply, for any kind that forecasts."""

from collections import defaultdict

import numpy as np

from core.arrays import Floats
from core.structural.bands import Inference
from service._forecasting.strips import steps_of
from service.data.calendar import Calendar
from service.results._replies import Average, Strip
from service.results.curves import Probability, Series
from service.results.forecast import Ahead, Forecast
from service.results.structure import _binned


class PathSummary:
    """Values are [H, 1 + M] on the `dates`: the point, and then paths of equal weight."""

    def __init__(self, asked: Ahead, calendar: Calendar, dates: list[str]) -> None:
        self.asked, self.dates = asked._by_date(calendar), dates
        self._strips = [steps_of(text, calendar, dates) for text in asked.strip]
        self._kept: dict[str, dict[str, tuple[Series, Floats]]] = defaultdict(dict)

    def series(self, variable: str, values: Floats, case: str = "paths") -> Series:
        found = self.plain(variable, None, values)
        found.probabilities = self._chances(values)
        self._kept[case][variable] = found, values
        return found

    def plain(self, variable: str | None, shock: str | None, values: Floats) -> Series:
        """Without chances, and without a place in the strips or the `npz`."""
        even = _binned(_even(values), self.dates, self.asked)
        spread = even.spread(values[:, 0], values[:, 1:], self.asked.level)
        return Series.of(variable, shock, spread)

    def attach(self, reply: Forecast) -> None:
        """The strips and the paths of the series so far, if they are asked for."""
        names = list(self._kept["paths"])
        reply.strips = [self._strip(x, steps) for x in names for steps in self._strips] or None
        if self.asked.format == "npz":
            reply._arrays = {"dates": np.array(self.dates), "variables": np.array(names)}
            for case, kept in self._kept.items():
                reply._arrays[case] = np.stack([x[:, 1:].T for _, x in kept.values()], axis=2)

    def _chances(self, values: Floats) -> list[Probability] | None:
        return [
            Probability(above=x, values=(values[:, 1:] > x + 1e-9 * abs(x)).mean(axis=1).tolist())
            for x in self.asked.above
        ] or None

    def _strip(self, variable: str, steps: slice) -> Strip:
        found = {case: self._average(*kept[variable], steps) for case, kept in self._kept.items()}
        return Strip(
            variable=variable,
            start=self.dates[steps][0],
            end=self.dates[steps][-1],
            base=found.get("base"),
            difference=found.get("difference"),
            **dict(found["paths"]),
        )

    def _average(self, series: Series, values: Floats, steps: slice) -> Average:
        means = values[steps].mean(axis=0, keepdims=True)
        spread = _even(means).spread(means[:, 0], means[:, 1:], self.asked.level)
        found = Series.of(series.variable, None, spread)
        found.probabilities, found.unit = self._chances(means), series.unit
        return Average.of(found)


def _even(values: Floats) -> Inference:
    return Inference("", None, None, np.ones(values.shape[1] - 1))
