"""The bounds that a model sets on columns of its data."""

from collections.abc import Iterator, Mapping
from datetime import date

import numpy as np

from service.data._conventions import in_full
from service.data._quality import Versions, age_in_days
from service.errors import choices
from service.runs._judging.gates import ColumnGate
from service.schema import Notice


def failures(gates: Mapping[str, ColumnGate], versions: Versions, today: date) -> Iterator[Notice]:
    for name, gate in gates.items():
        if name not in versions.new or np.isnan(versions.new[name]).all():
            filled = [x for x, values in versions.new.items() if not np.isnan(values).all()]
            detail = f"gates.columns: the data have no value of '{name}'. {choices(name, filled)}"
            yield Notice(code="column_missing", detail=detail)
        else:
            yield from _out_of_bounds(name, gate, versions)
            yield from _too_old(name, gate, versions, today)


def _out_of_bounds(name: str, gate: ColumnGate, versions: Versions) -> Iterator[Notice]:
    values, changed = versions.new[name], versions.changed(name)

    def told(rows: np.ndarray, bound: str) -> str:
        more = f", as are {len(rows) - 1:,} more of its new values" * (len(rows) > 1)
        return (
            f"{name} is {in_full(values[rows[0]])} at {versions.frame.place(rows[0])}, "
            f"{bound}{more}. Correct the data, or accept the run if they are right."
        )

    if gate.min is not None and len(rows := np.flatnonzero(changed & (values < gate.min))):
        yield Notice(code="below_min", detail=told(rows, f"below {in_full(gate.min)}"))
    if gate.max is not None and len(rows := np.flatnonzero(changed & (values > gate.max))):
        yield Notice(code="above_max", detail=told(rows, f"above {in_full(gate.max)}"))


def _too_old(name: str, gate: ColumnGate, versions: Versions, today: date) -> Iterator[Notice]:
    calendar, newest = (
        versions.frame.calendar,
        versions.frame.dates[~np.isnan(versions.new[name])].max(),
    )
    age = age_in_days(calendar, newest, today)
    if gate.max_age_days is not None and age > gate.max_age_days:
        detail = (
            f"The newest value of {name} is for {calendar.label(newest)}, {age:,} days ago, and "
            f"its max_age_days is {gate.max_age_days}. Bring the data up to date, or raise that."
        )
        yield Notice(code="column_too_old", detail=detail)
