"""What a kind of model must offer to get the shared results."""

from typing import Protocol, Self

from core.arrays import Floats, Ints


class Models(Protocol):
    """M structural models of one kind: posterior draws, replications, or a single estimate.

    Shocks have unit variance. Named shocks come first, and any others complete the set.
    The model is the last axis of every array, which is the axis that bands sort along.
    """

    def __len__(self) -> int: ...

    def take(self, index: Ints) -> Self: ...

    def responses(self, variable: int, steps: int) -> Floats:
        """[shocks, steps, M], from impact on."""

    def shocks(self) -> Floats:
        """[shocks, T, M], the shocks that each model reads from the data."""

    def baseline(self, variable: int) -> Floats:
        """[parts, T, M], adding up to the path that the variable takes without shocks."""
