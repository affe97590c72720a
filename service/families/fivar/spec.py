"""The spec of kind `fivar`."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from core.fivar.bootstrap import Scheme
from core.fivar.kernels import HIGHEST, LOWEST
from core.fivar.whittle import Taper
from core.structural.bands import Interval
from service._modelling.readable import WithOutlook
from service._modelling.shocks import MOST_VARIABLES, Horizon, Recursive, Structural, require_shocks
from service._modelling.spec_parts import PointEstimate
from service.data.sample import Span, Variable
from service.schema import Strict, require_distinct

MOST_LAGS = 24
Order = Annotated[float, Field(ge=LOWEST, le=HIGHEST)]


class FivarBootstrap(Strict):
    """Refits the model to series rebuilt from resampled residuals."""

    method: Literal["bootstrap"]
    """Selects this method. The other fields are its settings."""
    scheme: Scheme = "frequency_domain"
    """Resample the residuals' Fourier transform, or the residuals themselves."""
    draws: int = Field(500, ge=1, le=10_000)
    """How many times the model is refitted."""
    interval: Interval = "percentile"
    """`percentile` takes the quantiles as they fall, `hall` mirrors them about the estimate, and
    `median_centred` shifts their median onto it."""


class RatioTest(Strict):
    """A bootstrap likelihood-ratio test against the model."""

    type: Literal["var", "equal_d"]
    """The null: a VAR with the same lags and given orders, or one d for all variables."""
    orders: list[Literal[0, 1]] | None = Field(None, max_length=MOST_VARIABLES)
    """For `var`, each variable's: 0 for levels and 1 for differences."""
    schemes: list[Scheme] = Field(["residual", "frequency_domain"], min_length=1, max_length=2)
    """The ways to resample. Each gives its own p-value."""
    draws: int = Field(500, ge=1, le=10_000)
    """How many samples each scheme simulates under the null."""


class FivarSpec(WithOutlook, Structural):
    """A VAR in fractional differences, each variable's of its own order."""

    kind: Literal["fivar"]
    """Selects this kind of model, and so which other fields apply."""
    variables: list[Variable] = Field(min_length=1, max_length=MOST_VARIABLES)
    """In levels, without seasons. A mean and a drift do no harm."""
    sample: Span = Span()
    lags: Annotated[int, Field(ge=0, le=MOST_LAGS)] | Literal["bic"]
    """A number, or `bic` for Schwarz's criterion."""
    max_lags: int = Field(4, ge=1, le=MOST_LAGS)
    """The most that `bic` tries."""
    horizon: Horizon = 24
    """The last period of the responses; 0 is impact."""
    taper: Taper = "split_bell"
    """Weights down the ends of the sample, against leakage between frequencies."""
    fixed: dict[str, Order] = Field({}, examples=[{"d.price": 1}])
    """Orders that are not estimated."""
    initial: dict[str, Order] = {}
    """Where the search starts, which picks the mode. By default the data choose the start, and
    a decisively higher mode is adopted."""
    identification: Recursive = Recursive(method="recursive")
    inference: Annotated[FivarBootstrap | PointEstimate, Field(discriminator="method")] = (
        FivarBootstrap(method="bootstrap")
    )
    tests: list[RatioTest] = Field([], max_length=4)
    """Simpler models to test against this one."""

    @model_validator(mode="after")
    def _check(self) -> Self:
        self.identification.shocks = self.identification.shocks or list(self.names)
        require_distinct(self.names, "variables")
        require_shocks(self.identification.shocks, len(self.variables))
        for number, test in enumerate(self.tests):
            wanted = len(self.variables) if test.type == "var" else 0
            if len(test.orders or []) != wanted:
                raise ValueError(f"tests.{number}.orders: a test of {test.type} takes {wanted}")
            if self.fixed or (test.type == "equal_d" and len(self.variables) == 1):
                raise ValueError(f"tests.{number}: needs every d free, and two for equal_d")
        return self
