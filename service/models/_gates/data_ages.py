"""How old the data are that runs have read."""

import json
from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from functools import lru_cache
from typing import Any

import numpy as np
from sqlalchemy import Connection, Row, select, tuple_

from service.data._quality import age_in_days, newest_dates
from service.data.calendar import CALENDARS
from service.datasets import records as datasets
from service.families._stored import columns_read
from service.storage.tables import dataset_versions, feeds

USUAL_LAG = {"daily": 14, "weekly": 21, "monthly": 120, "quarterly": 270, "annual": 730}
"""In days. The EIA's monthly volumes come two months late, and are the newest for a third."""
SLOW_COLUMN = 365
"""The days by which one column may trail that, while another is up to date."""

_FOUND: dict[str, dict[str, str]] = {}
"""By `sha256`, the newest dates of versions that earlier releases stored without them."""


def of_runs(
    connection: Connection, runs: Sequence[Row[Any]], today: date
) -> dict[str, dict[str, Any]]:
    """By model, the fields of `Staleness`. A row has its spec and the definition as JSON text."""
    keys = dataset_versions.c["name", "version"]
    wanted = {(run.dataset, run.dataset_version) for run in runs if run.dataset}
    query = select(*keys, dataset_versions.c.description).where(tuple_(*keys).in_(wanted))
    versions: dict[tuple[str, int], Row[Any]] = {
        (row.name, row.version): row for row in connection.execute(query).all()
    }
    fed = select(feeds.c.name, feeds.c.stale).where(feeds.c.stale.is_not(None))
    stale = {row.name: row.stale for row in connection.execute(fed)}
    found: dict[str, dict[str, Any]] = {run.model: {} for run in runs}
    for run in runs:
        if version := versions.get((run.dataset, run.dataset_version)):
            newest = _newest_dates(connection, version)
            read = {name: newest[name] for name in _columns(run.spec) if name in newest}
            frequency = version.description["frequency"]
            marks = {x: mark for x, mark in stale.get(run.dataset, {}).items() if x in read}
            at_any_age = {x: -1 for x, mark in marks.items() if mark["is_whole"]}
            found[run.model] = _fields(read, frequency, _bounds(run.definition) | at_any_age, today)
            if marks:
                found[run.model]["stale_columns"] = {x: mark["note"] for x, mark in marks.items()}
    return found


def _fields(
    newest: dict[str, str], frequency: str, bounds: dict[str, int], today: date
) -> dict[str, Any]:
    if not newest:
        return {}
    calendar = CALENDARS[frequency]
    ages = {
        x: max(age_in_days(calendar, np.datetime64(day), today), 0) for x, day in newest.items()
    }
    least, allowed = min(ages.values()), USUAL_LAG[frequency]
    if least <= allowed:
        allowed += SLOW_COLUMN
    return {
        "newest_observation": calendar.label(np.datetime64(max(newest.values()))),
        "data_age_days": least,
        "overdue_columns": {x: age for x, age in ages.items() if age > bounds.get(x, allowed)},
    }


def _newest_dates(connection: Connection, version: Row[Any]) -> dict[str, str]:
    description = version.description
    if "newest_dates" in description:
        return dict(description["newest_dates"])
    if description["sha256"] not in _FOUND:
        _, table = datasets.load(connection, version.name, version.version)
        _FOUND[description["sha256"]] = newest_dates(table)
    return _FOUND[description["sha256"]]


@lru_cache(maxsize=1024)
def _columns(spec: str) -> list[str]:
    return columns_read.columns(json.loads(spec))


def _bounds(definition: str) -> dict[str, int]:
    """Each `max_age_days`. A damaged definition has none, and shows as `spec_changed`."""
    with suppress(LookupError, TypeError, AttributeError):
        gates = json.loads(definition)["gates"]["columns"]
        return {
            name: gate["max_age_days"] for name, gate in gates.items() if "max_age_days" in gate
        }
    return {}
