"""Forecasts after their history, and scenarios beside their base case."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from service.charts._wording.central import Central, numbers
from service.charts.canvas import GREY, INK, SLATE, Canvas, colour
from service.charts.curves import MEDIUM, _line
from service.charts.subject import Subject
from service.results._replies import Strip
from service.results.curves import Axis, Series
from service.results.forecast import Forecast

if TYPE_CHECKING:
    from matplotlib.axes import Axes

THRESHOLD, FUTURES, STRIP = "#b03a00", "#d08700", "#00795c"


def draw(reply: Forecast, subject: Subject) -> Canvas:
    paths = [one for one in reply.series if one.variable]
    shocks = [one for one in reply.series if not one.variable]
    bases = {one.variable: one for one in reply.base or []}
    gaps = {one.variable: one for one in reply.difference or [] if one.variable}
    central = Central.of_replies([reply])
    count = len(paths) + len(gaps) + len(shocks)
    canvas = Canvas(subject.title, count, 2, MEDIUM if count > 1 else (6.5, 2.4))
    places, steps = iter(range(count)), np.arange(len(reply.axis.values))
    dates = Axis(name="date", values=[*reply.history_dates, *map(str, reply.axis.values)])
    is_percent = subject._units == "percent"
    for one in paths:
        name, unit = subject._variable(one.variable), subject._unit(one.variable)
        start = "the last price" if reply.benchmarks else "the sample's end"
        since = f"% change since {start}" if is_percent else unit
        panel = canvas.label(next(places), name, since, dates)
        x, base = steps + len(reply.history_dates), bases.get(one.variable)
        _line(panel, x, one, SLATE, central)
        if base:
            panel.plot(x, central(base), "--", color=INK, linewidth=1, label="Base case")
        if one.history:
            past = numbers(one.history)
            panel.plot(past, color=INK, label="Observed")
            panel.plot([x[0] - 1, x[0]], [past[-1], central(one)[0]], color=SLATE)
        _quotes(panel, x, reply)
        _strips(panel, dates, [s for s in reply.strips or [] if s.variable == one.variable])
        if getattr(subject.query, "published", False) and not reply.benchmarks:
            _published(panel, x, base or one)
        _thresholds(panel, one, dates.values[-1], len(paths) == 1)
        if gap := gaps.get(str(one.variable)):
            unit = (
                "% of the base case" if is_percent else subject._unit(one.variable, is_change=True)
            )
            panel = canvas.label(next(places), f"{name}: scenario less base case", unit, reply.axis)
            panel.axhline(0, color=GREY, linewidth=0.7)
            _line(panel, steps, gap, SLATE, central)
    for one in shocks:
        title = f"Shock: {subject._source(one.shock)}"
        panel = canvas.label(next(places), title, subject._shock_unit(one.shock), reply.axis)
        panel.axhline(0, color=GREY, linewidth=0.7)
        _line(panel, steps, one, colour(one.shock, subject.shocks), central)
    return canvas


def _quotes(panel: Axes, x: np.ndarray, reply: Forecast) -> None:
    for path in reply.benchmarks or []:
        values = numbers(path.values)
        if path.name == "last_price":
            panel.plot(x, values, ":", color=INK, linewidth=1, label=f"Last price, {path.as_of}")
        elif path.name == "curve" and (is_quoted := np.isfinite(values)).any():
            label = f"Futures, {path.as_of}"
            panel.plot(
                x[is_quoted], values[is_quoted], "o", color=FUTURES, markersize=3.5, label=label
            )


def _strips(panel: Axes, dates: Axis, strips: list[Strip]) -> None:
    labels = list(map(str, dates.values))
    for k, strip in enumerate(strips):
        ends = [labels.index(strip.start) - 0.4, labels.index(strip.end) + 0.4]
        label = None if k else "Median of a strip's average"
        panel.plot(ends, numbers([strip.median] * 2), color=STRIP, linewidth=2, label=label)


def _published(panel: Axes, x: np.ndarray, free: Series) -> None:
    """In a forecast without conditions, only what is published has a band of no width."""
    for band in free.bands[:1]:
        lower, upper = numbers(band.lower), numbers(band.upper)
        known = np.isclose(lower, upper, rtol=1e-8, atol=1e-9)
        if known.any():
            panel.plot(x[known], lower[known], "o", color=INK, markersize=3.5, label="Published")


def _chance(share: float) -> str:
    return "under 1%" if share < 0.01 else "over 99%" if share > 0.99 else f"{share:.0%}"


def _thresholds(panel: Axes, series: Series, last: object, is_alone: bool) -> None:
    """Among several variables, one that never comes near a threshold is drawn without it."""
    for chance in series.probabilities or []:
        values = numbers(chance.values)
        if is_alone or not (np.allclose(values, 0) or np.allclose(values, 1)):
            panel.axhline(chance.above, color=THRESHOLD, linewidth=0.8, linestyle=":")
            panel.annotate(
                f"Above {chance.above:,.10g} in {last}: {_chance(values[-1])} chance",
                (0.01, chance.above),
                (0, 2),
                xycoords=("axes fraction", "data"),
                textcoords="offset points",
                color=THRESHOLD,
                size=7.5,
            )
