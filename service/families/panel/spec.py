"""The spec of kind `panel`."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from service.data.sample import Formula, Span, Variable
from service.families.common.spec import Hac
from service.schema import Strict, require_distinct

MOST_COLUMNS = 30


class Condition(Strict):
    """Holds where the formula has a value that meets every bound given."""

    formula: Formula
    equals: float | None = None
    above: float | None = None
    below: float | None = None

    @model_validator(mode="after")
    def _bounded(self) -> Self:
        if self.equals is None and self.above is None and self.below is None:
            raise ValueError("give equals, above or below")
        return self


class Age(Strict):
    age: Formula
    """Groups rows by the periods since this was first positive for their entity."""


Grouping = Formula | Age
"""`entity`, `date`, an age, or a formula whose whole numbers name the groups."""


class PanelInstrument(Variable):
    forecast: Literal["aic", "bic", "hq"] | Annotated[int, Field(ge=1, le=60)] | None = None
    """Use the one-period-ahead AR forecast of the linearly detrended formula, with so many lags
    or with those that a criterion chooses. The formula must be the same for all entities."""
    max_lags: int | None = Field(None, ge=1, le=60)
    """The most that the criterion tries. By default a year's, and at least four."""

    @model_validator(mode="after")
    def _criterion(self) -> Self:
        if self.max_lags and not isinstance(self.forecast, str):
            raise ValueError("max_lags needs a criterion in forecast, such as aic")
        return self


class ClusterErrors(Strict):
    method: Literal["cluster"]
    by: list[Grouping] = Field(["entity"], min_length=1, max_length=2)


class RobustErrors(Strict):
    """For heteroskedasticity alone."""

    method: Literal["robust"]


Errors = Annotated[ClusterErrors | Hac | RobustErrors, Field(discriminator="method")]


class PanelRegression(Strict):
    """Least squares, or two-stage least squares if any regressor is endogenous."""

    method: Literal["regression"]
    outcome: Formula
    regressors: list[Variable] = Field([], max_length=MOST_COLUMNS)
    endogenous: list[Variable] = Field([], max_length=MOST_COLUMNS)
    instruments: list[PanelInstrument] = Field([], max_length=MOST_COLUMNS)
    trend: bool = False
    """Adds `trend`, in periods since the first row used."""
    effects: list[Grouping] | None = Field(None, max_length=5)
    """By default `entity` on a panel. With none, there is a `constant`."""
    inference: Errors | None = None
    """By default clustered by entity on a panel, and otherwise `hac`."""
    drop_closing: Formula | None = None
    """Leave out each entity's last period in which this is positive, unless the data end there."""

    @model_validator(mode="after")
    def _identified(self) -> Self:
        named = [v.name for v in (*self.endogenous, *self.regressors, *self.instruments)]
        require_distinct(["constant", *["trend"] * self.trend, *named], "terms and instruments")
        if not (self.regressors or self.endogenous or self.trend):
            raise ValueError("give regressors, or endogenous ones with their instruments")
        if len(self.instruments) < len(self.endogenous):
            raise ValueError("give at least as many instruments as endogenous regressors")
        if self.instruments and not self.endogenous:
            raise ValueError("list under endogenous the regressors that the instruments are for")
        return self


class InvestmentLag(Strict):
    """The geometric lag from each entity's first investment to its first production."""

    method: Literal["investment_lag"]
    investment: Formula
    production: Formula
    unfinished: Literal["censor", "leave_out"] = "censor"
    """For entities that have yet to produce. Leaving them out shortens the estimated lag."""
    same_period: Literal["refuse", "count_as_one", "leave_out"] = "refuse"
    """For entities that first invest and produce in one period, as a lag is at least one."""


class PanelSpec(Strict):
    """One equation or one duration, on the rows that `sample` and `where` choose."""

    kind: Literal["panel"]
    model: Annotated[PanelRegression | InvestmentLag, Field(discriminator="method")]
    where: list[Condition] = Field([], max_length=20)
    sample: Span = Span()
    """Its `window` counts periods. Lags may reach before its start."""
