"""Curves as lines with bands, stacked shares, and dated decompositions."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from service.charts._wording.central import ESTIMATE, NAMES, Central
from service.charts._wording.central import numbers as numbers
from service.charts.canvas import GREY, INK, SLATE, Canvas, colour, positions
from service.charts.subject import Subject
from service.results._figures import shared
from service.results.curves import Axis, Curves, Series
from service.results.structure import BASELINE, UNIDENTIFIED

if TYPE_CHECKING:
    from matplotlib.axes import Axes

SMALL, MEDIUM, WIDE = (2.0, 1.35), (3.3, 1.6), (8.0, 1.6)
OTHER_BANDS = {"identified_set": ":", "robust": ":", "anderson_rubin": "-."}
_BAND_NAMES = {
    "joint": "Band for all horizons at once",
    "identified_set": "Range of the admissible models",
    "robust": "Band under any prior over rotations",
    "anderson_rubin": "Band that allows for a weak instrument",
}


def draw(curves: Curves, subject: Subject) -> Canvas:
    measure = getattr(subject.query, "measure", None)
    if subject.result == "decomposition":
        return _decomposition(curves, subject)
    if (
        subject.result in ("fevd", "response_shares")
        or measure == "share"
        or curves.axis.name == "periods"
    ):
        return _shares(curves, subject)
    if subject.result == "counterfactual":
        return _together(_from_the_parting(curves), subject)
    if subject.result == "spectrum":
        return _together(curves, subject)
    canvas, x = grid(curves.series, curves.axis, subject), positions(curves.axis)
    central = Central.of(curves.series)
    for panel, series in zip(canvas.panels, curves.series, strict=True):
        if subject.result != "transition":
            panel.axhline(0, color=GREY, linewidth=0.7)
        shade = SLATE if subject.result == "gap" else colour(series.shock, subject.shocks)
        _line(panel, x, series, shade, central)
        if getattr(subject.query, "estimator", None) and central.name != ESTIMATE:
            label = "The single model asked for"
            panel.plot(x, numbers(series.point), "--", color=INK, linewidth=0.8, label=label)
        _provisional(panel, x, curves)
    return canvas


def _canvas(subject: Subject, panels: int, columns: int, size: tuple[float, float]) -> Canvas:
    return Canvas(subject.title, panels, columns, size, period=subject.period)


def _provisional(panel: Axes, x: np.ndarray, curves: Curves) -> None:
    """Shades the dates that will be revised, from the last that will not."""
    if since := curves.provisional_from:
        late = x[np.array(curves.axis.values) >= since]
        if len(late):
            start = max(late[0] - 1, x[0])
            panel.axvspan(
                start,
                late[-1],
                fill=False,
                hatch="////",
                edgecolor="#c4c4c4",
                lw=0,
                zorder=0,
                label=f"Provisional from {since}",
            )


def grid(series: Sequence[Series], axis: Axis, subject: Subject) -> Canvas:
    """A labelled panel for each series: variables down and shocks across, where there are both."""
    shocks, variables = ({getattr(s, x) for s in series} for x in ("shock", "variable"))
    if subject.result == "gap":
        canvas = _canvas(subject, len(series), 1, WIDE)
    elif min(len(shocks), len(variables)) > 1 and len(series) == len(shocks) * len(variables):
        canvas = _canvas(subject, len(series), len(shocks), SMALL if len(shocks) > 2 else MEDIUM)
    else:
        columns = 2 if len(series) in (2, 4) or axis.name == "date" else 3
        canvas = _canvas(subject, len(series), columns, MEDIUM)
    for index, one in enumerate(series):
        shock = " less ".join(subject._source(name) for name in (one.shock, one.versus) if name)
        names = [name for name in (shock, subject._variable(one.variable)) if name]
        title = (": " if axis.name == "date" else " → ").join(names)
        title += f", {one.state_label}" if one.state_label else ""
        canvas.label(index, title, _unit(one, subject), axis)
    return canvas


def _unit(series: Series, subject: Subject) -> str:
    if series.per:
        return f"sum per unit sum of {subject._variable(series.per)}"
    if per := getattr(subject.query, "per", None):
        return f"per unit of {subject._variable(per)}"
    if subject.result == "volatility":
        return f"times a typical {subject.period}'s"
    if subject.result == "transition":
        return "fraction" if "share" in str(series.variable) else "% change"
    if subject.result in ("fevd", "response_shares"):
        return "share of variance"
    if subject.result == "spectrum":
        is_share = getattr(subject.query, "measure", None) not in (None, "density")
        return (
            "share of variance" if is_share or getattr(subject.query, "periods", []) else "density"
        )
    if series.variable is None:
        return subject._shock_unit(series.shock)
    return subject._unit(series.variable)


def line(panel: Axes, x: np.ndarray, series: Series, shade: str, estimator: str) -> None:
    """The central line and its bands, whichever `estimator` chose the point model."""
    _line(panel, x, series, shade, Central.of([series]))


def _stacked_name(series: Sequence[Series]) -> str:
    """Of the numbers that add up."""
    central = shared(one.central for one in series)
    return "Mean, or median where that is unstable" if central == "median" else NAMES[central]


def _line(panel: Axes, x: np.ndarray, series: Series, shade: str, central: Central) -> None:
    marker, width = "o" if len(x) == 1 else "", 1.5 if len(x) < 150 or not series.median else 0.8
    panel.plot([], [], color=SLATE if shade == SLATE else "#666666", label=central.name)
    bands(panel, x, series, shade)
    panel.plot(x, centre := central(series), marker + "-", color=shade, linewidth=width)
    if np.isnan(centre).all():
        panel.text(0.5, 0.7, "undefined", ha="center", transform=panel.transAxes)
        panel.set(xticks=[], yticks=[])
    tested = {"joint": ":"} if series.state == "difference" else {}
    for kind, style in (OTHER_BANDS | tested).items():
        for band in sorted((b for b in series.bands if b.kind == kind), key=lambda b: b.level)[-1:]:
            label = _BAND_NAMES[kind] + (f", {band.level:.0%}" if band.level < 1 else "")
            label += " (else unbounded)" * bool(np.isnan(numbers(band.lower + band.upper)).any())
            for edge in (band.lower, band.upper):
                panel.plot(x, numbers(edge), style, color=INK, linewidth=0.8, label=label)


def bands(panel: Axes, x: np.ndarray, series: Series, shade: str) -> None:
    shown = sorted((b for b in series.bands if b.kind == "pointwise"), key=lambda b: -b.level)
    for depth, band in enumerate(shown, start=1):
        edges = numbers(band.lower), numbers(band.upper)
        panel.fill_between(x, *edges, color=shade, alpha=0.18, linewidth=0 if len(x) > 1 else 8)
        key = {"alpha": 1 - 0.82**depth, "label": f"{100 * band.level:g}% band"}
        panel.fill_between([], [], color="#666666", linewidth=0, **key)  # type: ignore[arg-type]


def _by_variable(series: Sequence[Series]) -> dict[str, list[Series]]:
    found: dict[str, list[Series]] = {}
    for one in series:
        found.setdefault(str(one.variable), []).append(one)
    return found


def _shares(curves: Curves, subject: Subject) -> Canvas:
    groups, x = _by_variable(curves.series), positions(curves.axis)
    canvas = _canvas(subject, len(groups), 2 if len(groups) in (2, 4) else 3, MEDIUM)
    for index, (variable, group) in enumerate(groups.items()):
        unit = f"% of variance ({_stacked_name(group).lower()})"
        panel, below = canvas.label(index, subject._variable(variable), unit, curves.axis), 0.0 * x
        for series in group:
            share, shade = (
                100 * np.nan_to_num(numbers(series._central)),
                colour(series.shock, subject.shocks),
            )
            if curves.axis.name == "periods" or len(x) == 1:
                panel.bar(x, share, 0.7, below, color=shade, label=subject._source(series.shock))
            else:
                panel.fill_between(
                    x, below, below + share, color=shade, lw=0, label=subject._source(series.shock)
                )
            below = below + share
        panel.set(ylim=(0, 100), yticks=[0, 25, 50, 75, 100])
    return canvas


def _from_the_parting(curves: Curves) -> Curves:
    """Before a counterfactual leaves the data, it keeps as many dates as follow, or at least 12."""
    paths = np.array([numbers(series.point) for series in curves.series])
    apart = ~np.isclose(paths[::2], paths[1::2], rtol=1e-12, atol=1e-12).all(axis=0)
    first = int(apart.argmax())
    return curves.tail(max(first - max(len(apart) - first, 12), 0))


def _together(curves: Curves, subject: Subject) -> Canvas:
    groups, x = _by_variable(curves.series), positions(curves.axis)
    size = MEDIUM if len(groups) > 1 else (6.5, 2.4)
    canvas = _canvas(subject, len(groups), 2 if len(groups) < 5 else 3, size)
    is_spectrum, central = subject.result == "spectrum", Central.of(curves.series)
    for index, (variable, group) in enumerate(groups.items()):
        unit = "density, in powers of ten" if is_spectrum else subject._unit(variable)
        panel = canvas.label(index, subject._variable(variable), unit, curves.axis)
        panel.plot([], [], " ", label=f"Lines: {central.name.lower()}")
        for series in group:
            shade = {"observed": INK, "counterfactual": "#0072b2"}.get(str(series.shock))
            values = central(series)
            if is_spectrum:
                values = np.log10(np.where(values > 0, values, np.nan))
            elif series.shock != "observed":
                bands(panel, x, series, SLATE)
            shade = shade or colour(series.shock, subject.shocks)
            label = subject._source(series.shock) or "All shocks"
            panel.plot(x, values, color=shade, linewidth=1.1, label=label)
        _provisional(panel, x, curves)
    return canvas


def _decomposition(curves: Curves, subject: Subject) -> Canvas:
    """Parts are stacked on the baseline in original units or changes, and otherwise about zero.
    The baseline has a panel of its own only when asked for."""
    is_itemised, shocks = getattr(subject.query, "itemise", False), (*subject.shocks, UNIDENTIFIED)

    def is_move(series: Series) -> bool:
        return series.shock in shocks if is_itemised else series.shock != BASELINE

    moves = _by_variable([s for s in curves.series if is_move(s)])
    rest = _by_variable([s for s in curves.series if not is_move(s)])
    change = getattr(subject.query, "change", None)
    span = f", change over {change} period{'s' * (change > 1)}" if change else ""
    apart = rest if is_itemised or not moves else {}
    size = WIDE if len(moves) + len(apart) > 1 else (WIDE[0], 2.4)
    canvas, x = _canvas(subject, len(moves) + len(apart), 1, size), positions(curves.axis)
    for index, (variable, group) in enumerate(moves.items()):
        is_stacked = subject._units == "original" or change
        is_level = bool(is_stacked) and variable in rest and not apart
        title = subject._variable(variable) + span + ("" if is_level else ", less its baseline")
        title += f": each part's {_stacked_name(group).lower()}"
        unit = subject._unit(variable, bool(change) or not is_level)
        panel = canvas.label(index, title, unit, curves.axis)
        base = numbers(rest[variable][0]._central) if is_level else np.zeros(len(x))
        _stack(panel, x, group, base, subject)
        parts = [*group, *rest[variable]] if is_level else group
        total = sum(numbers(series._line("mean")) for series in parts)  # medians do not add up
        if is_level:
            panel.plot(x, base, "--", color=INK, linewidth=0.7, label="Baseline, without shocks")
        is_whole = is_level and not getattr(subject.query, "shock", None)
        panel.plot(x, total, color=INK, linewidth=1, label="Observed" if is_whole else "Together")
    for index, (variable, group) in enumerate(apart.items(), start=len(moves)):
        title = f"{subject._variable(variable)}{span}, baseline"
        panel = canvas.label(index, title, subject._unit(variable), curves.axis)
        for k, series in enumerate(group):
            style, label = (0, (1 + 3 * (k // 2), 1.5)) if k else "-", subject._source(series.shock)
            panel.plot(x, numbers(series._central), ls=style, color=(INK, GREY)[k % 2], label=label)
    for panel in canvas.panels:
        _provisional(panel, x, curves)
    return canvas


def _stack(
    panel: Axes, x: np.ndarray, parts: Sequence[Series], base: np.ndarray, subject: Subject
) -> None:
    """Rises above `base` and falls below it."""
    others = [str(one.shock) for one in parts if one.shock not in (*subject.shocks, UNIDENTIFIED)]
    tops = np.array([base, base])
    for series in parts:
        values, shade = numbers(series._central), colour(series.shock, [*subject.shocks, *others])
        for top, part in zip(tops, (values.clip(min=0), values.clip(max=0)), strict=True):
            label, width = subject._source(series.shock), 0 if len(x) > 1 else 8
            panel.fill_between(x, top, top + part, color=shade, lw=width, label=label)
            top += part
