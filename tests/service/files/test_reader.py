import io
import zipfile

import numpy as np
import openpyxl
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.support.models import table
from benchmarks.support.shared import shared
from service.data.calendar import CALENDARS
from service.errors import ServiceError
from service.files import ReadOptions, read

MONTHS = pd.date_range("1993-11-01", periods=15, freq="MS", name="date")
FRAME = pd.DataFrame({"Prix é": np.linspace(-1.25, 2.25, 15), "Big": 1234567.5}, MONTHS)
FRAME.iloc[3, 0] = np.nan
CLEAN = FRAME.to_csv()


def saved(write):
    write(buffer := io.BytesIO())
    return buffer.getvalue()


def redated(dates):
    return FRAME.set_axis(pd.Index(dates, name="Period")).to_csv()


def grouped(x):
    return f"{x:,}".translate(str.maketrans(",.", ".,"))


FORMS = {
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252")},
    "tabs and CR": FRAME.to_csv(sep="\t", lineterminator="\r"),
    "continental": FRAME.to_csv(sep=";", float_format=grouped, date_format="15.%m.%Y"),
    "thousands": FRAME.to_csv(float_format="{:,}".format, na_rep="Not Available"),
    "spaces": FRAME.to_csv(float_format=lambda x: f"{x:,}".replace(",", "\u00a0"), na_rep="."),
    "titles": "Gas, monthly\n2024,,\n\n" + CLEAN.replace("\n", "\n\n") + "Source: EIA, in 2024\n",
    "units": CLEAN.replace("Big\n", "Big\n,USD,tons\n"),
    "newest first, indexed": FRAME[::-1].reset_index().to_csv(na_rep="NA"),
    **{
        form: redated(MONTHS.strftime(form))
        for form in (
            "%YM%m",
            "%b %Y",
            "%Y%m",
            "%b-%y",
            "%m/%d/%Y",
            "%d/%m/%Y",
            "%B %d, %Y",
            "%FT00:00Z",
        )
    },
    "month ends": redated(MONTHS + pd.offsets.MonthEnd()),
    "serials": redated((MONTHS - pd.Timestamp("1899-12-30")).days),
    "year and month": FRAME.assign(Year=MONTHS.year, Month=MONTHS.month).to_csv(index=False),
    "month names": FRAME.assign(Year=MONTHS.year, Month=MONTHS.month_name()).to_csv(index=False),
    "long": FRAME.reset_index().melt("date").to_csv(index=False),
    "xlsx": saved(lambda file: FRAME.to_excel(file, startrow=2, startcol=1)),
    "parquet": saved(FRAME.to_parquet),
    "parquet periods": saved(FRAME.to_period().to_parquet),
    **{
        o: FRAME.to_json(orient=o, date_format="iso")
        for o in ("columns", "index", "split", "table")
    },
    "json lines": FRAME.reset_index().to_json(orient="records", lines=True, date_format="iso"),
}
FORMS = {name: form.encode() if isinstance(form, str) else form for name, form in FORMS.items()}


@pytest.mark.parametrize("form", FORMS)
def test_a_file_as_saved_is_the_clean_one(form):
    found = table(FORMS[form])
    assert found.labels == {"prix_e": "Prix é", "big": "Big"}
    np.testing.assert_array_equal(found.columns["prix_e"], FRAME.iloc[:, 0])
    assert found.sha256() == table(CLEAN.encode()).sha256()


@pytest.mark.parametrize(
    ("content", "named", "options", "expected"),
    [
        ("d,x\n01/02/2020,1\n01/03/2020,2\n", "date_order", {"date_order": "dmy"}, [1, 2]),
        ("d;x\n2020;1.234\n2021;2.345\n", "decimal", {"decimal": ","}, [1234, 2345]),
        ("d,x\n2020,1\n2021,2\nTotal,3\n", "last_row=3", {"last_row": 3}, [1, 2]),
        ("d,x\n2020-03-17,1\n", "frequency", {"frequency": "monthly"}, [1]),
        ("d,x,y\n2020,1,1\n2021,2", "Line 3", {"gaps": "missing"}, [1, 2]),
        ("d,x,y\n2020,1,1\n2021,2,oops", "Line 3, column 'y'", {"columns": "x"}, [1, 2]),
        ("d,x\n1993Q4,1\n1994Q2,2\n", "1994-Q1", {"gaps": "missing"}, [1, np.nan, 2]),
    ],
)
def test_a_refusal_names_the_option_that_settles_it(content, named, options, expected):
    with pytest.raises(ServiceError, match=named):
        table(content.encode())
    np.testing.assert_array_equal(table(content.encode(), **options).columns["x"], expected)


