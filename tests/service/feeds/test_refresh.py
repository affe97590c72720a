import json
from types import SimpleNamespace

import pandas as pd
import pytest

from benchmarks.support.fakes import KEY, Agencies
from service.datasets import records, uploads
from service.errors import ServiceError
from service.feeds import eia, source
from service.feeds.definition import Feed
from service.feeds.refresh import declare, refresh
from service.files import ReadOptions
from service.settings import Settings
from service.storage.database import Database

ROWS = [("2020-01", 1.5), ("2020-02", None), ("2020-03", 2.5), ("2020-04", 3), ("2020-05", 4)]
FRED, EIA = {"source": "fred", "series": "X"}, {"source": "eia", "series": "X"}


@pytest.fixture
def agencies():
    with Agencies(page=2) as fake:
        fake.series["X"] = ("monthly", ROWS)
        yield fake


@pytest.fixture
def fetch(agencies, tmp_path):
    def fetch(series, **settings):
        fetch.db = db = Database(Settings(data_dir=tmp_path, **agencies.settings | settings))
        db.migrate()
        declare(db, "d", Feed(columns={"x": series}))
        fetch.stored = refresh(db, "d")
        return json.loads(records.observations(db, "d", None).model_dump_json())["columns"]

    return fetch


@pytest.mark.parametrize(
    "series", [FRED, EIA, {"source": "eia", "route": "total-energy", "facets": {"msn": "X"}}]
)
def test_every_page_arrives_despite_passing_faults(agencies, fetch, series):
    limited = {"error": {"code": "OVER_RATE_LIMIT", "message": "slow down"}}
    agencies.faults = [(429, limited, {}), (500, "<html>", {}), (200, "{cut off", {})]
    assert pd.Series(fetch(series)["x"]).fillna(0).tolist() == [1.5, 0, 2.5, 3, 4]
    fetch(series)
    assert not fetch.stored.is_new


def test_requests_are_paced_and_retry_after_is_obeyed(agencies, fetch, monkeypatch):
    waits = []
    monkeypatch.setattr(source, "time", SimpleNamespace(sleep=waits.append))
    agencies.faults = [(429, "", {"Retry-After": 7})]
    fetch(FRED | {"vintage": "2021-02-03"}, fred_seconds=1)
    turns = [wait for wait in waits if wait]  # no time passes, so each counts from the start
    assert len(turns) == 4 and turns[0] == 7
    assert all(0 < turn <= due for turn, due in zip(turns[1:], (8, 9, 10), strict=True))
    assert agencies.requests[-1].query["realtime_end"] == "2021-02-03"
    assert "vintage 2021-02-03" in fetch.stored.dataset.notes[0]


@pytest.mark.parametrize(
    ("series", "rows", "named"),
    [
        (FRED | {"series": "NONE"}, ROWS, "HTTP 400"),
        (EIA | {"series": "NONE"}, ROWS, "HTTP 404"),
        (EIA, [*ROWS, ("2020-05", 5)], "2020-05 came more than once"),
        (EIA, [("2020-01", "soon")], "2020-01 is 'soon'"),
        (FRED, [], "no values"),
    ],
)
def test_a_fault_is_named_without_the_key_and_stores_nothing(agencies, fetch, series, rows, named):
    agencies.series["X"] = ("monthly", rows)
    with pytest.raises(ServiceError, match=named) as caught:
        fetch(series)
    assert caught.value.problem.status == 502 and KEY not in str(caught.value)
    assert len({r.path for r in agencies.requests}) == len(agencies.requests)
    with pytest.raises(ServiceError, match="no dataset"):
        records.get(fetch.db, "d")


def test_a_missing_key_names_its_setting(fetch):
    with pytest.raises(ServiceError, match="SHOCKWELL_EIA_API_KEY"):
        fetch(EIA, eia_api_key=None)


def test_a_daily_series_joins_uploaded_columns_without_its_unfinished_month(agencies, fetch):
    fetch(FRED)
    uploads.amend(fetch.db, "d", b"date,own\n2020-01,7\n2020-02,8\n", ReadOptions())
    days = pd.bdate_range("2020-01-01", "2020-03-10")
    agencies.series["X"], agencies.page = ("daily", [(f"{d:%F}", d.month) for d in days]), 99
    with pytest.raises(ServiceError, match="aggregate"):
        fetch(FRED)
    columns = pd.DataFrame(fetch(FRED | {"aggregate": "mean"})).dropna(how="all")
    assert columns.to_dict("list") == {"x": [1, 2], "own": [7, 8]}


