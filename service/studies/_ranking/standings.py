"""A study's result `comparison`: each variation's fit and forecasts, on the rows that all share."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any, cast

import numpy as np

from service._levels.measure import Units
from service._runtime.numerics import querying
from service.data.calendar import CALENDARS, _bounds
from service.errors import Invalid, NotFound, ServiceError
from service.families.family import Fitted
from service.families.registry import FAMILIES, outline_of
from service.results.forecast import Backtest, BacktestQuery
from service.runs import computing
from service.runs.rendering import step_frequency
from service.schema import Notice
from service.studies.comparison import Comparison, Entrant, _answered

NAME = "comparison"
USUAL_ORIGINS = 60
Runs = Mapping[str, tuple[str | None, Callable[[], Fitted[Any]]]]
"""By variation, its run's id and a way to open it. They are opened one at a time."""


class StandingsQuery(BacktestQuery):
    units: Units = "original"
    """By default levels in the shown unit, in which logs and differences can be compared."""


class Standing(Backtest):
    """A variation's backtest from the shared origins, with its marginal likelihood."""

    first_origin: str | None  # type: ignore[assignment]
    """Null, with a warning, where it has no backtest."""
    log_marginal_likelihood: float | None = None
    """Of the rows from `start` to `end`, with its hyperparameters chosen again on them. Higher is
    better. Null without a Minnesota prior."""
    start: str = ""
    """The first date that every variation explains."""
    end: str = ""
    """The last."""

    def rows(self) -> Iterator[dict[str, Any]]:
        own = self.model_dump(include={"log_marginal_likelihood", "start", "end"})
        return (own | row for row in list(super().rows()) or [{}])


@dataclass(frozen=True)
class _Shared:
    start: str
    end: str
    backtest: BacktestQuery


def compared(runs: Runs, query: StandingsQuery) -> Comparison[Any]:
    specs, spans = {}, []
    for name, (_, opened) in runs.items():
        try:
            run = opened()
        except ServiceError:  # its entry says why
            continue
        if "backtest" in computing.result_names(run.spec) and run.summary.sample:
            specs[name] = run.spec
            spans.append((run.summary.sample, step_frequency(run)))
    if not specs:
        detail = "No variation has a backtest, so there is nothing to rank. Compare `summary`."
        raise NotFound("unknown_result", detail)
    shared = _shared(spans, query, outline_of(next(iter(specs.values()))).headline)
    entrants = [
        Entrant(name, run_id, partial(_standing, opened, shared))
        for name, (run_id, opened) in runs.items()
    ]
    found = _answered("backtest", shared.backtest, entrants, lambda entry: specs[entry.name])
    results = {entry.name: entry.result for entry in found.variations if entry.result}
    found.warnings += _warnings(results, specs)
    return found


def _shared(spans: list[Any], query: StandingsQuery, headline: str | None) -> _Shared:
    samples, frequencies = zip(*spans, strict=True)
    if len({*frequencies}) > 1:
        raise Invalid(
            "frequency_mismatch", "The variations differ in frequency. Compare them apart."
        )
    calendar = CALENDARS[frequencies[0]]
    start = max((x.first_fitted for x in samples), key=lambda date: _bounds(date, "start")[0])
    end = min((x.end for x in samples), key=lambda date: _bounds(date, "end")[1])
    first, last = _bounds(start, "start")[0], _bounds(end, "end")[0]
    if last <= first:
        raise Invalid(
            "date_out_of_range", "The variations' samples share no rows. Let them overlap."
        )
    asked = query.model_dump(exclude={"format"})
    asked["variable"] = query.variable or ([headline] if headline else [])
    if not (query.origins or query.start):
        asked["origins"] = int(np.clip(len(calendar.span(first, last)) // 5, 1, USUAL_ORIGINS))
    if not query.end and len({x.end for x in samples}) > 1:  # so that all have every outcome
        reach = query.steps * (2 if calendar.frequency == "daily" else 1)
        asked["end"] = calendar.label(calendar.shift(last, -reach))
    return _Shared(start, end, BacktestQuery(**asked))


def _standing(opened: Callable[[], Fitted[Any]], shared: _Shared) -> Standing:
    run = opened()
    computing.require_result(run.spec, "backtest")
    try:
        scored = cast(Backtest, computing.query(run, "backtest", shared.backtest))
        found = Standing(**dict(scored))
        found._by_origin = shared.backtest.by_origin
    except Invalid as error:
        notice = Notice(code="no_backtest", detail=error.problem.detail)
        found = Standing(first_origin=None, scores=[], warnings=[notice])
    with querying():
        evidence = FAMILIES[run.spec.kind].marginal_likelihood(run, shared.start, shared.end)
    found.log_marginal_likelihood, found.start, found.end = evidence, shared.start, shared.end
    return found


def _warnings(results: Mapping[str, Standing], specs: Mapping[str, Any]) -> Iterator[Notice]:
    for name, result in results.items():
        if not result.scores:
            detail = f"{name} has no forecast scores. {result.warnings[0].detail}"
            yield Notice(code="no_backtest", detail=detail)
    having = [
        name for name, result in results.items() if result.log_marginal_likelihood is not None
    ]
    explained = {name: sorted(x.formula for x in specs[name].variables) for name in having}
    fixed = {name: (specs[name].deterministic, specs[name].exogenous) for name in having}
    for what, by_name in (("variables", explained), ("deterministic or exogenous terms", fixed)):
        if others := [name for name in having if by_name[name] != by_name[having[0]]]:
            detail = (
                f"The marginal likelihood of {', '.join(others)} cannot be held against that of "
                f"{having[0]}, as their {what} differ. Go by the forecast scores."
            )
            yield Notice(code="likelihoods_unlike", detail=detail)
