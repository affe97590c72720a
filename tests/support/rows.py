"""Rows for any table, made up from its columns' types."""

from datetime import UTC, datetime

VALUES = {
    "TEXT": "é'x",
    "JSON": {"a": [1, None]},
    "BLOB": b"\0\xff",
    "BYTEA": b"\0\xff",
    "BOOLEAN": True,
    "DATETIME": datetime(2020, 1, 2, tzinfo=UTC),
    "TIMESTAMP": datetime(2020, 1, 2, tzinfo=UTC),
}


def filled(table, every=False, **given):
    """With the columns that need a value, or with `every` one."""
    columns = [column for column in table.columns if every or not column.nullable]
    return {column.name: VALUES.get(str(column.type), 1) for column in columns} | given
