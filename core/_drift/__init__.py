"""A VAR whose coefficients and volatilities drift (Primiceri 2005)."""

__all__ = ["kernels", "models", "sampler"]
