"""The oil model's compiled chains, against a plain one-chain NumPy sampler."""

import json
import time

import numpy as np
from scipy import special

from benchmarks.measure import figure, job, run
from benchmarks.support.equations import stated
from benchmarks.support.shared import ROOT, shared
from core._equations import sampler
from core._mcmc import chain_runner
from core.parallel import Effort

STEPS = 200_000


def plain_density(evidence):
    """The example's posterior by hand, in the same logs and logits, with the data summed once."""
    roots, scales, kappa, rows = evidence
    locations = np.array([0.1, -0.1, 0.7, -0.05, 0, 0, 0.6, 0.8])
    widths = np.array([0.2, 0.2, 0.2, 0.1, 0.5, 0.5, 1.6, 0.2])
    signs, a, b = np.array([1, -1, 1, -1]), np.array([15, 3.53924]), np.array([10, 20.05567])

    def density(z):
        supply, demand, income, drag = signs * np.exp(z[:4])
        chi, rho = shares = special.expit(z[6:])
        matrix = np.array(
            [
                [1, 0, -supply, 0, 1],
                [0, 1, -drag, 0, 1],
                [1, -income, -demand, -1 / chi, 1],
                [-z[5], 0, -z[4], 1, 1],
            ]
        )
        h, impact = np.linalg.det(matrix[:, :4]), np.linalg.inv(matrix[:, :4])[1, 1]
        gaps = ([supply, demand, income, drag, z[4], z[5], h, impact] - locations) / widths
        prior = z[:4].sum() - 2 * np.log1p(gaps**2 / 3).sum() + special.log_ndtr(2 * h / 1.6)
        prior += a @ np.log(shares) + b @ np.log1p(-shares)
        matrix[3, :4] += rho * matrix[2, :4]
        rates = kappa * np.square(matrix[:, :4] @ scales.T).sum(axis=1)
        after = rates + np.square(roots @ matrix[:, :, None]).sum(axis=(1, 2)) / 2
        fit = kappa * np.log(rates) - (kappa + rows / 2) * np.log(after)
        return prior + rows * np.log(abs(h)) + fit.sum()

    return density


def plain_chain(density, draws, rng):
    """It is given a start in the posterior and a tuned proposal, free of charge."""
    root = np.linalg.cholesky(np.cov(draws.T)) * 2.38 / 8**0.5 * 0.6
    place, held, path = draws[0], density(draws[0]), np.empty((STEPS, 8))
    for k in range(STEPS):
        trial = place + root @ rng.standard_normal(8)
        if np.log(rng.random()) < (found := density(trial)) - held:
            place, held = trial, found
        path[k] = place
    return path


def main():
    spec = json.loads((ROOT / "examples/oil-elasticities.json").read_text())
    data = shared("data/oil_bh2019.csv").read_bytes()
    model, regression = stated(spec, data)
    target = sampler.Target(model.system, model.conditional(regression).evidence)
    sampler.sample(target, 10, 1_000, 1_000, Effort(0))
    started = time.process_time()
    runs = [sampler.sample(target, 2_000, 10**7, 6_000, Effort(seed)) for seed in range(3)]
    ours = sum(mixed.effective_draws for mixed in runs) / (time.process_time() - started)

    density, draws = plain_density(target.evidence), runs[0].pooled
    assert (
        np.ptp([density(z) for z in draws[:20]] - target.densities(draws[:20]).sum(axis=1)) < 1e-3
    )
    started = time.process_time()
    path = plain_chain(density, draws, np.random.default_rng(0))
    spent = time.process_time() - started
    plain = chain_runner.diagnosed(sampler.watched(path[None, ::10]))[0] / spent
    figure("Oil elasticities: effective draws a CPU second, tuning included", ours)
    figure("  plain one-chain NumPy sampler, tuned beforehand", plain)
    figure("  ratio", ours / plain, at_least=10)
    job(spec, data, megabytes=1000)


if __name__ == "__main__":
    run(main)
