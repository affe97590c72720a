"""The steps from a file's bytes to a table."""

import re

import numpy as np
import pyarrow as pa

from core.arrays import Ints
from service import limits
from service.data.aggregation import aggregate
from service.data.calendar import CALENDARS, Calendar, Days
from service.data.entities import Entities
from service.data.table import Table
from service.errors import Invalid, position
from service.files import numbers
from service.files._formats.sources import grid_of
from service.files._headings.reading import Reading as Reading
from service.files._numbers import events
from service.files._numbers.missing_codes import with_declared_codes
from service.files._numbers.values import values_of
from service.files._shapes import long_layout
from service.files._shapes.choice import lay_out_any
from service.files.dates import spelt
from service.files.entities import read_entities
from service.files.grid import quoted, quoted_list, snake_case, unreadable
from service.files.layout import Layout
from service.files.options import ReadOptions
from service.files.periods import distinct, periods, require_every_period, shared_period

_CLOCK = re.compile("[0-9]:[0-9]{2}")
_HOUR = re.compile("hour(_(ending|beginning|of_day))?|hr|he|stunde|heure|hora")


def read(content: bytes, options: ReadOptions, into: Calendar | None = None) -> Reading:
    """With `into`, the rows amend a dataset of that calendar, and may be few and scattered."""
    _require_consistent(options, into)
    notes: list[str] = []
    grid = grid_of(content, options, notes)
    options = with_declared_codes(grid, options, notes)
    layout = lay_out_any(grid, options, notes)
    calendar, days = periods(layout.dates, options, into, notes)
    dates, rows, entities = _rows(layout, calendar, days, notes)
    textual = [j for j in layout.labels if _is_textual(layout.cells(j))]
    long = None if entities else long_layout.long_layout(layout, textual, rows, options, notes)
    if long:
        labels, units, used = long.labels, long.units, [*long.keys, long.value]
        limits.require_shape(len(dates), len(labels))
        _require_single(layout, calendar, days, long.series * len(dates) + rows)
        values = np.full((len(labels), len(dates)), np.nan)
        values[long.series, rows] = values_of(layout, [long.value], options, notes)[0]
        names = _names(labels, notes)
        kept = _chosen(names, options)
        values = values[kept]
    else:
        if not (has_events := events.share_days(calendar, dates, rows, options)):
            _require_single(layout, calendar, days, rows)
        aside = {*textual, *long_layout.descriptive(layout, options)}
        used = columns = [j for j in layout.labels if j not in aside]
        units = long_layout.wide_units(layout, columns, notes)
        labels = [layout.labels[j] for j in columns]
        names = _names(labels, notes)
        kept = _chosen(names, options)
        limits.require_shape(len(dates), len(kept))
        written = values_of(layout, [columns[k] for k in kept], options, notes)
        if has_events:
            values = events.by_day(layout, written, rows, notes)
        else:
            values = np.full((len(kept), len(dates)), np.nan)
            values[:, rows] = written
    if left := [layout.labels[j] for j in sorted({*layout.labels} - {*used})]:
        notes.append(f"Left out the columns {quoted_list(left)}.")
    if options.gaps == "refuse" and into is None and not entities:
        require_every_period(calendar, dates, days)
    if np.isnan(values).all():
        raise unreadable("The file holds no numbers. Check that it is the one you meant.")
    final = _renamed([names[k] for k in kept], options)
    headings = {name: labels[k][:500] for name, k in zip(final, kept, strict=True)}
    given = {name: units[k] for name, k in zip(final, kept, strict=True) if units[k]}
    table = Table(calendar, dates, dict(zip(final, values, strict=True)), headings, entities, given)
    if options.share_weeks and calendar.frequency != "weekly":
        detail = f"share_weeks: the rows are {calendar.frequency}, not weekly. Leave it out."
        raise Invalid("invalid_request", detail)
    if options.aggregate:
        wanted = CALENDARS.get(options.frequency or "") or into or CALENDARS["monthly"]
        table, remarks = aggregate(
            table, wanted, options.aggregate, options.gaps == "missing", options.share_weeks
        )
        notes += remarks
    return Reading(table, notes, [snake_case(layout.labels[j]) for j in textual])


def _require_consistent(options: ReadOptions, into: Calendar | None) -> None:
    if options.every_entity and into is None:
        detail = "every_entity: this amends a panel. PUT the panel with ?entity=, then PATCH it."
        raise Invalid("invalid_request", detail)
    if options.share_weeks and options.aggregate not in ("sum", "mean"):
        raise Invalid("invalid_request", "share_weeks: send ?aggregate=sum or mean with it.")
    if options.year_named_for == "start" and not options.year_start:
        raise Invalid("invalid_request", "year_named_for: send ?year_start= with it.")
    for other in ("every_entity", "aggregate", "series_column", "value_column"):
        if options.entity and getattr(options, other):
            raise Invalid(
                "invalid_request",
                f"{other}: this does not apply to rows with entities. Leave it out, and send a "
                "row for each entity and period with a column for each variable.",
            )


