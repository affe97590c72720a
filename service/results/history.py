"""Results by date, for every kind of model."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from core.arrays import Floats
from core.parallel import Effort
from core.structural.bands import Inference
from core.structural.models import Models
from service import limits
from service._levels.measure import Measure, Units
from service._runtime.thread_limit import THREADS
from service.errors import Invalid
from service.results._history.dated import Dated
from service.results._history.groups import Grouping
from service.results._replies.flips import flipped
from service.results.curves import Curves, Series
from service.results.queries import CounterfactualQuery, CurveQuery, DecompositionQuery, _units
from service.results.structure import BASELINE, Labelled, Structure, curves, pick
from service.schema import Notice

CASES = "counterfactual", "observed"
FEWEST_DATES, SHORTENED = 250, 10
"""A history that is too large is cut to a tenth of the limit, but to no fewer dates than these."""


@dataclass(frozen=True)
class _Window:
    dated: Dated
    first: int
    last: int
    anchor: int
    """The row whose level a percent is of."""
    units: Units
    measures: dict[int, Measure]
    """By variable. Empty in the model's units."""
    warnings: list[Notice]

    def shown(self, variable: int, values: Floats, is_level: bool = True) -> Floats:
        """[L, M], cut to the window."""
        values = values[self.first :]
        if self.units != "percent":
            return values
        measure, row = self.measures[variable], self.dated.first + self.anchor
        return (values - is_level * measure.level(row)) / measure.hundredth(row)

    def curves(
        self,
        inference: Inference[Any],
        query: CurveQuery,
        compute: Callable[[Models], Labelled],
        threads: int = 1,
        levels: Collection[str] = (),
    ) -> Curves:
        """`levels` name the series that are levels. The others are parts of one."""
        axis, calendar = self.dated.axis(self.first, self.last), self.dated.run.history.calendar
        found = curves(
            axis, inference, query._by_date(calendar), compute, threads, is_additive=True
        )
        for series in found.series:
            self._describe(series, levels)
        found.warnings = self.warnings
        return self.dated.marked(found, self.last)

    def _describe(self, series: Series, levels: Collection[str]) -> None:
        for measure in (x for x in self.measures.values() if x.name == series.variable):
            if self.units == "percent":
                series.unit = "%"
                series.percent_of = measure.percent_of(self.dated.first + self.anchor)
            else:
                series.unit = measure.unit if series.shock in levels else measure.change_unit

    def anchoring(self, variable: int, path: Floats) -> Floats | float:
        context = self.dated.run.context
        return context.anchoring(variable, path, self.dated.first) if self.measures else 0.0

    def inputs(self, variables: list[int]) -> list[list[int]]:
        """For each of the variables, those that its level follows from."""
        return [self.measures[i].inputs if self.measures else [i] for i in variables]


def _window(
    run: Structure,
    query: CurveQuery,
    variables: list[int],
    start: str | None,
    of_shocks: bool = False,
) -> _Window:
    """A question that could be asked before there was an edge still ends with the sample."""
    dated, units, end = Dated(run), _units(query), getattr(query, "end", None)
    first, last = dated.locate(start, "start") if start else 0, dated.periods - 1
    warnings: list[Notice] = []
    if end:
        last = dated.locate(end, "end")
    elif run.context.is_recorded and (run.context.reaches_edge or start or units != "model"):
        last, warnings = dated.newest(variables, units, of_shocks)
    if last < first:
        raise Invalid("invalid_date", f"start: {start} is after the end, {dated.label(last)}.")
    if units != "model" and query.cumulative:
        detail = "cumulative: a sum over dates goes with units=model. Other units give levels."
        raise Invalid("invalid_request", detail)
    measures = {} if units == "model" else {i: dated.measure(i, units) for i in variables}
    for measure in measures.values():
        measure.require_others(dated.first, dated.first + last + 1)
    return _Window(dated, first, last, first, units, measures, warnings)


def _by_input(found: Iterator[Floats], inputs: list[list[int]]) -> Iterator[dict[int, Floats]]:
    """For each list of variables, as many of the arrays."""
    return ({i: next(found) for i in some} for some in inputs)


def _summed(values: Floats, query: CurveQuery) -> Floats:
    return values.cumsum(0) if query.cumulative else values


def _for_changes(window: _Window, query: DecompositionQuery) -> _Window:
    """Starts where a change has both its dates."""
    if not query.change:
        return window
    if window.units != "model":
        detail = (
            "change goes with units=model, where a change in 100 * log(x) is in percent. For one "
            "date in other units, ask for attribution with periods."
        )
        raise Invalid("invalid_request", detail)
    if query.change > (row := window.first if query.start else window.last):
        detail = (
            f"change: {window.dated.label(row)} is only {row} periods after the first date with "
            "shocks. Ask for later dates, or a shorter change."
        )
        raise Invalid("date_out_of_range", detail)
    return replace(window, first=max(window.first, query.change))


