"""The spec of kind `panel`."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from service._modelling.readable import Titled
from service._modelling.spec_parts import Hac
from service.data.calendar import DateText
from service.data.sample import Formula, Span, Variable
from service.schema import Name, Strict, require_distinct

MOST_COLUMNS = 30


class Condition(Strict):
    """Holds where the formula has a value that meets every bound given."""

    formula: Formula
    """Over the dataset's columns, evaluated for each row."""
    equals: float | None = None
    """The value must be exactly this."""
    above: float | None = None
    """The value must be greater than this."""
    below: float | None = None
    """The value must be less than this."""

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
    """Selects this method. The other fields are its settings."""
    by: list[Grouping] = Field(["entity"], min_length=1, max_length=2)
    """One or two groupings within which errors may be correlated: `entity`, `date`, an age, or a
    formula whose whole numbers name the groups."""


class RobustErrors(Strict):
    """For heteroskedasticity alone."""

    method: Literal["robust"]
    """Selects this method. The other fields are its settings."""


Errors = Annotated[ClusterErrors | Hac | RobustErrors, Field(discriminator="method")]


class PanelRegression(Strict):
    """Least squares, or two-stage least squares if any regressor is endogenous."""

    method: Literal["regression"]
    """Selects this method. The other fields are its settings."""
    outcome: Formula
    """The formula on the left side of the equation."""
    regressors: list[Variable] = Field([], max_length=MOST_COLUMNS)
    """Those taken to be uncorrelated with the error."""
    endogenous: list[Variable] = Field([], max_length=MOST_COLUMNS)
    """Regressors that may be correlated with the error, and so need `instruments`."""
    instruments: list[PanelInstrument] = Field([], max_length=MOST_COLUMNS)
    """Left out of the equation. At least as many as `endogenous`."""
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
    """Selects this method. The other fields are its settings."""
    investment: Formula
    """A formula that is positive when the entity invests."""
    production: Formula
    """A formula that is positive when the entity produces."""
    unfinished: Literal["censor", "leave_out"] = "censor"
    """For entities that have yet to produce. Leaving them out shortens the estimated lag."""
    same_period: Literal["refuse", "count_as_one", "leave_out"] = "refuse"
    """For entities that first invest and produce in one period, as a lag is at least one."""


class RowGroup(Strict):
    name: Name
    """What results call the group."""
    where: list[Condition] = Field([], max_length=20)
    """The group has the rows that meet all of these. Groups may overlap."""


class Subperiod(Strict):
    start: DateText | None = None
    """By default the sample's."""
    end: DateText | None = None
    """By default the sample's."""


class LargestFirms(Strict):
    price: Formula
    """Its real level, which all entities share."""
    by: Formula = "entity"
    """`entity`, or a formula whose whole numbers name each row's firm."""
    top: int = Field(20, ge=1, le=1000)
    """How many firms to list."""
    ranked_at: DateText | None = None
    """The date whose production ranks them. By default the last with any."""


class GroupLags(Strict):
    unfinished: Literal["censor", "leave_out"] = "censor"
    """As in `investment_lag`."""
    same_period: Literal["refuse", "count_as_one", "leave_out"] = "refuse"
    """As in `investment_lag`."""


class PanelDescription(Strict):
    """Production by group and period, the largest firms, and each group's investment lags."""

    method: Literal["description"]
    """Selects this method. The other fields are its settings."""
    production: Formula
    """Its level, which is summed over entities."""
    investment: Formula | None = None
    """Its real level, for `firms` and `lags`."""
    groups: list[RowGroup] = Field([RowGroup(name="all")], min_length=1, max_length=20)
    """Each is described apart."""
    periods: list[Subperiod] = Field([Subperiod()], min_length=1, max_length=50)
    """The spans to average over."""
    firms: LargestFirms | None = None
    """Correlate the growth of the largest firms' investment with that of the price."""
    lags: GroupLags | None = None
    """Estimate each group's investment lag, and give its distribution."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        require_distinct([group.name for group in self.groups], "groups")
        if bool(self.firms or self.lags) != bool(self.investment):
            raise ValueError("give investment together with firms or lags, which use it")
        return self


class PanelSpec(Titled):
    """One equation, duration or description, on the rows that `sample` and `where` choose."""

    kind: Literal["panel"]
    """Selects this kind of model, and so which other fields apply."""
    model: Annotated[
        PanelRegression | InvestmentLag | PanelDescription, Field(discriminator="method")
    ]
    """What to estimate or describe."""
    where: list[Condition] = Field([], max_length=20)
    """Keep only the rows that meet all of these."""
    sample: Span = Span()
    """Its `window` counts periods. Lags may reach before its start."""
