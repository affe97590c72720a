"""A VAR whose coefficients and volatilities drift (Primiceri 2005)."""

from core._drift.models import DriftingModels

__all__ = ["DriftingModels", "kernels", "models", "sampler"]
