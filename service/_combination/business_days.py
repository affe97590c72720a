"""Exchanges' holidays, and which of them a market keeps."""

from functools import cache

import numpy as np

from service.data._conventions import DAY, MONTH, YEAR
from service.data.calendar import Days, _weekdays

YEARS = np.arange(np.datetime64("1970"), np.datetime64("2101"), YEAR)
RECENT_YEARS = 3
NEW_YORK = (
    *("new_year_us", "king", "presidents", "good_friday", "last_monday_of_may", "juneteenth"),
    *("independence", "labor", "thanksgiving", "christmas_us"),
)
LONDON = (
    *("new_year_uk", "good_friday", "easter_monday", "first_monday_of_may", "last_monday_of_may"),
    *("last_monday_of_august", "christmas_uk", "boxing_day"),
)


@cache
def holidays() -> dict[str, Days]:
    """By name, the day on which each is observed in each year."""
    from dateutil.easter import easter

    def on(month: int, day: int = 1) -> Days:
        return (YEARS.astype("M8[M]") + (month - 1) * MONTH).astype("M8[D]") + (day - 1) * DAY

    def nth(month: int, weekday: str, count: int) -> Days:
        """From 0. With -1, the last of the month before."""
        return np.busday_offset(on(month), count, roll="forward", weekmask=weekday)

    def nearest_weekday(days: Days) -> Days:
        return np.busday_offset(days - np.is_busday(days, weekmask="Sat") * DAY, 0, roll="forward")

    sundays = np.array([easter(int(str(year))) for year in YEARS], dtype="M8[D]")
    return {
        "new_year_us": on(1) + np.is_busday(on(1), weekmask="Sun") * DAY,
        "new_year_uk": np.busday_offset(on(1), 0, roll="forward"),
        "king": nth(1, "Mon", 2)[np.datetime64("1998") <= YEARS],
        "presidents": nth(2, "Mon", 2),
        "good_friday": sundays - 2 * DAY,
        "easter_monday": sundays + DAY,
        "may_day": on(5),
        "first_monday_of_may": nth(5, "Mon", 0),
        "last_monday_of_may": nth(6, "Mon", -1),
        "juneteenth": nearest_weekday(on(6, 19))[np.datetime64("2022") <= YEARS],
        "independence": nearest_weekday(on(7, 4)),
        "last_monday_of_august": nth(9, "Mon", -1),
        "labor": nth(9, "Mon", 0),
        "columbus": nth(10, "Mon", 1),
        "veterans": nearest_weekday(on(11, 11)),
        "thanksgiving": nth(11, "Thu", 3),
        "after_thanksgiving": nth(11, "Thu", 3) + DAY,
        "christmas_us": nearest_weekday(on(12, 25)),
        "christmas_uk": np.busday_offset(on(12, 25), 0, roll="forward"),
        "boxing_day": np.busday_offset(on(12, 25), 1, roll="forward"),
    }


def exchange(names: tuple[str, ...]) -> np.busdaycalendar:
    return np.busdaycalendar(holidays=np.concatenate([holidays()[name] for name in names]))


def learnt(days: Days) -> np.busdaycalendar:
    """A market's week, and the holidays on which it mostly had no quote in the last few years."""
    week, kept = _weekdays(days).tolist(), [days[:0]]
    for dates in holidays().values():
        is_past = (days[0] <= dates) & (dates <= days[-1]) & np.is_busday(dates, weekmask=week)
        recent = dates[is_past][-RECENT_YEARS:]
        if 2 * np.isin(recent, days).sum() < len(recent):
            kept.append(dates)
    return np.busdaycalendar(weekmask=week, holidays=np.concatenate(kept))
