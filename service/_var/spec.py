"""What the engine reads of a spec, and the defaults that depend on its other fields."""

from typing import Self

from pydantic import Field, model_validator

from service._modelling.shocks import Horizon, Recursive, Structural, require_shocks
from service._modelling.var_spec import VarSpec
from service._var import capabilities
from service._var.capabilities import Capability
from service._var.options.cointegration import Cointegration
from service._var.options.equations import Equations, StructuralPrior
from service._var.options.identification import Identification, LongRun, Restrictions
from service._var.options.inference import Bayes, Bootstrap, Inference, MinnesotaPrior
from service.schema import Name, require_distinct


class EngineSpec(VarSpec, Structural):
    horizon: Horizon = 24
    """The last horizon of responses and variance shares."""
    identification: Identification = Recursive(method="recursive")
    inference: Inference = Bayes(method="bayes")
    """With an instrument or regimes, the default is the moving-block bootstrap. With estimated
    cointegration it is the bootstrap, except under `restrictions`."""
    exogenous_block: list[Name] = Field([], max_length=40, exclude_if=lambda names: not names)
    """These variables, which must be listed first, depend on no others at any lag."""
    cointegration: Cointegration | None = Field(None, exclude_if=lambda given: given is None)
    """Long-run relations between variables that wander. Adds the result `gap`."""

    @property
    def _allows_wide(self) -> bool:
        return "minnesota" in capabilities.chosen(self)

    @property
    def _wide_advice(self) -> str:
        if not capabilities.advice(self, ["minnesota"], assuming=["wide"]):
            return ""
        return (
            ' Or set inference to {"method": "bayes", "prior": {"type": "minnesota"}}, which '
            "allows more regressors than rows."
        )

    @property
    def _may_have_gaps(self) -> tuple[str, ...]:
        return "variables", "sample"

    @model_validator(mode="after")
    def _settle_gaps(self) -> Self:
        """A slower series says little of its own dynamics, so its prior is proper by default."""
        if any(x.covers for x in self.variables):
            self.sample = self.sample.model_copy(update={"missing": "estimate"})
            if isinstance(self.inference, Bayes) and "prior" not in self.inference.model_fields_set:
                prior = MinnesotaPrior(type="minnesota")
                self.inference = self.inference.model_copy(update={"prior": prior})
        if self.sample.missing and not isinstance(self.lags, int):
            raise ValueError(f"lags: {self.lags} compares fits to complete data. Give a number")
        return self

    @model_validator(mode="after")
    def _settle(self) -> Self:
        """A stored spec states every field, so these defaults never change its meaning."""
        given, needs_blocks = self.identification, capabilities.needs(self, Capability.PAIRED_ROWS)
        has_unknown_relations = self.cointegration and not self.cointegration.relations
        if (needs_blocks or has_unknown_relations) and not isinstance(given, Restrictions):
            self._default("inference", self, Bootstrap(method="bootstrap"))
        inference = self.inference
        if isinstance(inference, Bootstrap):
            if needs_blocks:
                self._default("scheme", inference, "moving_block")
            if inference.scheme == "moving_block":
                self._default("block_length", inference, "auto")
            if isinstance(given, Restrictions):  # moved bands could break the stated signs
                self._default("interval", inference, "percentile")
            if self.cointegration and not needs_blocks:  # moved bands miss transitory responses
                self._default("interval", inference, "percentile")
        if isinstance(given, Equations):
            _require_square(given, len(self.variables))
            if isinstance(inference, Bayes) and "prior" not in inference.model_fields_set:
                prior = StructuralPrior(type="structural")
                self.inference = inference.model_copy(update={"prior": prior})
        capabilities.require_valid(self)
        return self

    @staticmethod
    def _default(name: str, part: VarSpec | Bootstrap, value: object) -> None:
        if name not in part.model_fields_set:
            setattr(part, name, value)

    @model_validator(mode="after")
    def _check_names(self) -> Self:
        exogenous, identification = [x.name for x in self.exogenous], self.identification
        if isinstance(identification, Recursive | LongRun) and not identification.shocks:
            identification.shocks = list(self.names)
        require_shocks(identification.shocks, len(self.variables), exogenous)
        require_distinct([*self.names, *exogenous], "variables and exogenous variables")
        require_distinct([*exogenous, "constant", "trend"], "regressors")
        _require_first(self.exogenous_block, self.names)
        if self.cointegration:
            self.cointegration._require_fitting(self.names, exogenous)
        return self


def _require_first(block: list[str], names: list[str]) -> None:
    require_distinct(block, "the variables of exogenous_block")
    if unknown := [name for name in block if name not in names]:
        raise ValueError(
            f"exogenous_block: {unknown[0]} is no variable. Choose from {', '.join(names)}"
        )
    if len(block) == len(names):
        raise ValueError("exogenous_block lists every variable. Leave the home variables out of it")
    if set(block) != set(names[: len(block)]):
        raise ValueError(f"exogenous_block: list {', '.join(block)} first among the variables")


def _require_square(given: Equations, variables: int) -> None:
    if len(given.equations) != variables:
        raise ValueError(
            f"identification.equations has {len(given.equations)} for {variables} variables. Write "
            "as many equations as there are variables"
        )
