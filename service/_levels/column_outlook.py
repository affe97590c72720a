"""What a column is taken to be where the dataset has no value past the sample."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from core.arrays import Floats
from service.data.calendar import CALENDARS
from service.data.table import Table
from service.schema import Notice

Rule = Literal["normal", "last"] | Annotated[float, Field(ge=-1e30, le=1e30)]
NORMAL_YEARS = 10


def assumed(rule: Rule, published: Floats, table: Table) -> Floats:
    """[rows]: the rule's value on every row, NaN where nothing is published to base it on.

    A day's season is its week, as a single date is no trading day in some years.
    """
    present = ~np.isnan(published)
    if rule == "last":
        return published[np.maximum.accumulate(np.arange(len(published)) * present)]
    if rule != "normal":
        return np.full(len(published), rule)
    calendar = CALENDARS["weekly"] if table.calendar.frequency == "daily" else table.calendar
    seasons, years = calendar.season(table.dates), table.dates.astype("M8[Y]")
    normal = np.full(seasons.max() + 1, np.nan)
    for season in np.unique(seasons[present]):
        rows = np.flatnonzero(present & (seasons == season))
        if calendar == table.calendar:
            rows = rows[-NORMAL_YEARS:]
        else:
            rows = rows[years[rows] >= np.unique(years[rows])[-NORMAL_YEARS:][0]]
        normal[season] = published[rows].mean()
    return normal[seasons]


def in_the_past(rule: Rule, published: Floats) -> Rule:
    """The rule by which a column was foreseen at an earlier date.

    A number is a view of the periods to come, and was nobody's expectation years ago, so the last
    value stands in. Zero does hold at any date, for a surprise or a dummy that rests there.
    """
    if isinstance(rule, str):
        return rule
    rests_at_zero = rule == 0 and (published <= 0).any() and (published >= 0).any()
    return rule if rests_at_zero else "last"


def find_warnings(outlook: Mapping[str, Rule], table: Table, since: int) -> Iterator[Notice]:
    """Of the rules that do not hold as they are stated before row `since`."""
    replaced = [
        x for x, rule in outlook.items() if in_the_past(rule, table.columns[x][:since]) != rule
    ]
    if replaced:
        detail = (
            f"The outlook of {', '.join(replaced)} is a number, which speaks of the periods to "
            "come. At earlier dates its last value is taken as what was expected. If it is "
            "seasonal, make its outlook `normal`."
        )
        yield Notice(code="outlook_replaced", detail=detail)
