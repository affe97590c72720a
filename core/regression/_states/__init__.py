"""Projections that depend on a state."""

from core.regression._states.splits import innovation

__all__ = ["innovation", "splits"]