def _within_limit(window: _Window, query: DecompositionQuery, series: int) -> _Window:
    """Unless a start is given, a history that no reply could hold is cut to its newest dates."""
    is_drawn = window.dated.run.inference(query).draws is not None
    lines = series * (3 + 4 * len(query.level) if is_drawn else 1)
    most = limits._most_reply_numbers() // lines
    if query.start or query.cumulative or not FEWEST_DATES <= most <= window.last - window.first:
        return window
    first = window.last + 1 - max(most // SHORTENED, FEWEST_DATES)
    detail = (
        f"The whole history is too large for one reply, so this one starts at "
        f"{window.dated.label(first)}. For earlier dates, give start and end, or one variable."
    )
    shortened = Notice(code="history_shortened", detail=detail)
    return replace(window, first=first, warnings=[*window.warnings, shortened])


def _changed(values: Floats, periods: int | None) -> Floats:
    """[L, M]. The first `periods` rows have no meaning."""
    return values - np.roll(values, periods, axis=0) if periods else values


def shocks(run: Structure, query: CurveQuery) -> Curves:
    pick(query.variable, run.variables, "variable")
    chosen, turned = pick(query.shock, run.shocks, "shock"), flipped(query, run.shocks)
    every = list(range(len(run.variables)))
    window = _window(run, query, every, getattr(query, "start", None), of_shocks=True)

    def compute(models: Models) -> Labelled:
        history, (impacts, sizes) = models.shocks(), run.impacts(models)
        for j in chosen:
            values = history[j, window.first : window.last + 1] * impacts[j] / sizes[j]
            yield None, run.shocks[j], _summed(-values if j in turned else values, query)

    inference = window.dated.lengthened(run.dated_inference(query), window.last)
    return window.curves(inference, query, compute)


def decomposition(run: Structure, query: DecompositionQuery) -> Curves:
    grouping = Grouping.of(run, query.grouped, query.itemise, query.events, BASELINE)
    events = run.context.events if grouping.events else []
    rest = list(run.history.baseline_parts) if grouping.itemise else [BASELINE]
    computed = [*run.sources, *rest, *events]
    members = [list(map(computed.index, x)) for x in grouping.members(computed).values()]
    names = list(grouping.members(computed))
    variables = pick(query.variable, run.variables, "variable")
    chosen, window = pick(query.shock, names, "shock"), _window(run, query, variables, query.start)
    window = _within_limit(_for_changes(window, query), query, len(variables) * len(chosen))
    steps, base = window.last + 1, names.index(rest[1] if query.itemise else BASELINE)
    inputs = window.inputs(variables)

    def in_units(i: int, by_input: dict[int, Floats]) -> list[Floats]:
        if not window.measures:
            return list(by_input[i])
        parts = {k: np.delete(x, base, axis=0) for k, x in by_input.items()}
        rests, first = {k: x[base] for k, x in by_input.items()}, window.dated.first
        rests = {k: x + window.anchoring(k, by_input[k].sum(axis=0)) for k, x in rests.items()}
        others, level = window.measures[i].parts(parts, rests, first, first + window.anchor)
        return [*others[:base], level, *others[base:]]

    def compute(models: Models) -> Labelled:
        found = run.context._decomposed(
            models, sum(inputs, []), steps, len(run.shocks), grouping.itemise, grouping.events
        )
        if grouping.joins:
            found = (np.array([parts[some].sum(axis=0) for some in members]) for parts in found)
        for i, by_input in zip(variables, _by_input(found, inputs), strict=True):
            parts = in_units(i, by_input)
            for j in chosen:
                values = window.shown(i, _changed(parts[j], query.change), is_level=j == base)
                yield run.variables[i], names[j], _summed(values, query)

    inference = run.dated_inference(query)
    if query.models:
        inference = inference.thinned(query.models, Effort(run.seed).rng("fewer"))
    inference = window.dated.lengthened(inference, window.last, grouping.events)
    return window.curves(inference, query, compute, THREADS.get(), levels=[names[base]])


def counterfactual(run: Structure, query: CounterfactualQuery) -> Curves:
    """Winkler's equation 21, with the chosen shocks at zero from a date on."""
    variables = pick(query.variable, run.variables, "variable")
    off, named = pick(query.shock, run.sources, "shock"), len(run.shocks)
    off += list(range(named + 1, run.all_shocks)) if named in off else []
    window = _window(run, query, variables, None)
    first, steps = window.dated.locate(query.start, "start") if query.start else 0, window.last + 1
    if first > window.last:
        detail = (
            f"start: {query.start} is after {window.dated.label(window.last)}. Give a later end."
        )
        raise Invalid("date_out_of_range", detail)

    window, inputs = replace(window, anchor=first), window.inputs(variables)

    def compute(models: Models) -> Labelled:
        removed = models.shocks()[off, :steps]
        removed[:, :first] = 0
        whole = run.context._decomposed(models, sum(inputs, []), steps, 0, False, False)
        for i, by_input in zip(variables, _by_input(whole, inputs), strict=True):
            observed = {k: parts.sum(axis=0) for k, parts in by_input.items()}
            observed = {k: x + window.anchoring(k, x) for k, x in observed.items()}
            without = {
                k: path - run.context._moved(models, k, removed, which=off).sum(axis=0)
                for k, path in observed.items()
            }
            for label, paths in zip(CASES, (without, observed), strict=True):
                measure = window.measures.get(i)
                path = measure.path(paths, window.dated.first) if measure else paths[i]
                yield run.variables[i], label, _summed(window.shown(i, path), query)

    inference = window.dated.lengthened(run.dated_inference(query), window.last)
    return window.curves(inference, query, compute, THREADS.get(), levels=CASES)
