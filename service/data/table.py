"""A dataset's content."""

import hashlib
import json
from dataclasses import dataclass, field, replace

import numpy as np

from core.arrays import Floats
from service import arrays
from service._validation.surrogates import mended
from service.data.calendar import CALENDARS, Calendar, Days
from service.data.entities import Entities


@dataclass(frozen=True)
class Table:
    """Numbers by date, oldest first. Every period has a row, unless the data are daily.

    A panel's rows are sorted by entity and then by date, and it has only those that were sent.
    """

    calendar: Calendar
    dates: Days
    columns: dict[str, Floats]
    """NaN where a value is missing."""
    labels: dict[str, str]
    """Each column's heading as it was uploaded."""
    entities: Entities | None = None
    units: dict[str, str] = field(default_factory=dict)
    """Of the columns whose file or agency gave one. They are no part of `sha256`."""

    def __len__(self) -> int:
        return len(self.dates)

    def rows(self, index: slice | np.ndarray) -> "Table":
        columns = {name: values[index] for name, values in self.columns.items()}
        entities = self.entities.rows(index) if self.entities else None
        return replace(self, dates=self.dates[index], columns=columns, entities=entities)

    def _on(self, days: Days) -> "Table":
        """With a row for each of these days, blank where it has none. Not for a panel."""
        rows = np.minimum(np.searchsorted(self.dates, days), len(self) - 1)
        is_given = self.dates[rows] == days
        columns = {name: np.where(is_given, x[rows], np.nan) for name, x in self.columns.items()}
        return replace(self, dates=days, columns=columns)

    def place(self, row: int) -> str:
        """A row as messages name it."""
        date = self.calendar.label(self.dates[row])
        if not self.entities:
            return date
        return f"{date} of {self.entities.column} {self.entities.names[self.entities.codes[row]]!r}"

    def sha256(self) -> str:
        """Of the frequency, dates, entities, names and numbers, so however the file was saved."""
        digest = hashlib.sha256(json.dumps([self.calendar.frequency, *self.columns]).encode())
        digest.update(self.dates.astype("<i8").tobytes())
        if self.entities:
            digest.update(json.dumps([self.entities.column, self.entities.names]).encode())
            digest.update(self.entities.codes.astype("<i8").tobytes())
        for values in self.columns.values():
            digest.update(np.where(np.isnan(values), np.nan, values + 0.0).astype("<f8").tobytes())
        return digest.hexdigest()

    def pack(self) -> bytes:
        panel = {}
        if self.entities:  # as JSON, since an array would pad every name to the longest
            names = json.dumps([self.entities.column, self.entities.names]).encode()
            panel = {
                "entity_names": np.frombuffer(names, np.uint8),
                "entities": self.entities.codes,
            }
        return arrays.pack(
            {
                "frequency": self.calendar.frequency,
                "dates": self.dates,
                "names": list(self.columns),
                "labels": [self.labels[name] for name in self.columns],
                "values": np.array(list(self.columns.values())),
                **panel,
                **self._unit_arrays(),
            }
        )

    def _unit_arrays(self) -> dict[str, np.ndarray]:
        units = [self.units.get(name, "") for name in self.columns]
        return {"column_units": np.array(units)} if any(units) else {}

    @staticmethod
    def unpack(content: bytes) -> "Table":
        stored = arrays.unpack(content)
        names, entities = stored["names"].tolist(), None
        if "entities" in stored:
            column, members = json.loads(stored["entity_names"].tobytes())
            entities = Entities(column, members, stored["entities"])
        return Table(
            CALENDARS[str(stored["frequency"])],
            stored["dates"],
            dict(zip(names, stored["values"], strict=True)),
            dict(zip(names, map(mended, stored["labels"].tolist()), strict=True)),
            entities,
            _stored_units(stored, names),
        )


def _stored_units(stored: arrays.Arrays, names: list[str]) -> dict[str, str]:
    if "column_units" not in stored:
        return {}
    units = map(mended, stored["column_units"].tolist())
    return {name: x for name, x in zip(names, units, strict=True) if x}