def test_an_overstated_total_is_noted_and_a_cut_off_reply_refused(agencies, fetch, monkeypatch):
    def reply(rows):
        data = [{"period": period, "value": value} for period, value in rows]
        return 200, {"response": {"total": "4", "frequency": "monthly", "data": data}}, {}

    agencies.faults = [reply(ROWS[2:4]), reply([])]
    assert fetch(EIA)["x"] == [2.5, 3]
    assert "2 rows where it announced 4" in fetch.stored.dataset.notes[0]
    monkeypatch.setattr(eia, "PAGE", 2)
    agencies.faults = [reply(ROWS[2:4]), reply([])]
    with pytest.raises(ServiceError, match="2 of 4 rows"):
        fetch(EIA)


def test_the_eias_markers_are_missing_values_with_a_note(agencies, fetch):
    values = [1, "--", "W", "ie", "(s)", "NM", 2]
    agencies.series["X"] = ("monthly", [(f"2020-0{m}", v) for m, v in enumerate(values, 1)])
    assert fetch(EIA)["x"] == [1, *[None] * 5, 2]
    assert "Took 5 values as missing" in " ".join(fetch.stored.dataset.notes)


def test_routes_may_have_capitals_and_facets_spaces_or_numbers(agencies, fetch):
    facets = {"msn": "X", "productId": 57, "area": "Lower 48 & more"}
    fetch({"source": "eia", "route": "natural-gas/move/stateToState", "facets": facets})
    asked = agencies.requests[0]
    assert asked.route == "/eia/natural-gas/move/stateToState/data/"
    assert asked.query["facets[productId][]"] == "57"
    assert asked.query["facets[area][]"] == "Lower 48 & more"


def test_weeks_dated_on_different_weekdays_share_rows(agencies, fetch):
    fetch(FRED)
    agencies.series["F"] = ("weekly", [("2020-06-26", 1), ("2020-07-02", 2), ("2020-07-10", 3)])
    agencies.series["M"] = ("weekly", [("2020-06-29", 20), ("2020-07-06", 30)])
    columns = {"f": EIA | {"series": "F"}, "m": FRED | {"series": "M"}}
    for order in ("fm", "mf"):  # the stored weekday stays
        declare(fetch.db, "w", Feed(frequency="weekly", columns={c: columns[c] for c in order}))
        refresh(fetch.db, "w")
        found = json.loads(records.observations(fetch.db, "w", None).model_dump_json())
        assert found["dates"] == ["2020-06-26", "2020-07-03", "2020-07-10"]
        assert found["columns"] == {"f": [1, 2, 3], "m": [None, 20, 30]}


def test_an_earlier_series_fills_only_what_precedes(agencies, fetch):
    agencies.series["OLD"] = ("monthly", [("2019-12", 9), ("2020-01", 8), ("2020-02", 7)])
    assert fetch(FRED | {"earlier": EIA | {"series": "OLD"}})["x"] == [9, 1.5, None, 2.5, 3, 4]


def test_age_counts_from_the_end_of_the_newest_period_with_a_value(agencies, fetch):
    agencies.series["X"] = ("monthly", [*ROWS, ("2020-06", None)])
    known = FRED | {"vintage": "2020-06-10"}
    assert fetch(known | {"max_age_days": 10})["x"][-1] == 4
    with pytest.raises(ServiceError, match="2020-05, 10 days ago") as caught:
        fetch(known | {"max_age_days": 9})
    assert (caught.value.problem.status, caught.value.problem.code) == (502, "feed_stale")


def test_no_try_is_made_that_would_wait_past_the_deadline(agencies, fetch):
    agencies.faults = [(429, "", {"Retry-After": 50})]
    with pytest.raises(ServiceError, match="HTTP 429"):
        fetch(FRED, feed_deadline_seconds=30)
    assert len(agencies.requests) == 1


def test_a_column_may_be_older_than_the_feeds_bound_only_if_it_says_so(agencies, fetch):
    fetch(FRED)
    columns = {"a": FRED | {"max_age_days": 36_500}, "b": FRED}
    declare(fetch.db, "d", Feed(columns=columns, max_age_days=90))
    with pytest.raises(ServiceError, match=r"Column b .* max_age_days is 90"):
        refresh(fetch.db, "d")
    assert records.get(fetch.db, "d").version == 1


@pytest.mark.parametrize(("series", "unit"), [(FRED, "Units"), (EIA, "u")])
def test_the_agency_gives_the_unit(fetch, series, unit):
    fetch(series)
    assert fetch.stored.dataset.columns[0].unit == unit
