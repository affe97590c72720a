import pytest

from tests.import_rules import faults

TREE = {
    "service/__init__.py": "",
    "service/runs/__init__.py": "",
    "service/runs/_order/__init__.py": "from service.runs._order.turns import a\n__all__ = ['a']",
    "service/runs/_order/turns.py": "a = b = 1",
    "service/runs/records.py": "from service.runs._order.turns import b",
    "service/pages.py": "from service.runs._order import a",
}


def found(root, changes):
    for name, text in (TREE | changes).items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text)
    return faults(root)


def test_an_owner_may_import_anything_and_others_what_is_offered(tmp_path):
    assert found(tmp_path, {}) == []


@pytest.mark.parametrize(
    "line",
    [
        "from service.runs._order.turns import a",
        "from service.runs._order import turns",
        "from service.runs._order import b",
        "import service.runs._order.turns",
        "def late():\n    from service.runs import _order",
    ],
)
def test_a_private_import_from_outside_is_named(tmp_path, line):
    (fault,) = found(tmp_path, {"service/pages.py": line})
    assert fault.startswith("service.pages imports") and "private to service.runs" in fault


def test_an_underscore_on_a_file_is_named(tmp_path):
    (fault,) = found(tmp_path, {"service/_loose.py": "", "service/_compat.py": ""})
    assert fault.startswith("service/_loose.py")


def test_a_cycle_is_named(tmp_path):
    (fault,) = found(tmp_path, {"service/runs/_order/turns.py": "import service.runs.records"})
    assert "service.runs.records" in fault and "each other" in fault
