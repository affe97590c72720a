"""A sweep of Primiceri's model, against the same sampler in NumPy with banded LAPACK."""

import time

import numpy as np
import pandas as pd

from benchmarks.measure import figure, peak_memory, race, run
from benchmarks.support.drifting import BandedChain
from benchmarks.support.shared import shared
from core._drift.sampler import DriftingVar
from core.parallel import Effort
from core.var.regression import Regression

SWEEPS = 10


def main():
    data = pd.read_csv(shared("data/us_macro_primiceri.csv")).iloc[:, 1:].to_numpy()
    model = DriftingVar(Regression(data, np.ones((len(data) - 2, 1)), 2), 40, 7)
    ours, plain = model.chain(Effort(1).rng("ours")), BandedChain(model.chain(Effort(1).rng("np")))
    fast, slow = race(
        lambda: ours.advance(SWEEPS), lambda: [plain.sweep() for _ in range(SWEEPS)], rounds=30
    )
    figure("A sweep of Primiceri's model, ms", 1000 * fast / SWEEPS)
    figure("  in NumPy with banded LAPACK, ms", 1000 * slow / SWEEPS)
    figure("  ratio", slow / fast, at_least=5)
    started = time.process_time()
    with peak_memory() as peak:
        mixed = model.sample(20_000, 1_000, Effort(1))[1]
    taken = time.process_time() - started
    figure("20,000 sweeps, CPU seconds", taken)
    figure("  effective draws a second, of what mixes worst", mixed.effective_draws / taken)
    figure("  peak MB", peak.megabytes, at_most=1500)


if __name__ == "__main__":
    run(main)
