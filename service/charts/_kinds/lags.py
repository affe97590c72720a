"""Histograms of waiting times, under the law that was fitted to them."""

import numpy as np

from service.charts.canvas import PALETTE, SLATE, Canvas
from service.charts.curves import MEDIUM
from service.charts.subject import Subject
from service.results.curves import Curves


def draw(reply: Curves, subject: Subject) -> Canvas:
    shares = {(s.variable, s.shock): 100 * np.array(s.point, dtype=float) for s in reply.series}
    groups, lags = list(dict.fromkeys(name for name, _ in shares)), np.array(reply.axis.values)
    canvas = Canvas(subject.title, len(groups), 2 if len(groups) in (2, 4) else 3, MEDIUM)
    for index, name in enumerate(groups):
        panel = canvas.label(index, subject._variable(name), "% of the entities", reply.axis)
        observed, fitted = shares[name, "observed"], shares[name, "geometric"]
        shown = slice(max(np.flatnonzero(observed > 0)[-1] + 1, 5))
        panel.bar(lags[shown], observed[shown], color=SLATE, label="Observed")
        panel.plot(lags[shown], fitted[shown], ".-", color=PALETTE[5], ms=3, label="Geometric")
        panel.set_xlabel(f"{subject.period}s from first investment to first production")
    return canvas
