"""Dates however spelt."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from service.data.calendar import CALENDARS, Calendar, Days
from service.errors import Invalid
from service.files.grid import quoted

MONTHS = "january february march april may june july august september october november december"
_MONTH = {name[:n]: m for m, name in enumerate(MONTHS.split(), 1) for n in (3, 4, 9)}
_Y, _SHORT_Y = r"(?P<y>(?:1[6-9]|2[0-2])[0-9]{2})", r"(?P<y>[0-9]{4}|[0-9]{2})"
_M, _D, _NAME = r"(?P<m>[0-9]{1,2})", r"(?P<d>[0-9]{1,2})(?:st|nd|rd|th)?", r"(?P<m>[a-z]{3,9})"
_SEP = r"[-/. ,]+"
_FORMS = [
    re.compile(form)
    for form in (
        f"{_Y}{_SEP}{_M}{_SEP}{_D}",
        f"{_Y}(?:[-/:]|[- ]?m){_M}",
        rf"{_Y}(?P<m>[01][0-9])(?P<d>[0-3][0-9])?(?:\.0)?",
        f"{_Y}[-/: ]?q(?P<q>[1-4])",
        f"q(?P<q>[1-4])[-/ ]*{_SHORT_Y}",
        f"(?P<q>[1-4])q[-/ ]*{_SHORT_Y}",
        rf"{_Y}(?:\.0)?",
        f"{_M}[-/.]{_Y}",
        f"(?P<a>[0-9]{{1,2}})(?P<sep>[-/.]) ?(?P<b>[0-9]{{1,2}})[-/.] ?{_SHORT_Y}",
        f"{_Y}[-/. ]*{_NAME}(?:{_SEP}{_D})?",
        f"{_NAME}{_SEP}{_D}{_SEP}{_SHORT_Y}",
        f"(?:{_D}[-/. ]*)?{_NAME}[-/. ,']*{_SHORT_Y}",
        r"(?P<serial>[0-9]{5})(?:\.0+)?",
        r"(?P<milliseconds>-?[0-9]{10,13})",
    )
]
_EXTRAS = re.compile(
    r"^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? |')|(?:t|,? +)[0-9]{1,2}:[0-9]{2}.*$"
)
Parts = dict[str, str | None]


@dataclass(frozen=True)
class Dates:
    days: Days
    """NaT for a cell that is no date."""
    written_as: Calendar
    """The finest period that the cells name."""
    totals: np.ndarray
    """Rows of month 13, which is a year's total."""


def spelt(cell: str) -> Parts | None:
    text = _EXTRAS.sub("", " ".join(cell[:60].lower().split()))
    for form in _FORMS:
        if found := form.fullmatch(text):
            parts = found.groupdict()
            month = parts.get("m") or "1"
            if month in _MONTH or (month.isdigit() and 1 <= int(month) <= 13):
                return parts
    return None


def read_dates(cells: pa.Array, order: str | None, notes: list[str]) -> Dates:
    with suppress(pa.ArrowInvalid):
        days = pc.cast(cells, pa.date32()).to_numpy(zero_copy_only=False)
        if np.datetime64("1600") <= days.min() and days.max() < np.datetime64("2300"):
            return Dates(days, CALENDARS["daily"], np.zeros(len(days), dtype=bool))
    coded = cells.dictionary_encode()
    texts, index = coded.dictionary.to_pylist(), coded.indices.to_numpy()
    parts = [spelt(text) or {} for text in texts]
    used = {key for found in parts for key, value in found.items() if value}
    if "a" in used:
        order = order or _order(texts, parts)
        notes.append(f"Dates were read {'day' if order == 'dmy' else 'month'} first.")
    if any(len(found.get("y") or "") == 2 for found in parts):
        notes.append("Two-digit years were read as 1950 to 2049.")
    if "serial" in used:
        notes.append("Dates were read as Excel serial numbers, in the 1900 system.")
    grains = {_grain(found): text for text, found in zip(texts, parts, strict=True) if found}
    if len(grains) > 1 and set(grains) != {"daily", "monthly"}:
        examples = " and ".join(map(quoted, grains.values()))
        raise Invalid("invalid_date", f"The dates mix periods, as in {examples}. Keep one kind.")
    totals = np.array([found.get("m") == "13" and not found.get("d") for found in parts])
    grain = "monthly" if "monthly" in grains else next(iter(grains), "daily")
    return Dates(_days(parts, order)[index], CALENDARS[grain], totals[index])


def _grain(parts: Parts) -> str:
    if parts.get("d") or {"a", "serial", "milliseconds"} & set(parts):
        return "daily"
    return "monthly" if "m" in parts else "quarterly" if "q" in parts else "annual"


def _days(parts: list[Parts], order: str | None) -> Days:
    return np.array([_day(found, order) if found else None for found in parts], dtype="M8[D]")


def _day(parts: Parts, order: str | None) -> date | None:
    if serial := parts.get("serial"):
        return date(1899, 12, 30) + timedelta(int(serial))
    if milliseconds := parts.get("milliseconds"):
        days, rest = divmod(int(milliseconds), 86_400_000)
        return None if rest else date(1970, 1, 1) + timedelta(days)
    day, month = parts.get("d"), parts.get("m")
    if "a" in parts:
        day, month = (parts["a"], parts["b"])[:: 1 if order == "dmy" else -1]
    year = int(parts["y"] or 0)
    year += 0 if year > 99 else 1900 if year >= 50 else 2000
    number = (_MONTH.get(month) or int(month)) if month else 3 * int(parts.get("q") or 1) - 2
    with suppress(ValueError):
        return date(year, number, int(day or 1)) if 1600 <= year < 2300 else None
    return None


def _order(texts: list[str], parts: list[Parts]) -> str:
    """The reading under which more dates exist; else the only one that spaces them evenly."""
    readings = {order: _days(parts, order) for order in ("dmy", "mdy")}
    valid = {order: days[~np.isnat(days)] for order, days in readings.items()}
    if len(valid["dmy"]) != len(valid["mdy"]) or (valid["dmy"] == valid["mdy"]).all():
        return max(valid, key=lambda order: len(valid[order]))
    gaps = {order: np.diff(np.unique(days)).astype(int) for order, days in valid.items()}
    even = [order for order, gap in gaps.items() if len(gap) > 1 and np.ptp(gap) <= 4]
    if len(even) == 1:
        return even[0]
    if all(found.get("sep", ".") == "." for found in parts):
        return "dmy"
    example = texts[int(np.argmax(readings["dmy"] > readings["mdy"]))]
    raise Invalid(
        "ambiguous_date",
        f"Dates such as {quoted(example)} can be read day first or month first. Send "
        "?date_order=dmy or ?date_order=mdy.",
    )
