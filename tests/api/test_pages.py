"""The pages in a real browser, which may reach nothing but the service."""

import shutil

import pytest
from playwright.sync_api import sync_playwright
from sqlalchemy import update

from benchmarks.support.models import GAS, QUICK
from benchmarks.support.shared import lacking
from service.storage.tables import runs

MARKUP = "<img src=x onerror=alert(1)>"
QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]


@pytest.fixture(scope="module")
def browser():
    program = (
        shutil.which("chromium") or shutil.which("chromium-browser") or lacking("Chromium on PATH")
    )
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET)


@pytest.fixture
def page(browser, production):
    page, faults = browser.new_page(base_url=str(production.base_url)), []

    def only_ours(route):
        if route.request.url.startswith((str(production.base_url), "file:")):
            return route.continue_()
        faults.append(route.request.url)
        return route.abort()

    page.route("**/*", only_ours)
    page.on("pageerror", lambda error: faults.append(error))
    page.on("dialog", lambda dialog: faults.append(dialog.dismiss() or "a dialog opened"))
    page.set_default_timeout(120_000)
    yield page
    page.close()
    assert faults == []


def test_from_the_front_page_to_a_report_that_stands_alone(production, page, tmp_path):
    lines = GAS.splitlines(keepends=True)
    production.upload(b"".join(lines[:-2]), "paged")
    production.put("/v1/models/paged", json={"dataset": "paged", "spec": QUICK}).raise_for_status()
    for content in (b"".join(lines[:-2]), GAS):
        production.upload(content, "paged")
        run = production.post("/v1/models/paged/runs", headers={"Prefer": "wait=200"}).json()
    page.goto("/")
    row = page.locator("#models tr", has_text="paged")
    assert "its data are old" in row.inner_text()
    assert "succeeded" in page.locator("#runs").inner_text()
    row.locator("a").nth(1).click()
    page.wait_for_url("**/report")
    with page.expect_download() as saved:
        page.locator("#recent caption a").click()
    assert saved.value.path().read_text().startswith("source,")
    asked = {"variable": "price", "basis": "news", "units": "original", "periods": 1}
    move = production.json(f"/v1/runs/{run['id']}/attribution", **asked)
    text = page.inner_text("body")
    assert ("rose" if move["change"] > 0 else "fell") in page.inner_text(".opening")
    for said in (
        f"from {move['start']} to {move['end']}",
        "effective sample",
        "14 added",
        "paged@2",
        str(run["seed"]),
    ):
        assert said in text
    (saved := tmp_path / "report.html").write_bytes(
        production.get(run["results"]["report"]).content
    )
    page.goto(saved.as_uri())
    widths = page.eval_on_selector_all("img", "all => all.map(one => one.naturalWidth)")
    sections = page.eval_on_selector_all("section:has(img)", "all => all.map(one => one.id)")
    assert {"recent", "history", "responses", "variance"} <= set(sections)
    assert len(widths) == len(sections) + 1 and min(widths) > 300


def test_callers_text_is_not_markup(production, page):
    run = production.wait(production.submit(production.upload(GAS), QUICK))
    error = {"title": "x", "status": 422, "code": "x", "detail": MARKUP}
    with production.deployment.db.write() as connection:
        gates = [{"code": "x", "detail": MARKUP}]
        connection.execute(update(runs).filter_by(id=run["id"]).values(failed_gates=gates))
    page.goto(run["results"]["report"])
    assert MARKUP in page.inner_text(".warnings")
    with production.deployment.db.write() as connection:
        connection.execute(
            update(runs).filter_by(id=run["id"]).values(status="failed", error=error)
        )
    page.goto("/")
    assert MARKUP in page.inner_text("#runs") and not page.locator("img").count()


@pytest.mark.slow
def test_the_docs_render_and_call_the_service(page):
    page.goto("/docs")
    page.locator("#operations-operations-get_health").click()
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    assert '"ok"' in page.locator(".live-responses-table").inner_text()
