"""Taking one version of a dataset out of use. Its numbers and its runs are kept."""

from sqlalchemy import Connection, func, select, update

from service._conditional import ALWAYS, Precondition
from service._queueing.drafts import followers, next_draft, wanted_version
from service.datasets.records import _require, describe
from service.datasets.uploads import lock
from service.errors import Conflict
from service.families._stored import spec_or_stand_in
from service.runs._publishing import moves
from service.storage.database import Database, new_id, now
from service.storage.tables import dataset_versions as versions
from service.storage.tables import datasets, models, runs


def withdraw(db: Database, name: str, version: int, expected: Precondition = ALWAYS) -> list[str]:
    """Returns the ids of the runs that it started. A repeat changes nothing."""
    with db.write() as connection:
        newest = lock(connection, name)
        withdrawn_at = describe(connection, name, version).withdrawn_at
        _require(connection, name, expected, version)
        if withdrawn_at:
            return []
        others = select(func.max(versions.c.version)).filter_by(name=name, withdrawn_at=None)
        if not (remaining := connection.scalar(others.where(versions.c.version != version))):
            raise Conflict(
                "only_version",
                f"Version {version} is all that is left of dataset '{name}'. Upload a good version "
                f"first, or delete the dataset with DELETE /v1/datasets/{name}.",
            )
        if describe(connection, name, remaining).freed_at:
            raise Conflict(
                "version_freed",
                f"Without version {version}, dataset '{name}' would fall back on version "
                f"{remaining}, whose numbers were freed under SHOCKWELL_KEEP_VERSIONS_DAYS. Upload "
                "a good version first, and then withdraw this one.",
            )
        _require_unpinned(connection, name, version)
        this = update(versions).filter_by(name=name, version=version)
        with moves.withdrawing(connection, name, version):
            connection.execute(this.values(withdrawn_at=now(connection)))
            if version != newest:
                return []
            connection.execute(update(datasets).filter_by(name=name).values(version=remaining))
            return _start_missing_runs(connection, name)


def _require_unpinned(connection: Connection, name: str, version: int) -> None:
    for model in connection.execute(select(models).filter_by(dataset=name)).all():
        if wanted_version(model.definition, None) == version:
            raise Conflict(
                "dataset_in_use",
                f"Model '{model.name}' is pinned to {name}@{version}, and could not run again. "
                "Give it another version, or delete it, and then withdraw this one.",
            )


def _start_missing_runs(connection: Connection, name: str) -> list[str]:
    """Of the models that follow the data, those with no run of their spec on what is now newest."""
    started = []
    for model in followers(connection, name):
        draft = next_draft(connection, model)
        specs = connection.scalars(
            select(runs.c.spec)
            .filter_by(model=model.name, dataset=name, dataset_version=draft.dataset_version)
            .where(runs.c.status.in_(["queued", "running", "succeeded"]))
        ).all()
        if draft.spec not in map(spec_or_stand_in, specs):
            started.append(run_id := new_id())
            draft.insert(connection, run_id, model=model.name, trigger="new_data")
    return started
