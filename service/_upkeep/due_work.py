"""Whether there is any upkeep to do, in one statement. It is all that an idle worker asks."""

from typing import NamedTuple

from sqlalchemy import exists, select

from service.models import slots
from service.storage._probes import clock
from service.storage.database import Database
from service.storage.tables import deliveries, runs


class Due(NamedTuple):
    expired_leases: bool
    queued_runs: bool
    slots: bool
    webhooks: bool


def look(db: Database) -> Due:
    moment = clock(db)
    question = select(
        exists().where(runs.c.status == "running", runs.c.lease_until < moment),
        exists().where(runs.c.status == "queued"),
        slots._any_to_serve(moment),
        exists().where(deliveries.c.due_at <= moment),
    )
    with db.read() as connection:
        return Due(*connection.execute(question).one())
