"""The distributions of single numbers."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from service.charts.canvas import INK, SLATE, Canvas, colour
from service.charts.curves import MEDIUM
from service.charts.subject import Subject
from service.results.attribution import Attribution
from service.results.curves import Histogram

OF_CHANGE, OF_VARIANCE = "% of the change", "% of variance"
"""The units of shares, which replies give as fractions."""
Panel = tuple[str, str, str | None, Histogram]
"""Its title, unit, shock and numbers."""


def draw(reply: Any, subject: Subject) -> Canvas:
    panels = list(
        _parts(reply, subject) if isinstance(reply, Attribution) else _curves(reply, subject)
    )
    canvas = Canvas(subject.title, max(len(panels), 1), 2 if len(panels) in (2, 4) else 3, MEDIUM)
    for index, (title, unit, shock, found) in enumerate(panels):
        panel = canvas.label(index, title, "% of the draws")
        edges = np.array(found.edges) * (100 if unit in (OF_CHANGE, OF_VARIANCE) else 1)
        shade = colour(shock, subject.shocks) if shock in subject.shocks else SLATE
        panel.stairs(100 * np.array(found.mass), edges, fill=True, color=shade, linewidth=1)
        if edges[0] < 0 < edges[-1]:
            panel.axvline(0, color=INK, linewidth=0.7)
        panel.set_xlabel(unit)
        panel.locator_params("x", nbins=5)
    return canvas


def _parts(reply: Attribution, subject: Subject) -> Iterator[Panel]:
    units = subject._unit(reply.variable, is_change=True), OF_CHANGE
    for part in reply.contributions:
        for number, unit in zip((part.value, part.share), units, strict=True):
            if number.histogram:
                title = f"{subject._source(part.source)}, {reply.start} to {reply.end}"
                yield title, unit, part.source, number.histogram


def _curves(reply: Any, subject: Subject) -> Iterator[Panel]:
    per = getattr(subject.query, "per", None)
    for series in reply.series:
        shock = subject._source(series.shock)
        shock += f" less {subject._source(series.versus)}" if series.versus else ""
        name = " → ".join(filter(None, (shock, subject._variable(series.variable))))
        unit = (
            subject._unit(series.variable) if series.variable else subject._shock_unit(series.shock)
        )
        if subject.result in ("fevd", "response_shares"):
            unit = OF_VARIANCE
        unit = f"per unit of {subject._variable(per)}" if per else unit
        for found in series.histograms or []:
            when = f"{subject.period} {found.at}" if reply.axis.name == "horizon" else found.at
            yield f"{name}, {when}", unit, series.shock, found
