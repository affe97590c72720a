"""Random-walk Metropolis chains over a system's parameters.

Each chain starts from a crowd of its own, which is drawn from the prior and led to the posterior
by tempering. So it starts where the mass is, even if a singular matrix walls that off, and chains
that agree have found the same place independently. Its proposal is then tuned, and frozen.
"""

from dataclasses import dataclass

import numpy as np

from core._equations import kernels
from core._equations.kernels import Evidence
from core._equations.system import System
from core._mcmc import chain_runner
from core.arrays import Floats, Ints
from core.errors import InvalidPrior
from core.parallel import Effort, chunk_sizes
from core.structural.bands import effective_size

ACCEPTED = 0.25
"""The share of steps that tuning aims at."""
JUMPS = 16
"""One step in so many is the gap between two of the crowd, which can cross to another mode."""
CANDIDATES = 20_000
MOST_STAGES = 200
BLOCK = 200_000
"""Random numbers that are held at once."""


def no_evidence(n: int) -> Evidence:
    return Evidence(np.zeros((n, n + 1, n + 1)), np.zeros((n, n)), 0.0, 0.0)


@dataclass(frozen=True)
class Target:
    system: System
    evidence: Evidence

    def densities(self, places: Floats) -> Floats:
        """[C, 2]: the log of the parameters' own priors, and of the beliefs and the likelihood."""
        still = np.empty((len(places), 0, places.shape[1]))
        return self.walk(places.copy(), still, np.empty(still.shape[:2]))[1]

    def walk(
        self, places: Floats, steps: Floats, thresholds: Floats, kept: int = 0, power: float = 1
    ) -> tuple[Floats, Floats, float]:
        """Moves `places`. Gives the path, the last densities, and the share of steps taken."""
        path, fits = np.empty((len(places), kept, places.shape[1])), np.empty((len(places), 2))
        taken = kernels.walk(
            self.system.tables, self.evidence, float(power), places, steps, thresholds, path, fits
        )
        return path, fits, taken / max(thresholds.size, 1)


class Crowd:
    """Equally weighted places [C, P] that stand for a target."""

    def __init__(self, target: Target, size: int, rng: np.random.Generator) -> None:
        self.target, self.rng = target, rng
        self.places = self._possible(size)
        self.fits, self.reach = target.densities(self.places)[:, 1], 1.0
        power = 0.0
        for stage in range(1, MOST_STAGES + 1):
            rise = 1 - power if stage == MOST_STAGES else _rise(self.fits, 1 - power)
            power += rise
            self._renew(rise * self.fits, power)
            if power >= 1 - 1e-12:
                break

    def follow(self, target: Target) -> None:
        """To a target that is near the last one, as after one more row of data."""
        self.target, gain = target, target.densities(self.places)[:, 1] - self.fits
        rise = _rise(gain, 1.0)
        self._renew(rise * gain, 1.0)
        for _ in range(min(int(1 / rise) - 1, 20)):  # a surprise: steps must do the rest
            self._renew(0 * gain, 1.0)

    def _possible(self, size: int) -> Floats:
        system = self.target.system
        for count in (size, max(size, CANDIDATES), 10 * CANDIDATES):
            places = system.places(system.independent(self.rng, count))
            places = places[np.isfinite(self.target.densities(places)[:, 1])]
            if len(places) >= size:
                break
        if not len(places):
            raise InvalidPrior("No parameters meet all the beliefs. Loosen their bounds.")
        return places[np.arange(size) % len(places)]

    def _renew(self, log_weights: Floats, power: float) -> None:
        size, free = self.places.shape
        self.places = self.places[_resampled(log_weights, self.rng)]
        root, shape = _root(self.places), (size, 4 + free)
        for _ in range(2):
            steps = self.rng.standard_normal((*shape, free)) @ (self.reach * root)
            thresholds = -self.rng.standard_exponential(shape)
            _, fits, share = self.target.walk(self.places, steps, thresholds, power=power)
            self.fits, self.reach = fits[:, 1], _tuned(self.reach, share)


