"""Drawn paths of a drifting VAR, and the structural models on them."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from core.arrays import Flags, Floats, Ints
from core.errors import NoAdmissibleModel
from core.identification.restrictions import loadings
from core.identification.rotations import BlockRotations
from core.structural.bands import effective_size
from core.var.models import ReducedForms, VarModels
from core.var.regression import Regression
from core.var.sampling import Plan, Sample

PER_DRAW, FIRST_ROTATIONS, MOST_KEPT = 4, 16, 128
"""Admissible rotations that are wanted for each draw; and the first tried, and the most kept."""
ROUNDING = 1e-10
"""A rotation's entries below this are the scheme's zeros, and must stay exact at every date."""


@dataclass(frozen=True)
class Paths:
    """D draws, for the T rows after training."""

    regression: Regression
    coefficients: Floats
    """[D, T, K, n]"""
    covariance: Floats
    """[D, T, n, n]"""

    def at(self, row: int, draws: Ints | slice = slice(None)) -> ReducedForms:
        coefficients = np.ascontiguousarray(self.coefficients[draws, row])
        covariance = np.ascontiguousarray(self.covariance[draws, row])
        return ReducedForms(self.regression, coefficients, covariance)


@dataclass(frozen=True)
class Rotated:
    """M models. Each is a draw of the paths, and one rotation for all of its dates."""

    paths: Paths
    scheme: BlockRotations
    draw: Ints
    turns: Floats
    """[M, n, n]"""

    def take(self, index: Ints | Flags) -> "Rotated":
        return replace(self, draw=self.draw[index], turns=self.turns[index])

    def impact(self, row: int) -> Floats:
        used, form = np.unique(self.draw, return_inverse=True)
        return self.scheme.blocks.cholesky(self.paths.covariance[used, row])[form] @ self.turns

    def at(self, row: int) -> VarModels:
        used, form = np.unique(self.draw, return_inverse=True)
        return VarModels(self.paths.at(row, used), form, self.impact(row))

    def is_admissible(self, row: int) -> Flags:
        models, given = self.at(row), self.scheme.restrictions
        rows = loadings(models.forms, [r.terms for r in given] + [r.per for r in given])
        passed = np.ones(len(models), dtype=bool)
        for k, r in enumerate(given):
            column = models.impact[:, :, r.shock]
            value = (rows[models.form, k] * column).sum(axis=1)
            if r.per:
                value /= (rows[models.form, len(given) + k] * column).sum(axis=1)
            passed &= (r.lower <= value) & (value <= r.upper)
        return passed


def admissible(
    paths: Paths, scheme: BlockRotations, rows: Sequence[int], plan: Plan, rng: np.random.Generator
) -> tuple[Rotated, Sample]:
    """The models that meet the restrictions at all the `rows`, and their sample at the first.

    Every admissible rotation counts, so a draw weighs as much as its admissible set.
    """
    forms = paths.at(rows[0])
    count, factor = len(forms), scheme.blocks.cholesky(forms.covariance)
    most = 1 if scheme.point_identified else plan.rotations or max(plan.budget // count, 1)
    rotations, keep = plan.rotations or FIRST_ROTATIONS, 2 * PER_DRAW
    while True:
        rotations = min(rotations, most)
        found = scheme.identify(forms, rng, rotations, min(keep, rotations))
        draw = _places(forms, found.models.forms)[found.models.form]
        turns = np.linalg.solve(factor[draw], found.models.impact)
        turns[np.abs(turns) < ROUNDING] = 0
        rotated = Rotated(paths, scheme, draw, turns)
        weights = found.weights
        for row in rows[1:]:
            if len(weights):
                passed = rotated.is_admissible(row)
                rotated, weights = rotated.take(passed), weights[passed]
        is_plentiful = found.admissible >= PER_DRAW * count
        is_enough = is_plentiful and (len(weights) >= count or keep >= MOST_KEPT)
        if is_enough or rotations == most:
            break
        rotations, keep = 4 * rotations, 4 * keep if is_plentiful else keep
    if not len(weights):
        why = "The restrictions held at one date, but never at the others too. Loosen them."
        if not found.admissible:
            why = scheme.explain_failure(forms.take(np.arange(min(count, 25))), rng)
        raise NoAdmissibleModel(
            f"{why} None of {count * rotations:,} rotations satisfied the restrictions."
        )
    models = rotated.at(rows[0])
    mass = np.bincount(models.form, weights).astype(float)
    explosive = float(np.average(models.forms.explosive(), weights=mass))
    passes = round(weights.sum())
    return rotated, Sample(
        models, weights, count, rotations, passes, effective_size(mass), explosive
    )


def _places(forms: ReducedForms, some: ReducedForms) -> Ints:
    """Where `some` of the `forms` lie among them all."""
    known = {x.tobytes(): k for k, x in enumerate(forms.covariance)}
    return np.array([known[x.tobytes()] for x in some.covariance], dtype=np.int64)


@dataclass(frozen=True)
class DriftingModels(VarModels):
    """As `VarModels` they are those of the last date, which hold past the sample too. Their history
    follows each date's own parameters."""

    rotated: Rotated = field(kw_only=True)
    rows: Ints = field(kw_only=True)
    """For each row of the regression, that of the paths."""

    def take(self, index: Ints) -> "DriftingModels":
        used, form = np.unique(self.form[index], return_inverse=True)
        forms, rotated = self.forms.take(used), self.rotated.take(index)
        return replace(self, forms=forms, form=form, impact=self.impact[index], rotated=rotated)

    def shocks(self) -> Floats:
        regression, found = self.forms.regression, []
        for t, (x, y) in enumerate(zip(regression.regressors, regression.targets, strict=True)):
            errors = y - x @ self._coefficients(t)
            found.append(np.linalg.solve(self.rotated.impact(self._row(t)), errors[..., None]))
        return np.array(found)[..., 0].transpose(2, 0, 1).copy()

    def moved(self, shocks: Floats, first: int, which: list[int] | slice) -> Floats:
        """[n, shocks, L, M]: the effects of `shocks` [shocks, L, M], which begin at row `first`."""
        pushes = [
            self.rotated.impact(self._row(first + t)).mT[:, which] * shocks[:, t].T[..., None]
            for t in range(shocks.shape[1])
        ]
        return self._propagated(pushes, first)

    def pushed(self, fixed: Floats, first: int = 0, initial: Floats | None = None) -> Floats:
        """[n, parts, L, M]: the effects of the regressors `fixed` [parts, L, q]. The first part
        starts from the `initial` lags."""
        pushes = [
            fixed[:, t] @ self._coefficients(first + t)[:, self.forms.lag_rows :]
            for t in range(fixed.shape[1])
        ]
        return self._propagated(pushes, first, initial)

    def baselines(self, later: Floats, groups: Sequence[Ints]) -> Floats:
        """[n, parts, T + E, M], with the regressors going on as `later` [E, q]."""
        regression = self.forms.regression
        fixed = np.vstack([regression.fixed, later])
        parts = np.zeros((1 + len(groups), *fixed.shape))
        for part, group in zip(parts[1:], groups, strict=True):
            part[:, group] = fixed[:, group]
        return self.pushed(parts, initial=regression.data[: regression.lags])

    def baseline(self, variable: int) -> Floats:
        return self.baselines(self.forms.regression.fixed[:0], self.groups)[variable]

    def _row(self, t: int) -> int:
        return int(self.rows[min(t, len(self.rows) - 1)])

    def _coefficients(self, t: int) -> Floats:
        return self.rotated.paths.coefficients[self.rotated.draw, self._row(t)]

    def _propagated(
        self, pushes: Sequence[Floats], first: int, initial: Floats | None = None
    ) -> Floats:
        """Each of the `pushes` is [M, parts, n]."""
        size, (count, parts, n) = self.forms.lag_rows, pushes[0].shape
        lags, out = np.zeros((count, parts, size)), np.empty((n, parts, len(pushes), count))
        if initial is not None:
            lags[:, 0] = initial[::-1].ravel()
        for t, push in enumerate(pushes):
            now = lags @ self._coefficients(first + t)[:, :size] + push
            lags, out[:, :, t] = np.concatenate([now, lags[..., :-n]], axis=2), now.T
        return out
