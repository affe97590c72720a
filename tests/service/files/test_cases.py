"""The shared cases of files that were misread or refused, and others of their kinds."""

import csv
import io

import numpy as np
import pandas as pd
import pytest

from benchmarks.support.shared import shared
from service.datasets import records, uploads
from service.datasets._transfer import csv_export
from service.errors import Invalid
from service.files import ReadOptions, read


def case(name):
    return shared(f"cases/{name}").read_bytes()


def loaded(content, **options):
    """A frame by the dates' labels, and the notes."""
    reading = read(content, ReadOptions(**options))
    table = reading.table
    return pd.DataFrame(table.columns, table.calendar.labels(table.dates)), " ".join(reading.notes)


def as_csv(values, days):
    return pd.Series(values, days, name="x").to_csv(index_label="date").encode()


@pytest.mark.parametrize(("how", "said"), [("sum", "count as 0"), ("last", "an earlier day's")])
def test_blank_days_that_change_a_month_are_noted(how, said):
    notes = loaded(case(f"blank-days/{how}.csv"), aggregate=how)[1]
    assert said in notes and "1 of its months (2023-03)" in notes
    whole = as_csv(1.0, pd.bdate_range("2023-02-01", "2023-04-30"))
    assert "blank" not in loaded(whole, aggregate=how)[1]


def test_weeks_are_shared_by_their_days_on_request():
    content = case("weeks-to-months/input.csv")
    frame, notes = loaded(content, aggregate="sum")
    assert frame.x.tolist()[:3] == [280, 280, 350]
    assert "25%" in notes and "?share_weeks=ending" in notes
    frame = loaded(content, aggregate="sum", share_weeks="ending")[0]
    assert frame.x.tolist() == [310, 280, 310, 300, 310, 300]


@pytest.mark.parametrize("how", ["sum", "mean"])
@pytest.mark.parametrize(("dated", "offset"), [("starting", 0), ("ending", 6)])
def test_shared_weeks_agree_with_their_days(how, dated, offset):
    rates = np.random.default_rng(0).uniform(1, 9, 30)
    rates[12] = np.nan
    daily = pd.Series(np.repeat(rates, 7), pd.date_range("2023-12-28", periods=210))
    content = as_csv(rates * (7 if how == "sum" else 1), daily.index[offset::7])
    expected = daily.resample("MS").agg(lambda x: getattr(np, how)(x.to_numpy()))[1:-1]
    np.testing.assert_allclose(loaded(content, aggregate=how, share_weeks=dated)[0].x, expected)


@pytest.mark.parametrize(("name", "months"), [("sun_thu", 4), ("weekends_added", 6)])
def test_other_trading_weeks_are_averaged(name, months):
    frame = loaded(case(f"other-trading-weeks/{name}.csv"), aggregate="mean")[0]
    assert frame.x.to_dict() == {f"2023-{month + 1:02}": 5 for month in range(months)}


@pytest.mark.parametrize(
    "weeks", [("1111001", "1111100"), ("1111110",) * 2, ("1111111", "1111100")]
)
def test_a_week_that_changes_is_summed_and_its_unfinished_month_is_not(weeks):
    days = np.arange("2021-02-01", "2022-06-20", np.timedelta64(1, "D"), dtype="M8[D]")
    early, late = (np.is_busday(days, weekmask=week) for week in weeks)
    days = pd.DatetimeIndex(days[np.where(days < np.datetime64("2021-11-01"), early, late)])
    frame, notes = loaded(as_csv(1.0, days), aggregate="sum")
    assert frame.x.tolist() == pd.Series(1, days).resample("MS").sum().tolist()[:-1]
    assert ("its week change" in notes) == (weeks[0] != weeks[1])


@pytest.mark.parametrize(
    ("name", "options", "said"),
    [
        ("hourly-rows/input.csv", {"aggregate": "mean", "frequency": "daily"}, "rows are hours"),
        ("workbook-oddities/sheets.xlsx", {}, "'y20' and 3 more"),
        ("workbook-oddities/halves.tsv", {}, "half-years.*frequency=monthly"),
        ("once-read/oct_sep.csv", {}, "year_start=10.*year_start=1 "),
        ("once-read/years.csv", {"first_year": 2025, "year_start": 10}, "column of years"),
        ("blank-days/sum.csv", {"aggregate": "sum", "share_weeks": "ending"}, "not weekly"),
        ("weeks-to-months/input.csv", {"share_weeks": "ending"}, "aggregate=sum"),
    ],
)
def test_a_refusal_names_its_cause(name, options, said):
    with pytest.raises(Invalid, match=said):
        loaded(case(name), **options)


