"""Restrictions on the shocks at given dates (Antolín-Díaz and Rubio-Ramírez 2018)."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, get_args

import numpy as np

from core.arrays import Floats, Ints
from core.identification.inequalities import MOST_TOLD
from core.identification.narrative_kernels import count_holding
from core.identification.scheme import Found, Scheme
from core.parallel import pieces
from core.var.models import ReducedForms, VarModels

Role = Literal["most_important", "least_important", "overwhelming"]
SIMULATIONS = 1_000
CANDIDATES = 256
"""The fewest of a form's admissible rotations that are tested against the narrative."""


@dataclass(frozen=True)
class Sign:
    label: str
    shock: int
    row: int
    sign: int


@dataclass(frozen=True)
class Contribution:
    """A shock's part in a variable's unexpected change over some rows, against the others'."""

    label: str
    shock: int
    variable: int
    rows: range
    role: Role


@dataclass(frozen=True)
class Narrated:
    """Keeps the models that fit the narrative, each weighted by one over its chance of doing so."""

    scheme: Scheme
    signs: Sequence[Sign]
    contributions: Sequence[Contribution]
    reversible: Sequence[Sign]
    """For shocks whose sign nothing else restricts, the sign that settles it."""
    volatility: Floats
    """[T]"""
    random_signs: bool = False
    """Some signed shock is bounded but free in sign, so it takes several tries to get both."""

    @property
    def point_identified(self) -> bool:
        return self.scheme.point_identified and not self.random_signs

    def identify(
        self, forms: ReducedForms, rng: np.random.Generator, rotations: int, keep: int
    ) -> Found:
        room = 400_000 // forms.covariance[0].size
        tried = min(rotations, max(keep, CANDIDATES, min(32 * keep, room)))
        found = self.scheme.identify(forms, rng, rotations, tried)
        if not len(found.models):
            return found
        shocks = self._shocks(found.models)
        signed = np.flatnonzero(self._signed(shocks, self.signs))
        passed = signed[self._count(found.models, signed, shocks[signed, None]) > 0]
        form = found.models.form[passed]
        kept = passed[np.arange(len(form)) - np.searchsorted(form, form) < keep]
        stand_for = np.maximum(np.bincount(form)[found.models.form[kept]] / keep, 1)
        simulated = rng.standard_normal((1, SIMULATIONS, *shocks.shape[1:]))
        simulated *= self.volatility[self._rows, None]
        for s in self.signs:  # every model meets these equally often, so they can be imposed
            at = simulated[..., self._rows.index(s.row), s.shock]
            at[:] = s.sign * np.abs(at)
        # The data are one more history that fits, which keeps the chance above zero.
        holding = self._count(found.models, kept, simulated, is_simulated=True)
        chance = (1 + holding) / (1 + SIMULATIONS)
        admissible = round(len(passed) * found.admissible / len(found.models))
        return Found(found.models.take(kept), found.weights[kept] * stand_for / chance, admissible)

    def log_jacobian(self, forms: ReducedForms) -> None:
        return None

    def explain_failure(self, forms: ReducedForms, rng: np.random.Generator) -> str:
        models = self.scheme.identify(forms, rng, 1 if self.point_identified else 20_000, 64).models
        if not len(models):
            return self.scheme.explain_failure(forms, rng)
        shocks, everyone = self._shocks(models), np.arange(len(models))
        rates = {s.label: self._signed(shocks, [s]).mean() for s in self.signs}
        for c in range(len(self.contributions)):
            rates[self.contributions[c].label] = self._count(
                models, everyone, shocks[:, None], slice(c, c + 1)
            ).mean()
        rarest = sorted(rates, key=lambda label: rates[label])[:MOST_TOLD]
        lines = "; ".join(f"{label}: {rates[label]:.2%}" for label in rarest)
        lead = "held least often" if rates[rarest[0]] else "never held"
        return (
            f"The restriction “{rarest[0]}” {lead}. Check its date, or remove it. Of the models "
            f"that met the other restrictions, these shares fitted the narrative: {lines}."
        )

    @cached_property
    def _rows(self) -> list[int]:
        return sorted({s.row for s in self.signs}.union(*(c.rows for c in self.contributions)))

    def _shocks(self, models: VarModels) -> Floats:
        """[M, U, n], at the narrative's rows. Reversible shocks are turned the right way round."""
        regression, rows = models.forms.regression, self._rows
        errors = regression.targets[rows] - regression.regressors[rows] @ models.forms.coefficients
        shocks = np.linalg.solve(models.impact, errors[models.form].mT).mT.copy()
        for s in self.reversible:
            turn = s.sign * np.sign(shocks[:, [rows.index(s.row)], s.shock])
            shocks[..., s.shock] *= turn
            models.impact[..., s.shock] *= turn
        return shocks

    def _signed(self, shocks: Floats, signs: Sequence[Sign]) -> Floats:
        holds = np.ones(len(shocks))
        for s in signs:
            holds *= s.sign * shocks[:, self._rows.index(s.row), s.shock] > 0
        return holds

    def _count(
        self,
        models: VarModels,
        index: Ints,
        shocks: Floats,
        which: slice = slice(None),
        is_simulated: bool = False,
    ) -> Ints:
        """For the models `index`, with `shocks` [len(index) or 1, S, U, n].

        Simulated shocks are sized by each model's own scales, where it has any.
        """
        contributions, counts = self.contributions[which], [np.empty(0, dtype=np.int64)]
        claims = np.array([(c.shock, get_args(Role).index(c.role)) for c in contributions], int)
        for part in pieces(len(index), 1024):
            some = models.take(index[part])
            effects = np.zeros((len(part), len(contributions), *shocks.shape[2:]))
            for k, c in enumerate(contributions):
                at = [self._rows.index(row) for row in reversed(c.rows)]
                effects[:, k, at] = some.responses(c.variable, len(at)).T
            if is_simulated and some.forms.scale_paths is not None:
                effects *= some.forms.scale_paths[:, self._rows][some.form, None, :, None]
            own = shocks[part] if len(shocks) > 1 else shocks
            counts.append(count_holding(effects, own.copy(), claims.reshape(-1, 2)))
        return np.concatenate(counts)
