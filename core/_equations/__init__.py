"""Structural equations with priors on their coefficients (Baumeister and Hamilton 2015, 2019)."""

from core._equations.conditional import Conditional, LagPrior
from core._equations.following import Follower
from core._equations.laws import Law
from core._equations.scaled import ScaledEquations
from core._equations.system import System

__all__ = [
    "Conditional",
    "Follower",
    "LagPrior",
    "Law",
    "ScaledEquations",
    "System",
    "kernels",
    "sampler",
]
