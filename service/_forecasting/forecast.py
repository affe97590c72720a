"""The result `forecast`, and what a scenario's reply shares with it."""

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from core._forecasting import Unreachable
from core.arrays import Flags, Floats
from core.parallel import Effort
from service._forecasting.future_inputs import Cases, FutureInputs, cases
from service._forecasting.protocols import Forecaster, Predictive
from service._forecasting.replies import PathSummary
from service._modelling import feedback
from service.errors import Invalid
from service.results.curves import Axis, Series
from service.results.forecast import HISTORY, Forecast, ForecastQuery, Path, Scenario
from service.results.structure import pick
from service.schema import Notice

MOST_PATHS, FEWEST_PATHS, MOST_CONDITIONS = 4_000, 400, 120


def forecast(forecaster: Forecaster, query: ForecastQuery) -> Forecast:
    given: dict[str, Path | float] = {}
    for name, _, text in (item.partition(":") for item in query.exogenous):
        given[name] = list(map(float, text.split(","))) if "," in text else float(text)
    asked = Scenario.model_construct(**{**dict(query), "exogenous": given})
    forecaster = forecaster.centred_on(asked.estimator, names_shocks=False)
    found = cases(forecaster.data, asked)
    count = path_count(asked, found.scenario.known.held)
    predictive = predicted(forecaster, found.scenario, count)
    return ForecastReply(forecaster, asked, found, count).of(predictive.every)


def predicted(forecaster: Forecaster, inputs: FutureInputs, count: int) -> Predictive:
    with reachable(forecaster, []):
        return forecaster.predict(inputs, count, Effort(forecaster.data.run.seed).rng("forecast"))


def path_count(asked: Scenario, held: Flags) -> int:
    """Fewer for a large question. `held` [n, H] marks the values that the paths pass through."""
    bound = int(held[:, : asked.steps].sum())
    if bound > MOST_CONDITIONS:
        detail = f"There are {bound} conditions, and the limit is {MOST_CONDITIONS}."
        raise Invalid("limit_exceeded", detail)
    return int(np.clip(2e7 / (asked.steps * len(held) * max(bound, 4)), FEWEST_PATHS, MOST_PATHS))


@contextmanager
def reachable(forecaster: Forecaster, driven_by: list[str]) -> Iterator[None]:
    try:
        yield
    except Unreachable as error:
        (step, variable), record = error.args, forecaster.data.stored
        raise Invalid(
            "impossible_scenario",
            f"{', '.join(driven_by) or 'The free shocks'} cannot bring "
            f"{forecaster.data.names[variable]} to its value at "
            f"{record.table.place(record.seen + step)} besides the earlier conditions: they do not "
            "move it by then, are too few, or would have to explode. Name more in driven_by, or "
            "drop a condition.",
        ) from None


class ForecastReply:
    """Paths are [n, H, 1 + count] in the model's units, the point model's first."""

    def __init__(self, forecaster: Forecaster, asked: Scenario, found: Cases, count: int) -> None:
        self.forecaster, self.asked, self.cases, self.count = forecaster, asked, found, count
        self.data, record = forecaster.data, forecaster.data.stored
        self.summary = PathSummary(asked, record.table.calendar, found.dates)
        self.variables = pick(asked.variable, self.data.names, "variable")
        shown = record.table.dates[self.data.start : record.seen][-HISTORY:]
        self.history = record.table.calendar.labels(shown)

    def of(self, paths: Floats, base: Floats | None = None) -> Forecast:
        """With the paths of a `base` case, it is a scenario's."""
        levels = {"paths": [self._levels(i, self.cases.scenario, paths) for i in self.variables]}
        if base is not None:
            levels["base"] = [self._levels(i, self.cases.base, base) for i in self.variables]
            pairs = zip(self.variables, levels["paths"], levels["base"], strict=True)
            levels["difference"] = [self._difference(*pair) for pair in pairs]
        series = {
            case: [self._series(i, case, x) for i, x in zip(self.variables, found, strict=True)]
            for case, found in levels.items()
        }
        reply = Forecast(
            axis=Axis(name="date", values=self.cases.dates),
            estimator=self.forecaster.estimator,
            series=series["paths"],
            base=series.get("base"),
            difference=series.get("difference"),
            models=self.count,
            history_dates=self.history,
            explosive_share=self.forecaster.explosive_share,
            assumed=self.cases.assumed or None,
            warnings=list(self._warnings()),
        )
        self.summary.attach(reply)
        return reply

    def _levels(self, variable: int, inputs: FutureInputs, paths: Floats) -> Floats:
        """[H, 1 + count]"""
        measure, steps = inputs.shown.measure(variable, self.asked.units), self.asked.steps
        measure.require_others(measure.record.seen, measure.record.seen + steps)
        return measure.path(paths[:, :steps], measure.record.seen)

    def _difference(self, variable: int, own: Floats, base: Floats) -> Floats:
        if self.asked.units != "percent":
            return own - base
        self.cases.base.shown.measure(variable, "percent").require_not_zero(base[:, 0])
        return (own - base) / (np.abs(base) / 100)

    def _series(self, variable: int, case: str, values: Floats) -> Series:
        measure = self.cases.base.shown.measure(variable, self.asked.units)
        origin, is_percent = measure.record.seen - 1, self.asked.units == "percent"
        history, unit = measure.levels[: origin + 1][-len(self.history) :], measure.unit
        percent_of = None
        if case == "difference":
            unit, percent_of = measure.change_unit, "the base case"
        elif is_percent:
            level, per = measure.level(origin), measure.hundredth(origin)
            values, history = (values - level) / per, (history - level) / per
            percent_of = measure.percent_of(origin)
        found = self.summary.series(measure.name, values, case)
        found.unit, found.percent_of = ("%", percent_of) if is_percent else (unit, None)
        found.history = None if case == "difference" else history.tolist()
        if self.forecaster.has_fat_tails and not measure.is_linear:
            found._without_mean()  # the exponential of a Student t
        return found

    def _warnings(self) -> Iterator[Notice]:
        yield from self.forecaster.warnings()
        yield from feedback.find_warnings(self.data.spec)
        if self.data.stored.table.calendar.frequency == "daily":
            detail = (
                "Future holidays are not known. Steps are trading days, so after each holiday they "
                "fall a day later than they are dated."
            )
            yield Notice(code="holidays_unknown", detail=detail)
        yield from self.cases.warnings
        known = self.cases.base.published.within(self.asked.steps).held
        if self.asked.published:
            yield from self.data.unpublished()
        elif known.any():
            names = [name for name, x in zip(self.data.names, known, strict=True) if x.any()]
            last = self.cases.dates[np.flatnonzero(known.any(axis=0))[-1]]
            detail = (
                f"The dataset already holds {', '.join(names)} for some of these dates, up to "
                f"{last}. Set published=true to use them."
            )
            yield Notice(code="ignores_published", detail=detail)
