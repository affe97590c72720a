"""Identification by block zeros and inequalities (Winkler, Algorithm 1)."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from core.arrays import Floats
from core.identification import kernels
from core.identification.blocks import Blocks
from core.identification.restrictions import Restriction, loadings
from core.identification.scheme import Found
from core.var.models import ReducedForms, VarModels


@dataclass(frozen=True)
class BlockRotations:
    """Impact matrices C Q, with C the Cholesky factor and Q block diagonal and uniform."""

    blocks: Blocks
    restrictions: Sequence[Restriction]

    @property
    def point_identified(self) -> bool:
        return self.blocks.point_identified

    def identify(
        self, forms: ReducedForms, rng: np.random.Generator, rotations: int, keep: int
    ) -> Found:
        cholesky = self.blocks.cholesky(forms.covariance)
        found, weights, admissible = kernels.search(
            rng, self._rows(forms, cholesky), self._limits, rotations, keep
        )
        form, slot = np.nonzero(weights)
        impact = (cholesky[form] @ found[form, slot]).take(np.argsort(self._order), axis=2)
        # A form's rotations are independent, so those kept can stand for the rest.
        weights = weights[form, slot] * np.maximum(admissible[form] / keep, 1)
        models = VarModels(forms, form, impact + 0.0).take(np.arange(len(form)))
        return Found(models, weights, int(admissible.sum()))

    def log_jacobian(self, forms: ReducedForms) -> Floats:
        return self.blocks.log_jacobian(forms.covariance, forms.regression.lags)

    def explain_failure(self, forms: ReducedForms, rng: np.random.Generator) -> str:
        """How often random shocks pass each restriction, alone and with those before it."""
        rows = self._rows(forms, self.blocks.cholesky(forms.covariance))
        lines, possible = [], True
        for shock in dict.fromkeys(r.shock for r in self._sorted):
            span = self.blocks.span(shock)
            columns = rng.standard_normal((len(forms), span.stop - span.start, 4000))
            columns /= np.linalg.norm(columns, axis=1, keepdims=True)
            so_far = np.ones((len(forms), 4000), dtype=bool)
            for row, restriction in enumerate(self._sorted):
                if restriction.shock == shock:
                    value, per = (rows[:, :, row, span] @ columns).swapaxes(0, 1)
                    value = value / per if restriction.per else value
                    passed = (restriction.lower <= value) & (value <= restriction.upper)
                    so_far &= passed
                    lines.append(
                        f"{restriction.label}: {passed.mean():.2%} alone, "
                        f"{so_far.mean():.2%} with the shock's earlier ones"
                    )
            possible &= bool(so_far.any())
        advice = (
            "Each shock can be met alone, but not by orthogonal shocks together: loosen the "
            "tightest, or allow more rotations."
            if possible
            else "Loosen or remove the restriction at which a shock's rate falls to zero."
        )
        return f"How often a random shock passed: {'; '.join(lines)}. {advice}"

    @cached_property
    def _order(self) -> list[int]:
        """Shocks in block order, with each block's most restricted ones first."""
        counts = Counter(r.shock for r in self.restrictions)
        return sorted(
            self.blocks.shocks.tolist(),
            key=lambda shock: (self.blocks.span(shock).start, -counts[shock]),
        )

    @cached_property
    def _sorted(self) -> list[Restriction]:
        """By shock, without repeats."""
        distinct = {replace(r, label=""): r for r in reversed(self.restrictions)}
        kept = [r for r in self.restrictions if distinct[replace(r, label="")] is r]
        return sorted(kept, key=lambda r: self._order.index(r.shock))

    @cached_property
    def _limits(self) -> kernels.Limits:
        positions = [self._order.index(r.shock) for r in self._sorted]
        return kernels.Limits(
            edges=self.blocks.edges.astype(np.int64),
            first=np.searchsorted(positions, np.arange(len(self._order) + 1)).astype(np.int64),
            lower=np.array([r.lower for r in self._sorted], dtype=float),
            upper=np.array([r.upper for r in self._sorted], dtype=float),
            is_ratio=np.array([bool(r.per) for r in self._sorted], dtype=bool),
        )

    def _rows(self, forms: ReducedForms, cholesky: Floats) -> Floats:
        """[D, 2, R, n]: numerators and denominators as functions of a rotation's column."""
        sums = [r.terms for r in self._sorted] + [r.per for r in self._sorted]
        rows = loadings(forms, sums) @ cholesky
        return rows.reshape(len(forms), 2, len(self._sorted), cholesky.shape[1])
