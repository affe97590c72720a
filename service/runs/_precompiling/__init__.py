"""Compiling the kernels before a run needs them."""

__all__ = ["compiled", "warm_ups"]
