"""Ordinary tables that resemble one of the unusual layouts."""

import pytest

from service.files import ReadOptions, read

FOOTNOTES = [
    "",
    "* estimate\n",
    "\n1,Provisional\n(2) revised 2021\n",
    "\n1 See table 2\n2 Revised 2021\n",
    "\n1) 2015 = 100\n",
]
TABLES = {
    "plain": ("Date,Oil,Gas", {"oil": [1, 3, 5], "gas": [2, 4, 6]}),
    "values like years": (",Close", {"close": [1998, 2027, 1977]}),
    "values like months": (",Count", {"count": [200001, 200002, 200003]}),
    "a forward curve": (
        "Month,Month 1,Month 2,Month 3",
        {"month_1": [1.5, 2, 3], "month_2": [1950, 1951, 1952], "month_3": [4, 5, 6]},
    ),
    "a word of time": (
        "Date,Spot,Year ahead,Volume",
        {"spot": [1.5, 2, 3], "year_ahead": [1950, 1962, 1975], "volume": [4, 5, 6]},
    ),
}


@pytest.mark.parametrize("footnote", FOOTNOTES)
@pytest.mark.parametrize("name", TABLES)
def test_an_ordinary_table_keeps_its_columns(name, footnote):
    headings, columns = TABLES[name]
    months = ["2020-01", "2020-02", "2020-03"]
    rows = [",".join(map(str, row)) for row in zip(months, *columns.values(), strict=True)]
    table = read("\n".join([headings, *rows, footnote]).encode(), ReadOptions()).table
    assert table.calendar.labels(table.dates) == months
    assert {name: values.tolist() for name, values in table.columns.items()} == columns
