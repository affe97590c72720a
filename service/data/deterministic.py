"""Constants, trends and dummies."""

import numpy as np
from pydantic import Field

from core.arrays import Floats
from service.data.calendar import Calendar, DateText, Days
from service.data.sample import Sample
from service.errors import Invalid
from service.schema import Notice, Strict


class Deterministic(Strict):
    constant: bool = True
    """Give each equation an intercept."""
    trend: bool = False
    """Counts the estimation rows from 1."""
    seasonal: bool = False
    """A dummy for each month, quarter or week; the first is left to the constant."""
    events: list[DateText] = Field([], max_length=100)
    """A dummy that is 1 at this date alone."""
    broken_trends: list[DateText] = Field([], max_length=20)
    """A trend that is 0 before this date, 1 at it, and rises by 1 each period."""


def within(spec: Deterministic, sample: Sample, first: int) -> tuple[Deterministic, list[Notice]]:
    """Without the dates that lie before the estimation rows, which begin at position `first`."""
    if first >= len(sample.dates):
        return spec, []
    calendar, start = sample.calendar, sample.dates[first]
    events = [d for d in spec.events if calendar.parse(d, "deterministic.events") >= start]
    days = {d: calendar.parse(d, "deterministic.broken_trends") for d in spec.broken_trends}
    # A break at the first row is the plain trend, and cannot stand beside it.
    is_plain = sample.rolling or spec.trend or any(day < start for day in days.values())
    breaks = [d for d in spec.broken_trends if days[d] > start or not is_plain]
    passed = [f"the event {d}, which is dropped" for d in spec.events if d not in events]
    passed += [
        f"the break {d}, whose trend is now a plain one"
        for d in spec.broken_trends
        if d not in breaks
    ]
    trend = spec.trend or len(breaks) < len(spec.broken_trends)
    cause = (
        "The rolling window has moved past"
        if sample.rolling
        else f"The estimation rows begin at {calendar.label(start)}, too late for"
    )
    return spec.model_copy(update={"events": events, "broken_trends": breaks, "trend": trend}), [
        Notice(code="term_dropped", detail=f"{cause} {term}.") for term in passed
    ]


def terms(spec: Deterministic, calendar: Calendar, dates: Days, first: int) -> dict[str, Floats]:
    """The regressors by name, on `dates` from position `first`."""
    dates = dates[first:]
    rows = np.arange(len(dates))
    columns: dict[str, Floats] = {}
    if spec.constant:
        columns["constant"] = np.ones(len(dates))
    if spec.trend:
        columns["trend"] = rows + 1.0
    if spec.seasonal:
        _require_seasons(calendar)
        for season in range(spec.constant, calendar.seasons):
            columns[f"season.{season + 1}"] = 1.0 * (calendar.season(dates) == season)
    for kind, listed in (("event", spec.events), ("broken_trend", spec.broken_trends)):
        for text in listed:
            field = f"deterministic.{kind}s"
            row = calendar.locate(
                text, dates, field, "the estimation rows (after the initial lags)"
            )
            name = f"{kind}.{calendar.label(dates[row])}"
            if name in columns:
                raise Invalid("invalid_spec", f"{field}: {text} is listed twice. Remove one.")
            columns[name] = (
                1.0 * (rows == row) if kind == "event" else np.maximum(rows - row + 1.0, 0)
            )
    return columns


def count(spec: Deterministic, calendar: Calendar) -> int:
    """How many regressors `terms` gives."""
    if spec.seasonal:
        _require_seasons(calendar)
    seasons = calendar.seasons - spec.constant if spec.seasonal else 0
    return spec.constant + spec.trend + seasons + len(spec.events) + len(spec.broken_trends)


def _require_seasons(calendar: Calendar) -> None:
    if calendar.seasons == 1:
        detail = "deterministic.seasonal: annual data have no seasons. Remove it."
        raise Invalid("invalid_spec", detail)
    if calendar.frequency == "daily":
        detail = (
            "deterministic.seasonal: trading days have no fixed seasons. Remove it. For an effect "
            "of the weekday or the month, upload dummies and list them under `exogenous`."
        )
        raise Invalid("invalid_spec", detail)
