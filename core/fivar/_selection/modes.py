"""Choosing the lags, and one of the likelihood's modes."""

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from core.arrays import Floats
from core.fivar.whittle import Fit, Whittle, rivals
from core.parallel import Effort


@dataclass(frozen=True)
class Choice:
    whittle: Whittle
    fit: Fit
    start: Floats
    """[N]: a start that leads to `fit`."""
    rivals: list[Fit]
    criteria: list[float]
    """Schwarz's, for each candidate."""


def search(
    candidates: list[Whittle], start: Floats, moves: Floats, roam: bool, effort: Effort
) -> Choice:
    """The best candidate's mode near `start`; with `roam`, any that is decisively higher.

    A mode with a root near one is a little higher than the true one in about half of all
    samples, so the highest is not the best estimate. Decisive is a likelihood n times as high.
    """
    fits = list(effort.map(partial(Whittle.fit, start=start, moves=moves), candidates))
    while True:
        criteria = [w.schwarz(fit) for w, fit in zip(candidates, fits, strict=True)]
        whittle, fit = candidates[best := int(np.argmin(criteria))], fits[best]
        others = rivals(whittle, fit, moves)
        decisive = fit.log_likelihood + whittle.inflation * np.log(len(whittle.differences))
        if not (roam and others and others[0].log_likelihood > decisive):
            return Choice(whittle, fit, start, others, criteria)
        start = others[0].d
        again = effort.map(partial(Whittle.fit, start=start, moves=moves), candidates)
        pairs = zip(fits, again, strict=True)
        fits = [max(pair, key=lambda one: one.log_likelihood) for pair in pairs]


def settled(found: Choice, usual: Floats, moves: Floats) -> Choice:
    """From the `usual` start, if the mode is near it and that leads there too.

    A search stops within 1e-5 of a mode, at a place that depends on where it began. So the same
    start keeps the last digits steady from month to month.
    """
    if (found.start == usual).all() or np.abs(found.fit.d - usual).max() > 0.35:
        return found
    fit = found.whittle.fit(usual, moves)
    return (
        replace(found, fit=fit, start=usual) if np.abs(fit.d - found.fit.d).max() < 1e-3 else found
    )
