"""A scenario's paths and its base case's, from the same models and the same random shocks."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from core._forecasting.conditioning import LinearSystem, conditioned
from core.arrays import Flags, Floats
from core.parallel import Effort, pieces
from core.structural.bands import Inference, resample
from core.var import _paths, _scales
from core.var.models import VarModels
from service.data._conditions import Conditions
from service.families.svar._conditions import StatedPaths
from service.results.structure import Structure


class Simulated(NamedTuple):
    """Each is [n, H, M]. A plain forecast has only the first, and the others are empty."""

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

    view: Structure
    stated: StatedPaths
    volatility: Floats
    """[H]"""
    shocks: Floats
    """[n, H], NaN where a shock is not given."""
    driving: Flags
    with_base: bool

    def point(self, models: VarModels) -> Simulated:
        """Of one model, without random shocks."""
        found = self._at(models, np.zeros((*self.shocks.shape, 1)), self.volatility[:, None])
        return Simulated.joined([found], self.stated.asked.steps)

    def drawn(self, inference: Inference[VarModels], count: int) -> Simulated:
        """Models are drawn by their weights, so the paths weigh alike."""
        effort, (n, steps) = Effort(self.view.seed), self.shocks.shape
        rng = effort.rng("forecast")
        models = inference.point if inference.draws is None else inference.draws
        weights = np.ones(1) if inference.weights is None else inference.weights
        index, repeats = resample(weights, count, rng)
        index = np.repeat(index, repeats.astype(int))
        noise, parts = rng.standard_normal((steps, count, n)).transpose(2, 0, 1), []
        for k, part in enumerate(pieces(count, 25 if self.shocks.size > 1000 else 250)):
            some = models.take(index[part])
            scales = self._scales(some, effort.rng("forecast scales", k))
            parts.append(self._at(some, noise[..., part], scales))
        return Simulated.joined(parts, self.stated.asked.steps)

    def _scales(self, models: VarModels, rng: np.random.Generator) -> Floats:
        """[H, M or 1]. What is published informs them; what a scenario supposes does not, so that
        it shares them with its base case."""
        if models.forms.scale_laws is None:
            return self.volatility[:, None]
        base = self.stated.worlds.base
        system = _paths.ahead(models, base.fixed, self.volatility[:, None])
        known = base.known.within(base.known.steps)
        return _scales.ahead(
            models, len(self.volatility), rng, system, known.pinned, known.levels
        ).T

    def _at(self, models: VarModels, noise: Floats, scales: Floats) -> Simulated:
        worlds, calm = self.stated.worlds, np.zeros(noise.shape)
        own = _paths.ahead(models, worlds.scenario.fixed, scales)
        if not self.with_base:
            paths = own.simulated(_meeting(own, noise, worlds.scenario.known))
            return Simulated(paths, *[paths[..., :0]] * 5)
        usual = _paths.ahead(models, worlds.base.fixed, scales)
        base_shocks, base_means = (_meeting(usual, x, worlds.base.known) for x in (noise, calm))
        base = usual.simulated(base_shocks)
        is_given = ~np.isnan(self.shocks)
        if self.driving.all() and is_given.any():
            starts = [noise, calm]
        elif worlds.differ:
            starts = [_meeting(own, x, worlds.scenario.known) for x in (noise, calm)]
        else:
            starts = [base_shocks, base_means]
        units = self._units(models) / scales
        given = np.nan_to_num(self.shocks)[..., None] * units
        movable = ~is_given & self.driving[:, None]
        movable[:, : self._settled] = False

        def met(start: Floats, reference: Floats) -> Floats:
            wanted = self.stated.conditions(reference).after(self._settled)
            return _meeting(own, np.where(is_given[..., None], given, start), wanted, movable)

        shocks, means = met(starts[0], base), met(starts[1], usual.simulated(base_means))
        paths = own.simulated(shocks)
        return Simulated(paths, base, shocks / units, means - base_means, means, shocks - means)

    def _units(self, models: VarModels) -> Floats:
        """[n, 1, M]: standard deviations for each unit in which shocks are given and returned."""
        impacts, sizes = self.view.impacts(models)
        units = np.ones((self.view.all_shocks, 1, len(models)))
        units[: len(self.view.shocks)] = sizes / impacts
        return units

    @cached_property
    def _settled(self) -> int:
        """Where only some shocks drive, they leave the published steps before a condition alone."""
        if self.driving.all():
            return 0
        is_stated = ~np.isnan(np.vstack([self.stated.values.T, self.shocks])).all(axis=0)
        return int(np.flatnonzero(is_stated).min(initial=self.stated.worlds.scenario.known.steps))


def _meeting(
    system: LinearSystem, shocks: Floats, wanted: Conditions, movable: Flags | None = None
) -> Floats:
    return conditioned(system, shocks, wanted.pinned, wanted.levels, movable)
