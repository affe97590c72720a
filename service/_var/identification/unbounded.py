"""The ends of a VAR's identified sets that `scale` leaves without a bound."""

from collections.abc import Sequence

import numpy as np

from core.arrays import Flags, Floats
from core.identification._sets import ScaledShock
from core.var.models import ReducedForms, VarModels
from service._modelling.run import Fitted
from service._var.identification.statements import _on_responses
from service._var.options.identification import Restrictions
from service._var.spec import EngineSpec
from service._var.stored import regression, structure
from service.results import responses
from service.results.curves import Curves
from service.results.queries import CurveQuery
from service.schema import Notice

FORMS = 200
"""The stored reduced forms from which the share of unbounded sets is found."""


def at_risk(spec: EngineSpec, models: VarModels) -> list[ScaledShock]:
    """The scaled shocks whose impact may reach zero, given a sample of admissible `models`."""
    given = spec.identification
    if not isinstance(given, Restrictions):
        return []
    restrictions, outside = _on_responses(spec, given), given.instrumented
    shocks = [
        ScaledShock(shock, variable, size, restrictions, bool(given.narrative or outside))
        for shock, (variable, size) in spec.scales.items()
        if not (outside and outside.shock == spec.shocks[shock])
    ]
    return [shock for shock in shocks if not shock.is_bounded(models.impact)]


def open_ends(spec: EngineSpec, shocks: Sequence[ScaledShock], models: VarModels) -> Flags:
    """[2, variables, 2, shocks, steps, D]: lower and upper ends, plain and cumulative."""
    steps = spec.horizon + 1
    found = np.zeros((2, len(spec.names), 2, len(spec.shocks), steps, len(models.forms)), bool)
    for one in shocks:
        found[:, :, :, one.shock] = one.open_ends(models, steps)
    return found


def stored_sets(run: Fitted[EngineSpec]) -> Floats:
    """A run's identified sets, with infinite ends where they have no bound.

    A run without `unbounded_share` stored the extremes of its rotations, and not their reduced
    forms. Its other draws tell what share of each end is open, and the most extreme are taken.
    """
    sets = run.arrays["identified_sets"]
    if "unbounded_share" in run.arrays or not run.spec.scales:
        return sets
    models = _models(run)
    some = models.take(np.flatnonzero(models.form < FORMS))
    share = open_ends(run.spec, at_risk(run.spec, models), some).mean(axis=-1, keepdims=True)
    outward = np.array([-1, 1]).reshape(2, 1, 1, 1, 1, 1)
    rank = np.argsort(np.argsort(-outward * sets))
    return np.where(rank < share * sets.shape[-1], outward * np.inf, sets)


def irf(run: Fitted[EngineSpec], query: CurveQuery) -> Curves:
    """Of least squares, whose `identified_set` is the range over one reduced form."""
    spec, curves, models = run.spec, responses.irf(structure(run), query), _models(run)
    ends, unbounded = open_ends(spec, at_risk(spec, models), models)[..., 0], []
    for series in curves.series:
        i, j = spec.names.index(str(series.variable)), spec.shocks.index(str(series.shock))
        below, above = ends[:, i, int(query.cumulative), j]
        for band in series.bands:
            if band.kind == "identified_set" and (below | above).any():
                band.lower = np.where(below, -np.inf, np.array(band.lower)).tolist()
                band.upper = np.where(above, np.inf, np.array(band.upper)).tolist()
                unbounded.append(j)
    curves.warnings = [*curves.warnings, *warnings(spec, unbounded)]
    return curves


def warnings(spec: EngineSpec, shocks: Sequence[int]) -> list[Notice]:
    return [
        Notice(
            code="unbounded_set",
            detail=(
                f"{spec.shocks[j]} is scaled by its impact on {spec.names[spec.scales[j][0]]}, "
                "which the restrictions do not keep away from zero. Some scaled responses "
                "therefore have no bound, and those ends are null. Leave out scale, or add a "
                "bound that keeps that impact from zero, or raise the one that you have."
            ),
        )
        for j in sorted(set(shocks))
    ]


def _models(run: Fitted[EngineSpec]) -> VarModels:
    stored = run.arrays
    forms = ReducedForms(regression(run), stored["coefficients"], stored["covariance"])
    return VarModels(forms, stored["form"], stored["impact"])
