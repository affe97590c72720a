"""Checks of a VAR's residuals."""

from core.var._residuals.clustering import clustering_p_value
from core.var._residuals.leave_one_out import beyond, left_out

__all__ = ["beyond", "clustering_p_value", "left_out", "predictive"]
