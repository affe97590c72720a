"""Warnings about what an estimate takes on trust: units, labels and the prices' error."""

from collections.abc import Iterator

import numpy as np

from core.arrays import Floats
from core.parallel import Effort
from core.storage._shocks import sensitivity
from core.storage.likelihood import Fit, Likelihood
from core.storage.model import SHOCKS
from service.errors import Invalid
from service.results.summary import Summary
from service.schema import Notice

LARGE_MOVE = 0.1
"""In a share."""
REJECTED = 10.0
"""The loss of log likelihood at which the data rule out another variance."""
MOST_YEARS = 0.75
LARGE_SHOCK = 1.0
"""In the log of the spot price."""


def of_units(stocks: float, per_year: float) -> list[Notice]:
    """For mean stocks, in periods of production, that are to be the steady state."""
    days = stocks * 365.25 / per_year
    detail = (
        f"series.stocks average {stocks:.3g} periods of production, or {days:.3g} days. Give both "
        "in one unit, and production per period. If they are so, set steady_state.stocks."
    )
    if days < 1 and stocks < 0.1:
        raise Invalid("invalid_spec", detail)
    return [Notice(code="unusual_stocks", detail=detail)] if stocks > MOST_YEARS * per_year else []


def of_sizes(impacts: Floats) -> list[Notice]:
    """For the shocks' effects [shocks] on the log of the spot price, at once."""
    if np.abs(impacts).max() <= LARGE_SHOCK:
        return []
    detail = (
        "A shock of one standard deviation moves the log of the spot price by more than "
        f"{LARGE_SHOCK:g}, where a log-linear model no longer describes a market. Read the "
        "responses for their shape and relative size, and not as percents. For those, give each "
        "sd as a fraction, such as 0.01 for 1%."
    )
    return [Notice(code="large_shocks", detail=detail)]


def of_labels(likelihood: Likelihood, fit: Fit) -> Iterator[Notice]:
    rhos = f"rho_persistent is {fit.values[5]:.4g} and rho_temporary {fit.values[6]:.4g}"
    if likelihood._tied(fit.point) or not likelihood._in_order(fit.values):
        detail = (
            f"{rhos}. Only the first being higher tells the two shocks apart, so their names do "
            "not describe them. Read them as one, or fix the two values apart and in that order."
        )
        yield Notice(code="shock_order", detail=detail)


def add_sensitivity(summary: Summary, likelihood: Likelihood, fit: Fit, effort: Effort) -> None:
    if not likelihood.free.any():
        return
    own, largest = sensitivity.spot_shares(likelihood, fit.values), 0.0
    for other in sensitivity.refits(likelihood, fit, effort):
        gain, moves = other.log_likelihood - fit.log_likelihood, other.shares - own
        if gain < -REJECTED:
            continue
        largest = max(largest, np.abs(moves).max())
        if np.abs(moves).max() > LARGE_MOVE:
            shares = ", ".join(
                f"{shock} from {own[i]:.3f} to {other.shares[i]:.3f}"
                for i, shock in enumerate(SHOCKS)
                if abs(moves[i]) > LARGE_MOVE / 3
            )
            detail = (
                f"The shares hang on price_error_variance. At {other.price_error:.3g} the log "
                f"likelihood changes by {gain:+.1f}, and shares of the spot price after one "
                f"period go: {shares}. Compare runs over its plausible values."
            )
            summary.warnings.append(Notice(code="fragile_shares", detail=detail))
    summary.statistics["price_error_sensitivity"] = largest
