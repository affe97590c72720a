"""Reading a formula's tree, and undoing its operations."""

from service.data._algebra.formula_trees import OVER_DATES
from service.data._algebra.steps import Affine, Curve, Difference, Step, Total, on_rows, preceded

__all__ = [
    "Affine",
    "Curve",
    "Difference",
    "OVER_DATES",
    "Step",
    "Total",
    "formula_trees",
    "on_rows",
    "preceded",
]
