"""What a body may cost before it is refused, and the large ones that must still pass."""

import html
import json
import random
import re

import pytest
from pydantic import TypeAdapter, ValidationError

from api.app import routed
from benchmarks.support.deployment import problem
from benchmarks.support.models import GAS, QUICK, changed
from service import limits
from service.feeds.definition import Feed
from service.models.definition import ModelDefinition
from service.pages._forms import templates
from service.results.forecast import Scenario
from service.runs.submission import RunRequest
from service.studies.plan import StudyRequest

WORDS = {"conditions": {f"n{i}": ["w"] * 240 for i in range(2000)}}


@pytest.fixture(scope="module")
def gas(embedded):
    return embedded.upload(GAS)


def operations():
    for path, methods in routed().openapi()["paths"].items():
        for method, operation in methods.items():
            is_upload = path == "/v1/datasets/{name}"
            if "requestBody" in operation and not is_upload:
                yield method, re.sub(r"\{\w+\}", "x", path)


def with_precision(precision):
    prior = {"type": "normal_inverse_wishart", "precision": precision}
    return changed(QUICK, inference__prior=prior)


def faults(model, given):
    with pytest.raises(ValidationError) as raised:
        model.model_validate(given)
    return raised.value.errors()


def test_every_route_counts_values_before_validating(embedded):
    body, routes = json.dumps(WORDS), list(operations())
    assert len(routes) >= 7
    for method, path in routes:
        sent = embedded.request(method, path, content=body, headers={"Content-Type": ""})
        assert "482,002 values" in problem(sent, 413, "limit_exceeded"), path


def test_a_variation_is_counted_by_itself(embedded):
    def study(*patches):
        variations = [{"name": f"v{i}", "patch": patch} for i, patch in enumerate(patches)]
        return embedded.post("/v1/studies", json={"spec": QUICK, "variations": variations})

    assert "variations.1 holds" in problem(study({}, WORDS), 413)
    half = {"unheard": [0] * 200_000}
    assert "Variation 'v0'" in problem(study(half, half), 422)


def test_a_prior_with_a_matrix_beyond_the_count_is_accepted(embedded):
    rng, names = random.Random(1), [f"x{i}" for i in range(20)]
    dates = [f"{year}-{month:02}" for year in range(1950, 2000) for month in range(1, 13)]
    rows = [[date, *(f"{rng.random():.4f}" for _ in names)] for date in dates]
    dataset = embedded.upload("\n".join(map(",".join, [["date", *names], *rows])))
    size = 20 * 26 + 1
    assert size**2 > limits._JSON_VALUES
    precision = [[int(i == j) for j in range(size)] for i in range(size)]
    prior = {"type": "normal_inverse_wishart", "precision": precision, "scale": 1, "dof": 22}
    spec = {
        "kind": "svar",
        "variables": [{"name": name} for name in names],
        "lags": 26,
        "identification": {"method": "recursive"},
        "inference": {"method": "bayes", "draws": 20, "prior": prior},
    }
    saved = embedded.put("/v1/models/large-prior", json={"dataset": dataset, "spec": spec})
    assert saved.status_code == 201, saved.text
    embedded.delete("/v1/models/large-prior")


def test_a_long_name_is_refused_before_each_fault_repeats_it(embedded):
    sent = embedded.post("/v1/runs/x/scenarios", json={"conditions": {"n" * 1001: ["w"]}})
    assert "1,000 characters" in problem(sent, 422)


def test_wrong_values_are_not_described_one_by_one():
    dates = {f"d{i}": "w" for i in range(240)}
    assert len(faults(Scenario, WORDS)) < 10
    assert len(faults(Scenario, {"shocks": {f"n{i}": dates for i in range(100)}})) < 10
    assert len(faults(RunRequest, {"spec": with_precision([["w"] * 300] * 300)})) < 10


def test_each_faulty_variable_is_still_named():
    spec = changed(QUICK, variables=[{"name": "1"}, {"name": "2"}])
    assert [fault["loc"][-2] for fault in faults(RunRequest, {"spec": spec})] == [0, 1]


def test_no_body_has_an_unbounded_collection_that_goes_on_after_a_fault():
    def collections(node):
        if isinstance(node, dict):
            if node.get("type") in ("list", "dict", "set", "tuple"):
                yield node
            node = [inner for key, inner in node.items() if key not in ("metadata", "default")]
        for inner in node if isinstance(node, list | tuple) else ():
            yield from collections(inner)

    schema = TypeAdapter(ModelDefinition | Feed | StudyRequest | Scenario).core_schema
    found = list(collections(schema))
    assert len(found) > 50
    assert [x for x in found if not x.get("fail_fast") and "max_length" not in x] == []


def test_brackets_are_told_from_those_in_strings():
    rng = random.Random(5)
    for _ in range(500):
        a, b, c = ("".join(rng.choices('\\"[]{}x', k=rng.randrange(5))) for _ in range(3))
        assert limits._brackets(json.dumps([a, {b: [c, a]}, b]).encode()) == b"[{[]}]"


def posted(api, dataset, formulas, **fields):
    variables = [{"name": f"v{i}", "formula": formula} for i, formula in enumerate(formulas)]
    spec = json.dumps(changed(QUICK, variables=variables))
    return api.post("/ui/new", data={"dataset": dataset, "spec": spec, **fields})


def sum_of(count, prefix="c"):
    return "+".join(f"{prefix}{i}" for i in range(count))


def test_the_form_names_an_overlong_formula_and_does_not_search_it(embedded, gas):
    page = posted(embedded, gas, [sum_of(20_000)])
    assert page.status_code == 422 and "1000 characters" in page.text
    assert 'value="c0"' not in page.text


def test_the_form_offers_no_more_menus_than_it_can_send_back(embedded, gas):
    page = posted(embedded, gas, [sum_of(100, f"c{i}_") for i in range(40)])
    wanted = re.findall(r'name="wanted" value="(\w+)"', page.text)
    assert len(wanted) == 400
    again = posted(embedded, gas, ["c0_0"], wanted=wanted, column=["mine"] * 400, action="match")
    assert again.status_code == 200 and '"formula": mine' in html.unescape(again.text)


def test_a_wide_dataset_gets_fewer_menus_and_first_for_what_it_lacks():
    present = [f"k{i}" for i in range(2000)]
    assert templates.menus([*present[:99], "absent"], set(present)) == ["absent", *present[:39]]


def test_the_form_bounds_its_text_before_and_after_matching(embedded, gas):
    aliased = f"a: &a {'1+' * 400}1\nformula: [{'*a, ' * 1000}]"
    pages = [
        embedded.post("/ui/new", data={"dataset": gas, "spec": aliased}),
        posted(embedded, gas, ["a+" * 400 + "a"], wanted="a", column="b" * 10_000),
    ]
    for page in pages:
        assert page.status_code == 413 and "characters of formulas" in page.text


def test_a_form_is_counted_and_weighed(embedded):
    for fields, named in ((["a"] * 1001, "1,000 fields"), (["a" * 2**19] * 3, "1.25 MB")):
        page = embedded.post("/ui/new", data={"wanted": fields})
        assert page.status_code == 413 and named in page.text


def test_matching_keeps_functions_and_spaces():
    spec = {"variables": [{"name": "v", "formula": " log (log) + b  "}]}
    matched = templates.matched(spec, {"log": "b", "b": "log"})
    assert matched["variables"][0]["formula"] == " log (b) + log  "
