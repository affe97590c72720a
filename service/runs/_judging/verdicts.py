"""What follows when a model's run ends: its gates, and its webhook."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

from pydantic import Field, model_validator
from sqlalchemy import Connection, Row, update

from service.errors import choices
from service.results.summary import Summary
from service.runs._judging.plausibility import MOST_NAMED, News, summary_of
from service.runs._ordering import order
from service.runs._publishing import moves
from service.schema import Name, Notice, Strict
from service.storage.tables import models, runs

SUSPECT = 4
"""When an estimation fails, a value that is so many times off is named as its likely cause."""


class _Spelt(Strict):
    @model_validator(mode="before")
    @classmethod
    def _knows_each_field(cls, given: Any) -> Any:
        for name in given if isinstance(given, dict) else ():
            if name not in cls.model_fields:
                raise ValueError(f"unknown field '{name}'. {choices(name, cls.model_fields)[:-1]}")
        return given


class Range(_Spelt):
    min: float | None = None
    """A statistic below this fails."""
    max: float | None = None
    """A statistic above this fails."""


class Gates(_Spelt):
    """What a run must pass to become `latest`."""

    statistics: dict[str, Range] = Field(
        {}, max_length=100, examples=[{"effective_draws": {"min": 300}}]
    )
    """Bounds on the summary's statistics. One that the run lacks fails."""
    warnings: list[Name] = Field([], max_length=100, examples=[["explosive_draws"]])
    """Codes of warnings that the run must not carry."""
    max_surprise: float | None = Field(30.0, ge=3)
    """The most standard deviations by which a new or revised row may miss what the model expects.
    Null switches this off."""
    max_slip: float | None = Field(30.0, gt=1)
    """A new or revised value fails if it is so many times larger or smaller than any in its
    column's history. Null switches this off."""

    def failures(self, summary: Summary) -> Iterator[Notice]:
        for name, bounds in self.statistics.items():
            if (value := summary.statistics.get(name)) is None:
                detail = f"The run has no {name}. Its statistics: {', '.join(summary.statistics)}."
                yield Notice(code="statistic_missing", detail=detail)
            elif bounds.min is not None and value < bounds.min:
                yield Notice(code="below_min", detail=f"{name} is {value:g}, below {bounds.min:g}.")
            elif bounds.max is not None and value > bounds.max:
                yield Notice(code="above_max", detail=f"{name} is {value:g}, above {bounds.max:g}.")
        barred = set(self.warnings)
        if "high_persistence" in barred:
            barred.add("explosive_draws")  # which a run carries in its place
        yield from (warning for warning in summary.warnings if warning.code in barred)


def judge(connection: Connection, run: Row[Any]) -> None:
    """In the transaction that ends the run, so that it is judged and announced exactly once."""
    model = next(iter(moves.lock(connection, models.c.name == run.model)), None)
    if model is None or run.status == "cancelled":
        return
    gates = Gates(**model.definition["gates"])
    if run.status == "succeeded":
        failures = _failures(connection, run, gates)
    else:
        failures = _suspects(connection, run, gates)
    _record(connection, run, failures)
    if run.status == "succeeded" and not failures:
        moves.announce_good(connection, model, run.id, "run_succeeded")
    else:
        moves.announce(connection, model, "run.gate_failed" if failures else "run.failed", run.id)


def _failures(
    connection: Connection, run: Row[Any], gates: Gates, data_passed: bool = False
) -> list[Notice]:
    if order.is_withdrawn(connection, run):
        detail = f"{run.dataset}@{run.dataset_version} was withdrawn. Run on another version."
        return [Notice(code="version_withdrawn", detail=detail)]
    summary, found = summary_of(connection, run.id), list[Notice]()
    if run.dataset and not data_passed and (gates.max_slip or gates.max_surprise):
        news = News.of(connection, run)
        if gates.max_slip:
            found += news.slips(gates.max_slip)
        if gates.max_surprise and not found:  # a slip says more exactly which value it is
            found += islice(news.surprises(summary, gates.max_surprise), MOST_NAMED)
    return [*found, *gates.failures(summary)]


def _suspects(connection: Connection, run: Row[Any], gates: Gates) -> list[Notice]:
    """The values that may have made an estimation fail."""
    estimated = run.started_at and run.error["code"] != "worker_lost"
    if not (estimated and run.dataset and gates.max_slip):
        return []
    return list(News.of(connection, run).slips(min(SUSPECT, gates.max_slip)))


def _record(connection: Connection, run: Row[Any], failures: list[Notice]) -> None:
    verdict = {
        "accepted": run.status == "succeeded" and not failures,
        "failed_gates": [failure.model_dump() for failure in failures],
    }
    connection.execute(update(runs).filter_by(id=run.id).values(verdict))
