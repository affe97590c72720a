"""The few marks that a report's charts need, written straight to SVG.

A `Sketch` stands in for matplotlib's figure, and a `Panel` for its axes, under their method names.
So one piece of code describes each chart, and a report spends no time on importing matplotlib or on
measuring text. Lengths are in points.
"""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from html import escape
from typing import Any

import numpy as np

from core.arrays import Floats
from service.charts._drawing.ticks import plain, round_ticks

EDGE, FONT, SMALL_FONT, TITLE_FONT = "#777777", 8.5, 7.5, 9
DASHES = {"--": (3.7, 1.6), ":": (1, 1.65), "-.": (6.4, 1.6, 1, 1.6)}
ANCHORS = {"left": "start", "center": "middle", "right": "end"}
HATCH = (
    '<pattern id="hatch" width="3" height="3" patternUnits="userSpaceOnUse" '
    'patternTransform="rotate(45)"><path d="M1.5 0v3" stroke="#c4c4c4"/></pattern>'
)
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def _text(x: float, y: float, text: str, size: float, anchor: str = "start", more: str = "") -> str:
    """`y` is the baseline of the last line."""
    lines = _NOT_XML.sub(" ", text).split("\n")[::-1]
    return "".join(
        f'<text x="{x:.1f}" y="{y - 1.2 * size * k:.1f}" font-size="{size}" '
        f'text-anchor="{anchor}"{more}>{escape(line)}</text>'
        for k, line in enumerate(lines)
        if line
    )


def _width(text: str, size: float) -> float:
    """Roughly, in the widest of the fonts that may be used."""
    return size * sum(0.34 if c in " .,:;|!'iljft()" else 0.64 for c in text)


def _points(x: Floats, y: Floats) -> str:
    return "M" + "%.1f %.1f " * len(x) % tuple(np.column_stack([x, y]).ravel().tolist())


def _unbroken(*values: Floats) -> Iterator[slice]:
    edges = np.flatnonzero(np.diff(np.isfinite(values).all(axis=0), prepend=False, append=False))
    return map(slice, edges[::2], edges[1::2])


@dataclass
class Mark:
    """A line through `x` and `y`, or with `other` the area between that and `y`."""

    x: Floats
    y: Floats
    colour: str
    width: float
    label: str = ""
    other: Floats | None = None
    alpha: float = 1
    dashes: Sequence[float] | None = ()
    """None for no line."""
    marker: str = ""
    size: float = 6
    spans: str = ""
    """The axis, if any, along which it is given in shares of the panel."""
    layer: float = 2

    def svg(self, x: Floats, y: Floats, other: Floats | None) -> str:
        stroke = f'stroke="{self.colour}" stroke-width="{self.width}"'
        if other is not None:
            d = "".join(
                _points(np.r_[x[s], x[s][::-1]], np.r_[y[s], other[s][::-1]]) + "z"
                for s in _unbroken(x, y, other)
            )
            return f'<path d="{d}" fill="{self.colour}" opacity="{self.alpha:.3g}" {stroke}/>'
        found, r = "", self.size / 2
        if self.dashes is not None:
            d = "".join(_points(x[s], y[s]) for s in _unbroken(x, y))
            dashes = " ".join(f"{self.width * dash:.3g}" for dash in self.dashes) or "none"
            found = f'<path d="{d}" fill="none" {stroke} stroke-dasharray="{dashes}"/>'
        if self.marker:
            r *= {".": 0.5, "D": math.sqrt(2)}.get(self.marker, 1)
            shapes = {"D": "m-R 0lR RlR-Rl-R-Rz", "|": "m0-RvRvR"}
            shape = shapes.get(self.marker, "m-R 0aR R 0 0 0 R RaR R 0 1 0-R-Rz")
            shape, known = shape.replace("R", f"{r:.2f}"), np.isfinite(x + y)
            d = "".join(f"M{a:.1f} {b:.1f}{shape}" for a, b in zip(x[known], y[known], strict=True))
            found += f'<path d="{d}" fill="{self.colour}" stroke="{self.colour}"/>'
        return found

    def key(self, x: float, y: float) -> str:
        """Its sample in the legend."""
        across, level = np.array([x, x + 17]), np.full(2, y)
        if self.other is not None:
            return self.svg(across, level - 3, level + 3)
        ends = slice(None) if self.dashes is not None else slice(1)
        return self.svg(across[ends] + 8.5 * (self.dashes is None), level[ends], None)


