"""Small parts that several kinds' specs share."""

from typing import Literal

from service.schema import Strict


class PointEstimate(Strict):
    """The estimate alone, with no bands."""

    method: Literal["none"]
