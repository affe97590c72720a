"""A tiny job on simulated data, run to compile the kernels that it calls."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from service import example


@dataclass(frozen=True, eq=False)
class WarmUp:
    name: str
    """Unique among all kinds."""
    spec: Mapping[str, Any]
    data: Callable[[], bytes] | None = example.simulated_gas
    questions: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    """By result, a query to ask besides the forecast and those without parameters."""
