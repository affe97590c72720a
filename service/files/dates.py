"""Dates however spelt."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date, timedelta

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from service.data._conventions import DAY, MONTH, SECOND
from service.data.calendar import CALENDARS, Calendar, Days
from service.errors import Invalid
from service.files._dates import date_codes, month_names
from service.files._dates.ambiguity import ambiguous
from service.files._dates.centuries import full_years
from service.files._dates.clock import local_days
from service.files._dates.date_spacing import strays
from service.files._dates.regularity import even, fit, month_starts
from service.files.grid import quoted
from service.files.options import ReadOptions

MONTHS = month_names.MONTHS
_MONTH = month_names.NUMBERS
_Y, _SHORT_Y = r"(?P<y>(?:1[6-9]|2[0-2])[0-9]{2})", r"(?P<y>[0-9]{4}|[0-9]{2})"
_M, _D, _NAME = r"(?P<m>[0-9]{1,2})", r"(?P<d>[0-9]{1,2})(?:st|nd|rd|th|er)?", r"(?P<m>[a-z]{3,12})"
_SEP = r"[-/. ,]+"
_QUARTER = r"(?:[qtk]|qtr|quarter|quartal|trim|trimestre|kwartaal|kvartal)\.?"
_WEEK = r"(?:w|wk|kw|week)[ .]*(?P<w>[0-9]{1,2})"
_FORMS = [
    re.compile(form)
    for form in (
        f"{_Y}{_SEP}{_M}{_SEP}{_D}",
        f"{_Y}(?:(?P<mark>[-/:])|[-: ]?m){_M}",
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
        f"{_Y}[-/:. ]*{_QUARTER} ?0?(?P<q>[1-4])",
        f"{_QUARTER} ?(?P<q>[1-4])[-/ ,']+{_SHORT_Y}",
        f"(?P<q>[1-4])(?:st|nd|rd|th|er|e|o)?[. ]*{_QUARTER}[-/ ,']*{_SHORT_Y}",
        f"{_Y}[-/ ]?{_WEEK}(?:-(?P<weekday>[1-7]))?",
        f"{_WEEK}[-/ ,]+{_Y}",
        f"(?:fy ?)?{_Y} ?[-/] ?(?P<next>[0-9]{{4}}|[0-9]{{1,2}})",
        f"(?P<fiscal>fy) ?{_SHORT_Y}",
    )
]
_EXTRAS = re.compile(
    r"^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? |')|(?:t|,? +)[0-9]{1,2}:[0-9]{2}.*$"
    r"| ?\[(?:yr)?[0-9]{4}[mq][0-9]{1,2}\]$"
)
_TIME = re.compile(
    r"[t ]([0-9]{1,2}):([0-9]{2})(?::([0-9]{2})[.0-9]*)? ?(z|utc|gmt|[-+]00:?(?:00)?)?$", re.I
)
Parts = dict[str, str | None]


@dataclass(frozen=True)
class Dates:
    days: Days
    """NaT for a cell that is no date."""
    written_as: Calendar
    """The finest period that the cells name."""
    totals: np.ndarray
    """Rows that are left out on purpose, such as month 13, which is a year's total."""
    quarters: float = 0
    """How likely it is that what were read as January to April are the four quarters."""


def spelt(cell: str) -> Parts | None:
    text = " ".join(month_names.unaccented(cell[:60]).lower().split())
    text = _EXTRAS.sub("", text).replace(" de ", " ")
    for form in _FORMS:
        if found := form.fullmatch(text):
            parts = found.groupdict()
            month = parts.get("m") or "1"
            if "next" in parts and not _spans_two_years(parts):
                continue
            if month in _MONTH or (month.isdigit() and 1 <= int(month) <= 13):
                return parts
    return None


def read_dates(
    cells: pa.Array, order: str | None, notes: list[str], options: ReadOptions | None = None
) -> Dates:
    options = options or ReadOptions()
    dates = _iso(cells) or _numbered(cells, options, notes) or _worded(cells, order, options, notes)
    if dates.written_as.frequency == "daily":
        dates = replace(dates, days=_unswapped(dates.days, options, notes))
    if options.stray_dates == "drop" and (stray := strays(dates.days)).any():
        listed = ", ".join(map(str, np.unique(dates.days[stray])[:10]))
        notes.append(f"Left out {stray.sum()} rows whose period has a more usual date ({listed}).")
        days = np.where(stray, np.datetime64("NaT", "D"), dates.days)
        dates = replace(dates, days=days, totals=dates.totals | stray)
    return dates


