"""The sections that explain the headline's recent moves, and its long history."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, cast

from service._report.amounts import BAND, Amounts, ends, in_words, span_in_words
from service._report.blocks import Found, Note, ReportTable, Section
from service.data.calendar import CALENDARS
from service.pages._sections.causes import Causes
from service.pages._sections.reader import Reader
from service.pages._sections.recent_move import NOTABLE, amounts, ranked, sentence, size_of, window
from service.results.attribution import EXPECTED, UNTRACED, Attribution, Contribution
from service.results.structure import BASELINE

QUARTER = {"daily": 5, "weekly": 4, "monthly": 3, "quarterly": 4, "annual": 3}
"""By frequency, the periods of the window that follows the newest one."""
CHARTED_MODELS = 250
"""Enough for the means that a chart of the history draws."""
LONG_HISTORY, LONG_MODELS = 260, 64
"""Of a long sample, the newest dates that the history shows, and the draws that it uses."""


def _end(reader: Reader) -> dict[str, str]:
    return {"end": reader.asked.end} if reader.asked.end else {}


def recent(reader: Reader) -> list[Section]:
    """The newest period and then the quarter; or the window asked for, and then its last period."""
    asked, sample = reader.asked, reader.run.summary.sample
    dates = _end(reader) | ({"start": asked.start} if asked.start else {})
    first = window(reader, asked.periods, dates=dates)
    if not first and (dates or asked.periods) and "attribution" in reader.refusals:
        raise reader.refusals["attribution"]
    if not (first and sample):
        return []
    sections = [explained(reader, first)]
    points = cast(list[str], sections[0].blocks[1])
    points[:] = [x for x in points if x not in sections[0].brief]  # which stands just above
    is_longer = bool(asked.start) or (asked.periods or 1) > 1
    second = window(reader, 1 if is_longer else QUARTER[sample.frequency], dates=_end(reader))
    if second and second.reply.start != first.reply.start:
        section = explained(reader, second)
        section.blocks[:] = [x for x in section.blocks if x not in sections[0].blocks]
        sections.append(replace(section, id="other_window", brief=section.opening))
    return sections


def explained(reader: Reader, found: Found) -> Section:
    move: Attribution = found.reply
    causes, shown = Causes(reader, found), amounts(move, "units" in found.query)
    parts = _listed_parts(move, causes, shown)
    points = _directions(reader, parts, causes, shown)
    is_drawn = [x for x in parts if round(size_of(x), shown.decimals)] or parts
    drawn = replace(found, reply=move.model_copy(update={"contributions": is_drawn}))
    blocks: list[Any] = [_table(reader, found, parts, causes), points]
    blocks += _guess(reader, found, shown)
    blocks.append(reader.chart(drawn, f"What moved {reader.variable(move.variable)}"))
    blocks += map(Note, _notes(reader, move))
    heading = f"What moved it, {move.start} to {move.end}"
    return Section("recent", heading, blocks, sentence(reader, found), " ".join(points[:2]))


def _listed_parts(move: Attribution, causes: Causes, shown: Amounts) -> list[Contribution]:
    """What is measured comes first. Events that did nothing, and shocks that are all untraced, are
    left out."""
    untraced = [part for part in move.contributions if part.source == UNTRACED]
    guessed = {x.source for part in untraced for x in part.guess or []}
    measured = [
        part
        for part in ranked(move)
        if part not in untraced
        and (round(size_of(part), shown.decimals) or not part.source.startswith("event."))
        and (size_of(part) or part.source not in guessed)
    ]
    return [*sorted(measured, key=causes.is_unpublished), *untraced]


def _directions(
    reader: Reader, parts: list[Contribution], causes: Causes, shown: Amounts
) -> list[str]:
    """A sentence for each notable part that has a direction of its own, in the table's order."""
    least, points = NOTABLE * max(abs(size_of(part)) for part in parts), []
    for part in parts:
        name, size = reader.source(part.source), shown.said(size_of(part), signed=True)
        if causes.is_unpublished(part):
            points.append(f"{name} is not yet published for {span_in_words(part.assumed)}.")
        elif abs(size_of(part)) < least or part.source == UNTRACED:
            continue
        elif part.source == EXPECTED:
            mostly = causes.expected()
            then = in_words(causes.move.start)
            foreseen = f"what today's model, not the market, would have foreseen in {then}"
            points.append(f"{name} ({size}) is {foreseen}{f': mostly {mostly}' if mostly else ''}.")
        elif direction := causes.direction(part):
            lacking = (
                f"; it is not yet published for {span_in_words(part.assumed)}"
                if part.assumed
                else ""
            )
            points.append(f"{name} ({size}): {direction}{lacking}.")
    return points


