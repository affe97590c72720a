"""What the report says in a month that brings a slip, a revision or parts that cancel."""

import html
import io
import re

import pandas as pd
import pytest

from benchmarks.support.models import Fit
from service.datasets import uploads
from service.files import ReadOptions
from service.models import records, triggers
from service.models._gates import acceptance
from service.models.definition import ModelDefinition
from service.pages import report
from service.pages._sections import method, recent_move, what_next
from service.pages._sections.reader import Reader
from service.pages._views import workbook_sheets
from service.runs import computing, lifecycle
from tests.support import desk


@pytest.fixture
def month(db):
    """Uploads the data, and gives the id of the model's run on them."""

    def run(data):
        uploads.replace(db, "gas", data.to_csv(index=False).encode(), ReadOptions())
        records.save(db, "m", ModelDefinition(dataset="gas", spec=desk.spec(), seed=1))
        held = lifecycle.claim(db, triggers.run_now(db, "m", None)[0])
        lifecycle.succeed(db, held, computing.estimate(held.task, 1, lambda done: None))
        return held.run_id

    return run


def page(db, run_id):
    return html.unescape(report.answer(db, run_id).content.decode())


def test_a_held_run_says_so_before_any_figure_until_it_is_accepted(db, month):
    def top():
        return page(db, run_id).partition('class="opening"')[0]

    def about():
        book = io.BytesIO(workbook_sheets.answer(db, run_id).content)
        return dict(pd.read_excel(book, "About", engine="openpyxl").values)

    run_id = month(data := desk.market())
    assert "is held" not in top() and "Held" not in about()
    data.loc[desk.ROWS - 1, "p"] *= 100
    run_id = month(data)
    assert "This run is held" in top() and "times too large" in top()
    assert "times too large" in about()["Held"]
    acceptance.accept(db, "m", run_id)
    assert "is held" not in top() and "Held" not in about()
    assert "times too large" in page(db, run_id)


def test_a_revised_move_is_told_before_its_parts(db, month):
    month(data := desk.market())
    data.loc[desk.ROWS - 5, "q"] *= 1.01
    assert "was revised" not in page(db, month(data))
    old = data.p.iloc[-1] - data.p.iloc[-4]
    data.loc[desk.ROWS - 1, "p"] += 0.25
    told = re.search(
        r"<li>The change from 2011-09 to 2011-12 was revised from (\S+) to (\S+)\.</li>",
        page(db, month(data)),
    )
    assert told and [x.replace("$", "") for x in told.groups()] == [
        f"{old:+.2f}",
        f"{old + 0.25:+.2f}",
    ]


@pytest.mark.parametrize("last", [1e43, float("inf"), None])
def test_a_forecast_that_diverges_is_not_called_published(last, monkeypatch):
    reader = Reader(Fit(desk.spec(), desk.market()).fitted)
    found = reader.first("forecast", {"variable": ["price"], "published": True})
    (series,) = found.reply.series
    series.mean[-1] = series.median[-1] = last
    monkeypatch.setattr(
        reader, "first", lambda name, *_, **__: found if name == "forecast" else None
    )
    text, table, *_ = what_next.outlook(reader).blocks
    assert ("is forecast at" if last == 1e43 else "has no forecast for 2012-10") in text
    assert [row[0] for row in table.rows if row[2] == "published"] == ["2011-12"]
    assert len(table.rows) == (5 if last == 1e43 else 1)


@pytest.mark.parametrize(("change", "is_named"), [(-0.05, True), (-0.6, False)])
def test_an_offset_that_is_larger_than_the_move_is_named(change, is_named):
    reader = Reader(Fit(desk.spec(), desk.market()).fitted)
    found = recent_move.window(reader, pool_untraced=False)
    sizes = {"demand": change - 0.47, "supply": 0.47}
    for part in found.reply.contributions:
        part.value.mean = sizes.get(part.source, 0.0)
    found.reply.change = change
    assert recent_move.sentence(reader, found).endswith("against Supply (+$0.47).") == is_named


def test_no_two_rows_of_tests_have_one_name():
    *_, table = method._tests(Reader(Fit(desk.spec(), desk.market()).fitted))
    names = [tuple(row[:2]) for row in table.rows]
    assert len(set(names)) == len(names)
    assert ("granger, price, level, caused by output", "2") in names
