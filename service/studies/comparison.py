"""One result of several variations: side by side, with its range and its disagreements."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, Generic, TypeVar

from pydantic import ConfigDict, Field

from service.errors import Problem, ServiceError, Unavailable
from service.families.family import Fitted
from service.results._replies import Priors
from service.results.attribution import Attribution
from service.results.curves import Axis, Curves
from service.results.queries import Query
from service.results.summary import Summary
from service.runs.local import Question
from service.schema import Notice, Reply
from service.studies._comparability import units

Result = TypeVar("Result")


@dataclass(frozen=True)
class Entrant:
    name: str
    run_id: str | None
    result: Callable[[], Any]


class Entry(Reply, Generic[Result]):
    """A variation's result, or why it has none."""

    model_config = ConfigDict(use_attribute_docstrings=False)

    name: str = Field(description="The variation's, as the request gave it.")
    run_id: str | None = Field(description="The run that estimates this variation.")
    result: Result | None = Field(
        default=None, description="As its run would give it. Null if there is an `error`."
    )
    error: Problem | None = Field(default=None, description="Why there is no `result`.")


class NumberRange(Reply):
    """Of the medians, or of the estimates in a bootstrap and where there are no draws."""

    name: str
    """An attribution's source, a parameter, or a summary's statistic."""
    quantity: str
    """`value`, `share`, `parameter` or `statistic`."""
    lower: float
    """The least of any variation."""
    upper: float
    """The greatest of any variation."""
    lowest: str
    """The variation that gives `lower`."""
    highest: str
    """The variation that gives `upper`."""


class CurveRange(Reply):
    """The envelope of the medians, or of a bootstrap's estimate, wherever a variation has one."""

    variable: str | None
    """As in the variations' series."""
    shock: str | None
    """As in the variations' series."""
    axis: Axis
    """The horizons or dates of `lower` and `upper`."""
    lower: list[float]
    """Along the axis, the least of any variation."""
    upper: list[float]
    """Along the axis, the greatest of any variation."""


class Comparison(Reply, Generic[Result]):
    model_config = ConfigDict(use_attribute_docstrings=False)

    variations: list[Entry[Result]] = Field(description="Each one's result, in the study's order.")
    range: list[CurveRange] | list[NumberRange] = Field(
        description="The least and greatest values across the variations."
    )
    warnings: list[Notice] = Field(
        description="Reasons for care, to be read before relying on the numbers."
    )

    def rows(self) -> Iterator[dict[str, Any]]:
        for entry in self.variations:
            result: Any = entry.result
            rows = result.rows() if result else [{"error": entry.error and entry.error.detail}]
            yield from ({"variation": entry.name} | row for row in rows)


def compare(entrants: Sequence[Entrant]) -> Comparison[Any]:
    """If no variation has the result, the first one's reason is the error."""
    entries: list[Entry[Any]] = []
    errors, warnings = [], []
    for entrant in entrants:
        entries.append(entry := Entry[Any](name=entrant.name, run_id=entrant.run_id))
        try:
            entry.result = entrant.result()
        except Unavailable:
            raise
        except ServiceError as error:
            errors.append(error)
            entry.error = error.problem
            warnings.append(Notice(code="variation_left_out", detail=f"{entrant.name}: {error}"))
    results: dict[str, Any] = {entry.name: entry.result for entry in entries if entry.result}
    if not results:
        raise errors[0]
    first = next(iter(results.values()))
    if isinstance(first, Attribution):
        warnings = [*_disagreements(results), *warnings]
    if isinstance(first, Summary):
        warnings = [*_on_other_rows(results), *warnings]
    spans = _curve_ranges(results) if isinstance(first, Curves) else _number_ranges(results)
    return Comparison[Any](variations=entries, range=spans, warnings=warnings)


def _answered(
    name: str, query: Query, entrants: Sequence[Entrant], spec_of: Callable[[Entry[Any]], Any]
) -> Comparison[Any]:
    """The comparison for a question, which also warns of numbers that are not in one unit."""
    found = compare(entrants)
    replies = {entry.name: entry.result for entry in found.variations if entry.result}
    specs = {entry.name: spec_of(entry) for entry in found.variations if entry.result}
    found.warnings[:0] = units.find_warnings(name, query, replies, specs)
    return found


