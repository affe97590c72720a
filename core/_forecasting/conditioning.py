"""Shocks past a sample, moved as little as it takes to meet conditions on the variables.

With all shocks free to move, that is the law of Waggoner and Zha (1999); with some, that of
Antolín-Díaz, Petrella and Rubio-Ramírez (2021). A condition that is not linear in the variables is
met by Gauss-Newton steps, each of which is such a least move.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Protocol

import numpy as np

from core.arrays import Flags, Floats, Ints

MOST_ITERATIONS = 30
MET, MISSED = 1e-9, 1e-4
"""In standard deviations of what a condition is on: a gap that is closed, and one that is not."""


class Unreachable(Exception):
    """The driving shocks cannot meet a condition besides those before it: its step and variable."""


class Condition(Protocol):
    """On one variable at K steps, given paths [n, H, M] of them all."""

    @property
    def variable(self) -> int: ...

    @property
    def steps(self) -> Ints: ...

    def gaps(self, paths: Floats) -> Floats:
        """[K, M]: what the paths lack."""

    def slopes(self, paths: Floats) -> Mapping[int, Floats]:
        """By variable [K, H, M or 1]: how far a rise at each step closes each gap."""


@dataclass(frozen=True)
class WeightedSums:
    """A condition on sums of a variable's steps."""

    variable: int
    steps: Ints
    weights: Floats
    """[K, H]"""
    values: Floats
    """[K, M or 1]"""

    def gaps(self, paths: Floats) -> Floats:
        return self.values - self.weights @ paths[self.variable]

    def slopes(self, paths: Floats) -> Mapping[int, Floats]:
        return {self.variable: self.weights[..., None]}


@dataclass(frozen=True)
class LinearSystem:
    """M models past their sample, whose paths are linear in the shocks."""

    paths: Callable[[Floats], Floats]
    """[n, H, M] from shocks [k, H, M], for any H."""
    responses: Callable[[int, int], Floats]
    """[k, steps, M] of a variable, for so many steps."""
    scales: Floats
    """[H, M or 1]: the shocks' standard deviations."""
    _known: dict[tuple[int, int], Floats] = field(default_factory=dict)

    @staticmethod
    def about(free: Floats, responses: Floats, scales: Floats) -> "LinearSystem":
        """From the paths without shocks [n, H, M], and all responses [n, k, H, M]."""

        def paths(shocks: Floats) -> Floats:
            steps = shocks.shape[1]
            found = free[:, :steps].copy()
            for t in range(steps):
                found[:, t:] += np.einsum(
                    "ijtm,jm->itm", responses[:, :, : steps - t], shocks[:, t]
                )
            return found

        return LinearSystem(paths, lambda i, steps: responses[i, :, :steps], scales)

    def scaled(self, scales: Floats) -> "LinearSystem":
        return replace(self, scales=scales)

    def simulated(self, standardised: Floats) -> Floats:
        """[n, H, M], from shocks [k, H, M] in standard deviations."""
        return self.paths(standardised * self.scales[: standardised.shape[1]])

    def response(self, variable: int, steps: int) -> Floats:
        if (variable, steps) not in self._known:
            self._known[variable, steps] = self.responses(variable, steps)
        return self._known[variable, steps]


def conditioned(
    system: LinearSystem,
    shocks: Floats,
    pinned: Floats,
    others: Sequence[Condition] = (),
    movable: Flags | None = None,
) -> Floats:
    """[k, H, M]: `shocks` in standard deviations, moved so that the conditions hold.

    `pinned` [n, H, M or 1] are values of the variables, NaN where one is free, and `movable` [k, H]
    the shocks that may move; by default all. Normal shocks come back as draws from the conditional
    law, and zeros as its mean.
    """
    is_pinned = ~np.isnan(pinned[..., 0])
    held = np.concatenate([np.nonzero(is_pinned)[1], *(x.steps for x in others)])
    shocks, steps = shocks.copy(), int(held.max(initial=-1)) + 1
    movable = np.ones(shocks.shape[:2], dtype=bool) if movable is None else movable.copy()
    is_whole = is_pinned.all(axis=0) & movable.all(axis=0) & (len(pinned) == len(shocks))
    whole = int(np.cumprod(is_whole).sum())
    if whole:
        _read(system, shocks[:, :whole], pinned[:, :whole])
        movable[:, :whole] = is_pinned[:, :whole] = False
    conditions = [*others]
    for i in np.flatnonzero(is_pinned.any(axis=1)).tolist():
        rows = np.flatnonzero(is_pinned[i])
        conditions.append(WeightedSums(i, rows, np.eye(steps)[rows], pinned[i, rows]))
    if conditions:
        _move(system, shocks[:, :steps], conditions, movable[:, :steps])
    return shocks


