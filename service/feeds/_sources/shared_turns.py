"""Pacing across every process of a service, since an agency counts them together."""

from dataclasses import dataclass
from datetime import timedelta

from sqlalchemy import select, update

from service.storage.database import Database, insert_new, now
from service.storage.tables import feed_turns


@dataclass(frozen=True)
class SharedTurns:
    db: Database

    def take(self, source: str, interval: float, delay: float = 0) -> float:
        with self.db.write() as connection:
            insert_new(connection, feed_turns, source=source, next_at=now(connection))
            query = select(feed_turns.c.next_at).filter_by(source=source).with_for_update()
            free, moment = connection.execute(query).scalar_one(), now(connection)
            wait = max((free - moment).total_seconds(), delay)
            after = moment + timedelta(seconds=wait + interval)
            connection.execute(update(feed_turns).filter_by(source=source).values(next_at=after))
        return wait