def _iso(cells: pa.Array) -> Dates | None:
    with suppress(pa.ArrowInvalid):
        days = pc.cast(cells, pa.date32()).to_numpy(zero_copy_only=False)
        if np.datetime64("1600") <= days.min() and days.max() < np.datetime64("2300"):
            return Dates(days, CALENDARS["daily"], np.zeros(len(days), dtype=bool))
    return None


def _distinct(cells: pa.Array) -> tuple[list[str], np.ndarray]:
    coded = cells.dictionary_encode()
    return coded.dictionary.to_pylist(), coded.indices.to_numpy()


def _numbered(cells: pa.Array, options: ReadOptions, notes: list[str]) -> Dates | None:
    texts, index = _distinct(cells)
    if any(text[4:] in (".9", ".11") for text in texts):
        texts, index = _distinct(pa.array(date_codes.with_octobers(cells.to_pylist())))
    numeric = np.array([bool(date_codes.NUMBER.fullmatch(text)) for text in texts])
    if not numeric.any() or any(spelt(texts[i]) for i in np.flatnonzero(~numeric)):
        return None
    found = date_codes.decode([texts[i] for i in np.flatnonzero(numeric)], options, notes)
    if found is None:
        return None
    days = np.full(len(texts), "NaT", dtype="M8[D]")
    days[numeric] = found.days
    return Dates(days[index], CALENDARS[found.grain], np.zeros(len(index), dtype=bool))


