"""What is asked of a run, apart from the database that would store it."""

import secrets
from typing import Annotated, Any

from pydantic import Field, model_validator

from service.datasets._versions import Reference
from service.example import SPEC
from service.families.registry import Spec
from service.schema import Strict, exemplified

Seed = Annotated[int, Field(ge=0, lt=2**53)]


class RunRequest(Strict):
    model_config = exemplified({"dataset": "simulated-gas", "spec": SPEC, "seed": 1})

    dataset: Reference | None = None
    """A name for its newest version, or `name@version`. Some kinds need none."""
    spec: Spec
    """What to estimate. Its `kind` decides the other fields."""
    seed: Seed | None = None
    """Chosen at random and returned, if omitted."""

    @model_validator(mode="before")
    @classmethod
    def _is_wrapped(cls, given: Any) -> Any:
        if isinstance(given, dict) and "kind" in given and "spec" not in given:
            raise ValueError('this is a spec alone. Send {"dataset": "name", "spec": {...}}')
        return given


def choose_seed(seed: int | None) -> int:
    return secrets.randbelow(2**31) if seed is None else seed
