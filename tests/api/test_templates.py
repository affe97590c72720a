"""Every template through to its report: with a key, on Postgres and Redis, under a path prefix.

All data are simulated.
"""

import io
import json
import re

import numpy as np
import openpyxl
import pytest

from benchmarks.support import fields
from benchmarks.support.deployment import Deployment, until
from benchmarks.support.models import GAS, QUICK, dated
from benchmarks.support.shared import ROOT
from service import keys
from service.families._stored.specs import stored_spec
from service.pages._forms import templates
from service.pages._forms.wording import plain
from service.pages._sections.reader import likeliest
from service.pages._views import workbook_sheets
from tests.api.test_browsing import upload
from tests.api.test_pages import browser  # noqa: F401

PHONE = {"width": 390, "height": 800}


def simulated_market(impact, columns, rows=420):
    """An autoregression with this impact matrix, and an instrument for its first shock."""
    rng = np.random.default_rng(0)
    shocks = rng.normal(size=(rows, len(impact)))
    values = shocks @ np.transpose(impact)
    for row in range(1, rows):
        values[row] += 0.9 * values[row - 1]
    series = [*values.T, shocks[:, 0] + rng.normal(size=rows)]
    return dated(dict(zip(columns, series, strict=False))).to_csv(index=False).encode()


@pytest.fixture(scope="module")
def service(tmp_path_factory):
    with Deployment(tmp_path_factory.mktemp("day"), True, path_prefix="/sw") as deployment:
        key = keys.create(deployment.db, "write", "write")
        api = deployment.start()
        api.key, api.headers["Authorization"] = key, f"Bearer {key}"
        yield api


@pytest.fixture
def page(browser, service):  # noqa: F811
    login = {"username": "", "password": service.key}
    with browser.new_page(
        base_url=str(service.base_url), http_credentials=login, viewport=PHONE
    ) as page:
        page.set_default_timeout(180_000)
        yield page


def sound(page):
    """It fits a phone, stays under the prefix, and does not speak of requests."""
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    places = page.eval_on_selector_all("a, form", "all => all.map(x => x.href || x.action)")
    assert all("/sw/" in x or x.startswith("data:") for x in places if isinstance(x, str))
    assert not re.search(r"\?\w+=|PATCH|published=|pattern", page.inner_text("body"))


def press(page, button):
    with page.expect_navigation():
        page.get_by_role("button", name=button, exact=True).click()
    sound(page)


def estimate(page):
    page.fill("#seed", "1")
    page.click("button[value=run]")
    page.wait_for_selector(".opening, #reason, .error")
    sound(page)
    assert page.locator(".opening").count(), page.inner_text("main")


def workbook(page):
    with page.expect_download() as download:
        page.click("text=Download the workbook")
    return openpyxl.load_workbook(io.BytesIO(download.value.path().read_bytes()))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("template", "impact"),
    [
        ("oil", [[-1, 0.03, 0.03], [-1, 4, -1], [2, 3, 3]]),
        ("instrument", np.tril(np.ones((6, 6)))),
    ],
)
def test_an_oil_template_leads_with_the_oil_price(page, template, impact):
    columns = templates.columns(templates.read(templates.template(template)))
    page.goto("/sw/ui/datasets")
    upload(page, template, simulated_market(impact, columns))
    page.click("text=Start a run on it")
    page.select_option("#template", template)
    press(page, "Continue")
    estimate(page)
    assert page.inner_text(".opening").startswith("Real oil price")
    assert not re.search("Set inference.prior|block_length", page.inner_text("main"))
    page.click("text=Change the dates")
    page.fill("#attribution-start", "June 2005")
    press(page, "Explain the move")
    assert "like 2021-06" in page.inner_text("#attribution-start-error")
    page.fill("#attribution-start", "2005-06")
    press(page, "Explain the move")
    assert "Real oil price" in page.inner_text("#answer p")
    page.click("text=Try a scenario")
    press(page, "Run the scenario")
    assert workbook(page).sheetnames[1] == "1 scenarios"


@pytest.mark.slow
def test_a_panel_is_refused_then_read_matched_estimated_and_run_again(page):
    content = fields.as_csv(fields.simulated_fields(60).rename(columns={"cost": "spent"}))
    page.goto("/sw/ui/datasets")
    upload(page, "fields", content)
    sound(page)
    assert "“Entity”" in page.inner_text(".error") and page.get_by_label("Entity").is_visible()
    page.fill("#entity", "field")
    upload(page, "fields", content)
    page.click("text=Start a run on it")
    press(page, "Continue")
    page.select_option("#column-cost", "spent")
    estimate(page)
    opening = page.inner_text(".opening")
    assert "log(spent / reserves)" in opening and workbook(page).sheetnames[1] == "1 summary"
    page.click("text=Edit and run again")
    assert page.input_value("#spec").startswith("kind: panel")
    estimate(page)
    assert page.inner_text(".opening") == opening
    for place in ("/sw/", "/sw/ui/datasets", "/sw/ui/datasets/fields"):
        page.goto(place)
        sound(page)


