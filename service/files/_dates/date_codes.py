"""Dates written as bare numbers. Every code that fits the whole column is weighed."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from datetime import date

import numpy as np

from service.data._conventions import DAY, MONTH, YEAR
from service.data.calendar import Days
from service.errors import Invalid
from service.files._dates.ambiguity import ambiguous
from service.files._dates.clock import local_days
from service.files._dates.regularity import even, fit
from service.files.grid import quoted
from service.files.options import ReadOptions

NUMBER = re.compile(r"-?[0-9]{1,19}(?:[.,][0-9]{1,20})?")
_PLAIN = re.compile(r"(?:1[6-9]|2[0-2])[0-9]{2}(?:(?:0[1-9]|1[0-3])(?:[0-3][0-9])?)?(?:\.0)?")
_FRACTION = re.compile(r"(?:1[6-9]|2[0-2])[0-9]{2}(?:[.,][0-9]+)?")
_EARLIEST, _LATEST = np.datetime64("1600-01-01"), np.datetime64("2300-01-01")
_MEANINGS = {
    "excel": "Excel serial numbers, in the 1900 system",
    "excel_1904": "Excel serial numbers, in the 1904 system",
    "stata_days": "days since 1960, as in Stata and SAS",
    "stata_months": "months since 1960, as in Stata",
    "stata_quarters": "quarters since 1960, as in Stata",
    "yyddd": "a two-digit year and its day",
    "yyyyddd": "a year and its day",
    "yymmdd": "a two-digit year, a month and a day",
    "unix_seconds": "seconds since 1970",
    "unix_milliseconds": "milliseconds since 1970",
    "decimal_year": "decimal years, in which a whole number is the start of the year",
    "year_month": "a year and its month",
    "year_quarter": "a year and its quarter",
    "year_week": "a year and its ISO week, dated on Friday",
}


@dataclass(frozen=True)
class Decoded:
    days: Days
    grain: str = "daily"


def looks_coded(cells: list[str], headed: bool = False) -> bool:
    """Whether a run of neighbouring cells may be dates, though each alone is just a number.

    A count of days, months or quarters looks like any other, so it needs a date's heading.
    """
    texts = [cell for cell in dict.fromkeys(with_octobers(cells)) if NUMBER.fullmatch(cell)]
    if len(texts) < 2 or 2 * len(texts) < len(set(cells)):
        return False
    if headed and all(text.lstrip("-").isdigit() for text in texts):
        return max(abs(int(text)) for text in texts) > 53
    steps = np.diff(_values(texts))
    ordered = max((steps > 0).mean(), (steps < 0).mean()) >= 0.9
    ordered = ordered or all(map(_FRACTION.fullmatch, texts))  # 2020.10 follows 2020.9
    return bool(ordered and any(even(found.days) for found in _readings(texts).values()))


def with_octobers(cells: list[str]) -> list[str]:
    """Next to 2020.9 or 2020.11, 2020.1 has lost its 0."""
    padded = ["", *cells, ""]
    return [
        f"{cell}0"
        if cell[4:] == ".1" and {f"{cell[:4]}.9", f"{cell}1"} & {*padded[i : i + 3]}
        else cell
        for i, cell in enumerate(cells)
    ]


def decode(texts: list[str], options: ReadOptions, notes: list[str]) -> Decoded | None:
    """Of distinct numbers. None if they are plain years, months or days, or fit no code."""
    code: str | None = options.date_format if options.date_format in _MEANINGS else None
    if code:
        if (found := _read(code, texts)) is None:
            detail = f"Dates such as {quoted(texts[0])} are not all {_MEANINGS[code]}."
            raise Invalid("invalid_date", f"{detail} Check ?date_format= and ?date_column=.")
    elif all(map(_PLAIN.fullmatch, texts)):
        return None
    elif readings := _readings(texts):
        code = _likeliest(readings, texts, options)
        found = readings[code]
    else:
        _refuse_counts(texts)
        return None
    if code.startswith("unix"):
        found = Decoded(local_days(_moments(code, texts), options.time_zone, notes))
    notes.append(f"Dates were read as {_MEANINGS[code]}; ?date_format= changes that.")
    return found


def _refuse_counts(texts: list[str]) -> None:
    if all(re.fullmatch("-?[0-9]{1,4}", text) for text in texts) and 2 * sum(
        bool(_PLAIN.fullmatch(text)) for text in texts
    ) < len(texts):
        raise Invalid(
            "ambiguous_date",
            f"No column holds dates, unless numbers such as {quoted(texts[0])} count from an "
            "epoch. If they count from 1960, send ?date_format=stata_months, stata_quarters or "
            "stata_days; for Excel's serial numbers, ?date_format=excel. Otherwise write dates "
            "like 1993-11, or set ?date_column=.",
        )


def _readings(texts: list[str]) -> dict[str, Decoded]:
    """The codes under which every number is a date, and a believable one."""
    values = _values(texts)
    size = np.abs(values).max()
    if size >= 1e8:
        return _timestamps(texts)
    if all(map(_FRACTION.fullmatch, texts)):
        codes = ["decimal_year", "year_month", "year_quarter"]
    elif size < 1e4:
        codes = []
    elif size < 1e5:
        codes = ["excel", "excel_1904", "stata_days", "yyddd", "year_quarter", "year_month"]
    else:
        codes = ["year_month", "year_week", "yyyyddd", "yymmdd"]
    soon = np.datetime64(date.today()) + 5 * 365 * DAY
    found = {code: reading for code in codes if (reading := _read(code, texts))}
    if values.min() < 1e4 <= size and not any(even(r.days) for r in found.values()):
        return {}  # a year or a slip among serial numbers
    if size >= 1e5:  # a mistyped month must not turn the others into weeks
        found = {code: reading for code, reading in found.items() if even(reading.days)}
        if len(texts) < 14 and np.count_nonzero(values % 100 > 13) < 2:
            found.pop("year_week", None)
    return {
        code: reading
        for code, reading in found.items()
        if code == "excel" or size < 1e4 or reading.days.max() <= soon
    }


def _timestamps(texts: list[str]) -> dict[str, Decoded]:
    values = _values(texts)
    whole = not (values % (900_000 if len(texts) > 2 else 86_400_000)).any()
    code = "unix_milliseconds" if whole or np.abs(values).max() > 1e10 else "unix_seconds"
    if found := _read(code, texts):
        apart = len(np.unique(found.days)) == len(texts) > 2 and even(found.days)
        if apart or not (_moments(code, texts).astype(int) % 900).any():
            return {code: found}
    return {}


def _likeliest(readings: dict[str, Decoded], texts: list[str], options: ReadOptions) -> str:
    fits = {code: fit(reading.days) for code, reading in readings.items()}
    if "excel_1904" in fits and list(fits.values()).count(fits["excel_1904"]) > 1:
        del fits["excel_1904"]
    if "decimal_year" in fits and len(fits) > 1 and not fits["decimal_year"][0]:
        del fits["decimal_year"]
    best = [code for code in fits if fits[code] == max(fits.values())]
    if best == ["excel_1904"] and not fits["excel_1904"][1]:
        best.append("excel")  # some markets trade from Sunday to Thursday
    if not options.aggregate:
        best = [code for code in best if readings[code].grain == options.frequency] or best
    if all((readings[code].days == readings[best[0]].days).all() for code in best):
        return best[0]
    ways = "; ".join(
        f"?date_format={code} for {_MEANINGS[code]} ({readings[code].days[0]})" for code in best
    )
    raise ambiguous(
        f"The epoch or code of dates such as {quoted(texts[0])} is unclear. Send {ways}.",
        [{"date_format": code} for code in best],
    )


def _values(texts: list[str]) -> np.ndarray:
    return np.array([text.replace(",", ".") for text in texts], dtype=float)


def _moments(code: str, texts: list[str]) -> np.ndarray:
    values = _values(texts) / (1 if code == "unix_seconds" else 1000)
    while np.abs(values).max() > 1e11:  # microseconds or nanoseconds
        values /= 1000
    return np.floor(values + 1e-4).astype(np.int64).astype("M8[s]")


def _read(code: str, texts: list[str]) -> Decoded | None:
    with suppress(ValueError, OverflowError):
        if code.startswith("unix"):
            found = Decoded(_moments(code, texts).astype("M8[D]"))
        elif np.abs(_values(texts)).max() < 1e8:
            found = _DECODERS[code](texts)
        else:
            return None
        if found.days.min() >= _EARLIEST and found.days.max() < _LATEST:
            return found
    return None


def _count(texts: list[str], epoch: str, step: int = 1, grain: str = "daily") -> Decoded:
    values = _values(texts)
    if len(np.unique(values % 1)) > 1:  # one time of day may go with them all
        raise ValueError
    counts = np.floor(values).astype(int) * step * (DAY if grain == "daily" else MONTH)
    return Decoded((np.datetime64(epoch) + counts).astype("M8[D]"), grain)


def _year(text: str) -> int:
    if len(text) == 4:
        return int(text)
    if len(text) != 2:
        raise ValueError
    return int(text) + (1900 if int(text) >= 50 else 2000)


def _ordinal(text: str) -> date:
    year = _year(text[:-3])
    day = date.fromordinal(date(year, 1, 1).toordinal() + int(text[-3:]) - 1)
    if day.year != year:
        raise ValueError
    return day


def _each(days: list[date], grain: str = "daily") -> Decoded:
    return Decoded(np.array(days, dtype="M8[D]"), grain)


def _pairs(texts: list[str]) -> list[tuple[int, str]]:
    return [(int(text[:4]), text[4:].lstrip(".,")) for text in texts]


def _year_month(texts: list[str]) -> Decoded:
    """Beside 2020.09, 2020.1 is October; beside 2020.2, it is January."""
    pairs = _pairs(texts)
    rests = {rest for _, rest in pairs}
    padded = any(rest[:1] == "0" for rest in rests) or (
        len(rests) > 1 and rests <= {"1", "11", "12"} and len({year for year, _ in pairs}) == 1
    )
    months = [(y, rest.rstrip("0").ljust(2, "0") if padded else rest) for y, rest in pairs]
    return _each([date(year, int(month), 1) for year, month in months], "monthly")


def _decimal_year(texts: list[str]) -> Decoded:
    values = _values(texts)
    digits = min(max(len(text) - 5 for text in texts), 3)
    error = 10.0**-digits if digits > 1 else 1e-9
    for grain, count in (("annual", 1), ("quarterly", 4), ("monthly", 12)):
        for middle in (0, 0.5):
            periods = np.round(values * count - middle)
            close = np.abs((periods + middle) / count - values).max() <= error * 0.7
            if close and len(np.unique(periods)) == len(np.unique(values)):
                months = periods.astype(int) * (12 // count) - 1970 * 12
                return Decoded(months.astype("M8[M]").astype("M8[D]"), grain)
    if digits < 3:
        raise ValueError
    years = (values.astype(int) - 1970).astype("M8[Y]")
    starts = years.astype("M8[D]")
    elapsed = values % 1 * ((years + YEAR).astype("M8[D]") - starts).astype(int)
    at_noon = np.abs(elapsed % 1 - 0.5).max() < 0.2
    return Decoded(starts + np.floor(elapsed + (0 if at_noon else 0.5)).astype(int) * DAY)


_DECODERS: dict[str, Callable[[list[str]], Decoded]] = {
    "excel": lambda texts: _count(texts, "1899-12-30"),
    "excel_1904": lambda texts: _count(texts, "1904-01-01"),
    "stata_days": lambda texts: _count(texts, "1960-01-01"),
    "stata_months": lambda texts: _count(texts, "1960-01", 1, "monthly"),
    "stata_quarters": lambda texts: _count(texts, "1960-01", 3, "quarterly"),
    "yyddd": lambda texts: _each([_ordinal(text.zfill(5)) for text in texts]),
    "yyyyddd": lambda texts: _each([_ordinal(text) for text in texts]),
    "yymmdd": lambda texts: _each(
        [date(_year(t.zfill(6)[:-4]), int(t.zfill(6)[-4:-2]), int(t[-2:])) for t in texts]
    ),
    "decimal_year": _decimal_year,
    "year_month": _year_month,
    "year_quarter": lambda texts: _each(
        [date(year, 3 * int(rest) - 2, 1) for year, rest in _pairs(texts)], "quarterly"
    ),
    "year_week": lambda texts: _each(
        [date.fromisocalendar(year, int(rest), 5) for year, rest in _pairs(texts)], "weekly"
    ),
}
