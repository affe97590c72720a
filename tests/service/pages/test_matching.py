"""Writing matches into a spec's text."""

import re

import pytest

from service.datasets.records import Column
from service.pages._forms import matching, templates


@pytest.mark.parametrize("name", templates.TEMPLATES)
def test_every_template_keeps_its_comments_in_their_places(name):
    text = templates.template(name)
    matches = {x: f"my_{x}" for x in templates.columns(templates.read(text))}
    columns = [Column(name=x, label=f"Mine, {x}: €", unit="€/MWh") for x in matches.values()]
    written = matching.written(text, matches, columns)
    assert templates.read(written) == matching.fitted(text, matches, columns)
    assert templates.columns(templates.read(written)) == list(matches.values())

    def comments(text):
        return [(line[:4], line.partition("#")[2]) for line in text.splitlines() if "#" in line]

    assert comments(written) == comments(text)


@pytest.mark.parametrize(
    "text",
    [
        "variables:  # é\n- name: a  # one\n  label: A\n- {name: b}  # two\nlags: 2",
        "variables:\n- name: a  # one\n- name: b\n  formula: >\n    log(b)\nlags: 2  # two",
        "variables:\n- &v {name: a}  # one\n- {<<: *v, name: b}  # two",
    ],
)
def test_a_bare_variable_gets_a_formula_in_any_layout(text):
    written = matching.written(text, {"a": "x", "b": "y"}, [])
    assert templates.columns(templates.read(written)) == ["x", "y"]
    assert re.findall("#.*", written) == re.findall("#.*", text)


@pytest.mark.parametrize(
    ("column", "typed", "label", "unit"),
    [
        (Column(name="ttf", label="TTF", unit="EUR/MWh"), "$/MMBtu", "TTF", "EUR/MWh"),
        (Column(name="ttf", label="TTF"), "$/MMBtu", "TTF", None),
        (Column(name="ttf", label="TTF"), "p/therm", "TTF", "p/therm"),
        (Column(name="henry_hub", label="x"), "$/MMBtu", "Henry Hub price", "$/MMBtu"),
        (
            Column(name="henry_hub", label="x", unit="c/MMBtu"),
            "$/MMBtu",
            "Henry Hub price",
            "c/MMBtu",
        ),
    ],
)
@pytest.mark.parametrize("name", ["balance", "price", "gas"])
def test_a_columns_own_words_replace_only_a_templates(name, column, typed, label, unit):
    text = templates.template(name).replace("$/MMBtu", typed)
    spec = matching.fitted(text, {"henry_hub": column.name}, [column])
    price = spec.get("price") or spec["variables"][-1]
    assert (price["label"], price["unit"]) == (label, unit)
