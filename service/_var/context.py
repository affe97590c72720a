"""A VAR's regressors and ragged edge, for the results by date."""

from collections.abc import Iterator
from functools import cached_property
from typing import cast

import numpy as np

from core._forecasting import Lengthened, LinearSystem
from core._mcmc import common_volatility
from core.arrays import Floats, Ints
from core.var._recursions import future_paths, histories
from core.var.models import VarModels
from service._forecasting import exogenous as _exogenous
from service._levels.conditions import Conditions
from service._modelling.recorded import RecordedContext
from service._runtime.thread_limit import THREADS
from service._var import exogenous_effects as effects
from service.results._inputs import COLUMN, Impulse, Surprises
from service.schema import Notice

MOST_NUMBERS = 20_000_000
"""Variables are decomposed together as far as their parts stay within this."""


class VarContext(RecordedContext):
    news_models = 8_000

    @property
    def exogenous(self) -> list[str]:
        return [x.name for x in self.spec.exogenous]

    @property
    def events(self) -> list[str]:
        return [name for name in self._names if name.startswith("event.")]

    def baseline(self, models: VarModels, variable: int, rows: int, events: bool) -> Floats:
        return future_paths.baseline(
            models, variable, self._later(rows), self._groups(models, events)
        )

    def _decomposed(
        self,
        models: Lengthened,
        variables: list[int],
        steps: int,
        named: int,
        itemise: bool,
        events: bool,
    ) -> Iterator[Floats]:
        own = cast(VarModels, models.models)
        if own.forms.filled:  # the recursion below takes one set of data
            yield from super()._decomposed(models, variables, steps, named, itemise, events)
            return
        groups, usual = [np.arange(0), *self._groups(own, events)], 1 + len(own.groups)
        if not itemise:
            groups = [np.concatenate(groups[:usual]), *groups[usual:]]
        later = models.later, self._later(models.later.shape[1])
        parts = min(named + 1, own.impact.shape[1]) + len(groups)
        size = max(MOST_NUMBERS // (parts * steps * len(own)), 1)
        for some in (variables[k : k + size] for k in range(0, len(variables), size)):
            yield from histories.decomposed(own, later, some, steps, named, groups, THREADS.get())

    def _groups(self, models: VarModels, events: bool) -> list[Ints]:
        groups = list(models.groups)
        if events:
            dummies = self._columns(self.events)
            groups = [np.setdiff1d(groups[0], dummies), *groups[1:], *dummies[:, None]]
        return groups

    def free(self, models: VarModels, variables: int, rows: int) -> Floats:
        return future_paths.pushed(models, self._later(rows), models.forms.start(at_end=True))

    def shocks_from(self, models: VarModels, first: int) -> Floats:
        return future_paths.shocks_from(models, first)

    def surprises(self, models: VarModels, start: int, end: int, events: bool) -> Surprises:
        periods = len(self.run.arrays["fixed"])
        departures: dict[str, Floats] = {}
        warnings: list[Notice] = []
        fixed = np.vstack([self.run.arrays["fixed"], self._later(max(end + 1 - periods, 0))])
        dummies = {x: fixed[start + 1 : end + 1, self._names.index(x)] for x in self.events}
        if self.exogenous and self.is_recorded:
            first, edge = self.record.seen - periods, self.edge
            newest = self.record.seen - 1 + (edge.published.steps if edge else 0)
            rows = range(first + start + 1, first + end + 1)
            departures, warnings = effects.departures(self.spec, self.record, rows, newest)
        elif self.exogenous:
            warnings += effects.foreseen({x: [x] for x in self.exogenous})
        if events:
            departures |= dummies
        elif struck := [x.removeprefix("event.") for x, dummy in dummies.items() if dummy.any()]:
            detail = (
                f"The event of {', '.join(struck)} counts as foreseen, and is in `expected`. Set "
                "events=true to give it a part of its own."
            )
            warnings.append(Notice(code="event_in_expected", detail=detail))
        found = Surprises(warnings=warnings)
        for name, departure in departures.items():
            path = np.zeros((end - start, fixed.shape[1]))
            path[:, self._names.index(name)] = departure
            found.effects[name] = self._pushed(models, path, start + 1)
        return found

    def _pushed(self, models: VarModels, fixed: Floats, first: int) -> Floats:
        """[n, L, M]: the effect of the regressors `fixed` [L, q], which begin at row `first`."""
        return future_paths.pushed(models, fixed)

    def impulse(self, name: str, steps: int) -> Impulse:
        if name.startswith(COLUMN):
            return effects.column_impulse(self.spec, self.record, name, steps)
        return effects.variable_impulse(
            self.spec, self.record if self.is_recorded else None, name, steps
        )

    def responses(self, models: VarModels, impulse: Impulse) -> Floats:
        terms = len(self._names) - len(self.exogenous)
        return future_paths.pushed(models, np.pad(impulse.exogenous, [(0, 0), (terms, 0)]))

    @cached_property
    def _names(self) -> list[str]:
        """Of the fixed regressors."""
        names = self.run.arrays["regressors"].tolist()
        return names[len(names) - self.run.arrays["fixed"].shape[1] :]

    def _columns(self, names: list[str]) -> Ints:
        return np.array([self._names.index(name) for name in names], dtype=int)

    def _later(self, rows: int) -> Floats:
        """[rows, q]: the fixed regressors past the sample, by what is published or assumed."""
        fixed = self.run.arrays["future_fixed"][:rows].copy()
        if rows:
            for name, tree in _exogenous.trees(self.spec).items():
                fixed[:, self._names.index(name)] = self.record.values(tree)[self.record.seen :][
                    :rows
                ]
        return fixed

    def _volatility(self, rows: int) -> Floats:
        return self.run.arrays["volatility"][len(self.run.arrays["fixed"]) :][:rows]

    def _drawn_volatility(
        self, models: VarModels, system: LinearSystem, known: Conditions, rng: np.random.Generator
    ) -> Floats | None:
        steps = known.pinned.shape[1]
        if models.forms.scale_laws is None or known.whole == steps:
            return None  # whole rows fix their shocks at any scale
        return common_volatility.ahead(models, steps, rng, system, known.pinned, known.levels).T

    def _regressors_reach(self, rows: int) -> tuple[int, str]:
        for row, column in np.argwhere(np.isnan(self._later(rows)))[:1]:
            date = self.record.table.place(self.record.seen + row)
            return int(row), (
                f"The exogenous variable {self._names[column]} has no value at {date}. Give its "
                "columns an `outlook` in the spec."
            )
        return rows, ""
