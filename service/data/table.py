"""A dataset's content."""

import hashlib
import json
from dataclasses import dataclass, replace

import numpy as np

from core.arrays import Floats
from service import arrays
from service.data.calendar import CALENDARS, Calendar, Days


@dataclass(frozen=True)
class Table:
    """Numbers by date, oldest first. Every period has a row, unless the data are daily."""

    calendar: Calendar
    dates: Days
    columns: dict[str, Floats]
    """NaN where a value is missing."""
    labels: dict[str, str]
    """Each column's heading as it was uploaded."""

    def __len__(self) -> int:
        return len(self.dates)

    def rows(self, index: slice) -> "Table":
        columns = {name: values[index] for name, values in self.columns.items()}
        return replace(self, dates=self.dates[index], columns=columns)

    def sha256(self) -> str:
        """Of the frequency, dates, names and numbers, so however the file was saved."""
        digest = hashlib.sha256(json.dumps([self.calendar.frequency, *self.columns]).encode())
        digest.update(self.dates.astype("<i8").tobytes())
        for values in self.columns.values():
            digest.update(np.where(np.isnan(values), np.nan, values + 0.0).astype("<f8").tobytes())
        return digest.hexdigest()

    def pack(self) -> bytes:
        return arrays.pack(
            {
                "frequency": self.calendar.frequency,
                "dates": self.dates,
                "names": list(self.columns),
                "labels": [self.labels[name] for name in self.columns],
                "values": np.array(list(self.columns.values())),
            }
        )

    @staticmethod
    def unpack(content: bytes) -> "Table":
        stored = arrays.unpack(content)
        names = stored["names"].tolist()
        return Table(
            CALENDARS[str(stored["frequency"])],
            stored["dates"],
            dict(zip(names, stored["values"], strict=True)),
            dict(zip(names, stored["labels"].tolist(), strict=True)),
        )
