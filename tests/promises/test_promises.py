"""What a release stored still opens, and what was written against it still works."""

import io
import subprocess
import tarfile

import pytest

from api.app import routed
from benchmarks.support.deployment import problem, until
from benchmarks.support.shared import ROOT, lacking
from service._runtime.build import PACKAGES
from tests.promises import contract, names, replies
from tests.promises.releases import (
    CORRECTED,
    RELEASES,
    Difference,
    recorded,
    require_kept,
    serving,
)

slow = pytest.mark.slow
every_release = pytest.mark.parametrize("release", RELEASES)
OF_ONE_RUN = {"id", "results", "software_version", "created_at", "started_at", "finished_at"}


def runs_of(record):
    """The path of each recorded request's run, by the request's name."""
    runs = {path: r for path, r in record["replies"].items() if path == f"/v1/runs/{r.get('id')}"}

    def is_of(request, run):
        asked = {key: request[key] for key in ("spec", "seed")}
        return not list(replies.differences(asked, run, ""))

    return {
        name: next(path for path, run in runs.items() if is_of(request, run))
        for name, request in record["requests"].items()
    }


def asked_again(api, path, reply, label, **options):
    response = api.get(path)
    if response.status_code != 200:
        return [Difference(label, f"answers {response.status_code}: {response.text}")]
    return list(replies.differences(reply, response.json(), f"{label} ", **options))


@every_release
@pytest.mark.parametrize(
    "store", ["embedded", pytest.param("backup", marks=slow), pytest.param("postgres", marks=slow)]
)
def test_a_released_store_gives_every_reply_again_and_none_from_its_cache(release, store, tmp_path):
    record, found = recorded(release, "replies"), []
    runs = runs_of(record)
    with serving(release, store, tmp_path) as api:
        for path, reply in record["replies"].items():
            named = (path.replace(run, name) for name, run in runs.items() if path.startswith(run))
            found += asked_again(api, path, reply, next(named, path))
        for model in api.json("/v1/models")["items"]:
            assert api.json(f"/v1/models/{model['name']}/deliveries")["items"]
            assert not api.json(f"/v1/models/{model['name']}/latest")["staleness"]["spec_changed"]
        del api.headers["Authorization"]
        problem(api.get("/v1/runs"), 401)
    require_kept(release, found, "stored")


@slow
@every_release
def test_every_released_run_has_its_draws_and_its_report(release, tmp_path):
    with serving(release, "embedded", tmp_path) as api:
        for run in runs_of(recorded(release, "replies")).values():
            assert api.get(f"{run}/draws").content.startswith(b"PK")
            assert "</html>" in api.get(f"{run}/report").text


def posted_again(api, record, old, spec, label):
    """How a new run of `spec` differs from the recorded run at `old`, on the same data and seed."""
    run = record["replies"][old]
    new = api.submit(run["dataset"], spec, run["seed"])
    until(lambda: api.wait(new)["finished_at"], seconds=900)
    ended = api.json(new)
    assert ended["status"] == "succeeded", ended["error"]
    assert ended["results"].keys() >= run["results"].keys()
    wanted = {p[len(old) :]: r for p, r in record["replies"].items() if p.startswith(old)}
    wanted[""] = {key: value for key, value in run.items() if key not in OF_ONE_RUN}
    # Optimisers stop elsewhere on another processor, most of all on the flat storage likelihood.
    tolerance = 1e-3 if run["kind"] == "storage" else 1e-5
    for tail, reply in wanted.items():
        yield from asked_again(api, new + tail, reply, label + tail, tolerance=tolerance)


@slow
@every_release
def test_the_recorded_requests_give_the_same_results_when_posted_again(release, tmp_path):
    record, found = recorded(release, "replies"), []
    with serving(release, "embedded", tmp_path) as api:
        for name, old in runs_of(record).items():
            found += posted_again(api, record, old, record["requests"][name]["spec"], name)
            if any(d.where.startswith(f"{name} /spec/") for d in found):
                # A default has changed. The spec as it was stored must keep its meaning.
                stored = record["replies"][old]["spec"]
                found += posted_again(api, record, old, stored, f"as-stored:{name}")
    require_kept(release, found, "repeated", also="stored")


@every_release
def test_the_contract_only_grew(release):
    found = contract.differences(recorded(release, "openapi"), routed().openapi())
    require_kept(release, found, "openapi")


@slow
@every_release
def test_the_public_names_only_grew(release, tmp_path):
    archive = subprocess.run(["git", "archive", release], cwd=ROOT, capture_output=True)
    if archive.returncode:
        lacking(f"commit {release}; fetch the whole history")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(tmp_path, filter="data")
    packages = [package for package in PACKAGES if (tmp_path / package).is_dir()]
    require_kept(release, names.differences(tmp_path, ROOT, packages), "python")


def test_every_correction_has_a_reason_and_a_place():
    assert CORRECTED.keys() <= set(RELEASES)
    for entry in (entry for entries in CORRECTED.values() for entry in entries):
        assert entry["reason"].strip()
        assert (
            set()
            < entry.keys() - {"reason"}
            <= {"stored", "repeated", "openapi", "python", "uploads"}
        )
