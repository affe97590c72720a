"""What a kind of model must supply to be served."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from numpy.typing import ArrayLike

from core.parallel import Effort
from service.arrays import Arrays
from service.data.table import Table
from service.results.summary import Summary
from service.schema import Notice, Reply, Strict

S = TypeVar("S", bound=Strict)


@dataclass(frozen=True)
class Estimate:
    summary: Summary
    arrays: Mapping[str, ArrayLike]
    """All that the results need, for they never see the dataset. Callers get these as `draws`."""


@dataclass(frozen=True)
class Fitted(Generic[S]):
    """A finished run, read back from storage."""

    spec: S
    seed: int
    summary: Summary
    arrays: Arrays


Results = dict[str, Callable[[Fitted[S], Any], Reply]]
"""By name in the catalogue, functions of a run and that result's query."""


@dataclass(frozen=True)
class Family(Generic[S]):
    spec: type[S]
    """Has a `kind` field with one literal value."""
    check: Callable[[S, Table | None], list[Notice]]
    """Raises whatever can be known before estimating, quickly; returns early warnings. It may
    settle fields of the spec that depend on whether there is a dataset."""
    estimate: Callable[[S, Table | None, Effort], Estimate]
    results: Callable[[S], Results[S]]
    """The results that a run of this spec has, besides its summary and draws."""


def through(view: Callable[[Fitted[S]], Any], **results: Callable[[Any, Any], Reply]) -> Results[S]:
    """Results that read a run through `view`, such as the shared ones that need a `Structure`."""

    def bind(result: Callable[[Any, Any], Reply]) -> Callable[[Fitted[S], Any], Reply]:
        return lambda fitted, query: result(view(fitted), query)

    return {name: bind(result) for name, result in results.items()}
