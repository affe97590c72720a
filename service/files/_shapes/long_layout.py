"""Long layouts: one column of numbers, and others that say which series each belongs to."""

import re
from dataclasses import dataclass

import numpy as np
import pyarrow as pa

from core.arrays import Ints
from service import limits
from service.data._conventions import unit_words
from service.errors import TooLarge
from service.files import numbers
from service.files.dates import spelt
from service.files.grid import quoted, snake_case, unreadable
from service.files.layout import Layout
from service.files.options import ReadOptions

_SERIES = ("msn", "series", "series_id", "variable")
_VALUES = ("value", "obs_value")
_UNITS = ("unit_name", "unit_of_measure", "unit_measure", "units", "unit", "uom")
_MULTIPLES = ("unit_mult", "unit_multiplier", "scalar_factor")
_REMARK = re.compile(
    r"(.*_)?(status|flags?|footnotes?|notes?|comments?|remarks?|assessment|conf|quality|symbol"
    r"|decimals|revision|revised|vintage|updated?|order)(_.*)?|obs_.*|realtime_.*"
)
"""Headings of what is said about one observation, and may change along a series."""
_DESCRIPTION = re.compile(r"(.*_)?(name|description|title|label)(_.*)?")
_CODE = re.compile(r"(.*_)?(id|code|key|no|nr|number|fips|naics|sic)")
_DENSE = 0.75
"""The share of series and dates that must have a row, before a doubtful column counts as a key."""


@dataclass(frozen=True)
class Long:
    keys: list[int]
    value: int
    series: Ints
    """[rows]: the series of each, numbered as they first appear."""
    labels: list[str]
    units: list[str]
    """Of each series; empty where the file gives none."""


def long_layout(
    layout: Layout, textual: list[int], rows: Ints, options: ReadOptions, notes: list[str]
) -> Long | None:
    """None if each series has a column of its own. `rows` number the dates of the file's rows."""
    file = _Columns(layout, rows)
    given = _given_keys(layout, options.series_column)
    named = file.named(_VALUES)
    if options.value_column:
        named = [layout.find(options.value_column, "value_column")]
    coded = [j for j in file.named(_SERIES) if j in textual]
    if not (given or coded or options.value_column or file.repeats([])):
        return None
    values = named or [j for j in layout.labels if j not in (*textual, *given)]
    if len(values) > 1 and not named and file.repeats([]):
        values = [j for j in values if not file.is_worded(j)]
        values = [j for j in values if not (file.is_aside(j) and file.is_whole(j))] or values
    if len(values) != 1 or values[0] in given:
        if given:
            raise unreadable("A long layout needs both ?series_column= and ?value_column=.")
        return None
    value = values[0]
    keys = given or _keys(file, textual, [j for j in coded if j != value][:1], value)
    if not keys and not options.value_column:
        return None
    series = file.groups(keys)
    first = np.unique(series, return_index=True)[1]
    _require_few(file, keys, len(first))
    parts = [layout.cells(j).take(first).to_pylist() for j in keys]
    labels = [" / ".join(filter(None, each)) for each in zip(*parts, strict=True)]
    if keys:
        listed = " and ".join(layout.labels[j] for j in keys)
        notes.append(f"Made a column of each {listed}, from {layout.labels[value]}.")
    others = [j for j in textual if j not in (*keys, value) and not file.is_remark(j)]
    if mixed := [layout.labels[j] for j in others[:50] if file.splits(keys, j)]:
        notes.append(
            f"{', '.join(map(quoted, mixed))} changes along a series. If that makes it another "
            "series, add it to ?series_column=."
        )
    units = _series_units(file, keys, value, notes)
    return Long(keys, value, series, labels or [layout.labels[value]], units)


def descriptive(layout: Layout, options: ReadOptions) -> list[int]:
    """Beside a column named as the values, those that describe them and may begin with a digit."""
    file = _Columns(layout, layout.rows)
    if not (values := file.named(_VALUES)):
        return []
    others = [j for j in layout.labels if j not in values]
    return [
        j
        for j in others
        if (options.where and file.is_aside(j))
        or ((file.names[j] in _UNITS or len(file.held(j)) == 1) and file.is_worded(j))
    ]


