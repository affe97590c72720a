"""A run's data as they would have looked, had its sample ended earlier."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core.arrays import Floats
from core.var.regression import Regression
from service._forecasting.exogenous import record_of
from service._var.stored import regression
from service.data import _outlook, _trees, deterministic
from service.data._record import Record
from service.data._shown import Shown
from service.data.calendar import Days
from service.data.formula_syntax import Node, parse_formula
from service.data.sample import Sample
from service.errors import Invalid
from service.families.family import Fitted
from service.families.svar.spec import SvarSpec
from service.schema import Notice


@dataclass(frozen=True)
class Vintage:
    """An origin's window, and the H steps after it that the run's sample holds."""

    window: Regression
    dates: Days
    """[T], of the window's estimation rows."""
    regressors: list[str]
    fixed: Floats
    """[H, q]"""
    actual: Floats
    """[H, n], less the window's own means and seasonals where the formulas take those off."""
    walk: Floats
    """[H, n]: the variables, if the levels behind them stay where they are."""
    foreseen: Shown
    """With the outlook as it was at the origin."""
    true: Shown


@dataclass(frozen=True)
class Vintages:
    """Windows begin where the run's sample does, or roll as its `sample.window` does."""

    run: Fitted[SvarSpec]
    steps: int
    foresight: bool
    """Whether columns with an outlook take their true values."""

    def at(self, end: int) -> Vintage:
        """Up to the first `end` of the run's estimation rows. A rolling one may end before them."""
        spec, lags, n = self.run.spec, self.lags, len(self.run.spec.names)
        seen = self.record.seen - len(self.run.arrays["fixed"]) + end
        start = max(self.earliest, seen - (spec.sample.window or seen))
        true = self.record.as_of(seen)
        then = true.assuming(self.outlook, since=seen)
        values = self._values.copy()
        for k in self._changing if "columns" in self.run.arrays else []:
            values[:, k] = (true if k < n else then).values(self._formulas[k])[: len(values)]
        terms = self._terms(start)
        fixed = np.column_stack([*terms.values(), values[start + lags :, n:]])
        periods = seen - start - lags
        window = Regression(values[start:seen, :n].copy(), fixed[:periods], lags)
        actual, later = values[seen:, :n][: self.steps], fixed[periods:][: self.steps]
        if any(np.isnan(x).any() for x in (window.data, window.fixed, actual, later)):
            detail = "the first windows are too short for deseason or an outlook. Use fewer."
            raise Invalid("too_few_observations", f"origins: {detail}")
        walk = [
            _walk(true, formula, last, len(actual))
            for formula, last in zip(self._formulas, window.data[-1], strict=False)
        ]
        lag_names = self.run.arrays["regressors"].tolist()[: lags * n]
        return Vintage(
            window=window,
            dates=self.record.table.dates[start + lags : seen],
            regressors=[*lag_names, *terms, *(x.name for x in spec.exogenous)],
            fixed=later,
            actual=actual,
            walk=np.transpose(walk),
            foreseen=Shown(then, spec._roles),
            true=Shown(true, spec._roles),
        )

    @cached_property
    def lags(self) -> int:
        return regression(self.run).lags

    @cached_property
    def earliest(self) -> int:
        """The record's first row that a window may hold."""
        first, n = self.record.seen - len(self.run.arrays["data"]), len(self.run.spec.names)
        if not self.run.spec.sample.window:
            return first
        is_missing = np.isnan(self._values[:first, :n]).any(axis=1)
        is_missing |= np.isnan(self._values[self.lags :][:first, n:]).any(axis=1)
        return int(np.flatnonzero(is_missing).max(initial=-1)) + 1

    @cached_property
    def outlook(self) -> dict[str, _outlook.Rule]:
        return {} if self.foresight else self.run.spec._roles.outlook

    def warnings(self, first: Vintage) -> Iterator[Notice]:
        """Given the `first` origin's."""
        yield from _outlook.doubts(self.outlook, first.true.record.table, first.true.record.seen)
        if len(first.window.data) < (wanted := self.run.spec.sample.window or 0):
            detail = (
                f"The first window has {len(first.window.data)} rows, not the {wanted} of "
                "sample.window, as the run holds no earlier ones. Use fewer origins to score the "
                "model as it is run."
            )
            yield Notice(code="short_sample", detail=detail)
        if "columns" not in self.run.arrays and self._changing:
            detail = (
                "demean and deseason were fitted to the whole sample, which flatters the "
                "forecasts. Estimate the run again, and each window will have its own."
            )
            yield Notice(code="future_leaks", detail=detail)

    @cached_property
    def record(self) -> Record:
        return record_of(self.run)

    def _terms(self, start: int) -> dict[str, Floats]:
        """Of a sample from this row to the run's end."""
        rows, spec = self.record.table.rows(slice(self.record.seen)), self.run.spec
        sample = Sample(rows, start, [], rolling=bool(spec.sample.window))
        wanted = deterministic.within(spec.deterministic, sample, self.lags)[0]
        return deterministic.terms(wanted, sample.calendar, sample.dates, self.lags)

    @cached_property
    def _formulas(self) -> list[Node]:
        spec = self.run.spec
        return [parse_formula(v.formula) for v in (*spec.variables, *spec.exogenous)]

    @cached_property
    def _values(self) -> Floats:
        """[rows up to the sample's end, formulas]"""
        values = np.transpose([self.record.values(x)[: self.record.seen] for x in self._formulas])
        data = self.run.arrays["data"]
        values[-len(data) :, : data.shape[1]] = data  # which arrays format 1 cannot compute
        return values

    @cached_property
    def _changing(self) -> list[int]:
        """The formulas whose values depend on the origin."""
        exogenous = self._formulas[len(self.run.spec.names) :]
        return [
            k
            for k, formula in enumerate(self._formulas)
            if _trees.calls(formula, _trees.REVISED)
            or (formula in exogenous and self.outlook.keys() & _trees.columns(formula))
        ]


def _walk(record: Record, formula: Node, last: float, steps: int) -> Floats:
    """[steps]. A variable without differences is its own level, and so is a sum of them."""
    formula = _trees.canonical(formula)
    differences = _trees.calls(formula, ["diff"])
    if not differences or _trees.calls(formula, ["cumsum"]):
        return np.full(steps, last)
    levels = [x.arguments[0] for x in differences if len(_trees.calls(x, ["diff"])) == 1]
    for node in (*_trees.columns(formula), *levels):
        held = np.full(steps, record.values(node)[record.seen - 1])
        record = record.stating(node, held, record.seen)
    found = record.values(formula)[record.seen :][:steps]
    return np.where(np.isnan(found), 0.0, found)  # format 1 may lack a difference's level
