"""How the model's variables answer its shocks."""

import math
import re
from dataclasses import replace
from typing import Any

from service._report.amounts import BAND, Amounts, ends_at, listed, peak
from service._report.blocks import Chart, Found, Note, ReportTable, Section
from service.data.sample import Variable
from service.pages._sections.reader import Reader
from service.pages._sections.recent_move import is_log

MOST_VARIABLES = 6
"""Of more than these, only the headline's responses are asked for."""
MOST_PANELS = 16
"""A chart of more responses than these shows the headline's alone."""


def impulses(reader: Reader) -> Found | None:
    few = 0 < len(reader.declared) <= MOST_VARIABLES
    names = list(reader.declared) if few else [reader.headline]
    asked = {"variable": names, "level": [BAND, 0.9]}
    units = ["percent", "original"] if all(map(reader.is_log, names)) else ["original"]
    if any(w.code == "large_shocks" for w in reader.run.summary.warnings):
        units = []  # as percents they would all be near -100, or in the thousands
    return reader.first("irf", *(asked | {"units": one} for one in units), asked)


def responses(reader: Reader) -> Section | None:
    if not (found := impulses(reader)):
        return None
    own = [series for series in found.reply.series if series.variable == reader.headline]
    central, notes = reader.central(found)
    lines = [(series, central(series), peak(central(series))) for series in own]
    shown = Amounts.suiting(own[0].unit, (x for _, values, _ in lines for x in values))
    name, last = reader.variable(reader.headline), found.reply.axis.values[-1]
    rows = [
        [
            reader.source(series.shock),
            *(shown.plain(x, signed=True) for x in (values[0], values[-1], values[at])),
            shown.span(*ends_at(series, at), signed=True),
            reader.periods(at) if at else "at once",
        ]
        for series, values, at in lines
    ]
    head = ["Shock", "At once", f"After {reader.periods(last)}", "Largest", f"{BAND:.0%} band"]
    head.append("When")
    if not any(row[4] for row in rows):
        head, *rows = ([*row[:4], row[5]] for row in (head, *rows))
    unit = shown.unit or reader.formula(reader.headline)
    table = ReportTable(f"{name}: response to one shock, in {unit}", head, rows, found)
    top, values, at = lines[peak([values[at] for _, values, at in lines])]
    size = shown.said(values[at], signed=True, whole=True)
    when = f"after {reader.periods(at)}" if at else "at once"
    opening = (
        f"The largest response of {name} is to one {reader.source(top.shock)} shock: "
        f"{size}{'' if shown.unit else f' in {unit}'}, {when}."
    )
    of = f" A percent is of {own[0].percent_of}." if own[0].percent_of else ""
    blocks: list[Any] = [table, *notes, Note(_sizes(reader) + of), _chart(reader, found)]
    return Section("responses", "Responses to shocks", blocks, opening)


def _chart(reader: Reader, found: Found) -> Chart:
    series = found.reply.series
    if len(series) > MOST_PANELS:
        series = [one for one in series if one.variable == reader.headline]
    return reader.chart(replace(found, reply=found.reply.model_copy(update={"series": series})))


def _sizes(reader: Reader) -> str:
    if note := reader.outline.size_note:
        return note
    scaled = [
        f"{reader.source(shock)} is scaled to move {_moved(size.series, size.impact)} at once"
        for shock, size in reader.outline.sizes.items()
        if size.impact is not None
    ]
    if scaled:
        return f"Here {listed(scaled)}. Any other shock is of one standard deviation."
    return "A shock is of its typical size, one standard deviation."


def _moved(series: Variable, impact: float) -> str:
    """By its label, and in percent if it is a log or 100 times one."""
    if not series.label:
        return f"{series.formula} by {impact:g}"
    logged = re.sub(r"^\s*100\s*\*\s*", "", series.formula)
    if is_log(logged) and abs(logs := impact / (1 if logged == series.formula else 100)) < 1:
        return f"{series.label} by {100 * math.expm1(logs):.3g}%"
    is_column = series.unit and series.formula.isidentifier()
    return f"{series.label} by {impact:g} ({series.unit if is_column else series.formula})"


def variance(reader: Reader) -> Section | None:
    if not (found := reader.first("fevd", {"variable": [reader.headline], "level": [BAND]})):
        return None
    ranked = sorted(found.reply.series, key=lambda series: -(series._central[-1] or 0))
    told = [f"{s._central[-1] or 0:.0%} to {reader.source(s.shock)}" for s in ranked]
    text = (
        f"Of the uncertainty about {reader.variable(reader.headline)} "
        f"{reader.periods(found.reply.axis.values[-1])} ahead, the model traces {listed(told)}. "
        "These are shares of the variance of its forecast errors, not of any one move."
    )
    blocks: list[Any] = [text, reader.chart(found)]
    return Section("variance", "Which shocks matter most", blocks)
