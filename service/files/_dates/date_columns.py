"""Which columns give each row its date."""

import re
from dataclasses import replace
from itertools import groupby

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from core.arrays import Ints
from service.data._conventions import YEAR
from service.data.calendar import Days
from service.errors import Invalid
from service.files._dates.ambiguity import ambiguous
from service.files._dates.date_codes import looks_coded
from service.files._headings import vocabulary as words
from service.files.dates import Dates, spelt
from service.files.grid import Grid, filled, quoted, snake_case, unreadable
from service.files.numbers import is_number
from service.files.options import ReadOptions

_STEPS = [1, 2, 3, 4, 7, 28, 29, 30, 31, 89, 90, 91, 92, 365, 366]
_ROMAN = {"i": "1", "ii": "2", "iii": "3", "iv": "4"}
_CODE = re.compile(r"(?:([mqtw])|(q)(?:tr|uarter)) ?0?(\d\d?)|([1-4])(?:st|nd|rd|th)? ?q[a-z]*")


def date_cells(
    grid: Grid, rows: Ints, headings: list[str], entity: int | None, notes: list[str]
) -> tuple[list[int], pa.Array]:
    """The columns that make up the date, and each row's date as text."""
    names = [snake_case(heading) for heading in headings]
    scores = _scores(grid, rows, headings, entity)
    published = {j for j in scores if words.PUBLICATION.search(names[j])}
    periods = [j for j in scores if j not in published and any(scores[j][1:3])]
    best = max(periods or scores, key=scores.__getitem__, default=None)
    year = next((j for j, name in enumerate(names) if words.YEAR.fullmatch(name)), best)
    whole = best is not None and best != year and any(scores[best][1:3]) and best not in published
    if year is not None and not whole and (parts := _parts(grid, rows, names, year, entity, notes)):
        return parts
    if best is None:
        raise unreadable(
            "No column holds dates. Add one, written like 1993-11 (numbers of rows will not do), "
            "or name it with ?date_column=."
        )
    cells = grid.column(best, rows)
    for j in sorted(published - {best}):
        other = grid.column(j, rows)
        if len(cells.unique()) < len(other.unique()) == len(rows) and entity is None:
            if words.YEAR.fullmatch(names[best]):
                return [j], other
            raise Invalid(
                "ambiguous_date",
                f"There are two date columns: {quoted(headings[best])} repeats, and "
                f"{quoted(headings[j])} is a date of publication. Keep one row for each period, "
                "or choose with ?date_column=.",
            )
    return [best], cells


def require_calendar_years(heading: str, days: Days, rows: Ints, notes: list[str]) -> None:
    """Of dates made of a year and its parts. Under a year that begins in October, the months
    follow each other while the dates jump back in January, and ahead in October."""
    months = days.astype("M8[M]").astype(int)
    for order in (slice(None), slice(None, None, -1)):
        steps, is_december = np.diff(months[order]), months[order][:-1] % 12 == 11
        back, ahead = (steps == -11) & is_december, (steps == 13) & ~is_december
        is_single = len(np.unique(months)) == np.count_nonzero(steps) + 1 <= 12
        if (steps % 12 <= 1).all() and back.any() and (ahead.any() or is_single):
            start = int(months[order][1:][ahead][0] if ahead.any() else months[order][0]) % 12 + 1
            raise ambiguous(
                f"Line {rows[order][1:][back][0] + 1}: January comes after December of the same "
                f"year, so {quoted(heading)} may hold fiscal years. Send ?year_start={start} if "
                "it does, with year_named_for=start if they are not named for their end; or "
                "?year_start=1 if they are calendar years.",
                [
                    {"year_start": 1},
                    {"year_start": start},
                    {"year_start": start, "year_named_for": "start"},
                ],
            )
    if "fiscal" in snake_case(heading):
        notes.append(f"The years of {quoted(heading)} and their parts were read as the calendar's.")


