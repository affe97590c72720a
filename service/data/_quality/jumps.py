"""Values that are further from the one before than their series ever moves."""

import numpy as np

from core.arrays import Flags, Floats, Ints
from service.data._quality.slips import Versions
from service.data.table import Table

FEWEST_STEPS = 24
FAR = 4
"""Times the largest step of a stored history."""
USUAL = 0.95
"""Without a stored history, this quantile of the series' own steps stands in for the largest."""
LEAST_FACTOR, LEAST_FACTOR_ALONE = 2, 8
"""By which a positive series must move, with a stored history and without."""
FAR_IN_LEVELS, FAR_IN_LEVELS_ALONE = 10, 200
"""For a series that reaches zero. Growth rates and surprises have long tails."""


def jump(versions: Versions, column: str) -> tuple[int, int] | None:
    """The rows of the new or revised value that jumps most, and of the neighbour that it leaves."""
    old, new, frame = versions.old[column], versions.new[column], versions.frame
    in_logs = bool(np.fmin.reduce(old, initial=np.inf) > 0 and np.fmin.reduce(new, initial=1) > 0)
    rows, steps = _steps(new, frame, in_logs)
    if len(steps) < FEWEST_STEPS:
        return None
    if len(stored := _steps(old, frame, in_logs)[1]) >= FEWEST_STEPS:
        most = stored.max()
        bound = max(FAR * most, np.log(LEAST_FACTOR)) if in_logs else FAR_IN_LEVELS * most
    elif in_logs:
        bound = np.log(LEAST_FACTOR_ALONE)
        if steps.max() > bound:
            bound = max(FAR * np.quantile(steps, USUAL), bound)
    elif frame.entities:  # whose sizes differ too much for one yardstick
        return None
    else:
        bound = FAR_IN_LEVELS_ALONE * np.quantile(steps, USUAL)
    if not 0 < bound < steps.max():
        return None
    changed: Flags = versions.changed(column)[rows]
    far = (steps > bound) & (changed[1:] | changed[:-1])
    if not far.any():
        return None
    k = int(np.argmax(far & (steps >= steps[far].max() / 2)))  # a spike's way out, not its way back
    before, after = int(rows[k]), int(rows[k + 1])
    return (after, before) if changed[k + 1] else (before, after)


def _steps(values: Floats, frame: Table, in_logs: bool) -> tuple[Ints, Floats]:
    """The K rows that have a value, and the sizes [K - 1] of the steps, 0 between entities."""
    rows = np.flatnonzero(~np.isnan(values))
    known = values if len(rows) == len(values) else values[rows]
    with np.errstate(over="ignore"):
        steps = np.abs(np.diff(np.log(known) if in_logs else known))
    if frame.entities:
        steps[np.diff(frame.entities.codes[rows]) != 0] = 0
    return rows, steps
