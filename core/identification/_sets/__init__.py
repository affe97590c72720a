"""Properties of an identified set."""

from core.identification._sets.unbounded import ScaledShock

__all__ = ["ScaledShock"]