def from_fiscal_years(
    dates: Dates, is_split: bool, options: ReadOptions, notes: list[str]
) -> Dates:
    """`is_split` says that the years have a column of their own."""
    start = options.year_start or 1
    if start == 1:
        return dates
    if not is_split or dates.written_as.frequency not in ("daily", "monthly"):
        detail = "year_start: this needs a column of years beside one of months. Leave it out."
        raise Invalid("invalid_request", detail)
    months = dates.days.astype("M8[M]")
    is_early = months.astype(int) % 12 + 1 < start
    years = is_early.astype(int) - (options.year_named_for == "end")
    notes.append(
        f"Each year begins in month {start}, and is named for its {options.year_named_for}."
    )
    return replace(dates, days=(months + years * YEAR).astype("M8[D]") + (dates.days - months))


def numbers_rows(label: str, cells: pa.Array) -> bool:
    if not words.INDEX.fullmatch(snake_case(label)):
        return False
    try:
        numbers = np.sort(pc.cast(cells, pa.int64()).to_numpy())
    except pa.ArrowInvalid:
        return False
    return bool((np.diff(numbers) == 1).all() and (numbers[0] <= 1 or not label))


def _scores(
    grid: Grid, rows: Ints, headings: list[str], entity: int | None
) -> dict[int, tuple[bool, bool, bool, int]]:
    """For each column of dates: finer than a year, headed as dates, not mere numbers, leftmost."""
    names, some = [snake_case(h) for h in headings], rows[:: max(len(rows) // 20, 1)]
    headed, scores = words.date_headed(headings), {}
    for j in {*range(min(len(headings), 50)), *headed, len(headings) - 1} - {entity}:
        dated = [cell for cell in grid.column(j, some).to_pylist() if spelt(cell)]
        worded = not all(map(is_number, dated))
        first = j == 0 or (j == 1 and (entity == 0 or words.INDEX.fullmatch(names[0])))
        if 3 * len(dated) < len(some):
            continue
        amount = names[j].endswith(("_year", "_month", "_quarter", "_week", "_day", "_time"))
        if amount and j and not worded and not _paced(grid.column(j, rows[:200]), j):
            continue
        named = j in headed or words.YEAR.fullmatch(names[j]) or "date" in names[j]
        if worded or j in headed or (first and (named or _paced(grid.column(j, rows[:200]), j))):
            scores[j] = (not words.YEAR.fullmatch(names[j]), j in headed, worded, -j)
    rest = [j for j in (headed if scores else [*headed, 0]) if j not in (*scores, entity)]
    for j in rest[:50]:  # numbers that are dates only as a column, such as 2020.25
        run = [cell for cell, _ in groupby(grid.column(j, rows[:5000]).to_pylist())][:200]
        if looks_coded(run, j in headed and not scores):
            scores[j] = (not words.YEAR.fullmatch(names[j]), j in headed, False, -j)
    if entity is not None:  # beside `year`, a `start_year` or a number describes the entity
        return {j: s for j, s in scores.items() if words.DATE_WORD.fullmatch(names[j])} or scores
    return scores


def _paced(cells: pa.Array, column: int) -> bool:
    """Whether bare numbers move as dates do, and not as amounts or the numbers of rows."""
    numbers = np.array([float(c) for c in cells.to_pylist() if re.fullmatch(r"\d+(\.\d*)?", c)])
    steps = np.diff(numbers)[np.diff(numbers) != 0]
    if not len(steps):
        return True
    if numbers[0] <= 1:
        return False
    serial = 10_000 <= np.median(numbers) < 100_000
    if not serial and (column == 0 or np.median(numbers) >= 100_000):
        return True
    usual = np.isin(np.abs(steps), _STEPS) if serial else np.abs(steps) <= 1
    return bool(max((usual & (steps > 0)).mean(), (usual & (steps < 0)).mean()) >= 0.5)


def _parts(
    grid: Grid, rows: Ints, names: list[str], year: int, entity: int | None, notes: list[str]
) -> tuple[list[int], pa.Array] | None:
    """A year beside a month, a quarter, a week or a code for one; perhaps also a day."""
    sample = [cell for cell in grid.column(year, rows[:200]).to_pylist() if cell]
    if not any(re.fullmatch(r"\d{4}(\.0)?", cell) for cell in sample):
        return None
    years = _whole(grid.column(year, rows))
    found, keys = {}, years
    if entity is not None:
        keys = pc.binary_join_element_wise(years, grid.column(entity, rows), " ")
    for j in sorted(set(range(min(len(names), 50))) - {year, entity}, reverse=True):
        if letter := _letter(grid, rows, j, names[j], keys):
            rank = "MQW".index(letter), names[j] not in ("month", "quarter")
            found[rank] = j, letter
    if not found:
        return None
    column, letter = found[min(found)]
    days = [j for j, name in enumerate(names) if words.DAY.fullmatch(name) and letter == "M"][:1]
    within = _whole(grid.column(column, rows))
    if (blank := ~filled(years) & filled(within)).any():
        notes.append(f"{blank.sum()} rows with no year took the one above.")
        years = pc.fill_null_forward(pc.if_else(blank, None, years)).fill_null("")
    coded = within.dictionary_encode()
    suffixes = pa.array([_suffix(cell, letter) for cell in coded.dictionary.to_pylist()])
    cells = pc.binary_join_element_wise(years, suffixes.take(coded.indices), "")
    for day in days:
        cells = pc.binary_join_element_wise(cells, _whole(grid.column(day, rows)), "-")
    return [year, column, *days], cells


def _whole(cells: pa.Array) -> pa.Array:
    return pc.replace_substring_regex(cells, r"\.0+$", "")


def _letter(grid: Grid, rows: Ints, column: int, name: str, years: pa.Array) -> str | None:
    """M, Q or W, if the column holds months, quarters or weeks of the year.

    In a panel, `years` also tell entities apart.
    """
    sample = [c.lower() for c in _whole(grid.column(column, rows[:200])).to_pylist() if c]
    kinds = {"M": words.MONTH, "Q": words.QUARTER, "W": words.WEEK}
    headed = next((letter for letter, word in kinds.items() if word.fullmatch(name)), None)
    coded = [letter for cell in sample if (letter := _coded(cell))]
    small = [int(cell) for cell in sample if re.fullmatch("[0-9]{1,2}", cell)]
    roman = [cell for cell in sample if cell in _ROMAN]
    if 2 * (len(coded) + len(small) + len(roman)) <= len(sample):
        return None
    if name in ("month", "quarter") and not coded:
        return headed
    if not (coded or headed or words.PERIOD.fullmatch(name)):
        return None
    cells = _whole(grid.column(column, rows))
    varies = len(pc.binary_join_element_wise(years, cells, " ").unique()) > len(years.unique())
    named = headed or words.PERIOD.fullmatch(name)
    if 2 * len(coded) > len(sample):
        letter = max(coded, key=coded.count)
        if named:
            return letter if varies or len(years.unique()) < 3 else None
        enough = not name or len(cells.unique()) > 3  # M1 and M2 may well be series
        return letter if varies and enough else None
    if not varies or not named or max(small, default=0) > {"Q": 5, "M": 13}.get(headed or "", 53):
        return None
    if name == "q" and not {1, 2, 3, 4} <= set(small):  # a quantity, as likely
        return None
    if headed or roman:
        return headed or "Q"
    highest = max(
        int(c) for c in cells.unique().to_pylist() if re.fullmatch("[0-9]{1,2}|", c) and c
    )
    if highest in (12, 13) or (highest == 4 and small.count(1) and len(years.unique()) > 1):
        return "Q" if highest == 4 else "M"
    raise Invalid(
        "ambiguous_date",
        f"The column {quoted(name)} counts to {highest} within a year, so it may hold months, "
        "quarters or weeks. Head it month, quarter or week.",
    )


def _coded(cell: str) -> str | None:
    if found := _CODE.fullmatch(cell):
        return {"m": "M", "w": "W"}.get(found[1], "Q")
    named = cell.rstrip(".").isalpha() and len(cell) > 2 and spelt(f"2000-{cell.rstrip('.')}")
    return "M" if named else None


def _suffix(cell: str, letter: str) -> str:
    """What follows the year in a date."""
    number = _ROMAN.get(cell.lower(), cell)
    if found := _CODE.fullmatch(cell.lower()):
        number, letter = found[3] or found[4], _coded(cell.lower()) or letter
    if letter == "M" or not number:
        return f"-{number.rstrip('.')}"
    if letter == "W":
        return f"-W{number:0>2}"
    return f"Q{number.lstrip('0')}"
