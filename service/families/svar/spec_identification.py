"""How an SVAR's spec names and identifies its shocks."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from service.data.dates import DateSpan
from service.data.sample import Formula
from service.families.common.instrument import Instrument
from service.families.common.shocks import MOST_HORIZON, MOST_VARIABLES, Horizon, Recursive, Scaled
from service.schema import Name, Strict

Cell = Annotated[
    Literal["+", "-", "0", "*"], BeforeValidator(lambda cell: "0" if cell == 0 else cell)
]


class OnResponses(Strict):
    shock: Name
    horizons: list[Horizon] = Field([0], min_length=1, max_length=MOST_HORIZON + 1)
    """It must hold at each of these. 0 is impact."""
    cumulative: bool = False
    """Restrict the sum of the responses up to each horizon."""


class Bounded(OnResponses):
    min: float | None = None
    max: float | None = None

    @model_validator(mode="after")
    def _has_room(self) -> Self:
        if self.min is None and self.max is None:
            raise ValueError("give min, max or both")
        if self.min is not None and self.max is not None and self.min >= self.max:
            raise ValueError("min must be below max")
        return self


class SignRestriction(OnResponses):
    type: Literal["sign"]
    variable: Name
    sign: Literal["+", "-"]


class BoundRestriction(Bounded):
    """Bounds the response to a shock of one standard deviation."""

    type: Literal["bound"]
    variable: Name


class ElasticityRestriction(Bounded):
    """Bounds one response divided by another, both at the same horizon."""

    type: Literal["elasticity"]
    response: Name
    per: Name


AnyRestriction = Annotated[
    SignRestriction | BoundRestriction | ElasticityRestriction, Field(discriminator="type")
]


class Restrictions(Scaled):
    """Keeps the rotations whose responses have the stated zeros, signs and bounds."""

    method: Literal["restrictions"]
    shocks: list[Name | None] = Field(min_length=1, max_length=MOST_VARIABLES)
    """Null, or a list shorter than the variables, leaves shocks unnamed."""
    impact: dict[Name, list[Cell]] = {}
    """By variable, a cell for each shock: a sign, `0`, or `*` for free. Missing rows are free."""
    restrictions: list[AnyRestriction] = Field([], max_length=200)


class Heteroskedasticity(Scaled):
    """The shocks' variances differ between two regimes, and their impacts do not."""

    method: Literal["heteroskedasticity"]
    shocks: list[Name] = Field(min_length=1, max_length=MOST_VARIABLES)
    """From the one whose variance rises most in the marked regime, downwards."""
    regime: Formula | Annotated[list[DateSpan], Field(min_length=1, max_length=2000)]
    """The marked regime: its dates, or a formula that is non-zero in it."""


Identification = Annotated[
    Recursive | Restrictions | Instrument | Heteroskedasticity, Field(discriminator="method")
]
