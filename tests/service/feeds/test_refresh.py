import pandas as pd
import pytest

from service.datasets import records, uploads
from service.errors import ServiceError
from service.feeds import source
from service.feeds.definition import Feed
from service.feeds.refresh import declare, refresh
from service.files import ReadOptions
from service.settings import Settings
from service.storage.database import Database
from tests.support.fakes import KEY, Agencies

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
        return records.observations(db, "d", None).model_dump(mode="json")["columns"]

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
    monkeypatch.setattr(source, "_turns", {})
    monkeypatch.setattr(
        source, "time", type("Clock", (), {"monotonic": lambda: 0, "sleep": waits.append})
    )
    agencies.faults = [(429, "", {"Retry-After": 7})]
    fetch(FRED | {"vintage": "2021-02-03"}, fred_seconds=1)
    assert waits == [0, 7, 8, 9, 10]
    assert agencies.requests[-1].query["realtime_end"] == "2021-02-03"
    assert "vintage 2021-02-03" in fetch.stored.dataset.notes[0]


@pytest.mark.parametrize(
    ("series", "rows", "named"),
    [
        (FRED | {"series": "NONE"}, ROWS, "HTTP 400"),
        (EIA | {"series": "NONE"}, ROWS, "HTTP 404"),
        (EIA, [*ROWS, ("2020-05", 5)], "2020-05 came more than once"),
        (EIA, [("2020-01", "W")], "2020-01 is 'W'"),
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
