"""The shocks' size by date, about that of a typical period."""

from service.charts._wording.central import numbers
from service.charts.canvas import GREY, SLATE, Canvas, positions
from service.charts.curves import bands
from service.charts.subject import Subject
from service.results.curves import Curves


def draw(reply: Curves, subject: Subject) -> Canvas:
    if reply.series[0].variable:
        return _by_variable(reply, subject)
    (series,), x = reply.series, positions(reply.axis)
    canvas = Canvas(subject.title, 1, 1, (8.0, 2.4), period=subject.period)
    unit = f"times a typical {subject.period}'s"
    panel = canvas.label(0, "The size of all shocks", unit, reply.axis)
    panel.axhline(1, color=GREY, linewidth=0.7)
    style = "o" if len(x) == 1 else "-"
    panel.plot(x, numbers(series.point), style, color=SLATE, linewidth=1, label="Median")
    bands(panel, x, series, SLATE)
    return canvas


def _by_variable(reply: Curves, subject: Subject) -> Canvas:
    x = positions(reply.axis)
    canvas = Canvas(subject.title, len(reply.series), 1, (8.0, 2.0), period=subject.period)
    for k, series in enumerate(reply.series):
        name = str(series.label or series.variable)
        panel = canvas.label(k, name, "residual standard deviation", reply.axis)
        style = "o" if len(x) == 1 else "-"
        panel.plot(x, numbers(series.point), style, color=SLATE, linewidth=1, label="Median")
        bands(panel, x, series, SLATE)
    return canvas
