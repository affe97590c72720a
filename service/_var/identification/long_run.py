"""From a spec's identification to the scheme that the sampler runs."""

from collections.abc import Iterator

import numpy as np

from core.arrays import Floats
from core.identification import horizons
from core.identification.exact import Exact
from core.var.models import ReducedForms
from service._modelling.design import Design
from service._modelling.instrument import Instrument
from service._modelling.shocks import listed
from service._var.identification.instrument import by_instrument, by_regimes
from service._var.identification.restrictions import by_restrictions
from service._var.options.equations import Equations
from service._var.options.identification import Heteroskedasticity, LongRun, MaxShare
from service._var.protocols import Identified
from service.errors import position
from service.families.svar.spec import SvarSpec
from service.schema import Notice

PERSISTENT = 0.98
_UNIT_ROOT_REACH = 20
"""A unit root is estimated within this over T of one, 99 times in 100 (Dickey and Fuller)."""
_TREND_REACH = 8
"""What each trend among the regressors adds to that."""


def identify(spec: SvarSpec, design: Design, volatility: Floats) -> Identified:
    """Shocks are numbered with the named ones first. `volatility` [T] is theirs."""
    given = spec.identification
    given.sizes(spec.shocks, spec.names)
    if isinstance(given, Equations):
        return Identified(Exact(_no_factor), [])
    if isinstance(given, Instrument):
        return by_instrument(spec, given, design, volatility)
    if isinstance(given, Heteroskedasticity):
        return by_regimes(spec, given, design)
    if isinstance(given, MaxShare):
        variable = position(given.variable, spec.names, "variable", "identification.variable")
        rule = horizons.MaxShare(variable, given.horizon, given.cumulative)
        return Identified(Exact(rule.factor), [])
    if isinstance(given, LongRun):
        triangle = horizons.LongRun(listed(given.shocks, len(spec.names)))
        return Identified(Exact(triangle.factor), list(_persistent(design)))
    found = by_restrictions(spec, given, design, volatility)
    if any("long_run" in getattr(r, "horizons", []) for r in getattr(given, "restrictions", [])):
        found.warnings.extend(_persistent(design))
    return found


def _no_factor(forms: ReducedForms, rng: np.random.Generator) -> Floats:
    raise AssertionError("equations draw their one impact matrix before the reduced form")


def _persistent(design: Design) -> Iterator[Notice]:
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
