"""From a template to a workbook, in a real browser."""

import io

import openpyxl
import pytest

from benchmarks.support.deployment import Deployment
from benchmarks.support.models import GAS, QUICK
from service import keys
from service.errors import parse
from service.pages._forms import templates
from service.pages._views import workbook_sheets
from service.runs.submission import RunRequest
from tests.api.test_pages import MARKUP, browser  # noqa: F401


@pytest.mark.parametrize("name", templates.TEMPLATES)
def test_a_template_is_a_spec_whose_columns_can_all_be_matched(name):
    spec = templates.read(templates.template(name))
    matches = {column: f"my_{column}" for column in templates.columns(spec)}
    matched = templates.read(templates.as_text(templates.matched(spec, matches)))
    parse(RunRequest, {"dataset": "x", "spec": matched})
    assert set(matches) == {"henry_hub", "storage"} if name == "price" else len(matches) >= 3
    assert templates.columns(matched) == list(matches.values())


def test_matching_swaps_columns_and_spares_functions_and_numbers():
    def spec(a, b, **bare):
        first = {"name": "x", "formula": f"log ({a} / {b}) * 1e5", "shown_as": a}
        return {"variables": [first, {"name": "e5", **bare}], "outlook": {b: "last"}}

    found = templates.matched(spec("log", "e5"), {"log": "e5", "e5": "log"})
    assert found == spec("e5", "log", formula="log")


def test_text_in_a_workbook_is_never_a_formula():
    values = ["=1+1", "{=A1}", "http://localhost/", 1.5, float("nan"), True]
    content = workbook_sheets.written({"one": [{"=x": value} for value in values]})
    cells = openpyxl.load_workbook(io.BytesIO(content))["one"]["A"]
    assert [cell.value for cell in cells] == ["=x", *values[:4], None, True]
    assert not any(cell.data_type == "f" or cell.hyperlink for cell in cells)


@pytest.mark.slow
@pytest.mark.parametrize("keyed", [False, True])
def test_from_a_template_to_a_workbook(browser, tmp_path, keyed):  # noqa: F811
    with Deployment(tmp_path) as deployment:
        deployment.db.migrate()
        write, read = (keyed and keys.create(deployment.db, x, x) for x in ("write", "read"))
        api = deployment.start()
        api.headers.update({"Authorization": f"Bearer {write}"} if keyed else {})
        api.upload(GAS.replace(b"henry_hub", b"spot").replace(b"hdd", b"cold"), "mine")

        def visitor(key):
            login = {"username": "", "password": key} if key else None
            page = browser.new_page(base_url=str(api.base_url), http_credentials=login)
            page.set_default_timeout(180_000)
            deployment.callback(page.close)
            return page

        page = visitor(write)
        page.goto("/ui/new")
        page.click("text=Continue")
        page.select_option("#column-henry_hub", "spot")
        page.select_option("#column-hdd", "cold")
        page.fill("#spec", typed := "\nlags: [</textarea>")
        page.click("button[value=run]")
        assert "line" in page.inner_text("#spec-error") and page.input_value("#spec") == typed
        outlook = {"hdd": "normal", "cpi": "last"}
        page.fill("#spec", templates.as_text(QUICK | {"title": MARKUP, "outlook": outlook}))
        page.fill("#seed", "soon")
        page.click("button[value=run]")
        assert "whole number" in page.inner_text("#seed-error")
        page.screenshot(path=tmp_path / "new.png", full_page=True)
        page.fill("#seed", "1")
        page.click("button[value=run]")
        page.wait_for_selector(".opening, #reason, .error")
        assert page.inner_text("h1") == MARKUP
        address = page.url
        run = api.json(f"/v1/runs/{address.rpartition('/')[2]}")
        assert run["spec"]["outlook"] == {"cold": "normal", "cpi": "last"}
        page.click("text=Edit and run again")
        assert "log(spot / cpi)" in page.input_value("#spec")

        (page := visitor(read)).goto(address)
        page.click("text=Change the dates")
        page.fill("#attribution-end", "1900-01")
        page.click("text=Explain the move")
        assert "1900-01" in page.inner_text("#attribution-end-error")
        start, end = (line.decode()[:7] for line in GAS.splitlines()[100:107:6])
        page.fill("#attribution-start", start)
        page.fill("#attribution-end", end)
        page.click("text=Explain the move")
        assert f"from {start} to {end}" in page.inner_text("#answer")
        page.screenshot(path=tmp_path / "dates.png", full_page=True)
        page.click("text=Try a scenario")
        page.select_option("#scenarios-target", "shocks:supply")
        page.fill("#scenarios-path", "2 1")
        page.select_option("#scenarios-after", "sample")
        page.click("text=Run the scenario")
        page.wait_for_selector("#answer >> text=Base case")
        page.screenshot(path=tmp_path / "scenario.png", full_page=True)
        body = {"shocks": {"supply": [2, 1]}, "variable": ["price"], "units": "percent"}
        told = api.post(f"{run['results']['scenarios']}", json=body).json()
        cells = page.locator("#answer tbody tr").first.locator("td").all_inner_texts()
        for cell, case in zip(cells[2:4], ("base", "difference"), strict=True):
            assert float(cell) == round(told[case][0]["mean"][0], len(cell.partition(".")[2]))
        with page.expect_download() as download:
            page.click("text=Download the workbook")
        book = openpyxl.load_workbook(io.BytesIO(download.value.path().read_bytes()))
        assert book.sheetnames[:3] == ["About", "1 scenarios", "2 attribution"]
        plain = openpyxl.load_workbook(
            io.BytesIO(api.get(f"/v1/runs/{run['id']}/workbook").content)
        )
        assert list(plain["1 attribution"].values) == list(book["2 attribution"].values)
