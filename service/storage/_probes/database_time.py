"""The database's time as a part of a statement, which saves the round trip of `now`."""

from datetime import UTC, datetime

from sqlalchemy import ColumnElement, func, literal

from service.storage.database import Database
from service.storage.tables import Moment


def clock(db: Database) -> ColumnElement[datetime]:
    if db.engine.dialect.name == "sqlite":
        return literal(datetime.now(UTC), Moment())
    return func.statement_timestamp(type_=Moment())
