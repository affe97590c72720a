"""Fitting a spec to the columns that a person has matched, with their own units and labels."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any

from service.datasets.records import Column
from service.pages._forms import faults, spec_text, templates

_ALONE = re.compile(r"\s*(?:log\s*\(\s*(\w+)\s*\)|(\w+))\s*")
"""A formula that shows one column in that column's own unit."""


def field(column: str) -> str:
    return f"column-{column}"


def fitted(text: str, matches: Mapping[str, str], columns: Sequence[Column]) -> dict[str, Any]:
    spec, known = templates.read(text), {column.name: column for column in columns}
    found = templates.matched(spec, matches)
    for before, after in zip(_described(spec), _described(found), strict=True):
        if column := known.get(_shown(after)):
            _take_words(after, column, is_other=_shown(before) != column.name)
    return found


def written(text: str, matches: Mapping[str, str], columns: Sequence[Column]) -> str:
    return spec_text.rewritten(text, fitted(text, matches, columns))


def twice(text: str, matches: Mapping[str, str]) -> faults.Faults:
    """The spec's columns that would become one."""
    readers: dict[str, list[str]] = {}
    for name in templates.columns(templates.read(text)):
        readers.setdefault(matches.get(name) or name, []).append(name)
    return {
        field(name): f"{column} is matched to {' and '.join(names[:5])}. Give each its own column."
        for column, names in readers.items()
        for name in names
        if len(names) > 1 and name in matches
    }


def _take_words(variable: dict[str, Any], column: Column, is_other: bool) -> None:
    """A template's words were for its own data. Words that a person wrote stay."""
    if ("unit", str(variable.get("unit"))) in _templates_words() and (column.unit or is_other):
        variable["unit"] = column.unit
    if ("label", str(variable.get("label"))) in _templates_words() and is_other:
        variable["label"] = column.label[:100]


@cache
def _templates_words() -> set[tuple[str, str]]:
    specs = (templates.read(templates.template(name)) for name in templates.TEMPLATES)
    every = [variable for spec in specs for variable in _described(spec)]
    return {(key, x[key]) for x in every for key in ("label", "unit") if key in x}


def _described(spec: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """The variables that a report names."""
    listed = spec.get("variables")
    for variable in [*(listed if isinstance(listed, list) else []), spec.get("price")]:
        if isinstance(variable, dict):
            yield variable


def _shown(variable: dict[str, Any]) -> str:
    """The column whose unit it has, if there is one."""
    shown = variable.get("shown_as") or variable.get("formula") or variable.get("name")
    found = _ALONE.fullmatch(str(shown)[:1000])
    return found[1] or found[2] if found else ""
