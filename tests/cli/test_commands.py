import json
import subprocess
import sys

import pytest
import yaml

from benchmarks.support.deployment import postgres_database, shockwell
from benchmarks.support.models import GAS, QUICK
from benchmarks.support.shared import ROOT
from service import _snapshot as snapshot
from service.example import LIVE_SPEC, ragged_gas


def test_run_writes_what_the_routes_return(embedded, tmp_path):
    (tmp_path / "spec.yaml").write_text(yaml.safe_dump(QUICK))
    (tmp_path / "gas.csv").write_bytes(GAS)
    done = shockwell("run", "spec.yaml", "gas.csv", "--out", "out", "--seed", 5, cwd=tmp_path)
    assert done.returncode == 0 and "100%" in done.stderr, done.stderr
    run = embedded.estimate(embedded.upload(GAS), QUICK, seed=5)
    for name in ("summary", "irf", "fevd", "decomposition", "shocks"):
        written = json.loads((tmp_path / f"out/{name}.json").read_text())
        assert written == embedded.json(f"{run}/{name}")


@pytest.mark.parametrize(
    ("arguments", "settings", "named"),
    [
        (["run", "absent.json", "--out", "out"], {}, "absent.json"),
        (["backup", "x.db"], {}, "--data-dir"),
        (["worker"], {}, "SHOCKWELL_BROKER_URL"),
        (["migrate"], {"database_url": "mysql://me:secret@127.0.0.1/x"}, "postgresql://"),
    ],
)
def test_a_mistake_gets_one_line(tmp_path, arguments, settings, named):
    done = shockwell(*arguments, cwd=tmp_path, **settings)
    assert done.returncode == 1 and done.stderr.count("\n") == 1 and named in done.stderr
    assert "secret" not in done.stderr


@pytest.mark.slow
def test_demo_explains_the_real_price_and_still_writes_the_simulated_market(tmp_path):
    done = shockwell("demo", cwd=tmp_path, broker_url="redis://ignored")
    assert done.returncode == 0, done.stderr
    assert "$4.10" in done.stdout and "$3.62" in done.stdout  # February's fall, and its average
    assert "is forecast at" in " ".join(done.stdout.split())
    out = tmp_path / "shockwell-demo"
    assert all((out / name).read_bytes() == snapshot.content(name) for name in snapshot.FILES)
    assert (out / "simulated-gas.csv").read_bytes() == ragged_gas()
    assert json.loads((out / "request.json").read_text())["spec"] == LIVE_SPEC
    assert json.loads((out / "spec.json").read_text()) == LIVE_SPEC


def test_migrate_takes_a_plain_url_and_can_be_repeated():
    with postgres_database() as url:
        for _ in range(2):
            assert "schema is at version" in shockwell("migrate", database_url=url).stdout


def test_help_does_not_import_the_numerical_stack():
    command = [sys.executable, "-X", "importtime", "-m", "cli", "--help"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert "serve" in done.stdout and "numpy" not in done.stderr


def test_study_writes_each_variation_and_the_comparisons(tmp_path):
    variations = [{"name": "base"}, {"name": "short", "patch": {"sample": {"start": "2009-01"}}}]
    (tmp_path / "study.json").write_text(json.dumps({"spec": QUICK, "variations": variations}))
    (tmp_path / "gas.csv").write_bytes(GAS)
    asked = "attribution?variable=price&start=2008-06&end=2012-04&group=activity,demand"
    done = shockwell("study", "study.json", "gas.csv", "--out", "o", "--ask", asked, cwd=tmp_path)
    assert "Warning: short: start: 2008-06" in done.stderr
    irf = json.loads((tmp_path / "o/irf.json").read_text())
    assert irf["variations"][1]["result"] == json.loads((tmp_path / "o/short/irf.json").read_text())
    assert "activity+demand" in (tmp_path / "o/attribution.json").read_text()
    page = (tmp_path / "o/report.html").read_text()
    assert "A study of 2 variations" in page and 'download="irf.csv"' in page
    assert (tmp_path / "o/report-irf.csv").read_text().startswith("variation,")