def test_lines_wrapped_in_quotes():
    frame = loaded(case("quoted-lines/input.csv"))[0]
    assert (frame.index[0], frame.index[-1]) == ("2024-03-18", "2024-03-22")
    assert frame.close.tolist() == [2.185, 2.195, 2.205, 2.215, 2.225]
    assert loaded(b'"date;x"\r\n"2020-01;1,5"\r\n"2020-02;2,5"')[0].x.tolist() == [1.5, 2.5]


def test_databank_periods():
    content = case("databank-periods/input.csv")
    frame = loaded(content)[0]
    assert frame.index.tolist() == ["2015-01", "2015-02", "2015-03", "2015-04"]
    np.testing.assert_array_equal(frame.T, [[1.5, 1.6, 1.7, 1.8], [2.5, 2.6, np.nan, 2.8]])
    assert loaded(content.replace(b"M0", b"Q"))[0].index[-1] == "2015-Q4"


@pytest.mark.parametrize(
    ("name", "column"),
    [("name.xlsx", "gaspreisindex"), ("logo.xlsx", "index"), ("halves.tsv", "a")],
)
def test_a_workbook_gives_its_one_series(name, column):
    frame = loaded(case(f"workbook-oddities/{name}"), frequency="monthly")[0]
    assert frame.to_dict("list") == {column: [1.5, 2.5, 3.5, 4.5, 5.5, 6.5]}


@pytest.mark.parametrize(
    ("options", "october", "first"),
    [
        ({"year_start": 1}, "2021-10", "2021-01"),
        ({"year_start": 10}, "2020-10", "2020-10"),
        ({"year_start": 10, "year_named_for": "start"}, "2021-10", "2021-10"),
    ],
)
def test_an_option_settles_october_to_september(options, october, first):
    frame = loaded(case("once-read/oct_sep.csv"), **options)[0]
    assert (frame.x[october], frame.index[0], len(frame)) == (10, first, 12)


@pytest.mark.parametrize(
    ("name", "stored", "end"),
    [
        ("years", ("2024-11", "2024-12"), "2049-12"),
        ("years", ("1925-01", "1925-02"), "1949-12"),
        ("years", ("1990-01", "1990-02"), None),
        ("serials", ("1961-11", "1961-12"), "1962-06"),
        ("serials", ("2021-12", "2022-01"), "2022-07"),
        ("short_year", ("2001-01", "2001-02"), "2001-12"),
        ("oct_sep", ("2020-08", "2020-09"), "2021-09"),
        ("oct_sep", ("2020-11", "2020-12"), None),
    ],
)
@pytest.mark.parametrize("send", [uploads.replace, uploads.amend])
def test_stored_dates_settle_a_reading_only_if_one_fits(db, send, name, stored, end):
    uploads.replace(db, "d", as_csv(1.0, stored), ReadOptions())
    content = case(f"once-read/{name}.csv")
    if end is None:
        with pytest.raises(Invalid, match="Send"):
            send(db, "d", content, ReadOptions())
    else:
        dataset = send(db, "d", content, ReadOptions()).dataset
        assert dataset.end == end and "several readings" in " ".join(dataset.notes)


def test_an_entity_is_no_formula_and_uploads_again_unchanged(db):
    names = ["=1+1", "'=1+1", "@a", "+b", "-c", "-5", "'t Zand"]
    rows = [{"date": f"202{k}", "field": name, "x": 1.5} for name in names for k in (0, 1)]
    options = ReadOptions(entity="field")
    uploads.replace(db, "d", pd.DataFrame(rows).to_json(orient="records").encode(), options)
    found = records.observations(db, "d", None)
    assert set(found.entities) == set(names)
    content = csv_export.written(found)
    written = {row["field"] for row in csv.DictReader(io.StringIO(content.decode()))}
    assert written == {"'=1+1", "''=1+1", "'@a", "'+b", "'-c", "-5", "'t Zand"}
    assert not uploads.replace(db, "d", content, options).is_new
