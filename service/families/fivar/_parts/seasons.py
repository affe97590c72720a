"""The warning about seasons left in a series, which the model has no terms for."""

from collections.abc import Iterator

from core.arrays import Floats
from core.fivar._selection import seasonality
from service.data.sample import Sample
from service.schema import Notice

LEVEL = 0.001
LEAST_SHARE = 0.1
"""Of the error variance. Most series of a long sample have some smaller season."""


def warnings(names: list[str], data: Floats, sample: Sample) -> Iterator[Notice]:
    period, season = sample.calendar.seasons, sample.calendar.season(sample.dates)
    if period == 1 or len(data) < 2 * period:
        return
    tests = zip(names, (seasonality(x, season, period) for x in data.T), strict=True)
    found = [f"{x} ({share:.0%})" for x, (share, p) in tests if p < LEVEL and share > LEAST_SHARE]
    if found:
        detail = (
            f"The time of year explains part of the one-step error variance of {', '.join(found)}. "
            "The model has no seasons, so they distort d and can turn an elasticity's sign. Wrap "
            "the formula in deseason(...), or give a seasonally adjusted series."
        )
        yield Notice(code="seasons_left", detail=detail)
