"""The spec of kind `svar`."""

from typing import Literal, Self

from pydantic import model_validator

from service._modelling.instrument import Instrument
from service._modelling.shocks import Horizon, Recursive, Structural, require_shocks
from service._modelling.var_spec import VarSpec
from service._var.options.equations import Equations, StructuralPrior
from service._var.options.identification import (
    Heteroskedasticity,
    Identification,
    LongRun,
    Restrictions,
)
from service._var.options.inference import Bayes, Bootstrap, Inference
from service.schema import require_distinct


class SvarSpec(VarSpec, Structural):
    """A structural vector autoregression."""

    kind: Literal["svar"]
    """Selects this kind of model, and so which other fields apply."""
    horizon: Horizon = 24
    """The last horizon of responses and variance shares."""
    identification: Identification = Recursive(method="recursive")
    inference: Inference = Bayes(method="bayes")
    """With an instrument or regimes, the default is the moving-block bootstrap."""

    @model_validator(mode="after")
    def _suit_equations(self) -> Self:
        given, inference = self.identification, self.inference
        if not isinstance(given, Equations):
            if isinstance(inference, Bayes) and inference.prior.type == "structural":
                raise ValueError(
                    "inference.prior: structural is a prior on equations, and needs the "
                    "identification method equations. Use minnesota"
                )
            if isinstance(inference, Bayes) and inference.weights:
                raise ValueError(
                    "inference.weights needs the identification method equations. Shorten the "
                    "sample, or use inference.volatility"
                )
            return self
        if len(given.equations) != len(self.variables):
            raise ValueError(
                f"identification.equations has {len(given.equations)} for {len(self.variables)} "
                "variables. Write as many equations as there are variables"
            )
        if isinstance(inference, Bayes) and "prior" not in inference.model_fields_set:
            prior = StructuralPrior(type="structural")
            inference = self.inference = inference.model_copy(update={"prior": prior})
        if reason := _against_equations(inference):
            raise ValueError(f"the method equations cannot be combined with {reason}")
        return self

    @model_validator(mode="after")
    def _suit_volatility(self) -> Self:
        inference = self.inference
        is_scaled = isinstance(inference, Bayes) and inference.volatility
        if is_scaled and (reason := _against_volatility(self.identification, inference)):
            raise ValueError(f"inference.volatility cannot be combined with {reason}")
        return self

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
    def _settle_bootstrap(self) -> Self:
        """A stored spec states every field, so these defaults never change its meaning."""
        inference = self.inference
        if not isinstance(inference, Bootstrap):
            return self
        stated = inference.model_fields_set
        if inference.scheme == "moving_block" and "block_length" not in stated:
            inference.block_length = "auto"
        if isinstance(self.identification, Restrictions) and "interval" not in stated:
            inference.interval = "percentile"  # moved bands could break the stated signs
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


def _against_equations(inference: Inference) -> str | None:
    if not isinstance(inference, Bayes):
        return f"{inference.method}: only the priors identify its parameters. Use bayes"
    if inference.prior.type != "structural":
        return f"a {inference.prior.type} prior, which is on the reduced form. Use structural"
    for name in (name for name in ("volatility", "pandemic") if getattr(inference, name)):
        return (
            f"inference.{name}: its chain sums the data once, so each row's weight must be known. "
            "Give extreme periods a low weight in inference.weights"
        )
    for name in (name for name in ("robust", "rotations") if getattr(inference, name)):
        return f"inference.{name}: it draws no rotations, as its priors are stated. Leave it out"
    return None


def _against_volatility(given: Identification, inference: Inference) -> str | None:
    if getattr(inference, "pandemic", None):
        return "inference.pandemic, since both scale the same shocks. Keep one"
    if given.method == "heteroskedasticity":
        return "heteroskedasticity: a scale that all shocks share identifies none. Leave it out"
    if given.method == "instrument" or getattr(given, "instrumented", None):
        return "an instrument, whose moments take the scales as known. Use inference.pandemic"
    if isinstance(given, Restrictions) and given.narrative:
        return "narrative restrictions, whose weights need known scales. Use inference.pandemic"
    if given.method not in ("recursive", "restrictions", "long_run", "max_share"):
        return f"the method {given.method}, whose posterior has one variance. Leave it out"
    if getattr(given, "sampler", None) == "slice":
        return "the sampler slice, whose chains assume one variance. Leave sampler out"
    if getattr(inference, "robust", None):
        return "inference.robust, whose bands need independent draws. Keep one"
    if isinstance(inference, Bayes) and inference.prior.type not in ("flat", "minnesota"):
        return (
            "a normal_inverse_wishart prior: the scales drift without end unless it is known "
            "which regressors are diffuse. Use flat or minnesota"
        )
    return None
