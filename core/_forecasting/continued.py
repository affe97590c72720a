"""Models with shocks past their sample, as those that are published there imply them."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from core.arrays import Floats, Ints
from core.structural.models import Models


@dataclass(frozen=True)
class Lengthened:
    """Models whose history goes on past their sample."""

    models: Models
    later: Floats
    """[shocks, E, M]"""
    parts: Callable[[Models, int], Floats]
    """The baseline of a variable, on all the dates."""

    def __len__(self) -> int:
        return len(self.models)

    def take(self, index: Ints) -> "Lengthened":
        return replace(self, models=self.models.take(index), later=self.later[..., index])

    def responses(self, variable: int, steps: int) -> Floats:
        return self.models.responses(variable, steps)

    def shocks(self) -> Floats:
        earlier = self.models.shocks()
        return np.concatenate([earlier, self.later], axis=1) if self.later.size else earlier

    def baseline(self, variable: int) -> Floats:
        return self.parts(self.models, variable)
