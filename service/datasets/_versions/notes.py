"""What a person should know of a new version before a model reads it."""

from collections.abc import Iterator
from datetime import datetime
from itertools import islice

import numpy as np

from core.arrays import Floats
from service.data._conventions import DAY, in_full, unit_words
from service.data._quality import FEWEST_STEPS, Slip, Versions, jump, missing_values
from service.data.table import Table

MOST_COLUMNS = 10
"""Named in each kind of note."""
UNIT_FACTOR = 8
UNIT_FACTOR_UNSETTLED = 100
"""For a short history, or an entity's, which says little of how far the series can go."""


def find_warnings(old: Table | None, new: Table, moment: datetime) -> list[str]:
    """Only of what `new` changes, so that no note comes back with every version."""
    if old and _are_comparable(old, new):
        versions = Versions.of(old, new)
    else:
        blank = dict.fromkeys(new.columns, np.full(len(new), np.nan))
        versions = Versions(new, blank, new.columns)
    notes = []
    kinds = _far(versions), _shorter(versions), _holed(versions), _future(versions, moment)
    for found in (_other_units(old, new), *kinds):
        notes += list(islice(found, MOST_COLUMNS))
        if next(found, None):
            notes.append("More columns are like that.")
    return [*notes, *_overwritten(versions)]


def _are_comparable(old: Table, new: Table) -> bool:
    if old.calendar != new.calendar or bool(old.entities) != bool(new.entities):
        return False
    return old.calendar.frequency != "weekly" or not (new.dates[0] - old.dates[0]).astype(int) % 7


def _other_units(old: Table | None, new: Table) -> Iterator[str]:
    before = old.units if old else {}
    for name in unit_words.changed(before, new.units):
        yield (
            f"The unit of {name} was {before[name]!r} and is now {new.units[name]!r}. No value was "
            "converted, so check that its whole history is in one unit."
        )
    for name in before:
        if name in new.columns and name not in new.units:
            yield f"The unit of {name} was {before[name]!r}, and this version gives none."


def _far(versions: Versions) -> Iterator[str]:
    frame = versions.frame
    for name, new in versions.new.items():
        is_settled = not frame.entities and (~np.isnan(versions.old[name])).sum() > FEWEST_STEPS
        factor = UNIT_FACTOR if is_settled else UNIT_FACTOR_UNSETTLED
        slip = next(versions.slips(factor, [name]), None)
        if slip and not _nears_zero(slip, versions.old[name]):
            yield f"{slip}. That is far outside its history, and likely a change of unit."
        elif rows := jump(versions, name):
            row, beside = rows
            yield (
                f"{name} is {in_full(new[row])} at {frame.place(row)}, against "
                f"{in_full(new[beside])} at {frame.place(beside)}: a step far outside its "
                "history. Check the value, and whether its unit has changed."
            )


def _nears_zero(slip: Slip, old: Floats) -> bool:
    """A series that ranges widely, as an interest rate does, can shrink by any factor."""
    is_wide = np.nanmax(np.abs(old)) > UNIT_FACTOR * np.nanmin(np.abs(old))
    is_small = abs(slip.value) < abs(slip.usual) and slip.factor < UNIT_FACTOR_UNSETTLED
    return bool(is_wide and is_small and slip.count == 1)


def _shorter(versions: Versions) -> Iterator[str]:
    for name, new in versions.new.items():
        if len(lost := np.flatnonzero(np.isnan(new) & ~np.isnan(versions.old[name]))):
            yield (
                f"The history of {name} got shorter: {_values(len(lost))} that the version before "
                f"had, at {missing_values.places(versions.frame, lost)}, went missing."
            )


def _holed(versions: Versions) -> Iterator[str]:
    frame = versions.frame
    if frame.calendar.frequency == "daily":  # weekends and holidays
        return
    for name, new in versions.new.items():
        holes = missing_values.inside(new, frame) & ~missing_values.inside(
            versions.old[name], frame
        )
        if len(rows := np.flatnonzero(holes)):
            yield (
                f"{name} has a hole: no value at {missing_values.places(frame, rows)}. Fill it, or "
                f"bridge a short one in a formula with interpolate({name})."
            )


def _future(versions: Versions, moment: datetime) -> Iterator[str]:
    frame = versions.frame
    grace = 7 if frame.calendar.frequency == "weekly" else 1  # a week's last day; time zones
    later = frame.dates > np.datetime64(moment.date()) + grace * DAY
    for name in versions.new if later.any() else ():
        if len(dates := frame.dates[later & versions.changed(name)]):
            yield (
                f"{name} has {_values(len(dates))} dated in the future, up to "
                f"{frame.calendar.label(dates.max())}. A model takes forecasts for data, unless "
                "its sample ends before them."
            )


def _overwritten(versions: Versions) -> Iterator[str]:
    counts = {
        name: count
        for name, old in versions.old.items()
        if (count := int((versions.changed(name) & ~np.isnan(old)).sum()))
    }
    if counts:
        named = ", ".join(f"{n:,} of {name}" for name, n in islice(counts.items(), MOST_COLUMNS))
        more = ", and more" if len(counts) > MOST_COLUMNS else ""
        yield f"Overwrote {_values(sum(counts.values()), 'stored ')}: {named}{more}."


def _values(count: int, kind: str = "") -> str:
    return f"{count:,} {kind}value{'s' * (count != 1)}"
