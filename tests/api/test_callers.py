"""What programs see: a generated client, CSV, and the examples."""

import importlib
import io
import json
import os
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

from benchmarks.support.deployment import Deployment
from benchmarks.support.models import GAS, QUICK, table
from benchmarks.support.shared import ROOT, shared, shared_json
from service.errors import parse
from service.families.registry import FAMILIES
from service.runs import computing
from service.runs.submission import RunRequest
from service.studies.plan import StudyRequest

DATA = {
    "gas-balance": "desk/us_gas_desk",
    "carbon": "carbon",
    "energy-prices-gaps": "carbon",
    "euro-inflation": "carbon",
    "gasoline": "gasoline",
    "gas-oil": "as-published/pink_monthly_2026.xlsx",
    "gas": "us_gas",
    "oil-drift": "oil_bh2019",
    "oil-elasticities": "oil_bh2019",
    "oil-news": "oil_news",
    "oil-signs": "oil_km2012",
    "oil-storage-calibrated": None,
    "oil-storage": "oil_storage",
    "oil-inventories": "oil_km2014",
}


@pytest.mark.slow
def test_a_generated_client_runs_the_main_job(production, tmp_path, monkeypatch):
    programs = Path(sys.executable).parent
    arguments = ["--path", ROOT / "openapi.yaml", "--meta", "none", "--fail-on-warning"]
    arguments += ["--custom-template-path", ROOT / "client/openapi-templates"]
    (tmp_path / "config.json").write_text(
        '{"post_hooks": [], "package_name_override": "generated"}'
    )
    done = subprocess.run(
        [programs / "openapi-python-client", "generate", *arguments, "--config", "config.json"],
        cwd=tmp_path,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    monkeypatch.syspath_prepend(tmp_path)

    def generated(name):
        return importlib.import_module(f"generated.{name}")

    client = generated("client").Client(str(production.base_url), httpx_args={"trust_env": False})
    file = generated("types").File(shared("data/us_gas.csv").read_bytes())
    assert (
        generated("api.datasets.put_dataset").sync("generated", client=client, body=file).rows > 300
    )
    request = {"dataset": "generated", "spec": shared_json("specs/gas.json"), "seed": 1}
    body = generated("models").RunRequest.from_dict(request)
    run = generated("api.runs.create_run").sync(client=client, body=body, prefer="wait=200")
    read = generated("api.results.get_run_irf").sync
    irf = read(run.id, client=client, variable=["price"])
    assert irf.to_dict() == production.json(f"/v1/runs/{run.id}/irf", variable="price")
    assert len(irf.series) == 4 and irf.series[3].median[0] > 0
    download = generated("api.files.get_run_irf_file").sync
    formats = generated("models").GetRunIrfFileFormat
    for format, mark in {"csv": b"variable,", "png": b"\x89PNG", "svg": b"<svg"}.items():
        content = download(run.id, client=client, format_=formats(format)).payload.read()
        assert mark in content[:500]
        assert content == production.get(f"/v1/runs/{run.id}/irf?format={format}").content
        file = read(run.id, client=client, format_=generated("models").GetRunIrfFormat(format))
        assert file.payload.read() == content and format in file.mime_type
    body = generated("models").Scenario.from_dict(
        {"steps": 1, "exogenous": {"heating": 0, "cooling": 0}, "format": "npz"}
    )
    paths = generated("api.results.post_run_scenarios").sync(run.id, client=client, body=body)
    assert paths.payload.read().startswith(b"PK")


@pytest.mark.parametrize(
    "asked, keys",
    [
        ("irf?", ["variable", "shock", "horizon"]),
        ("decomposition?", ["variable", "shock", "date"]),
        ("forecast?exogenous=heating:0", ["variable", "date"]),
        ("attribution?variable=price&start=2000-01&end=2010-01", ["source", "quantity"]),
        ("summary?", ["type", "name"]),
        ("diagnostics?test=adf", ["variable", "series", "deterministic"]),
    ],
)
def test_csv_is_tidy(api, finished, asked, keys):
    frame = pd.read_csv(io.BytesIO(api.get(f"{finished}/{asked}&format=csv").content))
    assert len(frame) > 1 and not frame.duplicated(keys).any()
    rest = frame.drop(columns=[*keys, "name", "shock"], errors="ignore")
    assert len(rest.columns) and all(map(pd.api.types.is_numeric_dtype, rest.dtypes))


def example_data(file):
    if file.endswith(".xlsx"):
        return table(shared(f"data/{file}").read_bytes(), sheet="Monthly Prices")
    return table(shared(f"data/{file}.csv").read_bytes())


def test_every_kind_has_an_example_and_each_passes_its_checks():
    kinds = set()
    for path in set((ROOT / "examples").glob("*.json")) - set(ROOT.glob("examples/*-feed*")):
        given = json.loads(path.read_text())
        if "variations" in given:
            study = parse(StudyRequest, given)
            specs = [study.run(variation, 1).spec for variation in study.variations]
        else:
            specs = [parse(RunRequest, {"spec": given.get("spec", given)}).spec]
        file = next((file for start, file in DATA.items() if path.stem.startswith(start)), None)
        for spec in specs:
            kinds.add(spec.kind)
            if spec.kind in ("svar", "fivar", "local_projection"):
                assert all(x.label for x in spec.variables), path.name
            # A panel's data are proprietary, and the others are tested with their feeds.
            if spec.kind not in ("panel", "combination") and path.stem != "gas-balance-model":
                computing.check(spec, file and example_data(file))
    assert kinds == set(FAMILIES)


@pytest.mark.slow
def test_the_python_caller(tmp_path):
    (tmp_path / "gas.csv").write_bytes(GAS)
    (tmp_path / "spec.json").write_text(json.dumps(QUICK))
    with Deployment(tmp_path, webhook_allow="127.0.0.1") as deployment:
        url = str(deployment.start().base_url)
        done = subprocess.run(
            [sys.executable, ROOT / "examples/caller.py", url, "gas.csv", "spec.json"],
            cwd=tmp_path,
            env=os.environ | {"NO_PROXY": "127.0.0.1"},
            capture_output=True,
            text=True,
            timeout=200,
        )
    assert "Verified the webhook: run.succeeded" in done.stdout and "of price" in done.stdout, (
        done.stderr
    )
