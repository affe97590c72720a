"""The installed client against a real server, on simulated data. `.ci/check-client` runs it."""

import html
import io
import os

import numpy as np
import pandas as pd
import pytest
from shockwell_client import Shockwell, ShockwellError, ShockwellWarning

SPEC = {
    "kind": "svar",
    "variables": [{"name": x, "formula": x} for x in ("output", "price")],
    "lags": 1,
    "horizon": 4,
    "identification": {"method": "recursive"},
    "inference": {"method": "bayes", "draws": 300},
}


def simulated(index):
    values = np.random.default_rng(1).normal(10, 1, (len(index), 2))
    return pd.DataFrame(values, index, ["output", "price"])


DATA = simulated(pd.period_range("2000-01", periods=120, freq="M"))


@pytest.fixture(scope="module")
def api():
    with Shockwell(os.environ["SHOCKWELL_URL"], trust_env=False) as api:
        api.upload("simulated", DATA)
        yield api


@pytest.fixture(scope="module")
def run(api):
    return api.estimate("simulated", SPEC, seed=1)


@pytest.mark.parametrize("frequency", ["M", "Q", "Y", "W", "D"])
def test_a_frame_comes_back_as_it_went(api, frequency):
    frame = simulated(pd.period_range("1990", periods=30, freq=frequency))
    periods = frame.index.asfreq("D") if frequency == "W" else frame.index
    stamped = frame.to_timestamp(how="end").rename(index=pd.Timestamp.normalize)
    for given in (frame, stamped, stamped.tz_localize("Asia/Tokyo"), stamped.reset_index()):
        api.upload(frequency, given)
        found = api.observations(frequency)
        assert list(found.index) == list(periods)
        np.testing.assert_array_equal(found, frame)


def test_results_have_the_columns_of_the_csv(api, run):
    reply = api.request("GET", f"/v1/runs/{run.id}/irf", variable="price", format="csv")
    pd.testing.assert_frame_equal(run.irf(variable="price"), pd.read_csv(io.StringIO(reply.text)))
    shocks = run.shocks(start=DATA.index[-2])
    assert set(shocks.index) == set(DATA.index[-2:]) and shocks.attrs["run"] == run.id
    change = run.attribution(variable="price").attrs["change"]
    assert change == pytest.approx(DATA.price.diff(3).iloc[-1])


def test_a_scenario_holds_its_condition_and_keeps_its_warning(run):
    with pytest.warns(ShockwellWarning, match="implausible_scenario") as caught:
        frame = run.scenario(steps=2, conditions={"price": np.array([30.0, 30.0])})
    assert caught[0].filename == __file__
    assert "implausible_scenario" in [x["code"] for x in frame.attrs["warnings"]]
    held = frame.query("variable == 'price' and case == 'scenario'")
    assert held.point.to_dict() == pytest.approx({DATA.index[-1] + k: 30 for k in (1, 2)})


def test_a_dated_path_holds_on_its_own_dates(run):
    path = pd.Series([np.nan, 10.5], pd.period_range("2010-02", periods=2, freq="M"))
    forms = [path, path.dropna().to_dict(), np.array([np.nan, np.nan, 10.5])]
    for conditions in [*({"price": x} for x in forms), path.to_frame("price")]:
        frame = run.scenario(steps=3, conditions=conditions, variable="price", level=0.5)
        held = frame.query("variable == 'price' and case == 'scenario'")
        width = held.pointwise_50_upper - held.pointwise_50_lower
        assert list(width < 1e-9) == [False, False, True]
        assert held.point["2010-03"] == pytest.approx(10.5)


def test_frames_hold_the_numbers_of_the_json(run):
    for name in ("irf", "fevd", "forecast", "decomposition"):
        frame, series = run.result(name), run.json(name)["series"]
        for column in ("point", "mean"):
            assert list(frame[column]) == [x for one in series for x in one[column]]


@pytest.mark.filterwarnings("ignore:headline_not_compared")
def test_what_is_no_table_says_how_to_read_it(run):
    for name in ("draws", "report", "workbook"):
        with pytest.raises(ValueError, match=rf"Call {name}\(\)"):
            run.result(name)
    assert not run.result("revision", against=run.id).change.any()
    with pytest.raises(ValueError, match="png or svg"):
        run.chart("irf", format="csv")
    with pytest.raises(TypeError, match="no other format"):
        run.json("irf", format="csv")
    assert run.workbook().content.startswith(b"PK")


def test_a_panel_keeps_its_names_and_an_old_version_is_read_by_name(api):
    index = pd.MultiIndex.from_product([["007", "7"], DATA.index[:12]], names=["field", "date"])
    api.upload("fields", simulated(index), entity="field")
    api.upload("fields", simulated(index[:12]), entity="field")
    assert set(api.observations("fields").field) == {"007"}
    assert set(api.observations("fields@1").field) == {"007", "7"}
    assert api.dataset("fields@1")["version"] == 1
    assert "fields" in [x["name"] for x in api.datasets()]


def test_charts_and_reports_show_in_a_notebook(run):
    assert run.chart("irf")._repr_mimebundle_()["image/png"].startswith("iVBOR")
    report = run.report()
    framed = report._repr_html_().partition('srcdoc="')[2].partition('"')[0]
    assert html.unescape(framed) == report.content.decode() and run.id in framed


def test_errors_carry_the_problem(api, run):
    with pytest.raises(ShockwellError) as caught:
        run.irf(variable="prize")
    assert caught.value.status == 422 and "prize" in caught.value.detail
    with pytest.raises(ShockwellError, match="^unauth"):
        Shockwell(os.environ["SHOCKWELL_URL"], "wrong", trust_env=False).models()


def test_a_study_shows_progress_and_compares(api, capsys):
    study = api.compare("simulated", SPEC, {"base": {}, "long": {"lags": 2}}, 1, progress=True)
    assert "100% succeeded" in capsys.readouterr().err
    assert set(study.irf().variation) == {"base", "long"}
    assert study.run("long").info["spec"]["lags"] == 2


def test_latest_stays_on_one_run_and_tells_staleness(api):
    api.upload("moving", DATA[:-1])
    model = api.model("simulated")
    model.save("moving", SPEC, on_new_data=False)
    model.submit().wait()
    first = model.latest()
    assert first.stale is False
    api.upload("moving", DATA[-1:], merge=True)
    with pytest.warns(ShockwellWarning, match="versions_behind=1"):
        assert model.latest().stale
    second = model.submit().wait()
    assert model.latest().id == second.id
    assert first.shocks().index.max() == DATA.index[-2]
    assert {x.id for x in api.runs(model="simulated", limit=1)} >= {first.id, second.id}


def test_a_write_with_an_old_tag_is_refused(api):
    model = api.model("tagged")
    model.save("moving", SPEC, if_none_match="*")
    seen = model.definition()
    saved = model.save(**seen | {"seed": 5}, if_match=seen.etag)
    model.pause(if_match=saved.etag)
    with pytest.raises(ShockwellError, match="precondition_failed"):
        model.save(**saved, if_match=saved.etag)
    assert model.definition()["paused"]
