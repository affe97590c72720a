"""Test statistics and their distributions."""

from core.diagnostics._statistics.granger_causality import granger
from core.diagnostics._statistics.innovations import ljung_box, unit_variance

__all__ = ["granger", "ljung_box", "unit_variance"]
