"""Figures with a grid of panels, in one style. Margins are fixed, as fitting them is slow."""

from __future__ import annotations

import io
import math
import textwrap
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TYPE_CHECKING, Any, cast

import numpy as np

from service.charts._drawing.svg import Panel, Scale, Sketch
from service.errors import Invalid
from service.results.curves import Axis

if TYPE_CHECKING:
    from matplotlib.axes import Axes

PALETTE = [
    *("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00"),  # Okabe and Ito
    *("#332288", "#999933", "#882255", "#44aa99", "#661100", "#aa4499", "#ddcc77"),  # Paul Tol
]
INK, SLATE, GREY = "#222222", "#5b6f8c", "#a6a6a6"
MOST_PANELS = 100
STYLE: Any = {
    "font.size": 8.5,
    "axes.titlesize": 9,
    "axes.titlelocation": "left",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": "#777777",
    "axes.xmargin": 0,
    "axes.formatter.limits": (-4, 6),
    "axes.formatter.useoffset": False,
    "ytick.labelsize": 7.5,
    "lines.linewidth": 1.5,
    "text.parse_math": False,  # callers' text is never markup
    "svg.fonttype": "none",
    "svg.hashsalt": "shockwell",
}
AXIS_LABELS = {
    "horizon": "{period}s after the shock",
    "frequency": "frequency, in radians a {period}",
    "periods": "length of the cycle, in {period}s",
    "step": "{period}s ahead",
    "origin": "date of the forecast",
    "year": "years from the start",
    "date": "",
}

_STEPS = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10]
_lock = threading.Lock()
_is_sketching = ContextVar("is_sketching", default=False)
_widest = ContextVar("widest", default=math.inf)
_PAGE, _PHONE = 9.3, 4.3
"""The inches across at which a chart is still legible on paper, and on a phone."""


@contextmanager
def _within(inches: float) -> Iterator[None]:
    """Charts then take fewer columns, or narrower panels."""
    token = _widest.set(inches)
    try:
        yield
    finally:
        _widest.reset(token)


def _is_narrow() -> bool:
    return _widest.get() <= _PHONE


@contextmanager
def _sketching() -> Iterator[None]:
    """Charts are then written straight to SVG. Only those of a run's report can be."""
    token = _is_sketching.set(True)
    try:
        yield
    finally:
        _is_sketching.reset(token)


@contextmanager
def styled() -> Iterator[None]:
    """matplotlib's settings and fonts are shared, so one chart is drawn at a time."""
    if _is_sketching.get():
        yield
        return
    import matplotlib

    with _lock, matplotlib.rc_context(STYLE):
        yield


def colour(shock: str | None, shocks: Sequence[str]) -> str:
    if shock in shocks:
        return PALETTE[shocks.index(shock) % len(PALETTE)]
    return GREY if shock else INK


