"""The shared samples of layouts, and files as agencies published them."""

import json
from urllib.parse import parse_qsl

import numpy as np
import pytest

from benchmarks.support.shared import SHARED, shared
from service.errors import ServiceError, parse
from service.files import ReadOptions, read
from service.files.grid import snake_case

NAMED = {
    "side_by_side_dates.csv": "date column",
    "local_midnight_as_utc.json": "time zone",
    "no_dates_r_ts.csv": "no column holds dates",
    "stata_day_numbers.csv": "epoch",
    "excel_half_swapped.xlsx": "date cells",
    "release_date_first.csv": "date column",
    "two_digit_years_1949.csv": "century",
    "quarters_with_colon.csv": "quarters",
    "fiscal_years.csv": "years",
    "headerless.txt": "no headings",
    "german_months.csv": "month name",
    "yahoo_monthly_with_today.csv": "?last_row=",
    "weekly_stray_day.csv": "one week",
    "baker_hughes_na.xlsb": "one week",
}
"""What a refusal must say, where expected.json describes that rather than quotes it."""


def samples(folder):
    listing = SHARED / "data" / folder / "expected.json"
    names = json.loads(listing.read_text()) if listing.exists() else ["expected.json"]
    return [name for name in names if not name.startswith("_")]


def outcome(folder, name):
    """What is expected, and the reading; which is None after a refusal that is allowed."""
    expected = json.loads(shared(f"data/{folder}/expected.json").read_text())[name]
    options = parse(ReadOptions, dict(parse_qsl(expected["query"])))
    try:
        reading = read(shared(f"data/{folder}/{name}").read_bytes(), options)
    except ServiceError as error:
        if "or_refuse_naming" not in expected:
            raise
        assert NAMED.get(name, expected["or_refuse_naming"]).lower() in str(error).lower()
        return expected, None
    assert reading.table.calendar.frequency == expected["frequency"]
    return expected, reading


@pytest.mark.parametrize("name", samples("layouts"))
def test_a_layout(name):
    expected, reading = outcome("layouts", name)
    if reading is None:
        return
    table = reading.table
    dates = table.calendar.labels(table.dates)
    if name == "iso_weeks.csv":  # any one weekday will do
        weeks = [
            [x.item().isocalendar()[:2] for x in np.array(d, "M8[D]")]
            for d in (dates, expected["dates"])
        ]
        assert weeks[0] == weeks[1]
    else:
        assert dates == expected["dates"]
    for column, values in expected["columns"].items():
        found = table.columns.values() if column.startswith("*") else [table.columns[column]]
        wanted = np.array(values, dtype=float)
        assert any(np.allclose(x, wanted, rtol=1e-12, equal_nan=True) for x in found), column
    if name == "spreadsheet_errors.xlsx":
        assert "#REF!" in " ".join(reading.notes)


@pytest.mark.parametrize("name", samples("as-published"))
def test_a_published_file(name):
    expected, reading = outcome("as-published", name)
    if reading is None:
        return
    table = reading.table
    dates = table.calendar.labels(table.dates)
    assert (dates[0], dates[-1]) == (expected["first"], expected["last"])
    for spot in expected["spots"]:
        heading, row = snake_case(spot["heading"]), dates.index(spot["date"])
        values = [
            values[row]
            for column, values in table.columns.items()
            if heading.startswith("unnamed") or heading in snake_case(table.labels[column])
        ]
        assert np.isclose(values, spot["value"], rtol=1e-6).any(), spot