def _read(system: LinearSystem, shocks: Floats, values: Floats) -> None:
    """In place. Where every variable is known, the shocks have no freedom: solve step by step."""
    steps = shocks.shape[1]
    responses = np.array([system.response(i, steps) for i in range(len(values))])
    reading = np.linalg.inv(responses[:, :, 0].transpose(2, 0, 1))
    surprises = values - system.paths(np.zeros(shocks.shape))
    for t in range(steps):
        struck = np.einsum("mji,im->jm", reading, surprises[:, t])
        surprises[:, t:] -= np.einsum("ijtm,jm->itm", responses[:, :, : steps - t], struck)
        shocks[:, t] = struck / system.scales[t]


def _move(
    system: LinearSystem, shocks: Floats, conditions: Sequence[Condition], movable: Flags
) -> None:
    """In place. Conditions are taken by step, so that a refusal names the first that fails."""
    places = [(int(step), x.variable) for x in conditions for step in x.steps]
    order = sorted(range(len(places)), key=places.__getitem__)

    def require(is_met: Flags) -> None:
        for k in np.flatnonzero(~is_met.all(axis=0))[:1]:
            raise Unreachable(*places[order[k]])

    def gaps_of(paths: Floats) -> Floats:
        """[M, K]"""
        return np.concatenate([x.gaps(paths) for x in conditions])[order].T

    paths = system.simulated(shocks)
    gaps = gaps_of(paths)
    for _ in range(MOST_ITERATIONS):
        require(np.isfinite(gaps))
        effects = np.concatenate([_effects(system, x.slopes(paths)) for x in conditions])[order]
        sizes = np.sqrt(np.einsum("kjtm,kjtm->mk", effects, effects))
        moves, reach = _least_moves(np.moveaxis(effects[:, movable], -1, 0), gaps)
        require(reach > 1e-9 * sizes)
        shocks[movable] += moves.T
        paths = system.simulated(shocks)
        before, gaps = np.abs(gaps / sizes).max(), gaps_of(paths)
        worst = np.abs(gaps / sizes).max()
        if worst < MET or before / 2 < worst < MISSED:  # met, or only rounding is left
            break
    rounding = 1e-9 * np.abs([paths[places[k][1], places[k][0]] for k in order]).T
    require(np.abs(gaps) <= MISSED * sizes + rounding)


def _effects(system: LinearSystem, slopes: Mapping[int, Floats]) -> Floats:
    """[K, k, H, M]: how far a standard deviation of each shock at each step closes each gap."""
    count, steps = next(iter(slopes.values())).shape[:2]
    effects = np.zeros((count, *system.response(next(iter(slopes)), steps).shape))
    for variable, weights in slopes.items():
        responses = system.response(variable, steps)
        for k, t in np.argwhere(weights.any(axis=2)).tolist():
            effects[k, :, : t + 1] += weights[k, t] * responses[:, t::-1]
    return effects * system.scales[:steps]


def _least_moves(effects: Floats, gaps: Floats) -> tuple[Floats, Floats]:
    """The shortest moves [M, F] with these `effects` [M, K, F] that close the `gaps` [M, K], and
    how far [M, K] each gap can be moved without opening an earlier one.

    Gram-Schmidt, done twice, is as exact as Householder's QR, and serves all models at once.
    """
    basis, reach = np.array(effects, order="C"), np.empty(gaps.shape)
    moves = np.zeros((len(basis), basis.shape[2]))
    with np.errstate(all="ignore"):
        for k in range(gaps.shape[1]):
            row, earlier = basis[:, k], basis[:, :k]
            left = gaps[:, k] - np.einsum("mf,mf->m", row, moves)
            for _ in range(2 if k else 0):
                row -= np.einsum("mk,mkf->mf", np.einsum("mkf,mf->mk", earlier, row), earlier)
            reach[:, k] = np.sqrt(np.einsum("mf,mf->m", row, row))
            row /= reach[:, k, None]
            moves += row * (left / reach[:, k])[:, None]
    return moves, reach
