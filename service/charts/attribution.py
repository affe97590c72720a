"""An attribution as a waterfall, or as bars for a study's variations."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

import numpy as np

from service.charts._wording.central import NAMES
from service.charts.canvas import GREY, INK, Canvas, _is_narrow, colour
from service.charts.subject import Subject
from service.data._conventions import is_log
from service.results._figures import shared
from service.results.attribution import Attribution, Contribution

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def draw(results: Mapping[str, Attribution], subject: Subject) -> Canvas:
    if list(results) == [""]:
        return _waterfall(results[""], subject)
    by_source: dict[str, list[tuple[str, Contribution]]] = {}
    for name, one in results.items():
        for part in one.contributions:
            by_source.setdefault(part.source, []).append((name, part))
    bars = [bar for group in by_source.values() for bar in group]
    labels = [f"{subject._source(part.source)}, {name}" for name, part in bars]
    canvas = _frame(list(results.values()), labels, subject, is_level=False)
    digits = _digits([part for _, part in bars])
    for row, (_, part) in enumerate(bars):
        _bar(canvas.panels[0], row, 0, part, subject, digits)
    canvas.panels[0].axvline(0, color=INK, linewidth=0.7)
    return canvas


def _waterfall(one: Attribution, subject: Subject) -> Canvas:
    """Each part starts where the last ended. Groups follow the total, as they are not in it."""
    asked = [
        dict.fromkeys(map(str.strip, g.split(","))) for g in getattr(subject.query, "group", [])
    ]
    names = {"+".join(members) for members in asked if len(members) > 1}
    parts = [part for part in one.contributions if part.source not in names]
    groups = [part for part in one.contributions if part.source in names]
    is_level = subject._units == "original" and one.start_level is not None
    origin = (one.start_level or 0.0) if is_level else 0.0
    labels = [f"Level in {one.start}"] * is_level + [subject._source(p.source) for p in parts]
    labels += [f"Level in {one.end}" if is_level else "Whole change"]
    labels += [f"Of which {subject._source(part.source)}" for part in groups]
    last, digits = len(parts) + is_level, _digits(parts)
    canvas = _frame([one], labels, subject, is_level, [0] * is_level + [last])
    panel, reached = canvas.panels[0], origin
    panel.axvline(origin, color=GREY, linewidth=0.7, zorder=0)
    for row, part in enumerate(parts, start=is_level):
        _bar(panel, row, reached, part, subject, digits)
        reached += part.value._central or 0
        panel.plot([reached, reached], [row, row + 1], color=GREY, linewidth=0.7, zorder=0)
    ends = [(0, origin)] * is_level + [(last, origin + one.change)]
    for row, value in ends:
        panel.plot(value, row, "D", color=INK, markersize=6)
        _figure(panel, row, f"{value:{'' if is_level else '+'}z,.{digits}f}", "bold")
    for row, part in enumerate(groups, start=last + 1):
        _bar(panel, row, origin, part, subject, digits)
    return canvas


def _frame(
    results: Sequence[Attribution],
    labels: list[str],
    subject: Subject,
    is_level: bool,
    bold: Sequence[int] = (),
) -> Canvas:
    first, unit = results[0], subject._unit(results[0].variable, is_change=not is_level)
    labels = [textwrap.shorten(label, 80, placeholder="…") for label in labels]
    room, row_height, width = 0.4 + 0.07 * max(map(len, labels)), 0.27, 5.5
    if _is_narrow():
        labels = [textwrap.fill(label, 22, max_lines=2, placeholder="…") for label in labels]
        room, row_height, width = min(room, 1.65), 0.34, 1.9
    canvas = Canvas(subject.title, 1, 1, (width, min(row_height * len(labels) + 0.2, 60)), room)
    canvas._right = 0.5 if _is_narrow() else 0.95
    title = f"{subject._variable(first.variable)}, {first.start} to {first.end}"
    if subject._units == "percent" and None not in (first.start_level, first.end_level):
        levels = (f"{level:,.{2 * (abs(level) < 1000)}f}" for level in _levels(first))
        shown = subject.shown_units.get(first.variable, "")
        shown = "" if is_log(shown) else shown  # a percent is of the level behind the logs
        title += f": {' to '.join(levels)} {shown}".rstrip()
    panel = canvas.label(0, title + " (provisional)" * any(r.provisional for r in results), "")
    canvas._rows_named(labels, bold)
    panel.set_xlabel(unit if is_level else f"change, in {unit}")
    central = shared(one.contributions[0].value.central for one in results)
    panel.fill_between([], [], color=GREY, linewidth=0, label=NAMES[central])
    return canvas


def _levels(one: Attribution) -> tuple[float, float]:
    return one.start_level or 0.0, one.end_level or 0.0


def _digits(parts: Sequence[Contribution]) -> int:
    """Decimals that give the largest part three figures, and cents where it is under one."""
    largest = max(abs(part.value._central or 0) for part in parts)
    if not 0 < largest < math.inf or 0.2 <= largest < 10:
        return 2
    return min(max(2 - math.floor(math.log10(largest)), 0), 10)


def _bar(
    panel: Axes, row: int, start: float, part: Contribution, subject: Subject, digits: int
) -> None:
    value = part.value._central or 0
    panel.barh(row, value, 0.7, start, color=colour(part.source, subject.shocks))
    for band in (band for band in part.value.bands[:1] if band.kind == "pointwise"):
        ends = start + np.array([band.lower, band.upper], dtype=float)
        if not np.isclose(ends[0], ends[1], rtol=1e-9, atol=0):
            panel.plot(ends, [row, row], "|-", color=INK, lw=1, label=f"{100 * band.level:g}% band")
    _figure(panel, row, f"{value:+z,.{digits}f}", "normal")


def _figure(panel: Axes, row: int, text: str, weight: str) -> None:
    """In a column to the right of the bars."""
    place = panel.get_yaxis_transform()
    panel.text(
        1.19 if _is_narrow() else 1.14,
        row,
        text,
        ha="right",
        va="center",
        weight=weight,
        transform=place,
    )
