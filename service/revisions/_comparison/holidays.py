"""An earlier run on trading days, told of the holidays that a later one has met."""

from dataclasses import replace
from typing import Any

import numpy as np

from service._levels.published import published_values
from service._levels.record import Record
from service.families.family import Fitted


def redated(old: Fitted[Any], new: Fitted[Any]) -> Fitted[Any]:
    """Past all that it had seen published, its steps take the later run's dates."""
    record, theirs = Record.stored(old.arrays), new.arrays["column_dates"]
    table = record.table
    if table.calendar.frequency != "daily":
        return old
    known = np.flatnonzero(~np.isnan(published_values(record, old.spec._roles)).all(axis=1))
    own = table.dates[: record.seen + known.max(initial=-1) + 1]
    if own[-1] < theirs[0]:
        return old
    days = table.calendar._continued(np.append(own, theirs[theirs > own[-1]]), len(table))
    moved = replace(record, table=table._on(days)).arrays()
    return replace(old, arrays={**old.arrays, **{key: np.asarray(x) for key, x in moved.items()}})
