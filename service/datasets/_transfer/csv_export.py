"""A dataset's numbers as a file that uploads again unchanged."""

import csv
import io
import math

from service.data._conventions import guarded
from service.datasets.records import Observations


def written(found: Observations) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    whose = [map(guarded, found.entities)] if found.entities else []
    writer.writerow(["date", *([found.entity] if whose else []), *found.columns])
    numbers = [
        (None if x is None or math.isnan(x) else x for x in values)
        for values in found.columns.values()
    ]
    writer.writerows(zip(found.dates, *whose, *numbers, strict=True))
    return text.getvalue().encode()
