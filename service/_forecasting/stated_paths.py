"""A scenario's conditions, from the units that they are stated in to those of the model."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core.arrays import Floats
from service._forecasting.future_inputs import Cases
from service._levels.conditions import Conditions
from service._levels.measure import Measure
from service._levels.published import usable
from service.errors import Invalid
from service.results.forecast import Scenario


@dataclass(frozen=True)
class StatedPaths:
    asked: Scenario
    cases: Cases
    values: Floats
    """[H, n], NaN where a variable is free."""

    def conditions(self, base: Floats) -> Conditions:
        """Given the `base` case's paths [n, H, M]. Stated values beat published ones."""
        found = self._published
        for i, (usual, measure) in self._measures.items():
            levels, is_stated = self._levels(i, usual, base), ~np.isnan(self.values[:, i])
            inner = (
                levels if measure.links else measure.chain.static.up(levels, measure.record.seen)
            )
            if not np.isfinite(inner[is_stated]).all():
                raise Invalid(
                    "invalid_scenario",
                    f"conditions.{measure.name}: with units={self.asked.units} these are values of "
                    f"{measure.unit}, from which the variable cannot be computed. Check their "
                    "signs, or use units=model.",
                )
            found = found.stating(measure, levels)
        return found

    @cached_property
    def _published(self) -> Conditions:
        """After a condition, what is published holds in the units asked for: a differenced
        variable keeps its levels, and a price keeps its own though its divisor is moved."""
        found = self.cases.scenario.known
        for measure in self._dependent() if found.steps else ():
            moved = [i for i, (_, x) in self._measures.items() if x.variable in measure.inputs]
            follows = np.logical_or.accumulate(~np.isnan(self.values[:, moved]).all(axis=1))
            is_kept = follows & found.held[measure.variable]
            levels = np.where(is_kept, usable(measure)[: len(is_kept)], np.nan)
            found = found.stating(measure, levels[:, None])
        return found

    def _dependent(self) -> Iterator[Measure]:
        """The levels that follow from more than one of the variables' values."""
        for i in range(self.values.shape[1]):
            try:
                measure = self.cases.scenario.shown.measure(i, self.asked.units)
            except Invalid:  # it has no level to keep
                continue
            if measure.mixes_dates or measure.links:
                yield measure

    def _levels(self, variable: int, usual: Measure, base: Floats) -> Floats:
        """[H, M or 1]"""
        stated, origin = self.values[:, variable, None], usual.record.seen - 1
        is_percent = self.asked.units == "percent"
        if not self.asked.relative:
            return usual.level(origin) + stated * usual.hundredth(origin) if is_percent else stated
        level = usual.path(base, origin + 1)
        return level + stated * (np.abs(level) / 100 if is_percent else 1)

    @cached_property
    def _measures(self) -> dict[int, tuple[Measure, Measure]]:
        """By conditioned variable, in the base case and in the scenario."""
        found: dict[int, tuple[Measure, Measure]] = {}
        for i in np.flatnonzero(~np.isnan(self.values).all(axis=0)).tolist():
            own = self.cases.scenario.shown.measure(i, self.asked.units)
            own.require_others(own.record.seen, own.record.seen + self.asked.steps)
            for k in (k for k, (_, other) in found.items() if other.variable == own.variable):
                if not np.isnan(self.values[:, k] + self.values[:, i]).all():
                    detail = (
                        f"conditions: {found[k][1].name} and {own.name} are shown as one series, "
                        "which cannot take two values at a step. Keep one, or use units=model."
                    )
                    raise Invalid("invalid_scenario", detail)
            found[i] = self.cases.base.shown.measure(i, self.asked.units), own
        return found
