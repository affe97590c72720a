"""The dynamic elasticity in one structural equation of a recursive model."""

from dataclasses import replace
from typing import Any

import numpy as np

from core.arrays import Flags, Floats
from service.errors import Invalid, position
from service.results.curves import Curves
from service.results.elasticity import RatioQuery
from service.results.structure import DATED_MODELS, Structure, curves
from service.schema import Notice

MANY_DIVERGE = 0.25


class ReactionQuery(RatioQuery):
    cumulative: bool = False
    """For a `response` in differences and a `per` in levels: the reaction of its sum."""


def reaction(run: Structure, query: ReactionQuery) -> Curves:
    response = position(query.response, run.variables, "variable", "response")
    per = position(query.per, run.variables, "variable", "per")
    if response == per:
        raise Invalid("invalid_request", "per: name another variable than `response`.")

    def path(models: Any) -> tuple[Floats, Flags]:
        filters = models.filters()
        summed = query.cumulative * (np.arange(len(run.variables)) == response)
        return replace(filters, d=filters.d + summed).reaction(response, per, run.horizon + 1)

    inference = run.subsample(query, DATED_MODELS)
    found = curves(run.horizons, inference, query, lambda m: [(query.response, None, path(m)[0])])
    found.series[0]._without_mean()
    at_point, share = path(inference.point)[1][0], 0.0
    if inference.draws is not None:
        share = np.average(path(inference.draws)[1], weights=inference.weights)
    if at_point or share > MANY_DIVERGE:
        where = ["at the estimate"] * int(at_point) + [f"in {share:.0%} of the draws"] * int(
            share > 0
        )
        detail = (
            f"The reaction does not converge {' and '.join(where)}: {query.response} is more "
            f"integrated than {query.per}, or its own lags are unstable. Quote it for a horizon, "
            "never as a long-run value."
        )
        found.warnings.append(Notice(code="no_long_run", detail=detail))
    return found
