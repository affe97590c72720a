"""A model's newest good run. `service.runs._ordering.order` says which is newer."""

import json
from collections import defaultdict
from typing import Any

from sqlalchemy import Connection, Row, Select, Text, cast, func, select, tuple_

from service._queueing.drafts import wanted_version
from service.errors import Conflict, NotFound
from service.families._stored import stored_spec
from service.models._gates import data_ages
from service.models.records import find
from service.runs._ordering import order
from service.runs.records import SHOWN, Run, as_run
from service.schema import Reply, sparse
from service.storage.database import Database, now
from service.storage.tables import dataset_versions, datasets, models, runs


class Staleness(Reply):
    stale: bool
    """True if any field below, apart from the pin and those on ages, says so."""
    versions_behind: int
    """Versions of the dataset since the one that this run used, apart from withdrawn ones."""
    rejected_runs: int
    """Later runs that failed, or failed a gate."""
    spec_changed: bool
    """The model has since been given another spec or dataset."""
    pinned: bool = False
    """`latest` is held on this run, whatever newer ones there are."""
    age_seconds: float
    """Since the run finished."""
    newest_observation: str | None = None
    """The newest date with a value, in the columns that the run read. Null if it read none."""
    data_age_days: int | None = None
    """Since that date's period ended."""
    overdue_columns: dict[str, int] = {}
    """The age in days of each column that is older than its `max_age_days` or than is usual, or
    that its feed keeps stale."""
    stale_columns: dict[str, str] = {}
    """Why the feed's last refresh kept stored values, for each such column that the run read."""
    refresh_failing: bool = False
    """A slot has come and its refresh is being tried again, so newer data may exist."""


class Latest(Run):
    staleness: Staleness
    """Whether this run has been overtaken, and by what."""
    publication: int | None = sparse()
    """Only with `as_of`: the number of the publication that was in force."""


def latest(db: Database, name: str) -> Latest:
    with db.read() as connection:
        while True:  # again only if the run or the model has just been deleted
            run = _good(connection, name)
            if staleness := _staleness(connection, [run.id]).get(name):
                break
            find(connection, name)
    return Latest(**dict(as_run(run)), staleness=staleness)


def latest_id(db: Database, name: str) -> str:
    with db.read() as connection:
        return _good(connection, name).id


def previous_id(db: Database, run: Run) -> str | None:
    """The good run of the same model before this one."""
    with db.read() as connection:
        row = connection.execute(select(runs).filter_by(id=run.id)).first()
        if row is None or row.model is None:
            return None
        earlier = order.newest_good(connection, row.model, order.before(row))
    return earlier.id if earlier else None


def _later_rejected(db: Database, run: Run, most: int = 3) -> list[Run]:
    """The model's runs after this one that failed or are held, the newest first."""
    with db.read() as connection:
        row = connection.execute(select(runs).filter_by(id=run.id)).first()
        if row is None or row.model is None:
            return []
        later = SHOWN.where(runs.c.model == row.model, order.after(row), ~order.WITHDRAWN)
        query = later.where(runs.c.accepted.is_(False)).order_by(*(x.desc() for x in order.PLACE))
        return [as_run(one) for one in connection.execute(query.limit(most))]


def _staleness_of_all(connection: Connection) -> dict[str, Staleness]:
    """By model, for those that have a `latest`."""
    newest = order.served(models.c.name).with_only_columns(runs.c.id)  # type: ignore[arg-type]
    each = select(newest.scalar_subquery()).select_from(models)
    return _staleness(connection, each.offset(0))  # or Postgres finds each run three times


def _staleness(connection: Connection, run_ids: list[str] | Select[Any]) -> dict[str, Staleness]:
    """Of one run a model, by model, in four statements however many there are."""
    place = [part.label(f"place_{i}") for i, part in enumerate(order.PLACE)]
    run = select(runs, *place).where(runs.c.id.in_(run_ids)).subquery()
    later = tuple_(*order.PLACE) > tuple_(*(run.c[part.name] for part in place))
    rejected = select(func.count()).where(
        runs.c.model == run.c.model, runs.c.accepted.is_(False), later, ~order.WITHDRAWN
    )
    query: Select[Any] = select(
        *run.c["model", "dataset", "dataset_version", "finished_at"],
        cast(run.c.spec, Text).label("spec"),
        cast(models.c.definition, Text).label("definition"),
        models.c.dataset.label("wanted_dataset"),
        (models.c.pinned_run == run.c.id).label("pinned"),
        models.c.retry_at,
        datasets.c.version.label("newest"),
        rejected.scalar_subquery().label("rejected"),
    ).select_from(run.join(models, models.c.name == run.c.model).outerjoin(datasets))
    rows = connection.execute(query).all()
    withdrawn = _withdrawn(connection, {row.dataset for row in rows})
    moment, found = now(connection), {}
    ages = data_ages.of_runs(connection, rows, moment.date())
    for row in rows:
        changed, behind = _drift(row, withdrawn[row.dataset])
        failing = row.retry_at is not None
        found[row.model] = Staleness(
            stale=bool(behind or row.rejected or changed or failing),
            versions_behind=behind,
            rejected_runs=row.rejected,
            spec_changed=changed,
            pinned=bool(row.pinned),
            age_seconds=(moment - row.finished_at).total_seconds(),
            **ages[row.model],
            refresh_failing=failing,
        )
    return found


def _withdrawn(connection: Connection, names: set[str]) -> dict[str, set[int]]:
    query = select(dataset_versions.c.name, dataset_versions.c.version)
    if len(names) == 1:
        query = query.where(dataset_versions.c.name.in_(names))
    found = defaultdict(set)
    for row in connection.execute(query.where(dataset_versions.c.withdrawn_at.is_not(None))):
        found[row.name].add(row.version)
    return found


def _drift(row: Row[Any], withdrawn: set[int]) -> tuple[bool, int]:
    """Whether the spec has changed, and the versions behind. What cannot be read has changed."""
    if row.dataset != row.wanted_dataset:
        return True, 0
    behind = 0
    try:
        definition = json.loads(row.definition)
        wanted = wanted_version(definition, row.newest)
        low, high = sorted((row.dataset_version or 0, wanted or 0))  # versions have no gaps
        behind = high - low - sum(low < version <= high for version in withdrawn - {wanted})
        old, new = json.loads(row.spec), definition["spec"]
        is_same = json.dumps(old) == json.dumps(new)  # spares the parsing; order can matter
        return not is_same and stored_spec(old) != stored_spec(new), behind
    except (Conflict, ValueError, LookupError, TypeError, AttributeError):
        return True, behind


def _good(connection: Connection, name: str) -> Row[Any]:
    if run := connection.execute(order.served(name)).first():
        return run
    find(connection, name)
    raise NotFound(
        "no_good_run",
        f"No run of '{name}' has succeeded and passed its gates on data that still stand. GET "
        f"/v1/models/{name}/runs shows why, and a POST there starts one.",
    )
