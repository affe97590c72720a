"""The chain machinery, on autoregressions whose effective size is known."""

import numpy as np
import pytest
from scipy.signal import lfilter

from core._mcmc import chain_runner
from core.parallel import Effort


def autoregressions(rho, shape, seed=0):
    noise = np.random.default_rng(seed).standard_normal(shape)
    noise[:, 0] /= np.sqrt(1 - rho**2)
    return lfilter([1], [1, -rho], noise, axis=1)


class Walk:
    """Its state is an autoregression about `centre`, and the number of sweeps so far."""

    def __init__(self, seed, rho=0.9, centre=0):
        self.rng, self.rho, self.centre = np.random.default_rng(seed), rho, centre
        self.memory, self.sweeps = np.zeros(1), 0

    def advance(self, kept, stride):
        noise = self.rng.standard_normal(kept * stride)
        path, self.memory = lfilter([1], [1, -self.rho], noise, zi=self.memory)
        counts = self.sweeps + 1 + np.arange(len(path))
        self.sweeps += len(path)
        return np.column_stack([path + self.centre, counts])[stride - 1 :: stride]


def first(states):
    return states[..., :1]


def run(chains, target=500, sweeps=10**6, states=1500):
    return chain_runner.run(chains, first, target, sweeps, states, Effort(0))


@pytest.mark.parametrize("rho", [0, 0.5, 0.9, 0.97])
def test_the_effective_size_is_that_of_an_autoregression(rho):
    size, r_hat = chain_runner.diagnosed(autoregressions(rho, (4, 50_000, 1)))
    assert size == pytest.approx(200_000 * (1 - rho) / (1 + rho), rel=0.12)
    assert r_hat == pytest.approx(1, abs=0.005)


def test_the_worst_quantity_counts_and_constants_do_not():
    values = autoregressions(0, (4, 2000, 70))
    values[..., :2], values[..., 69:] = [0, 3], 1e-9 * autoregressions(0.9, (4, 2000, 1))
    assert chain_runner.diagnosed(values) == pytest.approx(chain_runner.diagnosed(values[..., 69:]))
    assert chain_runner.diagnosed(values[..., :2]) == (8000, 1)


def test_r_hat_sees_chains_apart_and_a_shared_drift():
    noise = autoregressions(0, (4, 5000, 1))
    apart = noise + np.array([1, 1, -1, -1])[:, None, None]
    drifting = noise + np.repeat([1, -1], 2500)[:, None]
    for values in (apart, drifting):
        size, r_hat = chain_runner.diagnosed(values)
        assert r_hat == pytest.approx(np.sqrt(1 + 8 / 7), rel=0.02) and size < 20


def test_a_run_reaches_its_target_with_evenly_spaced_states_that_fit_their_room():
    mixed = run([Walk(seed) for seed in range(4)])
    assert mixed.effective_draws >= 500 and mixed.r_hat <= chain_runner.AGREED
    assert 500 * 19 * 0.8 < 4 * mixed.sweeps < 500 * 19 * 3 and len(mixed.pooled) <= 1500
    counts = mixed.states[0, :, 1]
    assert len(set(np.diff(counts))) == 1 and counts[-1] == mixed.sweeps
    assert counts[0] >= 0.09 * mixed.sweeps


def test_the_effective_size_foretells_the_error_of_a_mean():
    runs = [run([Walk([seed, x]) for x in range(4)], 100, states=400) for seed in range(150)]
    scores = [x.pooled[:, 0].mean() / x.pooled[:, 0].std() * x.effective_draws**0.5 for x in runs]
    assert np.std(scores) == pytest.approx(1, abs=0.2)


@pytest.mark.parametrize("sweeps", [0, 50, 3000])
def test_chains_that_disagree_stop_at_the_budget(sweeps):
    mixed = run([Walk(seed, centre=10 * seed) for seed in range(4)], sweeps=sweeps)
    assert mixed.r_hat > chain_runner.DISAGREE
    assert 0.9 * sweeps <= mixed.sweeps <= max(sweeps, chain_runner.FEWEST)


def test_a_target_beyond_the_room_stops_once_the_states_are_independent():
    mixed = run([Walk(seed) for seed in range(4)], target=10**5, sweeps=10**7, states=400)
    assert 200 < mixed.effective_draws <= 400 and mixed.sweeps < 10**6


def test_thinning_keeps_every_chain_and_counts_again():
    mixed = run([Walk(seed) for seed in range(4)]).thinned(101, first)
    assert mixed.states.shape == (4, 26, 2) and 50 < mixed.effective_draws <= 101
