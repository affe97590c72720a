"""A unit that a file gives, from the upload to the report. The data are simulated."""

import numpy as np

from service.data.table import Table
from service.datasets import uploads
from service.files import ReadOptions, read


def file(unit, months=(1, 2, 3)):
    rows = [f"2020-0{m},oil,{m}" + f",{unit}" * bool(unit) for m in months]
    return "\n".join(["date,series,value" + ",unit" * bool(unit), *rows]).encode()


def test_versions_keep_a_unit_and_tell_of_a_change(db):
    def send(how, *content):
        stored = how(db, "d", file(*content), ReadOptions())
        return stored.is_new, stored.dataset.columns[0].unit, " ".join(stored.dataset.notes)

    assert send(uploads.replace, None)[:2] == (True, None)
    assert send(uploads.replace, "kb")[:2] == (False, None)
    assert send(uploads.amend, "kb", [4])[:2] == (True, "kb")
    assert send(uploads.amend, None, [5])[:2] == (True, "kb")
    is_new, unit, notes = send(uploads.amend, "kt", [5])
    assert (is_new, unit, "was 'kb' and is now 'kt'" in notes) == (True, "kt", True)
    assert "gives none" in send(uploads.replace, None)[2]


def test_a_table_is_packed_with_or_without_units():
    for unit, units in (("kb", {"oil": "kb"}), (None, {})):
        assert Table.unpack(read(file(unit), ReadOptions()).table.pack()).units == units


def test_results_speak_in_the_unit_of_the_file(api):
    rng, months = np.random.default_rng(0), np.arange("2010-01", "2016-01", dtype="M8[M]")
    units = {"output": "%", "stocks": "barrels", "wti": "EUR/MWh"}
    rows = [f"{m},{x},{rng.normal(50):.3f},{unit}" for x, unit in units.items() for m in months]
    name = api.upload("\n".join(["date,series,value,unit", *rows]).encode())
    assert {c["name"]: c["unit"] for c in api.json(f"/v1/datasets/{name}")["columns"]} == units
    variables = [
        {"name": "output"},
        {"name": "stocks", "unit": "casks"},
        {"name": "price", "formula": "log(wti)", "shown_as": "wti"},
    ]
    run = api.estimate(name, {"kind": "svar", "variables": variables, "lags": 1})
    for variable, unit in (("output", "percent"), ("stocks", "casks"), ("price", "EUR/MWh")):
        asked = {"variable": variable, "units": "original"}
        assert api.json(f"{run}/attribution", **asked)["level_unit"] == unit
        change = "percentage points" if unit == "percent" else unit
        assert api.json(f"{run}/irf", **asked)["series"][0]["unit"] == change
    assert "EUR/MWh" in api.get(f"{run}/attribution", params=asked | {"format": "svg"}).text
    assert "EUR/MWh" in api.get(f"{run}/report").text
