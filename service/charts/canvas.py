"""Figures with a grid of panels, in one style. Margins are fixed, as fitting them is slow."""

import io
import textwrap
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from service.errors import Invalid
from service.results.curves import Axis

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
    "lines.linewidth": 1.5,
    "text.parse_math": False,  # callers' text is never markup
    "svg.fonttype": "none",
    "svg.hashsalt": "shockwell",
}
AXIS_LABELS = {"horizon": "periods after the shock", "frequency": "radians per period"}

_lock = threading.Lock()


@contextmanager
def styled() -> Iterator[None]:
    """matplotlib's settings and fonts are shared, so one chart is drawn at a time."""
    with _lock, matplotlib.rc_context(STYLE):
        yield


def colour(shock: str | None, shocks: Sequence[str]) -> str:
    if shock in shocks:
        return PALETTE[shocks.index(shock) % len(PALETTE)]
    return GREY if shock else INK


class Canvas:
    def __init__(
        self, title: str, panels: int, columns: int, size: tuple[float, float], left: float = 0.95
    ) -> None:
        """`size` is a panel's, and `left` the room for its labels, in inches."""
        if panels > MOST_PANELS:
            raise Invalid(
                "limit_exceeded",
                f"The chart would have {panels} panels, and the limit is {MOST_PANELS}. Filter by "
                "variable or shock.",
            )
        self._columns = columns = min(columns, panels)
        self._rows, self._title, self._left = -(-panels // columns), title, left
        self._size = max(size[0], 5.5 / columns - left), size[1]
        self.figure = Figure()
        self.panels = [self.figure.add_axes((0, 0, 1, 1)) for _ in range(panels)]

    def label(self, index: int, title: str, unit: str, axis: Axis | None = None) -> Axes:
        panel = self.panels[index]
        lines = textwrap.wrap(title, int(14 * self._size[0]) + 6, max_lines=2, placeholder="…")
        panel.set_title("\n".join(lines))
        panel.set_ylabel(textwrap.fill(unit, 26, max_lines=2, placeholder=" …"), fontsize=7.5)
        panel.yaxis.set_major_locator(MaxNLocator(4))
        if axis:
            self._ticks(panel, axis)
            if index >= len(self.panels) - self._columns:
                panel.set_xlabel(AXIS_LABELS.get(axis.name, axis.name))
        return panel

    def _ticks(self, panel: Axes, axis: Axis) -> None:
        most, labels = max(3, int(1.4 * self._size[0])), [str(x) for x in axis.values]
        if not isinstance(axis.values[0], str):
            panel.xaxis.set_major_locator(MaxNLocator(most + 1, integer=axis.name != "frequency"))
            return
        marks = [i for i in range(1, len(labels)) if labels[i][:4] != labels[i - 1][:4]]
        if axis.name == "date" and len(marks) >= 3:
            labels = [label[:4] for label in labels]
            step = next(k for k in (1, 2, 5, 10, 20, 50, 100, 5000) if len(marks) <= k * most)
            marks = [i for i in marks if int(labels[i]) % step == 0]
        else:
            marks = list(range(0, len(labels), -(-len(labels) // most)))
        panel.set_xticks(marks, [labels[i] for i in marks])

    def saved(self, format: str, warnings: Sequence[str]) -> bytes:
        entries: dict[str, Any] = {}
        for panel in self.panels:
            handles, labels = panel.get_legend_handles_labels()
            for label, handle in zip(labels, handles, strict=True):
                entries.setdefault(label, handle)
        (width, height), figure = self._size, self.figure
        across = self._columns * (width + self._left) + 0.35
        per_row = max(1, int(across / (0.75 + 0.066 * max(map(len, entries), default=0))))
        below = 0.2 + 0.2 * -(-len(entries) // per_row)
        down = self._rows * (height + 0.68) + 0.4 + below
        figure.set_size_inches(across, down)
        for index, panel in enumerate(self.panels):
            row, column = divmod(index, self._columns)
            x, y = (
                column * (width + self._left) + self._left,
                (self._rows - 1 - row) * (height + 0.68),
            )
            panel.set_position(
                (x / across, (y + below + 0.38) / down, width / across, height / down)
            )
        figure.text(0.15 / across, 1 - 0.25 / down, self._title, size=11, weight="bold")
        if warnings:
            note = f"Warning: {', '.join(warnings)}"
            figure.text(
                1 - 0.15 / across, 1 - 0.25 / down, note, ha="right", size=7.5, color="#b03a00"
            )
        if entries:
            figure.legend(
                entries.values(), entries, loc="lower center", ncols=per_row, frameon=False
            )
        figure.savefig(out := io.BytesIO(), format=format, dpi=110, metadata={"Date": None})
        return out.getvalue()


def positions(axis: Axis) -> np.ndarray:
    is_text = isinstance(axis.values[0], str)
    return np.arange(len(axis.values)) if is_text else np.array(axis.values)
