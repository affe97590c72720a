import gzip
import socket
import threading
from contextlib import suppress

import pandas as pd
import pytest

from benchmarks.support.fakes import KEY, Downloads, Fake
from benchmarks.support.shared import shared
from service.errors import ServiceError, parse
from service.feeds._fetching import local
from service.feeds.definition import Feed
from service.feeds.refresh import declare, get
from service.settings import Settings
from service.storage.database import Database
from service.webhooks import targets

CSV = "date,a,b\n2020-01,1,5\n2020-02,2,6\n"


@pytest.fixture
def site():
    with Downloads() as fake:
        fake.files["/f.csv"] = CSV
        fake.series = {"source": "url", "url": f"{fake.url}/f.csv", "column": "b"}
        yield fake


def fetch(*series, frequency="monthly", **settings):
    columns = dict(zip("xy", series, strict=False))
    feed = parse(Feed, {"frequency": frequency, "columns": columns})
    table = local.read(
        feed, Settings(**{"feed_allow": "127.0.0.1", "feed_retry_seconds": 0} | settings)
    ).table
    return pd.DataFrame(table.columns, index=table.calendar.labels(table.dates))


def test_columns_of_one_file_share_its_download(site):
    found = fetch(site.series, site.series | {"column": "a"})
    assert found.to_dict("list") == {"x": [5, 6], "y": [1, 2]} and len(site.requests) == 1


def test_the_agencies_own_files_are_read(site):
    for name in ("RNGWHHDm.xls", "MHHNGSP.csv", "MER_T06_01.csv"):
        site.files[f"/{name}"] = shared(f"data/as-saved/{name}").read_bytes()
    xls, csv, review = ({"source": "url", "url": site.url + p} for p in list(site.files)[1:])
    prices = fetch(xls, csv).dropna()
    assert len(prices) == 293 and (prices.x == prices.y).mean() > 0.95
    rows = pd.read_csv(shared("data/as-saved/MER_T06_01.csv")).set_index(["MSN", "YYYYMM"])
    found = fetch(review | {"column": "CLEXPUS"}).x["2001-03"]
    assert found == float(rows.Value["CLEXPUS", 200103])


@pytest.mark.parametrize(
    ("change", "reply", "named"),
    [
        ({"column": None}, None, "set `column` to one of the file's: a, b"),
        ({"column": "c"}, None, "no column 'c'"),
        ({"max_age_days": 90}, None, "newest value is for 2020-02"),
        ({}, (404, "", {}), "HTTP 404"),
        ({}, (200, "<!DOCTYPE html><p>Moved", {}), "web page"),
        ({}, (200, CSV, {"Content-Length": 999}), "no answer"),
        ({}, (200, gzip.compress(CSV.encode())[:-9], {"Content-Encoding": "gzip"}), "no answer"),
        ({}, (200, CSV, {"Content-Encoding": "br"}), "packed as 'br'"),
        ({}, (200, b"0" * 20_000, {}), "larger than 0.01 MB"),
        ({}, (200, gzip.compress(b"0" * 10**6), {"Content-Encoding": "gzip"}), "larger than"),
    ],
)
def test_a_files_fault_is_named(site, change, reply, named):
    site.faults = [reply] * 3
    with pytest.raises(ServiceError, match=named) as caught:
        fetch(site.series | change, upload_megabytes=0.01)
    assert caught.value.problem.status == 502


def test_a_redirect_is_followed_to_a_packed_file_but_not_for_ever(site):
    onward = (302, "", {"Location": "/next"})
    site.faults = [onward, (200, gzip.compress(CSV.encode()), {"Content-Encoding": "gzip"})]
    assert fetch(site.series).x.tolist() == [5, 6] and site.requests[1].path == "/next"
    site.faults = [onward] * 6
    with pytest.raises(ServiceError, match="more than 5 times"):
        fetch(site.series)


def test_every_address_is_checked_and_the_checked_one_is_used(site, monkeypatch):
    monkeypatch.setattr(targets, "resolve", lambda host: ["127.0.0.1"])
    named = site.series | {"url": f"http://localhost:{site.server_port}/f.csv"}
    with pytest.raises(ServiceError, match="SHOCKWELL_FEED_ALLOW"):
        fetch(site.series, feed_allow="", webhook_allow="127.0.0.1")
    assert not site.requests
    site.faults = [(302, "", {"Location": site.series["url"]})]
    with pytest.raises(ServiceError, match=r"127\.0\.0\.1 is a private"):
        fetch(named, feed_allow="localhost")
    assert len(site.requests) == 1
    looked_up, real = [], socket.getaddrinfo
    monkeypatch.setattr(
        socket, "getaddrinfo", lambda host, *a, **k: looked_up.append(host) or real(host, *a, **k)
    )
    assert fetch(named, feed_allow="localhost").x.tolist() == [5, 6]
    assert "localhost" not in str(looked_up)
    assert site.requests[-1].headers["host"] == f"localhost:{site.server_port}"


