"""A variable in the unit that people think in, and its paths and parts carried into that unit."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

import numpy as np

from core.arrays import Floats
from service._levels.chain import Chain
from service._levels.level_parts import LevelParts, Parts, spread
from service._levels.level_paths import ByVariable, LevelPaths, Solution
from service._levels.record import Record
from service.data._algebra import Affine, formula_trees
from service.data._conventions import of_changes
from service.data.formula_syntax import Node
from service.errors import Invalid

Units = Literal["model", "original", "percent"]
NEAR_ZERO = 0.05
"""Of the mean size of a series that reaches or crosses zero."""


@dataclass(frozen=True)
class Measure:
    """Paths are [..., L, M], on the record's rows from `first` on."""

    name: str
    variable: int
    """The one whose `chain` ends in the level."""
    record: Record
    chain: Chain
    levels: Floats
    """[rows]: the series in this unit, NaN where it is not published."""
    unit: str
    links: Mapping[int, Chain] = field(default_factory=dict)
    """By variable, the chains to the other columns of the model that the level depends on."""

    @property
    def inputs(self) -> list[int]:
        """The variables that the level follows from."""
        return [self.variable, *self.links]

    @property
    def change_unit(self) -> str:
        return of_changes(self.unit)

    @cached_property
    def solution(self) -> Solution:
        return Solution(self.record, {**self.links, self.variable: self.chain})

    @property
    def mixes_dates(self) -> bool:
        """Whether the level at a date depends on the variables at earlier ones."""
        if not self.links:
            return bool(self.chain.dynamic.steps)
        roots = (chain.nodes[0] for chain in self.solution.chains.values())
        return any(formula_trees.calls(root, formula_trees.OVER_DATES) for root in roots)

    @property
    def is_summed(self) -> bool:
        """Whether the level is a function of its inputs' running sums alone."""
        return all(chain.is_summed for chain in self.solution.chains.values())

    @property
    def is_linear(self) -> bool:
        """Whether no log, power or ratio lies between the variables and the level."""
        steps = [x for chain in self.solution.chains.values() for x in chain.steps]
        linked = [x for x in steps if isinstance(x, Affine) and self.solution.is_linked(x)]
        return Chain(self.chain.root, steps).is_linear and all(x.operator in "+-" for x in linked)

    def level(self, row: int) -> float:
        if np.isnan(self.levels[row]):
            raise Invalid(
                "missing_values",
                f"{self.name} ({self.unit}) is not published for {self.record.table.place(row)}. "
                "Choose another date, or ask for a forecast with published=true.",
            )
        return float(self.levels[row])

    def hundredth(self, row: int) -> float:
        """One percent of the level at a row."""
        level, known = self.level(row), self.levels[~np.isnan(self.levels)]
        is_signed = known.min() <= 0 <= known.max()
        if abs(level) <= (NEAR_ZERO * np.abs(known).mean() if is_signed else 0):
            raise Invalid(
                "level_near_zero",
                f"units: {self.name} is {level:.3g} at {self.record.table.place(row)}, too near "
                "zero for a percent of it to mean anything. Use units=original.",
            )
        return abs(level) / 100

    def require_not_zero(self, base: Floats) -> None:
        """Of a base case's levels [H] past the sample. A published zero is one but for rounding."""
        seen = self.record.seen
        for step in np.flatnonzero(np.abs(base) < 1e-6 * self.hundredth(seen - 1))[:1]:
            raise Invalid(
                "level_near_zero",
                f"units: the base case of {self.name} is 0 at "
                f"{self.record.table.place(seen + step)}, so a difference is no percent of it. Use "
                "units=original, or name the other variables.",
            )

    def percent_of(self, row: int) -> str:
        """What a percent of the level at a row is of, in words."""
        level, date = formula_trees.text(self.chain.reached), self.record.table.place(row)
        return f"{level} at {date} ({self.level(row):,.6g})"

    @cached_property
    def outside(self) -> dict[Node, Floats]:
        """The parts of the formulas that no variable determines, such as a deflator: [rows], NaN
        where the level cannot be solved for."""
        found: dict[Node, Floats] = {}
        for step in (x for chain in self.solution.chains.values() for x in chain.steps):
            if isinstance(step, Affine) and step.other and self.solution.is_linked(step):
                found |= {x: self.record.values(x) for x in self.solution.outside(step.other)}
            elif isinstance(step, Affine):
                node = step.other or step.inner
                found[node] = found.get(node, 0) + step.scale + step.shift
        return found

    def carries_on(self, node: Node) -> bool:
        """Whether the level needs a part that lies `outside` at earlier dates too. It needs cpi so
        in `diff(log(p)) - diff(log(cpi))`, and at its own date alone in `diff(log(p / cpi))`."""
        for chain in self.solution.chains.values():
            for depth, step in enumerate(chain.steps):
                if not isinstance(step, Affine):
                    continue
                is_summed, beside = depth < len(chain.dynamic.steps), step.other or step.inner
                if self.solution.is_linked(step):
                    if is_summed or formula_trees.calls(beside, formula_trees.OVER_DATES):
                        return True
                elif is_summed and beside == node:
                    return True
        return False

    @property
    def outside_columns(self) -> list[str]:
        """Those that the level needs besides the variables."""
        steps = (x for chain in self.solution.chains.values() for x in chain.steps)
        beside = [x.other for x in steps if isinstance(x, Affine) and x.other]
        parts = (part for node in beside for part in self.solution.outside(node))
        return list(dict.fromkeys(x for part in parts for x in formula_trees.columns(part)))

    def require_others(self, first: int, stop: int) -> None:
        """Refuse rows on which the formula's other columns, such as a deflator, are unknown."""
        for node, values in self.outside.items():
            unknown = np.flatnonzero(np.isnan(values[first:stop]))
            if len(unknown):
                raise Invalid(
                    "missing_outlook",
                    f"{self.name} cannot be given in {self.unit} at "
                    f"{self.record.table.place(first + unknown[0])}, where "
                    f"{formula_trees.text(node)} has no value. Give its columns an `outlook` in "
                    "the spec, or use units=model.",
                )

    def path(self, variables: ByVariable, first: int) -> Floats:
        """The level, from the paths of its `inputs`."""
        if not self.links:
            return self.chain.down(variables[self.variable], first)
        return self._paths(variables, first).of(self.chain.reached)

    def gaps(self, levels: Floats, variables: ByVariable, first: int) -> Floats:
        """How far the paths fall short of `levels` [L, M], on a scale that is linear in the
        variables wherever there is one: logs for a log, and the level for a sum of differences."""
        own, undone = variables[self.variable], self.chain.dynamic
        if not self.links:
            return self.chain.static.up(levels, first) - undone.down(own, first)
        paths = self._paths(variables, first)
        needed = Chain(undone.reached, [paths.step(step) for step in self.chain.static.steps])
        return needed.up(levels, first) - paths.at(self.variable, len(undone.steps))

    def parts(
        self, parts: ByVariable, rests: ByVariable, first: int, anchor: int
    ) -> tuple[Floats, Floats]:
        """Its inputs' `parts` [J, L, M] and `rests` [L, M], as parts and a rest of the level.

        Slopes are secants from the level at row `anchor`. They follow from the data alone, so a
        draw whose rest runs away does not blow its parts up too.
        """
        actual = self._paths({i: rests[i] + parts[i].sum(axis=0) for i in self.inputs}, first)
        held = {i: actual.of(chain.reached)[anchor - first] for i, chain in self.links.items()}
        held[self.variable] = np.array([self.level(anchor)])
        still = actual.holding({i: np.tile(x, (len(actual.rows), 1)) for i, x in held.items()})

        def undone(i: int) -> Floats:
            steps = [actual.step(step) for step in self.solution.chains[i].dynamic.steps]
            return spread(steps, parts[i], rests[i], first)

        found = LevelParts(actual, still.of, undone).at(self.variable, len(self.chain.steps))[None]
        rest = actual.at(self.variable, len(self.chain.steps)) - found.sum(axis=0)
        # Rotations of one draw share the rest. Rounding error must not order those weighted ties.
        grain = 2.0 ** (np.frexp(np.nanmean(np.abs(self.levels)))[1] - 36)
        return found, np.round(rest / grain) * grain

    def change(self, variables: ByVariable, first: int, start: int, moved: ByVariable) -> Parts:
        """The parts [J, M] of the level's change from row `start` to the paths' last row, and those
        [M or 1] of the formulas' outside columns.

        By input, `moved` gives its parts [J, L, M] on the rows from `first`; or only on rows
        `start` and the last, unless the level mixes dates.
        """
        whole = self._paths(variables, first)
        since = {i: variables[i][start - first :] for i in self.inputs}
        actual = LevelPaths(self.solution, range(start, whole.rows.stop), since)
        for node in self.solution.places:
            actual.known[node] = whole.of(node)[start - first :]

        def undone(i: int) -> Floats:
            parts = moved[i]
            if not self.mixes_dates:
                return parts[:, -1:] - parts[:, :1]
            steps = [whole.step(step) for step in self.solution.chains[i].dynamic.steps]
            parts = spread(steps, parts, variables[i] - parts.sum(axis=0), first)
            return parts[:, start - first :] - parts[:, start - first, None]

        carried = LevelParts(actual, lambda node: actual.of(node)[:1], undone)
        found = carried.at(self.variable, len(self.chain.steps))
        return {name: part[..., -1, :] for name, part in found.items()}

    def _paths(self, variables: ByVariable, first: int) -> LevelPaths:
        rows = range(first, first + variables[self.variable].shape[-2])
        return LevelPaths(self.solution, rows, variables)
