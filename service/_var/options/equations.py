"""How a VAR's spec states structural equations, and what is believed about them."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from service._modelling.shocks import MOST_VARIABLES, Scaled
from service.data.calendar import DateText
from service.data.formula_syntax import MOST_CHARACTERS
from service.schema import Name, Strict

MOST_PARAMETERS = 100
Number = Annotated[float, Field(ge=-1e12, le=1e12)]
Positive = Annotated[float, Field(ge=1e-12, le=1e12)]
Text = Annotated[str, Field(min_length=1, max_length=MOST_CHARACTERS)]
Persistence = Annotated[float, Field(ge=-1, le=1)]


class Truncated(Strict):
    min: Number | None = None
    """The density is zero below this."""
    max: Number | None = None
    """And above this."""


class NormalDensity(Truncated):
    family: Literal["normal"]
    """Selects this distribution. The other fields are its parameters."""
    location: Number
    """The mean, before any bounds."""
    scale: Positive
    """The standard deviation, before any bounds."""


class StudentDensity(Truncated):
    """Its fat tails let the data overrule a wrong location."""

    family: Literal["student_t"]
    """Selects this distribution. The other fields are its parameters."""
    location: Number
    """The mode, before any bounds."""
    scale: Positive
    """The spread about `location`, before any truncation or skew."""
    dof: float = Field(3, ge=1, le=1e6)
    """Degrees of freedom. Fewer make the tails fatter."""


class SkewDensity(Truncated):
    """A Student t's density at x, times the normal distribution function at skew * x / scale."""

    family: Literal["skew_t"]
    """Selects this distribution. The other fields are its parameters."""
    location: Number
    """The centre, before any truncation or skew."""
    scale: Positive
    """The spread about `location`, before any truncation or skew."""
    dof: float = Field(3, ge=1, le=1e6)
    """Degrees of freedom. Fewer give fatter tails."""
    skew: float = Field(ge=-1e3, le=1e3)
    """Above 0, it favours positive values."""


class BetaDensity(Truncated):
    """Between 0 and 1. Give the shapes `a` and `b`, or `mean` and `sd`."""

    family: Literal["beta"]
    """Selects this distribution. The other fields are its parameters."""
    a: float | None = Field(None, ge=0.1, le=1e8)
    """The first shape. Larger moves the mass towards 1."""
    b: float | None = Field(None, ge=0.1, le=1e8)
    """The second shape. Larger moves the mass towards 0."""
    mean: float | None = Field(None, gt=0, lt=1)
    """With `sd`, in place of the shapes."""
    sd: float | None = Field(None, ge=1e-4, lt=0.5)
    """The standard deviation, with `mean`."""

    @property
    def shapes(self) -> tuple[float, float]:
        if self.mean and self.sd:
            total = self.mean * (1 - self.mean) / self.sd**2 - 1
            return self.mean * total, (1 - self.mean) * total
        return self.a or 0, self.b or 0

    @model_validator(mode="after")
    def _is_settled(self) -> Self:
        given = {name for name in ("a", "b", "mean", "sd") if getattr(self, name)}
        if given not in ({"a", "b"}, {"mean", "sd"}):
            raise ValueError("give a and b, or mean and sd")
        if min(self.shapes) < 0.1:
            raise ValueError("sd is too large for a beta with this mean; lower it")
        return self


class UniformDensity(Strict):
    family: Literal["uniform"]
    """Selects this distribution. The other fields are its parameters."""
    min: Number
    """Lower values have no prior mass."""
    max: Number
    """Higher values have no prior mass."""


class FixedValue(Strict):
    family: Literal["fixed"]
    """Selects this distribution. The other fields are its parameters."""
    value: Number
    """The parameter is held at this, and not estimated."""


Density = NormalDensity | StudentDensity | BetaDensity | UniformDensity
BeliefDensity = Annotated[Density | SkewDensity, Field(discriminator="family")]


class DeterminantBelief(Strict):
    """On the determinant of the equations, with rows and columns in the spec's order."""

    on: Literal["determinant"]
    """Selects the quantity that the belief is about."""
    prior: BeliefDensity
    """The density believed for that quantity."""


