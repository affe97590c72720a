"""How a VAR's spec measures uncertainty."""

from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from core.arrays import Floats
from core.structural import bands
from core.structural.bands import Interval
from core.var.models import VarModels
from service._modelling.shocks import Draws
from service._var.options.equations import RowWeight, StructuralPrior
from service.data.calendar import DateText
from service.schema import Strict

Matrix = list[list[float]]


class FlatPrior(Strict):
    type: Literal["flat"]
    """Selects this form of prior, and so which other fields apply."""
    dof: Literal["T", "T-K"] = "T"
    """The posterior's degrees of freedom, for T rows and K regressors. `T` is Uhlig's and the gas
    paper's, and makes bands too narrow when K is large; `T-K` allows for the fitted regressors."""


class ConjugatePrior(Strict):
    """Sigma ~ IW(scale, dof), and coefficients ~ N(mean, Sigma x inverse of precision).

    Regressors have the names and order of the summary's parameters, such as `price.lag1`.
    """

    type: Literal["normal_inverse_wishart"]
    """Selects this form of prior, and so which other fields apply."""
    mean: dict[str, dict[str, float]] | Matrix = {}
    """By equation and regressor; 0 where not given. Or a row for each equation."""
    precision: float | dict[str, float] | Matrix = 0.0
    """One number for all regressors, or by regressor with 0 (flat) where not given, or a matrix."""
    scale: float | dict[str, float] | Matrix = 0.0
    """Likewise, by variable."""
    dof: float = Field(0, ge=0, le=1e9)
    """Of the inverse Wishart. More put more weight on `scale`."""


Tightness = Annotated[float, Field(ge=1e-4, le=1e4)] | Literal["auto"]
OwnLag = Annotated[float, Field(ge=-1, le=1)]


class MinnesotaPrior(Strict):
    """Shrinks towards random walks. Smaller is tighter; `auto` lets the data choose."""

    type: Literal["minnesota"]
    """Selects this form of prior, and so which other fields apply."""
    tightness: Tightness = "auto"
    """The standard deviation of a variable's first own lag."""
    decay: float = Field(2, ge=0, le=6)
    """Variances fall with this power of the lag."""
    own_lag: OwnLag | dict[str, OwnLag] = 1.0
    """The mean of the first own lag; by variable, 1 where not given. Use 0 for growth rates."""
    sum_of_coefficients: Tightness | None = None
    """The tightness of a prior that each variable has a unit root of its own. Null leaves it
    out."""
    initial_observation: Tightness | None = None
    """The tightness of a prior that variables stay near their first values, which allows common
    trends. Null leaves it out."""


class Pandemic(Strict):
    """Scales up the shocks of three periods, and lets the scale decay after them."""

    start: DateText = "2020-03"
    """The first of the three periods."""


class Volatility(Strict):
    """Estimates a scale for each period's shocks, so that extreme periods count for less.

    Responses are then to the shocks of a typical period, and a flat prior has T-K degrees of
    freedom whatever its `dof`.
    """

    common: bool = True
    """A persistent scale: calm and turbulent spells."""
    fat_tails: bool = True
    """A scale that lasts one period: Student t shocks."""

    @model_validator(mode="after")
    def _some(self) -> Self:
        if not (self.common or self.fat_tails):
            raise ValueError("common and fat_tails are both off. Set one, or leave volatility out")
        return self


class Drift(Strict):
    """Lets the lags' coefficients, the constant and the residuals' covariance follow random walks,
    as in Primiceri (2005). Other terms and exogenous variables keep one coefficient."""

    training: int = Field(40, ge=5, le=10_000)
    """The first rows after the lags, which set the priors and are then left out. There must be at
    least as many as there are drifting coefficients."""
    k_q: float = Field(0.01, ge=1e-4, le=1)
    """The prior's step of a coefficient, as a share of its standard error in training. It largely
    decides how far they drift."""
    k_s: float = Field(0.1, ge=1e-4, le=1)
    """The same for the residuals' effects on one another."""
    k_w: float = Field(0.01, ge=1e-4, le=1)
    """The prior's step of a log variance."""
    sweeps: int = Field(40_000, ge=40, le=2_000_000)
    """Of all chains together, after a quarter as many that are dropped."""


