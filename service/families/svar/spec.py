"""The spec of kind `svar`."""

from typing import Literal

from service._modelling.shocks import Structural
from service._modelling.var_spec import VarSpec
from service._var.spec import EngineSpec


class SvarSpec(EngineSpec, VarSpec, Structural):  # it keeps its released bases
    """A structural vector autoregression."""

    kind: Literal["svar"]
    """Selects this kind of model, and so which other fields apply."""