def _rows(
    layout: Layout, calendar: Calendar, days: Days, notes: list[str]
) -> tuple[Days, Ints, Entities | None]:
    """The table's dates, the row in it of each of the file's, and its entities."""
    if layout.entity is None:
        dates = distinct(days)
        if calendar.frequency != "daily":
            dates = calendar.span(dates[0], dates[-1])
        return dates, np.searchsorted(dates, days), None
    given = read_entities(layout, *layout.entity, notes)
    _, first, rows = np.unique(given.keys(days), return_index=True, return_inverse=True)
    dates, entities = days[first], given.rows(first)
    if calendar.frequency != "daily" and (
        skipped := entities.slots(calendar, dates)[-1] + 1 - len(dates)
    ):
        notes.append(f"Entities skip {skipped} {calendar.noun}s, which lags take as missing.")
    return dates, rows, entities


def _is_textual(cells: pa.Array) -> bool:
    dated = all(not numbers.is_number(cell) and spelt(cell) for cell in cells[:20].to_pylist())
    return dated or numbers.is_text(cells)


def _require_single(layout: Layout, calendar: Calendar, days: Days, places: Ints) -> None:
    order = np.argsort(places, kind="stable")
    if len(same := np.flatnonzero(np.diff(places[order]) == 0)):
        first, second = order[same[0] : same[0] + 2]
        written, lines = layout.dates.days[[first, second]], layout.rows[[first, second]] + 1
        if written[0] != written[1] and not layout.entity:
            raise shared_period(calendar, written, lines, layout.rows[-1] + 1)
        _require_whole_days(layout, calendar.label(days[first]), layout.rows[[first, second]])
        whose = ""
        advice = (
            "If the rows are of several series, set ?series_column= (one column or several) and "
            "?value_column=, or keep one with ?where=column:value. If they "
            "are a panel of fields or firms, name that column with ?entity=."
        )
        if layout.entity:
            whose = f" for {quoted(layout.cells(layout.entity[0])[first])}"
            advice = "Or check ?entity= and ?date_column=, which together must tell rows apart."
        raise Invalid(
            "repeated_date",
            f"{calendar.label(days[first])} comes twice{whose}, in lines "
            f"{layout.grid._line(layout.rows[first], 0)} and "
            f"{layout.grid._line(layout.rows[second], 0)}. Keep one. {advice}",
        )


def _require_whole_days(layout: Layout, day: str, rows: Ints) -> None:
    """Of two rows with one date, which may differ in a time of day or in a column of hours."""
    for j, (one, other) in enumerate(zip(*map(layout.grid.row, rows), strict=False)):
        is_hour = _HOUR.fullmatch(snake_case(layout.labels.get(j, "")))
        if one != other and (is_hour or (_CLOCK.search(one) and _CLOCK.search(other))):
            raise Invalid(
                "repeated_date",
                f"The rows are hours or other parts of a day: {day} has {quoted(one)} in line "
                f"{rows[0] + 1} and {quoted(other)} in line {rows[1] + 1}. The finest rows that "
                "can be read or aggregated are days. Average or sum each day's rows first.",
            )


def _names(labels: list[str], notes: list[str]) -> list[str]:
    names: dict[str, None] = {}
    plain = [snake_case(label) for label in labels]
    for place, (label, name) in enumerate(zip(labels, plain, strict=True), start=1):
        if not name or name in names:
            name = f"{name or 'column'}_{place}"
            while name in plain or name in names:
                name += "_"
            notes.append(f"The column {quoted(label)} is named {name}; ?rename= changes that.")
        names[name] = None
    return list(names)


def _chosen(names: list[str], options: ReadOptions) -> list[int]:
    wanted = map(snake_case, options.columns.split(",")) if options.columns else names
    return [position(name, names, "column", "columns") for name in dict.fromkeys(wanted)]


def _renamed(names: list[str], options: ReadOptions) -> list[str]:
    final = list(names)
    for pair in options.rename.split(",") if options.rename else []:
        old, _, new = pair.rpartition(":")
        final[position(snake_case(old), names, "column", "rename")] = snake_case(new)
    if len(set(final) - {""}) < len(final):
        raise Invalid("invalid_request", "rename: give each column its own name, as in value:wti.")
    return final