def _worded(cells: pa.Array, order: str | None, options: ReadOptions, notes: list[str]) -> Dates:
    texts, index = _distinct(cells)
    parts = _fiscal([spelt(text) or {} for text in texts], options, notes)
    if order == "ymd":
        parts = [_year_first(found) for found in parts]
    elif order is None:
        _warn_of_year_last(texts, parts, notes)
    short = np.array([len(found.get("y") or "") == 2 for found in parts])
    if short.any():  # one text may stand for two days, a century apart
        rows = short[index]
        years = np.zeros(len(index), dtype=int)
        written = np.array([int(found.get("y") or 0) for found in parts])[index][rows]
        years[rows] = full_years(written, options.first_year, notes)
        keys, index = np.unique(index.astype(int) * 10_000 + years, return_inverse=True)
        texts = [texts[key // 10_000] for key in keys]
        parts = [parts[k // 10_000] | ({"y": str(k % 10_000)} if k % 10_000 else {}) for k in keys]
    used = {key for found in parts for key, value in found.items() if value}
    if "a" in used:
        order = order or _order(texts, parts, options)
        notes.append(f"Dates were read {'day' if order == 'dmy' else 'month'} first.")
    if "serial" in used:
        notes.append("Dates were read as Excel serial numbers, in the 1900 system.")
    if "w" in used and "weekday" not in used:
        notes.append("Weeks were read as ISO weeks, and dated on their Friday.")
    totals = np.array([found.get("m") == "13" and not found.get("d") for found in parts])
    if totals.any():
        notes.append(f"Left out {totals[index].sum()} rows of month 13, which are yearly totals.")
    grain, others = _one_grain(texts, parts, options)
    if others.any():
        notes.append(f"Left out {others[index].sum()} rows that are not {grain}.")
    days = _days(parts, order)
    days[others] = np.datetime64("NaT", "D")
    days = _timed(texts, days, options, notes)[index]
    if "a" in used and not options.date_cells:
        days = _half_swapped(days, np.array(["a" in found for found in parts])[index], notes)
    return Dates(days, CALENDARS[grain], (totals | others)[index], _quarters(parts, days))


def _year_first(parts: Parts) -> Parts:
    if "a" not in parts:
        return parts
    is_short = len(parts["a"] or "") == len(parts["y"] or "") == 2
    return {"y": parts["a"], "m": parts["b"], "d": parts["y"]} if is_short else {}


def _warn_of_year_last(texts: list[str], parts: list[Parts], notes: list[str]) -> None:
    """21-03-01 is taken to end in its year. A likelier series the other way draws a note; or a
    refusal, if only that one is regular, or it is of whole months or quarters."""
    dated = [found for found in parts if found]
    if len(dated) < 3 or not all("a" in found and _year_first(found) for found in dated):
        return
    has_dashes, today = all(found["sep"] == "-" for found in dated), np.datetime64("today")

    def likelihood(order: str) -> tuple[bool, bool, bool, int] | None:
        """Even; at the edges of months; finer than years; and, between dashes, recent."""
        given = map(_year_first, dated) if order == "ymd" else dated
        full = [x | {"y": str(1950 + (int(x["y"] or 0) - 50) % 100)} for x in given]
        if np.isnat(days := np.unique(_days(full, order))).any() or len(days) < 3:
            return None
        gap, (is_even, at_edges, _) = np.diff(days).astype(int).max(), fit(days)
        age = abs(int((today - days[-1]).astype(int))) if days[0] <= today else 10**6
        return is_even and gap <= 366, at_edges, gap < 365, -age * has_dashes

    if not (first := likelihood("ymd")) or not first[0]:
        return
    others = {order: found for order in ("dmy", "mdy") if (found := likelihood(order))}
    if not all(first > other for other in others.values()):
        return
    regular = [order for order, found in others.items() if found[0]]
    doubt = f"Dates such as {quoted(texts[parts.index(dated[0])])} may begin with the year."
    if regular and not (first[1] and first[2]):
        notes.append(f"{doubt} They were taken to end in it; if not, send ?date_order=ymd.")
    else:
        orders = ["ymd", *regular]
        advice = " or ".join(f"?date_order={order}" for order in orders)
        raise ambiguous(f"{doubt} Send {advice}.", [{"date_order": order} for order in orders])


def _spans_two_years(parts: Parts) -> bool:
    second = parts.get("next") or (parts.get("mark") in ("-", "/") and parts["m"])
    return bool(second and str(int(parts["y"] or 0) + 1).endswith(second))


def _fiscal(parts: list[Parts], options: ReadOptions, notes: list[str]) -> list[Parts]:
    """2005/06 is June alone, and a year beside 2006/07."""
    dated = [found for found in parts if found]
    sure = len(dated) > 1 or options.date_format == "fiscal_year" or options.frequency == "annual"
    sure = sure or any("next" in found for found in dated)
    if options.date_format == "year_month" or not (sure and dated):
        return parts
    if not all(map(_spans_two_years, dated)):
        return [{} if "next" in found else found for found in parts]
    notes.append("Dates were read as fiscal years, each under the year in which it begins.")
    return [{"y": found["y"]} if found else {} for found in parts]


def _one_grain(
    texts: list[str], parts: list[Parts], options: ReadOptions
) -> tuple[str, np.ndarray]:
    """The kind of period to read, and the cells of other kinds."""
    kinds = [_grain(found) if found else None for found in parts]
    grains = {kind: text for kind, text in zip(kinds, texts, strict=True) if kind}
    if len(grains) < 2 or set(grains) == {"daily", "monthly"}:
        grain = "monthly" if "monthly" in grains else next(iter(grains), "daily")
        return grain, np.zeros(len(parts), dtype=bool)
    finest = max(grains, key=lambda kind: CALENDARS[kind].per_year)
    chosen = finest if options.aggregate and options.frequency else options.frequency
    if chosen is None or chosen not in grains:
        raise Invalid(
            "invalid_date",
            f"The dates mix periods, as in {' and '.join(map(quoted, grains.values()))}. Keep one "
            f"kind, or choose it with {' or '.join(f'?frequency={kind}' for kind in grains)}.",
        )
    return chosen, np.array([kind not in (None, chosen) for kind in kinds])


def _quarters(parts: list[Parts], days: Days) -> float:
    """A colon is how econometrics programs write quarters. Other marks mostly mean months."""
    dated = [found for found in parts if found]
    if not dated or not all(found.get("mark") and int(found["m"] or 0) <= 4 for found in dated):
        return 0
    unbroken = even(as_quarters(days[~np.isnat(days)])) and len({p["y"] for p in dated}) > 1
    if any(found["mark"] != ":" for found in dated):
        return 0.5 if unbroken and len({found["m"] for found in dated}) == 4 < len(dated) else 0
    if len({found["y"] for found in dated}) > 1:
        return 1 if len({found["m"] for found in dated}) > 1 else 0.5
    return 0.1 if all(len(found["m"] or "") == 2 for found in dated) else 0.5


def as_quarters(days: Days) -> Days:
    """January to April as the first to the fourth quarter."""
    months = days.astype("M8[M]")
    return (months + 2 * (months.astype(int) % 12) * MONTH).astype("M8[D]")


def _timed(texts: list[str], days: Days, options: ReadOptions, notes: list[str]) -> Days:
    """A time with an offset other than 0 is local already, and its day stands."""
    dated = np.flatnonzero(~np.isnat(days))
    clocks = [found for i in dated if ":" in texts[i] and (found := _TIME.search(texts[i]))]
    if not clocks or len(clocks) < len(dated):
        return days
    seconds = [3600 * int(c[1]) + 60 * int(c[2]) + int(c[3] or 0) for c in clocks]
    moments = days[dated].astype("M8[s]") + np.minimum(seconds, 86_399) * SECOND
    days[dated] = local_days(moments, options.time_zone, notes, all(c[4] for c in clocks))
    return days


def _exchanged(days: Days) -> Days:
    """Day for month, where the day is 12 or less."""
    months = days.astype("M8[M]")
    day, month = (days - months).astype(int), months.astype(int) % 12
    exchanged = (months + (day % 12 - month) * MONTH).astype("M8[D]") + month * DAY
    return np.where(day < 12, exchanged, days)


def _half_swapped(days: Days, textual: np.ndarray, notes: list[str]) -> Days:
    """A spreadsheet of the other convention swaps the dates that it can, and leaves the rest."""
    dated = ~np.isnat(days)
    early = (days - days.astype("M8[M]")).astype(int) < 12
    if not (dated & ~textual).any() or (early == textual)[dated].any():
        return days
    mended = _exchanged(days)
    before, after = (np.diff(d[dated]).astype(int) for d in (days, mended))
    if np.abs(after).sum() >= np.abs(before).sum():
        return days
    if (before >= 0).all() or (before <= 0).all():
        raise Invalid(
            "ambiguous_date",
            "The file has date cells mixed with text dates, as when a spreadsheet swaps day and "
            "month. Send ?date_cells=swapped to put them back, or ?date_cells=as_stored.",
        )
    notes.append(
        "Date cells were mixed with text dates, as when a spreadsheet swaps day and month. They "
        "were swapped back, which puts the rows in order; ?date_cells=as_stored leaves them."
    )
    return mended


def _unswapped(days: Days, options: ReadOptions, notes: list[str]) -> Days:
    """The firsts of the months, once swapped, are 1 to 12 January of each year."""
    if options.date_cells == "swapped":
        notes.append("Days and months were swapped back.")
        return _exchanged(days)
    some = days[:400][~np.isnat(days[:400])]
    told = options.date_cells or options.date_format
    if told or ((some - some.astype("M8[Y]")).astype(int) >= 12).any():
        return days
    some = np.unique(some)
    years = len(np.unique(some.astype("M8[Y]")))
    if 1 < years <= len(some) / 3 and even(_exchanged(some)):
        raise Invalid(
            "ambiguous_date",
            "All dates lie from 1 to 12 January, as when a spreadsheet swaps day and month. Send "
            "?date_cells=swapped to put them back, or ?date_cells=as_stored.",
        )
    return days


def _grain(parts: Parts) -> str:
    if parts.get("d") or parts.get("weekday") or {"a", "serial", "milliseconds"} & set(parts):
        return "daily"
    if "w" in parts:
        return "weekly"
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
    number = (_MONTH.get(month) or int(month)) if month else 3 * int(parts.get("q") or 1) - 2
    with suppress(ValueError):
        if week := parts.get("w"):
            return date.fromisocalendar(year, int(week), int(parts.get("weekday") or 5))
        return date(year, number, int(day or 1)) if 1600 <= year < 2300 else None
    return None


def _order(texts: list[str], parts: list[Parts], options: ReadOptions) -> str:
    """The reading under which more dates exist; else the only one that spaces them evenly."""
    readings = {order: _days(parts, order) for order in ("dmy", "mdy")}
    valid = {order: days[~np.isnat(days)] for order, days in readings.items()}
    if len(valid["dmy"]) != len(valid["mdy"]) or (valid["dmy"] == valid["mdy"]).all():
        return max(valid, key=lambda order: len(valid[order]))
    gaps = {order: np.diff(np.unique(days)).astype(int) for order, days in valid.items()}
    regular = [order for order, gap in gaps.items() if len(gap) > 1 and np.ptp(gap) <= 4]
    if len(regular) == 1:
        return regular[0]
    if all(found.get("sep", ".") == "." for found in parts):
        return "dmy"
    monthly = [order for order in regular if month_starts(valid[order]) and len(gaps[order]) > 3]
    if len(monthly) == 1 and options.frequency != "daily" and not options.aggregate:
        return monthly[0]  # rather than the first days of one January, weekend and all
    example = texts[int(np.argmax(readings["dmy"] > readings["mdy"]))]
    raise Invalid(
        "ambiguous_date",
        f"Dates such as {quoted(example)} can be read day first or month first. Send "
        "?date_order=dmy or ?date_order=mdy.",
    )
