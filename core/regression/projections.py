"""Local projections (Jordà 2005), with or without an instrument (Stock and Watson 2018)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import linalg

from core.arrays import Floats, Ints
from core.errors import Collinear, TooFewObservations
from core.regression._inference.date_counts import effective_dates
from core.regression._influence.slopes import Slopes
from core.regression.ratios import Ratio

SPARE_ROWS = 10


@dataclass(frozen=True)
class Projections:
    """At each horizon h, outcomes at t + h on the treatment and controls at t."""

    outcomes: Floats
    """[T, n]"""
    treatment: Floats
    """[T], NaN where missing."""
    instrument: Floats
    """[T], NaN where missing. An observed shock is its own instrument."""
    controls: Floats
    """[T, K]"""
    events: Sequence[int] = ()
    """Rows whose surprise is set aside. It is part of the error of each row that looks ahead to it
    or past it, so those are left out, as a dummy for each would do."""

    def rows(self, horizon: int) -> Ints:
        present = np.flatnonzero(~np.isnan(self.instrument + self.treatment))
        rows = present[present < len(self.outcomes) - horizon]
        whole = len(rows)
        for event in self.events:
            rows = rows[(rows > event) | (rows + horizon < event)]
        if len(rows) < self.controls.shape[1] + SPARE_ROWS:
            events = f" Another {whole - len(rows)} reach an event: list fewer events."
            raise TooFewObservations(
                f"At horizon {horizon}, {len(rows)} rows have both the shock and its outcome, for "
                f"{self.controls.shape[1] + 1} regressors. Use fewer lags or a shorter horizon."
                + events
                * (whole > len(rows))
            )
        return rows

    def at(self, horizon: int, bandwidth: int) -> Ratio:
        """Each outcome's response, then each one's sum up to the horizon: 2n ratios.

        Rows keep their dates in the Newey-West sums, so holes do not bring distant ones together.
        """
        return self._slopes(horizon).quotients().ratio(bandwidth)

    def _slopes(self, horizon: int) -> Slopes:
        rows, y = self.rows(horizon), self.outcomes
        if not self.instrument[rows].any():
            raise Collinear(
                f"At horizon {horizon} the shock or its instrument is zero in every usable row: "
                "its dates are too near the sample's end, or an event. Use a shorter horizon, or "
                "remove the event."
            )
        sums = np.vstack([np.zeros_like(y[:1]), y.cumsum(axis=0)])
        left = np.column_stack(
            [
                y[rows + horizon],
                sums[rows + horizon + 1] - sums[rows] if horizon else y[rows],
                self.treatment[rows],
                self.instrument[rows],
            ]
        )
        rounding = 1e-12 * np.linalg.norm(left[:, :-1], axis=0)
        left, rank = _unexplained(left, self.controls[rows])
        left, z = left[:, :-1], left[:, -1]
        if np.linalg.norm(z) <= 1e-9 * np.linalg.norm(self.instrument[rows]):
            raise Collinear(
                f"At horizon {horizon} the controls explain the shock or its instrument exactly. "
                "Remove a control, or use a shorter horizon."
            )
        left[:, np.linalg.norm(left, axis=0) <= rounding] = 0
        slopes = z @ left / (z @ z)
        errors = left - np.outer(z, slopes)
        errors[:, np.linalg.norm(errors, axis=0) <= rounding] = 0
        correction = np.sqrt(len(rows) / (len(rows) - rank - 1))
        scores = np.zeros((len(y), len(slopes)))
        scores[rows] = errors * (correction * z / (z @ z))[:, None]
        return Slopes(slopes, scores, effective_dates(z))


def _unexplained(values: Floats, controls: Floats) -> tuple[Floats, int]:
    """The residuals of `values` [T, ...] on `controls` [T, K], and the rank of those."""
    sizes = np.linalg.norm(controls, axis=0)
    basis = linalg.orth(controls[:, sizes > 0] / sizes[sizes > 0], rcond=1e-11)
    return values - basis @ (basis.T @ values), basis.shape[1]
