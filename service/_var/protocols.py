"""What an identification gives the estimation."""

from dataclasses import dataclass, field

from core.arrays import Floats
from core.identification.scheme import Scheme
from core.var.resampling import Side
from service.schema import Notice


@dataclass(frozen=True)
class Identified:
    scheme: Scheme
    warnings: list[Notice]
    statistics: dict[str, int | float | None] = field(default_factory=dict)
    side: Side | None = None
    """What a bootstrap must draw together with the residuals."""
    arrays: dict[str, Floats] = field(default_factory=dict)
    """To be stored with the draws."""
