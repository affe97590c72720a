"""A daily dataset as the combination reads it: quotes, stocks and futures up to an origin."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from core.arrays import Floats
from service._combination import business_days
from service._combination.futures import Futures
from service._combination.spec import CombinationSpec
from service.data._conventions import DAY, MONTH
from service.data.calendar import Days, _bounds
from service.data.formulas import Evaluation
from service.data.table import Table
from service.errors import Invalid, position

OLDEST_PRICE = 31
"""Days. From an older one there is no forecast."""
OLDEST_STOCKS = 92
"""Days since their publication. Older ones are not used."""
NORMAL_YEARS, FEWEST_YEARS = 5, 2


@dataclass(frozen=True)
class Quotes:
    days: Days
    values: Floats

    @staticmethod
    def of(name: str, formula: str, table: Table, since: np.datetime64 | None = None) -> "Quotes":
        series = Evaluation(name, formula, table)
        rows = np.flatnonzero(~np.isnan(series.values) & (table.dates >= (since or table.dates[0])))
        series.require_defined(rows)
        return Quotes(table.dates[rows], series.values[rows])

    def newest(self, days: Days) -> np.ndarray:
        """For each day, the position of the newest quote up to it; -1 if there is none."""
        return np.searchsorted(self.days, days, side="right") - 1


@dataclass(frozen=True)
class Market:
    spec: CombinationSpec
    table: Table
    """Up to the origin."""
    origin: np.datetime64
    price: Quotes
    newest: np.datetime64 | None = None
    """Where the data chose the origin: the newest day of the stocks or of the curve."""

    @staticmethod
    def of(spec: CombinationSpec, table: Table | None) -> "Market":
        table = _daily(table)
        for column in spec.curve.columns if spec.curve else []:
            position(column, list(table.columns), "column", "curve.columns")
        end = spec.sample.end
        origin = _bounds(end, "sample.end")[1] if end else _newest_day(spec, table)
        if origin < table.dates[0]:
            detail = (
                f"{origin} is before the dataset's first day, {table.dates[0]}. Choose a later one."
            )
            raise Invalid("date_out_of_range", f"sample.end: {detail}")
        found = Market.at(spec, table.rows(table.dates <= origin), origin)
        return found if end else replace(found, newest=_newest_other(spec, table))

    @staticmethod
    def at(spec: CombinationSpec, table: Table, origin: np.datetime64) -> "Market":
        since = _bounds(spec.sample.start, "sample.start")[0] if spec.sample.start else None
        price = Quotes.of("price", spec.price.formula, table, since)
        if not len(price.days) or origin - price.days[-1] > OLDEST_PRICE * DAY:
            newest = f"Its newest is of {price.days[-1]}" if len(price.days) else "It has none"
            raise Invalid(
                "missing_values",
                f"price: {spec.price.formula} has no value in the {OLDEST_PRICE} days up to "
                f"{origin}. {newest}. Add a quote, or change `sample`.",
            )
        return Market(spec, table, origin, price)

    @cached_property
    def months(self) -> Days:
        """From the first quote's to the origin's."""
        first, last = self.price.days[0].astype("M8[M]"), self.origin.astype("M8[M]")
        return np.arange(first, last + MONTH, MONTH)

    @cached_property
    def days_left(self) -> int:
        """The trading days of the origin's month that have no quote yet. At a month's last day it
        is over, whatever came."""
        begins, ends = ((self.months[-1] + k * MONTH).astype("M8[D]") for k in (0, 1))
        if self.origin + DAY == ends:
            return 0
        first = max(self.price.days[-1] + DAY, begins)
        return int(np.busday_count(first, ends, busdaycal=self.calendar))

    @cached_property
    def calendar(self) -> np.busdaycalendar:
        return business_days.learnt(self.price.days)

    @cached_property
    def stocks(self) -> Quotes | None:
        """Those that are published by the origin."""
        if not (given := self.spec.stocks):
            return None
        found = Quotes.of("stocks", given.formula, self.table)
        if (found.values <= 0).any():
            day = found.days[np.argmax(found.values <= 0)]
            detail = f"{given.formula} is not positive on {day}. Give their level, not its change."
            raise Invalid("undefined_value", f"stocks: {detail}")
        is_published = found.days + given.published_after_days * DAY <= self.origin
        return Quotes(found.days[is_published], found.values[is_published])

    def stock_gaps(self, days: Days) -> Floats:
        """On each day, the log of the newest published stock over its mean at the same date of the
        years before; NaN if that is unknown."""
        if not (self.spec.stocks and self.stocks and len(self.stocks.days)):
            return np.full(len(days), np.nan)
        published, stocks = days - self.spec.stocks.published_after_days * DAY, self.stocks
        rows = stocks.newest(published)
        dated, month = stocks.days[rows], stocks.days[rows].astype("M8[M]")
        back = 12 * MONTH * np.arange(1, NORMAL_YEARS + 1)[:, None]
        earlier = (month - back).astype("M8[D]") + (dated - month.astype("M8[D]"))
        usual = np.interp(earlier.astype(int), stocks.days.astype(int), stocks.values, left=np.nan)
        usual[earlier - stocks.days[stocks.newest(earlier)] > OLDEST_STOCKS * DAY] = np.nan
        years = np.isfinite(usual).sum(axis=0)
        is_known = (
            (rows >= 0) & (years >= FEWEST_YEARS) & (published - dated <= OLDEST_STOCKS * DAY)
        )
        return np.log(
            stocks.values[rows] * years / np.where(is_known, np.nansum(usual, axis=0), np.nan)
        )

    @cached_property
    def futures(self) -> Futures | None:
        if not (given := self.spec.curve):
            return None
        quotes = np.transpose([self.table.columns[name] for name in given.columns])
        rows = ~np.isnan(quotes[:, 0])
        return Futures(given.contract, self.table.dates[rows], quotes[rows]) if rows.any() else None


def _daily(table: Table | None) -> Table:
    if table is None:
        raise Invalid("dataset_required", "dataset: this spec needs one. Upload it and name it.")
    if table.entities:
        detail = "The dataset is a panel, and this needs one row for each day. Upload one market's."
        raise Invalid("panel_dataset", detail)
    if table.calendar.frequency != "daily":
        raise Invalid(
            "unsupported_frequency",
            f"The dataset is {table.calendar.frequency}, and a combination starts from a daily "
            "price. Upload the daily one, without `aggregate`; or use kind `svar`.",
        )
    return table


def _newest_day(spec: CombinationSpec, table: Table) -> np.datetime64:
    """Of the price, or of a curve that is a few days fresher."""
    days = Evaluation("price", spec.price.formula, table).values
    last = table.dates[np.flatnonzero(~np.isnan(days)).max(initial=0)]
    if not spec.curve:
        return last
    quoted = table.dates[~np.isnan(table.columns[spec.curve.columns[0]])]
    return quoted[quoted <= last + OLDEST_PRICE * DAY].max(initial=last)


def _newest_other(spec: CombinationSpec, table: Table) -> np.datetime64 | None:
    others = [table.columns[spec.curve.columns[0]]] if spec.curve else []
    others += [Evaluation("stocks", spec.stocks.formula, table).values] if spec.stocks else []
    if not np.isfinite(others).any():
        return None
    return table.dates[np.isfinite(others).any(axis=0)][-1]
