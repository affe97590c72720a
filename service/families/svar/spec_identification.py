"""How an SVAR's spec names and identifies its shocks."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from service.schema import Name, Strict

MOST_VARIABLES = 20
MOST_HORIZON = 600
Horizon = Annotated[int, Field(ge=0, le=MOST_HORIZON)]
Cell = Annotated[
    Literal["+", "-", "0", "*"], BeforeValidator(lambda cell: "0" if cell == 0 else cell)
]


class Scale(Strict):
    """Report a shock in units that move a variable by a stated amount on impact."""

    shock: Name | None = None
    """May be left out when only one shock is named."""
    variable: Name
    size: float

    @model_validator(mode="after")
    def _not_zero(self) -> Self:
        if self.size == 0:
            raise ValueError("size must not be zero")
        return self


class Scaled(Strict):
    scale: Scale | Annotated[list[Scale], Field(max_length=MOST_VARIABLES)] | None = None
    """For one shock or several. Others stay at one standard deviation."""

    @property
    def scales(self) -> list[Scale]:
        return [self.scale] if isinstance(self.scale, Scale) else self.scale or []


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


class Recursive(Scaled):
    """On impact, a shock moves only its own variable and those listed after it."""

    method: Literal["recursive"]
    shocks: list[Name | None] = Field([], max_length=MOST_VARIABLES)
    """In the order of the variables, whose names are the default. Null, or a short list, leaves
    shocks unnamed."""


class Restrictions(Scaled):
    """Keeps the rotations whose responses have the stated zeros, signs and bounds."""

    method: Literal["restrictions"]
    shocks: list[Name | None] = Field(min_length=1, max_length=MOST_VARIABLES)
    """Null, or a list shorter than the variables, leaves shocks unnamed."""
    impact: dict[Name, list[Cell]] = {}
    """By variable, a cell for each shock: a sign, `0`, or `*` for free. Missing rows are free."""
    restrictions: list[AnyRestriction] = Field([], max_length=200)


Identification = Annotated[Recursive | Restrictions, Field(discriminator="method")]
