"""What paths past the sample must pass through: values of the variables, and levels behind them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from core.arrays import Flags, Floats, Ints
from service._levels.measure import Measure

NUDGE = 1e-4
"""Of a variable's standard deviation: the step by which a level's slopes are found."""
MOST_NUMBERS = 2_000_000
"""In the paths that are nudged at once."""


@dataclass(frozen=True)
class LevelCondition:
    """On a level that follows from several steps or several variables, as one behind a difference
    or a ratio does."""

    measure: Measure
    levels: Floats
    """[H, M or 1], NaN where it is free."""

    @property
    def variable(self) -> int:
        return self.measure.variable

    @cached_property
    def steps(self) -> Ints:
        return np.flatnonzero(~np.isnan(self.levels[:, 0]))

    def gaps(self, paths: Floats) -> Floats:
        return self._gaps(dict(enumerate(paths)))

    def slopes(self, paths: Floats) -> Mapping[int, Floats]:
        if paths.shape[-1] > 1 and self.measure.chain.dynamic.is_linear and not self.measure.links:
            return replace(self, levels=self.levels[:, :1]).slopes(paths[..., :1])
        return {i: self._slopes(paths, i) for i in self.measure.inputs}

    def _gaps(self, paths: Mapping[int, Floats]) -> Floats:
        """[..., K, M]"""
        stop = self.steps[-1] + 1
        inputs = {i: paths[i][..., :stop, :] for i in self.measure.inputs}
        gaps = self.measure.gaps(self.levels[:stop], inputs, self.measure.record.seen)
        return gaps[..., self.steps, :]

    def _slopes(self, paths: Floats, variable: int) -> Floats:
        """[K, H, M], by differences."""
        (steps, count), usual = paths.shape[1:], self.gaps(paths)
        nudges = self._nudges[variable] * np.eye(steps)[: self.steps[-1] + 1, :, None]
        slopes = np.zeros((steps, len(self.steps), count))
        at_once = max(MOST_NUMBERS // (steps * count), 1)
        for first in range(0, len(nudges), at_once):
            nudged = paths[variable] + nudges[first : first + at_once]
            gaps = self._gaps(dict(enumerate(paths)) | {variable: nudged})
            slopes[first : first + len(nudged)] = (usual - gaps) / self._nudges[variable]
        return slopes.swapaxes(0, 1)

    @cached_property
    def _nudges(self) -> dict[int, float]:
        record, chains = self.measure.record, self.measure.solution.chains
        values = {i: record.values(chain.root)[: record.seen] for i, chain in chains.items()}
        return {i: NUDGE * float(np.nanstd(x)) for i, x in values.items()}


@dataclass(frozen=True)
class Conditions:
    """Each variable has at most one at each step: its value, or a level that it determines."""

    pinned: Floats
    """[n, H, M or 1], NaN where a variable's value is not given."""
    levels: Sequence[LevelCondition] = ()

    @staticmethod
    def none(variables: int, steps: int) -> "Conditions":
        return Conditions(np.full((variables, steps, 1), np.nan))

    @cached_property
    def held(self) -> Flags:
        """[n, H]: where there is one."""
        found = ~np.isnan(self.pinned[..., 0])
        for level in self.levels:
            found[level.variable, level.steps] = True
        return found

    @property
    def steps(self) -> int:
        """Up to the last that has one."""
        return int(np.flatnonzero(self.held.any(axis=0)).max(initial=-1)) + 1

    @property
    def whole(self) -> int:
        """How many steps, from the first on, have every variable's value."""
        return int(np.cumprod(~np.isnan(self.pinned[..., 0]).any(axis=0)).sum())

    def within(self, kept: int, steps: int | None = None) -> "Conditions":
        """Those of the first steps that are `kept`, on so many `steps`; by default as many."""
        length = kept if steps is None else steps

        def resized(values: Floats) -> Floats:
            found = np.full((*values.shape[:-2], length, values.shape[-1]), np.nan)
            rows = min(kept, length, values.shape[-2])
            found[..., :rows, :] = values[..., :rows, :]
            return found

        levels = [replace(x, levels=resized(x.levels)) for x in self.levels]
        return Conditions(resized(self.pinned), [x for x in levels if len(x.steps)])

    def after(self, steps: int) -> "Conditions":
        """Without those of the first so many steps."""
        is_kept = np.arange(self.pinned.shape[1])[:, None] >= steps
        levels = [replace(x, levels=np.where(is_kept, x.levels, np.nan)) for x in self.levels]
        return Conditions(
            np.where(is_kept, self.pinned, np.nan), [x for x in levels if len(x.steps)]
        )

    def stating(self, measure: Measure, levels: Floats) -> "Conditions":
        """With these `levels` [H, M or 1] in place of what their variable had at those steps."""
        variable, is_stated = measure.variable, ~np.isnan(levels[:, :1])
        pinned = np.repeat(self.pinned, max(levels.shape[1] // self.pinned.shape[2], 1), axis=2)
        pinned[variable] = np.where(is_stated, np.nan, pinned[variable])
        others = [
            replace(x, levels=np.where(is_stated, np.nan, x.levels))
            if x.variable == variable
            else x
            for x in self.levels
        ]
        if measure.mixes_dates or measure.links:
            others.append(LevelCondition(measure, levels))
        else:
            values = measure.chain.up(levels, measure.record.seen)
            pinned[variable] = np.where(is_stated, values, pinned[variable])
        return Conditions(pinned, [x for x in others if len(x.steps)])
