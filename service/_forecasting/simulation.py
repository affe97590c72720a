"""A scenario's paths and its base case's, from the same models and the same random shocks."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from core.arrays import Flags, Floats
from service._forecasting.future_inputs import Cases
from service._forecasting.protocols import Batch, LinearForecaster, meeting
from service._forecasting.stated_paths import StatedPaths
from service.results.forecast import Scenario
from service.results.structure import UNIDENTIFIED, pick


class Simulated(NamedTuple):
    """Each is [n, H, M]."""

    paths: Floats
    base: Floats
    shocks: Floats
    """In the units that a caller gives them in."""
    needed: Floats
    """In standard deviations: the shocks' means, less those of the base case."""
    means: Floats
    rest: Floats
    """In standard deviations: the shocks less their means."""

    @staticmethod
    def joined(parts: list["Simulated"], steps: int) -> "Simulated":
        """Of all the parts' models, up to a step. The shocks that are needed later count too."""
        whole = Simulated(*(np.concatenate(one, axis=2) for one in zip(*parts, strict=True)))
        return whole._replace(
            paths=whole.paths[:, :steps], base=whole.base[:, :steps], shocks=whole.shocks[:, :steps]
        )


@dataclass(frozen=True)
class Simulation:
    """It may go on past the steps asked for, to use values that are published there."""

    stated: StatedPaths
    shocks: Floats
    """[n, H], NaN where a shock is not given."""
    driving: Flags

    @staticmethod
    def of(forecaster: LinearForecaster, asked: Scenario, cases: Cases) -> "Simulation":
        names, named = forecaster.data.names, list(forecaster.shocks)
        values = cases.steps.paths(asked.conditions, names, "variable", "conditions")
        shocks = np.full((len(names), cases.steps.reach), np.nan)
        shocks[: len(named)] = cases.steps.paths(asked.shocks, named, "shock", "shocks").T
        sources = named if len(named) == len(names) else [*named, UNIDENTIFIED]
        chosen = pick(asked.driven_by, sources, "shock")
        driving = np.isin(np.minimum(np.arange(len(names)), len(named)), chosen)
        return Simulation(StatedPaths(asked, cases, values), shocks, driving)

    def run(self, batch: Batch) -> Simulated:
        cases, own, calm = self.stated.cases, batch.scenario, np.zeros(batch.noise.shape)
        base_shocks = meeting(batch.base, batch.noise, cases.base.known)
        base_means = meeting(batch.base, calm, cases.base.known)
        is_given = ~np.isnan(self.shocks)
        if self.driving.all() and is_given.any():
            starts = [batch.noise, calm]
        elif cases.differ:
            starts = [meeting(own, x, cases.scenario.known) for x in (batch.noise, calm)]
        else:
            starts = [base_shocks, base_means]
        units = batch.units / own.scales
        given = np.nan_to_num(self.shocks)[..., None] * units
        movable = ~is_given & self.driving[:, None]
        movable[:, : self._settled] = False

        def met(start: Floats, reference: Floats) -> Floats:
            wanted = self.stated.conditions(reference).after(self._settled)
            return meeting(own, np.where(is_given[..., None], given, start), wanted, movable)

        base = batch.base.simulated(base_shocks)
        shocks = met(starts[0], base)
        means = met(starts[1], batch.base.simulated(base_means))
        paths = own.simulated(shocks)
        return Simulated(paths, base, shocks / units, means - base_means, means, shocks - means)

    @cached_property
    def _settled(self) -> int:
        """Where only some shocks drive, they leave the published steps before a condition alone."""
        if self.driving.all():
            return 0
        is_stated = ~np.isnan(np.vstack([self.stated.values.T, self.shocks])).all(axis=0)
        return int(np.flatnonzero(is_stated).min(initial=self.stated.cases.scenario.known.steps))
