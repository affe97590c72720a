"""The kinds of model. A new kind is one more line in FAMILIES."""

from typing import TYPE_CHECKING, Annotated, Any, Union

from pydantic import Field, TypeAdapter

from service.families import fivar, local_projection, panel, storage, svar, world_oil
from service.families.family import Family

FAMILIES: dict[str, Family[Any]] = {
    "svar": svar.FAMILY,
    "local_projection": local_projection.FAMILY,
    "fivar": fivar.FAMILY,
    "storage": storage.FAMILY,
    "panel": panel.FAMILY,
    "world_oil": world_oil.FAMILY,
}

if TYPE_CHECKING:
    Spec = Any
else:
    Spec = Annotated[Union[*(f.spec for f in FAMILIES.values())], Field(discriminator="kind")]

SPECS: TypeAdapter[Spec] = TypeAdapter(Spec)
