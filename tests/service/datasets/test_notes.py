from datetime import UTC, datetime

import numpy as np
import pytest

from benchmarks.support.models import dated, table
from benchmarks.support.shared import shared
from service.datasets import records, uploads
from service.datasets._transfer import csv_export
from service.datasets._versions.notes import find_warnings
from service.files import ReadOptions

NOW = datetime(2026, 1, 15, tzinfo=UTC)


def real(name="us_gas"):
    return table(shared(f"data/{name}.csv").read_bytes())


def scaled(data, column, rows, factor):
    copy = data.rows(np.arange(len(data)))
    copy.columns[column][rows] *= factor
    return copy


@pytest.mark.parametrize(
    "name",
    ["us_gas", "us_gas_later_vintage"]
    + [
        pytest.param(x, marks=pytest.mark.slow)
        for x in [
            "carbon",
            "gasoline",
            "oil_bh2019",
            "oil_kilian2009",
            "oil_km2014",
            "oil_news",
            "oil_storage",
        ]
    ],
)
def test_real_months_raise_no_alarm(name):
    data = real(name)
    notes = find_warnings(None, data, NOW)
    for end in range(len(data) - 156, len(data)):
        notes += find_warnings(data.rows(slice(end)), data.rows(slice(end + 1)), NOW)
    assert [note for note in notes if "has a hole" not in note] == []


@pytest.mark.parametrize("factor", [1000, 0.001, 10, 0.1])
@pytest.mark.parametrize("column", ["gas_rigs", "gas_production", "industrial_production"])
@pytest.mark.parametrize("is_first", [False, True])
def test_a_slip_of_units_is_named(column, factor, is_first):
    data = real().rows(slice(480))
    old = None if is_first else data.rows(slice(479))
    (note,) = find_warnings(old, scaled(data, column, -1, factor), NOW)
    assert note.startswith(column) and "2019-12" in note and "unit" in note


def test_a_rescaled_history_is_a_change_of_unit():
    data = real()
    unit, count = find_warnings(data, scaled(data, "cpi", slice(None), 100), NOW)
    assert "change of unit" in unit
    assert f"Overwrote {np.isfinite(data.columns['cpi']).sum()} stored values" in count


def test_holes_losses_and_forecasts_are_noted_once():
    old = table(dated({"a": [1, 2, 3, 4], "b": [1, 2, 3, 4]}, "2025-09"))
    new = table(dated({"a": [None, 2, 3, 5, 5, 5], "b": [1, 2, 3, 4, None, 5]}, "2025-09"))
    shorter, hole, future, _, count = find_warnings(old, new, NOW)
    assert "of a got shorter" in shorter and "2025-09" in shorter
    assert "b has a hole: no value at 2026-01" in hole
    assert "a has 1 value dated in the future, up to 2026-02" in future
    assert count == "Overwrote 1 stored value: 1 of a."
    assert find_warnings(new, scaled(new, "a", 1, 1.5), NOW) == [count]


def test_a_panels_entities_are_judged_apart():
    csv = b"f,year,q\nA,2000,1\nA,2001,2\nA,2002,\nB,2000,\nB,2001,9000\nB,2002,8000\n"
    old = table(csv, entity="f")
    assert find_warnings(None, old, NOW) == []
    hole, unit = sorted(find_warnings(old, table(csv + b"A,2003,2000\n", entity="f"), NOW))
    assert "2002 of f 'A'" in hole and "2003 of f 'A'" in unit


@pytest.mark.parametrize("freq", ["D", "W", "M", "Q", "Y", "panel"])
def test_csv_uploads_again_unchanged(db, freq):
    columns = {"A ($)": [None, 1.234, -1e-20, 1 / 3, None], "b": [None, 2.125, 1.5, 1e22, None]}
    frame, options = dated(columns, freq=freq.replace("panel", "Y")), ReadOptions()
    if freq == "panel":
        frame["Oil field"], options = (
            ["007", "-x", "a, b", "é", "é"],
            ReadOptions(entity="Oil field"),
        )
    uploads.replace(db, "d", frame.to_csv(index=False).encode(), options)
    content = csv_export.written(records.observations(db, "d", None))
    assert not uploads.replace(db, "d", content, options).is_new
