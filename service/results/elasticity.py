"""One variable's response for each unit of another's impact (Winkler, equation 14)."""

from collections.abc import Iterator

import numpy as np
from pydantic import Field

from core.arrays import Floats
from core.structural.bands import _moved, quantiles
from core.structural.models import Models
from service.errors import Invalid, position
from service.results.curves import Curves, Series
from service.results.queries import AtQuery, BandQuery, ChartQuery
from service.results.structure import Structure, _binned, pick
from service.schema import NAME, NUMBER, Name, Notice

MIXED_SIGNS = 0.025
_NEAR_ZERO = 0.05


class RatioQuery(AtQuery, ChartQuery, BandQuery):
    response: Name
    per: Name


class ElasticityQuery(RatioQuery):
    response: str = Field(pattern=rf"^({NAME}|{NAME}:{NUMBER}(,{NAME}:{NUMBER}){{0,19}})$")
    """A variable, or a weighted sum such as `production:1,stocks:-0.05`."""
    shock: list[Name] = Field([], max_length=100)
    """Only these shocks. Repeatable."""
    versus: Name | None = None
    """Subtract this shock's elasticity, and add `probability_positive`."""
    cumulative: bool = False
    """Sum the response over horizons, as for a variable in differences."""


def elasticity(run: Structure, query: ElasticityQuery) -> Curves:
    parts = [part.partition(":") for part in query.response.split(",")]
    terms = [(position(x, run.variables, "variable", "response"), w) for x, _, w in parts]
    per = position(query.per, run.variables, "variable", "per")
    other = position(query.versus, run.shocks, "shock", "versus") if query.versus else None
    chosen = [j for j in pick(query.shock, run.shocks, "shock") if j != other]
    if not chosen:
        raise Invalid("invalid_request", "versus: name another shock than `shock`.")

    def compute(models: Models) -> Iterator[Floats]:
        values, impacts = (
            np.zeros((run.all_shocks, run.horizon + 1, len(models))),
            models.responses(per, 1),
        )
        for i, weight in terms:
            values += float(weight or 1) * models.responses(i, run.horizon + 1)
        values /= np.where(impacts == 0, np.nan, impacts)
        for j in chosen:
            curve = values[j] if other is None else values[j] - values[other]
            yield curve.cumsum(axis=0) if query.cumulative else curve

    inference, series = _binned(run.inference(query), run.horizons.values, query), []
    draws = None if inference.draws is None else compute(inference.draws)
    for j, point in zip(chosen, compute(inference.point), strict=True):
        values = None if draws is None else next(draws)
        spread = inference.spread(point[:, 0], values, query.level)
        series.append(one := Series.of(query.response, run.shocks[j], spread))
        one.versus = query.versus
        one._without_mean()
        if query.versus and values is not None:
            if inference.interval:  # the draws are moved as their bands are
                middle = quantiles(values, np.asarray(inference.weights), [0.5]).T
                values = _moved(values, point, middle, inference.interval)
            chance = np.average(values > 0, axis=1, weights=inference.weights)
            one.probability_positive = np.where(np.isnan(point[:, 0]), np.nan, chance).tolist()
    impacts = (inference.draws or inference.point).responses(per, 1)[:, 0]
    used = chosen if other is None else [*chosen, other]
    return Curves(
        axis=run.horizons,
        estimator=inference.estimator,
        series=series,
        models=len(inference.draws or []),
        warnings=[
            w
            for j in used
            for w in _find_warnings(run.shocks[j], query.per, impacts[j], inference.is_set)
        ],
    )


def _find_warnings(shock: str, per: str, impacts: Floats, is_set: bool) -> Iterator[Notice]:
    if not impacts.any():
        detail = f"{shock} does not move {per} on impact, so its elasticity is null."
        yield Notice(code="undefined_elasticity", detail=detail)
    elif MIXED_SIGNS < (impacts > 0).mean() < 1 - MIXED_SIGNS:
        detail = f"The impact of {shock} on {per} may be zero, so its elasticity has wild tails."
        yield Notice(code="fragile_elasticity", detail=detail)
    elif is_set and np.abs(impacts).min() < _NEAR_ZERO * np.abs(impacts).max():
        detail = (
            f"Admissible impacts of {shock} on {per} come near zero, so the identified set may be "
            "unbounded, and its ends are only the furthest found. Bound that impact away from zero."
        )
        yield Notice(code="unbounded_set", detail=detail)
