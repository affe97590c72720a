"""A model's usual results, computed before its webhook invites everyone to ask for them."""

from contextlib import suppress
from datetime import timedelta

from sqlalchemy import ColumnElement, Connection, select, update

from service.errors import Invalid, parse
from service.families.registry import SPECS
from service.results.catalogue import RESULTS
from service.runs import answers, records
from service.runs._prefetching import headline
from service.storage.database import Database, now
from service.storage.tables import deliveries, runs


def hold_webhook(connection: Connection, run_id: str, seconds: float) -> bool:
    """Put off a good run's announcement, which goes by itself if nobody releases it in time.

    While other runs wait, they come first, and results are computed when someone asks for them.
    """
    if connection.scalar(select(runs.c.id).filter_by(status="queued").limit(1)):
        return False
    model = connection.scalar(select(runs.c.model).filter_by(id=run_id, accepted=True))
    if model is None:
        return False
    later = now(connection) + timedelta(seconds=seconds)
    holding = update(deliveries).where(_announces(model, run_id)).values(due_at=later)
    return connection.execute(holding).rowcount > 0


def release_webhook(db: Database, run_id: str) -> None:
    with db.write() as connection:
        if model := connection.scalar(select(runs.c.model).filter_by(id=run_id)):
            moment = now(connection)
            held = _announces(model, run_id) & (deliveries.c.due_at > moment)
            connection.execute(update(deliveries).where(held).values(due_at=moment))


def _announces(model: str, run_id: str) -> ColumnElement[bool]:
    is_pending = (deliveries.c.model == model) & (deliveries.c.status == "pending")
    return is_pending & deliveries.c.payload.contains(f'"{run_id}"')


def compute(db: Database, run_id: str) -> None:
    """Those that need no parameters, and the headline's attribution and forecast."""
    run = records.get(db, run_id)
    wanted: list[tuple[str, dict[str, object]]]
    wanted = [(name, {}) for name, kind in RESULTS.items() if kind.is_usual]
    wanted += headline.questions(SPECS.validate_python(run.spec)).items()
    for name, query in (question for question in wanted if question[0] in run.results):
        with suppress(Invalid):  # whoever asks for it is told why
            answers.answer(db, run_id, name, parse(RESULTS[name].query, query))
