"""The move of the headline's attribution and forecast, split among the data and re-estimation."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, TypeVar, cast

import numpy as np

from core.arrays import Floats
from service._forecasting.forecast import predicted
from service._forecasting.future_inputs import cases
from service._levels.measure import Measure
from service._levels.published import published
from service._report.amounts import listed
from service._runtime.numerics import querying
from service.data.calendar import Days
from service.errors import Invalid
from service.families.family import Fitted
from service.families.registry import FAMILIES, outline_of
from service.results._figures import Central, shared
from service.results.attribution import Attribution, AttributionQuery, attribution
from service.results.curves import Series
from service.results.forecast import Forecast, ForecastQuery, Scenario
from service.results.structure import Structure
from service.revisions._comparison import across_specs, reestimated
from service.revisions._comparison.headline import (
    AttributionMove,
    Cause,
    ForecastMove,
    Headline,
    Window,
)
from service.revisions._comparison.holidays import redated
from service.revisions._comparison.vintages import Update, updates
from service.runs import computing
from service.schema import Notice

MODELS = 1_000
"""Of the earlier run's draws: the same ones, with the same random shocks, for every column."""
Member = TypeVar("Member")


def headline(old: Fitted[Any], new: Fitted[Any]) -> tuple[Headline | None, list[Notice]]:
    if reason := _obstacle(old, new):
        return None, [Notice(code="headline_not_compared", detail=reason)]
    warnings = []

    def tried(name: str, compute: Callable[[], Member]) -> Member | None:
        try:
            return compute()
        except Invalid as error:
            detail = f"The headline's {name} is not compared. {error.problem.detail}"
            warnings.append(Notice(code=f"{name}_not_compared", detail=detail))
            return None

    if old.spec != new.spec:
        explained = tried("attribution", lambda: across_specs.attribution(old, new))
        foreseen = tried("forecast", lambda: across_specs.forecast(old, new))
        return _of_two_specs(new, explained, foreseen), warnings
    if FAMILIES[new.spec.kind].forecast_from:
        return tried("forecast", lambda: reestimated.headline(old, new)), warnings
    pair = _Pair(redated(old, new), new)
    found = Headline(
        variable=new.spec.headline,
        label=new.spec.variables[pair.variable].label,
        unit=pair.measure(new).unit,
        attribution=tried("attribution", pair.attribution),
        forecast=tried("forecast", pair.forecast),
    )
    return found, warnings


def _of_two_specs(
    new: Fitted[Any], explained: AttributionMove | None, foreseen: ForecastMove | None
) -> Headline | None:
    if not (explained or foreseen):
        return None
    outline = outline_of(new.spec)
    variable, view = str(outline.headline), FAMILIES[new.spec.kind].structure
    unit = _Pair(new, new).measure(new).unit if view else str(_foreseen(new, ForecastQuery()).unit)
    label = outline.labels.variables.get(variable)
    return Headline(
        variable=variable, label=label, unit=unit, attribution=explained, forecast=foreseen
    )


def _obstacle(old: Fitted[Any], new: Fitted[Any]) -> str | None:
    kinds = [kind for kind, family in FAMILIES.items() if family.structure or family.forecast_from]
    for kind in {old.spec.kind, new.spec.kind} - set(kinds):
        return f"A headline is compared for {listed(kinds)} runs, not for {kind}."
    if not all(outline_of(run.spec).headline for run in (old, new)):
        return "The spec has no `headline`. Name a variable there to see why its numbers moved."
    if not (old.has_columns and new.has_columns):
        return (
            "One of the runs was stored by an earlier Shockwell, which did not keep the dataset's "
            "columns. Estimate it again."
        )
    if old.spec != new.spec:
        return None
    if old.arrays["frequency"] != new.arrays["frequency"]:
        return "The runs' data differ in frequency. Compare runs of one frequency."
    if not np.isin(old.arrays["column_dates"], new.arrays["column_dates"]).any():
        return "The runs' data have no date in common. Compare runs of one dataset."
    return None


