"""A VAR's bands that do not depend on the prior over rotations."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from core.arrays import Floats
from core.identification.scheme import Scheme
from core.parallel import Effort
from core.var import robust
from core.var.models import VarModels
from core.var.posterior import Posterior
from core.var.sampling import Sample
from service._modelling.run import Fitted
from service._var.identification import unbounded as _unbounded
from service._var.options.inference import Robust
from service._var.spec import EngineSpec
from service._var.stored import structure
from service.errors import Invalid
from service.results import responses
from service.results.curves import Band, Curves
from service.results.queries import CurveQuery
from service.schema import Notice

MOST_NUMBERS = 8_000_000
FEW_ROTATIONS = 200


@dataclass(frozen=True)
class Bounds:
    arrays: dict[str, Floats] = field(default_factory=dict)
    statistics: dict[str, float] = field(default_factory=dict)
    warnings: list[Notice] = field(default_factory=list)


def wanted(spec: EngineSpec) -> Robust | None:
    return getattr(spec.inference, "robust", None)


def check(spec: EngineSpec, scheme: Scheme) -> None:
    if not (asked := wanted(spec)):
        return
    if scheme.point_identified:
        detail = (
            "inference.robust: this model has no choice of rotation to be robust to. Remove it."
        )
        raise Invalid("invalid_spec", detail)
    size = 4 * len(spec.names) * (spec.horizon + 1)
    if size * max(asked.draws * len(spec.shocks), asked.admissible) > MOST_NUMBERS:
        detail = f"inference.robust is beyond the limit of {MOST_NUMBERS:,} numbers. Ask for less."
        raise Invalid("limit_exceeded", detail)


def bounds(
    spec: EngineSpec, posterior: Posterior, scheme: Scheme, found: Sample, effort: Effort
) -> Bounds:
    if not (asked := wanted(spec)):
        return Bounds()

    def quantities(models: VarModels) -> Iterator[Floats]:
        factor = np.ones((len(spec.shocks), 1, len(models)))
        for shock, (variable, size) in spec.scales.items():
            factor[shock] = size / models.impact[:, variable, shock]
        for i in range(len(spec.names)):
            values = models.responses(i, spec.horizon + 1)[: len(factor)] * factor
            yield np.array([values, values.cumsum(axis=1)])

    enough = math.ceil(2 * asked.admissible / found.acceptance_rate)
    rotations = max(1, min(enough, spec.inference.rotation_budget // asked.draws))
    amount = asked.draws, rotations, asked.admissible
    ends = partial(_unbounded.open_ends, spec, _unbounded.at_risk(spec, found.models))
    sets, counts = robust.identified_sets(posterior.draw, scheme, amount, quantities, effort, ends)
    if not len(counts):
        detail = "inference.robust found no admissible model. Raise rotation_budget."
        raise Invalid("no_admissible_model", detail)
    usual = float(np.median(counts))
    detail = (
        f"A typical identified set was traced by only {usual:.0f} rotations, so the robust bands "
        "are too narrow. Raise rotation_budget or robust.admissible."
    )
    unbounded = np.isinf(sets).any(axis=(0, 1, 2, 4)).mean(axis=-1)
    return Bounds(
        {"identified_sets": sets, "unbounded_share": unbounded},
        {"robust_plausibility": len(counts) / asked.draws, "robust_median_admissible": usual},
        [Notice(code="coarse_identified_set", detail=detail)] * (usual < FEW_ROTATIONS)
        + _unbounded.warnings(spec, np.flatnonzero(unbounded).tolist()),
    )


def irf(run: Fitted[EngineSpec], query: CurveQuery) -> Curves:
    curves, sets = responses.irf(structure(run), query), _unbounded.stored_sets(run)
    unbounded = []
    for series in curves.series:
        i, j = run.spec.names.index(str(series.variable)), run.spec.shocks.index(str(series.shock))
        lower, upper = sets[:, i, int(query.cumulative), j]
        series.bands += map(Band.of, robust.bands(lower, upper, query.level))
        unbounded += [j] * bool(np.isinf([lower, upper]).any())
    curves.warnings = [*curves.warnings, *_unbounded.warnings(run.spec, unbounded)]
    return curves
