"""Reading a file in the light of the dataset that it is sent to."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

import numpy as np

from service import files
from service.data.calendar import CALENDARS, Calendar
from service.data.table import Table
from service.datasets.records import Dataset
from service.errors import Invalid
from service.files._dates import ambiguity

_NEXT_TRADING_DAY = 5
"""The most days after the last."""


def read(
    content: bytes,
    options: files.ReadOptions,
    current: Callable[[], Dataset | None],
    into: Calendar | None = None,
) -> files.Reading:
    """Ambiguous dates stay refused, unless one reading alone meets the stored ones, or has their
    very span."""
    try:
        return files.read(content, options, into)
    except ambiguity.AmbiguousDates as error:
        if not (dataset := current()):
            raise
        found = {}
        for settings in error.readings:
            query = "&".join(f"{name}={value}" for name, value in settings.items())
            with suppress(Invalid):
                found[query] = files.read(content, options.model_copy(update=settings), into)
        fitting = [query for query, x in found.items() if _meets(x.table, dataset)]
        if len(fitting) > 1:
            fitting = [query for query in fitting if _ends(found[query].table) == _span(dataset)]
        if len(fitting) != 1:
            raise
        reading = found[fitting[0]]
        note = f"The dates have several readings. The dataset's own fit that of ?{fitting[0]}."
        return replace(reading, notes=[*reading.notes, note])


def _ends(table: Table) -> tuple[np.datetime64, np.datetime64]:
    return table.dates.min(), table.dates.max()


def _span(dataset: Dataset) -> tuple[np.datetime64, np.datetime64]:
    calendar = CALENDARS[dataset.frequency]
    return calendar.parse(dataset.start, "start"), calendar.parse(dataset.end, "end")


def _meets(table: Table, dataset: Dataset) -> bool:
    """Whether the rows overlap the dataset's, or go on from them."""
    (first, last), (start, end) = _ends(table), _span(dataset)
    following = table.calendar.shift(end, _NEXT_TRADING_DAY if dataset.frequency == "daily" else 1)
    return table.calendar.frequency == dataset.frequency and bool(
        first <= following and last >= start
    )
