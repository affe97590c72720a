"""Judging where a bounded search ended."""

from typing import Any

import numpy as np

from core.arrays import Floats

FLAT = 0.2


def is_stationary(result: Any, lower: Floats, upper: Floats) -> bool:
    """Whether the slope at SciPy's `result` is flat, leaving out what points past a bound."""
    return bool(np.abs(np.clip(result.x - result.jac, lower, upper) - result.x).max() < FLAT)
