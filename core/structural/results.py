"""Variance shares and historical decompositions, for models of any kind."""

import numpy as np

from core.arrays import Floats
from core.structural.kernels import convolved


def variance_shares(responses: Floats, accumulate: bool = True) -> Floats:
    """Each shock's share of the forecast error variance; horizon h counts responses 0 to h.

    `responses` and the result are [shocks, steps, M]. A variable that no shock has moved yet
    has no shares, and gets NaN. Without `accumulate`, horizon h counts response h alone.
    """
    variance = np.square(responses)
    if accumulate:
        np.cumsum(variance, axis=1, out=variance)
    with np.errstate(invalid="ignore"):
        variance /= variance.sum(axis=0)
    return variance


def contributions(responses: Floats, shocks: Floats) -> Floats:
    """[shocks, T, M]: how far each shock's history has moved a variable from its baseline.

    This solves Winkler's recursion (21) exactly. It sums over the sample's shocks alone and leaves
    all earlier ones in the baseline, so nothing has to die out and unit roots do no harm.
    """
    out = np.empty(shocks.shape)
    for shock, (response, history) in enumerate(zip(responses, shocks, strict=True)):
        out[shock] = convolved(response.T, history.T).T
    return out


def contributions_at(responses: Floats, shocks: Floats, rows: list[int]) -> Floats:
    """[shocks, rows, M]: `contributions` at a few dates only."""
    sums = [np.einsum("jtm,jtm->jm", responses[:, t::-1], shocks[:, : t + 1]) for t in rows]
    return np.stack(sums, axis=1)


def pool_unnamed(parts: Floats, named: int) -> Floats:
    """The first `named` rows, then the sum of the others if there are any."""
    if named == len(parts):
        return parts
    return np.concatenate([parts[:named], parts[named:].sum(axis=0, keepdims=True)])
