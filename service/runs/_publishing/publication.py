"""One row of the record of what `latest` served."""

from datetime import datetime
from typing import Any, Literal

from sqlalchemy import Row

from service.schema import Reply

Reason = Literal[
    "run_succeeded",
    "run_accepted",
    "gates_changed",
    "pinned",
    "unpinned",
    "version_withdrawn",
    "run_deleted",
    "dataset_deleted",
    "model_deleted",
    "record_started",
]


class Publication(Reply):
    """One move of a model's `latest`. It is never changed or deleted."""

    model: str
    """The saved model's name."""
    number: int
    """Counts the moves under that name from 1. The highest is in force."""
    at: datetime
    """When `latest` moved."""
    run: str | None
    """The id of the run that became `latest`. Null if there was none."""
    dataset: str | None
    """That run's, as `name@version`."""
    reason: Reason
    """What moved it. `record_started` is the upgrade from a release that kept no record."""
    definition: dict[str, Any]
    """The model's at that time, without its webhook."""
    spec: dict[str, Any] | None
    """The run's own, which may be older than the definition's."""
    attribution: dict[str, Any] | None
    """The headline's, as served with `basis=news&units=original`. Null if the run had none."""
    forecast: dict[str, Any] | None
    """The headline's, as served with `published=true&units=original`. Null if the run had none."""


def as_publication(row: Row[Any]) -> Publication:
    return Publication(**row._mapping, run=row.run_id)
