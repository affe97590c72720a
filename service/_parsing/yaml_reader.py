"""YAML as another way to write JSON.

PyYAML parses, and the values are built here, since its own builder follows YAML 1.1: `no` is false,
`1993:11` is 119,591, `010` is 8 and `1e-7` is text. Here whatever is not plainly a number, `true`,
`false` or null stays text, as does every key. Validation still takes `no` where a flag is due.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import yaml

from service import limits
from service._parsing.documents import KeyTwice, Steps

_Parser = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_STANDARD = "tag:yaml.org,2002:"
_DIGITS = r"[0-9](?:_?[0-9]){0,300}"
_WHOLE = rf"[-+]?(?!0[0-9_]){_DIGITS}"
_KINDS: list[tuple[str, re.Pattern[str], Callable[[str], Any]]] = [
    ("null", re.compile("|~|null|Null|NULL"), lambda text: None),
    ("bool", re.compile("true|True|TRUE|false|False|FALSE"), lambda text: text[0] in "tT"),
    ("int", re.compile(rf"{_WHOLE}|[-+]?0x[0-9a-fA-F]{{1,32}}"), lambda text: int(text, 0)),
    (
        "float",
        re.compile(rf"(?:{_WHOLE}(?:\.(?:{_DIGITS})?)?|[-+]?\.{_DIGITS})(?:[eE][-+]?[0-9]+)?"),
        float,
    ),
    (
        "float",
        re.compile(r"[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN)"),
        lambda text: float(text.replace(".", "")),
    ),
]


def read_yaml(text: str, most_values: int) -> Any:
    """Raises KeyTwice, TooLarge, or ValueError for what is not YAML that JSON can hold."""
    try:
        events = yaml.parse(text, _Parser)
        next(events)
        if isinstance(next(events), yaml.StreamEndEvent):
            return None
        document = _Builder(events, most_values).value(next(events), ())
        next(events)
        if not isinstance(event := next(events), yaml.StreamEndEvent):
            raise _fault(event, "a second document begins; give only one")
        return document
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        place = f"line {mark.line + 1}, column {mark.column + 1}: " if mark else ""
        advice = "indent with spaces, and quote a lone - or text that holds ': ' or begins with *"
        raise ValueError(f"{place}{error.problem}; {advice}") from None
    except yaml.YAMLError as error:
        raise ValueError(str(error).partition("\n")[0]) from None


@dataclass(frozen=True)
class _Anchored:
    """A value, and what each use of it adds to the document."""

    value: Any
    values: int
    characters: int
    depth: int


class _Builder:
    """Counts an alias as all that it stands for, so that a short text cannot grow without bound."""

    def __init__(self, events: Iterator[Any], most_values: int) -> None:
        self._events, self._most_values = events, most_values
        self._anchors: dict[str, _Anchored] = {}
        self._values = self._characters = self._deepest = 0

    def value(self, event: Any, path: Steps, is_key: bool = False) -> Any:
        if isinstance(event, yaml.AliasEvent):
            if not (known := self._anchors.get(name := str(event.anchor))):
                raise _fault(event, f"*{name[:60]} has no complete anchor before it")
            self._count(known.values, known.characters, len(path) + known.depth)
            return known.value
        values, characters, deepest = self._values, self._characters, self._deepest
        self._deepest = 0
        if isinstance(event, yaml.ScalarEvent):
            self._count(1, len(event.value), len(path))
            found = event.value if is_key and not event.tag else _scalar(event)
        else:
            self._count(1, 0, len(path) + 1)
            is_list = isinstance(event, yaml.SequenceStartEvent)
            if event.tag not in (None, "!", _STANDARD + ("seq" if is_list else "map")):
                raise _unknown_tag(event)
            found = self._list(path) if is_list else self._mapping(path)
        if event.anchor:
            added = self._values - values, self._characters - characters
            self._anchors[event.anchor] = _Anchored(found, *added, self._deepest - len(path))
        self._deepest = max(self._deepest, deepest)
        return found

    def _count(self, values: int, characters: int, depth: int) -> None:
        self._values += values
        self._characters += characters
        self._deepest = max(self._deepest, depth)
        written_out = "in YAML, with its aliases written out"
        limits.require_within(depth, limits.JSON_DEPTH, "levels of YAML depth")
        limits.require_within(self._values, self._most_values, f"keys and values {written_out}")
        most = limits.JSON_MEGABYTES * 2**20
        limits.require_within(self._characters, most, f"characters {written_out}")

    def _list(self, path: Steps) -> list[Any]:
        found: list[Any] = []
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            found.append(self.value(event, (*path, len(found))))
        return found

    def _mapping(self, path: Steps) -> dict[str, Any]:
        found: dict[str, Any] = {}
        lines: dict[str, int] = {}
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            key, line = self.value(event, path, is_key=True), event.start_mark.line + 1
            if not isinstance(key, str):
                raise _fault(event, "a key must be text")
            if key in lines:
                raise KeyTwice.at(path, key, f", on lines {lines[key]} and {line}")
            lines[key], value = line, self.value(next(self._events), (*path, key))
            if key != "<<" or not _is_plain(event):
                found[key] = value
                continue
            for shared in value if isinstance(value, list) else [value]:
                if not isinstance(shared, dict):
                    raise _fault(event, "<< takes a mapping, or a list of them")
                found |= {name: inner for name, inner in shared.items() if name not in found}
        return found


def _is_plain(event: Any) -> bool:
    return isinstance(event, yaml.ScalarEvent) and not event.tag and not event.style


def _scalar(event: Any) -> Any:
    wanted = event.tag and event.tag.removeprefix(_STANDARD)
    if not _is_plain(event) and wanted in (None, "!", "str", "timestamp"):
        return event.value
    for kind, pattern, convert in _KINDS:
        if wanted in (None, kind) and pattern.fullmatch(event.value):
            return convert(event.value)
    if wanted:
        raise _unknown_tag(event)
    return event.value


def _unknown_tag(event: Any) -> ValueError:
    tag = event.tag.replace(_STANDARD, "!!")[:100]
    return _fault(event, f"the tag {tag} cannot be used here; leave it out")


def _fault(event: Any, what: str) -> ValueError:
    return ValueError(f"line {event.start_mark.line + 1}: {what}")
