"""The spec of kind `local_projection`. Its fields are an SVAR's wherever they can be."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from service.data.sample import Formula, Variable
from service.families.common.instrument import Instrument
from service.families.common.shocks import MOST_VARIABLES, Horizon, Scaled
from service.families.common.spec import Hac
from service.families.common.var_spec import VarSpec
from service.schema import Name, Strict, require_distinct


class Observed(Scaled):
    """The shock is a series of the dataset."""

    method: Literal["observed"]
    shock: Name
    series: Formula | None = None
    """By default, the column named like the shock. May be short and have holes."""


class LagAugmented(Strict):
    """One more lag, and heteroskedasticity-robust errors (Montiel Olea and Plagborg-Møller)."""

    method: Literal["lag_augmented"]


class LocalProjectionSpec(VarSpec):
    """A regression for each horizon, on the shock and on lags of the variables and controls."""

    kind: Literal["local_projection"]
    controls: list[Variable] = Field([], max_length=MOST_VARIABLES)
    """Enter with the same lags as the variables, but get no response."""
    horizon: Horizon = 24
    identification: Annotated[Instrument | Observed, Field(discriminator="method")]
    inference: Annotated[Hac | LagAugmented, Field(discriminator="method")] = Hac(method="hac")

    @model_validator(mode="after")
    def _check_names(self) -> Self:
        named = [*self.variables, *self.controls, *self.exogenous]
        require_distinct([v.name for v in named], "variables, controls and exogenous variables")
        return self
