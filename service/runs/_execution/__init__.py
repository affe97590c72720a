"""A run's request, its turn and its stages."""

from service.runs._execution.request import choose_seed
from service.runs._execution.stages import Stage

__all__ = ["Stage", "choose_seed", "stages"]
