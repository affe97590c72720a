"""What can be told of every kind without estimating, and that the platform names none."""

import ast
import json
import re

import pytest

from benchmarks.support.shared import ROOT
from service.data.formula_syntax import MOST_CHARACTERS
from service.families.registry import FAMILIES, SPECS
from tests.conformance.cases import QUICK

OF_THE_KINDS = (
    "service/families/",
    "service/_modelling/",
    "service/_var/",
    "service/_forecasting/",
)
PROBES = ("getattr", "hasattr")
OF_PARAMETERS = {"equations", "coefficient"}
"""Formulas that name no column."""


def test_every_kind_has_a_case_of_its_own():
    assert FAMILIES.keys() <= QUICK.keys()
    assert all(case.spec["kind"] == kind for kind, case in QUICK.items())


@pytest.mark.parametrize("kind", FAMILIES)
def test_a_family_lists_every_field_that_holds_a_formula_or_a_variable(kind):
    schema = FAMILIES[kind].spec.model_json_schema()
    holds_one = re.compile(rf'"maxLength": {MOST_CHARACTERS}\b|/Variable"')
    found = {
        name
        for model in (schema, *schema["$defs"].values())
        for name, field in model.get("properties", {}).items()
        if holds_one.search(json.dumps(field))
    }
    assert found
    assert found - OF_PARAMETERS <= set(FAMILIES[kind].formula_fields)


def test_warm_ups_are_of_their_own_kind_and_have_distinct_names():
    jobs = [(kind, job) for kind, family in FAMILIES.items() for job in family.warm_ups]
    assert len({job.name for _, job in jobs}) == len(jobs)
    assert all(SPECS.validate_python(job.spec).kind == kind for kind, job in jobs)


def platform_nodes():
    """Each node of the source that serves every kind alike, with its file."""
    for package in ("api", "cli", "jobs", "service"):
        for file in (ROOT / package).rglob("*.py"):
            path = file.relative_to(ROOT).as_posix()
            if not path.startswith(OF_THE_KINDS):
                yield from ((path, node) for node in ast.walk(ast.parse(file.read_bytes())))


def test_the_platform_neither_tests_a_kinds_name_nor_probes_a_spec():
    found = set()
    for path, node in platform_nodes():
        if isinstance(node, ast.Compare):
            constants = {x.value for x in ast.walk(node) if isinstance(x, ast.Constant)}
            if constants & FAMILIES.keys():
                found.add(path)
        is_probe = isinstance(node, ast.Call) and getattr(node.func, "id", "") in PROBES
        if is_probe and ast.unparse(node.args[0]).endswith("spec"):
            found.add(path)
    assert found <= {"service/revisions/_comparison/vintages.py"}
