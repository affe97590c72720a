"""The day that a timestamp stands for. Midnight east of Greenwich is the day before in UTC."""

from datetime import UTC
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

import numpy as np

from service.data._conventions import DAY
from service.data.calendar import Days
from service.errors import Invalid
from service.files._dates.regularity import month_starts

_EUROPE: tuple[set[float], ...] = ({0, 23}, {22, 23})
_MIDNIGHTS: tuple[set[float], ...] = (
    *_EUROPE,
    *({hour, hour + 1} for hour in (11, 13, 13.5, 19.5, 20, 21)),
    *({hour} for hour in (15, 16, 17, 18, 18.25, 18.5, 19)),
)
"""The hours in UTC at which one eastern place has midnight, in summer and in winter."""


def local_days(moments: np.ndarray, zone: str | None, notes: list[str], utc: bool = True) -> Days:
    """`moments` are in seconds. Without `utc`, the file does not say which clock they follow."""
    if zone:
        notes.append(f"Timestamps were read as days in the time zone {zone}.")
        return _in_zone(moments, zone)
    days = moments.astype("M8[D]")
    times = (moments - days).astype(int) / 3600
    hours = set(np.unique(times).tolist())
    later = days + (times > 0).astype(int) * DAY
    if hours == {0}:
        return days
    eastern = hours in _EUROPE and not _only_weekdays(days, later)
    if utc and not eastern and hours != {12} and any(hours <= place for place in _MIDNIGHTS):
        eastern = _is_eastern(days, later, moments[0])
    if eastern and not month_starts(days):
        notes.append(
            f"Times such as {moments[times > 0][0]} were read as midnight of the next day, in a "
            "time zone east of Greenwich; ?time_zone= changes that."
        )
        return later
    if utc:
        notes.append("Timestamps were read as days in UTC; ?time_zone= changes that.")
    return days


def _only_weekdays(days: Days, rival: Days) -> bool:
    """Whether these days keep off the weekend while their rival does not, and not by chance."""
    telling = not month_starts(days + DAY) and not month_starts(rival) and len(days) > 1
    return telling and bool(np.is_busday(days).all() and not np.is_busday(rival).all())


def _is_eastern(days: Days, later: Days, example: np.datetime64) -> bool:
    if month_starts(days):
        return False
    if len(days) > 1 and month_starts(later + DAY):
        return True
    if _only_weekdays(days, later) or _only_weekdays(later, days):
        return _only_weekdays(later, days)
    months = days.astype("M8[M]")
    if (
        len(np.unique(months)) == len(np.unique(days)) > 1
        and (months == later.astype("M8[M]")).all()
    ):
        return False  # the same months either way
    raise Invalid(
        "ambiguous_date",
        f"{example}Z may be late on that day, or midnight of the next in a time zone east of "
        "Greenwich. Send ?time_zone=UTC for the first, or name the zone, as in "
        "?time_zone=Asia/Tokyo.",
    )


def _in_zone(moments: np.ndarray, name: str) -> Days:
    try:
        zone = ZoneInfo(name)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        detail = f"time_zone: {name[:80]!r} is unknown. Write it like Europe/Berlin, or UTC."
        raise Invalid("invalid_request", detail) from None
    local = [moment.replace(tzinfo=UTC).astimezone(zone).date() for moment in moments.tolist()]
    return np.array(local, dtype="M8[D]")
