"""What the kinds that regress on lags tell the platform alike."""

from collections.abc import Sequence
from typing import Any

from service.data.sample import Variable


def is_small(spec: Any, series: Sequence[Variable]) -> bool:
    """Whether a regression on the lags of these series is of ordinary size."""
    lags = spec.lags if isinstance(spec.lags, int) else spec.max_lags or 12
    is_plain = not any("deseason" in x.formula for x in series) and spec.horizon <= 120
    return is_plain and len(series) <= 12 and len(series) * lags <= 160


def with_percentile_bands(spec: Any) -> Any:
    if spec.inference.method != "bootstrap":
        return spec
    inference = spec.inference.model_copy(update={"interval": "percentile"})
    return spec.model_copy(update={"inference": inference})
