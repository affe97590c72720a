"""A study's variations, drawn over each other."""

from collections.abc import Mapping

import numpy as np
from matplotlib import colormaps

from service.charts.canvas import GREY, Canvas, positions
from service.charts.curves import bands, grid, numbers
from service.charts.subject import Subject
from service.results.curves import Axis, Curves

STYLES = ["-", "--", "-.", ":"]


def draw(results: Mapping[str, Curves], subject: Subject) -> Canvas:
    """Medians, with the first variation's bands. The colours are not those of shocks."""
    first = next(iter(results.values()))
    every = {(s.variable, s.shock): s for curves in results.values() for s in curves.series}
    values = list(dict.fromkeys(x for curves in results.values() for x in curves.axis.values))
    axis = Axis.model_validate({"name": first.axis.name, "values": sorted(values)})
    canvas, places = (
        grid(list(every.values()), axis, subject),
        dict(zip(axis.values, positions(axis), strict=True)),
    )
    panels, shades = (
        dict(zip(every, canvas.panels, strict=True)),
        np.linspace(0, 0.85, len(results)),
    )
    for k, (name, curves) in enumerate(results.items()):
        x = np.array([places[value] for value in curves.axis.values])
        for series in curves.series:
            panel, shade = panels[series.variable, series.shock], colormaps["viridis"](shades[k])
            if curves is first:
                bands(panel, x, series, GREY)
            centre = numbers(series.median or series.point)
            panel.plot(x, centre, STYLES[k % 4] + "o" * (len(x) < 3), color=shade, label=name)
    return canvas
