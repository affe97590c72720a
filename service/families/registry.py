"""The kinds of model. A new kind is one more line in _KINDS."""

from collections.abc import Collection
from importlib import import_module
from typing import TYPE_CHECKING, Annotated, Any, Union

from pydantic import Field, TypeAdapter

from service._modelling.outline import Outline
from service.families.family import Family

_KINDS = (
    "svar",
    "local_projection",
    "fivar",
    "storage",
    "panel",
    "world_oil",
    "combination",
)
"""Each is a folder beside this file, with a `FAMILY`."""

FAMILIES: dict[str, Family[Any]] = {
    kind: import_module(f"service.families.{kind}").FAMILY for kind in _KINDS
}

if TYPE_CHECKING:
    Spec = Any
else:
    Spec = Annotated[Union[*(f.spec for f in FAMILIES.values())], Field(discriminator="kind")]

SPECS: TypeAdapter[Spec] = TypeAdapter(Spec)


def outline_of(spec: Spec) -> Outline:
    return FAMILIES[spec.kind].outline(spec)


def formula_fields(kind: object) -> Collection[str]:
    """Of a spec that may not be valid. Without a known kind, those of every kind."""
    if isinstance(kind, str) and kind in FAMILIES:
        return FAMILIES[kind].formula_fields
    return {name for family in FAMILIES.values() for name in family.formula_fields}