@dataclass
class Scale:
    margin: float
    most: int
    steps: Sequence[float] = (1, 2, 2.5, 5, 10)
    is_whole: bool = False
    limits: tuple[float, float] | None = None
    ticks: Sequence[float] | None = None
    labels: Sequence[str] | None = None
    name: str = ""

    def fitted(self, values: Iterable[Floats]) -> tuple[float, float]:
        if self.limits:
            return self.limits
        known = np.concatenate([*values, np.array(self.ticks or [], float)])
        known = known[np.isfinite(known)]
        low, high = (known.min(), known.max()) if len(known) else (0.0, 0.0)
        if high - low <= 1e-13 * max(abs(low), abs(high)):
            room = 0.055 * abs(low) or 0.055
        else:
            room = self.margin * (high - low)
        return low - room, high + room

    def marked(self, low: float, high: float) -> list[tuple[float, str]]:
        ticks = self.ticks
        if ticks is None:
            ticks = round_ticks(low, high, self.most, self.steps, self.is_whole)
        return list(zip(ticks, self.labels or plain(ticks), strict=True))


@dataclass
class Panel:
    x: Scale = field(default_factory=lambda: Scale(0, 6))
    y: Scale = field(default_factory=lambda: Scale(0.05, 4))
    marks: list[Mark] = field(default_factory=list)
    notes: list[tuple[float, float, str, str, str, str]] = field(default_factory=list)
    title: str = ""
    rows: list[str] | None = None
    """For a panel of named rows, which has no left edge: the weight of each name."""
    box: Sequence[float] = (0, 0, 1, 1)
    transAxes = "shares"

    def plot(self, *given: Any, color: str = "#222222", label: str = "", **style: Any) -> None:
        form = given[-1] if isinstance(given[-1], str) else "-"
        *x, y = (np.array(a, float, ndmin=1) for a in given if not isinstance(a, str))
        marker = form[0] if form[0] in "oD.|" else ""
        line = style.get("ls", form.removeprefix(marker))
        dashes = line[1] if isinstance(line, tuple) else DASHES.get(line, ())
        self.marks.append(
            Mark(
                x[0] if x else np.arange(len(y), dtype=float),
                y,
                color,
                style.get("linewidth", style.get("lw", 1.5)),
                label,
                dashes=dashes if line not in ("", " ") else None,
                marker=marker,
                size=style.get("markersize", style.get("ms", 6)),
                spans=style.get("spans", ""),
                layer=style.get("zorder", 2),
            )
        )

    def fill_between(self, x: Any, y: Any, other: Any = (), *, color: str, **style: Any) -> None:
        x, y, other = (np.array(a, float) for a in (x, y, other))
        width, label = style.get("linewidth", style.get("lw", 0)), style.get("label", "")
        mark = Mark(x, y, color, width, label, other, style.get("alpha", 1))
        mark.spans, mark.layer = style.get("spans", ""), style.get("zorder", 1)
        self.marks.append(mark)

    def bar(self, x: Any, height: Any, width: float = 0.8, bottom: Any = 0, **style: Any) -> None:
        sides = np.array([-width / 2, width / 2, np.nan])
        low = np.repeat(bottom + np.zeros(len(x)), 3)
        self.fill_between(np.add.outer(x, sides).ravel(), low, low + np.repeat(height, 3), **style)

    def barh(self, y: float, width: float, height: float, left: float, color: str) -> None:
        low, high = [y - height / 2] * 2, [y + height / 2] * 2
        self.fill_between([left, left + width], low, high, color=color)

    def axhline(self, y: float, **style: Any) -> None:
        self.plot([0, 1], [y, y], spans="x", **style)

    def axvline(self, x: float, **style: Any) -> None:
        self.plot([x, x], [0, 1], spans="y", **style)

    def axvspan(self, start: float, end: float, label: str, **_: Any) -> None:
        """Hatched."""
        style: Any = {"color": "url(#hatch)", "label": label, "spans": "y", "zorder": 0}
        self.fill_between([start, end], [0, 0], [1, 1], **style)

    def text(self, x: float, y: float, text: str, ha: str, transform: str, **style: Any) -> None:
        """`x` is a share of the panel, and so is `y` if `transform` is `transAxes`."""
        self.notes.append((x, y, text, ANCHORS[ha], transform, style.get("weight", "normal")))

    def get_yaxis_transform(self) -> str:
        return "data"

    def set(self, **given: Any) -> None:
        self.x.ticks = given.pop("xticks", self.x.ticks)
        self.y.ticks = given.pop("yticks", self.y.ticks)
        self.y.limits = given.pop("ylim", self.y.limits)
        self.x.name, self.x.labels = (
            given.pop("xlabel", self.x.name),
            self.x.ticks and self.x.labels,
        )
        assert not given, given

    def set_xlabel(self, text: str) -> None:
        self.x.name = text

    def set_xticks(self, ticks: Sequence[float], labels: Sequence[str]) -> None:
        self.x.ticks, self.x.labels = ticks, labels

    def set_position(self, box: Sequence[float]) -> None:
        self.box = box

    def set_ylim(self, low: float, high: float) -> None:
        self.y.limits = low, high

    def get_ylim(self) -> tuple[float, float]:
        own = (mark for mark in self.marks if mark.spans != "y")
        return self.y.fitted(a for m in own for a in (m.y, m.other) if a is not None)

    def get_legend_handles_labels(self) -> tuple[list[Mark], list[str]]:
        named = [mark for mark in self.marks if mark.label]
        return named, [mark.label for mark in named]

    def svg(self, across: float, down: float) -> Iterator[str]:
        left, width, height = self.box[0] * across, self.box[2] * across, self.box[3] * down
        bottom = (1 - self.box[1]) * down
        top, (y0, y1) = bottom - height, self.get_ylim()
        x0, x1 = self.x.fitted(mark.x for mark in self.marks if mark.spans != "x")

        def at_x(x: Any, is_share: bool = False) -> Any:
            return left + width * (x if is_share else (x - x0) / (x1 - x0))

        def at_y(y: Any, is_share: bool = False) -> Any:
            return bottom - height * (y if is_share else (y - y0) / (y1 - y0))

        window = f"{left:.1f} {top:.1f} {width:.1f} {height:.1f}"
        yield '<svg x="{}" y="{}" width="{}" height="{}" '.format(*window.split())
        yield f'viewBox="{window}">'
        for mark in sorted((m for m in self.marks if len(m.x)), key=lambda m: m.layer):
            other = None if mark.other is None else at_y(mark.other, mark.spans == "y")
            yield mark.svg(at_x(mark.x, mark.spans == "x"), at_y(mark.y, mark.spans == "y"), other)
        yield "</svg>"
        edges = f"M{left:.1f} {bottom:.1f}h{width:.1f}"
        edges += "" if self.rows else f"M{left:.1f} {bottom:.1f}V{top:.1f}"
        for tick, label in self.x.marked(x0, x1):
            edges += f"M{at_x(tick):.1f} {bottom:.1f}v3.5"
            yield _text(at_x(tick), bottom + 13.5, label, FONT, "middle")
        marked, size = self.y.marked(y0, y1), FONT if self.rows else SMALL_FONT
        for k, (tick, label) in enumerate(marked):
            edges += "" if self.rows else f"M{left:.1f} {at_y(tick):.1f}h-3.5"
            weight = f' font-weight="{self.rows[k]}"' if self.rows else ""
            baseline = at_y(tick) + size * (0.36 + 0.6 * label.count("\n"))
            yield _text(left - 7, baseline, label, size, "end", weight)
        yield f'<path d="{edges}" fill="none" stroke="{EDGE}" stroke-width="0.8"/>'
        yield _text(left, top - 6, self.title, TITLE_FONT)
        yield _text(left + width / 2, bottom + 26, self.x.name, FONT, "middle")
        room = 13 + max((_width(label, size) for _, label in marked), default=0)
        turned = ' transform="rotate(-90)"'
        yield _text(-top - height / 2, left - room, self.y.name, SMALL_FONT, "middle", turned)
        for x, y, text, anchor, transform, weight in self.notes:
            place = at_x(x, True), at_y(y, transform == self.transAxes) + 0.36 * FONT
            yield _text(*place, text, FONT, anchor, f' font-weight="{weight}"')