def wide_units(layout: Layout, columns: list[int], notes: list[str]) -> list[str]:
    """Of each of the columns of numbers. A column of units is about the values, or the only one."""
    file = _Columns(layout, layout.rows)
    about = columns if len(columns) == 1 else file.named(_VALUES)
    headings = set(file.names.values())
    return [
        _series_units(file, [], j, notes)[0]
        if j in about or f"{file.names[j]}_units" in headings
        else unit_words.written(layout.units.get(j, ""))
        for j in columns
    ]


class _Columns:
    """A layout's columns as codes, each worked out when it is first needed."""

    def __init__(self, layout: Layout, rows: Ints) -> None:
        self.layout, self.rows = layout, rows
        self.names = {j: snake_case(label) for j, label in layout.labels.items()}
        self._coded: dict[int, tuple[Ints, list[str]]] = {}
        self._groups: dict[tuple[int, ...], Ints] = {(): np.zeros(len(rows), dtype=np.int64)}

    def named(self, names: tuple[str, ...]) -> list[int]:
        places = {name: j for j, name in self.names.items()}
        return [places[name] for name in names if name in places]

    def codes(self, column: int) -> Ints:
        if column not in self._coded:
            coded = self.layout.cells(column).dictionary_encode()
            indices = coded.indices.to_numpy().astype(np.int64)
            self._coded[column] = indices, coded.dictionary.to_pylist()
        return self._coded[column][0]

    def held(self, column: int) -> list[str]:
        self.codes(column)
        return self._coded[column][1]

    def groups(self, keys: list[int]) -> Ints:
        """[rows]: a number for each combination of the keys, in the order of first appearance."""
        for count in range(1, len(keys) + 1):
            if (known := tuple(keys[:count])) not in self._groups:
                pairs = self._groups[known[:-1]] * len(self.rows) + self.codes(known[-1])
                self._groups[known] = (
                    pa.array(pairs).dictionary_encode().indices.to_numpy().astype(np.int64)
                )
        return self._groups[tuple(keys)]

    def splits(self, keys: list[int], column: int) -> bool:
        groups, codes = self.groups(keys), self.codes(column)
        one = np.zeros(groups.max() + 1, dtype=np.int64)
        one[groups] = codes
        return bool((one[groups] != codes).any())

    def surplus(self, keys: list[int]) -> int:
        """How many rows repeat the keys and the date of another."""
        places = np.sort(self.groups(keys) * (self.rows.max() + 1) + self.rows)
        return int((np.diff(places) == 0).sum())

    def repeats(self, keys: list[int]) -> bool:
        return self.surplus(keys) > 0

    def is_dense(self, keys: list[int], column: int) -> bool:
        """Whether each of the series that `column` adds has most of its parent's dates."""
        parents, series = self.groups(keys), self.groups([*keys, column])
        span = self.rows.max() + 1
        dates = np.bincount(np.unique(parents * span + self.rows) // span)
        full = dates[parents[np.unique(series, return_index=True)[1]]]
        is_full = np.bincount(series) >= np.maximum(_DENSE * full, 2)
        return bool(is_full.mean() >= _DENSE)

    def is_worded(self, column: int) -> bool:
        cells = [x for x in self.held(column)[:200] if not numbers.is_missing(x)]
        return 2 * sum(bool(re.search(r"[^\W\d]{2}|\d[A-DF-Z]", x)) for x in cells) > len(cells)

    def is_remark(self, column: int) -> bool:
        dated = all(not numbers.is_number(x) and spelt(x) for x in self.held(column)[:20])
        return dated or bool(_REMARK.fullmatch(self.names[column]))

    def is_aside(self, column: int) -> bool:
        name = self.names[column]
        return bool(_CODE.fullmatch(name) or _REMARK.fullmatch(name)) or name in _MULTIPLES

    def is_whole(self, column: int) -> bool:
        return all(re.fullmatch(r"\w*(\.0)?", x) for x in self.held(column)[:200])


def _given_keys(layout: Layout, names: str | None) -> list[int]:
    if not names:
        return []
    is_one = snake_case(names) in map(snake_case, layout.labels.values())
    wanted = [names] if is_one else names.split(",")
    return list(dict.fromkeys(layout.find(name, "series_column") for name in wanted))


def _keys(file: _Columns, textual: list[int], keys: list[int], value: int) -> list[int]:
    """The columns that tell series apart, beginning with `keys`. One that only repeats what the
    others say, as a description does, is not among them."""
    if file.repeats(keys):
        varied = [j for j in file.names if j != value and len(file.held(j)) > 1][:50]
        worded = [j for j in varied if j in textual or file.is_worded(j)]
        plain = [j for j in worded if not file.is_remark(j)]
        if not keys and plain and not file.repeats(plain[:1]):
            keys = plain[:1]
        else:
            keys = _combined(file, keys, plain, [j for j in varied if j not in plain], value)
    for j in file.named(_UNITS + _MULTIPLES) if keys else []:
        if j != value and "" not in file.held(j) and file.splits(keys, j):
            keys = [*keys, j]
    return keys


def _combined(
    file: _Columns, keys: list[int], plain: list[int], doubtful: list[int], value: int
) -> list[int]:
    """Words before the values are dimensions. Other columns count only while dates repeat."""
    codes = [j for j in doubtful if not file.is_remark(j) and file.is_whole(j)]
    sure = [j for j in codes if _CODE.fullmatch(file.names[j]) and j < value]
    late = {j for j in plain if j > value or _DESCRIPTION.fullmatch(file.names[j])}
    first = len(keys)
    for j in sorted({*plain, *sure} - late):
        is_row_number = j in sure and len(file.held(j)) == len(file.rows)
        if (not first or file.repeats(keys)) and file.splits(keys, j) and not is_row_number:
            keys = [*keys, j]
    for j in [*sorted(late), *codes, *filter(file.is_remark, doubtful)]:
        helps = j not in keys and file.surplus([*keys, j]) < file.surplus(keys)
        if helps and (j in late or file.is_dense(keys, j)):
            keys = [*keys, j]
    return keys[:first] + sorted(keys[first:])


def _require_few(file: _Columns, keys: list[int], count: int) -> None:
    dates = int(file.rows.max()) + 1
    if keys and (count > limits.COLUMNS or count * dates > limits.CELLS):
        labels = file.layout.labels
        sizes = ", ".join(f"{len(file.held(j)):,} of {labels[j]}" for j in keys)
        widest = max(keys, key=lambda j: len(file.held(j)))
        raise TooLarge(
            "limit_exceeded",
            f"The file holds {count:,} series ({sizes}), beyond the limit of {limits.COLUMNS:,} "
            f"columns or {limits.CELLS:,} cells. Keep some, as with "
            f"?where={file.names[widest] or labels[widest]}:{file.held(widest)[0][:80]} and more "
            "pairs after commas. If they are a panel's entities, set ?entity=.",
        )


def _series_units(file: _Columns, keys: list[int], value: int, notes: list[str]) -> list[str]:
    series = file.groups(keys)
    count = int(series.max()) + 1
    found = [
        j
        for j in file.named((f"{file.names[value]}_units", *_UNITS))
        if j != value and not _is_plant(file, keys, j)
    ]
    if not found:
        return [unit_words.written(file.layout.units.get(value, ""))] * count
    parts = [found[0], *file.named(_MULTIPLES)[:1]]
    first = np.unique(file.groups([*keys, *parts]), return_index=True)[1]
    cells = [file.layout.cells(j).take(first).to_pylist() for j in parts]
    given: list[dict[str, str]] = [{} for _ in range(count)]
    for one, *words in zip(series[first], *cells, strict=True):
        if len(given[one]) < 2 and not numbers.is_missing(words[0]):
            unit = unit_words.written(*words)
            given[one].setdefault(unit.casefold(), unit)
    if mixed := next((units for units in given if len(units) > 1), None):
        notes.append(
            f"The unit changes along a series, from {' to '.join(map(quoted, mixed.values()))}, "
            "and no value was converted. Keep the rows of one with ?where=."
        )
    return [next(iter(units.values())) if len(units) == 1 else "" for units in given]


def _is_plant(file: _Columns, keys: list[int], column: int) -> bool:
    """Whether `unit` may name a generator or a refinery's unit rather than a measure."""
    numbered = all(re.fullmatch(r"(?i)unit\b.*|[\d.]*", x) for x in file.held(column)[:200])
    return numbered or (keys == [column] and file.names[column] in ("unit", "unit_name"))
