"""What a chart needs to know besides the numbers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from service.results.queries import Query

LOGS = "logs"
"""The unit of an equilibrium model's variables, which have no formulas."""


@dataclass(frozen=True)
class Subject:
    result: str
    title: str
    query: Query
    shocks: Sequence[str]
    """All of the run's, so that a shock keeps its colour whichever are shown."""
    units: Mapping[str, str]
    """By variable."""

    def unit(self, variable: str | None) -> str:
        unit = self.units.get(variable or "", LOGS)
        return "own units" if unit == variable else unit
