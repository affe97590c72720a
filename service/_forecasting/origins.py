"""Which origins a backtest's query asks for."""

import numpy as np

from service.data.calendar import Calendar, Days, _bounds
from service.errors import Invalid
from service.results.forecast import BacktestQuery


def chosen_origins(calendar: Calendar, days: Days, query: BacktestQuery, usual: int) -> range:
    """Their positions among the `days` that have an outcome; by default the last `usual` ones.

    It begins below 0 if the query wants more `origins` than there are days.
    """
    if query.start and query.origins:
        raise Invalid("invalid_request", "origins: `start` already says how many. Leave one out.")
    possible = f"Origins can run from {calendar.label(days[0])} to {calendar.label(days[-1])}."
    stop = len(days)
    if query.end:
        stop = int(np.searchsorted(days, _bounds(query.end, "end")[1], side="right"))
    first = stop - (query.origins or min(usual, stop))
    if query.start:
        day = calendar.floor(np.array([_bounds(query.start, "start")[0]]))[0]
        if day <= calendar.shift(days[0], -1):
            raise Invalid("date_out_of_range", f"start: {query.start} is too early. {possible}")
        first = int(np.searchsorted(days, day))
    if first >= stop or not stop:
        raise Invalid("date_out_of_range", f"`start` and `end` leave no origin. {possible}")
    return range(first, stop)
