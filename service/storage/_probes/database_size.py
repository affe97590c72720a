"""How much of the disk the database takes."""

from sqlalchemy import Connection

_SQLITE = "SELECT page_count * page_size FROM pragma_page_count(), pragma_page_size()"
_POSTGRES = "SELECT pg_database_size(current_database())"


def size_in_bytes(connection: Connection) -> int:
    """With the room that deleted rows left for new ones, and without the write-ahead log."""
    query = _SQLITE if connection.dialect.name == "sqlite" else _POSTGRES
    return int(connection.exec_driver_sql(query).scalar_one())
