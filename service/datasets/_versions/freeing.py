"""Freeing the numbers of old versions that nothing needs. Each keeps its row and description."""

from bisect import bisect_left
from datetime import datetime

from sqlalchemy import Connection, select, update

from service._queueing.drafts import wanted_version
from service.storage.database import Database, now
from service.storage.tables import dataset_versions as versions
from service.storage.tables import datasets, models, runs

BATCH = 10


def free(db: Database, cutoff: datetime) -> None:
    """Those that have not been in use since `cutoff`."""
    old = select(versions.c.name).where(versions.c.created_at < cutoff).filter_by(freed_at=None)
    with db.read() as connection:
        names = connection.scalars(old.distinct()).all()
    for name in names:
        with db.read() as connection:
            spare = sorted(_spare(connection, name, cutoff))
        for start in range(0, len(spare), BATCH):
            with db.write() as connection:
                _free(connection, name, spare[start : start + BATCH], cutoff)


def _free(connection: Connection, name: str, batch: list[int], cutoff: datetime) -> None:
    """The dataset's lock holds off withdrawals and models' pins; a version's holds off new runs."""
    connection.execute(select(datasets).filter_by(name=name).with_for_update())
    own = select(versions.c.version).filter_by(name=name).where(versions.c.version.in_(batch))
    locked = set(connection.scalars(own.with_for_update(skip_locked=True)))
    still = versions.c.version.in_(locked & _spare(connection, name, cutoff))
    emptied = update(versions).values(content=b"", freed_at=now(connection))
    connection.execute(emptied.filter_by(name=name).where(still))


def _spare(connection: Connection, name: str, cutoff: datetime) -> set[int]:
    columns = versions.c["version", "created_at", "withdrawn_at"]
    held = select(*columns).filter_by(name=name, freed_at=None).order_by(versions.c.version)
    rows = connection.execute(held).all()
    standing = [row.version for row in rows if not row.withdrawn_at]
    # The newest of the old ones was still in use at the cutoff, so `as_of` may ask for it.
    first_in_use = max(
        (row.version for row in rows if row.created_at < cutoff and not row.withdrawn_at), default=0
    )
    unused = {
        row.version
        for row in rows
        if (row.withdrawn_at or row.created_at) < cutoff
        and (row.withdrawn_at or row.version < first_in_use)
    }
    return unused - _needed(connection, name, standing)


def _needed(connection: Connection, name: str, standing: list[int]) -> set[int]:
    """Those of runs and models, and the newest. Each that may be judged keeps the one before it.

    Gates compare a model's first run with that one, and a withdrawal falls back on it.
    """
    used = select(runs.c.dataset_version).filter_by(dataset=name).distinct()
    definitions = connection.scalars(select(models.c.definition).filter_by(dataset=name)).all()
    judged = {
        *standing[-1:],
        *filter(None, (wanted_version(definition, None) for definition in definitions)),
        *connection.scalars(used.where(runs.c.model.is_not(None))),
    }
    places = (bisect_left(standing, version) for version in judged)
    return {*connection.scalars(used), *judged, *(standing[k - 1] for k in places if k)}
