"""A desk's month in a real browser: with a key, on Postgres and Redis, under a path prefix.

Apart from the snapshot, all data are simulated.
"""

import re

import pytest

from benchmarks.support.deployment import until
from benchmarks.support.models import ENDLESS, GAS, QUICK, changed
from service import keys
from tests.api.test_browsing import upload
from tests.api.test_pages import browser  # noqa: F401
from tests.api.test_templates import page, press, service, sound  # noqa: F401

# ruff: noqa: F811
pytestmark = pytest.mark.slow
SPEC = changed(QUICK, headline="price", outlook={"hdd": "normal", "cpi": "last"})
HEAD, *ROWS = (line.split(",") for line in GAS.decode().splitlines())


def add_row(page, row, **other):
    page.goto("/sw/ui/datasets/desk")
    page.click("text=Add a row")
    assert page.input_value("#date") == row[0][:7]
    for name, value in (dict(zip(HEAD[1:], row[1:], strict=True)) | other).items():
        page.fill(f"#value-{name}", value)
    press(page, "Check")


def settled(page, service, runs):
    def states():
        return [x["status"] for x in service.json("/v1/models/gas/runs")["items"]]

    until(lambda: states() == ["succeeded"] * runs, 200)
    page.goto("/sw/ui/models/gas")
    sound(page)


def test_one_click_explains_the_snapshot_and_a_template_forecasts_it(page, service):
    page.goto("/sw/")
    page.dblclick("text=Explain the US gas price")
    assert page.inner_text(".opening").startswith("Henry Hub price")
    assert len(service.json("/v1/runs", dataset="us-gas-snapshot")["items"]) == 1
    page.goto("/sw/ui/datasets/us-gas-daily-snapshot")
    page.click("text=Add today’s quote")
    page.fill("#date", "2026-03-02")
    page.fill("#value-henry_hub", "3.05")
    press(page, "Check")
    press(page, "Store it")
    page.click("text=Start a run on it")
    press(page, "Continue")
    page.dblclick("button[value=run]")
    page.wait_for_selector(".opening")
    [run] = service.json("/v1/runs", dataset="us-gas-daily-snapshot")["items"]
    assert service.json(f"/v1/runs/{run['id']}/forecast")["origin"] == "2026-03-02"


def test_a_model_is_saved_fed_held_accepted_pinned_and_rolled_back(page, service):
    content = "\n".join(map(",".join, [HEAD, *ROWS[:-2]])).encode()
    page.goto(service.estimate(service.upload(content, "desk"), SPEC).replace("/v1/", "/ui/"))
    page.click("text=Save as a model")
    typed = {"name": "a b", "cron": "often", "timezone": "Mars", "max_slip": "x", "steps": "0"}
    for name, text in typed.items():
        page.fill(f"#{name}", text)
    press(page, "Save and run")
    for name, text in typed.items():
        assert page.input_value(f"#{name}") == text and page.inner_text(f"#{name}-error")
    typed = {"name": "gas", "cron": "0 6 5 * *", "timezone": "UTC", "max_slip": "30", "steps": "3"}
    for name, text in (typed | {"gates": "columns: {henry_hub: {max: 1500000}}"}).items():
        page.fill(f"#{name}", text)
    page.dblclick("text=Save and run")
    page.wait_for_selector("#health")
    settled(page, service, 1)
    assert service.json("/v1/models/gas")["report"]["steps"] == 3

    add_row(page, ROWS[-2], henry_hub="7,28")
    assert "decimal point" in page.inner_text("#value-henry_hub-error")
    add_row(page, ROWS[-2])
    assert service.json("/v1/datasets/desk")["version"] == 1
    press(page, "Store it")
    settled(page, service, 2)
    assert page.locator("#track-record img").count() == 1

    add_row(page, ROWS[-1])
    page.fill("#value-henry_hub", "1532060")
    press(page, "Store it")  # which only checks, as that value's notes have not been seen
    assert "far outside its history" in page.inner_text("#checked")
    press(page, "Store it")
    settled(page, service, 3)
    assert "1,532,060" in page.inner_text("#runs") and "e+06" not in page.inner_text("main")
    page.click("#health >> text=the run on desk@3 is held by a gate")
    page.goto(f"{page.url}?ask=attribution&variable=price&units=original&basis=news")
    page.emulate_media(media="print")
    assert (
        page.locator("#standing").bounding_box()["y"] < page.locator("#answer").bounding_box()["y"]
    )
    page.emulate_media(media="screen")
    page.click("text=See the newest good report")
    assert "Newer data are held" in page.inner_text("#standing")
    assert "Newer data are held" in service.get("/v1/models/gas/latest/report").text

    page.click("text=Model’s page")
    press(page, "Accept")
    assert "accepted by a person, served" in page.inner_text("#runs")
    page.locator("#runs tr", has_text="desk@1").get_by_role("button", name="Pin").click()
    assert "pinned" in page.inner_text("#health")
    assert service.json("/v1/models/gas/latest")["dataset"] == "desk@1"
    press(page, "Unpin")
    press(page, "Pause")
    page.goto("/sw/ui/datasets/desk")
    page.click("text=Withdraw this version")
    press(page, "Withdraw version 3")
    assert "See version 2" in page.inner_text(".banner")
    assert service.json("/v1/models/gas/latest")["dataset"] == "desk@2"

    page.goto("/sw/ui/models/gas")
    assert page.locator("#publications tr").count() == 1 + 6
    page.click("text=Change the settings")
    page.fill("#gates", "statistics: {lags: {min: 99}}")
    press(page, "Save")
    assert "would serve none" in page.inner_text(".banner")
    assert not service.json("/v1/models/gas")["gates"]["statistics"]
    press(page, "Save")
    assert re.search("no good run.*paused", page.inner_text("#health"))


