"""Curves as lines with bands, stacked shares, and dated decompositions."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes

from core.arrays import Floats
from service.charts.canvas import GREY, INK, SLATE, Canvas, colour, positions
from service.charts.subject import Subject
from service.results.curves import Axis, Curves, Numbers, Series
from service.results.structure import UNIDENTIFIED

SMALL, MEDIUM, WIDE = (2.0, 1.35), (3.3, 1.6), (8.0, 1.6)
OTHER_BANDS = {"identified_set": ":", "robust": ":", "anderson_rubin": "-."}


def numbers(values: Numbers | None) -> Floats:
    found = np.array(values, dtype=float)
    return np.where(np.isfinite(found), found, np.nan)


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
    if subject.result in ("spectrum", "counterfactual"):
        return _together(curves, subject)
    past = getattr(curves, "history_dates", [])
    axis = Axis(name="date", values=[*past, *curves.axis.values]) if past else curves.axis
    canvas, x = grid(curves.series, axis, subject), positions(axis)[len(past) :]
    for panel, series in zip(canvas.panels, curves.series, strict=True):
        shade = colour(series.shock, subject.shocks)
        if series.history:
            panel.plot(numbers(series.history), color=INK, label="observed")
            shade = SLATE
        elif subject.result != "transition":
            panel.axhline(0, color=GREY, linewidth=0.7)
        line(panel, x, series, shade, curves.estimator)
    return canvas


def grid(series: Sequence[Series], axis: Axis, subject: Subject) -> Canvas:
    """A labelled panel for each series: variables down and shocks across, where there are both."""
    shocks, variables = ({getattr(s, x) for s in series} for x in ("shock", "variable"))
    if min(len(shocks), len(variables)) > 1 and len(series) == len(shocks) * len(variables):
        canvas = Canvas(
            subject.title, len(series), len(shocks), SMALL if len(shocks) > 2 else MEDIUM
        )
    else:
        columns = 2 if len(series) in (2, 4) or axis.name == "date" else 3
        canvas = Canvas(subject.title, len(series), columns, MEDIUM)
    for index, one in enumerate(series):
        shock = f"{one.shock} less {one.versus}" if one.versus else one.shock
        title = " ← ".join(name for name in (one.variable, shock) if name)
        canvas.label(index, title, _unit(one, subject), axis)
    return canvas


def _unit(series: Series, subject: Subject) -> str:
    if per := getattr(subject.query, "per", None):
        return f"per unit of {per}"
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
        return "standard deviations, unless scaled"
    unit = series.unit or subject.unit(series.variable)
    return f"sum of {unit}" if getattr(subject.query, "cumulative", False) else unit


def line(panel: Axes, x: np.ndarray, series: Series, shade: str, estimator: str) -> None:
    marker, width = "o" if len(x) == 1 else "", 1.5 if len(x) < 150 or not series.median else 0.8
    bands(panel, x, series, shade)
    name = estimator.replace("_", " ")
    centre = numbers(series.median or series.point)
    panel.plot(x, centre, marker + "-", color=shade, linewidth=width)
    if np.isnan(centre).all():
        panel.text(0.5, 0.7, "undefined", ha="center", transform=panel.transAxes)
        panel.set(xticks=[], yticks=[])
    panel.plot([], [], color=GREY, label="median" if series.median else name)
    if series.median and len(x) < 200:
        panel.plot(x, numbers(series.point), marker + "--", color=INK, linewidth=0.8, label=name)
    for kind, style in OTHER_BANDS.items():
        for band in sorted((b for b in series.bands if b.kind == kind), key=lambda b: b.level)[-1:]:
            label = kind.replace("_", " ") + (f", {band.level:.0%}" if band.level < 1 else "")
            label += " (else unbounded)" * bool(np.isnan(numbers(band.lower)).any())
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
    canvas = Canvas(subject.title, len(groups), 2 if len(groups) in (2, 4) else 3, MEDIUM)
    for index, (variable, group) in enumerate(groups.items()):
        panel, below = canvas.label(index, variable, "share of variance", curves.axis), 0.0 * x
        for series in group:
            share, shade = (
                np.nan_to_num(numbers(series.point)),
                colour(series.shock, subject.shocks),
            )
            if curves.axis.name == "periods" or len(x) == 1:
                panel.bar(x, share, 0.7, below, color=shade, label=series.shock)
            else:
                panel.fill_between(x, below, below + share, color=shade, lw=0, label=series.shock)
            below = below + share
        panel.set(ylim=(0, 1), yticks=[0, 0.25, 0.5, 0.75, 1])
    return canvas


def _together(curves: Curves, subject: Subject) -> Canvas:
    groups, x = _by_variable(curves.series), positions(curves.axis)
    canvas = Canvas(subject.title, len(groups), 2 if len(groups) < 5 else 3, MEDIUM)
    is_spectrum = subject.result == "spectrum"
    for index, (variable, group) in enumerate(groups.items()):
        unit = "log10 of density" if is_spectrum else subject.unit(variable)
        panel = canvas.label(index, variable, unit, curves.axis)
        for series in group:
            shade = {"observed": GREY, "counterfactual": INK}.get(str(series.shock))
            values = numbers(series.point)
            if is_spectrum:
                values = np.log10(np.where(values > 0, values, np.nan))
            elif series.shock != "observed":
                bands(panel, x, series, SLATE)
            shade = shade or colour(series.shock, subject.shocks)
            panel.plot(x, values, color=shade, linewidth=1.1, label=series.shock or "all shocks")
    return canvas


def _decomposition(curves: Curves, subject: Subject) -> Canvas:
    """Shocks are stacked about the baseline, which has a panel of its own only when asked for."""
    moves = _by_variable([s for s in curves.series if s.shock in (*subject.shocks, UNIDENTIFIED)])
    rest = _by_variable(
        [s for s in curves.series if s.shock not in (*subject.shocks, UNIDENTIFIED)]
    )
    rest = rest if getattr(subject.query, "itemise", False) or not moves else {}
    canvas, x = Canvas(subject.title, len(moves) + len(rest), 1, WIDE), positions(curves.axis)
    for index, (variable, group) in enumerate(moves.items()):
        title = f"{variable}, less its baseline"
        panel = canvas.label(index, title, subject.unit(variable), curves.axis)
        tops = np.zeros((2, len(x)))
        for series in group:
            values, shade = numbers(series.point), colour(series.shock, subject.shocks)
            for top, part in zip(tops, (values.clip(min=0), values.clip(max=0)), strict=True):
                panel.fill_between(x, top, top + part, color=shade, lw=0, label=series.shock)
                top += part
        panel.plot(x, tops.sum(axis=0), color=INK, linewidth=1, label="together")
    for index, (variable, group) in enumerate(rest.items(), start=len(moves)):
        panel = canvas.label(index, f"{variable}, baseline", subject.unit(variable), curves.axis)
        for k, series in enumerate(group):
            style = (0, (1 + 3 * (k // 2), 1.5)) if k else "-"
            panel.plot(
                x, numbers(series.point), ls=style, color=(INK, GREY)[k % 2], label=series.shock
            )
    return canvas
