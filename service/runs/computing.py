"""Checking, estimating and querying a model of any kind, away from any database."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from threadpoolctl import threadpool_limits

from core.parallel import Effort
from service import arrays, memory
from service.data.table import Table
from service.errors import Invalid, NotFound, model_errors
from service.families.family import Fitted
from service.families.registry import FAMILIES, SPECS, Spec
from service.results.catalogue import DRAWS, REPORT, SUMMARY
from service.results.summary import Summary
from service.schema import Notice, Reply, Strict

_queries = threading.BoundedSemaphore(2)
"""A query may hold some hundred megabytes, so few run at once."""


@dataclass(frozen=True)
class Task:
    """All that an estimation needs, in a form that can cross to another process."""

    spec: dict[str, Any]
    table: bytes | None
    seed: int


@dataclass(frozen=True)
class Outcome:
    """An estimate as it is stored."""

    summary: str
    arrays: bytes

    def open(self, spec: Spec, seed: int) -> Fitted[Any]:
        summary = Summary.model_validate_json(self.summary)
        return Fitted(spec, seed, summary, arrays.unpack(self.arrays))


def check(spec: Spec, table: Table | None) -> list[Notice]:
    with mathematics():
        return FAMILIES[spec.kind].check(spec, table)


def estimate(task: Task, threads: int, report: Callable[[float], None]) -> Outcome:
    spec = SPECS.validate_python(task.spec)
    table = None if task.table is None else Table.unpack(task.table)
    with mathematics():
        found = FAMILIES[spec.kind].estimate(spec, table, Effort(task.seed, threads, report))
    return Outcome(found.summary.model_dump_json(), arrays.pack(found.arrays))


def result_names(spec: Spec) -> list[str]:
    return [SUMMARY, *FAMILIES[spec.kind].results(spec), DRAWS, REPORT]


def require_result(spec: Spec, name: str) -> None:
    if name not in (names := result_names(spec)):
        raise NotFound(
            "unknown_result",
            f"This {spec.kind} run has no result '{name}'. It has: {', '.join(names)}.",
        )


def query(fitted: Fitted[Any], name: str, asked: Strict) -> Reply:
    if name == SUMMARY:
        return fitted.summary
    with querying():
        return FAMILIES[fitted.spec.kind].results(fitted.spec)[name](fitted, asked)


@contextmanager
def querying() -> Iterator[None]:
    with _queries, mathematics():
        memory.release()
        try:
            yield
        finally:
            memory.release()


@contextmanager
def mathematics() -> Iterator[None]:
    """Around every call into a family, so that its failures reach callers with their cause."""
    _one_blas_thread()
    try:
        with model_errors():
            yield
    except np.linalg.LinAlgError as error:
        raise Invalid(
            "numerical_failure",
            f"A matrix could not be factored ({error}). Series that are nearly collinear or of "
            "very different sizes cause this: rescale them, or use fewer lags.",
        ) from error
    except ArithmeticError as error:
        detail = (
            "A number overflowed or vanished. Rescale the data, or use less extreme parameters."
        )
        raise Invalid("numerical_failure", detail) from error


@cache
def _one_blas_thread() -> None:
    """Our own threads share out the work. BLAS's would make sums depend on their number."""
    threadpool_limits(1)
