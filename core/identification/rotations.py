"""Identification by block zeros and inequalities (Winkler, Algorithm 1)."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core.arrays import Floats
from core.identification import kernels
from core.identification.blocks import Blocks
from core.identification.exact import Factor
from core.identification.inequalities import Inequalities
from core.identification.restrictions import Restriction
from core.identification.scheme import Found
from core.var.models import ReducedForms


@dataclass(frozen=True)
class BlockRotations:
    """Impact matrices C Q, with C the Cholesky factor and Q block diagonal and uniform."""

    blocks: Blocks
    restrictions: Sequence[Restriction]
    factor: Factor | None = None
    """Another C, with its columns in block order: one that holds an instrumented shock, say."""

    @property
    def point_identified(self) -> bool:
        return self.blocks.point_identified

    def identify(
        self, forms: ReducedForms, rng: np.random.Generator, rotations: int, keep: int
    ) -> Found:
        factor, tests = self._factor(forms, rng), self._inequalities
        found = kernels.search(rng, tests.rows(forms, factor), tests.limits, rotations, keep)
        return Found.among(forms, factor, tests.order, *found)

    def log_jacobian(self, forms: ReducedForms) -> Floats | None:
        if self.factor:
            return None
        return self.blocks.log_jacobian(forms.covariance, forms.regression.lags)

    def explain_failure(self, forms: ReducedForms, rng: np.random.Generator) -> str:
        def random_columns(shock: int) -> Floats:
            span, columns = self.blocks.span(shock), np.zeros((*forms.covariance.shape[:2], 4000))
            columns[:, span] = rng.standard_normal(columns[:, span].shape)
            return columns / np.linalg.norm(columns, axis=1, keepdims=True)

        rows = self._inequalities.rows(forms, self._factor(forms, rng))
        return self._inequalities.explain(rows, random_columns)

    def _factor(self, forms: ReducedForms, rng: np.random.Generator) -> Floats:
        return self.factor(forms, rng) if self.factor else self.blocks.cholesky(forms.covariance)

    @cached_property
    def _inequalities(self) -> Inequalities:
        """Shocks go in block order, with each block's most restricted ones first."""
        counts = Counter(r.shock for r in self.restrictions)
        order = sorted(
            self.blocks.shocks.tolist(),
            key=lambda shock: (self.blocks.span(shock).start, -counts[shock]),
        )
        return Inequalities(self.restrictions, order, self.blocks.edges)
