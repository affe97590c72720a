"""A real server, from a copy of the source that has two more kinds, and each case run on it."""

import shutil
from dataclasses import dataclass
from pathlib import Path

import pytest

from benchmarks.support.deployment import Deployment
from benchmarks.support.shared import ROOT
from service._runtime.build import PACKAGES
from tests.conformance.cases import QUICK, SLOW, Case

ADDED_KINDS = sorted((Path(__file__).parent / "kinds").glob("*.py"))
NEW_ROWS = 3


def add_kind(root, source):
    """All that a new kind takes: its folder, and one line in the registry."""
    families = root / "service/families"
    (families / source.stem).mkdir()
    shutil.copy(source, families / source.stem / "__init__.py")
    registry = families / "registry.py"
    start = "_KINDS = (\n"
    registry.write_text(registry.read_text().replace(start, f'{start}    "{source.stem}",\n'))


@pytest.fixture(scope="session")
def extended_source(tmp_path_factory):
    """The other packages are links, so that what is compiled already serves here too."""
    root = tmp_path_factory.mktemp("source")
    for package in set(PACKAGES) - {"service"}:
        (root / package).symlink_to(ROOT / package)
    shutil.copytree(ROOT / "service", root / "service")
    for source in ADDED_KINDS:
        add_kind(root, source)
    return root


@pytest.fixture(scope="session")
def server(tmp_path_factory, extended_source):
    folder = tmp_path_factory.mktemp("conformance")
    with Deployment(folder, source=extended_source, threads=1, answer_processes=1) as deployment:
        yield deployment.start()


@dataclass(frozen=True)
class Served:
    """A saved model that has run twice: before its data's last rows came in, and after."""

    case: Case
    spec: dict
    dataset: str | None
    model: str
    earlier: dict
    run: dict

    @property
    def path(self):
        return f"/v1/runs/{self.run['id']}"


def _marked(name):
    is_slow = name in SLOW or name == "world_oil"  # which first derives its equations
    return pytest.param(name, marks=[pytest.mark.slow] if is_slow else [])


@pytest.fixture(scope="session", params=[_marked(name) for name in QUICK | SLOW])
def served(request, server):
    name = request.param
    case = (QUICK | SLOW)[name]
    spec = case.spec | {"title": f"The case {name}"}
    dataset = None if case.data is None else name
    model = f"/v1/models/{name}"
    gates = {"max_slip": None}  # a simulated field's cost leaps in the year that it closes
    definition = {"dataset": dataset, "spec": spec, "seed": 1, "gates": gates}
    runs = []
    for last_row in (-NEW_ROWS, None):
        if dataset:
            server.upload(case.data[:last_row].to_csv(index=False), dataset, **case.upload)
        saved = server.put(model, json=definition)
        assert saved.is_success, saved.text
        runs.append(server.wait(server.post(f"{model}/runs").headers["Location"]))
        assert runs[-1]["status"] == "succeeded", runs[-1]["error"]
    return Served(case, spec, dataset, model, *runs)
