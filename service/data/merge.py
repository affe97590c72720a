"""Laying one table over another."""

from dataclasses import replace

import numpy as np

from core.arrays import Ints
from service import limits
from service.data.calendar import CALENDARS
from service.data.entities import Entities
from service.data.table import Table
from service.errors import Invalid


def merge(old: Table, new: Table) -> Table:
    """Every row and column of both. A value in `new` wins, and a gap in it changes nothing."""
    _require_alike(old, new)
    frame, places = joint_rows(old, new, every_period=old.calendar.frequency != "daily")
    limits.require_shape(len(frame), len(old.columns | new.columns))
    columns = {name: np.full(len(frame), np.nan) for name in old.columns | new.columns}
    for table, rows in zip((old, new), places, strict=True):
        for name, values in table.columns.items():
            present = ~np.isnan(values)
            columns[name][rows[present]] = values[present]
    return replace(
        frame, columns=columns, labels=new.labels | old.labels, units=old.units | new.units
    )


def _on_own_days(weekly: Table) -> tuple[Table, list[str]]:
    """For a daily dataset, in which a weekly column is blank between its dates."""
    has_value = ~np.isnan(list(weekly.columns.values())).all(axis=0)
    daily = replace(weekly.rows(np.flatnonzero(has_value)), calendar=CALENDARS["daily"])
    return daily, ["The values are weekly. Each stands on its own date, with blanks between."]


def joint_rows(old: Table, new: Table, every_period: bool = False) -> tuple[Table, list[Ints]]:
    """A table with the rows of both and no columns, and where each one's rows lie in it."""
    if not (old.entities and new.entities):
        dates = np.union1d(old.dates, new.dates)
        if every_period:
            dates = old.calendar.span(dates[0], dates[-1])
        places: list[Ints] = [np.searchsorted(dates, table.dates) for table in (old, new)]
        return Table(old.calendar, dates, {}, {}), places
    position = {
        name: i for i, name in enumerate(sorted({*old.entities.names, *new.entities.names}))
    }
    codes = [
        np.array([position[name] for name in given.names])[given.codes]
        for given in (old.entities, new.entities)
    ]
    stacked = Entities(old.entities.column, list(position), np.concatenate(codes))
    dates = np.concatenate([old.dates, new.dates])
    _, first, rows = np.unique(stacked.keys(dates), return_index=True, return_inverse=True)
    frame = Table(old.calendar, dates[first], {}, {}, stacked.rows(first))
    return frame, np.split(rows, [len(old)])


def spread(series: Table, panel: Table) -> tuple[Table, list[str]]:
    """Series by date, repeated on each of a panel's rows of that date."""
    _require_same_dates(panel, series)
    rows = np.minimum(np.searchsorted(series.dates, panel.dates), len(series) - 1)
    matched = series.dates[rows] == panel.dates
    if not matched.any():
        detail = "The panel has no row at any of these dates. Send its entities' rows first."
        raise Invalid("date_out_of_range", detail)
    columns = {name: np.where(matched, x[rows], np.nan) for name, x in series.columns.items()}
    notes = [f"Gave each date's values to every entity, on {matched.sum()} rows."]
    if unused := len(series) - len(np.unique(rows[matched])):
        notes.append(f"Left out {unused} dates at which the panel has no row.")
    return replace(panel, columns=columns, labels=series.labels, units=series.units), notes


def _require_alike(old: Table, new: Table) -> None:
    if old.entities and not new.entities:
        raise Invalid(
            "entity_mismatch",
            f"The dataset is a panel by {old.entities.column}, and the new data have no entities. "
            "Send series that all entities share in a PATCH with ?every_entity=true.",
        )
    if new.entities and not old.entities:
        raise Invalid(
            "entity_mismatch",
            "The dataset has no entity column. Leave out ?entity=, or replace it with a PUT.",
        )
    _require_same_dates(old, new)


def _require_same_dates(old: Table, new: Table) -> None:
    calendar = old.calendar
    if new.calendar != calendar:
        raise Invalid(
            "frequency_mismatch",
            f"The dataset is {calendar.frequency} and the new data are {new.calendar.frequency}. "
            f"Send {calendar.frequency} data, or finer data with ?aggregate=mean, sum or last.",
        )
    if calendar.frequency == "weekly" and ((new.dates - old.dates[-1]).astype(int) % 7).any():
        raise Invalid(
            "frequency_mismatch",
            f"The dataset's weeks are dated like {old.dates[-1]}, and {new.dates[0]} is another "
            "weekday. Date the new rows on the same weekday.",
        )
