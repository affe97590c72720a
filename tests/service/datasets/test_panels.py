import numpy as np
import pytest
from numpy.testing import assert_array_equal

from benchmarks.support.models import table
from service.data.formulas import Evaluation
from service.data.table import Table
from service.datasets import records, uploads
from service.errors import ServiceError
from service.files import ReadOptions, read
from service.revisions.data import data_change

CSV = b"Field,Year,q\nB,2001,10\nA,2000,1\nA,2001,2\nB,2002,30\nA,2003,8\n"
PANEL, BY_FIELD = table(CSV, entity="field"), ReadOptions(entity="field")
NAN = np.nan


def test_rows_are_sorted_and_survive_storage():
    again = Table.unpack(PANEL.pack())
    assert again.entities.labels() == list("AAABB") and again.sha256() == PANEL.sha256()
    assert table(CSV.replace(b"B", b"C"), entity="field").sha256() != PANEL.sha256()


def test_holes_and_like_names_are_noted():
    notes = " ".join(read(CSV + b"a.,2004,3\n", BY_FIELD).notes)
    assert "'A' and 'a.'" in notes and "skip 1 year" in notes


def test_numbered_entities_and_their_own_dates_are_not_taken_for_the_rows_dates():
    found = table(b"id,start_year,year,q\n40001,1990,2000,1\n007,1991,2001,2\n", entity="id")
    assert found.entities.labels() == ["007", "40001"]
    assert found.calendar.labels(found.dates) == ["2001", "2000"]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("lag(q)", [NAN, 1, NAN, NAN, 10]),
        ("diff(q, 2)", [NAN, NAN, 6, NAN, NAN]),
        ("cumsum(q)", [1, 3, NAN, 10, 40]),
        ("demean(3 * q)", [-8, -5, 13, -30, 30]),
    ],
)
def test_formulas_stay_within_an_entity_and_respect_its_holes(formula, expected):
    assert_array_equal(Evaluation("x", formula, PANEL).values, expected)


@pytest.mark.parametrize(
    ("content", "options", "words"),
    [
        (b"field,year,q,r\nA,2000,1,1\nB,2000,2,2\n", {}, "?entity="),
        (CSV + b"A,2001,3\n", {"entity": "field"}, "2001 comes twice for 'A', in lines 4 and 7"),
        (CSV + b",2004,3\n", {"entity": "field"}, "Line 7"),
        (CSV, {"entity": "Feld"}, "Did you mean 'Field'"),
        (CSV, {"entity": "field", "aggregate": "sum"}, "aggregate"),
        (CSV, {"every_entity": True}, "PATCH"),
    ],
)
def test_bad_panels_are_refused(content, options, words):
    with pytest.raises(ServiceError) as caught:
        table(content, **options)
    assert words in str(caught.value)


def test_patches_merge_by_entity_and_date(db):
    uploads.replace(db, "p", CSV, BY_FIELD)
    patch = b"field,year,q\nB,2001,11\nAA,1999,5\nA,2000,\n"
    dataset = uploads.amend(db, "p", patch, ReadOptions()).dataset
    assert (dataset.start, dataset.end, dataset.rows, dataset.entity_count) == (
        "1999",
        "2003",
        6,
        3,
    )
    prices = b"year,price\n2001,7\n2002,9\n"
    with pytest.raises(ServiceError, match="every_entity"):
        uploads.amend(db, "p", prices, ReadOptions())
    uploads.amend(db, "p", prices, ReadOptions(every_entity=True))
    one = records.observations(db, "p", None, "B")
    assert (one.dates, one.columns) == (["2001", "2002"], {"q": [11, 30], "price": [7, 9]})
    everything = records.observations(db, "p", None).model_dump_json().encode()
    assert not uploads.replace(db, "p", everything, BY_FIELD).is_new
    change = data_change(PANEL, records.resolve(db, "p@2")[2])
    assert [(o.entity, o.date, o.old, o.new) for o in change.revised] == [("B", "2001", 10, 11)]
    assert change.counts == {"added": 1, "revised": 1, "removed": 0}
    uploads.replace(db, "s", prices, ReadOptions())
    with pytest.raises(ServiceError, match="no entity column"):
        uploads.amend(db, "s", CSV, BY_FIELD)
