"""Identification by a change in the shocks' variances (Rigobon 2003; Lanne and Lütkepohl 2008)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from core.arrays import Flags, Floats
from core.diagnostics.outcome import Outcome, chi_squared
from core.identification.exact import raising
from core.var.models import ReducedForms


@dataclass(frozen=True)
class Regimes:
    """Impacts are the same in both regimes. Shocks are ordered by how much their variance rises."""

    series: Floats
    """[T]: 1 in the marked regime, 0 in the other, NaN in neither."""
    raises: Sequence[int]
    """The variable that each named shock raises."""
    fewest: int
    """Rows that a regime needs."""

    def factor(self, forms: ReducedForms, rng: np.random.Generator | None = None) -> Floats:
        residuals, series = forms.evidence(self.series)
        marked, other = (_moments(residuals, series == value) for value in (1, 0))
        root = np.linalg.cholesky(other)
        inverse = np.linalg.inv(root)
        impact = root @ np.linalg.eigh(inverse @ marked @ inverse.mT).eigenvectors[..., ::-1]
        # Rows in neither regime can correlate the shocks a little; each still has unit variance.
        reading = np.linalg.inv(impact)
        variances = np.einsum("dij,djk,dik->di", reading, forms.covariance, reading)
        return raising(impact * np.sqrt(variances)[:, None], list(self.raises))

    def usable(self, drawn: Floats) -> Flags:
        return np.minimum((drawn == 1).sum(axis=1), (drawn == 0).sum(axis=1)) >= self.fewest

    def _shocks(self, form: ReducedForms) -> list[Floats]:
        shocks = form.residuals()[0] @ np.linalg.inv(self.factor(form)[0]).T
        return [shocks[self.series == value] for value in (1, 0)]

    def variance_ratios(self, form: ReducedForms) -> Floats:
        marked, other = self._shocks(form)
        return np.square(marked).mean(axis=0) / np.square(other).mean(axis=0)

    def equal_covariances(self, form: ReducedForms) -> Outcome:
        """Box's M, divided by the relative kurtosis so that fat tails do not pass for a change."""
        parts = self._shocks(form)
        rows, n = np.array([len(part) for part in parts]), parts[0].shape[1]
        variances = np.array([np.square(part).mean(axis=0) for part in parts])
        statistic = rows @ np.log(rows @ variances / rows.sum() / variances).sum(axis=1)
        small = (np.sum(1 / rows) - 1 / rows.sum()) * (2 * n**2 + 3 * n - 1) / (6 * n + 6)
        return chi_squared(statistic * (1 - small) / _kurtosis(parts), n * (n + 1) // 2)

    def equal_ratios(self, form: ReducedForms, first: int) -> Outcome:
        """That two neighbouring shocks' variances change alike, so that nothing tells them apart.

        Lütkepohl, Meitz, Netšunajev and Saikkonen (2021).
        """
        parts, pair = self._shocks(form), self.variance_ratios(form)[first : first + 2]
        rows = 1 / sum(1 / len(part) for part in parts)
        statistic = rows * (2 * np.log(pair.mean()) - np.log(pair).sum())
        return chi_squared(statistic / _kurtosis(parts), 2)


def _moments(residuals: Floats, rows: Flags) -> Floats:
    return (residuals.mT * rows[:, None]) @ residuals / rows.sum(axis=1)[:, None, None]


def _kurtosis(parts: list[Floats]) -> float:
    """Mardia's, within regimes, over that of a normal; at least 1."""
    squares = np.vstack([np.square(part) / np.square(part).mean(axis=0) for part in parts])
    n = squares.shape[1]
    return max(float(np.square(squares.sum(axis=1)).mean()) / (n * (n + 2)), 1.0)
