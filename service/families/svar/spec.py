"""The spec of kind `svar`."""

from typing import Literal, Self

from pydantic import model_validator

from service.families.common.instrument import Instrument
from service.families.common.shocks import Horizon, Recursive, Structural, require_shocks
from service.families.common.var_spec import VarSpec
from service.families.svar.spec_identification import (
    Heteroskedasticity,
    Identification,
    LongRun,
    Restrictions,
)
from service.families.svar.spec_inference import Bayes, Bootstrap, Inference
from service.schema import require_distinct


class SvarSpec(VarSpec, Structural):
    """A structural vector autoregression."""

    kind: Literal["svar"]
    horizon: Horizon = 24
    """The last horizon of responses and variance shares."""
    identification: Identification = Recursive(method="recursive")
    inference: Inference = Bayes(method="bayes")
    """With an instrument or regimes, the default is the moving-block bootstrap."""

    @model_validator(mode="after")
    def _suit_inference(self) -> Self:
        given = self.identification
        if isinstance(given, Restrictions):
            if given.narrative and isinstance(self.inference, Bootstrap):
                raise ValueError(
                    "inference.method: narrative restrictions speak of dated shocks, which a "
                    "bootstrap shuffles. Use bayes"
                )
            if not given.instrumented:
                return self
        elif not isinstance(given, Instrument | Heteroskedasticity):
            return self
        elif "inference" not in self.model_fields_set:
            self.inference = Bootstrap(method="bootstrap")
        inference = self.inference
        if isinstance(inference, Bootstrap) and "scheme" not in inference.model_fields_set:
            inference.scheme = "moving_block"
        if isinstance(inference, Bootstrap) and inference.scheme == "wild":
            raise ValueError(
                "inference.scheme: the wild bootstrap is invalid with an instrument or regimes, as "
                "it does not reproduce the sampling error of the moments that identify the shock "
                "(Jentsch and Lunsford 2019). Use moving_block"
            )
        if isinstance(inference, Bayes) and isinstance(self.identification, Heteroskedasticity):
            raise ValueError(
                "inference.method: the posterior assumes one covariance for all dates, which "
                "heteroskedasticity denies. Use bootstrap or ols"
            )
        return self

    @model_validator(mode="after")
    def _check_names(self) -> Self:
        exogenous, identification = [x.name for x in self.exogenous], self.identification
        if isinstance(identification, Recursive | LongRun) and not identification.shocks:
            identification.shocks = list(self.names)
        require_shocks(identification.shocks, len(self.variables), exogenous)
        require_distinct([*self.names, *exogenous], "variables and exogenous variables")
        require_distinct([*exogenous, "constant", "trend"], "regressors")
        return self