def _guess(reader: Reader, found: Found, shown: Amounts) -> Iterator[Note]:
    for part in (x for x in found.reply.contributions if x.guess):
        guesses = sorted(part.guess, key=lambda x: -abs(size_of(x)))
        told = [f"{reader.source(x.source)} {shown.said(size_of(x), signed=True)}" for x in guesses]
        yield Note(
            "The model's guess at what cannot yet be traced, from how it split past moves and not "
            f"from evidence about this one: {'; '.join(told)}."
        )


def _notes(reader: Reader, move: Attribution) -> Iterator[str]:
    sources, sample = {part.source for part in move.contributions}, reader.run.summary.sample
    if EXPECTED in sources:
        yield (
            f"“{reader.source(EXPECTED)}” is today's estimate of what could be foreseen at the "
            "start, not a forecast that was published then. The other parts are surprises only, so "
            "a steady trend is not in them."
        )
    if BASELINE in sources:
        yield (
            f"“{reader.source(BASELINE)}” is what the model implies without any shock. The shocks' "
            "parts include the fading of older ones."
        )
    if move.provisional:
        yield (
            f"The split is provisional: not every series is in the sample after "
            f"{sample and sample.end}, so the parts will be revised when the rest is published."
        )


def _table(reader: Reader, found: Found, parts: list[Contribution], causes: Causes) -> ReportTable:
    move: Attribution = found.reply
    shown = amounts(move, "units" in found.query)
    rows, left, has_unpublished = [], round(move.change, shown.decimals), False
    for part in parts:
        if causes.is_unpublished(part):
            rows.append([reader.source(part.source), "not yet published", ""])
            has_unpublished |= bool(round(size_of(part), shown.decimals))
            continue
        left -= round(size_of(part), shown.decimals)
        band = shown.span(*ends(part.value), signed=True)
        rows.append([reader.source(part.source), shown.plain(size_of(part), signed=True), band])
    if round(left, shown.decimals):
        name = "Assumed until it is published, and rounding" if has_unpublished else "Rounding"
        if parts[0].value.central == "median":
            name = "Left over, as medians need not add up"
        rows.append([name, shown.plain(left, signed=True), ""])
    caption = reader.variable(move.variable)
    if found.query.get("units") == "original":
        levels = replace(shown, unit=move.level_unit or "")
        caption += f", from {levels.said(move.start_level)} to {levels.said(move.end_level)}"
    elif move.percent_of:
        caption += f", in percent of {move.percent_of}"
    elif "units" not in found.query:
        caption += f", as {reader.formula(move.variable)}"
    head = ["Source", shown.unit or "Part", f"{BAND:.0%} band"]
    total = ["Total change", shown.plain(move.change, signed=True), ""]
    width = 3 if any(row[2] for row in rows) else 2
    return ReportTable(caption, head[:width], [row[:width] for row in rows], found, total[:width])


def decomposition(reader: Reader) -> Found | None:
    asked: dict[str, Any] = {"variable": [reader.headline], "level": [BAND]}
    asked |= {"grouped": True} if reader.outline.groups else {}
    asked |= {"models": CHARTED_MODELS} if reader.draws_charts else {}
    if reader.is_long and reader.structure:
        history = reader.structure.history
        start = history.calendar.label(history.dates[-LONG_HISTORY])
        asked |= {"start": start, "models": LONG_MODELS}
    own = [asked | {"units": "original"}] if reader.units == "original" else []
    return reader.first("decomposition", *own, asked)


def history(reader: Reader) -> Section | None:
    """The last year, and after it the whole sample, or the end of a long one."""
    found, sample = decomposition(reader), reader.run.summary.sample
    if not found or not sample:
        return None
    year, name = CALENDARS[sample.frequency]._long_spell, reader.variable(reader.headline)
    blocks: list[Any] = []
    if longer := window(reader, year if year > 4 else 10, dates=_end(reader)):
        parts = [x for x in ranked(longer.reply) if size_of(x)] or longer.reply.contributions
        drawn = replace(longer, reply=longer.reply.model_copy(update={"contributions": parts}))
        blocks += [sentence(reader, longer), reader.chart(drawn, f"What moved {name}")]
    dates = found.reply.axis.values
    text = (
        f"The next chart runs from {dates[0]} to {dates[-1]}. It shows how far each cause held "
        f"{name} from its path without any."
    )
    blocks += [text, reader.chart(found, f"{name} and its causes since {dates[0]}")]
    return Section("history", "The longer history", blocks, sheets=[found])