@dataclass(frozen=True)
class _Pair:
    old: Fitted[Any]
    new: Fitted[Any]

    @property
    def variable(self) -> int:
        return int(self.new.spec.names.index(self.new.spec.headline))

    def measure(self, run: Fitted[Any]) -> Measure:
        shown = _structure(run).context.shown
        assert shown is not None
        return shown.measure(self.variable, "original")

    def attribution(self) -> AttributionMove:
        usual = AttributionQuery(
            variable=self.new.spec.headline, basis="news", units="original", grouped=True
        )
        before, latest = (_explained(run, usual) for run in (self.old, self.new))
        same = usual.model_copy(update={"start": before.start, "end": before.end})
        after = latest if latest.end == before.end else _explained(self.new, same)
        sources = list(_parts(before))
        central = shared(x.contributions[0].value.central for x in (before, after))

        def by_source(found: Attribution) -> Floats:
            return np.array([_parts(found, central)[source] for source in sources])

        def under(run: Fitted[Any]) -> Floats:
            view = _structure(run)
            few = view.subsample(same, MODELS)
            if before.contributions[0].value.main:  # a bootstrap leads with its estimate
                few = replace(few, draws=None, weights=None)
            return by_source(attribution(replace(view, inferences={few.estimator: few}), same))

        return AttributionMove(
            start=before.start,
            end=before.end,
            sources=sources,
            central=central,
            unit=before.unit,
            labels=[part.label for part in before.contributions],
            latest=Window(
                parts=_parts(latest),
                **latest.model_dump(include={"start", "end", "change", "provisional"}),
            ),
            **self._moved(by_source(before), by_source(after), under),
        )

    def forecast(self) -> ForecastMove:
        if "forecast" not in computing.result_names(self.new.spec):
            raise Invalid("unknown_result", f"A {self.new.spec.kind} run has none.")
        usual = ForecastQuery(variable=[self.new.spec.headline], units="original", published=True)
        earlier, later = self.measure(self.old), self.measure(self.new)
        days = earlier.record.table.dates[earlier.record.seen :][: usual.steps]
        dates = earlier.record.table.calendar.labels(days)
        if not np.isin(days, later.record.table.dates).all():
            raise Invalid(
                "date_out_of_range", f"This run does not cover {dates[0]} to {dates[-1]}."
            )
        rows, seen = np.searchsorted(later.record.table.dates, days), later.record.seen
        after = np.array([later.level(row) for row in rows[rows < seen]])
        foreseen = [_foreseen(self.old, usual)]
        if rows[-1] >= seen:
            steps = max(usual.steps, int(rows[-1]) + 1 - seen)
            foreseen.append(_foreseen(self.new, usual.model_copy(update={"steps": steps})))
        central = shared(series.central for series in foreseen)
        before, *ahead = (np.array(series._line(central), dtype=float) for series in foreseen)
        after = np.concatenate([after, *(x[rows[rows >= seen] - seen] for x in ahead)])

        def simulated(run: Fitted[Any]) -> Floats:
            forecaster = cast(Any, FAMILIES[run.spec.kind].forecaster)(run)
            inputs = cases(forecaster.data, Scenario(published=True)).base
            measure = inputs.shown.measure(self.variable, "original")
            paths = predicted(forecaster, inputs, MODELS).paths[:, : len(dates)]
            levels = measure.path(paths, measure.record.seen)
            return np.median(levels, axis=1) if central == "median" else levels.mean(axis=1)

        with querying():
            error = simulated(self.old) - before

        def under(run: Fitted[Any]) -> Floats:
            """The few paths share an error, which a published value does not have."""
            if run is self.old:
                return before
            return simulated(run) - np.where(self._published(run, days), 0, error)

        return ForecastMove(
            dates=dates,
            central=central,
            was_published=self._published(self.old, days),
            is_published=self._published(self.new, days),
            **self._moved(before, after, under),
        )

    def _published(self, run: Fitted[Any], days: Days) -> list[bool]:
        """Whether the forecast holds the variable at a value of the dataset."""
        measure = self.measure(run)
        record, held = measure.record, published(measure.record, run.spec._roles).held
        known = np.arange(len(record.table)) < record.seen
        known[record.seen :][: held.shape[1]] = held[measure.variable]
        known &= ~np.isnan(measure.levels)
        return known[np.searchsorted(record.table.dates, days)].tolist()

    @cached_property
    def _updates(self) -> list[Update]:
        return list(updates(self.old, self.new))

    def _moved(
        self, before: Floats, after: Floats, under: Callable[[Fitted[Any]], Floats]
    ) -> dict[str, Any]:
        """The fields of `Moved`. `under` gives the numbers of the old models with some data."""
        is_same = not any(update.values for update in self._updates)
        with querying():
            states = [before if is_same else under(self.old)]
            for update in self._updates:
                states.append(under(update.run) if update.values else states[-1])
        causes = []
        for update, effect in zip(self._updates, np.diff(states, axis=0).tolist(), strict=True):
            causes.append(
                Cause(kind=update.kind, column=update.column, values=update.values, effect=effect)
            )
        rest = after - before - np.sum([cause.effect for cause in causes], axis=0)
        if not np.isfinite(rest).all():
            detail = "Some draws have no value in the shown unit, so there is no mean to compare."
            raise Invalid("missing_values", detail)
        causes.append(Cause(kind="reestimation", column=None, values=0, effect=rest.tolist()))
        numbers = {"old": before, "new": after, "change": after - before}
        return {"causes": causes} | {name: x.tolist() for name, x in numbers.items()}


def _structure(run: Fitted[Any]) -> Structure:
    return cast(Any, FAMILIES[run.spec.kind].structure)(run)


def _explained(run: Fitted[Any], asked: AttributionQuery) -> Attribution:
    return cast(Attribution, computing.query(run, "attribution", asked))


def _parts(found: Attribution, central: Central | None = None) -> dict[str, float]:
    """By default, the figures that it leads with."""
    return {x.source: cast(float, x.value._figure(central)) for x in found.contributions}


def _foreseen(run: Fitted[Any], asked: ForecastQuery) -> Series:
    return cast(Forecast, computing.query(run, "forecast", asked)).series[0]