@dataclass
class Sketch:
    panels: list[Panel]

    def svg(
        self,
        inches: tuple[float, float],
        title: Sequence[str],
        note: Sequence[str],
        credit: Sequence[str],
        legend: dict[str, Mark],
        columns: int,
        foot: float,
    ) -> bytes:
        """`foot` is the height of the note and the credit, in inches."""
        across, down = 72 * inches[0], 72 * inches[1]
        above_credit = down - 6 - 10 * len(credit)
        parts = [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{across:.1f}pt" height="{down:.1f}pt" '
            f'viewBox="0 0 {across:.1f} {down:.1f}" stroke-linejoin="round" '
            'font-family="DejaVu Sans, Verdana, Arial, Helvetica, sans-serif">',
            f'{HATCH}<rect width="100%" height="100%" fill="#fff"/>',
            *(part for panel in self.panels for part in panel.svg(across, down)),
            _text(10.8, 4.8 + 13.2 * len(title), "\n".join(title), 11, more=' font-weight="bold"'),
            _text(10.8, above_credit, "\n".join(note), SMALL_FONT, more=' fill="#b03a00"'),
            _text(10.8, down - 6, "\n".join(credit), SMALL_FONT, more=' fill="#555555"'),
        ]
        rows = -(-len(legend) // columns)
        stacks = [list(legend)[k : k + rows] for k in range(0, len(legend), rows or 1)]
        widths = [41 + max(_width(label, FONT) for label in stack) for stack in stacks]
        x = (across - sum(widths) + 17) / 2
        for stack, width in zip(stacks, widths, strict=True):
            for row, label in enumerate(stack):
                y = down - 72 * foot - 12.5 * (rows - row)
                parts += [legend[label].key(x, y), _text(x + 24, y + 3, label, FONT)]
            x += width
        return "".join([*parts, "</svg>"]).encode()
