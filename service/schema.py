"""Bases and small types shared by every request and reply."""

from collections.abc import Iterable
from typing import Annotated, Any, Generic, TypeVar

from pydantic import BaseModel, ConfigDict, Field, GetCoreSchemaHandler

from service._validation.fail_fast import stop_at_first_fault

Item = TypeVar("Item")

RESOURCE_NAME = r"^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}"
ResourceName = Annotated[str, Field(pattern=RESOURCE_NAME + "$")]
NAME = r"[A-Za-z][A-Za-z0-9_]{0,63}"
Name = Annotated[str, Field(pattern=f"^{NAME}$")]
_Text = Annotated[
    str, Field(min_length=1, max_length=200, pattern=r"^[^\x00-\x1f\x7f\ufffe\uffff]+$")
]
"""One line for people to read."""
NUMBER = r"-?[0-9]{1,20}(\.[0-9]{1,20})?([eE]-?[0-9]{1,2})?"


class Strict(BaseModel):
    """Something a caller sends. Unknown fields and numbers that are not finite are refused."""

    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, use_attribute_docstrings=True)

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: GetCoreSchemaHandler) -> Any:
        schema = handler(source)
        stop_at_first_fault(handler.resolve_ref_schema(schema))
        return schema


class Reply(BaseModel):
    """Something the service answers. A number that is not finite becomes null."""

    model_config = ConfigDict(use_attribute_docstrings=True)


def _skip_descriptions() -> None:
    """For a command that serves no schema: models defined later need not parse their source."""
    for base in (Strict, Reply):
        base.model_config["use_attribute_docstrings"] = False


class Notice(Reply):
    """A reason for care. The result stands, but read this before relying on it."""

    code: str
    """Stable, for programs."""
    detail: str
    """What was found and what to try."""


class Paging(Strict):
    cursor: ResourceName | None = None
    """The `next_cursor` of the page before."""
    limit: int = Field(50, ge=1, le=500)


class Page(Reply, Generic[Item]):
    model_config = ConfigDict(use_attribute_docstrings=False)  # pydantic cannot, for generics

    items: list[Item] = Field(description="This page's, at most `limit` of them.")
    next_cursor: str | None = Field(description="The next page's `cursor`; null on the last.")


def _name_and_version(reference: str) -> tuple[str, int | None]:
    """Of a dataset, from `name` or `name@version`."""
    name, _, version = reference.partition("@")
    return name, int(version) if version else None


def exemplified(example: dict[str, Any]) -> ConfigDict:
    """For a request's `model_config`: what /docs offers to send."""
    return ConfigDict(json_schema_extra={"examples": [example]})


def sparse() -> Any:
    """For a reply's field that few of its instances have: it is left out while null."""
    return Field(None, exclude_if=lambda value: value is None)


def _unless_empty() -> Any:
    """For a spec's dictionary that few specs fill: it is left out while empty."""
    return Field({}, max_length=200, exclude_if=lambda value: not value)


def require_distinct(names: Iterable[str], what: str) -> None:
    """For validators: refuse a name that is used twice."""
    seen = set()
    for name in names:
        if name in seen:
            raise ValueError(f"'{name}' is used twice among the {what}; give each its own name")
        seen.add(name)