def test_the_editor_keeps_matches_and_comments_and_takes_a_columns_unit(page, service):
    page.goto("/sw/ui/datasets")
    page.click("summary")
    content = GAS.replace(b"henry_hub", b"TTF (EUR/MWh)")
    page.fill("#columns", "gas_production,TTF (EUR/MWh)")
    upload(page, "europe", content)
    page.click("text=upload it again")
    upload(page, "europe", content)
    assert "same numbers" in page.inner_text(".banner")
    ttf = service.json("/v1/datasets/europe")["columns"][1]["name"]
    page.goto("/sw/ui/new?dataset=europe&template=gas")
    spec = page.input_value("#spec")
    page.select_option("#column-henry_hub", ttf)
    page.select_option("#column-cpi", ttf)
    press(page, "Estimate")
    assert "cpi" in page.inner_text("#column-henry_hub-error")
    assert not page.locator("#spec-error").count()
    page.select_option("#column-cpi", "")
    page.fill("#spec", spec.replace("variables:", "variable:"))
    page.fill("#seed", "-1")
    press(page, "Estimate")
    assert "seed" not in page.inner_text("#spec-error") and page.inner_text("#seed-error")
    page.fill("#spec", spec)
    press(page, "Write the matches into the spec")
    written = page.input_value("#spec")
    assert re.findall("#.*", written) == re.findall("#.*", spec)
    assert f"shown_as: {ttf}" in written and not re.search("MMBtu|Henry Hub", written)


def test_a_run_is_cancelled_and_run_again_on_its_own_version(page, service):
    run = service.json(service.submit(service.upload(GAS, "twice"), ENDLESS))
    service.upload(GAS.rsplit(b"\n", 2)[0], "twice")
    page.goto(f"/sw/ui/runs/{run['id']}")
    page.click("text=Cancel the run")
    assert "cancelled" in page.inner_text("#reason")
    page.click("text=Edit and run again")
    assert page.input_value("#seed") == str(run["seed"])
    assert page.input_value("#dataset") == "twice@1" and "not the newest" in page.inner_text("form")


def test_a_read_key_is_offered_no_form_that_posts(service):
    service.put("/v1/models/read", json={"dataset": service.upload(GAS, "read"), "spec": QUICK})
    key = {"Authorization": f"Bearer {keys.create(service.deployment.db, 'reader', 'read')}"}
    until(lambda: service.get("/ui", headers=key).is_success)
    for place in (
        *("", "/datasets", "/datasets/read", "/datasets/read/row", "/new"),
        *("/new?dataset=read&template=gas", "/models/read", "/models/read/settings"),
    ):
        reply = service.get(f"/ui{place}", headers=key)
        assert reply.is_success and 'method="post"' not in reply.text
    assert service.post("/ui/models/read/pause", headers=key).status_code == 403
