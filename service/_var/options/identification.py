"""How a VAR's spec names and identifies its shocks."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from core.identification.narrative import Role
from service._modelling.instrument import Instrument, Instrumented
from service._modelling.shocks import MOST_HORIZON, MOST_VARIABLES, Horizon, Recursive, Scaled
from service._var.options.equations import Equations
from service.data.dates import DateSpan
from service.data.sample import Formula
from service.schema import Name, Strict

Cell = Annotated[
    Literal["+", "-", "0", "*"], BeforeValidator(lambda cell: "0" if cell == 0 else cell)
]


Weighted = (
    Name
    | Annotated[
        dict[Name, Annotated[float, Field(ge=-1e12, le=1e12)]],
        Field(min_length=1, max_length=MOST_VARIABLES),
    ]
)
"""A variable, or a sum of several with these weights."""


class OnResponses(Strict):
    shock: Name
    """The one restricted, by its name in `shocks`."""
    horizons: list[Horizon | Literal["long_run"]] = Field(
        [0], min_length=1, max_length=MOST_HORIZON + 1
    )
    """It must hold at each of these. 0 is impact, and `long_run` the sum over all horizons; with
    `cointegration`, the limit of the response."""
    cumulative: bool = False
    """Restrict the sum of the responses up to each horizon."""


class ZeroRestriction(OnResponses):
    type: Literal["zero"]
    """Selects this form of restriction, and so which other fields apply."""
    variable: Weighted
    """The one that responds, or weights by variable for a sum of responses."""


class Bounded(OnResponses):
    min: float | None = None
    """The lowest value allowed. Null leaves that side open."""
    max: float | None = None
    """The highest value allowed. Null leaves that side open."""

    @model_validator(mode="after")
    def _has_room(self) -> Self:
        if self.min is None and self.max is None:
            raise ValueError("give min, max or both")
        if self.min is not None and self.max is not None and self.min >= self.max:
            raise ValueError("min must be below max")
        return self


class SignRestriction(OnResponses):
    type: Literal["sign"]
    """Selects this form of restriction, and so which other fields apply."""
    variable: Weighted
    """The one that responds, or weights by variable for a sum of responses."""
    sign: Literal["+", "-"]
    """Whether a positive shock raises or lowers it."""


class BoundRestriction(Bounded):
    """Bounds the response to a shock of one standard deviation."""

    type: Literal["bound"]
    """Selects this form of restriction, and so which other fields apply."""
    variable: Weighted
    """The one that responds, or weights by variable for a sum of responses."""


class ElasticityRestriction(Bounded):
    """Bounds one response divided by another, both at the same horizon."""

    type: Literal["elasticity"]
    """Selects this form of restriction, and so which other fields apply."""
    response: Weighted
    """The numerator: a variable, or weights by variable."""
    per: Weighted
    """The denominator: a variable, or weights by variable."""


class NarrativeSign(Strict):
    """The shock had this sign at each of these dates."""

    type: Literal["narrative_sign"]
    """Selects this form of restriction, and so which other fields apply."""
    shock: Name
    """The one restricted, by its name in `shocks`."""
    dates: list[DateSpan] = Field(min_length=1, max_length=50)
    """Single dates or spans, within the sample."""
    sign: Literal["+", "-"]
    """Whether the shock was positive or negative then."""


class NarrativeContribution(Strict):
    """The shock's absolute part in a variable's unexpected change, over each of these spans."""

    type: Literal["narrative_contribution"]
    """Selects this form of restriction, and so which other fields apply."""
    shock: Name
    """The one restricted, by its name in `shocks`."""
    variable: Name
    """The one whose unexpected change is explained."""
    dates: list[DateSpan] = Field(min_length=1, max_length=10)
    """Single dates or spans, within the sample."""
    role: Role = "most_important"
    """Above each other shock's, below each other's, or above the sum of the others'."""


OnResponse = ZeroRestriction | SignRestriction | BoundRestriction | ElasticityRestriction
AnyRestriction = Annotated[
    OnResponse | NarrativeSign | NarrativeContribution, Field(discriminator="type")
]


class Restrictions(Scaled):
    """Keeps the rotations whose responses have the stated zeros, signs and bounds."""

    method: Literal["restrictions"]
    """Selects this method. The other fields are its settings."""
    shocks: list[Name | None] = Field(min_length=1, max_length=MOST_VARIABLES)
    """Null, or a list shorter than the variables, leaves shocks unnamed."""
    impact: dict[Name, list[Cell]] = {}
    """By variable, a cell for each shock: a sign, `0`, or `*` for free. Missing rows are free."""
    restrictions: list[AnyRestriction] = Field([], max_length=200)
    """All must hold, together with `impact`."""
    instrumented: Instrumented | None = None
    """One of the shocks, identified by an instrument. It cannot be combined with zeros."""
    sampler: Literal["auto", "general", "slice"] = "auto"
    """`auto` uses the faster block sampler where the zeros allow it, and the chains of `slice`
    where a pilot search finds few admissible rotations."""
    zero_weights: Literal["standardised", "raw"] = "standardised"
    """The units in which general zeros are weighted. `standardised` measures each variable in
    residual standard deviations, so results do not depend on its unit. `raw` takes the data as they
    are, as Arias, Rubio-Ramírez and Waggoner do, so rescaling a variable changes the results."""

    @property
    def zeros(self) -> bool:
        """Whether it has any."""
        in_table = any("0" in cells for cells in self.impact.values())
        return in_table or any(isinstance(r, ZeroRestriction) for r in self.restrictions)

    @property
    def narrative(self) -> list[NarrativeSign | NarrativeContribution]:
        return [r for r in self.restrictions if not isinstance(r, OnResponses)]


class LongRun(Scaled):
    """In the long run, a shock moves the sums of only its own variable and those after it.

    With `cointegration` that holds for the levels, and the last `rank` shocks are transitory."""

    method: Literal["long_run"]
    """Selects this method. The other fields are its settings."""
    shocks: list[Name | None] = Field([], max_length=MOST_VARIABLES)
    """As for `recursive`."""


class MaxShare(Scaled):
    """The one shock that explains the most of a variable's forecast error variance."""

    method: Literal["max_share"]
    """Selects this method. The other fields are its settings."""
    shock: Name
    """What results will call the identified shock."""
    variable: Name
    """The one whose variance is to be explained."""
    horizon: Horizon
    """At which the share is maximised; 0 is impact."""
    cumulative: bool = False
    """Of the variable's sum, as for one in differences."""

    @property
    def shocks(self) -> list[str | None]:
        return [self.shock]


class Heteroskedasticity(Scaled):
    """The shocks' variances differ between two regimes, and their impacts do not."""

    method: Literal["heteroskedasticity"]
    """Selects this method. The other fields are its settings."""
    shocks: list[Name] = Field(min_length=1, max_length=MOST_VARIABLES)
    """From the one whose variance rises most in the marked regime, downwards."""
    regime: Formula | Annotated[list[DateSpan], Field(min_length=1, max_length=2000)]
    """The marked regime: its dates, or a formula that is non-zero in it."""


Identification = Annotated[
    Recursive | Restrictions | Instrument | Heteroskedasticity | LongRun | MaxShare | Equations,
    Field(discriminator="method"),
]
