"""Each parameter's prior and posterior, as densities on one panel."""

from collections.abc import Mapping

import numpy as np

from core.arrays import Floats
from service.charts._drawing.ticks import plain, round_ticks
from service.charts._wording.words import spelled
from service.charts.canvas import GREY, INK, PALETTE, Canvas
from service.charts.overlay import _style
from service.charts.subject import Subject
from service.results._replies import Bins, Priors, Updated

SIZE = (2.3, 1.35)


def draw(results: Mapping[str, Priors], subject: Subject) -> Canvas:
    """By variation; a single run's name is empty. A study shows the first prior of each name."""
    panels: dict[str, dict[str, Updated]] = {}
    for variation, result in results.items():
        for one in result.parameters:
            panels.setdefault(one.name, {})[variation] = one
    free = {name: own for name, own in panels.items() if not all(x.fixed for x in own.values())}
    panels = free or panels
    canvas = Canvas(
        subject.title, max(len(panels), 1), 2 if len(panels) in (2, 4) else 3, SIZE, 0.7
    )
    for index, (name, own) in enumerate(panels.items()):
        panel = canvas.label(index, spelled(name), "density")
        base, first = next(((k, x) for k, x in own.items() if not x.fixed), ("", None))
        if first and first.prior.histogram:
            x, y = _outline(first.prior.histogram)
            label = f"Prior under {base}" if base else "Prior"
            panel.fill_between(x, y, 0 * y, color=GREY, alpha=0.6, linewidth=0, label=label)
        for variation, one in own.items():
            style = _style(list(results).index(variation), len(results)) if variation else {}
            if not one.posterior.histogram:
                label = variation or "Fixed"
                panel.axvline(one.posterior.median, label=label, **(style or {"color": INK}))
            elif variation:
                panel.plot(*_outline(one.posterior.histogram, False), label=variation, **style)
            else:
                x, y = _outline(one.posterior.histogram)
                shade = PALETTE[0]
                panel.fill_between(x, y, 0 * y, color=shade, alpha=0.55, lw=0, label="Posterior")
        shown = [x.posterior for x in own.values()] + ([first.prior] if first else [])
        ends = [end for x in shown for end in (x.histogram.edges if x.histogram else [x.median])]
        if min(ends) < max(ends):
            ticks = round_ticks(min(ends), max(ends), 4, (1, 2, 2.5, 5, 10))
            panel.set_xticks(ticks, plain(ticks))
        panel.set_ylim(0, panel.get_ylim()[1])
    return canvas


def _outline(bins: Bins, is_stepped: bool = True) -> tuple[Floats, Floats]:
    edges = np.array(bins.edges)
    density = np.array(bins.mass) / np.diff(edges)
    if is_stepped:
        return np.repeat(edges, 2)[1:-1], np.repeat(density, 2)
    return (edges[1:] + edges[:-1]) / 2, density
