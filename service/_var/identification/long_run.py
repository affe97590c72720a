"""Identification by later responses: their sum over all horizons, or their share of a variance."""

from collections.abc import Iterator, Sequence

import numpy as np

from core.arrays import Floats
from core.identification import horizons
from core.identification.exact import Exact
from core.identification.restrictions import LONG_RUN, Restriction
from core.var._cointegration import CointegratedRegression, PermanentFirst
from service._modelling.design import Design
from service._modelling.shocks import listed
from service._var.protocols import Identification, Identified
from service.errors import Invalid, position
from service.schema import Notice

PERSISTENT = 0.98
_UNIT_ROOT_REACH = 20
"""A unit root is estimated within this over T of one, 99 times in 100 (Dickey and Fuller)."""
_TREND_REACH = 8
"""What each trend among the regressors adds to that."""
_NOTHING, _FAINT = 1e-9, 0.05
"""Sines of angles to the relations, with each variable in its usual steps."""


class ByLongRun(Identification):
    def identify(self, design: Design, scales: Floats) -> Identified:
        order, model = listed(self.given.shocks, len(self.spec.names)), design.regression
        if isinstance(model, CointegratedRegression):
            warnings = list(_shared_trends(self.spec.names, model))
            return Identified(Exact(PermanentFirst(model.rank, order).factor), warnings)
        return Identified(Exact(horizons.LongRun(order).factor), list(fragile_long_run(design)))


class ByMaxShare(Identification):
    def identify(self, design: Design, scales: Floats) -> Identified:
        given = self.given
        variable = position(given.variable, self.spec.names, "variable", "identification.variable")
        rule = horizons.MaxShare(variable, given.horizon, given.cumulative)
        return Identified(Exact(rule.factor), [])


def _shared_trends(names: list[str], model: CointegratedRegression) -> Iterator[Notice]:
    """The first n - r variables must carry every trend, so no relation may hold among them."""
    trends = len(names) - model.rank
    basis = np.linalg.qr(model.estimate.relations * model.units[:, None]).Q
    share = np.linalg.svd(basis[trends:], compute_uv=False).min()
    first = ", ".join(names[:trends])
    if share < _NOTHING:
        raise Invalid(
            "invalid_restrictions",
            f"identification: long_run gives a permanent shock each to {first}, but a relation "
            f"holds without {', '.join(names[trends:])}. List last a variable of each relation.",
        )
    if share < _FAINT:
        detail = (
            f"A relation nearly holds without {', '.join(names[trends:])}, so the permanent shocks "
            f"of {first} are poorly told apart. List last a variable of each relation."
        )
        yield Notice(code="fragile_long_run", detail=detail)


def require_lasting(design: Design, restrictions: Sequence[Restriction]) -> None:
    """No shock moves a relation in the long run, so restricting that would restrict rounding."""
    if not isinstance(model := design.regression, CointegratedRegression):
        return
    basis = np.linalg.qr(model.estimate.relations * model.units[:, None]).Q
    for label, terms in ((r.label, x) for r in restrictions for x in (r.terms, r.per)):
        weights = np.zeros(len(basis))
        for term in (x for x in terms if x.horizon == LONG_RUN):
            weights[term.variable] += term.weight * model.units[term.variable]
        left = np.linalg.norm(weights - basis @ (basis.T @ weights))
        if left < _NOTHING * np.linalg.norm(weights):
            raise Invalid(
                "invalid_restrictions",
                f"identification: the {label} is on a cointegrating relation, which no shock "
                "moves in the long run. Remove it.",
            )


def fragile_long_run(design: Design) -> Iterator[Notice]:
    if isinstance(design.regression, CointegratedRegression):
        return  # its long run is a limit, which unit roots do not harm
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
