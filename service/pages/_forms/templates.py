"""Specs to start from, and fitting one to another dataset's columns."""

import re
from collections.abc import Callable, Collection, Mapping
from importlib.resources import files
from typing import Any

import yaml

from service import _snapshot, limits
from service._parsing.yaml_reader import read_yaml
from service.data.formula_syntax import _TOKEN, MOST_CHARACTERS
from service.errors import Invalid, position
from service.families._stored import spec_or_stand_in
from service.families.registry import formula_fields

Rewrite = Callable[[str], str]

TEMPLATES = {
    "balance": "Gas balance: production, LNG, power burn, storage and the weather",
    "price": "Price forecast: monthly averages from today's quote",
    "gas": "Gas, as in the paper: drilling, supply, activity and demand",
    "oil": "Oil: supply, aggregate demand and oil-specific demand",
    "instrument": "One shock, found with an instrument",
    "panel": "A panel: one equation across fields or firms",
}
_SHIPPED = {"balance": _snapshot.BALANCE, "price": _snapshot.FORECAST}
"""These have only their advice in `starts`, and take their spec from the snapshot."""
_GROUPINGS = ("entity", "date")
"""These may stand in place of a formula, and name no column."""
_MOST_VALUES = 100_000
_MOST_FORMULA_CHARACTERS = 500_000
"""Of a spec in all. No valid one has so many."""
_MOST_MENUS = 400
"""Each sends two fields back, and a form may have 1,000."""
_MOST_OPTIONS = 80_000
"""Of a page's menus together: 40 menus of the widest dataset."""
_CALL = re.compile(r"\s*\(")
_Dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)


def template(name: str) -> str:
    position(name, list(TEMPLATES), "template")
    text = (files("service.pages") / "starts" / f"{name}.yaml").read_text()
    return text + as_text(_snapshot.spec(_SHIPPED[name])) if name in _SHIPPED else text


def suited(frequency: str, is_panel: bool, present: Collection[str]) -> str:
    """The template to offer first: that which finds the largest share of its columns."""
    if is_panel or frequency == "daily":
        return "panel" if is_panel else "price"

    def share(name: str) -> float:
        wanted = columns(read(template(name)))
        return sum(column in present for column in wanted) / len(wanted)

    return max(("gas", "balance", "oil", "instrument"), key=share)


def as_text(spec: dict[str, Any]) -> str:
    return yaml.dump(
        spec,
        Dumper=_Dumper,
        sort_keys=False,
        default_flow_style=None,
        width=100,
        allow_unicode=True,
    )


def as_written(stored: dict[str, Any]) -> str:
    """A run's spec without the defaults that storing filled in, but with its sample's dates."""
    spec = spec_or_stand_in(stored)
    short = {"kind": spec.kind} | spec.model_dump(mode="json", exclude_defaults=True)
    if isinstance(sample := stored.get("sample"), dict):
        short["sample"] = {"start": None, "end": None} | short.get("sample", sample)
    return as_text(short if spec_or_stand_in(short) == spec else stored)


def read(text: str) -> dict[str, Any]:
    try:
        spec = read_yaml(text, _MOST_VALUES)
    except ValueError as error:
        raise Invalid("invalid_request", f"This is neither YAML nor JSON: {error}") from None
    if not isinstance(spec, dict):
        raise Invalid("invalid_request", "Write fields and their values, such as `kind: svar`.")
    _require_short_text(spec)
    return spec


def _require_short_text(spec: dict[str, Any]) -> None:
    """Formulas are searched for columns before validation has bounded them."""
    characters = 0

    def count(formula: str) -> str:
        nonlocal characters
        characters += len(formula)
        limits.require_within(characters, _MOST_FORMULA_CHARACTERS, "characters of formulas")
        return formula

    _rewritten(spec, count, count)


def columns(spec: dict[str, Any]) -> list[str]:
    """Those that a spec reads. It need not be valid."""
    found: dict[str, str] = {}
    _renamed(spec, lambda column: found.setdefault(column, column))
    return list(found)


def menus(wanted: list[str], present: Collection[str]) -> list[str]:
    """The columns that the form offers to match. Of too many, those that the dataset lacks."""
    most = min(_MOST_MENUS, _MOST_OPTIONS // max(len(present), 1))
    if len(wanted) <= most:
        return wanted
    return sorted(wanted, key=lambda column: column in present)[:most]


def matched(spec: dict[str, Any], matches: Mapping[str, str]) -> dict[str, Any]:
    """The spec, reading other columns. All change at once, so two may be swapped."""
    characters = 0

    def match(column: str) -> str:
        nonlocal characters
        new = matches.get(column) or column
        characters += len(new)
        limits.require_within(characters, _MOST_FORMULA_CHARACTERS, "characters of formulas")
        return new

    return dict(_renamed(spec, match))


def _renamed(spec: dict[str, Any], rename: Rewrite) -> Any:
    def in_formula(formula: str) -> str:
        if len(formula) > MOST_CHARACTERS:  # validation will name it
            return formula
        tokens = formula.rstrip()  # the pattern would try every one of the last spaces in turn
        return _TOKEN.sub(lambda token: _token(token, rename), tokens) + formula[len(tokens) :]

    return _rewritten(spec, rename, in_formula)


def _rewritten(spec: dict[str, Any], rename: Rewrite, in_formula: Rewrite) -> Any:
    """With `rename` applied to each column that stands alone, and `in_formula` to each formula."""
    fields = formula_fields(spec.get("kind"))

    def rewrite(node: Any, key: str) -> Any:
        if isinstance(node, list):
            return [rewrite(item, key) for item in node]
        if isinstance(node, str) and key == "shown_as":
            return rename(node)
        if isinstance(node, str) and key in fields and node not in _GROUPINGS:
            return in_formula(node)
        if not isinstance(node, dict) or key == "shock_labels":
            return node
        if key == "outlook":
            return _renamed_outlook(node, rename)
        found = {name: rewrite(value, name) for name, value in node.items()}
        is_bare = key in fields and isinstance(node.get("name"), str) and not node.get("formula")
        if is_bare and (column := rename(node["name"])) != node["name"]:
            found["formula"] = column
        return found

    return rewrite(spec, "")


def _renamed_outlook(outlook: dict[str, Any], rename: Rewrite) -> dict[str, Any]:
    rules: dict[str, Any] = {}
    for column, rule in outlook.items():
        if rules.setdefault(new := rename(column), rule) != rule:
            detail = f"outlook: two columns with different rules are both matched to '{new}'."
            raise Invalid("invalid_request", f"{detail} Remove one of the rules.")
    return rules


def _token(token: re.Match[str], rename: Rewrite) -> str:
    if not token["name"] or _CALL.match(token.string, token.end()):
        return token[0]
    return token[0].removesuffix(token["name"]) + rename(token["name"])
