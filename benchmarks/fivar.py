"""The gasoline model's fit against SciPy over all parameters, and its bootstrap on all cores."""

import os

import numpy as np

from benchmarks.measure import figure, job, race, run
from benchmarks.support.long_memory import search_everything
from benchmarks.support.models import Fit, table
from benchmarks.support.shared import shared, shared_json
from core.fivar.whittle import Whittle, taper_weights
from service.families.fivar.estimation import prepare
from service.families.registry import SPECS


def main():
    spec, data = shared_json("specs/gasoline.json"), shared("data/gasoline.csv").read_bytes()
    given = prepare(SPECS.validate_python(spec), table(data))
    changes = np.diff(given.data, axis=0)

    def ours():
        return Whittle(changes, "split_bell", 1, given.stationary).fit(given.start, given.moves)

    def theirs():
        return search_everything(changes, taper_weights("split_bell", len(changes)))

    figure("Largest difference in d", np.abs(ours().d - theirs()[0]).max(), at_most=0.005)
    slow, fast = race(theirs, ours, rounds=3)
    figure("SciPy over all parameters, ms", 1000 * slow)
    figure("Shockwell, ms", 1000 * fast)
    figure("  ratio", slow / fast, at_least=20)
    cores = os.cpu_count()
    one, every = race(*(lambda n=n: Fit(spec, data, threads=n) for n in (1, cores)), rounds=3)
    figure(f"500 draws: speed on {cores} cores over one", one / every, at_least=0.7 * cores)
    job(spec, data, 1000)


if __name__ == "__main__":
    run(main)
