"""The spec of kind `storage`."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from core.storage.model import Parameter
from service._modelling.readable import Readable
from service._modelling.shocks import Horizon
from service._modelling.spec_parts import PointEstimate
from service.data.sample import Formula, Span
from service.schema import Strict

RANGES = {
    "beta": (0.5, 0.99999),
    "gamma": (1e-4, 20),
    "phi": (-100, 100),
    "theta": (-100, 100),
    "delta": (-5, 5),
    "rho": (-0.99999, 0.99999),
    "sd": (0, 1000),
}


class StorageSeries(Strict):
    """Formulas for levels. The model takes logs, lags and means itself. Any may have holes."""

    spot: Formula
    """In real terms."""
    futures: Formula | None = None
    """For delivery one period ahead, in the same units."""
    stocks: Formula
    """At the end of the period."""
    production: Formula
    """In the units of the stocks, per period of constant length."""


class SteadyState(Strict):
    stocks: float | None = Field(None, gt=1e-4, le=100)
    """In periods of production. By default the sample's mean, or 0.4 without data."""
    growth: float | None = Field(None, ge=0.8, le=1.25)
    """Gross, of production. By default the sample's geometric mean, or 1.001 without data."""


class Hessian(Strict):
    """Standard errors from the likelihood's curvature, and bands from that normal law."""

    method: Literal["hessian"]
    """Selects this method. The other fields are its settings."""
    draws: int = Field(500, ge=10, le=2_000)
    """How many parameter vectors are drawn for the bands."""


class Simulation(Strict):
    """Refits the model to data simulated from the estimate."""

    method: Literal["bootstrap"]
    """Selects this method. The other fields are its settings."""
    draws: int = Field(200, ge=10, le=2_000)
    """How many times the model is refitted."""


class StorageSpec(Readable):
    """Prices and stocks of a storable commodity, under rational expectations."""

    kind: Literal["storage"]
    """Selects this kind of model, and so which other fields apply."""
    series: StorageSeries | None = None
    """Without them, the model is only solved."""
    sample: Span = Span()
    fixed: dict[Parameter, float] = Field(
        {"beta": 0.997, "gamma": 0.25, "phi": 1.42}, examples=[{"gamma": 0.25, "phi": 1.42}]
    )
    """All others are estimated."""
    initial: dict[Parameter, float] = {}
    """The first start of the search; the others are scattered about it."""
    starts: int = Field(12, ge=1, le=100)
    """From how many points the search is run. The best fit is kept."""
    steady_state: SteadyState = SteadyState()
    seasonal: bool = True
    """Dummies in the observed stocks."""
    price_error_variance: float = Field(1e-5, ge=1e-10, le=1)
    """Of the measurement error in each log price."""
    estimate_price_error: bool = False
    """Estimate that variance too, starting from the value given. It needs `series.futures`."""
    horizon: Horizon = 24
    """The last period of the responses; 0 is impact."""
    inference: Annotated[Hessian | Simulation | PointEstimate, Field(discriminator="method")] = (
        Hessian(method="hessian")
    )

    @model_validator(mode="after")
    def _check(self) -> Self:
        for field, given in (("fixed", self.fixed), ("initial", self.initial)):
            for name, value in given.items():
                low, high = RANGES[name.split("_")[0]]
                if not low <= value <= high:
                    raise ValueError(f"{field}.{name} is {value:g}; use {low:g} to {high:g}")
        if not {"phi", "delta"} & set(self.fixed):
            raise ValueError("fixed: phi and delta enter only through one product; fix one of them")
        if self.estimate_price_error and not (self.series and self.series.futures):
            raise ValueError("estimate_price_error needs two prices; give series.futures")
        return self
