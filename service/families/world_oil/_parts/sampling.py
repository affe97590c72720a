"""GMM's standard errors and test of fit, from samples of the estimated model."""

from dataclasses import dataclass

import numpy as np

from core.arrays import Floats
from core.equilibrium import gmm
from core.equilibrium._uncertainty import replicas
from core.equilibrium.models import Solved
from core.equilibrium.moments import Moment
from service.families.world_oil.matching import DataMoments
from service.families.world_oil.spec import Gmm
from service.schema import Notice

SIGNIFICANCE = 0.05
ENOUGH_YEARS = 40
YEARS_FOR_CORRELATIONS = 100
EXACT = 1e-8
"""A moment with a smaller error is one that the model fixes, such as a correlation of one."""


@dataclass(frozen=True)
class Judged:
    errors: Floats
    """[P]"""
    statistics: dict[str, float | None]
    warnings: list[Notice]


def judge(
    settings: Gmm,
    data: DataMoments,
    best: gmm.Match,
    model: Solved,
    moments: list[Moment],
    rng: np.random.Generator,
) -> Judged:
    """`model` is solved at the `best` match."""
    years = data.sample.observations if data.sample else settings.years
    stated, count = np.sqrt(data.covariance.diagonal()), settings.simulations
    periods = years or YEARS_FOR_CORRELATIONS
    values, se = replicas.sampled(model, moments, periods, settings.lags, count, rng)
    exact = values.std(axis=0) < EXACT
    gaps = np.where(exact, stated * rng.standard_normal(values.shape), values - best.fitted)
    if years:
        se = np.where(exact, stated, se)
    else:  # the errors are taken at their word, and the model gives only their correlations
        gaps = stated * (gaps - gaps.mean(axis=0)) / gaps.std(axis=0)
        se = np.broadcast_to(stated, gaps.shape)

    errors = best.errors
    if settings.errors == "simulated":
        moves = replicas.refit(best.slopes, gaps, se).moves
        errors = np.maximum(errors, _typical(moves, best.values, settings.free))

    moving = best.slopes * ~best.at_edge
    scaled = moving / stated[:, None] * np.abs(best.values).clip(1e-3)
    freedom = len(stated) - int(np.linalg.matrix_rank(scaled, rtol=1e-6))
    objectives = replicas.refit(moving, gaps, se).objectives
    p_value = (1 + np.sum(objectives >= best.objective)) / (1 + count) if freedom else None
    warnings = _rough(settings, years)
    if p_value and p_value <= SIGNIFICANCE:
        warnings.append(_poor_fit(data, best, p_value))
    return Judged(errors, {"fit_degrees_of_freedom": freedom, "fit_p_value": p_value}, warnings)


def _typical(moves: Floats, values: Floats, names: list[str]) -> Floats:
    """[P]: the root mean square of `moves` [B, P], so that it holds the estimator's bias too.

    A sigma's error is in proportion to it, so it is taken at the sigma less that bias.
    """
    is_sigma = np.array([name.startswith("sigma") for name in names]) & (values > 0)
    kept = 1 + moves.mean(axis=0) / np.where(is_sigma, values, np.inf)
    return np.sqrt(np.square(moves).mean(axis=0)) / kept.clip(0.5, 1)


def _rough(settings: Gmm, years: int | None) -> list[Notice]:
    advice = "Set gmm.errors to simulated."
    if settings.errors == "simulated":
        if years and years >= ENOUGH_YEARS:
            return []
        cause, advice = f"{years} yearly changes are few even for simulated errors", "Use more."
    elif settings.moments:
        cause = "Given moments are treated as uncorrelated, which moments of one sample are not"
        if not years:
            advice = "The test of fit may reject too often. Give gmm.years to simulate both."
    else:
        cause = f"{years} yearly changes are few for Newey-West errors"
    detail = f"{cause}, so the standard errors may be much too small. {advice}"
    return [Notice(code="rough_errors", detail=detail)]


def _poor_fit(data: DataMoments, best: gmm.Match, p_value: float) -> Notice:
    misses = np.abs(best.fitted - data.values) / np.sqrt(data.covariance.diagonal())
    worst = misses.argmax()
    return Notice(
        code="poor_fit",
        detail=f"The data reject the model: its own samples seldom reach an objective of "
        f"{best.objective:.1f} (p = {p_value:.3f}). It misses {data.names[worst]} most, with "
        f"{best.fitted[worst]:.3g} against {data.values[worst]:.3g}. The estimates are only the "
        "nearest fit, and their errors may be too small. Add shocks, or free more parameters.",
    )
