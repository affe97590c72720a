"""A study's variations, drawn over each other."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from service.charts._wording.central import Central, numbers
from service.charts.canvas import GREY, Canvas, _folded, positions
from service.charts.curves import _provisional, grid
from service.charts.subject import Subject
from service.results.curves import Axis, Curves, Series

STYLES = ["-", "--", "-.", ":"]


def draw(results: Mapping[str, Curves], subject: Subject) -> Canvas:
    """Main lines, each with its narrowest band. The colours are not those of shocks.
    Variations in another unit have panels of their own."""
    first = next(iter(results.values()))
    every = {_place(s, subject): s for curves in results.values() for s in curves.series}
    values = list(dict.fromkeys(x for curves in results.values() for x in curves.axis.values))
    axis = Axis.model_validate({"name": first.axis.name, "values": sorted(values)})
    canvas, places = (
        grid(list(every.values()), axis, subject),
        dict(zip(axis.values, positions(axis), strict=True)),
    )
    panels = dict(zip(every, canvas.panels, strict=True))
    scales: dict[str | None, str | None] = {}
    for (variable, _, scale), panel in panels.items():
        if scales.setdefault(variable, scale) != scale:  # the subject is the first variation's
            panel.set_ylabel(_folded(scale or "its own units"))
    central = Central.of_replies(results.values())
    for panel in canvas.panels:
        panel.plot([], [], " ", label=f"Lines: {central.name.lower()}")
    for k, (name, curves) in enumerate(results.items()):
        x = np.array([places[value] for value in curves.axis.values])
        for series in curves.series:
            panel = panels[_place(series, subject)]
            if curves is first:
                _provisional(panel, x, curves)
            style = _style(k, len(results))
            _band(panel, x, series, style["color"], len(results))
            panel.plot(x, central(series), marker="o" * (len(x) < 3), label=name, **style)
    return canvas


def _band(panel: Any, x: np.ndarray, series: Series, shade: Any, count: int) -> None:
    """Fainter among many, with edges that can still be followed."""
    pointwise = [band for band in series.bands if band.kind == "pointwise"]
    for band in sorted(pointwise, key=lambda band: band.level)[:1]:
        edges, label = (numbers(band.lower), numbers(band.upper)), f"{100 * band.level:g}% band"
        panel.fill_between(
            x, *edges, color=shade, alpha=0.3 / max(count, 2), linewidth=0 if len(x) > 1 else 8
        )
        for edge in edges:
            panel.plot(x, edge, color=shade, alpha=0.6, linewidth=0.4)
        panel.fill_between([], [], color=GREY, alpha=0.4, linewidth=0, label=label)


def _place(series: Series, subject: Subject) -> tuple[str | None, str | None, str | None]:
    return series.variable, series.shock, subject._scale(series.unit)


def _style(variation: int, count: int) -> dict[str, Any]:
    from matplotlib import colormaps

    shade = colormaps["viridis"](np.linspace(0, 0.85, count)[variation])
    return {"color": shade, "linestyle": STYLES[variation % len(STYLES)]}
