"""Submitting, finding and deleting studies."""

from contextlib import suppress
from datetime import datetime
from functools import partial
from typing import Any

from sqlalchemy import Connection, Row, delete, insert, select

from service import limits
from service._offloading.tasks import run_in_subprocess
from service.errors import Conflict, Invalid, NotFound, Problem
from service.families._stored import spec_or_stand_in
from service.results.catalogue import REPORT, RESULTS, SUMMARY
from service.results.queries import Query
from service.runs import answers, lifecycle
from service.runs.records import UNFINISHED, Status, as_run
from service.runs.records import get as get_run
from service.runs.rendering import rendered
from service.runs.submission import Draft, choose_seed, draft, require_room
from service.schema import Notice, Page, Paging, Reply
from service.storage.database import Database, new_id, now
from service.storage.idempotency import Insert, Key, create_once, fingerprint
from service.storage.paging import page
from service.storage.tables import runs, studies
from service.studies._ranking import standings
from service.studies.comparison import Comparison, Entrant, Entry, _answered
from service.studies.plan import StudyRequest, blaming


class VariationRun(Reply):
    name: str
    """The variation's, as the request gave it."""
    patch: dict[str, Any]
    """How its spec differs from the study's, as a JSON merge patch."""
    run_id: str
    """The run that estimates this variation."""
    status: Status
    """`cancelled` also when the run has been deleted."""
    error: Problem | None = None
    """Why its run failed."""
    warnings: list[Notice] = []
    """Reasons for care, to be read before relying on the numbers."""


class Study(Reply):
    id: str
    """Names it in `/v1/studies/{id}`."""
    status: Status
    """`succeeded` once every variation has ended, if any of them succeeded."""
    progress: float
    """The fraction done over all its runs, from 0 to 1."""
    dataset: str | None
    """That of the variations that name no other."""
    spec: dict[str, Any]
    """The base that each variation patches."""
    seed: int
    """One for all the runs."""
    variations: list[VariationRun]
    """Each with its run, in the order given."""
    results: dict[str, str]
    """Links by name to the results that can be compared."""
    created_at: datetime
    """When it was submitted."""

    @property
    def finished(self) -> bool:
        return self.status not in UNFINISHED


def submit(db: Database, request: StudyRequest, key: Key | None) -> tuple[str, list[str]]:
    """The study's id, and those of the runs to send."""
    run_ids: list[str] = []

    def prepare() -> Insert:
        require_room(db, len(request.variations))
        checks = partial(_checked, request=request)
        seed, drafts, pinned = run_in_subprocess(db, checks, "check", lane="intake")
        definition: dict[str, Any] = request.model_dump(mode="json") | {"seed": seed}
        definition["dataset"] = pinned.get(request.dataset, request.dataset)

        def store(connection: Connection, study_id: str) -> None:
            for variation, one in zip(definition["variations"], drafts, strict=True):
                variation["run_id"] = new_id()
                one.insert(connection, variation["run_id"], study=study_id)
                run_ids.append(variation["run_id"])
            row = {"id": study_id, "definition": definition, "created_at": now(connection)}
            connection.execute(insert(studies), row)

        return store

    asked = fingerprint("study", request.model_dump(mode="json"))
    return create_once(db, key, asked, prepare)[0], run_ids


def _checked(db: Database, request: StudyRequest) -> tuple[int, list[Draft], dict[str | None, str]]:
    """The seed, each variation's run, and the version of each dataset that they name."""
    seed, drafts = choose_seed(request.seed), []
    pinned: dict[str | None, str] = {}  # so that an upload meanwhile cannot split the study
    for variation in request.variations:
        wanted = request.run(variation, seed)
        named, wanted.dataset = wanted.dataset, pinned.get(wanted.dataset, wanted.dataset)
        with blaming(variation):
            drafts.append(one := draft(db, wanted))
        if named:
            pinned[named] = f"{one.dataset}@{one.dataset_version}"
    return seed, drafts, pinned


def get(db: Database, study_id: str) -> Study:
    with db.read() as connection:
        row = connection.execute(select(studies).filter_by(id=study_id)).first()
    if row is None:
        raise NotFound("unknown_study", f"There is no study '{study_id}'.")
    return _study(db, row)


def newest(db: Database, paging: Paging) -> Page[Study]:
    return page(db, select(studies), studies.c.id, paging, partial(_study, db))


