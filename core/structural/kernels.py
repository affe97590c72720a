"""Compiled loops behind the shared results."""

from numba import njit

from core.arrays import Floats


@njit(cache=True, nogil=True, fastmath={"contract"})
def add_convolutions(responses: Floats, shocks: Floats, out: Floats) -> None:
    """To each date of `out`, add the responses to all shocks so far. All three are [M, T]."""
    periods = shocks.shape[1]
    for m in range(len(shocks)):
        response = responses[m]
        for t in range(periods):
            shock, later = shocks[m, t], out[m, t:]
            for h in range(periods - t):
                later[h] += shock * response[h]
