"""Sources that stop, throttle, echo secrets, or lie behind a proxy."""

import errno
import json
import select
import socket
import socketserver
import ssl
import subprocess
import threading
from datetime import date
from types import SimpleNamespace

import httpx
import numpy as np
import pytest
import sqlalchemy

from benchmarks.support.fakes import KEY, Agencies, Downloads
from cli.local import read_data
from service._outgoing import certificates, failures, retry_after
from service.datasets import records, uploads
from service.errors import ServiceError
from service.feeds import source
from service.feeds._fetching import feed_table
from service.feeds._sources import pacing
from service.feeds._sources.shared_turns import SharedTurns
from service.feeds.definition import Feed
from service.feeds.refresh import declare, refresh
from service.files import ReadOptions
from service.models._gates import data_ages
from service.schema import Paging
from service.settings import Settings, load_settings
from service.storage.database import Database
from service.storage.tables import dataset_versions
from service.webhooks import targets

CSV = "date,a\n2020-01,1\n2020-02,2\n"
FRED = {"source": "fred", "series": "X"}
GIE = {"source": "gie", "country": "eu", "field": "full"}
MARKED = {"source": "fred", "series": "OLD", "may_go_stale": True}


@pytest.fixture
def agencies():
    with Agencies() as fake:
        fake.series["X"] = ("monthly", [("2020-02", 1), ("2020-03", 2)])
        fake.series["OLD"] = ("monthly", [("2020-01", 7), ("2020-02", 8)])
        yield fake


@pytest.fixture
def site():
    with Downloads() as fake:
        fake.files["/f.csv"] = CSV
        fake.series = {"source": "url", "url": f"{fake.url}/f.csv"}
        fake.sdmx = {"source": "sdmx", "url": fake.url, "flow": "F", "key": "M.X"}
        yield fake


@pytest.fixture
def store(agencies, tmp_path):
    db = Database(Settings(data_dir=tmp_path, **agencies.settings))
    db.migrate()
    return db


@pytest.fixture
def waits(monkeypatch):
    slept = []
    monkeypatch.setattr(source, "time", SimpleNamespace(sleep=lambda s: s and slept.append(s)))
    return slept


def fetch(series, frequency="monthly", **settings):
    given = Settings(**{"feed_allow": "127.0.0.1", "feed_retry_seconds": 0} | settings)
    feed = Feed(frequency=frequency, columns={"x": series})
    return feed_table.columns(given, feed, pacing.LocalTurns()).tables["x"]


def refreshed(db, **columns):
    declare(db, "d", Feed(columns=columns))
    refresh(db, "d")
    return json.loads(records.observations(db, "d", None).model_dump_json())["columns"]


def health(db, monkeypatch):
    monkeypatch.setattr(data_ages, "_columns", lambda spec: ["price", "rigs"])
    run = SimpleNamespace(model="m", dataset="d", dataset_version=1, spec="", definition="{}")
    with db.read() as connection:
        return data_ages.of_runs(connection, [run], date(2020, 4, 1))["m"]


def test_a_marked_column_that_fails_is_kept_and_shown_until_it_recovers(
    agencies, store, monkeypatch, caplog
):
    before, old = refreshed(store, price=FRED, rigs=MARKED), agencies.series.pop("OLD")
    assert refreshed(store, price=FRED, rigs=MARKED) == before
    (listed,) = records.newest(store, Paging()).items
    assert listed.version == 1 and listed.notes[-1].startswith("rigs: Stale")
    assert "rigs: Stale" in caplog.text and KEY not in caplog.text
    shown = health(store, monkeypatch)
    assert shown["overdue_columns"] == {"rigs": 32} and "HTTP 400" in shown["stale_columns"]["rigs"]
    agencies.series["X"][1].append(("2020-04", 3))
    found = refreshed(store, price=FRED, rigs=MARKED)
    assert found == {"price": [None, 1, 2, 3], "rigs": [7, 8, None, None]}
    assert sum("Stale" in note for note in records.get(store, "d").notes) == 1
    with pytest.raises(ServiceError, match="Column rigs was not fetched"):
        refreshed(store, price=FRED, rigs=MARKED | {"may_go_stale": False})
    agencies.series["OLD"] = old
    refreshed(store, price=FRED, rigs=MARKED)
    assert health(store, monkeypatch)["overdue_columns"] == {}


