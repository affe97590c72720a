"""Replies, and the choices and changes that apply to them."""

from service.results._replies.description import Description, FirmCorrelation, GroupAverages
from service.results._replies.filled_by_date import filled
from service.results._replies.flips import turning
from service.results._replies.gap_by_date import Relations, gap
from service.results._replies.labels import Labels
from service.results._replies.prior_posterior import (
    Bins,
    Marginal,
    Priors,
    PriorsQuery,
    Updated,
    priors,
    summarised,
)
from service.results._replies.residuals_by_date import Residuals, residuals
from service.results._replies.set_units import converted
from service.results._replies.strips import Average, Strip
from service.results._replies.volatility_by_date import Scales, volatility

__all__ = [
    "Average",
    "Strip",
    "Bins",
    "Description",
    "FirmCorrelation",
    "GroupAverages",
    "Labels",
    "Marginal",
    "Priors",
    "PriorsQuery",
    "Relations",
    "Residuals",
    "Scales",
    "Updated",
    "converted",
    "filled",
    "gap",
    "priors",
    "residuals",
    "summarised",
    "turning",
    "volatility",
]