def test_a_private_address_is_refused_when_declared(site, tmp_path):
    db = Database(Settings(data_dir=tmp_path))
    db.migrate()
    feed = Feed(columns={"x": {"source": "fred", "series": "X", "earlier": site.series}})
    with pytest.raises(ServiceError, match="SHOCKWELL_FEED_ALLOW"):
        declare(db, "d", feed)
    db.settings.feed_allow = "127.0.0.1"
    assert declare(db, "d", feed) and get(db, "d") == feed


@pytest.mark.parametrize("kind", ["url", "fred"])
def test_a_reply_that_trickles_meets_the_deadline(kind):
    class Trickle(Fake):
        def respond(self, request):
            with suppress(OSError):
                request.wfile.write(b"HTTP/1.1 200 OK\r\n\r\n")
                for _ in range(200):
                    request.wfile.write(b" ")
                    threading.Event().wait(0.02)
            return 200, ""

        def handle_error(self, *_):
            pass

    with Trickle() as fake, pytest.raises(ServiceError, match=r"within 0\.2 seconds"):
        series = {"source": kind} | ({"url": fake.url} if kind == "url" else {"series": "X"})
        fetch(
            series, feed_deadline_seconds=0.2, fred_url=fake.url, fred_api_key=KEY, fred_seconds=0
        )


ECB = (
    'KEY,FREQ,TIME_PERIOD,OBS_VALUE,TITLE\nK,M,2026-01,1,"a, b"\nK,M,2026-02,NaN,\nK,M,2026-03,3,\n'
)
EUROSTAT = (
    "DATAFLOW,LAST UPDATE,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\nF,x,DE,2026-01,1,\nF,y,DE,2026-03,3,p"
)
IMF = "DATAFLOW,COUNTRY,TIME_PERIOD,OBS_VALUE\nF,G001,2026-M03,3\nF,G001,2026-M01,1\n"


def sdmx(site, provider, text):
    site.faults = [(200, text, {})]
    flow = {"flow": "A.B,DSD@DF,", "key": "G20.M..X+Y"}
    return {"source": "sdmx", "provider": provider, "url": site.url} | flow


@pytest.mark.parametrize(
    ("provider", "text", "query"),
    [
        ("ecb", ECB, "?format=csvdata"),
        ("eurostat", EUROSTAT, "?format=SDMX-CSV&compressed=false"),
        ("imf", IMF, ""),
    ],
)
def test_sdmx_in_each_providers_layout(site, provider, text, query):
    found = fetch(sdmx(site, provider, text)).x.dropna()
    assert found.to_dict() == {"2026-01": 1, "2026-03": 3}
    assert site.requests[0].path == f"/data/A.B,DSD@DF,/G20.M..X+Y{query}"
    assert ("csv" in site.requests[0].headers["accept"]) == (not query)


def test_sdmx_weeks_are_dated_by_their_friday(site):
    series = sdmx(site, "ecb", "TIME_PERIOD,OBS_VALUE\n2020-W53,1\n2021-W01,2\n")
    assert fetch(series, frequency="weekly").x.to_dict() == {"2021-01-01": 1, "2021-01-08": 2}


@pytest.mark.parametrize(
    ("text", "named"),
    [
        (EUROSTAT.replace("y,DE", "y,FR"), "GEO is each of DE, FR"),
        ("<Envelope>queued</Envelope>", "not CSV"),
        (IMF.replace("M03", "S1"), "'2026-S1'"),
    ],
)
def test_sdmx_that_is_not_one_series_is_refused(site, text, named):
    with pytest.raises(ServiceError, match=named):
        fetch(sdmx(site, "eurostat", text))


class Gie(Fake):
    def respond(self, request):
        if request.headers["x-key"] != KEY:
            return 200, {"error": "access denied", "message": "Invalid or missing API key"}
        rows = [
            {"gasDayStart": f"{day:%F}", "status": "C", "inventory": {"lng": str(day.day)}}
            | {"injection": "-" if f"{day:%F}" == "2020-02-10" else "2"}
            for day in pd.date_range("2020-01-01", "2020-04-30")[::-1]
        ]
        rows[0]["status"] = "N"
        data = rows[50 * (int(request.query["page"]) - 1) :][:50]
        return 200, {"last_page": 3, "total": len(data), "data": data}


def test_gie_gives_every_page_and_never_takes_a_gap_for_zero():
    flow = {"source": "gie", "country": "EU", "field": "injection", "aggregate": "sum"}
    stock = flow | {"field": "inventory", "aggregate": "last"}
    with Gie() as gie:
        settings = {"gie_agsi_url": f"{gie.url}/api", "gie_seconds": 0}
        found = fetch(flow, stock, gie_api_key=KEY, **settings)
        assert found.x.dropna().to_dict() == {"2020-01": 62, "2020-03": 62}
        assert found.y.tolist() == [31, 29, 31] and len(gie.requests) == 3
        asked = gie.requests[0]
        assert (asked.route, asked.query["type"]) == ("/api", "eu") and KEY not in asked.path
        with pytest.raises(ServiceError, match="Invalid or missing API key"):
            fetch(flow, gie_api_key="wrong", **settings)
        assert len(gie.requests) == 4
