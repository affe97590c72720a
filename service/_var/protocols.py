"""The engine's two seams: an estimator of the reduced form, and an identification of its shocks."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from core.arrays import Floats, Ints
from core.identification.scheme import Scheme
from core.parallel import Effort
from core.var.estimators import rank_models
from core.var.models import ReducedForms, VarModels
from core.var.resampling import Side
from core.var.sampling import Plan, Sample
from service._modelling.design import Design
from service._modelling.run import Fitted, Results
from service._var import stored
from service._var.spec import EngineSpec
from service.results.diagnostics import Checks
from service.results.structure import Structure
from service.results.summary import Parameter
from service.schema import Notice

Statistics = dict[str, int | float | None]


@dataclass(frozen=True)
class Identified:
    """What an identification gives the estimation."""

    scheme: Scheme
    warnings: list[Notice]
    statistics: dict[str, int | float | None] = field(default_factory=dict)
    side: Side | None = None
    """What a bootstrap must draw together with the residuals."""
    arrays: dict[str, Floats] = field(default_factory=dict)
    """To be stored with the draws."""


class Identification(ABC):
    """Made from a spec, whose `identification` it has as `given`."""

    def __init__(self, spec: EngineSpec) -> None:
        self.spec = spec
        self.given: Any = spec.identification

    @abstractmethod
    def identify(self, design: Design, scales: Floats) -> Identified:
        """Shocks are numbered with the named ones first, and `scales` [T] are their sizes."""

    def results(self) -> Results[Any]:
        """To add, or to give in its own way."""
        return {}

    def own_checks(self, run: Fitted[Any], form: ReducedForms) -> Checks:
        """To add to `diagnostics`."""
        return {}


@dataclass(frozen=True)
class Drawn:
    """Identified models, in one shape whatever the estimator."""

    sample: Sample
    coefficients: Floats
    """[K, n]: the estimate, or the posterior mean."""
    errors: Floats
    """[K, n]: their standard errors or deviations."""
    ranks: Mapping[str, Ints] = field(default_factory=dict)
    """By rule, the models' places. The first is the point model."""
    point: VarModels | None = None
    """In place of `ranks`, where the estimate itself is the point model."""
    parameters: dict[str, Parameter] = field(default_factory=dict)
    """To list before the coefficients."""
    statistics: Statistics = field(default_factory=dict)
    warnings: list[Notice] = field(default_factory=list)
    arrays: Mapping[str, Floats] = field(default_factory=dict)


class Fit(ABC):
    """An estimator that has met a sample. Making one is quick; `identified` does the work."""

    training = 0
    """The first estimation rows, where they only set its priors."""

    def __init__(self, spec: EngineSpec, design: Design) -> None:
        self.spec, self.design = spec, design
        self.warnings: list[Notice] = []
        self.calm = len(design.regression.fixed)
        """The estimation rows before a pandemic."""

    def scales(self, rows: int) -> Floats:
        """[rows]: the shocks' sizes from the first estimation row on, as far as they are known."""
        return np.ones(rows)

    def accept(self, identified: Identified) -> None:  # noqa: B027
        """Refuses what the table of capabilities cannot foresee, since it depends on the data."""

    @abstractmethod
    def identified(self, identified: Identified, plan: Plan, effort: Effort) -> Drawn: ...

    def for_forecasts(
        self, rng: np.random.Generator, count: int
    ) -> tuple[ReducedForms, ReducedForms]:
        """The central reduced form, and up to `count` drawn ones. Only what `refit` gives needs
        it."""
        raise NotImplementedError

    def stream(self, rng: np.random.Generator) -> np.random.Generator:
        """That a window's random shocks come from: `rng`, unless it has one for all windows."""
        return rng

    def ranked(
        self, found: Sample, effort: Effort, density: Floats | None = None
    ) -> dict[str, Ints]:
        """This is the last 15% of the `effort`."""
        named, steps = len(self.spec.shocks), self.spec.horizon + 1
        return rank_models(found, named, steps, density, effort.between(0.85, 1))


class Estimator(ABC):
    """Made from a spec. Besides fitting, it says how a run of its own is read back."""

    has_posterior = False

    def __init__(self, spec: EngineSpec) -> None:
        self.spec = spec

    @abstractmethod
    def fit(self, design: Design, tuned: bool = True) -> Fit:
        """Unless it is to be `tuned`, hyperparameters stay at their starting values."""

    @abstractmethod
    def refit(self, design: Design, earlier: Fit | None, seed: int) -> Fit:
        """To a backtest's window, given the fit to the one before."""

    def row_weights(self, run: Fitted[Any]) -> Floats:
        """[T], as the spec states them."""
        return np.ones(len(run.arrays["fixed"]))

    def structure(self, run: Fitted[Any]) -> Structure:
        """The run's models over their history."""
        return stored.structure(run)

    def most_origins(self, rows: int, regressors: int) -> tuple[int, str]:
        """Its own limit on a backtest of so many `rows`, and what sets it."""
        return rows, "its rows"

    def mean_covariance(self, run: Fitted[Any]) -> Floats | None:
        """[1, n, n] past the sample, if that is not the covariance of the mean's residuals."""
        return None

    def weighted_by(self, run: Fitted[Any]) -> str | None:
        """The field that makes some of the run's rows count for less than others."""
        return None

    def extreme_rows(self) -> tuple[str, str] | None:
        """What to do about extreme values, and what they do, if it allows for them itself."""
        return None

    def forecast_warnings(self) -> Iterator[Notice]:
        return iter(())

    def results(self) -> Results[Any]:
        """To add, or to give in its own way."""
        return {}
