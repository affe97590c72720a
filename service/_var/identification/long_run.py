"""Identification by later responses: their sum over all horizons, or their share of a variance."""

from collections.abc import Iterator

import numpy as np

from core.arrays import Floats
from core.identification import horizons
from core.identification.exact import Exact
from service._modelling.design import Design
from service._modelling.shocks import listed
from service._var.protocols import Identification, Identified
from service.errors import position
from service.schema import Notice

PERSISTENT = 0.98
_UNIT_ROOT_REACH = 20
"""A unit root is estimated within this over T of one, 99 times in 100 (Dickey and Fuller)."""
_TREND_REACH = 8
"""What each trend among the regressors adds to that."""


class ByLongRun(Identification):
    def identify(self, design: Design, scales: Floats) -> Identified:
        triangle = horizons.LongRun(listed(self.given.shocks, len(self.spec.names)))
        return Identified(Exact(triangle.factor), list(fragile_long_run(design)))


class ByMaxShare(Identification):
    def identify(self, design: Design, scales: Floats) -> Identified:
        given = self.given
        variable = position(given.variable, self.spec.names, "variable", "identification.variable")
        rule = horizons.MaxShare(variable, given.horizon, given.cumulative)
        return Identified(Exact(rule.factor), [])


def fragile_long_run(design: Design) -> Iterator[Notice]:
    form, rows = design._centre, len(design.regression.targets)
    roots = np.linalg.eigvals(form.companion()[0])
    trends = sum(name == "trend" or name.startswith("broken_trend.") for name in design.regressors)
    reach = (_UNIT_ROOT_REACH + _TREND_REACH * trends) / rows
    if (root := np.abs(roots).max()) > PERSISTENT or np.abs(1 - roots).min() < reach:
        detail = (
            f"The largest root is {root:.3f}, and {rows} rows cannot rule out a unit root, so the "
            "sum of all responses is fragile or does not exist. Long-run restrictions need "
            "stationary series: difference those that trend or wander."
        )
        yield Notice(code="fragile_long_run", detail=detail)
