"""The one central estimate that a chart draws and its table gives, and its name."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from core.arrays import Floats
from service.results._figures import shared
from service.results.curves import Curves, Numbers, Series

MEAN, ESTIMATE, MEDIAN = "Mean", "Estimate", "Median, as the mean is unstable here"
NAMES = {"point": ESTIMATE, "mean": MEAN, "median": MEDIAN}


def numbers(values: Numbers | None) -> Floats:
    found = np.array(values, dtype=float)
    return np.where(np.isfinite(found), found, np.nan)


@dataclass(frozen=True)
class Central:
    name: str

    @classmethod
    def of(cls, series: Sequence[Series]) -> "Central":
        return cls(NAMES[shared(one.central for one in series)])

    @classmethod
    def of_replies(cls, replies: Iterable[Curves]) -> "Central":
        """With a scenario's base case and its difference from that."""
        return cls.of([series for reply in replies for series in reply._every_series()])

    def values(self, series: Series) -> Numbers:
        return series._line("median" if self.name == MEDIAN else "mean")

    def __call__(self, series: Series) -> Floats:
        return numbers(self.values(series))
