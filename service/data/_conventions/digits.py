"""A number in a message."""


def in_full(value: float) -> str:
    """Six figures, or all the whole ones. Only a vast or tiny number gets an exponent."""
    return f"{value:,.0f}" if 1e5 <= abs(value) < 1e15 else f"{value:,.6g}"