def test_an_old_column_keeps_its_values_and_takes_new_dates(agencies, store):
    rigs = MARKED | {"max_age_days": 365}
    assert refreshed(store, price=FRED, rigs=rigs)["rigs"] == [7, 8, None]
    agencies.series["OLD"] = ("monthly", [("2020-02", 0), ("2020-03", 9)])
    assert refreshed(store, price=FRED, rigs=rigs)["rigs"] == [7, 8, 9]
    assert "It ends at 2020-03, over 365 days ago" in str(records.get(store, "d").notes)


def test_a_withdrawn_earlier_series_keeps_only_its_own_span(agencies, store, monkeypatch):
    refreshed(store, price=FRED | {"earlier": MARKED})
    agencies.series = {"X": ("monthly", [("2020-02", 5), ("2020-03", 6)])}
    assert refreshed(store, price=FRED | {"earlier": MARKED}) == {"price": [7, 5, 6]}
    shown = health(store, monkeypatch)
    assert "before 2020-02" in shown["stale_columns"]["price"] and not shown["overdue_columns"]
    with pytest.raises(ServiceError, match="No column was fetched"):
        refreshed(store, price=MARKED)


def test_a_local_run_is_told_of_forecasts(site, tmp_path, monkeypatch, capsys):
    site.files["/f.csv"] = text = CSV.replace("2020", str(date.today().year + 2))
    (tmp_path / "data.csv").write_text(text)
    (tmp_path / "feed.json").write_text(json.dumps({"columns": {"a": site.series}}))
    monkeypatch.setenv("SHOCKWELL_FEED_ALLOW", "127.0.0.1")
    for name in ("data.csv", "feed.json"):
        read_data(tmp_path / name, [])
        assert "a has 2 values dated in the future" in capsys.readouterr().err


def test_a_minutes_wait_is_kept_but_not_for_ever(agencies, waits):
    agencies.faults = [(429, "", {"Retry-After": 60})]
    assert len(fetch(FRED, **agencies.settings)) == 2 and waits[0] == 60
    agencies.faults = [(429, "", {"Retry-After": 60})] * 2
    with pytest.raises(ServiceError, match="wait of 60 seconds"):
        fetch(FRED, **agencies.settings)


@pytest.mark.parametrize(
    ("asked", "seconds"),
    [("Wed, 01 Jan 2020 00:00:45 GMT", 45), ("Wed Jan  1 00:00:09 2020", 9), ("soon", 0)],
)
def test_retry_after_may_be_a_date(asked, seconds):
    headers = {"date": "Wed, 01 Jan 2020 00:00:00 GMT", "retry-after": asked}
    assert retry_after.seconds(httpx.Response(429, headers=headers)) == seconds


def test_gies_block_is_waited_out_and_empty_data_point_to_the_key(site, waits):
    site.faults = [(429, "", {}), (200, {"last_page": 0, "data": []}, {})]
    with pytest.raises(ServiceError, match="SHOCKWELL_GIE_API_KEY"):
        fetch(GIE, gie_agsi_url=site.url, gie_api_key=KEY)
    assert waits == [60] and len(site.requests) == 2


def test_turns_and_blocks_are_shared_through_the_database(db):
    one, other = SharedTurns(db), SharedTurns(db)
    assert one.take("GIE", 100) == 0 == other.take("FRED", 100)
    assert 50 < other.take("GIE", 100) <= 100
    assert one.take("GIE", 0, delay=1000) == 1000
    assert 950 < other.take("GIE", 0) <= 1000


def test_a_download_is_tried_again_unless_the_fault_will_last(site, waits):
    site.faults = [(504, "", {})] * 2
    assert len(fetch(site.series, feed_retry_seconds=2)) == 2 and waits == [2, 4]
    site.faults = [(404, "<Error><Text>No results found.</Text></Error>", {})]
    with pytest.raises(ServiceError, match=r"no series matched.*It said: No results found\.$"):
        fetch(site.sdmx)
    assert len(site.requests) == 4


