"""Plants each fault in a copy of the tree, and says which test notices. Words select faults."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.support.shared import ROOT, SHARED
from tests.planted.faults import FAULTS

SVAR_TESTS = [
    "backtest_windows",
    "equation_priors",
    "equations",
    "exogenous_effects",
    "forecasts",
    "future_inputs",
    "outlook",
    "published_values",
    "queries",
    "steps_and_conditions",
    "volatility",
]
TESTS = [
    "tests/invariants",
    *(f"tests/service/families/svar/test_{name}.py" for name in SVAR_TESTS),
    "tests/service/results",
]
"""The same for every fault. None needs a server."""


def first_failure(tree):
    """The name of a test, or None if all pass."""
    command = [sys.executable, "-m", "pytest", "-qx", "--tb=no", "-m", "not slow", *TESTS]
    environment = os.environ | {"PYTHONPATH": str(tree), "SHOCKWELL_TEST_SHARED": str(SHARED)}
    ended = subprocess.run(command, cwd=tree, env=environment, capture_output=True, text=True)
    if ended.returncode not in (0, 1):
        sys.exit(f"The tests did not run:\n{ended.stdout}{ended.stderr}")
    failed = re.search(r"^(?:FAILED|ERROR) (\S+)", ended.stdout, re.MULTILINE)
    return failed[1] if ended.returncode else None


def noticed_by(fault, tree):
    file = tree / fault.file
    source = file.read_text()
    file.write_text(source.replace(fault.old, fault.new))
    try:
        return first_failure(tree)
    finally:
        file.write_text(source)


def main(words):
    chosen = [x for x in FAULTS if not words or any(word in x.name for word in words)]
    caught = 0
    with tempfile.TemporaryDirectory() as folder:
        tree = Path(
            shutil.copytree(ROOT, Path(folder, "tree"), ignore=shutil.ignore_patterns(".*"))
        )
        if failed := first_failure(tree):
            sys.exit(f"{failed} fails with no fault planted.")
        for fault in chosen:
            test = noticed_by(fault, tree)
            caught += test is not None
            print(f"{fault.name}: {test or 'SURVIVED'}", flush=True)
    print(f"{caught} of {len(chosen)} were caught.")
    return caught < len(chosen)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
