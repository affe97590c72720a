"""Logging in, uploading and looking around, in a real browser."""

import numpy as np
import pytest

from benchmarks.support.deployment import Deployment
from benchmarks.support.models import GAS, QUICK
from service import keys
from service.pages._views.series import _line
from tests.api.test_pages import MARKUP, browser  # noqa: F401

AMBIGUOUS = f'date,{MARKUP}\n2020-01-01,"1,234"\n2020-02-01,"2,345"\n2020-04-01,"3,456"\n'.encode()


def upload(page, name, content, button="Upload"):
    page.fill("#name", name)
    page.set_input_files("#file", {"name": "a.csv", "mimeType": "text/csv", "buffer": content})
    with page.expect_navigation():
        page.get_by_role("button", name=button, exact=True).click()


def test_a_refused_file_is_mended_checked_stored_and_drawn(browser, embedded, tmp_path):  # noqa: F811
    with browser.new_page(base_url=str(embedded.base_url)) as page:
        page.set_default_timeout(120_000)
        page.goto("/ui/datasets")
        upload(page, "no good", AMBIGUOUS)
        assert "letters" in page.inner_text("#name-error")
        upload(page, "browsed", AMBIGUOUS)
        page.screenshot(path=tmp_path / "refused.png", full_page=True)
        assert page.locator("#decimal-error, #gaps-error").count() == 1
        page.click("summary")
        page.select_option("#decimal", ",")
        page.select_option("#gaps", "missing")
        upload(page, "browsed", AMBIGUOUS, "Check only")
        assert "2.345" in page.inner_text("#checked")
        assert embedded.get("/v1/datasets/browsed").status_code == 404
        upload(page, "browsed", AMBIGUOUS)
        assert MARKUP in page.inner_text("#series") and not page.locator("img").count()
        assert "Lowest 1.234, highest 3.456" in page.inner_text("#series")
        assert page.get_attribute("#series path", "d").count("M") == 2
        assert page.get_attribute(".button", "href") == "/ui/new?dataset=browsed"


@pytest.mark.slow
def test_a_browser_logs_in_and_only_a_write_key_uploads(browser, tmp_path):  # noqa: F811
    with Deployment(tmp_path) as deployment:
        url = str(deployment.serve().base_url)
        made = {scope: keys.create(deployment.db, scope, scope) for scope in ("read", "write")}
        for scope, said in (("read", "may only read"), ("write", "monthly rows")):
            login = {"username": "anyone", "password": made[scope]}
            with browser.new_page(base_url=url, http_credentials=login) as page:
                page.set_default_timeout(120_000)
                assert page.goto("/ui/datasets").status == 200
                if scope == "write":
                    upload(page, "gas", GAS)
                assert said in page.inner_text("main")
        refused = deployment.api.get("/ui/datasets")
        assert refused.headers.get_list("www-authenticate") == ['Basic realm="Shockwell"', "Bearer"]


@pytest.mark.slow
def test_the_front_page_says_what_the_report_says(browser, embedded, tmp_path):  # noqa: F811
    api, wait = embedded, {"Prefer": "wait=200"}
    asked = {"dataset": api.upload(GAS), "spec": QUICK}
    api.put("/v1/models/fronted", json=asked).raise_for_status()
    run = api.post("/v1/models/fronted/runs", headers=wait).json()
    study = api.post("/v1/studies", json=asked | {"variations": [{"name": "same"}]}, headers=wait)
    with browser.new_page(base_url=str(api.base_url)) as page:
        page.set_default_timeout(120_000)
        page.goto(run["results"]["report"])
        opening, row = page.inner_text(".opening"), page.locator("#models tr", has_text="fronted")
        page.goto("/")
        page.wait_for_selector("head:not(:has([http-equiv=refresh])) ~ body #studies")
        page.screenshot(path=tmp_path / "front.png", full_page=True)
        assert opening and opening in row.inner_text()
        links = page.eval_on_selector_all("a", "all => all.map(one => one.pathname)")
        assert all(link.endswith("/report") for link in links if link.startswith("/v1/"))
        page.click(f"#studies a[href$='{study.json()['id']}']")
        assert "succeeded" in page.inner_text("#variations")
    api.delete("/v1/models/fronted")


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "https://elsewhere.invalid"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_forms_refuse_other_sites(embedded, headers):
    sent = {"data": {"name": "forged"}, "files": {"file": GAS}}
    refused = embedded.post("/ui/datasets", headers=headers, **sent)
    assert refused.status_code == 403 and "<code>foreign_origin" in refused.text
    assert embedded.get("/v1/datasets/forged").status_code == 404


def test_errors_are_pages_under_the_policy(embedded):
    for reply, status in (
        (embedded.get("/", headers={"Sec-Fetch-Site": "cross-site"}), 200),
        (embedded.get("/ui/nowhere"), 404),
        (embedded.get("/ui/datasets/absent"), 404),
        (embedded.get("/ui/datasets/absent?version=x"), 422),
        (embedded.post("/ui/datasets", content=b"x"), 422),
        (embedded.post("/ui/datasets", data={"name": "a"}, files={"file": b"\0\1"}), 422),
    ):
        assert reply.status_code == status and reply.text.startswith("<!doctype html>")
        assert "frame-ancestors 'none'" in reply.headers["content-security-policy"]


def test_a_long_series_keeps_its_spike():
    y = np.full(50_000, 40.0)
    y[31_234] = 3
    path = _line(np.linspace(0, 300, len(y)), y)
    assert " 3.0" in path and path.count("L") < 700
