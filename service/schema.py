"""Bases and small types shared by every request and reply."""

from collections.abc import Iterable
from typing import Annotated, Generic, TypeVar

from pydantic import BaseModel, ConfigDict, Field

Item = TypeVar("Item")

RESOURCE_NAME = r"^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}"
Name = Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z0-9_]{0,63}$")]


class Strict(BaseModel):
    """Something a caller sends. Unknown fields and numbers that are not finite are refused."""

    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, use_attribute_docstrings=True)


class Reply(BaseModel):
    """Something the service answers. A number that is not finite becomes null."""

    model_config = ConfigDict(use_attribute_docstrings=True)


class Notice(Reply):
    """A reason for care. The result stands, but read this before relying on it."""

    code: str
    """Stable, for programs."""
    detail: str
    """What was found and what to try."""


class Paging(Strict):
    cursor: str | None = Field(None, pattern=RESOURCE_NAME + "$")
    """The `next_cursor` of the page before."""
    limit: int = Field(50, ge=1, le=500)


class Page(Reply, Generic[Item]):
    items: list[Item]
    next_cursor: str | None
    """Pass as `cursor` to get the next page; null on the last."""


def require_distinct(names: Iterable[str], what: str) -> None:
    """For validators: refuse a name that is used twice."""
    seen = set()
    for name in names:
        if name in seen:
            raise ValueError(f"'{name}' is used twice among the {what}; give each its own name")
        seen.add(name)
