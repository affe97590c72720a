"""Where an axis is marked, and how its numbers are written."""

import math
from collections.abc import Sequence

import numpy as np


def plain(values: Sequence[float]) -> list[str]:
    """Written out in full, with no common factor or offset."""
    if not (ticks := np.array(values, dtype=float)).size:
        return []
    slack = 1e-3 * np.ptp(ticks) / len(ticks)
    exact = (k for k in range(13) if np.abs(ticks.round(k) - ticks).max() <= slack)
    digits = next(exact, 12)
    return [f"{x:z,.{digits}f}".replace("-", "\N{MINUS SIGN}") for x in ticks]


def round_ticks(
    low: float, high: float, most: int, steps: Sequence[float], is_whole: bool = False
) -> list[float]:
    """The multiples of a round step that cut the range into `most` pieces or fewer.

    A smaller step is taken if that would leave fewer than two.
    """
    least = (high - low) / most
    scale = 10.0 ** math.floor(math.log10(least))
    sizes = [step * power for power in (scale / 10, scale) for step in steps]
    if is_whole:
        sizes = [1.0, *(size for size in sizes if size > 1 and size == round(size))]
    fitting = next((k for k, size in enumerate(sizes) if size >= least * (1 - 1e-9)), -1)
    for size in sizes[fitting::-1]:
        counts = range(math.ceil(low / size - 1e-9), math.floor(high / size + 1e-9) + 1)
        if len(counts) > 1:
            break
    return [size * count for count in counts]
