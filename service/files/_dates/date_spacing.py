"""The frequency that dates suggest, and the dates that stray from it."""

import numpy as np

from core.arrays import Flags, Ints
from service.data._conventions import DAY
from service.data.calendar import CALENDARS, Calendar, Days

DAILY, WEEKLY, MONTHLY = (CALENDARS[name] for name in ("daily", "weekly", "monthly"))


def spacing(days: Days) -> Calendar | None:
    """Of distinct days in order."""
    if len(days) < 2:
        return None
    usual = np.quantile(np.diff(days).astype(int), 0.5, method="lower")
    if usual < 25:
        return WEEKLY if 6 <= usual <= 8 or not (np.diff(days).astype(int) % 7).any() else DAILY
    steps = np.diff(days.astype("M8[M]")).astype(int)
    if len(steps) > 3 and steps[-1] < steps[:-1].min():  # a last row for today
        steps = steps[:-1]
    step = np.gcd.reduce(steps)
    if step and step % 3 == 0:
        return CALENDARS["annual" if step % 12 == 0 else "quarterly"]
    return MONTHLY


def to_usual_weekday(days: Days) -> Ints:
    """How far each must move. A last Friday among Mondays is today's row, not next week's."""
    weekday = days.astype(int) % 7
    moves = (np.bincount(weekday).argmax() - weekday + 3) % 7 - 3
    last = days == days.max()
    if (~last).sum() > 2 and not moves[~last].any() and days.max() - days[~last].max() == 4 * DAY:
        moves[last] = -4
    return moves


def strays(days: Days) -> Flags:
    """The rows that share their period with a date nearer to the usual day."""
    each = np.unique(days[~np.isnat(days)])
    calendar = spacing(each)
    if calendar is None or calendar == DAILY:
        return np.zeros(len(days), dtype=bool)
    if calendar == WEEKLY:
        off = to_usual_weekday(each)
        owners = each + off * DAY
    else:
        owners = calendar.floor(each)
        off = (each - owners).astype(int)
        off = off - int(np.median(off))
    order = np.lexsort((np.abs(off), owners))
    kept = each[order][np.unique(owners[order], return_index=True)[1]]
    return ~np.isnat(days) & ~np.isin(days, kept)
