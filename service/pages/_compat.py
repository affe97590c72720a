"""Released names that nothing here uses any longer."""

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from service.pages._sections.recent_move import is_log
from service.results.attribution import Attribution, Contribution
from service.results.curves import Curves
from service.results.structure import BASELINE, UNIDENTIFIED
from service.results.summary import Summary

if TYPE_CHECKING:
    from service.revisions.revision import Revision

SOURCES = {BASELINE: "the baseline", UNIDENTIFIED: "the unidentified shocks"}
NOTABLE = 0.1
"""A source is named when it is this much of all the sources' absolute sum."""


def _source(name: str | None) -> str:
    return SOURCES.get(str(name), f"the {name} shock")


def move(found: Attribution, unit: str) -> str:
    def size(part: Contribution) -> float:
        return abs(part.value.centre or 0)

    def told(part: Contribution) -> str:
        bands = [b for b in part.value.bands[:1] if b.lower is not None and b.lower != b.upper]
        within = "".join(f" ({b.level:.0%} band {b.lower:+.2g} to {b.upper:+.2g})" for b in bands)
        return f"{_source(part.source)} {part.value.centre or 0:+.2g}{within}"

    parts, change = sorted(found.contributions, key=size, reverse=True), found.change
    named = [part for part in parts[:3] if size(part) >= NOTABLE * sum(map(size, parts))] or parts[
        :1
    ]
    percent = f", or {abs(math.expm1(change)):.1%}" if is_log(unit) and abs(change) < 5 else ""
    moved = f"{'rose' if change > 0 else 'fell'} by {abs(change):.3g}{percent}"
    return f"{found.variable} {moved}. The largest parts: {'; '.join(map(told, named))}."


def variance(fevd: Curves) -> Iterator[str]:
    last = {(s.variable, s.shock): s.centre[-1] or 0 for s in fevd.series}
    for variable in dict.fromkeys(s.variable for s in fevd.series):
        shares = [(x, shock) for (v, shock), x in last.items() if v == variable and x > 0]
        top = sorted(shares, reverse=True)[:2]
        if told := [f"{x:.0%} to {_source(shock)}" for x, shock in top if x >= 0.005]:
            yield f"{variable} owes {' and '.join(told)}."


def peaks(irf: Curves) -> Iterator[str]:
    for series in irf.series:
        values = np.nan_to_num(np.array(series.centre, dtype=float))
        at = int(np.abs(values).argmax())
        yield (
            f"{series.variable} moves most at horizon {at} after {_source(series.shock)}: "
            f"{values[at]:+.3g}."
        )


def estimates(summary: Summary) -> Iterator[str]:
    for name, found in list(summary.parameters.items())[:8]:
        if found.estimate is not None and found.se:
            yield (
                f"{name} is estimated at {found.estimate:.4g}, with a standard error of "
                f"{found.se:.2g}."
            )


def changes(revision: "Revision") -> Iterator[str]:
    if revision.spec_changed:
        yield "The spec has changed."
    if data := revision.data:
        counts = ", ".join(f"{count:,} {what}" for what, count in data.counts.items())
        reach = f" The newest date is {data.new_dates[-1]}." if data.new_dates else ""
        yield f"Observations: {counts}.{reach}"
    for series in revision.shocks.series if revision.shocks and revision.shocks.axis.values else []:
        values = np.nan_to_num(np.array(series.centre, dtype=float))
        at, dates = int(np.abs(values).argmax()), revision.shocks.axis.values  # type: ignore[union-attr]
        yield f"The largest new {series.shock} shock is {values[at]:+.2g}, at {dates[at]}."
    news = [one for one in revision.moves if one.news]
    if revision.moves and not news:
        yield "No response or variance share moved by more than simulation error."
    elif news:
        yield (
            f"{len(news)} of {len(revision.moves)} responses and variance shares moved by more "
            "than simulation error."
        )
    shifts = [
        (np.abs(np.nan_to_num(np.array(m.change, float))).max(), m)
        for m in news
        if m.result == "fevd"
    ]
    for shift, one in sorted(shifts, key=lambda pair: -pair[0])[:3]:
        yield (
            f"The share of {_source(one.shock)} in {one.variable} moved by up to "
            f"{100 * shift:.1f} points."
        )
