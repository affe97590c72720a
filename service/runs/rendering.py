"""A reply in the format that its query asks for."""

from collections.abc import Callable
from typing import Any

from service.charts.subject import Subject
from service.families.family import Fitted
from service.results.catalogue import RESULTS
from service.results.formats import render
from service.results.queries import Query


def rendered(reply: Any, name: str, asked: Query, run: Callable[[], Fitted[Any]]) -> bytes:
    """Only a chart needs the run, for its shocks' colours and its variables' units."""
    if asked.format in ("json", "csv"):
        return render(reply, asked.format)
    from service.charts.render import chart

    return chart(reply, subject(run(), name, asked), asked.format)


def subject(run: Fitted[Any], name: str, asked: Query) -> Subject:
    units = {variable.name: variable.formula for variable in getattr(run.spec, "variables", [])}
    shocks = run.arrays["shocks"].tolist() if "shocks" in run.arrays else []
    return Subject(name, RESULTS[name].title, asked, shocks, units)
