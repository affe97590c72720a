"""A drifting VAR's results by date, in which each row has its own coefficients and impacts."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any, cast

import numpy as np

from core._drift import DriftingModels
from core._forecasting import Lengthened
from core.arrays import Floats
from core.structural.bands import Inference
from core.structural.results import pool_unnamed
from core.var.regression import Regression
from service._modelling.run import Fitted
from service._var.context import VarContext
from service._var.drifting.stored import Admissible, DriftingRun
from service.results._inputs import Surprises
from service.results._replies import Residuals, Scales
from service.results.structure import Structure


class DriftingContext(VarContext):
    """Its rows count from the end of training, and those of the run's arrays from its start."""

    def __init__(self, run: Fitted[Any], training: int) -> None:
        super().__init__(run)
        self.training = training

    def baseline(self, models: Any, variable: int, rows: int, events: bool) -> Floats:
        return models.baselines(self._later(rows), self._groups(models, events))[variable]

    def _moved(
        self,
        models: Any,
        variable: int,
        shocks: Floats,
        first: int = 0,
        which: list[int] | None = None,
    ) -> Floats:
        return models.models.moved(shocks, first, which or slice(None))[variable]

    def _moved_at(self, models: Any, variable: int, shocks: Floats, rows: list[int]) -> Floats:
        return self._moved(models, variable, shocks)[:, rows]

    def _decomposed(
        self,
        models: Lengthened,
        variables: list[int],
        steps: int,
        named: int,
        itemise: bool,
        events: bool,
    ) -> Iterator[Floats]:
        own: Any = models.models
        moved = own.moved(models.shocks()[:, :steps], 0, slice(None))
        rest = own.baselines(self._later(models.later.shape[1]), self._groups(own, events))
        for i in variables:
            usual, dummies = np.split(rest[i, :, :steps], [1 + len(own.groups)])
            usual = usual if itemise else usual.sum(axis=0)[None]
            yield np.concatenate([pool_unnamed(moved[i], named), usual, dummies])

    def shocks_from(self, models: Any, first: int) -> Floats:
        return models.shocks()[:, first:]

    def surprises(self, models: Any, start: int, end: int, events: bool) -> Surprises:
        return super().surprises(models, start + self.training, end + self.training, events)

    def _pushed(self, models: Any, fixed: Floats, first: int) -> Floats:
        return models.pushed(fixed[None], first - self.training)[:, 0]


class _Histories(Mapping[str, Inference[Any]]):
    """By estimator, the models that are admissible at every date that a query reads. They are
    sought when first needed, since a report and a revision often want the context alone."""

    def __init__(self, fitted: Fitted[Any], query: Any = None) -> None:
        self.run = DriftingRun(fitted)
        self.news = query if getattr(query, "basis", None) == "news" else None
        self.training = int(np.searchsorted(self.run.last.history.dates, self.run.history.dates[0]))
        self.dates = self.run.last.history.dates[self.training :]

    @cached_property
    def found(self) -> Admissible:
        last = len(self.run.history.dates) - 1
        return self.run.admissible([last, *(row for row in self._read() if row < last)])

    def _read(self) -> range:
        """News is of a window's own shocks. Anything else goes back to the first."""
        history, query = self.run.history, self.news
        if query is None:
            return range(len(history.dates))

        def row(date: str, field: str) -> int:
            return int(np.searchsorted(history.dates, history.calendar.parse(date, field)))

        end = row(query.end, "end") if query.end else len(history.dates) - 1
        start = row(query.start, "start") if query.start else end - query.periods
        return range(max(start, 0), end + 1)

    @cached_property
    def _inferences(self) -> dict[str, Inference[Any]]:
        """A revision reads a run's paths under other data, so rows are matched by their dates."""
        whole, known, cut = self.run.paths.regression, self.run.history.dates, self.training
        rows = np.searchsorted(known, self.dates).clip(max=len(known) - 1)
        last, rotated = self.found.sample.models, self.found.rotated
        regression = Regression(whole.data[cut:], whole.fixed[cut:], whole.lags)
        forms = replace(last.forms, regression=regression)
        groups = next(iter(self.run.last.inferences.values())).point.groups
        draws = DriftingModels(forms, last.form, last.impact, groups, rotated=rotated, rows=rows)
        return self.found.inferences(draws)

    def __getitem__(self, name: str) -> Inference[Any]:
        return self._inferences[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.run.last.inferences)

    def __len__(self) -> int:
        return len(self.run.last.inferences)


def structure(fitted: Fitted[Any], query: Any = None) -> Structure:
    models = _Histories(fitted, query)
    return replace(
        models.run.last,
        inferences=models,
        history=replace(models.run.history, dates=models.dates),
        context=DriftingContext(fitted, models.training),
    )


def over_history(result: Callable[[Structure, Any], Any]) -> Callable[[Fitted[Any], Any], Any]:
    def answer(fitted: Fitted[Any], query: Any) -> Any:
        reply = result(view := structure(fitted, query), query)
        models = cast(_Histories, view.inferences)
        dates = "the window's dates and the last" if models.news else "every date"
        reply.warnings = [*reply.warnings, *models.found.warnings(dates)]
        return reply

    return answer


def deviations(fitted: Fitted[Any]) -> Scales:
    run, variances = DriftingRun(fitted), fitted.arrays["drift_covariance"].diagonal(0, 2, 3)
    warned = [w for w in fitted.summary.warnings if w.code == "chains_disagree"]
    return Scales(run.history, np.sqrt(variances), warned, fitted.spec.names)


def errors(fitted: Fitted[Any]) -> Residuals:
    run = DriftingRun(fitted)
    paths, history, periods = run.paths, run.history, len(run.history.dates)
    x, y = paths.regression.regressors[-periods:], paths.regression.targets[-periods:]
    values = y - np.einsum("tk,tki->ti", x, paths.coefficients.mean(axis=0))
    sizes = np.sqrt(paths.covariance.diagonal(0, 2, 3)).mean(axis=0)
    names = fitted.spec.names
    return Residuals(names, history.calendar, history.dates, values, "posterior_mean", sizes)
