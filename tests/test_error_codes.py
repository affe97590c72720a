import pytest

from service.families.registry import FAMILIES
from tests import error_codes


@pytest.fixture(scope="module")
def uses():
    return error_codes.found()


def test_the_page_is_current(uses):
    written = error_codes.PAGE.read_text(encoding="utf-8")
    assert written == error_codes.page(uses), "run `make codes`"


@pytest.mark.parametrize("kind", FAMILIES)
def test_a_family_lists_the_warnings_that_its_estimate_can_reach(uses, kind):
    of_runs = {code: found for (section, code), found in uses.items() if section == "run"}
    reached = {code for code, found in of_runs.items() if kind in error_codes.kinds_of(found)}
    assert set(FAMILIES[kind].warnings) == reached


@pytest.mark.parametrize(
    "code, sections",
    [
        ("explosive_draws", {"run", "result"}),
        ("missing_observations", {"run"}),
        ("ignores_published", {"result"}),
        ("states_pooled", {"result"}),  # in the file that estimates
        ("no_outlook", {"result"}),  # in a method of a class that the estimation names
        ("unbounded_set", {"run", "result"}),
        ("solved_only", {"other"}),
        ("below_min", {"other"}),
    ],
)
def test_a_warning_is_listed_where_it_arises(uses, code, sections):
    assert {section for section, found in uses if found == code} - {"error"} == sections


def test_each_way_to_raise_an_error_is_found(uses):
    expected = {"collinear": 422, "unknown_variable": 422, "busy": 503, "storage_full": 503}
    for code, status in expected.items():
        assert status in {use[0] for use in uses.get(("error", code), [])}, code
