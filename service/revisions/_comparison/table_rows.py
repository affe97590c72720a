"""A revision as one table, whose `part` says what each row compares."""

from collections.abc import Iterator
from typing import Any

from service.results.curves import Curves
from service.revisions._comparison.headline import Headline, Moved
from service.revisions.data import DataChange
from service.revisions.moves import Move

LEADING = ("part", "variable", "shock", "start", "date", "horizon", "old", "new", "change", "unit")
Rows = Iterator[dict[str, Any]]


def of_headline(headline: Headline) -> Rows:
    about = {"variable": headline.variable, "unit": headline.unit}
    if parts := headline.attribution:
        window = about | {"part": "attribution", "start": parts.start, "date": parts.end}
        window["unit"] = parts.unit or headline.unit
        for at, source in enumerate(parts.sources):
            yield window | {"shock": source} | _moved(parts, at)
    if ahead := headline.forecast:
        for at, date in enumerate(ahead.dates):
            known = {"was_published": ahead.was_published[at]}
            known["is_published"] = ahead.is_published[at]
            yield about | {"part": "forecast", "date": date} | _moved(ahead, at) | known


def _moved(moved: Moved, at: int) -> dict[str, Any]:
    """With a column for each cause. They add up to `change`."""
    row = {"old": moved.old[at], "new": moved.new[at], "change": moved.change[at]}
    for cause in moved.causes:
        row[f"{cause.kind}.{cause.column}" if cause.column else cause.kind] = cause.effect[at]
    return row


def of_data(data: DataChange) -> Rows:
    for part in ("added", "revised", "removed"):
        for value in getattr(data, part):
            row = {"part": part, "variable": value.column} | value.model_dump(exclude={"column"})
            yield row | {"change": value.new - value.old if part == "revised" else None}


def of_shocks(shocks: Curves) -> Rows:
    for series in shocks.series:
        for date, value in zip(shocks.axis.values, series._central, strict=True):
            yield {"part": "shocks", "shock": series.shock, "date": date, "new": value}


def of_moves(moves: list[Move]) -> Rows:
    for move in moves:
        about = {"part": move.result} | move.model_dump(include={"variable", "shock", "state"})
        for horizon, change in enumerate(move.change):
            noise = {"simulation_error": move.simulation_error[horizon], "news": move.news}
            yield about | {"horizon": horizon, "change": change} | noise
