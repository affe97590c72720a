"""A second run or study into one folder."""

import json
import os
import socket
import subprocess
import sys
from pathlib import Path

import pytest

from benchmarks.support.models import GAS
from cli.main import main
from service import example
from service.runs import local
from service.runs._output.folder_record import RECORD
from service.runs._output.output_folder import replacing

SPEC = {"kind": "svar", "variables": example.SPEC["variables"], "lags": 2, "horizon": 4}
SPEC |= {"identification": {"method": "recursive"}, "inference": {"method": "ols"}}
OLD_RUN = json.dumps({"software_version": "0.1.0"})


@pytest.fixture
def out(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("SHOCKWELL_THREADS", "1")
    Path("gas.csv").write_bytes(GAS)
    return Path("out")


def run(*options, folder="out", **changes):
    Path("spec.json").write_text(json.dumps(SPEC | changes))
    return main(["run", "spec.json", "gas.csv", "--out", folder, "--seed", "1", *options])


def study(*names):
    variations = [{"name": name} for name in names]
    Path("study.json").write_text(json.dumps({"spec": SPEC, "variations": variations}))
    return main(["study", "study.json", "gas.csv", "--out", "out", "--seed", "1"])


def held(folder):
    files = [x for x in Path(folder).rglob("*") if x.is_file() and x.name != RECORD]
    return {x.relative_to(folder).as_posix(): x.read_bytes() for x in files}


def put(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


def replace(out, files, **options):
    """What the user is told."""
    notes = []
    with replacing(out, tell=notes.append, **options) as folder:
        put(folder, files)
    return " ".join(notes)


def texts(folder):
    return {name: content.decode() for name, content in held(folder).items()}


def test_a_second_run_leaves_what_a_first_would_and_the_users_files(out):
    assert run("--ask", "irf?format=csv", "--ask", "irf?format=svg", "--ask", "forecast") == 0
    assert {"irf.csv", "irf.svg", "forecast.json"} <= held(out).keys()
    mine = {"notes.txt": "a", "fevd.csv": "b", "backtest.json": "c", "mine/irf.json": "d"}
    put(out, mine)
    assert run(lags=3) == run(lags=3, folder="fresh") == 0
    put(Path("fresh"), mine)
    assert held(out).keys() == held("fresh").keys()
    assert held(out)["irf.json"] == held("fresh")["irf.json"]


def test_a_second_study_drops_a_variation_and_a_run_drops_all(out):
    assert study("a", "b", "c") == 0
    put(out, {"b/notes.txt": "mine"})
    assert study("a") == 0
    assert held(out / "b") == {"notes.txt": b"mine"} and not (out / "c").exists()
    assert run() == 0
    assert [x.name for x in out.iterdir() if x.is_dir()] == ["b"]


def test_a_failed_run_loses_neither_the_earlier_results_nor_its_estimate(out, capsys):
    mistake = "--ask", "irf?variable=absent"
    assert run(lags=500) == 1 and not out.exists()
    assert run(*mistake) == 1 and "draws.npz" in held(out)
    assert run("--ask", "irf?format=csv") == 0
    before = held(out)
    assert run(lags=500) == 1 and held(out) == before
    assert run(*mistake, lags=3) == 1 and "_unfinished" in capsys.readouterr().err
    assert before.items() <= held(out).items()
    assert json.loads(held(out)["_unfinished/run.json"])["spec"]["lags"] == 3
    assert run() == 0 and not (out / "_unfinished").exists()


def test_the_data_that_a_run_reads_from_its_folder_stay(out):
    replace(out, {"fetched.csv": GAS.decode()})
    Path("spec.json").write_text(json.dumps(SPEC))
    assert main(["run", "spec.json", "out/fetched.csv", "--out", "out"]) == 0
    assert held(out)["fetched.csv"] == GAS
    assert run() == 0 and "fetched.csv" not in held(out)


def test_what_is_changed_or_in_the_way_is_kept_and_named(out):
    replace(out, {"irf.csv": "1", "irf.json": "1"})
    put(out, {"irf.csv": "edited", "irf.json": "edited", "run.json": "mine", "base": "mine"})
    new = {"irf.json": "2", "run.json": "2", "base/irf.json": "2"}
    told = replace(out, new)
    aside = {"_earlier-1/irf.json": "edited", "_earlier-1/run.json": "mine"}
    assert texts(out) == new | aside | {"_earlier-1/base": "mine", "irf.csv": "edited"}
    assert "base, irf.json, run.json." in told and "wrote them: irf.csv." in told
    assert replace(out, {}) == "" and len(texts(out)) == 4


def test_a_releases_results_are_moved_and_none_is_deleted(out):
    old = {"summary.json": json.dumps({"variations": [{"name": "a"}]}), "irf-2.png": "old"}
    old |= {"report-irf-state-0.csv": "old", "a/run.json": OLD_RUN, "a/irf.json": "old"}
    mine = {"report-notes.csv": "mine", "irf-2024.csv": "mine", "own/run.json": OLD_RUN}
    put(out, old | mine)
    assert "_earlier-1" in replace(out, {"summary.json": "new"})
    moved = {f"_earlier-1/{name}": text for name, text in old.items()}
    assert texts(out) == moved | mine | {"summary.json": "new"}
    assert not (out / "a").exists()


def test_a_failure_in_a_releases_folder_only_puts_off_the_move(out):
    put(out, old := {"run.json": OLD_RUN, "irf.csv": "old"})
    with pytest.raises(KeyboardInterrupt), replacing(out) as folder:
        put(folder, {"run.json": "half"})
        raise KeyboardInterrupt
    assert texts(out) == old | {"_unfinished/run.json": "half"}
    replace(out, {"run.json": "new"})
    assert texts(out).keys() == {"run.json", "_earlier-1/run.json", "_earlier-1/irf.csv"}


def test_a_folder_that_held_no_run_keeps_files_named_like_results(out):
    put(out, {"forecast.json": "mine"})
    local.write(out, {"irf.json": b"new"})
    assert texts(out) == {"forecast.json": "mine", "irf.json": "new"}


def test_nothing_outside_the_folder_is_touched(out):
    replace(out, {"a/irf.json": "1"})
    (out / "a").rename("elsewhere")
    (out / "a").symlink_to("../elsewhere")
    written = json.loads((out / RECORD).read_text())
    (out / RECORD).write_text(
        json.dumps(written | {"../elsewhere/irf.json": written["a/irf.json"]})
    )
    replace(out, {})
    replace(out, {"a/irf.json": "2"})
    assert texts("elsewhere") == {"irf.json": "1"} and texts(out / "a") == {"irf.json": "2"}


def test_only_a_dead_process_loses_its_staged_files(out):
    (ended := subprocess.Popen([sys.executable, "-c", ""])).wait()
    staged = f".shockwell-staging-{socket.gethostname()}@{{}}@x/run.json"
    put(out, {staged.format(ended.pid): "dead", staged.format(os.getpid()): "live"})
    replace(out, {})
    assert list(texts(out).values()) == ["live"]
