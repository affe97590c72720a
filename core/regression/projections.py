"""Local projections (Jordà 2005), with or without an instrument (Stock and Watson 2018)."""

from dataclasses import dataclass

import numpy as np
from scipy import linalg

from core.arrays import Floats, Ints
from core.errors import Collinear, TooFewObservations
from core.regression.covariance import long_run_covariance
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

    def rows(self, horizon: int) -> Ints:
        present = np.flatnonzero(~np.isnan(self.instrument + self.treatment))
        rows = present[present < len(self.outcomes) - horizon]
        if len(rows) < self.controls.shape[1] + SPARE_ROWS:
            raise TooFewObservations(
                f"At horizon {horizon}, {len(rows)} rows have both the shock and its outcome, for "
                f"{self.controls.shape[1] + 1} regressors. Use fewer lags or a shorter horizon."
            )
        return rows

    def at(self, horizon: int, bandwidth: int) -> Ratio:
        """Each outcome's response, then each one's sum up to the horizon: 2n ratios.

        Rows keep their dates in the Newey-West sums, so holes do not bring distant ones together.
        """
        rows, y = self.rows(horizon), self.outcomes
        sums = np.vstack([np.zeros_like(y[:1]), y.cumsum(axis=0)])
        left = np.column_stack(
            [
                y[rows + horizon],
                sums[rows + horizon + 1] - sums[rows],
                self.treatment[rows],
                self.instrument[rows],
            ]
        )
        sizes = np.linalg.norm(self.controls[rows], axis=0)
        basis = linalg.orth(self.controls[rows][:, sizes > 0] / sizes[sizes > 0], rcond=1e-11)
        left -= basis @ (basis.T @ left)
        left, z = left[:, :-1], left[:, -1]
        if np.linalg.norm(z) <= 1e-9 * np.linalg.norm(self.instrument[rows]):
            raise Collinear(
                f"At horizon {horizon} the controls explain the shock or its instrument exactly. "
                "Remove a control, or use a shorter horizon."
            )
        slopes = z @ left / (z @ z)
        scores = np.zeros((rows[-1] + 1, len(slopes)))
        scores[rows] = (left - np.outer(z, slopes)) * z[:, None] / (z @ z)
        correction = len(scores) * len(rows) / (len(rows) - basis.shape[1] - 1)
        joint = correction * long_run_covariance(scores, bandwidth)
        covariance = np.array([joint[np.ix_([k, -1], [k, -1])] for k in range(len(slopes) - 1)])
        return Ratio(slopes[:-1], np.full(len(covariance), slopes[-1]), covariance)
