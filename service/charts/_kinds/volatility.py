"""The shocks' size by date, about that of a typical period."""

from service.charts._wording.central import numbers
from service.charts.canvas import GREY, SLATE, Canvas, positions
from service.charts.curves import bands
from service.charts.subject import Subject
from service.results.curves import Curves


def draw(reply: Curves, subject: Subject) -> Canvas:
    (series,), x = reply.series, positions(reply.axis)
    canvas = Canvas(subject.title, 1, 1, (8.0, 2.4), period=subject.period)
    unit = f"times a typical {subject.period}'s"
    panel = canvas.label(0, "The size of all shocks", unit, reply.axis)
    panel.axhline(1, color=GREY, linewidth=0.7)
    style = "o" if len(x) == 1 else "-"
    panel.plot(x, numbers(series.point), style, color=SLATE, linewidth=1, label="Median")
    bands(panel, x, series, SLATE)
    return canvas
