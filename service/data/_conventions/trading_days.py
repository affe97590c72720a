"""Daily data as trading days: which dates are a model's periods, and which are passed over.

A day is a period if a variable is quoted on it, and no series that the model needs is closed.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from core.arrays import Flags
from service.data._algebra import formula_trees
from service.data._conventions.durations import DAY
from service.data._quality import missing_values
from service.data.calendar import Days, _weekdays
from service.data.formula_syntax import Call, Node
from service.data.table import Table
from service.errors import Invalid
from service.schema import Notice

LONG_CLOSURE, LONGEST_CLOSURE = 4, 10
"""In trading days: what warns; and beyond what it is a hole, whose days stay as missing values."""
LONGEST_AHEAD = 2
"""Past the last quote, only so few days in a row that the exogenous variables omit are holidays."""
FEWEST_WEEKDAYS = 4


@dataclass(frozen=True)
class TradingDays:
    given: Table
    """As it was uploaded."""
    table: Table
    """With a row for each period."""
    week: Flags
    """[7], from Monday: the days on which the market usually trades."""
    closed: dict[str, Flags]
    """By series, the given rows on which it is blank between two of its values."""
    quoted: Flags
    """The given rows on which a variable has a value."""

    @staticmethod
    def of(given: Table, variables: Sequence[Node], exogenous: Sequence[Node]) -> "TradingDays":
        quoted = _any_value(given, variables)
        series = {x: _has(given, x) for node in (*variables, *exogenous) for x in _needed(node)}
        closed = {
            formula_trees.text(x): missing_values.inside(np.where(has, 0.0, np.nan), given)
            for x, has in series.items()
        }
        is_open = quoted & ~np.any([~quoted, *closed.values()], axis=0)
        is_whole = np.all([is_open, *series.values()], axis=0)
        week = _week(given.dates[is_whole])
        # Where some series have ended or not begun, the rest must not bring weekends in.
        is_usual = np.is_busday(given.dates, weekmask=week.tolist())
        days = _with_holes(given.dates[is_whole | (is_open & is_usual)], week, LONGEST_CLOSURE)
        if not len(days):
            return TradingDays(given, given, week, {}, quoted)
        foreseen = [_has(given, x) for node in exogenous for x in _needed(node)]
        is_foreseen = np.any([_any_value(given, exogenous), *foreseen], axis=0)
        later = given.dates[is_foreseen & is_usual & (given.dates > days[-1])]
        days = np.union1d(days, _with_holes(np.append(days[-1], later), week, LONGEST_AHEAD))
        last = max(days[-1], given.dates[-1])
        days = np.append(days, _usual_days(days[-1] + DAY, last + DAY, week))
        return TradingDays(given, given._on(days), week, closed, quoted)

    def nearest(self, text: str, field: str, later: bool) -> str:
        """A bound of the sample, moved inwards if it falls on a day that is passed over."""
        day, days = self.table.calendar.parse(text, field), self.table.dates
        row = np.searchsorted(days, day) if later else np.searchsorted(days, day, "right") - 1
        is_near = 0 <= row < len(days) and (
            days[0] < day < days[-1] or abs(days[row] - day) <= LONG_CLOSURE * DAY
        )
        return str(days[row]) if is_near else text

    def find_warnings(self, first: int, stop: int | None) -> Iterator[Notice]:
        """Of a sample that reads these rows, or without a `stop` all that is published."""
        days = self.table.dates[first:stop]
        later = (self.given.dates > days[-1]) & (stop is None)
        if (lost := self.quoted & (self._passed_over(days) | later)).any():
            blank = [name for name, rows in self.closed.items() if (rows & lost).any()]
            detail = (
                f"{lost.sum():,} of the days with values are skipped as holidays, since "
                f"{' or '.join(blank) or 'another series'} has none: "
                f"{missing_values.places(self.given, np.flatnonzero(lost))}. A difference spans "
                "such a day, but a return or flow that the dataset gives for it is lost. To keep "
                "the days, put the blank column in interpolate()."
            )
            yield Notice(code="days_skipped", detail=detail)
        missed = _missed(days, self.week)
        if count := int((missed >= LONG_CLOSURE).sum()):
            row, more = int(missed.argmax()), f", the longest of {count} such gaps" * (count > 1)
            detail = (
                f"{missed[row]} trading days are absent between {days[row]} and {days[row + 1]}"
                f"{more}. That counts as one step, like a weekend. If the market was open, add "
                "the rows; if not, consider listing the day after under deterministic.events."
            )
            yield Notice(code="long_gap", detail=detail)

    def unseen(self, name: str, formula: Node, days: Days) -> Iterator[Notice]:
        """Where a shock or an instrument strikes between these days."""
        values = [np.nan_to_num(self.given.columns[x]) != 0 for x in formula_trees.columns(formula)]
        if len(rows := np.flatnonzero(np.any(values, axis=0) & self._passed_over(days))):
            detail = (
                f"The {name} ({formula_trees.text(formula)}) has values other than zero on days "
                "that are not trading days, and they are left out: "
                f"{missing_values.places(self.given, rows)}. To use them, date each on the next "
                "trading day."
            )
            yield Notice(code="days_skipped", detail=detail)

    def _passed_over(self, days: Days) -> Flags:
        dates = self.given.dates
        return (days[0] < dates) & (dates < days[-1]) & ~np.isin(dates, days)


def _needed(node: Node) -> Iterator[Node]:
    """The series without which a formula has no value."""
    if not isinstance(node, Call):
        yield from formula_trees.columns(node)
    elif node.name == "splice":
        yield node
    elif node.name != "interpolate":
        for argument in node.arguments:
            yield from _needed(argument)


def _has(table: Table, node: Node) -> Flags:
    """[rows]. A lag or a line inside a splice fills in from other days."""
    if isinstance(node, str) and node in table.columns:
        return ~np.isnan(table.columns[node])
    if not isinstance(node, Call) or not node.arguments or node.name in ("lag", "interpolate"):
        return np.ones(len(table), dtype=bool)
    parts = np.array([_has(table, x) for x in node.arguments])
    return np.asarray(parts.any(axis=0) if node.name == "splice" else parts.all(axis=0))


def _any_value(table: Table, formulas: Sequence[Node]) -> Flags:
    read = [_has(table, x) for formula in formulas for x in formula_trees.columns(formula)]
    return np.asarray(np.any([np.zeros(len(table), dtype=bool), *read], axis=0))


def _week(days: Days) -> Flags:
    week = _weekdays(days)
    if week.sum() < FEWEST_WEEKDAYS:
        raise Invalid(
            "unsupported_frequency",
            f"The dataset is daily, but the model's series have values together on only "
            f"{week.sum()} of the days of a week. Leave out the slower series, put it in "
            "interpolate(), or upload the data with ?frequency=weekly&aggregate=last.",
        )
    return week


def _missed(days: Days, week: Flags) -> np.ndarray:
    """[days - 1]: the usual trading days between each and the next."""
    return np.busday_count(days[:-1] + DAY, days[1:], weekmask=week.tolist())


def _usual_days(first: np.datetime64, stop: np.datetime64, week: Flags) -> Days:
    days = np.arange(first, stop, DAY)
    return days[np.is_busday(days, weekmask=week.tolist())]


def _with_holes(days: Days, week: Flags, longest: int) -> Days:
    """With the usual trading days of every gap that is longer."""
    gaps = np.flatnonzero(_missed(days, week) > longest)
    return np.sort(
        np.concatenate([days, *(_usual_days(days[k] + DAY, days[k + 1], week) for k in gaps)])
    )
