"""What a kind of model must supply to be served."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic

from core.parallel import Effort
from service._forecasting.protocols import Forecaster
from service._forecasting.results import forecast_results
from service._modelling.run import Estimate as Estimate
from service._modelling.run import Fitted as Fitted
from service._modelling.run import Results as Results
from service._modelling.run import S as S
from service._modelling.run import through as through
from service.data.table import Table
from service.results.structure import Structure
from service.schema import Notice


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
    structure: Callable[[Fitted[S]], Structure] | None = None
    """A run's shocks and responses, for a kind whose headline a revision can take apart."""
    forecaster: Callable[[Fitted[S]], Forecaster] | None = None
    """A class. It adds `forecast` and `backtest` to the results, and `scenarios` if it is
    linear."""

    def __post_init__(self) -> None:
        if self.forecaster:
            own, added = self.results, forecast_results(self.forecaster)
            object.__setattr__(self, "results", lambda spec: own(spec) | added)
