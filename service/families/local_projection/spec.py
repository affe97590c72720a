"""The spec of kind `local_projection`. Its fields are an SVAR's wherever they can be."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from service._modelling.instrument import Instrument
from service._modelling.shocks import MOST_VARIABLES, Horizon, Scaled
from service._modelling.spec_parts import Hac
from service._modelling.var_spec import VarSpec
from service.data.sample import Formula, Variable
from service.schema import Name, Strict, require_distinct, sparse


class Observed(Scaled):
    """The shock is a series of the dataset."""

    method: Literal["observed"]
    """Selects this method. The other fields are its settings."""
    shock: Name
    """What results will call the identified shock."""
    series: Formula | None = None
    """By default, the column named like the shock. May be short and have holes."""


class RecursiveShock(Scaled):
    """The shock is the surprise in one variable, given those listed before it at the same date."""

    method: Literal["recursive"]
    """Selects this method. The other fields are its settings."""
    shock: Name
    """What results will call the identified shock."""
    variable: Name | None = None
    """The one that it is the surprise in. By default, the variable named like the shock."""


class LagAugmented(Strict):
    """One more lag, and heteroskedasticity-robust errors (Montiel Olea and Plagborg-Møller)."""

    method: Literal["lag_augmented"]
    """Selects this method. The other fields are its settings."""


class LocalProjectionSpec(VarSpec):
    """A regression for each horizon, on the shock and on lags of the variables and controls."""

    kind: Literal["local_projection"]
    """Selects this kind of model, and so which other fields apply."""
    controls: list[Variable] = Field([], max_length=MOST_VARIABLES)
    """Enter with the same lags as the variables, but get no response."""
    horizon: Horizon = 24
    """The last period of the responses; 0 is impact."""
    identification: Annotated[Instrument | Observed | RecursiveShock, Field(discriminator="method")]
    """Where the shock comes from: an instrument, a series, or an ordering."""
    inference: Annotated[Hac | LagAugmented, Field(discriminator="method")] = Hac(method="hac")
    state: Formula | None = sparse()
    """A formula that is 0 or 1, taken a period before the shock. Each state has its own
    regression, which `irf?state=` reads."""
    by_sign: bool | None = sparse()
    """In place of `state`: negative shocks are state 0, and positive ones state 1."""
    multiplier: Name | None = sparse()
    """The variable whose summed response `irf?multiplier=true` divides the others' by."""

    @model_validator(mode="after")
    def _check_names(self) -> Self:
        named = [*self.variables, *self.controls, *self.exogenous]
        require_distinct([v.name for v in named], "variables, controls and exogenous variables")
        if self.state and self.by_sign:
            raise ValueError("give state or by_sign, not both")
        return self

    def _meaning(self, state: str) -> str:
        if self.by_sign:
            sign = {"0": "negative", "1": "positive", "difference": "positive less negative"}[state]
            return f"{sign} {self._signed}"
        return "state 1 less state 0" if state == "difference" else f"'{self.state}' is {state}"

    @property
    def _signed(self) -> str:
        """What `by_sign` splits. An instrument or a scale may point the shock the other way."""
        given = self.identification
        if isinstance(given, Instrument):
            return f"values of '{given.instrument}'"
        if not given.scales:
            return "shocks"
        if isinstance(given, Observed):
            return f"values of '{given.series or given.shock}'"
        return f"surprises in {given.variable or given.shock}"
