"""Changing a spec's values in its own text, so that its comments and layout stay."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import yaml

from service.errors import Invalid
from service.pages._forms.templates import as_text, read

Edit = tuple[int, int, str]
"""A span of the text, and what takes its place."""
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_COMMENT = re.compile(r"(?:^|\s)(#.*)", re.MULTILINE)
_PLAIN = re.compile(r"[A-Za-z_$][\w$/*+() .-]*(?<! )")


def rewritten(text: str, new: dict[str, Any]) -> str:
    """Where aliases prevent that, the spec is written anew under its comments."""
    with suppress(Invalid, yaml.YAMLError):
        edited, tree = text, yaml.compose(text, _Loader)
        for start, end, words in sorted(set(_edits(tree, read(text), new)), reverse=True):
            edited = edited[:start] + words + edited[end:]
        if read(edited) == new:
            return edited
    return "".join(f"{comment}\n" for comment in _COMMENT.findall(text)) + as_text(new)


def _edits(node: Any, old: Any, new: Any) -> Iterator[Edit]:
    if old == new:
        return
    is_alike = type(old) is type(new) and isinstance(old, list | dict)
    if not (is_alike and len(node.value) == len(old) <= len(new)):
        tail = "\n" + " " * node.end_mark.column if node.end_mark.column < _first(node) else ""
        yield node.start_mark.index, node.end_mark.index, _flow(new) + tail
    elif isinstance(old, list):
        for item, before, after in zip(node.value, old, new, strict=True):
            yield from _edits(item, before, after)
    else:
        yield from _mapping_edits(node, old, new)


def _mapping_edits(node: Any, old: dict[str, Any], new: dict[str, Any]) -> Iterator[Edit]:
    """Keys keep their order, and new ones come last."""
    for (key, value), before, after in zip(node.value, old, new, strict=False):
        yield from _edits(key, before, after)
        yield from _edits(value, old[before], new[after])
    place = node.value[-1][0].start_mark
    between = ", " if node.flow_style else "\n" + " " * place.column
    added = (f"{key}: {_flow(new[key])}{between}" for key in list(new)[len(old) :])
    yield place.index, place.index, "".join(added)


def _first(node: Any) -> int:
    """The column of a block's first entry. A block ends only where the next line's text begins."""
    return node.start_mark.column if getattr(node, "flow_style", True) is False else 0


def _flow(value: Any) -> str:
    is_plain = isinstance(value, str) and _PLAIN.fullmatch(value)
    if is_plain and read(f"a: {value}")["a"] == value:
        return value
    return json.dumps(value, ensure_ascii=False)