class Chain:
    def __init__(self, target: Target, rng: np.random.Generator) -> None:
        free = len(target.system.laws)
        crowd = Crowd(target, max(128, 6 * free), rng)
        self.target, self.rng, self.crowd = target, rng, crowd.places
        self.place, self.root, self.reach = crowd.places[:1].copy(), _root(self.crowd), crowd.reach
        seen = [crowd.places]
        for _ in range(8):
            path, share = self._walk(max(100, 4 * free), 3 * free)
            seen.append(path)
            self.root, self.reach = _root(np.vstack(seen)), _tuned(self.reach, share)

    def advance(self, kept: int, stride: int) -> Floats:
        at_once = max(BLOCK // (stride * self.place.size), 1)
        return np.vstack([self._walk(count, stride)[0] for count in chunk_sizes(kept, at_once)])

    def _walk(self, kept: int, stride: int) -> tuple[Floats, float]:
        rng, count = self.rng, kept * stride
        steps = rng.standard_normal((count, self.place.size)) @ (self.reach * self.root)
        steps *= np.exp(rng.uniform(-0.7, 0.7, (count, 1)))  # tails and ridges want other lengths
        jumps = np.flatnonzero(rng.random(count) < 1 / JUMPS)
        here, there = self.crowd[rng.integers(len(self.crowd), size=(2, len(jumps)))]
        steps[jumps] = there - here + 0.1 * steps[jumps]
        thresholds = -rng.standard_exponential((1, count))
        path, _, share = self.target.walk(self.place, steps[None], thresholds, kept)
        return path[0], share


def sample(
    target: Target, effective: int, most_steps: int, most_states: int, effort: Effort
) -> chain_runner.Mixed:
    """Places, until each parameter has `effective` draws or each chain has taken `most_steps`."""
    purpose = "equations" if target.evidence.rows else "equations' prior"

    def start(number: int) -> Chain:
        return Chain(target, effort.rng(purpose, number))

    chains = list(effort.between(0, 0.1).map(start, range(chain_runner.CHAINS)))
    stride = 2 * len(target.system.laws)
    return chain_runner.run(
        chains, watched, effective, most_steps, most_states, effort.between(0.1, 1), stride
    )


def watched(places: Floats) -> Floats:
    """[chains, N, P], with the tails drawn in, since a prior need not have a variance."""
    low, middle, high = np.quantile(places, [0.16, 0.5, 0.84], axis=(0, 1))
    return np.asarray(np.arcsinh((places - middle) / np.where(high > low, high - low, 1)))


def _rise(fits: Floats, most: float) -> float:
    """The power of the fits [C] that leaves about half of the crowd effective."""
    rise = most
    while effective_size(np.exp(rise * (fits - fits.max()))) < len(fits) / 2 and rise > 1e-300:
        rise *= 0.7
    return rise


def _resampled(log_weights: Floats, rng: np.random.Generator) -> Ints:
    total, size = np.cumsum(np.exp(log_weights - log_weights.max())), len(log_weights)
    marks = (rng.random() + np.arange(size)) / size * total[-1]
    return rng.permutation(np.searchsorted(total, marks).clip(max=size - 1))


def _root(places: Floats) -> Floats:
    """[P, P]: turns normal noise into a step that suits these places, outliers aside."""
    free = places.shape[1]
    inner = np.clip(places, *np.quantile(places, [0.02, 0.98], axis=0))
    inner = inner - inner.mean(axis=0)
    sizes = np.maximum(inner.std(axis=0), 1e-12 * np.abs(places).mean(axis=0) + 1e-100)
    correlation = (inner / sizes).T @ (inner / sizes) / len(inner)
    root = np.linalg.cholesky(correlation + 1e-6 * np.eye(free)).T
    return np.asarray(root * sizes * 2.38 / free**0.5)


def _tuned(reach: float, share: float) -> float:
    return reach * float(np.clip((share / ACCEPTED) ** 0.5, 0.3, 2))
