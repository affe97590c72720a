"""Inequality restrictions, laid out for the compiled searches."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from core.arrays import Floats, Ints
from core.identification.kernels import Limits
from core.identification.restrictions import Restriction, loadings
from core.var.models import ReducedForms

MOST_TOLD = 3
"""How many restrictions a failure gives the rates of."""


@dataclass(frozen=True)
class Inequalities:
    given: Sequence[Restriction]
    order: list[int]
    """The shocks, as the search takes them."""
    edges: Ints

    @cached_property
    def sorted(self) -> list[Restriction]:
        """By shock, without repeats."""
        distinct = {replace(r, label=""): r for r in reversed(self.given)}
        kept = [r for r in self.given if distinct[replace(r, label="")] is r]
        return sorted(kept, key=lambda r: self.order.index(r.shock))

    @cached_property
    def limits(self) -> Limits:
        positions = [self.order.index(r.shock) for r in self.sorted]
        return Limits(
            edges=self.edges.astype(np.int64),
            first=np.searchsorted(positions, np.arange(len(self.order) + 1)).astype(np.int64),
            lower=np.array([r.lower for r in self.sorted], dtype=float),
            upper=np.array([r.upper for r in self.sorted], dtype=float),
            is_ratio=np.array([bool(r.per) for r in self.sorted], dtype=bool),
        )

    def rows(self, forms: ReducedForms, factor: Floats) -> Floats:
        """[D, 2, R, n]: numerators and denominators as functions of a rotation's column."""
        sums = [r.terms for r in self.sorted] + [r.per for r in self.sorted]
        rows = loadings(forms, sums) @ factor
        return rows.reshape(len(forms), 2, len(self.sorted), factor.shape[1])

    def explain(self, rows: Floats, random_columns: Callable[[int], Floats]) -> str:
        """Which restrictions a shock's random columns [D, n, S] pass least. The first sentence
        names the one to look at."""
        rates: list[tuple[float, float, str]] = []
        for shock in dict.fromkeys(r.shock for r in self.sorted):
            columns = random_columns(shock)
            so_far = np.ones(columns[:, 0].shape, dtype=bool)
            for row, restriction in enumerate(self.sorted):
                if restriction.shock == shock:
                    value, per = (rows[:, :, row] @ columns).swapaxes(0, 1)
                    value = value / per if restriction.per else value
                    passed = (restriction.lower <= value) & (value <= restriction.upper)
                    so_far &= passed
                    rates.append((float(passed.mean()), float(so_far.mean()), restriction.label))
        rarest = sorted(rates, key=lambda rate: rate[0])
        blocked = [rate for rate in rates if not rate[1]]
        worst = blocked[0] if blocked and rarest[0][0] else rarest[0]
        if not worst[0]:
            lead, advice = "never held", "Loosen or remove it."
        elif blocked:
            lead = "never held together with its shock's earlier ones"
            advice = "Loosen or remove it, or one that contradicts it."
        else:
            lead = "held least often"
            advice = (
                "Each shock can be met alone, but not by orthogonal shocks together: loosen the "
                "tightest, or allow more rotations."
            )
        lines = [
            f"{label}: {alone:.2%} alone, {together:.2%} with the shock's earlier ones"
            for alone, together, label in [worst, *(x for x in rarest if x != worst)][:MOST_TOLD]
        ]
        return (
            f"The restriction “{worst[2]}” {lead}. {advice} How often a random shock passed it, "
            f"and the rarest others: {'; '.join(lines)}."
        )
