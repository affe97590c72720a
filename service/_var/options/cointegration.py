"""How a VAR's spec ties its variables together in the long run."""

from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from core.arrays import Floats
from service._modelling.shocks import MOST_VARIABLES
from service.schema import Name, Strict

Relation = Annotated[
    dict[Name, Annotated[float, Field(ge=-1e100, le=1e100)]],
    Field(min_length=1, max_length=MOST_VARIABLES),
]


class Cointegration(Strict):
    """The variables, given in levels, wander; but some weighted sums of them do not."""

    rank: int = Field(1, ge=1, lt=MOST_VARIABLES)
    """How many such relations there are. By default as many as `relations` lists, or one."""
    relations: list[Relation] = Field([], max_length=MOST_VARIABLES - 1)
    """Each as weights by variable, such as `{"gas": 1, "oil": -1}`. Left out, they are
    estimated."""

    @model_validator(mode="after")
    def _count(self) -> Self:
        if self.relations and "rank" not in self.model_fields_set:
            self.rank = len(self.relations)
        if self.relations and len(self.relations) != self.rank:
            raise ValueError(
                f"rank is {self.rank}, and relations lists {len(self.relations)}. State all of "
                "them, or none"
            )
        return self

    def _weights(self, names: list[str]) -> Floats | None:
        """[n, r], of the stated relations."""
        rows = [[relation.get(name, 0.0) for relation in self.relations] for name in names]
        return np.array(rows) if self.relations else None

    def _require_fitting(self, names: list[str], exogenous: list[str]) -> None:
        if self.rank >= len(names):
            raise ValueError(
                f"cointegration.rank must be below the number of variables, {len(names)}. If "
                "none of them wanders, leave cointegration out"
            )
        for name in (x for relation in self.relations for x in relation if x not in names):
            raise ValueError(
                f"cointegration.relations: {name} is no variable. Choose from {', '.join(names)}"
            )
        for name in {f"adjustment{j + 1}" for j in range(self.rank)}.intersection(exogenous):
            raise ValueError(f"exogenous: cointegration uses the name {name}. Choose another")
        if (weights := self._weights(names)) is not None and not are_independent(weights):
            raise ValueError(
                "cointegration.relations: one is all zeros, or follows from the others. Remove it"
            )


def are_independent(weights: Floats) -> bool:
    """Whether the columns are, whatever the units of the rows and of the columns."""
    for axis in (1, 0):
        sizes = np.abs(weights).max(axis=axis, keepdims=True)
        weights = weights / np.where(sizes > 0, sizes, 1)
    return bool(np.linalg.matrix_rank(weights, tol=1e-9) == weights.shape[1])
