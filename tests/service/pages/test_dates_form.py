"""The form that changes an attribution's dates works as it is offered."""

import numpy as np
import pytest

from benchmarks.support.models import GAS, Fit, table
from service._report.blocks import Found
from service.families.storage import _TINY
from service.pages._forms import questions
from service.pages._sections.reader import Reader
from service.runs import computing


@pytest.mark.slow
def test_a_storage_run_is_explained_in_percent_with_blank_dates():
    run = Fit(_TINY, GAS).fitted
    offered = questions.offered(run.spec, run.summary.sample)
    assert "inventory" in offered["variables"] and "original" not in offered["units"]
    form = {"ask": "attribution", "start": "", "end": " ", "basis": "news"}
    form |= {"variable": offered["headline"], "units": offered["usual_units"]}
    name, asked = questions.question(form)
    found = Found(name, asked.model_dump(exclude_unset=True), computing.query(run, name, asked))
    data = table(GAS).columns
    spot = data["henry_hub"] / data["cpi"]
    spot = spot[np.isfinite(spot)]
    assert found.reply.change == pytest.approx(100 * (spot[-1] / spot[-4] - 1), abs=0.01)
    assert "% from" in questions._move(Reader(run), found).opening

    quarterly = run.summary.sample.model_copy(update={"frequency": "quarterly", "end": "2016-Q4"})
    assert "quarter, written like 2016-Q4" in questions.offered(run.spec, quarterly)["start_hint"]