def test_the_bundesbanks_csv_is_read(site):
    lines = ["\ufeffDATAFLOW;BBK_STD_FREQ;TIME_PERIOD;OBS_VALUE;BBK_TITLE"]
    lines += [f"B;M;2020-0{m};{x};Zins, 10,0 Jahre" for m, x in enumerate(["1.5", ".", "2"], 1)]
    site.faults = [(503, "", {}), (200, "\r\n".join(lines), {})]
    table = fetch(site.sdmx)
    np.testing.assert_array_equal(table.columns["x"], [1.5, np.nan, 2])
    assert table.labels == {"x": "Zins, 10,0 Jahre"}


@pytest.mark.parametrize("route", ["total-energy/data", "total-energy/data/"])
def test_an_eia_route_may_end_in_data(agencies, route):
    fetch({"source": "eia", "route": route, "facets": {"msn": "X"}}, **agencies.settings)
    assert agencies.requests[0].route == "/eia/total-energy/data/"


def about(title):
    fields = {"units": title, "last_updated": title, "frequency_short": "M"}
    return 200, {"seriess": [fields | {"title": title}]}, {}


def test_a_sources_text_is_mended_and_bounded(agencies):
    agencies.faults = [about("Gas \ud83d\0" + "x" * 9000)]
    table = fetch(FRED, **agencies.settings)
    assert table.labels["x"] == "Gas \ufffd " + "x" * 494
    assert len(table.units.get("x", "").encode()) < 510


def test_half_a_pair_that_is_already_stored_can_be_read(db):
    uploads.replace(db, "d", CSV.encode(), ReadOptions())
    with db.write() as connection:
        table = records.load(connection, "d")[1]
        table.labels["a"] = "Gas \ud83d"
        description = connection.scalar(sqlalchemy.select(dataset_versions.c.description))
        description["columns"][0]["label"] = "Gas \ud83d \U0001f525"
        spoilt = sqlalchemy.update(dataset_versions).values(
            description=description, content=table.pack()
        )
        connection.execute(spoilt)
        assert records.load(connection, "d")[1].labels == {"a": "Gas \ufffd"}
    assert "Gas \ufffd \U0001f525" in records.newest(db, Paging()).model_dump_json()


def test_deep_json_is_the_sources_fault(agencies, site):
    deep = (200, '{"a":' + "[" * 200_000 + "]" * 200_000 + "}", {})
    agencies.faults, site.faults = [deep] * 5, [deep]
    for series in (FRED, site.series):
        with pytest.raises(ServiceError) as caught:
            fetch(series, **agencies.settings)
        assert caught.value.problem.status == 502


@pytest.mark.parametrize("row", [{"date": KEY, "value": "1"}, {"date": "2020-01-01", "value": KEY}])
def test_a_key_in_a_cell_is_hidden(agencies, row):
    agencies.faults = [about("A"), (200, {"count": 1, "observations": [row]}, {})]
    with pytest.raises(ServiceError, match=r"\[key\]") as caught:
        fetch(FRED, **agencies.settings)
    assert KEY[:12] not in str(caught.value)


def test_a_token_in_a_files_cell_is_hidden_though_quoted_in_part(site):
    token = "t0ken-" + "abcdefghij" * 20
    site.faults = [(200, f"{CSV}2020-03,3\n2020-04,{token}\n2020-05,5\n", {})]
    with pytest.raises(ServiceError, match=r"\[key\]") as caught:
        fetch({"source": "url", "url": f"{site.url}/f.csv?t={token}"})
    assert "abcdef" not in str(caught.value)


class _Tunnel(socketserver.StreamRequestHandler):
    """A proxy that leads only to the test's own site, whatever it is asked for."""

    def handle(self):
        head = list(iter(lambda: self.rfile.readline().decode().strip(), ""))
        self.server.asked.append(head)
        self.wfile.write(f"HTTP/1.1 {self.server.status} X\r\n\r\n".encode())
        if self.server.status != 200:
            return
        with socket.create_connection(self.server.site.server_address) as far:
            other = {far: self.request, self.request: far}
            while ready := select.select(list(other), [], [], 20)[0]:
                if not (data := ready[0].recv(65536)):
                    return
                other[ready[0]].sendall(data)


