"""How much a set of days looks like the dates of a published series."""

import numpy as np

from service.data._conventions import DAY
from service.data.calendar import Days


def even(days: Days) -> bool:
    """Whether no gap is much longer than the usual one, weekends and holidays aside."""
    gaps = np.diff(np.unique(days)).astype(int)
    return not len(gaps) or bool(gaps.max() <= 1.2 * np.median(gaps) + 4)


def month_starts(days: Days) -> bool:
    return bool((days == days.astype("M8[M]")).all())


def fit(days: Days) -> tuple[bool, bool, bool]:
    """Evenly spaced; at the edges of months; on weekdays alone. The larger, the likelier."""
    days = np.unique(days)
    edges = len(days) > 2 and (month_starts(days) or month_starts(days + DAY))
    varied = len(np.unique(days.astype(int) % 7)) > 3
    return even(days), edges, not edges and varied and bool(np.is_busday(days).all())
