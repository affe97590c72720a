"""What a kind gives the shared results besides its shocks."""

from service.results._inputs.context import (
    COLUMN,
    Context,
    Edge,
    Impulse,
    Surprises,
    estimate_again,
)

__all__ = ["COLUMN", "Context", "Edge", "Impulse", "Surprises", "estimate_again"]
