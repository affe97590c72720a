"""A run's history up to the newest published period, as the results by date see it."""

from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

import numpy as np

from core._forecasting import Lengthened, LinearSystem, Unreachable, conditioned
from core.arrays import Flags, Floats
from core.parallel import Effort, pieces
from core.structural.bands import Inference
from core.structural.results import contributions
from service._levels.display_units import DisplayUnits
from service._levels.measure import Measure, Units
from service._levels.shown_node import shown_nodes
from service.data._algebra import OVER_DATES
from service.data.calendar import Days
from service.data.formula_syntax import Call
from service.errors import Invalid
from service.results._inputs.context import Edge, estimate_again
from service.results.curves import Axis, Curves
from service.results.structure import Structure
from service.schema import Notice

MOST_NUMBERS = 4_000_000
OPEN, TRIALS = 0.5, 200
"""A shock is open while so many draws of it spread over this share of its usual size."""


def shown(run: Structure) -> DisplayUnits:
    if (found := run.context.shown) is not None:
        return found
    history = run.history
    if not len(history.dates):  # around a steady state of one
        logs, dates = np.zeros((1, len(run.variables))), np.array(["2000-01-01"], "M8[D]")
        return DisplayUnits.of_logs(run.variables, logs, history.calendar, dates)
    logs = np.transpose([fitted_path(run, i) for i in range(len(run.variables))])
    return DisplayUnits.of_logs(run.variables, logs, history.calendar, history.dates)


def fitted_path(run: Structure, variable: int) -> Floats:
    """[T]: the sum of all parts, which is the data wherever there are any."""
    point, periods = next(iter(run.inferences.values())).point, len(run.history.dates)
    moved = contributions(point.responses(variable, periods), point.shocks())
    return (moved.sum(axis=0) + point.baseline(variable).sum(axis=0))[:, 0]


