"""The one place that chooses which figure leads: the estimate, the draws' mean, or their median.

Means lead where they can, since they add up and hardly move with the seed. A ratio has none, nor
has the exponential of a fat-tailed variable; and a few wild draws can carry any mean.
"""

from collections.abc import Iterable, Iterator
from typing import Any, Literal

import numpy as np

from core.arrays import Floats
from core.structural.bands import Spread
from service.schema import Notice

Central = Literal["point", "mean", "median"]
WILD_SPREAD = 3
"""Beyond so many times the standard deviation that their 90% band implies, a few draws rule."""
NEAR_ZERO = 0.05
"""Of a divisor's median size. Draws that come nearer to zero leave a ratio without a mean."""
WITHOUT_MEANS = ("elasticity", "reaction", "volatility")
"""Results that always lead with the median, so that saying so would be no news."""


def central(spread: Spread, is_additive: bool = False) -> Central:
    """Parts that must add up give up their means only where one leaves its 90% band."""
    if spread.point_leads or spread.mean is None or spread.tails is None:
        return "point"
    mean, (lower, upper, deviation) = spread.mean, spread.tails
    with np.errstate(invalid="ignore"):
        size = np.abs(spread.tails[:2])
        rounding = 1e-6 * size.max(axis=0) + 1e-9 * size[np.isfinite(size)].max(initial=0)
        rounding += 1e-14 * ((lower <= 0) & (upper >= 0))  # where all of a series cancels out
        is_inside = (lower - rounding <= mean) & (mean <= upper + rounding)
        is_tame = is_additive | (deviation <= WILD_SPREAD * (upper - lower) / 3.29 + rounding)
        is_undefined = np.isnan(lower + upper)
    return "mean" if ((is_inside & is_tame) | is_undefined).all() else "median"


def is_safe_divisor(values: Floats) -> bool:
    """Whether a ratio to these draws has a mean."""
    return bool((values / np.median(values)).min() > NEAR_ZERO)


def shared(figures: Iterable[Central]) -> Central:
    """For numbers that stand side by side, in one chart or one table."""
    found = set(figures)
    return "median" if "median" in found else "mean" if "mean" in found else "point"


def find_warnings(numbers: Iterable[Any]) -> Iterator[Notice]:
    """`numbers` are a reply's series, or its parts."""
    if any(one.central == "median" for one in numbers):
        detail = (
            "Where `central` is `median`, do not use `mean`: a few extreme draws carry it, and it "
            "changes with the seed. Read `median` and the bands."
        )
        yield Notice(code="unstable_mean", detail=detail)
