"""A spec's groups: sources that are one thing to a reader."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from service.results.structure import BASELINE, Structure

UNTRACED = "untraced"


@dataclass(frozen=True)
class Grouping:
    """A group may hold a part of the baseline, or an event, that the query does not ask for. Those
    are then computed apart, and the others put back."""

    itemise: bool
    events: bool
    """Both as they must be computed."""
    joins: dict[str, str] = field(default_factory=dict)
    """By source, the name that it is reported under, if another."""

    @staticmethod
    def of(run: Structure, grouped: bool, itemise: bool, events: bool, rest: str) -> "Grouping":
        """`rest` is the source that holds whatever has no part of its own."""
        groups = run.context.groups if grouped else {}
        joins = {member: name for name, members in groups.items() for member in members}
        items = list(run.history.baseline_parts)
        has_items = rest == BASELINE and not joins.keys().isdisjoint(items)
        has_events = not joins.keys().isdisjoint(run.context.events)
        if has_items and not itemise:
            joins = dict.fromkeys(items, rest) | joins
        if has_events and not events:
            holder = items[1] if itemise and rest == BASELINE else rest
            joins = dict.fromkeys(run.context.events, holder) | joins
        return Grouping(itemise or has_items, events or has_events, joins)

    def members(self, sources: Sequence[str]) -> dict[str, list[str]]:
        """By reported name. A group stands where its first member did."""
        found: dict[str, list[str]] = {}
        for source in sources:
            guessed = source.removeprefix(f"{UNTRACED}.")
            name = source.removesuffix(guessed) + self.joins.get(guessed, guessed)
            found.setdefault(name, []).append(source)
        return found
