"""The spec of kind `world_oil`."""

from typing import TYPE_CHECKING, Literal, Self

from pydantic import Field, model_validator

from core.world_oil.model import SHOCKS, Market
from core.world_oil.statistics import TARGETED
from service._modelling.readable import Readable
from service._modelling.shocks import Horizon
from service.data.sample import Formula, Span
from service.schema import Strict, require_distinct, sparse

_PROCESS = {"sigma": (0.0, 0, 20), "rho1": (0.0, -2, 2), "rho2": (0.0, -1, 1)}
PARAMETERS: dict[str, tuple[float, float, float]] = {
    "epsilon": (0.15, 0.02, 0.9),
    "rho1": (1.72, -2, 2),
    "rho2": (-0.74, -1, 1),
    "sigma_A": (0.013, 0, 1),
    "sigma_u": (0.05, 0, 1),
    "sigma_uN": (0.0, 0, 1),
    **{f"{x}_{cost}": y for cost in ("zetaO", "zetaN", "kappaO") for x, y in _PROCESS.items()},
    "deviating_share": (0.4, 0.001, 0.95),
    "beta": (0.99, 0.5, 0.9999),
    "gamma": (2.0, 0.1, 20),
    "nu": (0.5, 0.05, 20),
    "alpha": (1 / 3, 0.05, 0.9),
    "delta": (0.1, 0.001, 1),
    "eta": (6.11, 1, 20),
    "lambda": (0.08, 0.001, 1),
    "eta_F": (2.23, 1.1, 20),
    "lambda_F": (1.0, 0.001, 1),
}
"""The paper's value, the least and the most."""

if TYPE_CHECKING:
    ParameterName = str
    _GivenName = str
    MomentName = str
else:
    ParameterName = Literal[*PARAMETERS]
    _GivenName = Literal[*PARAMETERS, "lambda_O"]
    MomentName = Literal[*TARGETED]


class Targets(Strict):
    """What the steady state without fracking must show, at an oil price of one."""

    oil_share: float = Field(0.029, ge=0.001, le=0.3)
    """Spending on oil over output."""
    opec_share: float = Field(0.423, ge=0.01, le=0.99)
    """OPEC's fraction of world production."""
    opec_extraction_rate: float = Field(0.018, ge=0.001, le=0.5)
    """Production over reserves. In a partial cartel, that of the loyal members."""
    non_opec_extraction_rate: float = Field(0.036, ge=0.001, le=0.5)
    """Yearly production over reserves, outside OPEC."""
    hours: float = Field(1 / 3, ge=0.01, le=1)
    """The fraction of their time that households work."""
    xi: float | None = Field(None, ge=0.002, le=0.9)
    """For a competitive market only: investment's weight in exploration. By default, what these
    targets give for a cartel at the paper's epsilon."""


class ShareTarget(Strict):
    """Fracking's mean share of production from one year of the transition to another."""

    start: int = Field(ge=0)
    """The first year averaged over, counted from 0."""
    end: int = Field(ge=0)
    """The last year averaged over."""
    share: float = Field(gt=0, lt=1)
    """The fraction that the mean must equal."""


class FallingCost(Strict):
    """Technical progress in fracking, on land that is all open from the start."""

    initial: float = Field(100, ge=1, le=1000)
    """Fracking's cost of extraction, psi_F, at first, as a multiple of its final value."""
    persistence: float = Field(0.88, ge=0, lt=1)
    """The part of the excess cost that is left a year later."""


class TransitionSpec(Strict):
    years: int = Field(300, ge=20, le=1200)
    """The length of the path. The new steady state is imposed at its end."""
    initial_multipliers: Literal["inherited", "zero", "final"] = "inherited"
    """Whether the cartel keeps the promises that it made before fracking, drops them, or acts as
    if it had already made those of the steady state with fracking."""
    initial_reserves: float = Field(0.005, ge=1e-6, le=1)
    """Fracking's."""
    land_persistence: float = Field(0.88, ge=0, lt=1)
    """The part of the land still closed to fracking that stays closed for another year."""
    target_shares: list[ShareTarget] = Field([], max_length=100)
    """If given, `land_persistence`, or the `persistence` of `falling_cost`, is fitted to them."""
    falling_cost: FallingCost | None = sparse()
    """Fracking grows because its cost falls, and not because land opens."""

    @model_validator(mode="after")
    def _check(self) -> Self:
        if not all(target.start <= target.end < self.years for target in self.target_shares):
            raise ValueError(f"target_shares: each needs start <= end < years ({self.years})")
        usual = TransitionSpec.model_fields["land_persistence"].default
        if self.falling_cost and self.land_persistence != usual:
            raise ValueError("land_persistence: with falling_cost all land is open; leave one out")
        return self


class Fracking(Strict):
    share: float = Field(0.2, ge=0.001, le=0.9)
    """Of production, in the long run."""
    transition: TransitionSpec | None = None
    """Also solve for the path from the world without fracking to the one with it."""


