"""The upload form's fields, which are the reader's options, and where a refusal belongs."""

from dataclasses import dataclass
from functools import cache

from service.errors import ServiceError
from service.files import ReadOptions
from service.pages._forms import faults, wording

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


def at_fault(error: ServiceError) -> faults.Faults:
    """What is wrong with the file stands beside the option that settles it, if there is one."""
    fields = faults.same_names("name", *(option.name for option in options()))
    return faults.located(error, fields, next(iter(advised(error)), "file"))


def advised(error: ServiceError) -> list[str]:
    """The options that a refusal asks for, so that the form can show them open."""
    names = {option.name for option in options()}
    return [name for name in wording.options_in(error.problem.detail) if name in names]