@pytest.mark.slow
def test_a_sheet_is_chosen_and_a_run_starts_on_the_version_in_view(page, service):
    rows = [{"date": f"2020-0{month}", "x": month} for month in range(1, 6)]
    content = workbook_sheets.written({"Prices": rows, "Indices": rows})
    page.goto("/sw/ui/datasets")
    upload(page, "book", content)
    assert page.inner_text("#sheet-error").endswith("Choose one with the option “Sheet”.")
    page.get_by_label("Sheet").fill("Prices")
    upload(page, "book", content)
    service.upload(GAS, "book")
    page.goto("/sw/ui/datasets/book?version=1")
    page.click("text=Start a run on it")
    press(page, "Continue")
    assert page.inner_text("h1") == "New run on book@1"
    assert page.locator("#column-cpi option").all_inner_texts()[1:] == ["x"]
    page.click("h1 a")
    page.click("text=upload it again")
    assert page.input_value("#name") == "book"


@pytest.mark.slow
def test_a_scenario_starts_after_what_is_published(page, service):
    frame = [line.split(",") for line in GAS.decode().splitlines()]
    for row in frame[-2:]:
        row[frame[0].index("gas_production")] = ""
    dataset = service.upload("\n".join(map(",".join, frame)).encode())
    run = service.estimate(dataset, QUICK | {"outlook": {"hdd": "normal", "cpi": "last"}})
    page.goto(run.replace("/v1/", "/ui/"))
    page.click("text=Try a scenario")
    page.select_option("#scenarios-target", "conditions:price")
    page.fill("#scenarios-path", "8 9")
    page.select_option("#scenarios-how", "values")
    press(page, "Run the scenario")
    dates, values = (page.locator(f"#answer td:nth-child({n})").all_inner_texts() for n in (1, 2))
    after = dates.index(frame[-1][0][:7]) + 1
    assert list(map(float, values[after : after + 2])) == [8, 9] and len(dates) == after + 12
    difference = page.locator("#answer th", has_text="Difference").bounding_box()
    assert difference["x"] + difference["width"] <= PHONE["width"]
    head, *rows = workbook(page)["1 scenarios"].values
    assert rows[after][head.index("mean")] == pytest.approx(8)
    page.select_option("#scenarios-after", "sample")
    page.select_option("#scenarios-units", "percent")
    press(page, "Run the scenario")
    assert f"changes since {frame[-3][0][:7]}" in page.inner_text("#answer")
    assert "All that is published" in page.inner_text("#answer .warnings")


@pytest.mark.slow
def test_the_front_page_answers_before_a_sentence_is_written(service):
    service.put("/v1/models/m", json={"dataset": service.upload(GAS), "spec": QUICK})
    service.post("/v1/models/m/runs", headers={"Prefer": "wait=200"}).raise_for_status()
    first = service.get("/").text
    assert "Not written yet" in first and "url=/sw/ui?reloads=1" in first
    assert '"refresh"' not in service.get("/ui?reloads=20").text
    until(lambda: "the largest part" in service.get("/").text)
    assert '"refresh"' not in service.get("/").text


@pytest.mark.parametrize(
    ("message", "said"),
    [
        ("Send ?decimal=. or ?decimal=,", "Use “Decimal: .” or “Decimal: ,”"),
        ("Set ?decimal=, then ?missing=-9,x.", "Set the option “Decimal”, then “Missing: -9,x”."),
        ("Or send ?aggregate=sum&gaps=missing.", "Or use “Aggregate: sum” and “Gaps: missing”."),
        ("There is no dataset 'a'. Upload it with PUT /v1/datasets/a.", "There is no dataset 'a'."),
        (
            "spec.lags: Input should be a valid integer; spec.lags: Input should be 'aic'.",
            "lags: should be a whole number, or 'aic'.",
        ),
    ],
)
def test_advice_names_the_forms_fields(message, said):
    assert plain(message) == said


def test_an_earlier_spec_is_shown_short_and_means_the_same():
    specs = [json.loads(file.read_text()) for file in (ROOT / "examples").glob("*.json")]
    for spec in (stored_spec(x) for x in specs if "kind" in x):
        short = templates.read(templates.as_written(stored := spec.model_dump(mode="json")))
        assert stored_spec(short) == spec and len(str(short)) < len(str(stored))


def test_a_panels_formulas_are_matched_but_not_its_groupings():
    model = {"outcome": "a", "effects": ["entity", "b", {"age": "c"}], "firms": {"by": "date"}}
    assert templates.columns({"model": model | {"drop_closing": "d"}}) == list("abcd")


def test_a_variable_called_price_leads():
    assert likeliest(["price", "us_prices"]) == "price" and likeliest(["a", "b"]) == "b"
