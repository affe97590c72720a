"""Choosing the estimator."""

from core.parallel import Effort
from service.data.table import Table
from service.families.family import Estimate
from service.families.panel._parts.description import describe
from service.families.panel.lag import investment_lag
from service.families.panel.regression import _check, regress
from service.families.panel.rows import Rows
from service.families.panel.spec import InvestmentLag, PanelDescription, PanelRegression, PanelSpec
from service.schema import Notice


def check(spec: PanelSpec, table: Table | None) -> list[Notice]:
    """A lag or a description is only counts of the rows, and so are its refusals."""
    if not isinstance(spec.model, PanelRegression):
        return estimate(spec, table, Effort(seed=0)).summary.warnings
    rows = Rows.of(table, spec.sample)
    _check(spec.model, spec.where, rows)
    return rows.warnings


def estimate(spec: PanelSpec, table: Table | None, effort: Effort) -> Estimate:
    rows = Rows.of(table, spec.sample)
    if isinstance(spec.model, InvestmentLag):
        return investment_lag(spec.model, spec.where, rows)
    if isinstance(spec.model, PanelDescription):
        return describe(spec.model, spec.where, rows)
    return regress(spec.model, spec.where, rows)
