"""The upload form's fields, which are the reader's options, and where a refusal belongs."""

import re
from dataclasses import dataclass
from functools import cache

from service.files import ReadOptions
from service.pages._forms import wording

_HINTS = {
    "aggregate": "Turn finer rows into the chosen frequency, which is monthly by default.",
    "entity": "Makes a panel: the column that says whose each row is, such as an oil field's name.",
}
"""In place of descriptions that speak of amending, which the form does not do."""


@dataclass(frozen=True)
class Option:
    name: str
    label: str
    hint: str
    choices: list[str]


@cache
def options() -> list[Option]:
    found = []
    for name, field in ReadOptions.model_json_schema()["properties"].items():
        if name != "every_entity":  # only an amendment takes it
            choices = [one for kind in field.get("anyOf", [field]) for one in kind.get("enum", [])]
            hint = _HINTS.get(name) or field.get("description", "").replace("`", "")
            found.append(Option(name, wording.label(name), hint, choices))
    return found


def blamed(detail: str) -> list[str]:
    """The field that a refusal begins with and those that it advises setting; or else the file."""
    names = [option.name for option in options()]
    named = [*re.findall(r"^(\w+):", detail), *wording.options_in(detail)]
    return [name for name in dict.fromkeys(named) if name in ("name", *names)] or ["file"]
