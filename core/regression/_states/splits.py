"""Projections whose response depends on a state, or on the shock's sign. Pairs are (0, 1)."""

from dataclasses import replace

import numpy as np

from core.arrays import Floats
from core.regression.projections import Projections, _unexplained


def by_state(whole: Projections, state: Floats) -> list[Projections]:
    """`state` [T] is 0, 1 or NaN. Every coefficient differs, as with a full set of interactions."""
    return [
        replace(whole, instrument=np.where(state == k, whole.instrument, np.nan)) for k in (0, 1)
    ]


def by_sign(whole: Projections, shock: Floats) -> list[Projections]:
    """One regression on the negative and the positive part of `shock` [T], read once for each."""
    parts = np.minimum(shock, 0), np.maximum(shock, 0)
    return [
        replace(whole, instrument=own, controls=np.column_stack([whole.controls, other]))
        for own, other in (parts, parts[::-1])
    ]


def innovation(whole: Projections) -> Floats:
    """[T]: what the controls leave of the instrument, NaN in the rows set aside."""
    rows, left = whole.rows(0), np.full(len(whole.instrument), np.nan)
    left[rows] = _unexplained(whole.instrument[rows], whole.controls[rows])[0]
    return left
