"""What a chart needs to know besides the numbers."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from service.charts._wording.words import LOG_POINTS, SOURCES, column_words, formula_unit, spelled
from service.data._conventions import of_changes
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
    """By variable, its formula."""
    labels: Mapping[str, str] = field(default_factory=dict)
    source_labels: Mapping[str, str] = field(default_factory=dict)
    shown_units: Mapping[str, str] = field(default_factory=dict)
    """By variable, the spec's `unit`."""
    model_units: Mapping[str, str] = field(default_factory=dict)
    """By variable, what its formula's values are in, in words."""
    period: str = "step"
    has_fragile_scale: bool = False
    scaled: Sequence[str] = ()
    """The shocks that are not in standard deviations."""
    source: str | None = None
    """Of the data."""

    def unit(self, variable: str | None) -> str:
        unit = self.units.get(variable or "", LOGS)
        return "own units" if unit == variable else unit

    @property
    def _units(self) -> str:
        return getattr(self.query, "units", "model")

    def _unit(self, variable: str | None, is_change: bool = False) -> str:
        """For an axis, in the units that were asked for. A response is always a change."""
        unit = self._level_unit(variable)
        is_change = self._units != "percent" and (
            is_change or self.result in ("irf", "residuals", "gap")
        )
        return of_changes(unit) if is_change else unit

    def _level_unit(self, variable: str | None) -> str:
        if getattr(self.query, "standardised", False):
            return "standard deviations"
        if self.result == "lag_distribution":
            return "share of the entities"
        if self._units == "percent":
            return "%"
        if self._units == "original":
            return self.shown_units.get(variable or "", "original units")
        unit = self.model_units.get(variable or "", LOG_POINTS)
        return f"running sum of {unit}" if getattr(self.query, "cumulative", False) else unit

    def _scale(self, unit: str | None) -> str | None:
        """Alike for numbers that can share an axis. `unit` is a reply's: in the model's units, a
        formula."""
        if self._units == "percent" or getattr(self.query, "standardised", False):
            return None
        return formula_unit(unit, None, None) if unit and self._units == "model" else unit

    def _shock_unit(self, shock: str | None) -> str:
        return "multiples of its stated size" if shock in self.scaled else "standard deviations"

    def _variable(self, name: str | None) -> str:
        return self.labels.get(name or "", spelled(name or ""))

    def _source(self, name: str | None) -> str:
        return " + ".join(map(self._member, (name or "").split("+")))

    def _member(self, name: str) -> str:
        if label := self.source_labels.get(name) or SOURCES.get(name):
            return label
        if self.result == "gap":
            return name.replace("relation", "Relation ")
        if name.startswith("event."):
            return f"Event of {name.removeprefix('event.')}"
        explained = getattr(self.query, "variable", "") if self.result == "attribution" else ""
        column = name.removeprefix("column.")
        if name not in self.shocks and column in re.findall(r"\w+", self.units.get(explained, "")):
            return f"Change in {column_words(column)}"
        return spelled(name)