@pytest.fixture
def proxy(site, tmp_path, monkeypatch):
    """Before a site whose certificate names `localhost`, and not its address."""
    key, certificate = tmp_path / "key.pem", tmp_path / "certificate.pem"
    request = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test"
    names = ["-addext", "subjectAltName=DNS:localhost", "-keyout", key, "-out", certificate]
    subprocess.run([*request.split(), *names], check=True, capture_output=True)
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(certificate, key)
    accept = site.get_request
    site.get_request = lambda: (lambda s, a: (tls.wrap_socket(s, server_side=True), a))(*accept())
    site.series["url"] = f"https://localhost:{site.server_port}/f.csv"
    monkeypatch.setenv("SSL_CERT_FILE", str(certificate))
    monkeypatch.setattr(targets, "resolve", lambda host: ["127.0.0.1"])
    certificates.trusted.cache_clear()
    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), _Tunnel) as server:
        server.site, server.asked, server.status, server.daemon_threads = site, [], 200, True
        server.url = f"http://me:hush@127.0.0.1:{server.server_address[1]}"
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        yield server
        server.shutdown()
    certificates.trusted.cache_clear()


def test_a_proxy_is_asked_for_the_checked_address_or_a_listed_name(site, proxy, monkeypatch):
    with pytest.raises(ServiceError, match="private or loopback"):
        fetch(site.series, feed_proxy=proxy.url, feed_allow="")
    assert not proxy.asked
    assert len(fetch(site.series, feed_proxy=proxy.url, feed_allow="localhost")) == 2
    monkeypatch.setattr(targets, "_is_public", lambda address: True)
    assert len(fetch(site.series, feed_proxy=proxy.url, feed_allow="")) == 2
    hosts = [head[0].split()[1].partition(":")[0] for head in proxy.asked]
    assert hosts == ["localhost", "127.0.0.1"]
    assert "Proxy-Authorization: Basic bWU6aHVzaA==" in proxy.asked[0]
    assert site.requests[-1].headers["host"] == f"localhost:{site.server_port}"


def test_a_certificate_and_a_proxy_each_name_their_fault(site, proxy):
    assert len(fetch(site.series, feed_allow="localhost")) == 2
    misnamed = {"source": "url", "url": site.series["url"].replace("localhost", "127.0.0.1")}
    for way in (None, proxy.url):
        with pytest.raises(ServiceError, match="certificate is not trusted: IP address mismatch"):
            fetch(misnamed, feed_proxy=way)
    proxy.status = 407
    with pytest.raises(ServiceError, match="proxy refused with HTTP 407") as caught:
        fetch(misnamed, feed_proxy=proxy.url)
    assert "hush" not in str(caught.value) and len(proxy.asked) == 2


def test_a_proxy_that_is_down_and_a_missing_route_are_told_apart(site):
    with socket.socket() as deaf, pytest.raises(ServiceError, match=r"proxy .* was refused"):
        deaf.bind(("127.0.0.1", 0))
        fetch(site.series, feed_proxy=f"http://127.0.0.1:{deaf.getsockname()[1]}")
    error = httpx.ConnectError("")
    error.__cause__ = ExceptionGroup("", [OSError(errno.ENETUNREACH, "")])
    assert failures.cause(error) == "there is no route to it"


def test_a_socks_proxy_is_named(agencies, monkeypatch):
    for name in ("no_proxy", "NO_PROXY", "http_proxy", "HTTP_PROXY", "all_proxy"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("ALL_PROXY", socks := agencies.url.replace("http", "socks5"))
    with pytest.raises(ServiceError, match="is SOCKS"):
        fetch(FRED, **agencies.settings)
    monkeypatch.setenv("NO_PROXY", "127.0.0.1")
    assert len(fetch(FRED, **agencies.settings)) == 2
    with pytest.raises(ServiceError, match="SHOCKWELL_FEED_PROXY"):
        load_settings(feed_proxy=socks)
