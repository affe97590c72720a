"""A model's publications, and its `latest` at a past time."""

from datetime import datetime
from typing import Any

from sqlalchemy import Connection, Row, func, select

from service._queueing.drafts import wanted_version
from service.datasets._versions import past
from service.errors import Invalid, NotFound, Problem
from service.families._stored import spec_or_stand_in
from service.models.latest import Latest, Staleness
from service.models.records import find
from service.runs._ordering import order
from service.runs._publishing import Publication, publication
from service.runs.records import as_run
from service.schema import Page, Paging, _name_and_version
from service.storage.database import Database
from service.storage.paging import page
from service.storage.tables import publications, runs


class Pruned(Problem):
    publication: Publication
    """All that is left of the run."""


def listed(db: Database, name: str, paging: Paging) -> Page[Publication]:
    """Also of a model that has been deleted."""
    with db.read() as connection:
        _first(connection, name)
    own = select(publications).filter_by(model=name)
    return page(db, own, publications.c.number, paging, publication.as_publication)


def latest_at(db: Database, name: str, moment: datetime) -> Latest:
    with db.read() as connection:
        past.require_past(connection, moment)
        published = _in_force(connection, name, moment)
        run = connection.execute(select(runs).filter_by(id=published.run_id)).first()
        if run is None:
            raise _pruned(connection, name, published.number)
        staleness = _staleness(connection, name, published, run, moment)
    then = {"model": name, "accepted": True, "publication": published.number}
    if not (run.accepted_at and run.accepted_at <= moment):  # it passed the gates of that time
        then |= {"accepted_at": None, "failed_gates": []}
    return Latest(**dict(as_run(run)) | then, staleness=staleness)


def _in_force(connection: Connection, name: str, moment: datetime) -> Row[Any]:
    at, number = publications.c["at", "number"]
    query = select(*publications.c["number", "run_id", "reason", "definition"])
    query = query.filter_by(model=name).where(at <= moment).order_by(at.desc(), number.desc())
    found = connection.execute(query.limit(1)).first()
    if found and found.run_id:
        return found
    first = _first(connection, name)
    if first and first.reason == "record_started" and moment < first.at:
        raise Invalid(
            "before_record",
            f"as_of: the record of '{name}' starts at {past.written(first.at)}, when its store was "
            "upgraded from a release that kept none. Ask for that time or a later one.",
        )
    raise NotFound(
        "no_good_run",
        f"'{name}' had no `latest` at {past.written(moment)}. GET /v1/models/{name}/publications "
        "shows when it had.",
    )


def _first(connection: Connection, name: str) -> Row[Any] | None:
    """Refuses a name that has neither a record nor a model."""
    query = select(*publications.c["at", "reason"]).filter_by(model=name, number=1)
    if (first := connection.execute(query).first()) is None:
        find(connection, name)
    return first


def _pruned(connection: Connection, name: str, number: int) -> NotFound:
    row = connection.execute(select(publications).filter_by(model=name, number=number)).one()
    error = NotFound(
        "run_pruned",
        f"`latest` was then run {row.run_id}, which has since been pruned or deleted. Publication "
        f"{number} of '{name}' keeps its headline's figures, and is in this reply's `publication`.",
    )
    error.problem = Pruned(**dict(error.problem), publication=publication.as_publication(row))
    return error


def _staleness(
    connection: Connection, name: str, published: Row[Any], run: Row[Any], moment: datetime
) -> Staleness:
    """As far as it is on record: the definition and the pin are those of the publication."""
    definition, behind = published.definition, 0
    is_moved = (_name_and_version(definition["dataset"] or "")[0] or None) != run.dataset
    changed = is_moved or not _is_same(run.spec, definition["spec"])
    standing = past.standing(connection, run.dataset, moment) if run.dataset else []
    if standing and not is_moved:
        wanted = wanted_version(definition, standing[-1]) or 0
        low, high = sorted((run.dataset_version, wanted))
        behind = sum(low < version <= high for version in standing)
    was_rejected = runs.c.accepted.is_(False) | (runs.c.accepted_at > moment)
    later = select(func.count()).where(runs.c.model == name, order.after(run), was_rejected)
    stood = runs.c.dataset.is_distinct_from(run.dataset) | runs.c.dataset.is_(None)
    stood |= runs.c.dataset_version.in_([x for x in standing if x >= run.dataset_version])
    rejected = connection.scalar(later.where(runs.c.finished_at <= moment, stood)) or 0
    return Staleness(
        stale=bool(behind or rejected or changed),
        versions_behind=behind,
        rejected_runs=rejected,
        spec_changed=changed,
        age_seconds=(moment - run.finished_at).total_seconds(),
        pinned=published.reason == "pinned",
    )


def _is_same(one: Any, other: Any) -> bool:
    return bool(one == other or spec_or_stand_in(one) == spec_or_stand_in(other))
