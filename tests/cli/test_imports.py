import json
import subprocess
import sys

from benchmarks.support.models import GAS, QUICK
from benchmarks.support.shared import ROOT

HEAVY = {"alembic", "fastapi", "httpx", "pandas", "pyarrow", "sqlalchemy", "statsmodels", "sympy"}
HEAVY |= {f"scipy.{part}" for part in ("optimize", "signal", "sparse", "stats")}


def printed(code, *arguments):
    command = [sys.executable, "-c", code, *map(str, arguments)]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stderr
    return done.stdout.splitlines()[-1].split()


def heavy(loaded):
    """Less `scipy.sparse`, in the older versions whose `scipy.linalg` loads it."""
    unavoidable = {"scipy.sparse"} & set(printed("import sys, scipy.linalg; print(*sys.modules)"))
    return HEAVY.intersection(loaded) - unavoidable


def test_the_models_load_no_library_that_only_some_results_need():
    loaded = printed("import sys, service.runs.local; print(*sys.modules)")
    assert "service.families.registry" in loaded
    assert not heavy(loaded) and "matplotlib" not in loaded


def test_a_whole_run_loads_no_more_than_the_reader_and_the_charts_need(tmp_path):
    (spec := tmp_path / "spec.json").write_text(json.dumps(QUICK))
    (data := tmp_path / "gas.csv").write_bytes(GAS)
    code = """
import sys
from cli.main import main
assert main() == 0
print(*sys.modules)
"""
    loaded = printed(code, "run", spec, data, "--out", tmp_path / "out")
    assert "service.pages.report" in loaded and (tmp_path / "out/diagnostics.json").exists()
    # Arrow loads pandas itself. Of statsmodels, only one light module of tables is needed.
    assert heavy(loaded) <= {"pyarrow", "pandas", "statsmodels"}