@dataclass(frozen=True)
class Dated:
    """Rows count from the first date that has shocks."""

    run: Structure

    @property
    def periods(self) -> int:
        """Of the sample."""
        return len(self.run.history.dates)

    @cached_property
    def dates(self) -> Days:
        history, edge = self.run.history, self.run.context.edge
        later = self.run._following(edge.usable if edge else 0)
        return np.concatenate([history.dates, later])

    def label(self, row: int) -> str:
        return self.run.history.calendar.label(self.dates[row])

    def locate(self, date: str, field: str) -> int:
        calendar, context = self.run.history.calendar, self.run.context
        if (day := calendar.parse(date, field)) in self.run.history.dates:
            return self.run.history.locate(date, field)
        try:
            return calendar.locate(date, self.dates, field, "the dates that the model explains")
        except Invalid as error:
            if day < self.run.history.dates[-1]:
                raise
            edge = context.edge
            more = "" if context.is_recorded else " For later ones, estimate the run again."
            more += f" {edge.obstacle}" if edge and edge.usable < edge.published.steps else ""
            raise Invalid(error.problem.code, f"{error}{more}") from None

    def newest(
        self, variables: list[int], units: Units = "model", of_shocks: bool = False
    ) -> tuple[int, list[Notice]]:
        """The last row at which one of the variables is published and can be explained. A level
        tells `of_shocks` too, though it completes no variable."""
        if not self.run.context.is_recorded:
            raise estimate_again("a default `end`")
        if (edge := self.run.context.edge) is None:
            return self.periods - 1, []
        known = np.isfinite(edge.published.pinned[variables, :, 0]).sum(axis=0) > 0
        if of_shocks:
            known = edge.published.held.any(axis=0)
        seen = self._shown.record.seen
        for i in variables if units != "model" else []:
            measure = self.measure(i, units)
            is_told = edge.published.held[measure.variable]
            known |= is_told & ~np.isnan(measure.levels[seen:][: len(known)])
        last = self.periods - 1 + _count_to_last(known[: edge.usable])
        later, reason = self.periods - 1 + _count_to_last(known), edge.obstacle
        for i in variables if later == last else []:
            unused = self._unused_levels(i, edge)
            later = max(later, self.periods - 1 + _count_to_last(unused))
            reason = "Give its formula's other columns an `outlook` in the spec."
        if later == last:
            return last, []
        date = self._shown.record.table.place(self.first + later)
        detail = (
            f"Values are published up to {date}, but this stops at {self.label(last)}. {reason}"
        )
        return last, [Notice(code="edge_unexplained", detail=detail)]

    def _unused_levels(self, variable: int, edge: Edge) -> Flags:
        """Past the sample: where its level is published, but says nothing for want of a column."""
        try:
            measure = self.measure(variable, "original")
        except Invalid:
            return np.zeros(0, dtype=bool)
        found = ~np.isnan(measure.levels[measure.record.seen :])
        found[np.flatnonzero(edge.published.held[measure.variable])] = False
        return found

    @cached_property
    def _shown(self) -> DisplayUnits:
        return shown(self.run)

    @property
    def first(self) -> int:
        """The record's row of the first date."""
        return self._shown.record.seen - self.periods

    def measure(self, variable: int, units: Units) -> Measure:
        return self._shown.measure(variable, units)

    def is_differenced(self, variable: int) -> bool:
        """Whether a difference or a sum lies between the variable and its level."""
        nodes = shown_nodes(self._shown.variables[variable])[:-1]
        return any(isinstance(x, Call) and x.name in OVER_DATES for x in nodes)

    def lengthened(
        self, inference: Inference[Any], last: int, events: bool = False
    ) -> Inference[Any]:
        """With histories that reach row `last`. The point model takes its shocks' mean."""
        rows = max(last + 1 - self.periods, 0)
        parts = partial(self.run.context.baseline, rows=rows, events=events)
        point = Lengthened(inference.point, self._later(inference.point, rows, None), parts)
        if inference.draws is None:
            return replace(inference, point=point)
        later = self._later(inference.draws, rows, Effort(self.run.seed).rng("edge"))
        return replace(inference, point=point, draws=Lengthened(inference.draws, later, parts))

    def untraced(self, last: int) -> Flags:
        """[shocks, rows past the sample up to `last`]: those that the published values leave open.

        With one variable alone, even a shock that mostly moves it is only the likeliest cause.
        """
        edge, rows = self.run.context.edge, max(last + 1 - self.periods, 0)
        if edge is None or rows <= edge.published.whole:
            return np.zeros((self.run.all_shocks, rows), dtype=bool)
        point = next(iter(self.run.inferences.values())).point
        copies = point.take(np.zeros(TRIALS, dtype=int))
        later = self._later(copies, rows, Effort(0).rng("untraced"))
        published = edge.published.within(rows).held.sum(axis=0)
        is_open = (later.std(axis=2) > OPEN * edge.volatility[:rows]) | (published < 2)
        return is_open & (np.arange(rows) >= edge.published.whole)

    def paths(
        self, models: Lengthened, variables: list[int], first: int, last: int
    ) -> dict[int, Floats]:
        """By variable [L, M or 1], from row `first` to `last`: the data, or else each model's."""
        rows = slice(self.first + first, self.first + last + 1)
        found = {i: self.measure(i, "model").levels[rows, None] for i in variables}
        if last < self.periods or not any(np.isnan(x).any() for x in found.values()):
            return found
        later = self._system(models.models, last + 1 - self.periods).paths(models.later)
        for i, values in found.items():
            found[i] = np.repeat(values, len(models), axis=1)
            found[i][max(self.periods - first, 0) :] = later[i, max(first - self.periods, 0) :]
        return found

    def _system(self, models: Any, steps: int) -> LinearSystem:
        context, n = self.run.context, len(self.run.variables)
        assert context.edge is not None
        responses = np.array([models.responses(i, steps) for i in range(n)])
        scales = context.edge.volatility[:steps, None]
        return LinearSystem.about(context.free(models, n, steps), responses, scales)

    def _later(self, models: Any, rows: int, rng: np.random.Generator | None) -> Floats:
        """[shocks, rows, M], given all that is published, after `rows` too."""
        edge, n = self.run.context.edge, len(self.run.variables)
        if not rows or edge is None:
            return np.empty((self.run.all_shocks, 0, len(models)))
        steps = rows if rows <= edge.published.whole else edge.usable
        known = edge.published.within(steps)
        ragged = max(steps - known.whole, 1)
        shape = steps, self.run.all_shocks, len(models)  # a date's noise is the same in any edge
        noise = (np.zeros(shape) if rng is None else rng.standard_normal(shape)).swapaxes(0, 1)
        found = []
        for index in pieces(len(models), 1 + MOST_NUMBERS // (n * n * max(steps, ragged**2))):
            some = models.take(index)
            system = self._system(some, steps)
            try:
                drawn = (
                    self.run.context._drawn_volatility(some, system, known, rng) if rng else None
                )
                system = system if drawn is None else system.scaled(drawn)
                shocks = conditioned(system, noise[..., index], known.pinned, known.levels)
            except Unreachable as error:
                raise self._unexplained(*error.args) from None
            found.append(shocks * system.scales)
        return np.concatenate(found, axis=2)[:, :rows]

    def _unexplained(self, step: int, variable: int) -> Invalid:
        detail = (
            f"The model cannot give the value of {self.run.variables[variable]} that is published "
            f"for {self.label(self.periods + step)}. Check the data there, or fill the holes "
            "before."
        )
        return Invalid("missing_values", detail)

    def provisional_from(self, last: int) -> str | None:
        """The first date up to row `last` that later publications or a new run will revise."""
        edge, rows = self.run.context.edge, last + 1 - self.periods
        if edge is None or rows <= 0:
            return None
        if self._is_far(last):
            return self.label(self.periods)
        guessed = [date for path in self.run.context.assumed(rows).values() for date in path]
        whole = edge.published.whole
        ragged = [self.label(self.periods + whole)] if rows > whole else []
        return min(guessed + ragged, default=None)

    def find_warnings(self, last: int) -> list[Notice]:
        """About a result that reaches this row."""
        if not self._is_far(last):
            return []
        detail = (
            f"{self.label(last)} lies {last + 1 - self.periods} periods past the sample, which "
            f"ends in {self.label(self.periods - 1)}. The model was not fitted to those dates, so "
            "its own errors count as shocks, and parts can be huge and offsetting. Estimate it on "
            "a sample that holds them."
        )
        return [Notice(code="far_past_sample", detail=detail)]

    def _is_far(self, last: int) -> bool:
        """Over a year past the sample, and further than a late publication explains."""
        history = self.run.history
        return last + 1 - self.periods > max(history.calendar._rows_a_year(history.dates), 2)

    def axis(self, first: int, last: int) -> Axis:
        return Axis(
            name="date", values=self.run.history.calendar.labels(self.dates[first : last + 1])
        )

    def marked(self, curves: Curves, last: int) -> Curves:
        """Saying what in it is provisional."""
        curves.provisional_from = self.provisional_from(last)
        curves.provisional = curves.provisional_from is not None
        curves.warnings = [*curves.warnings, *self.find_warnings(last)]
        curves.assumed = self.run.context.assumed(last + 1 - self.periods) or None
        return curves


def _count_to_last(flags: Flags) -> int:
    return int(np.flatnonzero(flags).max(initial=-1)) + 1
