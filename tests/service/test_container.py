"""Defaults and caches in a container."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from benchmarks.support.fakes import Receiver
from benchmarks.support.shared import ROOT
from service._runtime import container
from service.errors import Invalid
from service.settings import Settings, load_settings
from service.storage.database import Database

GB = 2**30
V1 = "4:memory:/docker/a\n3:cpu,cpuacct:/docker/a\n0::/"


@pytest.mark.parametrize(
    ("groups", "files", "expected"),
    [
        ("0::/", {"cpu.max": "250000 100000", "memory.max": 2 * GB}, (3, 1536, 768)),
        ("0::/", {"cpu.max": "max 100000", "memory.max": "max"}, (64, 4096, 2048)),
        (
            "0::/pod/a",
            {"pod/cpu.max": "50000 100000", "pod/memory.max": GB, "pod/a/memory.max": 8 * GB},
            (1, 512, 512),
        ),
        (
            V1,
            {
                "cpu/cpu.cfs_quota_us": 400000,
                "cpu/cpu.cfs_period_us": 100000,
                "memory/memory.limit_in_bytes": 4 * GB,
            },
            (4, 3584, 1792),
        ),
        (
            V1,
            {
                "cpu/docker/a/cpu.cfs_quota_us": -1,
                "cpu/docker/a/cpu.cfs_period_us": 100000,
                "memory/docker/a/memory.limit_in_bytes": 2**63 - 4096,
            },
            (64, 4096, 2048),
        ),
        (None, {}, (64, 4096, 2048)),
    ],
)
def test_defaults_follow_the_cgroup(tmp_path, monkeypatch, groups, files, expected):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(64), raising=False)
    files = {f"sys/fs/cgroup/{name}": text for name, text in files.items()}
    for name, text in (files | ({"proc/self/cgroup": groups} if groups else {})).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(f"{text}\n")
    memory = container.megabytes(4096, 1, tmp_path), container.megabytes(2048, 2, tmp_path)
    assert (container.cores(tmp_path), *memory) == expected


@pytest.mark.parametrize(
    "prefix", ["desk", "/a b", "//a", "/a/../b", "/v1", "/ui", "/docs/a", '/a"']
)
def test_a_bad_prefix_is_refused(prefix):
    with pytest.raises(Invalid, match="SHOCKWELL_PATH_PREFIX"):
        load_settings(path_prefix=prefix)


def test_the_manual_has_every_setting_and_compose_only_real_ones():
    manual = (ROOT / "docs/deployment.md").read_text()
    names = {name.upper() for name in Settings.model_fields}
    assert not {name for name in names if f"`{name}`" not in manual}
    given = yaml.safe_load((ROOT / "compose.yaml").read_text())["services"]["worker"]["environment"]
    passed = {name.removeprefix("SHOCKWELL_") for name in given} - {"PGPASSWORD"}
    assert {name for name in names if name.endswith("_API_KEY")} < passed < names


def test_the_images_health_check_passes_by_a_proxy():
    command = json.loads(re.search(r'CMD (\["python".*)', (ROOT / "Dockerfile").read_text())[1])
    with Receiver() as service, Receiver() as proxy:
        code = command[2].replace("http://127.0.0.1:8000", service.url)
        proxied = {"HTTP_PROXY": proxy.url, "http_proxy": proxy.url}
        for service.down in (False, True):
            done = subprocess.run([sys.executable, "-c", code], env=proxied, capture_output=True)
            assert done.returncode == service.down
    assert len(service.requests) == 2 and not proxy.requests


@pytest.mark.slow
@pytest.mark.parametrize("is_taken", [False, True])
def test_with_no_writable_cache(tmp_path, is_taken):
    """Files stand where the folders would be, which stops root too."""
    shutil.copytree(ROOT / "core", tmp_path / "core", ignore=shutil.ignore_patterns("__pycache__"))
    for package in list(tmp_path.rglob("__init__.py")):
        package.with_name("__pycache__").touch()
    (home := tmp_path / "home").touch()
    usual = tmp_path / f"shockwell-cache-{os.getuid()}"
    if is_taken:
        usual.mkdir()
        usual.chmod(0o777)
    script = (
        "import os, numba, core.var.kernels, matplotlib\n"
        "print(numba.config.CACHE_DIR, matplotlib.get_cachedir(), sep='\\n')\n"
        "print(oct(os.stat(os.path.dirname(numba.config.CACHE_DIR)).st_mode)[-3:])"
    )
    done = subprocess.run(
        [sys.executable, "-c", script],
        env={"HOME": str(home), "NUMBA_CACHE_DIR": str(home / "numba"), "TMPDIR": str(tmp_path)},
        cwd=tmp_path,
        capture_output=True,
        text=True,
    )
    assert (done.returncode, done.stderr) == (0, "")
    compiled, fonts, mode = done.stdout.splitlines()
    assert Path(compiled).parent == Path(fonts).parent and mode == "700"
    assert (Path(compiled).parent == usual) != is_taken


def test_a_data_folder_that_cannot_be_used_says_what_to_set(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    with pytest.raises(Invalid, match="SHOCKWELL_DATA_DIR"):
        Database(Settings(data_dir=tmp_path / "file" / "data"))
    monkeypatch.setattr(os, "access", lambda path, mode: False)  # root may write anywhere
    with pytest.raises(Invalid, match="SHOCKWELL_DATA_DIR"):
        Database(Settings(data_dir=tmp_path))
