"""The spec of kind `svar`."""

from typing import Literal

from service._var.spec import EngineSpec


class SvarSpec(EngineSpec):
    """A structural vector autoregression."""

    kind: Literal["svar"]
    """Selects this kind of model, and so which other fields apply."""
