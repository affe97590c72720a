"""Checks of a VAR's residuals."""

from core.var._residuals.clustering import clustering_p_value
from core.var._residuals.leave_one_out import Predictor
from core.var._residuals.outliers import EXTREME, surprise_sizes

__all__ = ["EXTREME", "Predictor", "clustering_p_value", "surprise_sizes"]