@pytest.mark.parametrize(
    "rows",
    ["2021,inf", "2021,1,5", '2021,"1,5"\n2022,2.5', "2021-13-45,1", "202", '2021,"1', "2021-01,1"],
)
def test_a_damaged_row_is_never_dropped(rows):
    with pytest.raises(ServiceError):
        table(f"date,x\n2020,1.25\n{rows}".encode())


def test_days_are_not_merged_into_months_unasked():
    with pytest.raises(ServiceError, match="aggregate"):
        read(b"d,x\n2020-01-31,1\n2020-02-01,2\n", ReadOptions(), CALENDARS["monthly"])


@pytest.mark.parametrize(
    ("name", "frequency", "start", "columns", "first"),
    [
        ("DCOILWTICO.csv", "daily", "1986-01-02", 1, 25.56),
        ("Data_VAR.csv", "monthly", "1980-01", 8, 1960000),
        ("GASPRICE.csv", "monthly", "1993-11", 1, 2.32),
        ("Henry_Hub_Natural_Gas_Spot_Price.csv", "monthly", "1997-01", 1, 3.45),
        ("IPB50001N.csv", "monthly", "1919-01", 1, 4.7841),
        ("MER_T06_01.csv", "monthly", "1973-01", 8, 49901),
        ("MHHNGSP.csv", "monthly", "1997-01", 1, 3.45),
        ("NG_CONS_SUM_A_EPG0_VGT_MMCF_M.xls", "monthly", "2001-01", 52, 2505011),
        ("RNGWHHDm.xls", "monthly", "1997-01", 1, 3.45),
    ],
)
def test_the_agencies_files_load_with_no_options(name, frequency, start, columns, first):
    found = table(shared(f"data/as-saved/{name}").read_bytes())
    assert (found.calendar.frequency, found.calendar.label(found.dates[0])) == (frequency, start)
    assert len(found.columns) == columns and next(iter(found.columns.values()))[0] == first


def test_the_analysts_file_holds_the_papers_data():
    theirs, clean = (
        table(shared(f"data/{n}.csv").read_bytes()) for n in ("as-saved/Data_VAR", "us_gas")
    )
    for own, name in {"cpi": "cpi", "ip": "industrial_production", "rig_count": "gas_rigs"}.items():
        np.testing.assert_array_equal(theirs.columns[own], clean.columns[name])


def far_cell(file):
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["ALL900000"] = 1
    book.save(file)


def bomb(file):
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/workbook.xml", bytes(260 * 2**20))


@pytest.mark.parametrize(
    ("make", "limit"),
    [
        (lambda: saved(far_cell), "cells"),
        (lambda: saved(bomb), "unpacked"),
        (lambda: b"[" * 5000, "depth"),
        (lambda: b"a," * 3000, "columns"),
        (lambda: b"\n" * 1_100_000, "rows"),
        (lambda: saved(pd.DataFrame({"x": np.zeros(2_000_000)}).to_parquet), "rows"),
    ],
)
def test_a_limit_is_named(make, limit):
    with pytest.raises(ServiceError, match=limit) as caught:
        table(make())
    assert caught.value.problem.status == 413


@settings(max_examples=600)
@given(
    st.sampled_from(list(FORMS)),
    st.lists(st.tuples(st.floats(0, 1), st.integers(0, 40), st.binary(max_size=4)), max_size=3),
    st.sampled_from([{}, {"aggregate": "sum", "frequency": "annual"}, {"header_row": 2}]),
)
def test_a_mangled_file_is_read_or_refused(form, edits, options):
    content = bytearray(FORMS[form])
    for share, length, inserted in edits:
        at = int(share * len(content))
        content[at : at + length] = inserted
    try:
        assert len(table(bytes(content), **options))
    except ServiceError as error:
        assert error.problem.status in (413, 422)


@pytest.mark.parametrize("ending", ["", "\n\n", "Source: EIA\n"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_a_long_file_loses_no_row_and_counts_its_lines(newline, ending):
    rows = [f'{day:%F}, {i} ,"{i}"' for i, day in enumerate(pd.date_range("2000", periods=500))]
    text = newline.join(["Title", "", "date,x,y", *rows[:300], "", *rows[300:], ending])
    found = table(text.encode())
    assert found.columns["x"].tolist() == found.columns["y"].tolist() == list(range(500))
    with pytest.raises(ServiceError, match="Line 405"):
        table(text.replace(" 400 ", "4oo").encode())
