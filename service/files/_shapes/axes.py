"""Finds periods that run along a row: whole dates, or years and their months or quarters."""

import re
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import pairwise

import numpy as np
import pyarrow as pa

from service.errors import Invalid
from service.files._headings.vocabulary import labels_metadata
from service.files._shapes.crosstab import Axes, turned
from service.files._shapes.reshaped import Shape, has_role, names_dates, rows_below
from service.files.dates import read_dates, spelt
from service.files.grid import Grid, quoted, unreadable
from service.files.layout import Layout
from service.files.numbers import is_number
from service.files.options import ReadOptions

_YEAR = re.compile(
    r"(?:yr|[xy])?((?:1[6-9]|2[0-2])[0-9]{2})(?:\.0| ?\[yr[0-9]{4}\]| ?\(?[efpr*]\)?)?", re.I
)
_QUARTER = re.compile(
    r"(?:q|t|qtr|quarter)\.? ?0?([1-4])|([1-4])(?:st|nd|rd|th|\.)? ?(?:q|t|qtr|quarter|quartal)"
)
_SPLIT_YEAR = re.compile(r"[0-9]{4}[-/](1[3-9]|[2-9][0-9]|[0-9]{4})|FY ?[0-9]{2,4}")
_ROMAN = ("i", "ii", "iii", "iv")
_GRAINS = ("daily", "weekly", "monthly", "quarterly", "annual")
_SERIAL_STEPS = (1, 2, 3, 4, 7, 28, 29, 30, 31, 90, 91, 92, 365, 366)


@dataclass(frozen=True)
class _Parts:
    """Months or quarters without a year."""

    suffixes: dict[int, str]
    """By position, what follows a year to name the period: -03 or Q1."""
    is_worded: bool
    """Otherwise 1 to 12, or M1 to M12, which may be maturities."""

    @property
    def is_whole(self) -> bool:
        found = set(self.suffixes.values())
        return len(found) == (4 if min(found).startswith("Q") else 12)


def crosstab(grid: Grid, options: ReadOptions) -> Shape | None:
    above: list[list[str]] = []
    numeric = 0
    for row in map(int, grid.rows[:60]):
        cells = grid.row(row)
        if options.header_row in (None, row + 1) and len(rows_below(grid, row, options)):
            shape = _year_grid(grid, row, cells, above, options)
            if shape := shape or _across(grid, row, cells, above, options):
                return shape
        above.append(cells)
        numeric += any(map(is_number, cells[:20]))
        if numeric > 3 and not options.header_row:
            break
    return None


def _year(cell: str) -> str:
    return found[1] if (found := _YEAR.fullmatch(cell)) else ""


def _is_yearly(cell: str) -> bool:
    return bool(_year(cell) or _SPLIT_YEAR.fullmatch(cell))


@lru_cache(maxsize=1000)
def _suffix(word: str) -> str:
    if found := _QUARTER.fullmatch(word):
        return f"Q{found[1] or found[2]}"
    if found := re.fullmatch(r"m(0[1-9]|1[0-2])", word):
        return f"-{found[1]}"
    if word.isalpha() and (spelt(f"{word} 2000") or {}).get("m"):
        day = read_dates(pa.array([f"{word} 2000"]), None, []).days[0]
        return "" if np.isnat(day) else str(day)[4:7]
    return ""


def _parts(cells: list[str]) -> _Parts | None:
    words = [cell[:20].lower().rstrip(".*") for cell in cells]
    numbers = {j: re.fullmatch(r"m?([0-9]{1,2})(\.0)?", word) for j, word in enumerate(words)}
    counted = {j: int(found[1]) for j, found in numbers.items() if found}
    if set(counted.values()) - {13} == set(range(1, 13)) and (
        "m13" in words or 13 not in counted.values()
    ):
        return _Parts({j: f"-{n:02}" for j, n in counted.items() if n < 13}, "m01" in words)
    if set(_ROMAN) <= set(words) and "v" not in words:
        return _Parts(
            {j: f"Q{_ROMAN.index(w) + 1}" for j, w in enumerate(words) if w in _ROMAN}, True
        )
    found = {j: suffix for j, word in enumerate(words) if (suffix := _suffix(word))}
    months = {j: suffix for j, suffix in found.items() if suffix[0] == "-"}
    if len(months or found) < 2 or "q5" in words:
        return None
    return _Parts(months or found, True)


