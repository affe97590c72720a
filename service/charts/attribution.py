"""An attribution as bars, for one run or for a study's variations."""

from collections.abc import Mapping

import numpy as np

from service.charts.canvas import INK, Canvas, colour
from service.charts.subject import Subject
from service.results.attribution import Attribution, Contribution


def draw(results: Mapping[str, Attribution], subject: Subject) -> Canvas:
    first = next(iter(results.values()))
    by_source: dict[str, list[tuple[str, Contribution]]] = {}
    for name, one in results.items():
        for part in one.contributions:
            by_source.setdefault(part.source, []).append((name, part))
    bars = [bar for group in by_source.values() for bar in group]
    labels = [f"{part.source}, {name}" if name else part.source for name, part in bars]
    room = min(0.4 + 0.07 * max(map(len, labels)), 6)
    canvas = Canvas(subject.title, 1, 1, (5.5, min(0.27 * len(bars) + 0.2, 60)), room)
    panel = canvas.label(
        0, f"{first.variable}, {first.start} to {first.end}: {first.change:+.3g}", ""
    )
    for row, (_, part) in enumerate(bars):
        panel.barh(row, part.value.centre or 0, 0.7, color=colour(part.source, subject.shocks))
        for band in (band for band in part.value.bands[:1] if band.kind == "pointwise"):
            ends = np.array([band.lower, band.upper], dtype=float)
            panel.plot(ends, [row, row], "|-", color=INK, lw=1, label=f"{100 * band.level:g}% band")
    panel.axvline(0, color=INK, linewidth=0.7)
    panel.set_yticks(range(len(bars)), labels)
    panel.set(ylim=(len(bars) - 0.5, -0.5), xlabel=f"change in {subject.unit(first.variable)}")
    panel.use_sticky_edges = False
    panel.margins(x=0.05)
    return canvas