class ImpactBelief(Strict):
    """On how far a variable moves at once, when an equation's error is one unit."""

    on: Literal["impact"]
    """Selects the quantity that the belief is about."""
    shock: Name
    """The equation whose error is one unit."""
    variable: Name
    """The one that moves."""
    prior: BeliefDensity
    """The density believed for that quantity."""


class ErrorLoading(Strict):
    """An equation's error is its own shock plus a multiple of another equation's error."""

    equation: Name
    """The one whose error takes in the other's, by its shock's name."""
    on: Name
    """The other equation, by its shock's name."""
    coefficient: Text
    """A formula of parameters."""


class Equations(Scaled):
    """Structural equations with priors on their coefficients, as in Baumeister and Hamilton."""

    method: Literal["equations"]
    """Selects this method. The other fields are its settings."""
    equations: dict[Name, Text] = Field(min_length=1, max_length=MOST_VARIABLES)
    """By shock, one for each variable, such as `quantity = elasticity * price`. Each is linear in
    the variables, with coefficients made of parameters, numbers, + - * / ^, log, exp and sqrt. Lags
    and fixed terms are added. A positive shock raises the left side against the right."""
    parameters: dict[Name, Annotated[Density | FixedValue, Field(discriminator="family")]] = Field(
        max_length=MOST_PARAMETERS
    )
    """By name, the prior of each."""
    beliefs: list[Annotated[DeterminantBelief | ImpactBelief, Field(discriminator="on")]] = Field(
        [], max_length=100
    )
    """Further densities, which multiply the prior."""
    error_loadings: list[ErrorLoading] = Field([], max_length=100)
    """For errors that are correlated, as by a mismeasured variable. `irf` then moves one equation's
    error alone, and every other result uses the uncorrelated shocks."""

    @property
    def shocks(self) -> list[str | None]:
        return list(self.equations)


class LagMean(Strict):
    """Added to the prior mean of a lag's coefficient, on the right side of an equation."""

    equation: Name
    """By its shock's name."""
    variable: Name
    """The one whose lags this concerns."""
    lag: int = Field(1, ge=1)
    """How many periods back."""
    value: Number
    """The amount added."""


class LongRunBelief(Strict):
    """In the long run the variable drops out of the equation: its lags cancel its effect."""

    equation: Name
    """By its shock's name."""
    variable: Name
    """The one whose lags this concerns."""
    variance: Positive
    """Of what is left, as a multiple of the shock's variance. Smaller is firmer."""


class StructuralPrior(Strict):
    """For `equations`: the prior of each one's lags and of its shock's variance."""

    type: Literal["structural"]
    """Selects this form of prior, and so which other fields apply."""
    kappa: float = Field(2, ge=1e-3, le=1e6)
    """The prior of each variance weighs as much as twice so many rows."""
    tightness: float = Field(0.5, ge=1e-4, le=1e9)
    """The standard deviation of a first lag's coefficient. Smaller is tighter."""
    decay: float = Field(2, ge=0, le=6)
    """Variances fall with this power of the lag."""
    constant: float = Field(100, ge=1e-4, le=1e9)
    """How many times looser the constant is, and each other fixed term."""
    own_lag: Persistence | dict[str, Persistence] = 1.0
    """What a variable is expected to keep of its last value; by variable, 1 where not given. Use 0
    for growth rates."""
    scales_until: DateText | None = None
    """The last row of the autoregressions that set the variables' scales. By default, all rows."""
    mean: list[LagMean] = Field([], max_length=200)
    """Shifts of the prior means of single lag coefficients."""
    long_run: list[LongRunBelief] = Field([], max_length=200)
    """Variables believed to have no lasting part in an equation."""


class RowWeight(Strict):
    """The rows from `start` to `end` count as this share of a row each."""

    start: DateText | None = None
    """By default, the first row."""
    end: DateText | None = None
    """By default, the last."""
    weight: float = Field(ge=0, le=1)
    """From 0, which leaves the rows out, to 1, which counts them in full."""
