import pytest

from tests import error_codes


@pytest.fixture(scope="module")
def uses():
    return error_codes.found()


@pytest.mark.parametrize("name", error_codes.WRITTEN)
def test_what_is_written_from_the_source_is_current(uses, name):
    written = (error_codes.ROOT / name).read_text(encoding="utf-8")
    assert written == error_codes.WRITTEN[name](uses), "run `make codes`"


@pytest.mark.parametrize(
    "code, sections",
    [
        ("explosive_draws", {"run"}),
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
