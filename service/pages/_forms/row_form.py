"""The form that adds one date's values to a dataset, as a file of one row."""

import csv
import io
import re
from collections.abc import Mapping
from datetime import UTC, datetime

import numpy as np

from service.data.calendar import CALENDARS
from service.datasets.records import Dataset
from service.errors import Invalid
from service.pages._forms import faults

_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,2})?")
_DATE = re.compile(r"[0-9]{4}(-Q[1-4]|(-[0-9]{2}){0,2})")
_OF_THE_FILE = ("The dates come from", "The decimal mark is")
"""How the notes begin that speak of a file, which nobody has seen."""


def field(column: str) -> str:
    return f"value-{column}"


def next_date(dataset: Dataset) -> str:
    """The period after its last; for daily data, today."""
    calendar = CALENDARS[dataset.frequency]
    if dataset.frequency == "daily":
        return datetime.now(UTC).date().isoformat()
    return calendar.label(calendar.shift(calendar.parse(dataset.end, "date"), np.int64(1)))


def as_file(dataset: Dataset, form: Mapping[str, str]) -> bytes | faults.Faults:
    """Blank fields change nothing."""
    typed = {x.name: form.get(field(x.name), "").strip() for x in dataset.columns}
    values = {name: text for name, text in typed.items() if text}
    wrong = {
        field(name): "Give a number with a decimal point and no other marks, such as 1234.5."
        for name, text in values.items()
        if not _NUMBER.fullmatch(text)
    }
    calendar, date = CALENDARS[dataset.frequency], form.get("date", "").strip()
    try:
        day = calendar.parse(date if _DATE.fullmatch(date) else "none", "date")
    except Invalid:
        wrong["date"] = f"Give one {calendar.noun}, written like {dataset.end}."
    entity = {dataset.entity: form.get("entity", "").strip()} if dataset.entity else {}
    if not all(entity.values()):
        wrong["entity"] = f"Say which {dataset.entity} the values are of."
    if not values:
        wrong[faults.WHOLE] = "Give a value for at least one series."
    if wrong:
        return wrong
    row, text = {"date": calendar.label(day), **entity, **values}, io.StringIO()
    csv.writer(text).writerows([row.keys(), row.values()])
    return text.getvalue().encode()


def notes(checked: Dataset) -> list[str]:
    return [note for note in checked.notes if not note.startswith(_OF_THE_FILE)]
