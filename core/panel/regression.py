"""Least squares and two-stage least squares, net of fixed effects."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from core._linalg import spans
from core.arrays import Floats, Ints
from core.errors import Collinear, TooFewObservations
from core.panel.dependence import Clustered, Dependence
from core.panel.effects import absorb, absorbed_parameters
from core.regression.ratios import Ratio
from core.var.regression import least_squares, require_independent

ABSORBED = 1e-9
"""A column that keeps less than this share of its length is taken as explained exactly."""


@dataclass(frozen=True)
class Equation:
    """Columns [N] by name. Without effects, the constant must be among the exogenous ones."""

    outcome: Floats
    exogenous: Mapping[str, Floats]
    endogenous: Mapping[str, Floats]
    instruments: Mapping[str, Floats]
    effects: Sequence[Ints]
    """Each numbered [N]."""


@dataclass(frozen=True)
class Fit:
    coefficients: Floats
    """[K]: the endogenous regressors', then the exogenous ones'."""
    covariance: Floats
    """[K, K]"""
    residuals: Floats
    """[N]"""
    absorbed: int
    first_stage_f: list[float]
    """For each endogenous regressor, given the others. NaN if its variance is singular."""
    ratio: Ratio | None
    """The reduced form over the first stage, where there is one instrument."""
    weights: Floats | None = None
    """[N, K]: the coefficients are the outcome's sums with these."""


@dataclass(frozen=True)
class _FirstStage:
    basis: Floats
    """[N, L]: the instruments, net of the exogenous regressors and orthonormal."""
    slopes: Floats
    """[L, 1 + m], of the outcome and the endogenous regressors on the basis."""
    left: Floats
    """[N, 1 + m]: their residuals."""


def _screen(
    equation: Equation, dependence: Dependence
) -> tuple[int, list[Floats], _FirstStage | None]:
    """Refuse an equation that has no estimate.

    Returns the count of absorbed parameters, the columns of `_within`, and any first stage.
    """
    m, k, rows = len(equation.endogenous), len(equation.exogenous), len(equation.outcome)
    clusters = dependence.groupings if isinstance(dependence, Clustered) else []
    absorbed = absorbed_parameters(equation.effects, clusters)
    if rows <= (needed := absorbed + k + len(equation.instruments)):
        raise TooFewObservations(
            f"{rows} rows remain for {needed} coefficients and fixed effects. Use fewer, or widen "
            "the sample."
        )
    y, endogenous, exogenous, instruments = parts = _within(equation)
    if not m:
        return absorbed, parts, None
    own = _net(np.hstack([y, endogenous, instruments]), exogenous)
    basis = np.linalg.qr(own[:, 1 + m :]).Q
    slopes = basis.T @ own[:, : 1 + m]
    _require_relevant(slopes[:, 1:], own[:, 1 : 1 + m], list(equation.endogenous))
    return absorbed, parts, _FirstStage(basis, slopes, own[:, : 1 + m] - basis @ slopes)


def fit(equation: Equation, dependence: Dependence) -> Fit:
    m, k, rows = len(equation.endogenous), len(equation.exogenous), len(equation.outcome)
    absorbed, (y, endogenous, exogenous, instruments), first = _screen(equation, dependence)

    def variance(scores: Floats, regressors: int) -> Floats:
        return dependence.variance(scores) * rows / (rows - absorbed - regressors)

    regressors = predicted = np.hstack([endogenous, exogenous])
    if first:
        basis, slopes, left = first.basis, first.slopes, first.left
        predicted = np.hstack([endogenous - left[:, 1:], exogenous])
    second = least_squares(predicted, y)
    coefficients = second.coefficients[:, 0]
    residuals = y[:, 0] - regressors @ coefficients
    weights = predicted @ (second.root @ second.root.T)
    covariance = variance(weights * residuals[:, None], m + k)
    strengths, ratio, count = [], None, instruments.shape[1]
    for j in range(m):
        mix = _unexplained(slopes[:, 1:], j)
        spread = variance(basis * (left[:, 1:] @ mix)[:, None], k + count)
        strengths.append(_wald(slopes[:, 1:] @ mix, spread) / (count - m + 1))
    if count == 1:
        ratio = Ratio(slopes[:, 0], slopes[:, 1], variance(basis * left, k + 1)[None])
    return Fit(coefficients, covariance, residuals, absorbed, strengths, ratio, weights)


def _within(equation: Equation) -> list[Floats]:
    """The outcome, endogenous, exogenous and instruments net of the effects, each [N, its own]."""
    blocks = [
        {"the outcome": equation.outcome},
        equation.endogenous,
        equation.exogenous,
        equation.instruments,
    ]
    raw = np.array([x for block in blocks for x in block.values()]).T
    net = absorb(raw, equation.effects)
    names = [name for block in blocks for name in block]
    gone = np.linalg.norm(net, axis=0) <= ABSORBED * np.linalg.norm(raw, axis=0)
    if equation.effects and gone.any():
        raise Collinear(
            f"The fixed effects explain {names[gone.argmax()]} exactly. Date effects absorb what "
            "all entities share, and entity and age effects together absorb a trend. Remove it, "
            "or an effect."
        )
    parts = np.split(net, np.cumsum([len(block) for block in blocks[:-1]]), axis=1)
    for order in ([2, 1, 0], [2, 3]) if equation.instruments else ([2, 0],):
        named = [name for i in order for name in blocks[i]]
        require_independent(np.hstack([parts[i] for i in order]), named)
    return parts


def _net(columns: Floats, controls: Floats) -> Floats:
    return least_squares(controls, columns).residuals if controls.shape[1] else columns


def _require_relevant(slopes: Floats, endogenous: Floats, names: list[str]) -> None:
    """`slopes` [L, m] are those of `endogenous` [N, m] on orthonormal instruments."""
    explained = np.linalg.svd(slopes / np.linalg.norm(endogenous, axis=0), compute_uv=False)
    if explained.min() <= ABSORBED:
        raise Collinear(
            f"The instruments do not move {' apart from '.join(names)} at all, given the other "
            "regressors. Use other instruments."
        )


def _unexplained(slopes: Floats, j: int) -> Floats:
    """[m]: weights that net regressor j of the other endogenous ones (Sanderson-Windmeijer)."""
    others = spans.weights(np.delete(slopes, j, axis=1), slopes[:, [j]])[:, 0]
    return np.insert(-others, j, 1.0)


def _wald(estimate: Floats, covariance: Floats) -> float:
    roots, axes = np.linalg.eigh(covariance)
    if roots[0] <= 1e-12 * abs(roots[-1]):
        return np.nan
    return float(np.sum((axes.T @ estimate) ** 2 / roots))
