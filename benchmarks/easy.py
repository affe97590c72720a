"""An easy sign model, whose time goes on ranking and bands more than on the search."""

import time

import numpy as np

from benchmarks.measure import figure, run
from benchmarks.support import easy
from benchmarks.support.models import Fit, table


def plain(data, draws, rotations):
    """The same steps in batched NumPy: both rankings, then pointwise and joint bands."""
    responses, effective = easy.plain_responses(data, draws, rotations, np.random.default_rng(1))
    values = responses.reshape(-1, responses.shape[-1])
    order, count = np.argsort(values), values.shape[1]
    ordered, losses = np.take_along_axis(values, order, 1), np.empty(values.shape)
    median, *_ = np.quantile(ordered, [0.5, 0.05, 0.16, 0.84, 0.95], axis=1)
    below = ordered.cumsum(axis=1)
    loss = ordered * (2 * np.arange(1, count + 1) - count) + below[:, -1:] - 2 * below
    np.put_along_axis(losses, order, loss, 1)
    distance = np.square((values.T - median) / values.std(axis=1)).sum(axis=1)
    nearest, _ = np.argsort([distance, losses.sum(axis=0)])
    for level in (0.68, 0.9):
        np.ptp(values.take(np.sort(nearest[: int(level * count)]), axis=1), axis=1)
    return effective


def main():
    frame = easy.simulated()
    data, numbers = table(frame), frame[easy.NAMES].to_numpy()

    def ours():
        fit = Fit(easy.SPEC, data, threads=1)
        fit.ask("irf")
        return fit.statistics

    found, rates = ours(), [0.0, 0.0]
    works = (
        lambda: plain(numbers, found["draws"], found["rotations"]),
        lambda: ours()["effective_draws"],
    )
    for _ in range(3):
        for i, work in enumerate(works):
            started = time.process_time()
            rates[i] = max(rates[i], work() / (time.process_time() - started))
    figure("Admissible rotations of the simulated model, %", 100 * found["acceptance_rate"])
    figure("Batched NumPy, effective draws a CPU second", rates[0])
    figure("Shockwell, estimate and irf, effective draws a CPU second", rates[1])
    figure("  ratio", rates[1] / rates[0], at_least=11)  # 82b14dd reaches 3.0 to 3.7


if __name__ == "__main__":
    run(main)
