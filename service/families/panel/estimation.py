"""Choosing the estimator. Each is quick, so a check is the estimate itself."""

from core.parallel import Effort
from service.data.table import Table
from service.families.family import Estimate
from service.families.panel.lag import investment_lag
from service.families.panel.regression import regress
from service.families.panel.rows import Rows
from service.families.panel.spec import InvestmentLag, PanelSpec
from service.schema import Notice


def check(spec: PanelSpec, table: Table | None) -> list[Notice]:
    return estimate(spec, table, Effort(seed=0)).summary.warnings


def estimate(spec: PanelSpec, table: Table | None, effort: Effort) -> Estimate:
    rows = Rows.of(table, spec.sample)
    if isinstance(spec.model, InvestmentLag):
        return investment_lag(spec.model, spec.where, rows)
    return regress(spec.model, spec.where, rows)
