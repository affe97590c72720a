"""A dataset's series as small line drawings."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from service.data._conventions import DAY
from service.datasets import records
from service.storage.database import Database

WIDTH, HEIGHT = 300, 80
PER_PAGE = 48
MOST_ENTITIES = 12


@dataclass(frozen=True)
class Drawing:
    path: str
    """SVG path data, over the dataset's whole span. A missing value breaks the line."""
    count: int
    low: float
    high: float
    start: str
    end: str
    last: float


def drawings(db: Database, name: str, version: int, columns: list[str]) -> dict[str, Drawing]:
    """For those of `columns` that have any value."""
    with db.read() as connection:
        _, table = records.load(connection, name, version)
    dates, found = table.dates, {}
    x = (dates - dates.min()) / max(np.ptp(dates), DAY) * WIDTH
    codes = table.entities.codes if table.entities else np.zeros(len(table), int)
    lines = [np.flatnonzero(codes == code) for code in np.unique(codes)[:MOST_ENTITIES]]
    for column in columns:
        values = table.columns[column]
        if not (known := np.isfinite(values)).any():
            continue
        low, high = float(values[known].min()), float(values[known].max())
        half = high / 2 - low / 2  # the whole range may overflow
        y = HEIGHT * ((high / 2 - values / 2) / half if half else np.where(known, 0.5, np.nan))
        start, end = table.calendar.labels(np.array([dates[known].min(), dates[known].max()]))
        path = "".join(_line(x[rows], y[rows]) for rows in lines)
        found[column] = Drawing(
            path, int(known.sum()), low, high, start, end, float(values[known][-1])
        )
    return found


def _line(x: NDArray[np.float64], y: NDArray[np.float64]) -> str:
    """Both are (rows,). A long series keeps its extremes in each unit of width."""
    if len(x) > 2 * WIDTH:
        starts = np.unique(x.astype(int), return_index=True)[1]
        ends = np.fmin.reduceat(y, starts), np.fmax.reduceat(y, starts)
        x, y = np.repeat(x[starts], 2), np.column_stack(ends).ravel()
    known = np.isfinite(y)
    joined = np.r_[False, known[:-1]]
    return "".join(
        f"L{a:.1f} {b:.1f}" if join else f"M{a:.1f} {b:.1f}h0"
        for a, b, join in zip(x[known], y[known], joined[known], strict=True)
    )
