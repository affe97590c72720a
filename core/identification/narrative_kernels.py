"""The compiled test of restrictions on shocks' contributions."""

import numpy as np

from core._numba import jit
from core.arrays import Floats, Ints


@jit.entry()
def count_holding(effects: Floats, shocks: Floats, claims: Ints) -> Ints:
    """[M]: in how many of a model's histories every claim holds.

    `effects` [M, C, U, n] say what each shock at each date adds to a claim's variable. `shocks`
    are [M or 1, S, U, n]. A row of `claims` [C, 2] is a shock and its place in `Role`.
    """
    counts = np.zeros(len(effects), dtype=np.int64)
    for m in range(len(effects)):
        for history in shocks[m % len(shocks)]:
            holds = True
            for c in range(len(claims)):
                own, largest, smallest, total = 0.0, 0.0, np.inf, 0.0
                for j in range(history.shape[1]):
                    part = 0.0
                    for u in range(len(history)):
                        part += effects[m, c, u, j] * history[u, j]
                    size = abs(part)
                    if j == claims[c, 0]:
                        own = size
                    else:
                        largest, smallest = max(largest, size), min(smallest, size)
                        total += size
                if not (own > largest, own < smallest, own > total)[claims[c, 1]]:
                    holds = False
                    break
            counts[m] += holds
    return counts
