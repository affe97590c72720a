"""The gates on values, replayed on real tables without estimating."""

import json
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from benchmarks.support.shared import ROOT, shared
from service.data.calendar import CALENDARS
from service.data.table import Table
from service.families._stored import columns_read
from service.runs._judging import Gates
from service.runs._judging.news import News

FILES = {
    "gas": ["us_gas_desk"],
    "gas-balance": ["us_gas_desk"],
    "henry-hub-forecast": ["henry_hub_daily", "gas_storage_weekly"],
    "wti-forecast": ["wti_daily", "crude_stocks_weekly"],
}


class Replay:
    """An example's real data, as they arrive row by row."""

    def __init__(self, example):
        given = json.loads((ROOT / f"examples/{example}.json").read_text())
        self.spec = given.get("spec", given)
        self.read = columns_read.columns(self.spec)
        files = [
            pd.read_csv(shared(f"data/desk/{x}.csv"), index_col="date") for x in FILES[example]
        ]
        data = pd.concat(files, axis=1).sort_index()[self.read].dropna(how="all")
        calendar = CALENDARS["monthly" if len(files) == 1 else "daily"]
        columns = {name: data[name].to_numpy(float) for name in self.read}
        self.table = Table(calendar, np.array(list(data.index), "M8[D]"), columns, {})
        self.row = {date: row for row, date in enumerate(data.index)}
        self.dates = [date for date in data.index if date >= "2010"]

    def judged(self, old, new, **gates):
        news = News.of(self.spec, old, new, tried=self.read)
        return [x.detail for x in news.implausible_values(Gates(**gates))]

    def until(self, date, more=1):
        return self.table.rows(slice(self.row[date] + more))

    def slipped(self, table, column, date, factor):
        values = table.columns[column].copy()
        values[self.row[date]] *= factor
        return replace(table, columns=table.columns | {column: values})

    def new(self, date, column=None, factor=1, **gates):
        table = self.slipped(self.until(date), column or self.read[0], date, factor)
        return self.judged(self.until(date, 0), table, **gates)

    def missed(self, column, dates):
        """The planted slips that pass, and how many were planted."""
        planted = [(x, factor) for x in dates for factor in (10, 0.1)]
        return [(x, f) for x, f in planted if not self.new(x, column, f)], len(planted)


@pytest.mark.slow
@pytest.mark.parametrize("example", FILES)
def test_no_real_month_or_day_is_held(example):
    """Days arrive 60 at a time, as each is still held against the one before it."""
    replay = Replay(example)
    rows = 60 if replay.table.calendar.frequency == "daily" else 1
    assert len(replay.dates) > 190
    for date in replay.dates[::rows]:
        assert replay.judged(replay.until(date, 0), replay.until(date, rows)) == []


@pytest.mark.slow
@pytest.mark.parametrize("example", FILES)
def test_planted_slips_are_held(example):
    replay = Replay(example)
    for column in replay.read:
        since = "2018" if column == "lng_exports" else "2010"
        values = replay.table.columns[column]
        dates = [x for x in replay.dates if x >= since and values[replay.row[x]] > 0]
        missed, planted = replay.missed(column, dates[:: len(dates) // 25])
        assert planted and len(missed) <= 0.05 * planted, (column, missed)


@pytest.mark.parametrize("factor", [10, 0.1])
@pytest.mark.parametrize(
    ("example", "column", "date"),
    [
        ("gas", "henry_hub", "2022-07"),
        ("gas", "henry_hub", "2026-07"),  # months after the other columns end
        ("gas-balance", "cdd", "2024-01"),  # tenfold, it would be usual in May
        ("gas-balance", "hdd", "2024-01"),
        ("gas-balance", "lng_exports", "2020-07"),
        ("henry-hub-forecast", "storage", "2024-03-08"),
        ("wti-forecast", "wti", "2020-04-22"),
    ],
)
def test_a_new_or_revised_slip_is_named_and_its_correction_passes(example, column, date, factor):
    replay = Replay(example)
    wrong = replay.slipped(replay.table, column, date, factor)
    for (detail,) in (replay.new(date, column, factor), replay.judged(replay.table, wrong)):
        assert detail.startswith(f"{column} is ") and f" at {date}," in detail
    assert replay.judged(wrong, replay.table) == []


def test_a_series_near_zero_is_exempt():
    assert Replay("gas-balance").new("2014-06", "lng_exports", 0.1) == []


def test_the_month_after_an_accepted_spike_passes():
    replay = Replay("gas")
    old, new = (
        replay.slipped(replay.until("2022-07", x), "henry_hub", "2022-07", 10) for x in (1, 2)
    )
    assert replay.judged(old, new) == []


@pytest.mark.parametrize(
    ("gates", "is_held"),
    [
        ({"max_slip": 30}, True),
        ({"max_slip": 50}, False),
        ({"max_slip": None}, False),
        ({"max_slip": None, "decimal_point": True}, True),
        ({"decimal_point": False}, False),
    ],
)
def test_it_is_on_unless_max_slip_was_changed(gates, is_held):
    assert bool(Replay("gas").new("2022-07", "henry_hub", 10, **gates)) == is_held


def test_released_gates_are_stored_as_they_were():
    released = {"statistics": {}, "warnings": [], "max_surprise": 30.0, "max_slip": 30.0}
    assert Gates(**released).model_dump(mode="json") == released and Gates(**released) == Gates()
