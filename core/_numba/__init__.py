"""Numba's cache and its compiler. `caches` must be used before Numba is imported."""

__all__ = ["caches", "compilation", "jit"]
