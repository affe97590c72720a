"""A run as a kind of model hands it over, and as it gets it back."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from numpy.typing import ArrayLike

from service.arrays import Arrays
from service.results.summary import Summary
from service.schema import Reply, Strict

S = TypeVar("S", bound=Strict)
AnySpec = TypeVar("AnySpec", bound=Strict, covariant=True)


@dataclass(frozen=True)
class Estimate:
    summary: Summary
    arrays: Mapping[str, ArrayLike]
    """All that the results need, for they never see the dataset. Callers get these as `draws`."""


@dataclass(frozen=True)
class Fitted(Generic[AnySpec]):
    """A finished run, read back from storage."""

    spec: AnySpec
    seed: int
    summary: Summary
    arrays: Arrays

    @property
    def has_columns(self) -> bool:
        """Whether it kept its dataset's columns, which no run in arrays format 1 did."""
        return "columns" in self.arrays


Results = dict[str, Callable[[Fitted[S], Any], Reply]]
"""By name in the catalogue, functions of a run and that result's query."""


def through(view: Callable[[Fitted[S]], Any], **results: Callable[[Any, Any], Reply]) -> Results[S]:
    """Results that read a run through `view`, such as the shared ones that need a `Structure`."""

    def bind(result: Callable[[Any, Any], Reply]) -> Callable[[Fitted[S], Any], Reply]:
        return lambda fitted, query: result(view(fitted), query)

    return {name: bind(result) for name, result in results.items()}
