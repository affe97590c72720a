"""`shockwell run` from start to exit, warm, against loading its libraries and nothing else."""

import os
import subprocess
import sys
import tempfile

from benchmarks.measure import figure, race, run
from benchmarks.support.shared import ROOT, shared

LIBRARIES = "import matplotlib.figure, numba, pandas, pyarrow.compute, pydantic.main, scipy.linalg"


def python(*arguments):
    """With bytecode, as after an install."""
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, *map(str, arguments)]
    return lambda: subprocess.run(
        command, cwd=ROOT, env=environment, check=True, capture_output=True
    )


def main():
    with tempfile.TemporaryDirectory() as out:
        examples = [
            python("-m", "cli", "run", f"examples/{spec}", data, "--out", out, "--seed", 1)
            for spec, data in (
                ("gas.json", shared("data/us_gas.csv")),
                ("gasoline.json", shared("data/gasoline.csv")),
            )
        ]
        libraries, gas, gasoline = race(python("-c", LIBRARIES), *examples, rounds=3)
    figure("The gas example from the command line, seconds", gas)
    figure("  over loading its libraries", gas / libraries, at_most=3.5)
    figure("The gasoline example from the command line, seconds", gasoline)
    figure("  over loading its libraries", gasoline / libraries, at_most=9)


if __name__ == "__main__":
    run(main)
