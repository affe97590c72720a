"""A dataset's numbers as a file that uploads again unchanged."""

import csv
import io
import math

from service.datasets.records import Observations


def written(found: Observations) -> bytes:
    """Entities stay as they were written, since a guarding quote would make them other ones."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    whose = [found.entities] if found.entities else []
    writer.writerow(["date", *([found.entity] if whose else []), *found.columns])
    numbers = [
        (None if x is None or math.isnan(x) else x for x in values)
        for values in found.columns.values()
    ]
    writer.writerows(zip(found.dates, *whose, *numbers, strict=True))
    return text.getvalue().encode()
