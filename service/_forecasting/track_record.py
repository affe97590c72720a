"""Forecasts that were published, scored against what came."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Any

import numpy as np

from service._forecasting.scoring import Outcomes
from service._levels.display_units import DisplayUnits
from service._levels.record import Record
from service.data._conventions import of_changes
from service.data.table import Table
from service.results.forecast import Backtest, Forecast, Score
from service.schema import Notice


class TrackRecord(Backtest):
    """Steps count from the newest value that each forecast knew. Bands are those that were
    published, and no paths are kept, so there is no `crps`."""

    first_origin: str | None  # type: ignore[assignment]
    """Of the first forecast. Null before there is one."""
    origins: list[str] = []
    """For each forecast, the date of the newest value that it knew."""
    runs: list[str] = []
    """For each forecast, its run. One that was published twice counts once."""
    published_at: list[datetime] = []
    """For each forecast, when its run first became `latest`."""
    dataset: str | None = None
    """The version that the outcomes are read from."""


@dataclass(frozen=True)
class Published:
    run: str
    at: datetime
    reply: Forecast

    @cached_property
    def _skipped(self) -> int:
        """The steps that were published values, or a month that was under way."""
        if self.reply.origin:
            return int(self.reply.axis.values[0] == self.reply.origin[:7])
        return self.reply.series[0]._certain_steps

    @property
    def origin(self) -> str:
        known = [*self.reply.history_dates, *self.reply.axis.values[: self._skipped]]
        return self.reply.origin or str(known[-1])

    @property
    def dates(self) -> list[str]:
        return list(map(str, self.reply.axis.values[self._skipped :]))

    def quotes(self, step: int) -> dict[str, float | None]:
        at = self._skipped + step - 1
        return {path.name: path.values[at] for path in self.reply.benchmarks or []}

    def held_to(self, actual: float, step: int) -> list[float]:
        """One of `Outcomes`."""
        series, at = self.reply.series[0], self._skipped + step - 1
        known = [*(series.history or []), *series.point[: self._skipped]]
        walk = self.quotes(step).get("last_price", known[-1])
        bands = [x for x in series.bands if x.kind == "pointwise"]
        holding = [x.level for x in bands if _number(x.lower[at]) <= actual <= _number(x.upper[at])]
        off_centre = np.nextafter(min(holding), 0) if holding else 1.0
        errors = [actual - _number(series.point[at]), actual - _number(walk)]
        return [*errors, math.nan, math.nan, math.nan, off_centre]


def scored(
    forecasts: Sequence[Published], outcomes: Mapping[str, float], dataset: str | None
) -> TrackRecord:
    """`forecasts` are oldest first. Those in another unit than the newest are left out."""
    alike = [x for x in forecasts if _subject(x) == _subject(forecasts[-1])]
    steps = range(1, 1 + max((len(x.dates) for x in alike), default=0))
    scores = [score for step in steps if (score := _score(alike, outcomes, step))]
    warnings = []
    if len(alike) < len(forecasts):
        detail = (
            f"{len(forecasts) - len(alike)} earlier forecasts were of another variable or in "
            "another unit, and are left out."
        )
        warnings.append(Notice(code="forecasts_left_out", detail=detail))
    if not scores:
        lacking = "has an outcome yet" if alike else "is on record. The spec needs a `headline`"
        warnings.append(Notice(code="no_outcomes", detail=f"No published forecast {lacking}."))
    return TrackRecord(
        first_origin=alike[0].origin if alike else None,
        scores=scores,
        warnings=warnings,
        origins=[x.origin for x in alike],
        runs=[x.run for x in alike],
        published_at=[x.at for x in alike],
        dataset=dataset,
    )


def _subject(forecast: Published) -> tuple[object, ...]:
    """With the length of a date, which tells the frequency."""
    series = forecast.reply.series[0]
    return series.variable, series.unit, len(str(forecast.reply.axis.values[0]))


def _score(forecasts: list[Published], outcomes: Mapping[str, float], step: int) -> Score | None:
    rows = np.full((len(forecasts), len(Outcomes._fields)), np.nan)
    rivals: dict[str, Any] = {}
    targets = []
    for k, forecast in enumerate(forecasts):
        date = forecast.dates[step - 1] if step <= len(forecast.dates) else ""
        if math.isnan(actual := outcomes.get(date, math.nan)):
            continue
        rows[k] = forecast.held_to(actual, step)
        targets.append(date)
        for name, quote in forecast.quotes(step).items():
            rivals.setdefault(name, np.full(len(forecasts), np.nan))[k] = actual - _number(quote)
    if np.isnan(rows[:, 0] + rows[:, 1]).all():
        return None
    series = forecasts[-1].reply.series[0]
    levels = [band.level for band in series.bands if band.kind == "pointwise"]
    unit, per_period = series.unit and of_changes(series.unit), -(-len(targets) // len({*targets}))
    found = Outcomes(*rows.T).score(
        str(series.variable), step, unit, levels, None, rivals, per_period
    )
    found.crps = found.mean_rmse = None
    return found


def _number(value: float | None) -> float:
    return math.nan if value is None else value


def headline_levels(spec: Any, table: Table) -> dict[str, float]:
    """By date, for a spec whose variables are formulas over the dataset."""
    shown = DisplayUnits(Record.of(table, len(table), table.columns), spec._roles)
    levels = shown.measure(spec.names.index(spec.headline), "original").levels
    return dict(zip(table.calendar.labels(table.dates), levels.tolist(), strict=False))
