"""Accepting a run."""

import secrets
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import Field, model_validator
from sqlalchemy import Connection, exc, func, insert, select

from service import __version__
from service.datasets.records import Reference, resolve
from service.errors import Conflict, TooMany
from service.example import SPEC
from service.families.registry import Spec
from service.runs import computing
from service.schema import Notice, Strict, exemplified
from service.storage.database import Database, now
from service.storage.idempotency import Insert, Key, create_once, fingerprint
from service.storage.tables import runs

Seed = Annotated[int, Field(ge=0, lt=2**53)]


class RunRequest(Strict):
    model_config = exemplified({"dataset": "simulated-gas", "spec": SPEC, "seed": 1})

    dataset: Reference | None = None
    """A name for its newest version, or `name@version`. Some kinds need none."""
    spec: Spec
    seed: Seed | None = None
    """Chosen at random and returned, if omitted."""

    @model_validator(mode="before")
    @classmethod
    def _is_wrapped(cls, given: Any) -> Any:
        if isinstance(given, dict) and "kind" in given and "spec" not in given:
            raise ValueError('this is a spec alone. Send {"dataset": "name", "spec": {...}}')
        return given


@dataclass(frozen=True)
class Draft:
    """A run that is ready to be stored."""

    dataset: str | None
    dataset_version: int | None
    spec: Spec
    seed: int
    warnings: list[Notice]

    def insert(self, connection: Connection, run_id: str, **columns: Any) -> None:
        moment = now(connection)
        row = {
            "id": run_id,
            "status": "queued",
            "kind": self.spec.kind,
            "dataset": self.dataset,
            "dataset_version": self.dataset_version,
            "spec": self.spec.model_dump(mode="json"),
            "seed": self.seed,
            "software_version": __version__,
            "progress": 0.0,
            "warnings": [warning.model_dump() for warning in self.warnings],
            "attempts": 0,
            "sent_at": moment,
            "created_at": moment,
        }
        try:
            connection.execute(insert(runs).values(row | columns))
        except exc.IntegrityError:
            detail = f"Dataset '{self.dataset}' has just been deleted. Upload it again."
            raise Conflict("unknown_dataset", detail) from None


def submit(db: Database, request: RunRequest, key: Key | None) -> tuple[str, bool]:
    """The run's id, and whether it is new."""
    asked = fingerprint("run", request.model_dump(mode="json"))

    def prepare() -> Insert:
        require_room(db, 1)
        return draft(db, request).insert

    return create_once(db, key, asked, prepare)


def require_room(db: Database, more: int) -> None:
    """For runs that callers ask for. Those of schedules and new data are never refused."""
    with db.read() as connection:
        waiting = connection.execute(
            select(func.count()).where(runs.c.status == "queued")
        ).scalar_one()
    if waiting + more > (most := db.settings.queue_length):
        raise TooMany(
            "queue_full",
            f"{waiting:,} runs are queued, and the limit on the queue's length is {most:,}. Try "
            "again later, add workers, or raise SHOCKWELL_QUEUE_LENGTH.",
        )


def draft(db: Database, request: RunRequest) -> Draft:
    name, version, table = resolve(db, request.dataset)
    warnings = computing.check(request.spec, table)
    return Draft(name, version, request.spec, choose_seed(request.seed), warnings)


def choose_seed(seed: int | None) -> int:
    return secrets.randbelow(2**31) if seed is None else seed