def _of_runs(asked: Question, ended: Mapping[str, Fitted[Any] | ServiceError]) -> Comparison[Any]:
    """Without a database. By variation, `ended` is its run or why it has none."""

    def result(ending: Fitted[Any] | ServiceError) -> Reply:
        if isinstance(ending, ServiceError):
            raise ending
        return asked.ask(ending)

    entrants = [Entrant(name, None, partial(result, ending)) for name, ending in ended.items()]
    specs = {name: run.spec for name, run in ended.items() if isinstance(run, Fitted)}
    return _answered(asked.name, asked.query, entrants, lambda entry: specs[entry.name])


def _is_number(value: float | None) -> bool:
    return value is not None and math.isfinite(value)


def _curve_ranges(results: dict[str, Curves]) -> list[CurveRange]:
    seen: dict[Any, dict[Any, list[Any]]] = defaultdict(lambda: defaultdict(list))
    for curves in results.values():
        for series in curves.series:
            for at, value in zip(curves.axis.values, series.centre, strict=True):
                if _is_number(value):
                    seen[series.variable, series.shock, curves.axis.name][at].append(value)
    return [
        CurveRange(
            variable=variable,
            shock=shock,
            axis=Axis(name=axis, values=sorted(values)),
            lower=[min(values[at]) for at in sorted(values)],
            upper=[max(values[at]) for at in sorted(values)],
        )
        for (variable, shock, axis), values in seen.items()
    ]


def _number_ranges(results: dict[str, Reply]) -> list[NumberRange]:
    seen: dict[tuple[str, str], list[tuple[Any, str]]] = defaultdict(list)
    for variation, result in results.items():
        for name, quantity, value in _numbers(result):
            if _is_number(value):
                seen[name, quantity].append((value, variation))
    return [
        NumberRange(
            name=name,
            quantity=quantity,
            lower=min(values)[0],
            upper=max(values)[0],
            lowest=min(values)[1],
            highest=max(values)[1],
        )
        for (name, quantity), values in seen.items()
    ]


def _numbers(result: Reply) -> Iterator[tuple[str, str, float | None]]:
    if isinstance(result, Attribution):
        for part in result.contributions:
            yield part.source, "value", part.value.centre
            yield part.source, "share", part.share.centre
    elif isinstance(result, Priors):
        yield from ((x.name, "parameter", x.posterior.median) for x in result.parameters)
    elif isinstance(result, Summary):
        yield from ((row["name"], row["type"], row["value"]) for row in result.rows())


def _on_other_rows(results: dict[str, Summary]) -> Iterator[Notice]:
    having = [
        x for x in results.values() if x.statistics.get("log_marginal_likelihood") is not None
    ]
    if len({(x.sample.first_fitted, x.sample.end) for x in having if x.sample}) > 1:
        detail = (
            "The variations explain different rows, so their likelihoods cannot be compared. Ask "
            "the study for `comparison`, which takes the rows that all share."
        )
        yield Notice(code="likelihoods_unlike", detail=detail)


def _disagreements(results: dict[str, Attribution]) -> Iterator[Notice]:
    """Shares that fall outside the first variation's first band, groups before single shocks."""
    (base, reference), *others = results.items()
    for part in sorted(reference.contributions, key=lambda part: "+" not in part.source):
        for band in part.share.bands[:1]:
            lower, upper = band.lower or 0.0, band.upper or 0.0
            # A bootstrap's estimate can lie outside its own band, yet agrees with itself.
            least, most = min(lower, part.share.centre or 0), max(upper, part.share.centre or 0)
            outside = [
                f"{other.share.centre:.0%} under {name}"
                for name, result in others
                for other in result.contributions
                if other.source == part.source and other.share.centre is not None
                if not least - 0.005 <= other.share.centre <= most + 0.005
            ]
            if outside:
                # A chart sets this beside bars, which are means.
                which = "" if part.share.main or part.share.median is None else "median, "
                detail = (
                    f"The share of {part.source} is {part.share.centre:.0%} under {base} ({which}"
                    f"{band.level:.0%} band {lower:.0%} to {upper:.0%}), but {', '.join(outside)}."
                )
                yield Notice(code="not_robust", detail=detail)
