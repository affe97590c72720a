"""Properties of an identified set, and restrictions beside an instrumented shock."""

from core.identification._sets.beside import blocks_beside, triangular_beside
from core.identification._sets.unbounded import ScaledShock

__all__ = ["ScaledShock", "blocks_beside", "triangular_beside"]
