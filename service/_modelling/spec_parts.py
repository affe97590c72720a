"""Small parts that several kinds' specs share."""

from typing import Literal

from pydantic import Field

from service.schema import Strict


class PointEstimate(Strict):
    """The estimate alone, with no bands."""

    method: Literal["none"]
    """Selects this method. The other fields are its settings."""


class Hac(Strict):
    """Newey-West standard errors; on a panel, of each date's sum (Driscoll-Kraay)."""

    method: Literal["hac"]
    """Selects this method. The other fields are its settings."""
    lags: int | None = Field(None, ge=0, le=1000)
    """By default, a projection's horizon plus one, or else 4 (T/100)^(2/9) for T periods."""
