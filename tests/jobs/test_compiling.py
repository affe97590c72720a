import gc
import importlib
import logging
import subprocess
import sys
import threading
from contextlib import suppress

import psutil
import pytest
from numba import njit

from benchmarks.support.deployment import Deployment, shockwell, until
from benchmarks.support.models import ENDLESS, GAS
from benchmarks.support.shared import ROOT
from cli.local import progress_bar
from core._numba import compilation, jit
from jobs._worker import precompiler
from service.runs._execution import stages
from service.runs._precompiling import compiled

UNCALLED = ["core._linalg.lag_kernels.cross_products"]
"""Released names that no model calls any more."""


@pytest.fixture
def cache(tmp_path, monkeypatch):
    """An empty one, for the record here and for the processes that a test starts."""
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(folder := tmp_path / "numba"))
    compiled._path.cache_clear()
    yield folder
    compiled._path.cache_clear()


def new_kernel():
    def double(x):
        return 2 * x

    double.__module__ = "core.made_up"
    return njit(double)


def not_warmed_up():
    """A kernel that is loaded from the cache brings those that it calls with it."""
    from service.runs._precompiling import warm_ups

    for name in warm_ups.WARM_UPS:
        warm_ups.run_warm_up(name)
    for path in (ROOT / "core").rglob("*.py"):
        if "numba" in (text := path.read_text()) or "@kernel" in text:
            importlib.import_module(".".join(path.relative_to(ROOT).with_suffix("").parts))
    kernels = compilation.imported_kernels()
    covered = [kernel for kernel in kernels if kernel.signatures]
    for kernel in covered:
        source = kernel.py_func
        named = map(source.__globals__.get, source.__code__.co_names)
        covered += [x for x in named if compilation._is_kernel(x) and x not in covered]
    assert len(covered) > 30
    return sorted(f"{x.__module__}.{x.__name__}" for x in kernels if x not in covered)


@pytest.mark.slow
def test_the_rehearsals_call_every_kernel():
    """In a new process, where no other test has called any."""
    code = f"from {__name__} import not_warmed_up; print(not_warmed_up())"
    done = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout == f"{UNCALLED}\n", done.stdout + done.stderr


@pytest.mark.slow
def test_the_command_does_its_work_once():
    assert shockwell("compile").returncode == 0
    assert shockwell("compile").stdout == "Everything is compiled for this processor.\n"


@pytest.mark.slow
def test_an_idle_worker_compiles_at_low_priority_and_gives_way_to_a_run(cache, tmp_path):
    def compilers():
        with suppress(psutil.Error):
            children = psutil.Process(deployed.server.pid).children()
            return [child for child in children if child.nice() == 19]

    with Deployment(tmp_path, compile_ahead=True) as deployed:
        api = deployed.start()
        name, (first, *_) = api.upload(GAS), until(compilers)
        run = api.submit(name, ENDLESS)
        waiting = until(lambda: (seen := api.json(run))["stage"] == "compiling" and seen)
        assert "may take" in waiting["stage_detail"]
        until(lambda: not first.is_running())
        assert api.json(run)["status"] == "running" and not compilers()
        assert api.post(f"{run}/cancel").json()["stage"] is None
        until(lambda: deployed.log_text().count('Compiling ahead"') == 2)
        (second, *_) = until(compilers)
        deployed.server.kill()
        until(lambda: not second.is_running() or second.status() == psutil.STATUS_ZOMBIE)


def test_with_a_full_cache_no_process_is_started(cache, monkeypatch, caplog):
    monkeypatch.setattr(precompiler, "IDLE_SECONDS", 0)
    with compiled.turn(wait=True):
        compiled.record(compiled.ALL, [])
    with caplog.at_level(logging.INFO):
        precompiler.Compiler(threading.Event())._attend()
    assert not caplog.records


def test_the_record_lapses_with_a_cached_file_and_on_another_processor(cache, monkeypatch):
    with compiled.turn(wait=True):
        (file := cache / "kernel.nbc").touch()
        compiled.record("gas", [file])
        assert compiled.finished() == ["gas"]
        file.unlink()
        assert compiled.finished() == []
        compiled.record("slice", [])
        assert compiled.finished() == ["slice"]
    monkeypatch.setattr(compiled, "_processor", lambda: ["another"])
    compiled._path.cache_clear()
    assert compiled.finished() == []


def test_those_who_share_a_cache_take_turns(cache):
    with compiled.turn(wait=False) as first, compiled.turn(wait=False) as second:
        assert first and not second
    with compiled.turn(wait=False) as later:
        assert later


def test_only_a_kernels_first_call_is_told_as_compiling(capsys):
    kernel, told = new_kernel(), []
    with stages.estimating(told.append), progress_bar("Estimating"):
        assert kernel(1) + kernel(2) == 6
    assert told == ["estimating", "compiling", "estimating"]
    shown = capsys.readouterr().err
    assert shown.count(stages.COMPILING) == 1
    assert shown.index("Compiling") < shown.rindex("Estimating: 100%")


def test_a_run_has_a_stage_only_while_it_runs(api, gas, finished):
    run = api.submit(gas, ENDLESS)
    try:
        until(lambda: api.json(run)["stage"] == "estimating")
    finally:
        cancelled = api.post(f"{run}/cancel").json()
    assert cancelled["stage"] is None and api.json(finished)["stage"] is None
    assert "stage_detail" not in cancelled


def test_an_inner_function_gets_no_machine_code_of_its_own_yet_python_may_call_it():
    def double(x):
        return 2 * x

    def outer(x):
        return part(x) + 1

    double.__module__ = outer.__module__ = "core.made_up"
    part = jit.inner()(double)
    assert njit(outer)(3) == 7 and part(4) == 8 and gc.isenabled()
    (library,) = [overload.library for overload in part.overloads.values()]
    assert library._compiled is False
    assert "_library_class" not in vars(library._codegen)
