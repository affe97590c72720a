"""From what a source sent to one column on the dataset's calendar."""

from dataclasses import replace
from datetime import date

import numpy as np

from service.data._conventions import DAY, unit_words
from service.data._quality import age_in_days
from service.data.calendar import CALENDARS, Calendar
from service.data.merge import merge
from service.data.table import Table
from service.errors import BadGateway, Invalid
from service.feeds.source import Fetched, Source

_MONDAY = np.datetime64("1970-01-05")
_LONGEST = 500
"""Characters of a label, as in an upload, or of a note."""


def tabulate(source: Source, fetched: Fetched) -> tuple[Table, list[str]]:
    if (calendar := CALENDARS.get(fetched.frequency)) is None:
        raise source.fault(f"its frequency, {fetched.frequency}, is not supported")
    days = np.array([_day(source, calendar, day) for day, _ in fetched.rows], dtype="M8[D]")
    values = np.array([source.number(value, day) for day, value in fetched.rows])
    notes = [source.redacted(fetched.note)[:_LONGEST]]
    marks = [value for (_, value), x in zip(fetched.rows, values, strict=True) if np.isnan(x)]
    if marks := [repr(mark) for mark in marks if mark not in (None, "", ".")]:
        notes.append(f"Took {len(marks)} values as missing: {', '.join(sorted(set(marks)))}.")
    if calendar.frequency == "weekly" and len(days):
        weekday = (days - _MONDAY).astype(int) % 7
        if (moved := (np.bincount(weekday).argmax() - weekday + 3) % 7 - 3).any():
            notes.append(f"Moved {np.count_nonzero(moved)} dates to the usual day of their week.")
            days = days + moved * DAY
    distinct, first, counts = np.unique(days, return_index=True, return_counts=True)
    if (counts > 1).any():
        repeated = calendar.label(distinct[counts.argmax()])
        raise source.fault(f"{repeated} came more than once; narrow the request to one series")
    label = source.redacted(fetched.label)[:_LONGEST]
    unit = unit_words.written(source.redacted(fetched.unit))
    units = {"value": unit} if unit else {}
    return Table(calendar, distinct, {"value": values[first]}, {"value": label}, units=units), notes


def _day(source: Source, calendar: Calendar, text: str) -> np.datetime64:
    try:
        return calendar.parse(text, "date")
    except Invalid:
        raise source.fault(f"{text!r} is not a date of a {calendar.frequency} series") from None


def trimmed(source: Source, table: Table, name: str, start: date | None) -> Table:
    """The table's only column under `name`, from its first value since `start` to its last."""
    ((given, values),) = table.columns.items()
    kept = (table.dates >= np.datetime64(start or "0001", "D")) & ~np.isnan(values)
    if not kept.any():
        raise source.fault("the series has no values in the span asked for")
    labels, units = {name: table.labels[given]}, {name: table.units[given]} if table.units else {}
    table = replace(table, columns={name: values}, labels=labels, units=units).rows(kept)
    return merge(table, table)  # gives every period a row


def require_fresh(table: Table, most_days: int, today: date) -> None:
    """A month, quarter or year ages from its last day."""
    calendar, newest = table.calendar, table.dates[-1]
    if (age := age_in_days(calendar, newest, today)) > most_days:
        raise BadGateway(
            "feed_stale",
            f"Its newest value is for {calendar.label(newest)}, {age} days ago, and max_age_days "
            f"is {most_days}. See whether the series has moved or ended, or raise the bound.",
        )


def on_weekday_of(model: Table, table: Table) -> tuple[Table, list[str]]:
    """Weekly rows, dated as `model` dates the same Monday-to-Sunday week."""
    if not model.calendar.frequency == table.calendar.frequency == "weekly":
        return table, []
    wanted, own = (t.dates[0].item() for t in (model, table))
    if not (shift := wanted.weekday() - own.weekday()):
        return table, []
    note = f"Each {own:%A}'s value is dated by the {wanted:%A} of the same week."
    return replace(table, dates=table.dates + shift * DAY), [note]
