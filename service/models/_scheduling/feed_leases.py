"""One scheduler at a time refreshes a feed, however long that takes."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime, timedelta

from sqlalchemy import ColumnElement, update

from service.errors import Unavailable
from service.storage.database import Database, now
from service.storage.tables import feeds


def is_free(moment: datetime) -> ColumnElement[bool]:
    return feeds.c.lease_until.is_(None) | (feeds.c.lease_until < moment)


@contextmanager
def leased(db: Database, name: str) -> Iterator[datetime | None]:
    """When the lease began, or None if another has it. That time also marks it as this holder's."""
    term, done = timedelta(seconds=db.settings.lease_seconds), threading.Event()
    with db.read() as connection:
        began = now(connection)
    taking = update(feeds).where(is_free(began)).filter_by(name=name)
    if not db.change(taking.values(lease_until=began + term, refreshed_at=began)):
        yield None
        return
    held = update(feeds).filter_by(name=name, refreshed_at=began)

    def renew() -> None:
        while not done.wait(term.total_seconds() / 4):
            with suppress(Unavailable):
                with db.read() as connection:
                    until = now(connection) + term
                db.change(held.values(lease_until=until))

    renewer = threading.Thread(target=renew, daemon=True)
    renewer.start()
    try:
        yield began
    finally:
        done.set()
        renewer.join()
        db.change(held.values(lease_until=None))
