"""A CSV whose first column holds dates."""

import io
import re
from dataclasses import dataclass
from typing import Literal

import numpy as np
import pandas as pd

from service.data.calendar import CALENDARS
from service.data.table import Table
from service.errors import Invalid
from service.schema import Strict


class ReadOptions(Strict):
    gaps: Literal["refuse", "missing"] = "refuse"
    """What to do when a period has no row: refuse the file, or take its values as missing."""


@dataclass(frozen=True)
class Reading:
    table: Table
    notes: list[str]
    """What was assumed."""


def read(content: bytes, options: ReadOptions) -> Reading:
    try:
        frame = pd.read_csv(io.BytesIO(content), dtype=str, header=None).T.set_index(0).T
        days = pd.to_datetime(frame.iloc[:, 0], format="mixed").to_numpy().astype("M8[D]")
        values = frame.iloc[:, 1:].to_numpy().astype(float).T
        names = [re.sub(r"\W+", "_", label).strip("_").lower() for label in frame.columns[1:]]
    except (ValueError, TypeError) as error:
        raise Invalid("unreadable_file", f"Send a CSV of dates and numbers: {error}") from None
    if len(days) < 2 or np.isnat(days).any() or not names or len(set(names)) < len(names):
        raise Invalid("unreadable_file", "Send two or more dated rows, under distinct headings.")
    gap = np.median(np.diff(np.sort(days)).astype(int))
    calendar = min(CALENDARS.values(), key=lambda c: abs(365.2425 / c.per_year - gap))
    periods = calendar.floor(days)
    dates, counts = np.unique(periods, return_counts=True)
    if counts.max() > 1:
        repeated = calendar.label(dates[counts.argmax()])
        raise Invalid("repeated_date", f"{repeated} has more than one row. Keep one.")
    if calendar.frequency != "daily":
        dates = calendar.span(dates[0], dates[-1])
    if len(absent := np.setdiff1d(dates, periods)) and options.gaps == "refuse":
        raise Invalid(
            "missing_date",
            f"There is no row for {calendar.label(absent[0])}. Add it, or send ?gaps=missing.",
        )
    placed = np.full((len(names), len(dates)), np.nan)
    placed[:, np.searchsorted(dates, periods)] = values
    labels = dict(zip(names, frame.columns[1:], strict=True))
    return Reading(Table(calendar, dates, dict(zip(names, placed, strict=True)), labels), [])
