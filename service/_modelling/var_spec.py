"""The part of a spec that states a vector autoregression."""

from typing import Annotated, Literal

from pydantic import Field

from service._modelling.readable import WithOutlook
from service._modelling.shocks import MOST_VARIABLES
from service.data.deterministic import Deterministic
from service.data.sample import Span, Variable

Lags = Annotated[int, Field(ge=1, le=120)] | Literal["aic", "bic", "hq"]


class VarSpec(WithOutlook):
    """A vector autoregression's reduced form."""

    variables: list[Variable] = Field(min_length=1, max_length=MOST_VARIABLES)
    """The series that the model explains. Their order matters to recursive identification."""
    exogenous: list[Variable] = Field([], max_length=50)
    """Enter every equation at the same date; use lag() for earlier ones."""
    deterministic: Deterministic = Deterministic()
    sample: Span = Span()
    lags: Lags
    """A number, or the criterion that chooses one."""
    max_lags: int | None = Field(None, ge=1, le=120)
    """The most that a criterion tries. By default a year's, as far as the sample allows."""

    @property
    def names(self) -> list[str]:
        return [variable.name for variable in self.variables]

    @property
    def _exogenous(self) -> list[Variable]:
        return self.exogenous

    @property
    def _allows_wide(self) -> bool:
        """Whether its prior gives a posterior with more regressors than rows."""
        return False

    @property
    def _wide_advice(self) -> str:
        """How it could be made to, as a sentence to append."""
        return ""
