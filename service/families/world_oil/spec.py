"""The spec of kind `world_oil`."""

from typing import TYPE_CHECKING, Literal, Self

from pydantic import Field, model_validator

from core.world_oil.model import SHOCKS, Market
from core.world_oil.statistics import TARGETED
from service.data.sample import Formula, Span
from service.families.common.shocks import Horizon
from service.schema import Strict, require_distinct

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
    "eta": (6.11, 1.1, 20),
    "lambda": (0.08, 0.001, 1),
    "eta_F": (2.23, 1.1, 20),
    "lambda_F": (1.0, 0.001, 1),
}
"""The paper's value, the least and the most."""

if TYPE_CHECKING:
    ParameterName = str
    MomentName = str
else:
    ParameterName = Literal[*PARAMETERS]
    MomentName = Literal[*TARGETED]


class Targets(Strict):
    """What the steady state without fracking must show, at an oil price of one."""

    oil_share: float = Field(0.029, ge=0.001, le=0.3)
    """Spending on oil over output."""
    opec_share: float = Field(0.423, ge=0.01, le=0.99)
    opec_extraction_rate: float = Field(0.018, ge=0.001, le=0.5)
    """Production over reserves. In a partial cartel, that of the loyal members."""
    non_opec_extraction_rate: float = Field(0.036, ge=0.001, le=0.5)
    hours: float = Field(1 / 3, ge=0.01, le=1)
    xi: float | None = Field(None, ge=0.002, le=0.9)
    """For a competitive market only: investment's weight in exploration. By default, what these
    targets give for a cartel at the paper's epsilon."""


class ShareTarget(Strict):
    """Fracking's mean share of production from one year of the transition to another."""

    start: int = Field(ge=0)
    end: int = Field(ge=0)
    share: float = Field(gt=0, lt=1)


class TransitionSpec(Strict):
    years: int = Field(300, ge=20, le=1200)
    initial_multipliers: Literal["inherited", "zero"] = "inherited"
    """Whether the cartel keeps the promises that it made before fracking."""
    initial_reserves: float = Field(0.005, ge=1e-6, le=1)
    """Fracking's."""
    land_persistence: float = Field(0.88, ge=0, lt=1)
    """The part of the land still closed to fracking that stays closed for another year."""
    target_shares: list[ShareTarget] = Field([], max_length=100)
    """If given, `land_persistence` is fitted to them."""

    @model_validator(mode="after")
    def _check(self) -> Self:
        if not all(target.start <= target.end < self.years for target in self.target_shares):
            raise ValueError(f"target_shares: each needs start <= end < years ({self.years})")
        return self


class Fracking(Strict):
    share: float = Field(0.2, ge=0.001, le=0.9)
    """Of production, in the long run."""
    transition: TransitionSpec | None = None


class DataMoment(Strict):
    value: float = Field(ge=-10, le=10)
    se: float = Field(ge=1e-8, le=1e6)


class OilSeries(Strict):
    """Formulas for annual real levels. The moments are those of the series that are given."""

    price: Formula | None = None
    non_opec_investment: Formula | None = None
    opec_investment: Formula | None = None
    non_opec_production: Formula | None = None
    opec_production: Formula | None = None


class Gmm(Strict):
    """Give `moments`, or `series` of a dataset."""

    moments: dict[MomentName, DataMoment] = {}
    series: OilSeries | None = None
    sample: Span = Span()
    lags: int = Field(5, ge=0, le=50)
    """Of the Newey-West errors."""
    free: list[ParameterName] = Field(list(PARAMETERS)[:5], min_length=1, max_length=16)
    """To be estimated, starting from their values in `parameters`."""
    starts: int = Field(2, ge=1, le=10)

    @model_validator(mode="after")
    def _check(self) -> Self:
        require_distinct(self.free, "free parameters")
        if bool(self.moments) == bool(self.series and self.series.model_dump(exclude_none=True)):
            raise ValueError("give either moments or series")
        return self


class WorldOilSpec(Strict):
    """OPEC, a competitive fringe and fracking, in a world economy. It needs no dataset."""

    kind: Literal["world_oil"]
    market: Market = "cartel"
    parameters: dict[ParameterName, float] = {}
    """Those left out take the paper's values. A shock whose sigma is 0 is absent."""
    targets: Targets = Targets()
    gmm: Gmm | None = None
    fracking: Fracking | None = None
    horizon: Horizon = 30

    @model_validator(mode="after")
    def _check(self) -> Self:
        given = {name: default for name, (default, _, _) in PARAMETERS.items()} | self.parameters
        for name, (_, low, high) in PARAMETERS.items():
            if not low <= given[name] <= high:
                raise ValueError(f"parameters.{name} is {given[name]:g}; use {low:g} to {high:g}")
        for _, sigma, *rhos in SHOCKS.values():
            if rhos and not abs(given[rhos[0]]) < 1 - given[rhos[1]] < 2:
                raise ValueError(f"parameters: {' and '.join(rhos)} must give a stationary AR(2)")
            if self.gmm and not given[sigma] and {sigma, *rhos} & set(self.gmm.free):
                raise ValueError(f"parameters.{sigma}: to estimate this shock, start it above 0")
        if max(given[sigma] for _, sigma, *_ in SHOCKS.values()) < 1e-8:
            raise ValueError("parameters: give some shock a sigma above 0")
        if self.targets.xi and self.market != "competitive":
            raise ValueError("targets.xi: a cartel's xi follows from the other targets")
        chosen = given["deviating_share"] != PARAMETERS["deviating_share"][0]
        if (chosen or self.gmm and "deviating_share" in self.gmm.free) and (
            self.market != "partial_cartel"
        ):
            raise ValueError("deviating_share needs the market partial_cartel")
        self.parameters = given
        return self
