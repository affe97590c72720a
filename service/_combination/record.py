"""What the combination would have said at one origin in every month, and what came of it."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core._combination import Origins, deviations, forecasts, shifted, volatility
from core.arrays import Flags, Floats, Ints
from service._combination.market import Market
from service._combination.spec import MOST_STEPS
from service.data._conventions import MONTH
from service.data.calendar import Days

MEDIAN_DAYS = 20


@dataclass(frozen=True)
class ForecastRecord:
    """Each origin has as many trading days `left` in its month, since an early one sees less of
    what is coming than a late one. Arrays are by month; steps begin with the origin's own."""

    market: Market
    left: int

    @cached_property
    def _bounds(self) -> Ints:
        """[T + 1]: the position of each month's first quote."""
        months = np.append(self.market.months, self.market.months[-1] + MONTH)
        return np.searchsorted(self.market.price.days, months.astype("M8[D]"))

    @cached_property
    def _stops(self) -> Ints:
        """[T]: how many quotes each origin has seen."""
        stops = np.maximum(self._bounds[1:] - self.left, self._bounds[:-1])
        stops[-1] = self._bounds[-1]
        return stops

    @cached_property
    def days(self) -> Days:
        """[T]: the origins."""
        days = self.market.price.days[np.maximum(self._stops - 1, 0)]
        return np.append(days[:-1], self.market.origin)

    def _sums(self, starts: Ints, stops: Ints) -> Floats:
        totals = np.append(0, self.market.price.values.cumsum())
        return totals[stops] - totals[starts]

    @cached_property
    def averages(self) -> Floats:
        """[T], NaN for a month that is open or has no quote."""
        counts = np.diff(self._bounds)
        found = self._sums(self._bounds[:-1], self._bounds[1:]) / np.where(counts, counts, np.nan)
        found[-1] = np.nan if self.market.days_left else found[-1]
        return found

    @cached_property
    def last_prices(self) -> Floats:
        """[T], NaN where there is none since the month before the origin's began."""
        is_known = self._stops > np.append(0, self._bounds[:-2])
        return np.where(is_known, self.market.price.values[self._stops - 1], np.nan)

    @cached_property
    def medians(self) -> Floats:
        """[T]: of the last trading days' prices."""
        prices = np.append([np.nan] * MEDIAN_DAYS, self.market.price.values)
        windows = np.lib.stride_tricks.sliding_window_view(prices, MEDIAN_DAYS)
        return np.median(windows[self._stops], axis=1)

    @cached_property
    def starts(self) -> Floats:
        """[T]: the last price, but no spike; and the median where it has no log."""
        cap = (self.market.spec.spike_cap or np.inf) * np.where(
            self.medians > 0, self.medians, np.nan
        )
        starts = np.fmin(self.last_prices, cap) + 0 * self.last_prices
        starts = np.where(starts <= 0, self.medians, starts)
        return np.where(starts > 0, starts, np.nan)

    @cached_property
    def anchors(self) -> Floats:
        """[T]: the price foreseen for the rest of the origin's month."""
        if not (futures := self.market.futures):
            return self.starts
        front = futures.front(self.days)
        return np.where(front > 0, np.sqrt(self.starts * np.abs(front)), self.starts)

    def open_average(self, rest: Floats) -> Floats:
        """[..., T]: the month's average, if its remaining days have the price `rest` [..., T]."""
        seen, left = self._stops - self._bounds[:-1], self._bounds[1:] - self._stops
        left[-1] = self.left
        total = self._sums(self._bounds[:-1], self._stops) + np.where(left, left * rest, 0)
        return total / np.where(seen + left, seen + left, np.nan)

    @property
    def unknown_share(self) -> float:
        """Of the last month's trading days, those still to come."""
        return self.left / max(int(self._stops[-1] - self._bounds[-2]) + self.left, 1)

    @cached_property
    def origins(self) -> Origins:
        expected, gaps = _log(self.open_average(self.anchors)), self.market.stock_gaps(self.days)
        start, is_open = np.log(self.starts), self.left > 0
        expected = np.where(np.isnan(expected), start, expected)
        return Origins(_log(self.averages), expected, start, gaps, int(is_open))

    @cached_property
    def _forecasts(self) -> tuple[Floats, Flags]:
        return forecasts(self.origins, MOST_STEPS)

    @property
    def members(self) -> Floats:
        """[members, T, H], in logs."""
        return self._forecasts[0]

    @property
    def has_stocks(self) -> Flags:
        return self._forecasts[1]

    @cached_property
    def logs(self) -> Floats:
        """[T, 1 + H]: of the anchor, and then of the combination."""
        return np.column_stack([np.log(self.anchors), self.members.mean(axis=0)])

    @cached_property
    def outcomes(self) -> Floats:
        """[T, 1 + H]: the average of the month's remaining days, and then of each later month."""
        left = self._bounds[1:] - self._stops
        rest = self._sums(self._stops, self._bounds[1:]) / np.where(left, left, np.nan)
        later = [shifted(self.averages, -step) for step in range(1, MOST_STEPS + 1)]
        return np.column_stack([rest, *later])

    @cached_property
    def volatility(self) -> Floats:
        return volatility(self.market.price.values)[self._stops - 1]

    @cached_property
    def errors(self) -> Floats:
        """[T, 1 + H], in logs."""
        return _log(self.outcomes) - self.logs

    @cached_property
    def deviations(self) -> Floats:
        """[T, 1 + H], NaN where too few errors were known."""
        return deviations(self.origins, self.errors, self.volatility)


def _log(values: Floats) -> Floats:
    return np.log(np.where(values > 0, values, np.nan))