def _year_grid(
    grid: Grid, row: int, cells: list[str], above: list[list[str]], options: ReadOptions
) -> Shape | None:
    """Years down, and months or quarters across."""
    if not (parts := _parts(cells)):
        return None
    rows, first = rows_below(grid, row, options), min(parts.suffixes)
    yearly = [
        j
        for j in range(min(first, 20))
        if 2 * sum(map(_is_yearly, grid.column(j, rows[:6]).to_pylist())) >= len(rows[:6])
    ]
    suffixes = list(parts.suffixes.values())
    if not yearly or (not parts.is_worded and _year(cells[yearly[0]])):
        return None
    if any(_dates_down(grid, j, row, cells[j], options) for j in range(first) if j not in yearly):
        return None
    if len(suffixes) < 3 and options.layout != "year_grid":
        return None
    column = next((j for j in yearly if names_dates(cells[j])), yearly[0])

    def axes() -> Axes:
        written = grid.column(column, rows).to_pylist()
        ordered = suffixes in (sorted(set(suffixes)), sorted(set(suffixes), reverse=True))
        if not ordered or _SPLIT_YEAR.fullmatch(written[0]):
            raise unreadable(
                f"The periods in line {row + 1} do not run once through a calendar year, so "
                "each one's year is unclear. Rearrange them by calendar year, or keep each as an "
                "annual series with ?layout=dates_down."
            )
        years = [_year(cell) for cell in written]
        return Axes(row, parts.suffixes, (column, years))

    certain = parts.is_worded and (parts.is_whole or len(rows) == 1)
    described = "years down and their months or quarters across"
    return Shape("year_grid", described, certain, row, lambda n: turned(grid, axes(), options, n))


def _across(
    grid: Grid, row: int, cells: list[str], above: list[list[str]], options: ReadOptions
) -> Shape | None:
    """Dates across; or years across, and months or quarters down."""
    rows = rows_below(grid, row, options)
    stacked = _under_years(cells, above)
    dates = stacked or _dates(cells, above, options)
    if len(dates) < (1 if options.layout == "dates_across" else 2):
        return None
    if not stacked and above:
        dates = _before_summaries(dates, above[-1])
    below = grid.row(rows[0])
    if not stacked and _under_years(below, [cells]):
        return None
    others = [j for j in range(len(cells)) if j not in dates][:30]
    down = [j for j in others if _dates_down(grid, j, row, cells[j], options)]
    if options.layout not in ("dates_across", "year_grid"):
        if not stacked and _is_dated_row(dates, [*above[-1:], below]):
            return None
        if any(labels_metadata(cells[j]) for j in down):  # such as each series' start
            return None
        if options.date_column or any(spelt(cells[j]) or names_dates(cells[j]) for j in down):
            return None
        under = filter(None, grid.column(min(dates), rows[:12]).to_pylist())
        if not all(map(is_number, under)) and _dates_down(grid, min(dates), row, "", options):
            return None
    if all(map(_year, dates.values())):
        for j in others:
            parts = _parts(grid.column(j, rows[:5000]).to_pylist())
            if parts and 2 * len(parts.suffixes) >= min(len(rows), 24 if parts.is_whole else 5000):
                if not parts.is_worded and not names_dates(cells[j]):
                    continue
                axes = Axes(row, dates, (j, [parts.suffixes.get(i, "") for i in range(len(rows))]))
                build = partial(_months_down, grid, axes, options)
                return Shape("year_grid", "years across and their periods down", True, row, build)

    def build_across(notes: list[str]) -> Layout:
        if stacked:
            _require_order(stacked, row)
        kept = _one_frequency(dates, options, notes)
        return turned(grid, Axes(row, kept, None, len(kept) < len(dates)), options, notes)

    return Shape("dates_across", f"dates across line {row + 1}", not down, row, build_across)


def _is_dated_row(dates: dict[int, str], neighbours: list[list[str]]) -> bool:
    """Whether these are one of a column of dates, and values that only look like dates."""
    (column, first), *others = dates.items()
    if is_number(first) or not all(is_number(text) for _, text in others):
        return False
    beside = [cell for cells in neighbours for cell in cells[column : column + 1]]
    return any(spelt(c) and not is_number(c) and _grain(c) == _grain(first) for c in beside)


def _before_summaries(dates: dict[int, str], over: list[str]) -> dict[int, str]:
    """Without the last period's second coming under a heading of its own, as for its growth."""
    for (_, earlier), (j, text) in pairwise(dates.items()):
        if text == earlier and any(over[j : j + 1]) and len(set(dates.values())) > 2:
            kept = {k: date for k, date in dates.items() if k < j}
            later = {date for k, date in dates.items() if k > j and _year(date)}
            return kept if later <= {text} and _year(text) else dates
    return dates


def _months_down(grid: Grid, axes: Axes, options: ReadOptions, notes: list[str]) -> Layout:
    suffixes = list(dict.fromkeys(filter(None, axes.down[1] if axes.down else [])))
    if suffixes not in (sorted(suffixes), sorted(suffixes, reverse=True)):
        raise unreadable(
            f"The periods below line {axes.header + 1} do not run in the calendar's order, so "
            "each one's year is unclear. Rearrange them by calendar year."
        )
    return turned(grid, axes, options, notes)


