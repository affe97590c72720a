"""Restrictions on the responses to one shock."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from core.arrays import Floats
from core.var.models import ReducedForms

LONG_RUN = -1
"""The horizon that stands for the sum of all responses."""


@dataclass(frozen=True)
class Term:
    """`weight` times a variable's response at a horizon, or its sum up to that horizon."""

    variable: int
    horizon: int = 0
    cumulative: bool = False
    weight: float = 1.0

    @property
    def horizons(self) -> range:
        """The finite ones that it adds up."""
        return range(0 if self.cumulative else max(self.horizon, 0), self.horizon + 1)


@dataclass(frozen=True)
class Restriction:
    """lower <= sum(terms) / sum(per) <= upper, with no division when `per` is empty."""

    label: str
    shock: int
    terms: tuple[Term, ...]
    lower: float = -np.inf
    upper: float = np.inf
    per: tuple[Term, ...] = ()

    @property
    def fixes_sign(self) -> bool:
        """Whether a shock and its negative cannot both satisfy it."""
        return not self.per and (self.lower >= 0 or self.upper <= 0)


def loadings(forms: ReducedForms, sums: Sequence[Sequence[Term]]) -> Floats:
    """[D, R, n]: for each sum of terms, the row that gives its value from an impact column."""
    terms = [term for terms in sums for term in terms]
    steps = 1 + max([0, *(term.horizon for term in terms)])
    n = forms.covariance.shape[1]
    if all(term.horizon == 0 for term in terms):  # on impact, every form has the same rows
        same = np.zeros((len(sums), n))
        for row, parts in enumerate(sums):
            for term in parts:
                same[row, term.variable] += term.weight
        return np.tile(same, (len(forms), 1, 1))
    long_run = cache(forms.long_run)
    responses = {v: forms.moving_average(v, steps) for v in {term.variable for term in terms}}
    rows = np.zeros((len(forms), len(sums), n))
    for row, parts in enumerate(sums):
        for term in parts:
            summed = responses[term.variable][:, term.horizons].sum(axis=1)
            lasting = term.horizon == LONG_RUN
            rows[:, row] += term.weight * (long_run()[:, term.variable] if lasting else summed)
    return rows
