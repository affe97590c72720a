"""Listing by cursor. A page costs the same wherever it lies."""

from collections.abc import Callable
from typing import Any, TypeVar

from sqlalchemy import ColumnElement, Row, Select

from service.schema import Page, Paging
from service.storage.database import Database

Item = TypeVar("Item")


def page(
    db: Database,
    query: Select[Any],
    key: ColumnElement[Any],
    paging: Paging,
    item: Callable[[Row[Any]], Item],
    newest_first: bool = True,
) -> Page[Item]:
    if paging.cursor is not None:
        cursor: str | int = paging.cursor
        if key.type.python_type is int:
            cursor = min(int(paging.cursor), 2**31 - 1) if paging.cursor.isdigit() else 0
        query = query.where(key < cursor if newest_first else key > cursor)
    query = query.order_by(key.desc() if newest_first else key).limit(paging.limit + 1)
    with db.read() as connection:
        rows = connection.execute(query).all()
    last = str(rows[-2]._mapping[key]) if len(rows) > paging.limit else None
    return Page(items=[item(row) for row in rows[: paging.limit]], next_cursor=last)