def _dates_down(grid: Grid, column: int, header: int, heading: str, options: ReadOptions) -> bool:
    """Whether a column could date the rows. Codes and a day of the last update could not."""
    cells = [
        c for c in grid.column(column, rows_below(grid, header, options)[:12]).to_pylist() if c
    ]
    dated = [
        c for c in cells if spelt(c) and (not is_number(c) or _year(c) or names_dates(heading))
    ]
    if spelt(heading) and all(map(spelt, cells)) and cells:
        return True
    described = has_role(heading) and len(set(dated)) < max(len(dated), 2)
    return 2 * len(dated) > len(cells) and not described


def _dates(cells: list[str], above: list[list[str]], options: ReadOptions) -> dict[int, str]:
    """By position. Numbers count only in the steps of a calendar, and with no headings above."""
    if sum(bool(_year(cell) or spelt(cell)) for cell in cells[:30]) < 2 and not options.layout:
        return {}
    texts = {j: _year(cell) or cell for j, cell in enumerate(cells)}
    dates = {j: text for j, text in texts.items() if spelt(text)}
    if not dates or any(is_number(c) for j, c in enumerate(cells) if j not in dates):
        return {}
    if not options.layout and not options.header_row:
        for earlier in above:
            words = [c for j, c in enumerate(earlier) if j in dates and c and not spelt(c)]
            numeric = any(is_number(cells[j]) for j in dates)
            if numeric and len(set(words)) == len(dates):
                return {}
    if not all(is_number(cells[j]) for j in dates):
        return dates if 2 * len(dates) > sum(map(bool, cells[min(dates) :])) - 4 else {}
    if min(dates) == 0 or not all(re.fullmatch(r"[0-9]+(\.[0-9]+)?", t) for t in dates.values()):
        return {}
    numbers = np.array([float(text) for text in dates.values()])
    steps = np.diff(numbers) * (1 if numbers[-1] > numbers[0] else -1)
    if numbers.max() < 2300:
        fits = ((steps >= 0) & (steps <= 30)).all() and (steps.any() or not len(steps))
    elif numbers.max() < 100_000:
        fits = len(steps) > 1 and np.isin(steps, _SERIAL_STEPS).all()
    else:
        fits = (steps > 0).all()
    return dates if fits else {}


def _under_years(cells: list[str], above: list[list[str]]) -> dict[int, str]:
    """Months or quarters, each of the year that last stood above or to the left."""
    if not above or not any(map(_year, above[-1])) or not (parts := _parts(cells)):
        return {}
    dates, year = {}, ""
    for j, cell in enumerate(cells):
        over = above[-1][j] if j < len(above[-1]) else ""
        year = _year(over) if over else year
        if j in parts.suffixes:
            if not year:
                return {}
            dates[j] = year + parts.suffixes[j]
        elif dates and _year(cell):
            dates[j] = _year(cell)
    return dates


def _require_order(dates: dict[int, str], row: int) -> None:
    periods = [text for text in dates.values() if not _year(text)]
    years = [text[:4] for text in periods]
    if sorted(periods) not in (periods, periods[::-1]) and any(
        a > b and a[:4] == b[:4] for a, b in pairwise(periods)
    ):
        raise unreadable(
            f"The periods in line {row + 1} do not run in the calendar's order under the years "
            f"from {years[0]}. Write each column's own calendar year above it."
        )


def _grain(text: str) -> str:
    parts = {key for key, value in (spelt(text) or {}).items() if value}
    if parts == {"y"}:
        return "annual"
    if "q" in parts:
        return "quarterly"
    if re.search("[0-9]-?w[0-9]", text.lower()):
        return "weekly"
    return "monthly" if parts == {"y", "m"} else "daily"


def _one_frequency(dates: dict[int, str], options: ReadOptions, notes: list[str]) -> dict[int, str]:
    grains = {j: _grain(text) for j, text in dates.items()}
    present = [grain for grain in _GRAINS if grain in grains.values()]
    if len(present) == 1:
        return dates
    if "daily" in present:
        examples = {grain: quoted(dates[j]) for j, grain in grains.items()}
        detail = f"The dates mix periods, as in {' and '.join(examples.values())}. Keep one kind."
        raise Invalid("invalid_date", detail)
    stated = options.frequency if not options.aggregate else None
    chosen = stated if stated in present else present[0]
    left = " and ".join(grain for grain in present if grain != chosen)
    notes.append(f"Read the {chosen} columns and left out the {left}; ?frequency= changes that.")
    return {j: text for j, text in dates.items() if grains[j] == chosen}
