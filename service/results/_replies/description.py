"""A panel's groups and largest firms, in plain numbers."""

from collections.abc import Iterator
from typing import Any

from service.schema import Notice, Reply


class GroupAverages(Reply):
    group: str
    """Its name in the spec's `groups`."""
    start: str
    """The first date of the span."""
    end: str
    """The last date of the span."""
    dates: int
    """Those averaged over: the span's dates with some production."""
    market_share: float
    """The mean of each date's fraction of the production of all selected rows."""
    production: float
    """The mean of each date's total."""
    operating: float
    """The mean number of entities with positive production."""


class FirmCorrelation(Reply):
    rank: int
    """By production; 1 is the largest."""
    firm: str
    """As the dataset names it."""
    production: float
    """At the date of the ranking."""
    correlation: float | None
    """Of the changes in log investment and in the log price. Null with under three changes, or
    if either is constant."""
    changes: int
    """How many it rests on."""


class Description(Reply):
    groups: list[GroupAverages]
    """One for each group and span of dates."""
    firms: list[FirmCorrelation]
    """The largest first. Empty unless the spec has `firms`."""
    warnings: list[Notice]
    """Reasons for care, to be read before relying on the numbers."""

    def rows(self) -> Iterator[dict[str, Any]]:
        yield from ({"table": "groups"} | one.model_dump() for one in self.groups)
        yield from ({"table": "firms"} | one.model_dump() for one in self.firms)