def cancel(db: Database, study_id: str) -> Study:
    for variation in get(db, study_id).variations[::-1]:
        with suppress(Conflict, NotFound):
            lifecycle.cancel(db, variation.run_id)
    return get(db, study_id)


def remove(db: Database, study_id: str) -> None:
    get(db, study_id)
    with db.write() as connection:
        connection.execute(delete(runs).filter_by(study=study_id))
        connection.execute(delete(studies).filter_by(id=study_id))


def comparison(db: Database, study_id: str, name: str, asked: Query) -> bytes:
    _require_size(db, get(db, study_id), name, asked)
    found = _compared(db, study_id, name, asked)
    first = next(str(entry.run_id) for entry in found.variations if entry.result)
    return rendered(found, name, asked, lambda: answers.fitted(db, first, name))


def _standings(db: Database, study_id: str, asked: standings.StandingsQuery) -> Comparison[Any]:
    variations = _finished(db, study_id).variations
    opened = {
        x.name: (x.run_id, partial(answers.fitted, db, x.run_id, SUMMARY)) for x in variations
    }
    return standings.compared(opened, asked)


def _rendered_standings(db: Database, study_id: str, asked: standings.StandingsQuery) -> bytes:
    found = _standings(db, study_id, asked)
    if asked.format in ("svg", "png"):
        found.variations = [x for x in found.variations if x.result and x.result.scores]
        if not found.variations:
            why = " ".join(warning.detail for warning in found.warnings[:1])
            raise Invalid("no_backtest", f"There is nothing to draw. {why}".strip())
    first = next(str(entry.run_id) for entry in found.variations if entry.result)
    return rendered(found, "backtest", asked, lambda: answers.fitted(db, first, SUMMARY))


def _finished(db: Database, study_id: str) -> Study:
    study = get(db, study_id)
    if not study.finished:
        detail = f"The study is {study.status}. Wait: GET /v1/studies/{study_id}, Prefer: wait=60."
        raise Conflict("study_unfinished", detail)
    return study


def _require_size(db: Database, study: Study, name: str, asked: Query) -> None:
    """Judged from the first variation that answers, before the others are computed."""
    if not study.finished or not hasattr(asked, "variable"):
        return
    good = [one.run_id for one in study.variations if one.status == "succeeded"]
    for at, run_id in enumerate(good):
        try:
            first = answers.answer(db, run_id, name, asked.model_copy(update={"format": "json"}))
        except (Invalid, NotFound):
            continue
        limits._require_reply(first.content.count(b",") * (len(good) - at))
        break


def _compared(db: Database, study_id: str, name: str, asked: Query) -> Comparison[Any]:
    study = _finished(db, study_id)

    def result(run_id: str) -> Reply:
        stored = answers.answer(db, run_id, name, asked.model_copy(update={"format": "json"}))
        return RESULTS[name].reply.model_validate_json(stored.content)

    def spec_of(entry: Entry[Any]) -> Any:
        return spec_or_stand_in(get_run(db, str(entry.run_id)).spec)

    entrants = [Entrant(v.name, v.run_id, partial(result, v.run_id)) for v in study.variations]
    return _answered(name, asked, entrants, spec_of)


def _study(db: Database, row: Row[Any]) -> Study:
    with db.read() as connection:
        own = {r.id: as_run(r) for r in connection.execute(select(runs).filter_by(study=row.id))}
    variations = []
    for variation in row.definition["variations"]:
        run = own.get(variation["run_id"])
        state = run.model_dump(include={"status", "error", "warnings"}) if run else {}
        variations.append(VariationRun(**{"status": "cancelled"} | variation | state))
    seen = {variation.status for variation in variations}
    status = next(s for s in ("running", "queued", "succeeded", "failed", "cancelled") if s in seen)
    names = [
        name
        for run in own.values()
        for name in run.results
        if name == REPORT or (name in RESULTS and not RESULTS[name].posted)
    ]
    names += [standings.NAME] if "backtest" in names else []
    left = sum(1 - run.progress for run in own.values() if not run.finished)
    derived = {
        "status": "running" if status == "queued" and len(seen) > 1 else status,
        "progress": 1 - left / len(variations),
        "variations": variations,
        "results": {name: f"/v1/studies/{row.id}/{name}" for name in names},
    }
    return Study(id=row.id, created_at=row.created_at, **row.definition | derived)
