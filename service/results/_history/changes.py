"""A variable's change between two dates, split into parts in each model."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from core._forecasting import Lengthened
from core.arrays import Flags, Floats
from core.structural.results import pool_unnamed
from service._levels.measure import Measure, Units
from service.results._history.dated import Dated, fitted_path
from service.results._history.groups import UNTRACED
from service.results.structure import BASELINE
from service.schema import Notice

EXPECTED = "expected"
BySource = dict[str, Floats]


@dataclass
class Change:
    """Parts are [M] by source. One of them is the rest, so in every model they add up."""

    dated: Dated
    variable: int
    start: int
    end: int
    units: Units
    events: bool
    untraced: Flags | None = None
    """[shocks, rows past the sample]: those whose news is to have parts of its own."""
    warnings: list[Notice] = field(default_factory=list)

    @cached_property
    def measure(self) -> Measure | None:
        """None in the model's units, which need no solving."""
        if self.units == "model":
            return None
        measure, first = self.dated.measure(self.variable, self.units), self.dated.first
        measure.require_others(first + self.start, first + self.end + 1)
        return measure

    @cached_property
    def levels(self) -> tuple[float, float]:
        run = self.dated.run
        if not (self.measure or (run.context.is_recorded and run.context.shown)):
            path = fitted_path(run, self.variable)
            return float(path[self.start]), float(path[self.end])
        measure, first = (
            self.measure or self.dated.measure(self.variable, "model"),
            self.dated.first,
        )
        return measure.level(first + self.start), measure.level(first + self.end)

    @cached_property
    def per(self) -> float:
        """The level's change that counts as one."""
        if self.measure and self.units == "percent":
            return self.measure.hundredth(self.dated.first + self.start)
        return 1.0

    @property
    def size(self) -> float:
        return (self.levels[1] - self.levels[0]) / self.per

    def by_history(self, models: Lengthened, itemise: bool) -> BySource:
        """The change in the historical decomposition."""
        run, steps = self.dated.run, self.end + 1
        events, usual = run.context.events * self.events, list(run.history.baseline_parts)
        rest, shocks = usual[1] if itemise else BASELINE, models.shocks()[:, :steps]
        rows = list(range(steps)) if self._mixes_dates else [self.start, self.end]

        def parts_of(variable: int) -> BySource:
            if self._mixes_dates:
                parts = self._by_shock(run.context._moved(models, variable, shocks))
            else:
                parts = self._by_shock(run.context._moved_at(models, variable, shocks, rows))
            if itemise or events:
                items = zip([*usual, *events], models.baseline(variable)[:, rows], strict=True)
                parts |= {x: part for x, part in items if x != rest and (itemise or x in events)}
            return parts

        order = [*run.sources, *(usual if itemise else [BASELINE]), *events]
        return self._completed(models, {i: parts_of(i) for i in self._inputs}, rows[0], rest, order)

    def by_news(self, models: Lengthened) -> BySource:
        """The effects of what struck after the start, and what was expected then."""
        run, steps, after = self.dated.run, self.end - self.start, self.start + 1
        if not steps:
            return {name: np.zeros(len(models)) for name in (*run.sources, EXPECTED)}
        shocks = models.later[:, max(after - self.dated.periods, 0) :]
        if after < self.dated.periods:
            shocks = np.concatenate([run.context.shocks_from(models.models, after), shocks], axis=1)
        more = run.context.surprises(models.models, self.start, self.end, self.events)
        self.warnings = more.warnings
        # A sum of differences must begin where its level is sure to be known.
        first = min(self.start, self.dated.periods - 1) if self._mixes_dates else self.start

        is_untraced = self._is_untraced()

        def parts_of(variable: int) -> BySource:
            moved, known = run.context._moved, shocks[:, :steps]
            parts = self._by_shock(moved(models, variable, known * ~is_untraced, after))
            if is_untraced.any():
                guesses = self._by_shock(moved(models, variable, known * is_untraced, after))
                has_any = self._by_shock(1.0 * is_untraced)
                parts |= {f"{UNTRACED}.{x}": guesses[x] for x in guesses if has_any[x].any()}
            parts |= {x: part[variable] for x, part in more.effects.items()}
            return {x: np.pad(part, [(after - first, 0), (0, 0)]) for x, part in parts.items()}

        parts = {i: parts_of(i) for i in self._inputs}
        return self._completed(models, parts, first, EXPECTED, [*parts[self._inputs[0]], EXPECTED])

    def _is_untraced(self) -> Flags:
        """[shocks, rows after the start, 1]"""
        found = np.zeros((self.dated.run.all_shocks, self.end + 1), dtype=bool)
        if self.untraced is not None:
            found[:, self.dated.periods :] = self.untraced
        return found[:, self.start + 1 :, None]

    @property
    def _inputs(self) -> list[int]:
        return self.measure.inputs if self.measure else [self.variable]

    @cached_property
    def _mixes_dates(self) -> bool:
        return bool(self.measure and self.measure.mixes_dates)

    def _by_shock(self, moved: Floats) -> BySource:
        run = self.dated.run
        return dict(zip(run.sources, pool_unnamed(moved, len(run.shocks)), strict=True))

    def _completed(
        self,
        models: Lengthened,
        by_input: dict[int, BySource],
        first: int,
        rest: str,
        order: list[str],
    ) -> BySource:
        """From the inputs' parts [L, M], on rows from `first` to the end."""
        size, sources = self.size, list(by_input[self._inputs[0]])
        moved = {i: np.array(list(parts.values())) for i, parts in by_input.items()}
        if self.measure:
            paths = self.dated.paths(models, self._inputs, first, self.end)
            offset = self.dated.first
            changes = self.measure.change(paths, offset + first, offset + self.start, moved)
        else:
            changes = {None: moved[self.variable][:, -1] - moved[self.variable][:, 0]}
        found = dict(zip(sources, changes.pop(None) / self.per, strict=True))
        ones = np.ones(len(models))
        columns = {
            f"column.{x}" if x in order else str(x): part / self.per * ones
            for x, part in changes.items()
        }
        known = np.array([*found.values(), *columns.values()])
        # Rotations of one draw share the rest. Rounding error must not order those weighted ties.
        grain = 2.0 ** (np.frexp(np.abs(known).mean())[1] - 40)
        found[rest] = np.round((size - known.sum(axis=0)) / grain) * grain
        return {name: found[name] for name in order} | columns
