"""What a model's page shows."""

import base64
from dataclasses import dataclass
from functools import partial
from typing import Any

from service._forecasting.track_record import TrackRecord
from service._offloading import run_in_subprocess
from service.errors import ServiceError
from service.models import records as models
from service.models._record import history
from service.models._scoring import track_record
from service.pages._sections.forecast_record import amounts
from service.pages._views import health
from service.runs import records as runs
from service.schema import Paging, ResourceName, Strict
from service.storage.database import Database

PER_PAGE = 15
REASONS = {
    "run_succeeded": "A run passed its gates",
    "run_accepted": "A person accepted a held run",
    "gates_changed": "The gates were changed",
    "pinned": "A run was pinned",
    "unpinned": "The pin was taken off",
    "version_withdrawn": "Data were withdrawn",
    "run_deleted": "A run was deleted",
    "dataset_deleted": "The dataset was deleted",
    "model_deleted": "The model was deleted",
    "record_started": "The record began",
}


class Cursors(Strict):
    runs: ResourceName | None = None
    publications: ResourceName | None = None


@dataclass(frozen=True)
class Scored:
    record: TrackRecord | None = None
    svg: str = ""
    """In base 64."""
    refusal: str = ""


def values(db: Database, name: str, after: Cursors) -> dict[str, Any]:
    model, served = models.get(db, name), health.served(db, name)
    published = history.listed(db, name, Paging(limit=PER_PAGE, cursor=after.publications))
    scored = _track_record(db, name) if any(x.forecast for x in published.items) else Scored()
    return {
        "model": model,
        "served": served,
        "age": served and health.age(served.staleness.age_seconds),
        "troubles": health.troubles(db, model, served),
        "runs": runs.newest(db, runs.RunFilter(model=name, limit=PER_PAGE, cursor=after.runs)),
        "publications": published,
        "stored_runs": runs._stored_among(db, [x.run for x in published.items if x.run]),
        "reasons": REASONS,
        "scored": scored,
        "amounts": amounts(scored.record.scores) if scored.record else None,
    }


def _track_record(db: Database, name: str) -> Scored:
    """The page must open without it, since its buttons are how a model is put right."""
    try:
        return run_in_subprocess(db, partial(_scored, name=name), "track record")
    except ServiceError as error:
        return Scored(refusal=error.problem.detail)


def _scored(db: Database, name: str) -> Scored:
    record = track_record.of_model(db, name)
    if not record.scores:
        return Scored()
    svg = track_record.answer(db, name, track_record.TrackRecordQuery(format="svg"))
    return Scored(record, base64.b64encode(svg).decode())
