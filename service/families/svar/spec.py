"""The spec of kind `svar`."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from service.data.deterministic import Deterministic
from service.data.sample import Span, Variable
from service.families.svar.spec_identification import (
    MOST_VARIABLES,
    Horizon,
    Identification,
    Recursive,
)
from service.families.svar.spec_inference import Bayes, Inference
from service.results.structure import BASELINE, UNIDENTIFIED
from service.schema import Strict, require_distinct

BASELINE_PARTS = ["initial_conditions", "deterministic"]


Lags = Annotated[int, Field(ge=1, le=120)] | Literal["aic", "bic", "hq"]


class VarSpec(Strict):
    """A vector autoregression's reduced form."""

    variables: list[Variable] = Field(min_length=1, max_length=MOST_VARIABLES)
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


class SvarSpec(VarSpec):
    """A structural vector autoregression."""

    kind: Literal["svar"]
    horizon: Horizon = 24
    """The last horizon of responses and variance shares."""
    identification: Identification = Recursive(method="recursive")
    inference: Inference = Bayes(method="bayes")

    @property
    def shocks(self) -> list[str]:
        """The named ones."""
        return [name for name in self.identification.shocks if name]

    @model_validator(mode="after")
    def _check_names(self) -> Self:
        exogenous, identification = [x.name for x in self.exogenous], self.identification
        if not identification.shocks:
            identification.shocks = list(self.names)
        if not self.shocks or len(identification.shocks) > len(self.variables):
            raise ValueError(
                f"identification.shocks lists {len(identification.shocks)} and names "
                f"{len(self.shocks)}; name at least one, and list no more than the "
                f"{len(self.variables)} variables"
            )
        require_distinct([*self.names, *exogenous], "variables and exogenous variables")
        require_distinct(
            [*self.shocks, *exogenous, BASELINE, UNIDENTIFIED, *BASELINE_PARTS],
            "shocks, exogenous variables and other parts of a decomposition",
        )
        require_distinct([*exogenous, "constant", "trend"], "regressors")
        return self
