"""Checking, estimating and querying a model of any kind, away from any database."""

import json
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from core.parallel import Effort
from service import arrays
from service._modelling import corrected
from service._modelling.outline import Outline
from service._runtime.numerics import mathematics, querying
from service.data.table import Table
from service.errors import Invalid, NotFound, ServiceError, parse
from service.families._stored import stored_spec
from service.families.family import Fitted
from service.families.registry import FAMILIES, Spec, outline_of
from service.results._figures import central
from service.results.attribution import Attribution
from service.results.catalogue import DRAWS, REPORT, RESULTS, SUMMARY
from service.results.curves import Curves
from service.results.queries import AtQuery
from service.results.summary import Summary
from service.runs._prefetching import headline
from service.schema import Notice, Reply, Strict


@dataclass(frozen=True)
class Task:
    """All that an estimation needs, in a form that can cross to another process."""

    spec: dict[str, Any]
    table: bytes | None
    seed: int
    is_published: bool = False
    """Whether it is a model's run, whose headline's replies are stored with it."""


@dataclass(frozen=True)
class Outcome:
    """An estimate as it is stored."""

    summary: str
    arrays: bytes
    headline: dict[str, Any] = field(default_factory=dict)
    """The replies that a publication copies, by the result's name."""

    def open(self, spec: Spec, seed: int) -> Fitted[Any]:
        summary = Summary.model_validate_json(self.summary)
        return Fitted(spec, seed, summary, arrays.unpack(self.arrays))


def check(spec: Spec, table: Table | None) -> list[Notice]:
    with mathematics():
        return FAMILIES[spec.kind].check(spec, table)


def estimate(task: Task, threads: int, report: Callable[[float], None]) -> Outcome:
    spec = stored_spec(task.spec)
    table = None if task.table is None else Table.unpack(task.table)
    with mathematics():
        found = FAMILIES[spec.kind].estimate(spec, table, Effort(task.seed, threads, report))
    outcome = Outcome(found.summary.model_dump_json(), arrays.pack(found.arrays))
    del found  # the draws are not held a third time
    if task.is_published and headline.questions(spec):
        return replace(outcome, headline=_headline_replies(outcome.open(spec, task.seed)))
    return outcome


def _headline_replies(fitted: Fitted[Any]) -> dict[str, Any]:
    replies = {}
    for name, asked in headline.questions(fitted.spec).items():
        if name in result_names(fitted.spec):
            with suppress(ServiceError):  # it is not served either, and whoever asks is told why
                reply = query(fitted, name, parse(RESULTS[name].query, asked))
                replies[name] = json.loads(reply.model_dump_json())
    return replies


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
    outline = outline_of(fitted.spec)
    _require_stated(asked, outline)
    if outline.forecast_steps and leaves_steps_open(asked):
        asked = asked.model_copy(update={"steps": outline.forecast_steps})
    with querying():
        reply = FAMILIES[fitted.spec.kind].results(fitted.spec)[name](fitted, asked)
    if isinstance(reply, Curves | Attribution):
        reply.warnings = [
            *reply.warnings,
            *corrected.find_warnings(fitted),
            *_unstable(name, reply),
        ]
    return outline.labels.applied(reply)


def leaves_steps_open(asked: Strict) -> bool:
    return "steps" in type(asked).model_fields.keys() - asked.model_fields_set


def _require_stated(asked: Strict, outline: Outline) -> None:
    """Refuse a question about responses that only a spec with a field for it can answer."""
    for name, is_answered, fields in (
        ("state", outline.has_states, "state or by_sign"),
        ("multiplier", outline.has_multiplier, "multiplier"),
    ):
        if getattr(asked, name, None) and not is_answered:
            needs = f"a local_projection whose spec sets {fields}"
            raise Invalid("invalid_request", f"{name}: this run has none. It needs {needs}.")
    for name in ("at", "against"):
        if isinstance(asked, AtQuery) and getattr(asked, name) and not outline.has_drift:
            detail = "this run's parameters are the same at all dates. It needs an svar whose spec"
            raise Invalid("invalid_request", f"{name}: {detail} sets inference.drift.")


def _unstable(name: str, reply: Curves | Attribution) -> Iterator[Notice]:
    if name in central.WITHOUT_MEANS:
        return
    if isinstance(reply, Curves):
        yield from central.find_warnings(reply._every_series())
    else:
        yield from central.find_warnings(part.value for part in reply.contributions)
