"""Refusals and advice, derived from the table of options."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from functools import reduce

from service._var.option_table import OPTIONS, SETTABLE, STAND_INS, Need
from service._var.option_table import Capability as Capability
from service.errors import Invalid

Chosen = frozenset[str]


def chosen(spec: object) -> Chosen:
    """The options that a spec has on."""

    def is_on(name: str) -> bool:
        option = OPTIONS[name]
        if option.within and not is_on(option.within):
            return False
        given = reduce(lambda part, x: getattr(part, x, None), option.path.split("."), spec)
        return given == option.value if option.value else bool(given)

    return frozenset(filter(is_on, OPTIONS))


def needs(spec: object, capability: Capability) -> bool:
    return any(capability in OPTIONS[name].needs for name in chosen(spec))


@dataclass(frozen=True)
class Conflict:
    option: str
    need: Need
    other: str
    """The option that denies the need; or else one that would offer it."""
    is_denied: bool

    @property
    def words(self) -> str:
        relation = "cannot be combined with" if self.is_denied else "needs"
        return f"{OPTIONS[self.option].words} {relation} {OPTIONS[self.other].words}"


def conflicts(options: Chosen) -> Iterator[Conflict]:
    on = [name for name in OPTIONS if name in options]
    for name in on:
        excluded = OPTIONS[name].excludes
        yield from (Conflict(name, excluded[x], x, True) for x in on if x in excluded)
        for capability, need in OPTIONS[name].needs.items():
            deniers = [x for x in on if x != name and capability in OPTIONS[x].denies]
            offerers = [x for x, option in OPTIONS.items() if capability in option.offers]
            yield from (Conflict(name, need, other, True) for other in deniers)
            if offerers and options.isdisjoint(offerers):
                yield Conflict(name, need, offerers[0], False)


@dataclass(frozen=True)
class Change:
    """To a spec: one option switched off, another on, or both."""

    off: str | None = None
    on: str | None = None

    def applied(self, options: Chosen) -> Chosen:
        wanted = [name for name in (self.on, self.on and OPTIONS[self.on].within) if name]
        paths = {OPTIONS[name].path for name in wanted}
        kept = {x for x in options if x != self.off and OPTIONS[x].path not in paths} | set(wanted)
        return frozenset(x for x in kept if OPTIONS[x].within in (None, *kept))

    def words(self, options: Chosen) -> str:
        if not self.on:
            return f"leave {OPTIONS[str(self.off)].path} out"
        option = OPTIONS[self.on]
        said = f"set {option.path} to {option.value}" if option.value else f"set {option.path}"
        if option.within and option.within not in options:
            said += f" under {option.within}"
        return f"{said} in place of {OPTIONS[self.off].path}" if self.off else said


def advice(spec: object, wanted: Iterable[str], assuming: Collection[str] = ()) -> list[Change]:
    """Those of the `wanted` options that a spec would accept, beside any that it is `assuming`."""
    options = chosen(spec) | frozenset(assuming)
    changes = [Change(on=name) for name in wanted if name not in options]
    return [x for x in changes if not any(conflicts(x.applied(options)))]


def advised(spec: object, wanted: Iterable[str]) -> list[str]:
    """`advice` in words."""
    return [change.words(chosen(spec)) for change in advice(spec, wanted)]


def allows(spec: object, option: str) -> bool:
    return bool(advice(spec, [option]))


def remedies(options: Chosen, conflict: Conflict) -> list[Change]:
    """The changes that end a conflict, and as many others as any does."""
    parties = [x for x in (conflict.other, conflict.option) if x in options and x != "wide"]
    paths = {OPTIONS[x].path for x in (*parties, conflict.other)}
    changes = [Change(on=x) for x in SETTABLE if OPTIONS[x].path in paths and x not in options]
    for name in (x for x in parties if OPTIONS[x].within or not OPTIONS[x].value):
        changes += [
            Change(name, other) for other in STAND_INS.get(name, ()) if other not in options
        ]
        if not any(OPTIONS[x].path == OPTIONS[name].path and OPTIONS[x].value for x in SETTABLE):
            changes.append(Change(off=name))
    left = {change: list(conflicts(change.applied(options))) for change in changes}
    helpful = {
        x: len(rest)
        for x, rest in left.items()
        if set(rest) < set(conflicts(options)) and conflict not in rest
    }
    return [change for change, count in helpful.items() if count == min(helpful.values())]


def refusal(options: Chosen, conflict: Conflict) -> str:
    """Without a full stop."""
    ways = ", or ".join(change.words(options) for change in remedies(options, conflict))
    ways = ways or "choose another identification"
    return f"{conflict.words}: {conflict.need.reason}. {ways[0].upper()}{ways[1:]}"


def require_valid(spec: object) -> None:
    """For a validator."""
    options = chosen(spec)
    for conflict in conflicts(options):
        if not conflict.need.code:
            raise ValueError(refusal(options, conflict))


def require_met(spec: object, is_wide: bool) -> None:
    """Once the data are known."""
    options = chosen(spec) | ({"wide"} if is_wide else set())
    for conflict in conflicts(options):
        more = ", or use fewer lags or a longer sample" if conflict.other == "wide" else ""
        raise Invalid(str(conflict.need.code), f"{refusal(options, conflict)}{more}.")
