"""What changed since the model's previous run."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from service._report.amounts import Amounts, listed
from service._report.blocks import Found, Note, ReportTable, Section
from service.charts._wording import column_words
from service.data._conventions import of_changes
from service.pages._sections.reader import Reader
from service.revisions._comparison import AttributionMove, Cause, ForecastMove, Moved

if TYPE_CHECKING:
    from service.revisions.revision import Revision

MOST_CAUSES = 3


def changed(reader: Reader, revision: "Revision | None") -> Section | None:
    if revision is None:
        return None
    points: list[str] = []
    tables: list[ReportTable] = []
    if headline := revision.headline:
        if headline.attribution:
            unit = headline.attribution.unit or headline.unit
            points += _attribution(reader, headline.attribution, unit)
            source = Found("revision", {"against": revision.against}, revision)
            tables.append(_table(reader, headline.attribution, unit, source))
        if headline.forecast:
            points += _forecast(headline.forecast, headline.unit)
    points += _inputs(revision)
    note = Note(f"The previous run is {revision.against}.")
    return Section("changed", "What changed since the previous run", [points, *tables, note])


def _table(reader: Reader, move: AttributionMove, unit: str, source: Found) -> ReportTable:
    """Each change is that of the figures as they are printed."""
    shown, rows = Amounts.suiting(unit, [*move.old, *move.new]), []
    for name, old, new in zip(move.sources, move.old, move.new, strict=True):
        old, new = round(old, shown.decimals), round(new, shown.decimals)
        rows.append([reader.source(name), *(shown.plain(x, True) for x in (old, new, new - old))])
    caption = f"{reader.variable(reader.headline)}, {move.start} to {move.end}"
    caption += f", in {unit}" if unit else ""
    return ReportTable(caption, ["Source", "Previous run", "This run", "Change"], rows, source)


def _attribution(reader: Reader, move: AttributionMove, unit: str) -> Iterator[str]:
    shown, sources = Amounts.suiting(unit, [*move.old, *move.new]), range(len(move.sources))
    if abs(sum(move.change)) >= 10.0**-shown.decimals / 2:
        old, new = (shown.said(sum(parts), signed=True) for parts in (move.old, move.new))
        if old != new:
            yield f"The change from {move.start} to {move.end} was revised from {old} to {new}."
    largest = max(sources, key=lambda at: abs(move.old[at]))
    most_moved = max(sources, key=lambda at: abs(move.change[at]))
    for at in dict.fromkeys([largest, most_moved]):
        name = reader.source(move.sources[at])
        lead = f"For {move.start} to {move.end}, the part of {name}"
        yield f"{lead} {_moved(move, at, shown, signed=True)}"


def _forecast(move: ForecastMove, unit: str) -> Iterator[str]:
    shown = Amounts.suiting(unit, [*move.old, *move.new])
    foreseen = [at for at, was in enumerate(move.was_published) if not was]
    for at in [at for at in foreseen if move.is_published[at]][-1:]:
        yield (
            f"{move.dates[at]} came in at {shown.said(move.new[at])}, against a forecast of "
            f"{shown.said(move.old[at])}."
        )
    ahead = [at for at in foreseen if not move.is_published[at]]
    for at in dict.fromkeys(ahead[:1] + ahead[-1:]):
        yield f"The forecast for {move.dates[at]} {_moved(move, at, shown)}"


def _moved(move: Moved, at: int, shown: Amounts, signed: bool = False) -> str:
    """With its causes, which add up as they are printed."""
    old, new = (round(values[at], shown.decimals) for values in (move.old, move.new))
    if old == new:
        return f"stays at {shown.said(new, signed)}."
    ranked = sorted(move.causes, key=lambda cause: -abs(cause.effect[at]))[:MOST_CAUSES]
    effects = [(_cause(cause), round(cause.effect[at], shown.decimals)) for cause in ranked]
    rest = round(new - old - sum(effect for _, effect in effects), shown.decimals)
    changes = replace(shown, unit=of_changes(shown.unit))
    told = [
        f"{changes.said(effect, signed=True, whole=changes != shown)} from {cause}"
        for cause, effect in [*effects, ("other causes and rounding", rest)]
        if effect
    ]
    return f"went from {shown.said(old, signed)} to {shown.said(new, signed)}: {listed(told)}."


def _cause(cause: Cause) -> str:
    if cause.kind == "spec":
        return "the new spec and its data"
    return (
        f"{cause.kind} values of {column_words(cause.column)}"
        if cause.column
        else "estimating again"
    )


def _inputs(revision: "Revision") -> Iterator[str]:
    if revision.spec_changed:
        yield "The spec has changed."
    if data := revision.data:
        counts = [f"{count:,} {what}" for what, count in data.counts.items() if count]
        reach = f" The newest date is {data.new_dates[-1]}." if data.new_dates else ""
        yield f"Observations: {listed(counts)}.{reach}" if counts else "The data are the same."
    if revision.moves:
        count = sum(move.news for move in revision.moves) or "None"
        yield (
            f"{count} of the {len(revision.moves)} responses and variance shares moved by more "
            "than simulation error."
        )
