"""What the unusual shapes of a grid have in common."""

import re
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pyarrow as pa

from core.arrays import Ints
from service import limits
from service.files.grid import Grid, snake_case
from service.files.layout import Layout
from service.files.options import ReadOptions

_DATE_WORD = re.compile(
    "dates?|datum|fecha|period|time|timestamp|yyyymm|yyyymmdd|month|quarter|year|week|day|jahr|"
    "annee|ann?o|jaar|yr"
)
_ROLES = re.compile(
    r"(^|_)(releas|publi|updat|revis|vintage|expir|matur|deliver|settle|start|begin|end|from|to_|"
    r"as_of|asof|report|announc|realtime|last|next|prev|contract|effective|refer|base)"
)


@dataclass(frozen=True)
class Shape:
    """One way to read a grid."""

    name: str
    """As in ?layout=."""
    described: str
    is_certain: bool
    """Otherwise the grid also makes sense with one column of dates."""
    header: int
    """The row of the headings, were it read with one column of dates."""
    lay_out: Callable[[list[str]], Layout]
    """Takes the notes."""


class Reshaped(Grid):
    """Headings, then columns that were gathered from another grid's `cells`.

    `places` [columns, rows] index the cells, with -1 for an empty one. `lines` has each cell's
    line in the file. The `leading` columns, such as the dates, come first.
    """

    def __init__(
        self,
        source: Grid,
        headings: list[str],
        leading: list[pa.Array],
        cells: pa.Array,
        lines: Ints,
        places: Ints,
    ) -> None:
        limits.require_shape(places.shape[1], len(headings))
        gathered = [cells.take(pa.array(p, mask=p < 0)).fill_null("") for p in places]
        super().__init__([headings], source.delimiter, [*leading, *gathered])
        self._lines, self._places, self._leading = lines, places, len(leading)

    def _line(self, row: int, column: int) -> int:
        places = self._places[:, max(row - 1, 0)]
        place = places[column - self._leading] if column >= self._leading else -1
        return int(self._lines[place if place >= 0 else places.max()])


def rows_below(grid: Grid, row: int, options: ReadOptions) -> Ints:
    start = max(row + 1, (options.first_row or 0) - 1)
    ends = np.searchsorted(grid.rows, [start, options.last_row or len(grid.widths)])
    return grid.rows[ends[0] : ends[1]]


def names_dates(heading: str) -> bool:
    words = snake_case(re.sub(r"(?<=[a-z])(?=[0-9])", " ", heading)).split("_")
    return "per" not in words and any(map(_DATE_WORD.fullmatch, words))


def has_role(heading: str) -> bool:
    """Whether dates so headed describe a row, as a release date or an expiry does."""
    return bool(_ROLES.search(re.sub("week_end|end_of|month_end", "", snake_case(heading))))
