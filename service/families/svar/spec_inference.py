"""How an SVAR's spec measures uncertainty."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from core.structural.bands import Interval
from service.data.calendar import DateText
from service.families.common.shocks import Draws
from service.schema import Strict

Matrix = list[list[float]]


class FlatPrior(Strict):
    type: Literal["flat"]


class ConjugatePrior(Strict):
    """Sigma ~ IW(scale, dof), and coefficients ~ N(mean, Sigma x inverse of precision).

    Regressors have the names and order of the summary's parameters, such as `price.lag1`.
    """

    type: Literal["normal_inverse_wishart"]
    mean: dict[str, dict[str, float]] | Matrix = {}
    """By equation and regressor; 0 where not given. Or a row for each equation."""
    precision: float | dict[str, float] | Matrix = 0.0
    """One number for all regressors, or by regressor with 0 (flat) where not given, or a matrix."""
    scale: float | dict[str, float] | Matrix = 0.0
    """Likewise, by variable."""
    dof: float = Field(0, ge=0, le=1e9)


Tightness = Annotated[float, Field(ge=1e-4, le=1e4)] | Literal["auto"]
OwnLag = Annotated[float, Field(ge=-1, le=1)]


class MinnesotaPrior(Strict):
    """Shrinks towards random walks. Smaller is tighter; `auto` lets the data choose."""

    type: Literal["minnesota"]
    tightness: Tightness = "auto"
    """The standard deviation of a variable's first own lag."""
    decay: float = Field(2, ge=0, le=6)
    """Variances fall with this power of the lag."""
    own_lag: OwnLag | dict[str, OwnLag] = 1.0
    """The mean of the first own lag; by variable, 1 where not given. Use 0 for growth rates."""
    sum_of_coefficients: Tightness | None = None
    initial_observation: Tightness | None = None


class Pandemic(Strict):
    """Scales up the shocks of three periods, and lets the scale decay after them."""

    start: DateText = "2020-03"


class Robust(Strict):
    """Adds bands to `irf` that do not depend on the prior over rotations."""

    draws: int = Field(500, ge=20, le=2_000)
    admissible: int = Field(1_000, ge=10, le=10_000)
    """The rotations that trace each draw's identified set, as far as `rotation_budget` allows."""


class Search(Strict):
    rotations: int | None = Field(None, ge=1, le=10**9)
    """For each reduced form. By default, a pilot search chooses."""
    target_effective_draws: int = Field(2_000, ge=10, le=50_000)
    """Where the amount of sampling is left open, it stops at this effective sample."""
    rotation_budget: int = Field(200_000_000, ge=1, le=10**10)
    """Or at this many rotations in all."""


class Bayes(Search):
    """Draws from the posterior, with a uniform prior over rotations."""

    method: Literal["bayes"]
    prior: Annotated[FlatPrior | ConjugatePrior | MinnesotaPrior, Field(discriminator="type")] = (
        FlatPrior(type="flat")
    )
    pandemic: Pandemic | None = None
    robust: Robust | None = None
    draws: Draws | None = None
    """Of the reduced form. By default, as many as the target needs."""


class Ols(Search):
    """The least-squares estimate and its admissible set, with no sampling uncertainty."""

    method: Literal["ols"]


class Bootstrap(Search):
    """Refits the model to data rebuilt from resampled residuals."""

    method: Literal["bootstrap"]
    scheme: Literal["residual", "wild", "moving_block"] = "residual"
    """With an instrument, regimes or a `block_length`, the default is `moving_block`."""
    draws: Draws = 2_000
    block_length: int | None = Field(None, ge=1, le=10_000)
    """By default 5.03 times the fourth root of the observations."""
    interval: Interval = "percentile"
    """`hall` mirrors the quantiles about the estimate; `median_centred` moves them so that their
    median is the estimate."""
    bias_correction: bool = False
    """Remove the slopes' small-sample bias from the estimate and the replications."""

    @model_validator(mode="after")
    def _blocks(self) -> Self:
        if self.block_length and "scheme" not in self.model_fields_set:
            self.scheme = "moving_block"
        if self.block_length and self.scheme != "moving_block":
            raise ValueError("block_length needs the scheme moving_block")
        return self


Inference = Annotated[Bayes | Ols | Bootstrap, Field(discriminator="method")]
