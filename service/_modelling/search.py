"""Warnings about a numerical search for the best parameters."""

from service.schema import Notice

SAME_OPTIMUM = 0.05
"""Two starts whose objectives differ by less than this have found the same optimum."""


def not_converged(advice: str) -> Notice:
    detail = f"The search did not end at a clear optimum. {advice}"
    return Notice(code="not_converged", detail=detail)


def single_start() -> Notice:
    detail = "Only one start reached this optimum, so a better one may exist. Use more starts."
    return Notice(code="single_start", detail=detail)


def on_bound(name: str, value: float, advice: str) -> Notice:
    detail = f"{name} is on its bound, or as good as, at {value:.4g}. {advice}"
    return Notice(code="parameter_on_bound", detail=detail)