class DataMoment(Strict):
    value: float = Field(ge=-10, le=10)
    """A standard deviation is above 0, and a correlation between -1 and 1."""
    se: float = Field(ge=1e-8, le=1e6)
    """The standard error of `value`. A smaller one gives the moment more weight."""


class OilSeries(Strict):
    """Formulas for annual real levels. The moments are those of the series that are given."""

    price: Formula | None = None
    """Of oil, deflated."""
    non_opec_investment: Formula | None = None
    """Real spending on oil fields outside OPEC."""
    opec_investment: Formula | None = None
    """Real spending on OPEC's oil fields."""
    non_opec_production: Formula | None = None
    """Oil produced outside OPEC."""
    opec_production: Formula | None = None
    """Oil produced by OPEC."""


class Gmm(Strict):
    """Give `moments`, or `series` of a dataset."""

    moments: dict[MomentName, DataMoment] = {}
    series: OilSeries | None = None
    """Compute the moments from the dataset, in place of `moments`."""
    sample: Span = Span()
    lags: int = Field(5, ge=0, le=50)
    """Of the Newey-West errors."""
    free: list[ParameterName] = Field(list(PARAMETERS)[:5], min_length=1, max_length=16)
    """To be estimated, starting from their values in `parameters`."""
    starts: int = Field(2, ge=1, le=10)
    """From how many points the search is run. The best fit is kept."""
    errors: Literal["simulated", "asymptotic"] | None = None
    """`simulated` from the estimated model, the default with `series` or `years`; or `asymptotic`,
    which treats given `moments` as uncorrelated."""
    years: int | None = Field(None, ge=10, le=2000)
    """How many yearly changes the given `moments` come from, with Newey-West errors of `lags`."""
    simulations: int = Field(499, ge=99, le=5000)
    """Samples drawn from the model, for the test of fit and the simulated errors."""

    @model_validator(mode="after")
    def _check(self) -> Self:
        require_distinct(self.free, "free parameters")
        if bool(self.moments) == bool(self.series and self.series.model_dump(exclude_none=True)):
            raise ValueError("give either moments or series")
        if self.years and not self.moments:
            raise ValueError("years goes with moments; series have their own length")
        has_length = bool(self.years or not self.moments)
        if self.errors == "simulated" and not has_length:
            raise ValueError("to simulate errors, give the years that the moments come from")
        # A spec that was stored without `errors` states just these fields, and keeps its meaning.
        stored = self.model_fields_set == {"moments", "series", "sample", "lags", "free", "starts"}
        self.errors = self.errors or ("simulated" if has_length and not stored else "asymptotic")
        return self


class WorldOilSpec(Readable):
    """OPEC, a competitive fringe and fracking, in a world economy. It needs no dataset."""

    kind: Literal["world_oil"]
    """Selects this kind of model, and so which other fields apply."""
    market: Market = "cartel"
    """How OPEC behaves: as a cartel, in whole or in part, or as a price taker."""
    parameters: dict[_GivenName, float] = {}
    """Those left out take the paper's values. A shock whose sigma is 0 is absent. `lambda_O` gives
    OPEC a `lambda` of its own."""
    targets: Targets = Targets()
    gmm: Gmm | None = None
    """Estimate parameters by matching moments. Without it, the model is only solved."""
    fracking: Fracking | None = None
    """Add a second world, in which fracking firms also produce."""
    horizon: Horizon = 30
    """The last period of the responses; 0 is impact."""

    @model_validator(mode="after")
    def _check(self) -> Self:
        given = {name: default for name, (default, _, _) in PARAMETERS.items()} | self.parameters
        for name in given:
            _, low, high = PARAMETERS["lambda" if name == "lambda_O" else name]
            if not low <= given[name] <= high:
                raise ValueError(f"parameters.{name} is {given[name]:g}; use {low:g} to {high:g}")
        for _, sigma, *rhos in SHOCKS.values():
            if rhos and not abs(given[rhos[0]]) < 1 - given[rhos[1]] < 2:
                raise ValueError(f"parameters: {' and '.join(rhos)} must give a stationary AR(2)")
            if self.gmm and not given[sigma] and {sigma, *rhos} & set(self.gmm.free):
                raise ValueError(f"parameters.{sigma}: to estimate this shock, start it above 0")
        if max(given[sigma] for _, sigma, *_ in SHOCKS.values()) < 1e-8:
            raise ValueError("parameters: give some shock a sigma above 0")
        if self.fracking and given["eta"] == 1:
            raise ValueError(
                "parameters.eta: at 1 the price equals the fringe's average cost, at which "
                "fracking cannot pay. Raise eta, or leave out fracking"
            )
        if self.targets.xi and self.market != "competitive":
            raise ValueError("targets.xi: a cartel's xi follows from the other targets")
        chosen = given["deviating_share"] != PARAMETERS["deviating_share"][0]
        if (chosen or self.gmm and "deviating_share" in self.gmm.free) and (
            self.market != "partial_cartel"
        ):
            raise ValueError("deviating_share needs the market partial_cartel")
        self.parameters = given
        return self
