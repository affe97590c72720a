"""Turning a shock's sign in a finished reply."""

from collections.abc import Callable, Sequence

import numpy as np

from service.results.curves import Curves, Numbers
from service.results.queries import CurveQuery
from service.results.structure import pick


def flipped(query: CurveQuery, shocks: Sequence[str]) -> list[int]:
    """The positions of the shocks that a query turns."""
    wanted = getattr(query, "flip", [])
    return pick(wanted, shocks, "shock") if wanted else []


def turning(
    query: CurveQuery, shocks: Sequence[str], answer: Callable[[CurveQuery], Curves]
) -> Curves:
    """For responses in the model's units, which are linear in the shock."""
    names = [shocks[j] for j in flipped(query, shocks)]
    curves = answer(query.model_copy(update={"flip": []}) if names else query)
    for series in (series for series in curves.series if series.shock in names):
        for values in filter(None, (series.point, series.median, series.mean)):
            values[:] = _negated(values)
        for band in series.bands:
            band.lower, band.upper = _negated(band.upper), _negated(band.lower)
            if band.gap_lower and band.gap_upper:
                band.gap_lower, band.gap_upper = _negated(band.gap_upper), _negated(band.gap_lower)
    return curves


def _negated(values: Numbers) -> Numbers:
    return (0.0 - np.array(values, dtype=float)).tolist()
