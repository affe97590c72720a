"""Compiled equations in last, this and next period's variables."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from core.arrays import Flags, Floats, Ints

Values = Mapping[str, float]


@dataclass(frozen=True)
class System:
    variables: list[str]
    """The unknowns, then the exogenous ones."""
    logged: Flags
    """[n]: whether a variable's slopes are by its log."""
    parameters: list[str]
    equations: int
    places: Ints
    """[3, slopes]: each slope's period (0 last, 1 this, 2 next), equation and variable."""
    function: Callable[..., Any]
    """Of every variable in each period, and the parameters: the residuals, then the slopes."""

    def levels(self, values: Values) -> Floats:
        return np.array([values[name] for name in self.variables])

    def at_rest(self, values: Values) -> tuple[Floats, Floats]:
        """Residuals [m] and slopes [3, m, n], where nothing moves. `values` hold the parameters."""
        levels = [values[name] for name in self.variables]
        found = np.array(self.function(*levels * 3, *(values[x] for x in self.parameters)))
        slopes = np.zeros((3, self.equations, len(levels)))
        slopes[tuple(self.places)] = found[self.equations :]
        return found[: self.equations], slopes

    def along(self, path: Floats, values: Values) -> tuple[Floats, Floats]:
        """Residuals [T, m] and slopes [T, slopes], from levels [1 + T + 1, n]."""
        levels = (*path[:-2].T, *path[1:-1].T, *path[2:].T)
        parts = self.function(*levels, *(values[x] for x in self.parameters))
        found = np.empty((len(path) - 2, len(parts)))
        for column, part in enumerate(parts):
            found[:, column] = part
        return found[:, : self.equations], found[:, self.equations :]