class Canvas:
    def __init__(
        self,
        title: str,
        panels: int,
        columns: int,
        size: tuple[float, float],
        left: float = 0.95,
        period: str = "step",
    ) -> None:
        """`size` is a panel's, and `left` the room for its labels, in inches."""
        if panels > MOST_PANELS:
            raise Invalid(
                "limit_exceeded",
                f"The chart would have {panels} panels, and the limit is {MOST_PANELS}. Filter by "
                "variable or shock.",
            )
        room = _widest.get() - 0.35
        self._columns = columns = int(min(columns, panels, max(room / (size[0] + left), 1)))
        self._rows, self._title, self._left = -(-panels // columns), title, left
        self._size = min(max(size[0], 5.5 / columns - left), room / columns - left), size[1]
        self._period, self._right = period, 0.35
        self._sketch = Sketch([Panel() for _ in range(panels)]) if _is_sketching.get() else None
        if self._sketch:
            self.panels = cast("list[Axes]", self._sketch.panels)
            return
        from matplotlib.figure import Figure

        self.figure = Figure()
        self.panels = [self.figure.add_axes((0, 0, 1, 1)) for _ in range(panels)]

    def label(self, index: int, title: str, unit: str, axis: Axis | None = None) -> Axes:
        panel = self.panels[index]
        lines = textwrap.wrap(title, int(14 * self._size[0]) + 2, max_lines=2, placeholder="…")
        if isinstance(panel, Panel):
            panel.title, panel.y.name = "\n".join(lines), _folded(unit)
        else:
            from service.charts._drawing.matplotlib_parts import Plain

            panel.set_title("\n".join(lines), y=1)  # which saves searching for its place
            panel.set_ylabel(_folded(unit), fontsize=7.5)
            panel.locator_params(axis="y", nbins=4)
            panel.yaxis.set_major_formatter(Plain())
        if axis:
            self._ticks(panel, axis)
            if index >= len(self.panels) - self._columns:
                panel.set_xlabel(AXIS_LABELS.get(axis.name, axis.name).format(period=self._period))
        return panel

    def _ticks(self, panel: Axes, axis: Axis) -> None:
        most, labels = max(3, int(1.4 * self._size[0])), [str(x) for x in axis.values]
        if not isinstance(axis.values[0], str):
            is_whole = axis.name != "frequency"
            if isinstance(panel, Panel):
                panel.x = Scale(0, most + 1, _STEPS, is_whole)
            else:
                panel.locator_params(axis="x", nbins=most + 1, steps=_STEPS, integer=is_whole)
            return
        marks = [i for i in range(1, len(labels)) if labels[i][:4] != labels[i - 1][:4]]
        if axis.name in ("date", "origin") and len(marks) >= 3:
            labels = [label[:4] for label in labels]
            step = next(k for k in (1, 2, 5, 10, 20, 50, 100, 5000) if len(marks) <= k * most)
            marks = [i for i in marks if int(labels[i]) % step == 0]
        else:
            if axis.name in ("date", "origin") and len(labels[0]) == len("1993-11-15"):
                most = max(3, most * 3 // 4)
            marks = list(range(0, len(labels), -(-len(labels) // most)))
        panel.set_xticks(marks, [labels[i].replace("_", " ") for i in marks])

    def _rows_named(self, labels: Sequence[str], bold: Sequence[int]) -> None:
        """Makes the first panel one of horizontal bars."""
        panel = self.panels[0]
        weights = ["bold" if row in bold else "normal" for row in range(len(labels))]
        if isinstance(panel, Panel):
            panel.rows, panel.x.margin = weights, 0.04
            panel.x.most = 3 if _is_narrow() else panel.x.most
            panel.y.ticks, panel.y.labels = range(len(labels)), labels
        else:
            from service.charts._drawing.matplotlib_parts import Plain

            panel.set_yticks(range(len(labels)), labels, size=8.5)
            panel.tick_params(axis="y", length=0)
            for label, weight in zip(panel.get_yticklabels(), weights, strict=True):
                label.set_fontweight(weight)
            panel.spines["left"].set_visible(False)
            panel.xaxis.set_major_formatter(Plain())
            panel.locator_params(axis="x", nbins=6)
            panel.use_sticky_edges = False
            panel.margins(x=0.04)
        panel.set_ylim(len(labels) - 0.5, -0.5)

    def saved(self, format: str, warnings: Sequence[str], source: str | None = None) -> bytes:
        entries: dict[str, Any] = {}
        for panel in self.panels:
            handles, labels = panel.get_legend_handles_labels()
            for label, handle in zip(labels, handles, strict=True):
                entries.setdefault(label, handle)
            if np.abs(panel.get_ylim()).max() < 1e-12:  # zero but for rounding
                panel.set_ylim(-1, 1)
        width, height = self._size
        across = self._columns * (width + self._left) + self._right
        per_row = max(1, int(across / (0.75 + 0.066 * max(map(len, entries), default=0))))
        note = f"Read with care: {' '.join(warnings)}" if warnings else ""
        lines = textwrap.wrap(note, int(16.5 * across), max_lines=4, placeholder=" …")
        credit = textwrap.wrap(f"Source: {source}", int(16.5 * across)) if source else []
        title = textwrap.wrap(self._title, int(9.5 * across), max_lines=3, placeholder=" …")
        foot = 0.14 * (len(lines) + len(credit))
        below = 0.2 + 0.2 * -(-len(entries) // per_row) + foot
        down = self._rows * (height + 0.68) + 0.22 + 0.18 * max(len(title), 1) + below
        for index, panel in enumerate(self.panels):
            row, column = divmod(index, self._columns)
            x, y = (
                column * (width + self._left) + self._left,
                (self._rows - 1 - row) * (height + 0.68),
            )
            panel.set_position(
                (x / across, (y + below + 0.38) / down, width / across, height / down)
            )
        if self._sketch:
            return self._sketch.svg((across, down), title, lines, credit, entries, per_row, foot)
        figure = self.figure
        figure.set_size_inches(across, down)
        edge, above_credit = 0.15 / across, (0.06 + 0.14 * len(credit)) / down
        figure.text(edge, 1 - 0.13 / down, "\n".join(title), va="top", size=11, weight="bold")
        figure.text(edge, above_credit, "\n".join(lines), va="bottom", size=7.5, color="#b03a00")
        figure.text(edge, 0.06 / down, "\n".join(credit), va="bottom", size=7.5, color="#555555")
        if entries:
            place: Any = {"loc": "lower center", "bbox_to_anchor": (0.5, foot / down)}
            figure.legend(entries.values(), entries, ncols=per_row, frameon=False, **place)
        figure.savefig(out := io.BytesIO(), format=format, dpi=110, metadata={"Date": None})
        return out.getvalue()


def _folded(unit: str) -> str:
    """On two lines at most, with a remark in brackets on the second."""
    if len(unit) > 26 and unit.count(" (") == 1 and len(unit) < 52:
        return unit.replace(" (", "\n(")
    return textwrap.fill(unit, 26, max_lines=2, placeholder=" …")


def positions(axis: Axis) -> np.ndarray:
    is_text = isinstance(axis.values[0], str)
    return np.arange(len(axis.values)) if is_text else np.array(axis.values)
