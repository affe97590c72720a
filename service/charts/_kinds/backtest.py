"""A backtest's errors beside its rivals', for one run or for a study's variations."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from service.charts._kinds.outlook import FUTURES
from service.charts._wording.central import numbers
from service.charts.canvas import GREY, INK, SLATE, Canvas
from service.charts.curves import MEDIUM
from service.charts.overlay import _style
from service.charts.subject import Subject
from service.results.curves import Axis
from service.results.forecast import Backtest, Score

if TYPE_CHECKING:
    from matplotlib.axes import Axes

NO_CHANGE, RIVAL = "No change (random walk)", "#b03a00"
QUOTES = {
    "last_price": "The last price",
    "monthly_average": "The last monthly average",
    "curve": "Futures, where quoted",
}


def draw(results: Mapping[str, Backtest], subject: Subject) -> Canvas:
    """For each variable, the typical error by step, and the errors one step ahead by origin."""
    variables = list(dict.fromkeys(s.variable for one in results.values() for s in one.scores))
    canvas = Canvas(subject.title, 2 * len(variables), 2, MEDIUM, period=subject.period)
    dates = sorted({date for one in results.values() for date in one.origins})
    steps = sorted({score.step for one in results.values() for score in one.scores})
    for row, variable in enumerate(variables):
        name, unit = subject._variable(variable), subject._unit(variable, is_change=True)
        title = f"{name}: root mean squared error"
        typical = canvas.label(2 * row, title, unit, Axis(name="step", values=steps))
        title = f"{name}: outcome less forecast, one {subject.period} ahead"
        each = canvas.label(2 * row + 1, title, unit, Axis(name="origin", values=dates))
        each.axhline(0, color=GREY, linewidth=0.7)
        has_rivals = False
        for k, (variation, one) in enumerate(results.items()):
            if not (scores := [score for score in one.scores if score.variable == variable]):
                continue
            x = np.searchsorted(dates, one.origins)[: len(scores[0].errors)]
            if not has_rivals:
                _rivals(typical, each, x, scores)
                has_rivals = True
            style = _style(k, len(results)) if variation else {"color": SLATE}
            rmse, label = numbers([s.rmse for s in scores]), variation or "The model"
            typical.plot([s.step for s in scores], rmse, marker=".", label=label, **style)
            marker = "." if len(x) < 3 else ""
            each.plot(x, numbers(scores[0].errors), marker=marker, linewidth=1, **style)
        typical.set_ylim(bottom=0)
        typical.margins(x=0.03)
    return canvas


def _rivals(typical: Axes, each: Axes, x: np.ndarray, scores: list[Score]) -> None:
    walk = numbers([score.random_walk_rmse for score in scores])
    typical.plot(
        [s.step for s in scores],
        walk,
        ".:",
        color=INK,
        linewidth=1,
        label=QUOTES["last_price"] if scores[0].benchmarks else NO_CHANGE,
    )
    each.plot(x, numbers(scores[0].random_walk_errors), ":", color=INK, linewidth=0.8)
    rivals = {score.step: score.benchmark for score in scores if score.benchmark}
    for name, colour in (("monthly_average", GREY), ("curve", FUTURES)):
        errors = {s.step: x.rmse for s in scores for x in s.benchmarks or [] if x.name == name}
        if errors:
            rmse = numbers(list(errors.values()))
            typical.plot(list(errors), rmse, ".--", color=colour, linewidth=1, label=QUOTES[name])
    if rivals:
        columns = ", ".join(dict.fromkeys(rival.column for rival in rivals.values()))
        label = f"Benchmark: {columns}, where it has values"
        rmse = numbers([rival.rmse for rival in rivals.values()])
        typical.plot(list(rivals), rmse, ".--", color=RIVAL, linewidth=1, label=label)
