"""Futures by delivery month, from columns that hold contracts by their place in the queue."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core.arrays import Floats
from service._combination import business_days
from service._combination.spec import Contract
from service.data._conventions import DAY, MONTH
from service.data.calendar import Days

FRESH_DAYS = 7
"""An older curve is not scored, and does not help to foresee the open month."""
SPOT_LEAD = {"henry_hub": 0, "ttf": 0, "wti": 1, "brent": 2}
"""A contract is scored against the spot price of so many months before its delivery. Oil that
trades as spot is for later delivery."""


def expiries(contract: Contract, months: Days) -> Days:
    """The last trading day of the contract for each delivery month."""
    is_american = contract in ("henry_hub", "wti")
    days = business_days.exchange(business_days.NEW_YORK if is_american else business_days.LONDON)
    first, month_before = months.astype("M8[D]"), (months - MONTH).astype("M8[D]")

    def before(dates: Days, count: int) -> Days:
        return np.busday_offset(dates, -count, roll="forward", busdaycal=days)

    if contract == "wti":  # three business days before the last one up to the 25th
        return before(month_before + 25 * DAY, 4)
    if contract != "brent":
        return before(first, 3 if contract == "henry_hub" else 2)
    # The last business day of the second month before, but not the eve of the new year.
    is_february = months.astype(int) % 12 == 1
    newer = np.where(is_february, before(month_before, 2), before(month_before, 1))
    return np.where(months < np.datetime64("2016-03"), before(first - 14 * DAY, 2), newer)


@dataclass(frozen=True)
class Futures:
    contract: Contract
    days: Days
    """Those on which contract 1 has a quote."""
    quotes: Floats
    """[days, contracts]"""

    @cached_property
    def _months(self) -> Days:
        first, last = self.days[[0, -1]].astype("M8[M]")
        return np.arange(first - MONTH, last + 5 * MONTH, MONTH)

    @cached_property
    def _expiries(self) -> Days:
        return expiries(self.contract, self._months)

    def row(self, day: np.datetime64) -> int | None:
        """Of the newest quotes up to a day."""
        found = int(np.searchsorted(self.days, day, side="right")) - 1
        return found if found >= 0 else None

    def front(self, days: Days) -> Floats:
        """Contract 1 on each day, or NaN where it is not fresh."""
        rows = np.searchsorted(self.days, days, side="right") - 1
        is_fresh = (rows >= 0) & (days - self.days[rows] <= FRESH_DAYS * DAY)
        return np.where(is_fresh, self.quotes[rows, 0], np.nan)

    def by_delivery(self, row: int, months: Days) -> Floats:
        """The quotes of a row for these delivery months, NaN where it has none.

        A later month whose contract has just expired takes that one's quote on the eve of its
        expiry, times the next contract's growth since.
        """
        front = int(np.searchsorted(self._expiries, self.days[row]))
        places = (months - self._months[front]).astype(int)
        is_quoted = (places >= 0) & (places < self.quotes.shape[1])
        found = np.where(is_quoted, self.quotes[row, np.where(is_quoted, places, 0)], np.nan)
        has_expired = (places == -1) & (months > self.days[row].astype("M8[M]"))
        if has_expired.any():
            found[has_expired] = self._carried(row, self._expiries[front - 1])
        return found

    def _carried(self, row: int, expiry: np.datetime64) -> float:
        eve = self.row(expiry - DAY)
        if eve is None or self.quotes.shape[1] < 2 or expiry - self.days[eve] > FRESH_DAYS * DAY:
            return np.nan
        then, following = self.quotes[eve, :2]
        return then * self.quotes[row, 0] / following if min(then, following) > 0 else np.nan

    def as_forecast(self, day: np.datetime64, steps: int) -> Floats:
        """[steps], of the spot price in the months after a day's, flat past the last contract."""
        row = self.row(day)
        if row is None or day - self.days[row] > FRESH_DAYS * DAY:
            return np.full(steps, np.nan)
        months = day.astype("M8[M]") + (1 + SPOT_LEAD[self.contract] + np.arange(steps)) * MONTH
        found = self.by_delivery(row, months)
        return found[np.maximum.accumulate(np.arange(steps) * ~np.isnan(found))]