class Robust(Strict):
    """Adds bands to `irf` that do not depend on the prior over rotations."""

    draws: int = Field(500, ge=20, le=2_000)
    """For how many reduced forms the identified set is traced."""
    admissible: int = Field(1_000, ge=10, le=10_000)
    """The rotations that trace each draw's identified set, as far as `rotation_budget` allows."""


class Search(Strict):
    rotations: int | None = Field(None, ge=1, le=10**9)
    """For each reduced form. By default, a pilot search chooses."""
    target_effective_draws: int = Field(2_000, ge=10, le=50_000)
    """Where the amount of sampling is left open, it stops at this effective sample."""
    rotation_budget: int = Field(200_000_000, ge=1, le=10**10)
    """Or at this many rotations in all."""

    _is_set: ClassVar[bool] = False
    """Whether its draws fill the identified set of one reduced form."""

    def _around(
        self, point: VarModels, draws: VarModels, weights: Floats
    ) -> bands.Inference[VarModels]:
        """How a run that stored an estimate as its `point` is read."""
        return bands.Inference("least_squares", point)


class Bayes(Search):
    """Draws from the posterior, with a uniform prior over rotations."""

    method: Literal["bayes"]
    """Selects this method. The other fields are its settings."""
    prior: Annotated[
        FlatPrior | ConjugatePrior | MinnesotaPrior | StructuralPrior, Field(discriminator="type")
    ] = FlatPrior(type="flat")
    """With `equations` it is `structural`, which is then the default."""
    weights: list[RowWeight] = Field([], max_length=100, exclude_if=lambda spans: not spans)
    """With `equations`: spans of rows that count for less, such as an earlier regime."""
    pandemic: Pandemic | None = None
    """Let the shocks of a pandemic be larger, so that its rows count for less."""
    volatility: Volatility | None = None
    """Common volatility and fat tails, which need no dates. Adds the result `volatility`."""
    drift: Drift | None = Field(None, exclude_if=lambda drift: drift is None)
    """Coefficients and volatilities that change over time. Results then take `at` and `against`."""
    robust: Robust | None = None
    """Also give bands that do not depend on the prior over rotations."""
    draws: Draws | None = None
    """Of the reduced form. By default, as many as the target needs."""


class Ols(Search):
    """The least-squares estimate and its admissible set, with no sampling uncertainty."""

    method: Literal["ols"]
    """Selects this method. The other fields are its settings."""

    _is_set: ClassVar[bool] = True


class Bootstrap(Search):
    """Refits the model to data rebuilt from resampled residuals."""

    method: Literal["bootstrap"]
    """Selects this method. The other fields are its settings."""
    scheme: Literal["residual", "wild", "moving_block"] = "residual"
    """With an instrument, regimes or a `block_length`, the default is `moving_block`."""
    draws: Draws = 2_000
    """How many times the model is refitted."""
    block_length: (
        Annotated[int, Field(ge=1, le=10_000)] | Literal["auto", "jentsch_lunsford"] | None
    ) = None
    """Left out, it becomes `auto`: the fourth root of the observations. `jentsch_lunsford` is 5.03
    times that, as in Känzig (2021), and an explicit null means the same."""
    interval: Interval = "median_centred"
    """`percentile` takes the quantiles as they fall, and is the default under `restrictions` and
    `cointegration`; `hall` mirrors them about the estimate; `median_centred` moves them so that
    their median is the estimate."""
    bias_correction: bool = False
    """Remove the slopes' small-sample bias from the estimate and the replications."""

    def _around(
        self, point: VarModels, draws: VarModels, weights: Floats
    ) -> bands.Inference[VarModels]:
        name = "bias_corrected" if self.bias_correction else "least_squares"
        return bands.Inference(name, point, draws, weights, interval=self.interval)

    @model_validator(mode="after")
    def _blocks(self) -> Self:
        if self.block_length and "scheme" not in self.model_fields_set:
            self.scheme = "moving_block"
        if self.block_length and self.scheme != "moving_block":
            raise ValueError("block_length needs the scheme moving_block")
        return self


Inference = Annotated[Bayes | Ols | Bootstrap, Field(discriminator="method")]
