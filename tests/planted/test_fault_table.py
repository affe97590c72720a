"""The table of `make faults` keeps up with the source."""

import ast

import pytest

from benchmarks.support.shared import ROOT
from tests.planted.faults import FAULTS


@pytest.mark.parametrize("fault", FAULTS, ids=lambda fault: fault.name)
def test_a_fault_has_one_place_and_changes_the_code_there(fault):
    source = (ROOT / fault.file).read_text()
    assert source.count(fault.old) == 1
    planted = source.replace(fault.old, fault.new)
    assert ast.dump(ast.parse(planted)) != ast.dump(ast.parse(source))
