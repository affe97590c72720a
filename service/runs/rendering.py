"""A reply in the format that its query asks for."""

from collections.abc import Callable
from typing import Any

from service._levels.shown_node import shown_nodes
from service.charts._wording import PERIODS, formula_unit
from service.charts.subject import Subject
from service.data.calendar import Frequency
from service.data.sample import Variable
from service.data.table import _stored_units
from service.families.family import Fitted
from service.families.registry import outline_of
from service.results.catalogue import RESULTS
from service.results.formats import render
from service.results.queries import ChartQuery, Query


def rendered(reply: Any, name: str, asked: Query, run: Callable[[], Fitted[Any]]) -> bytes:
    """Only a chart needs the run, for its shocks' colours and its variables' units."""
    if asked.format in ("json", "csv", "npz"):
        return render(reply, asked.format)
    from service.charts.render import chart

    return chart(reply, subject(run(), name, asked), asked.format)


def subject(run: Fitted[Any], name: str, asked: Query) -> Subject:
    outline = outline_of(run.spec)
    variables = outline.variables
    columns = run.arrays["columns"].tolist() if run.has_columns else []
    units = {x.name: x._unit_given(_stored_units(run.arrays, columns)) for x in variables}
    captions = asked if isinstance(asked, ChartQuery) else ChartQuery()
    return Subject(
        name,
        captions.title or RESULTS[name].title,
        asked,
        shocks=run.arrays["shocks"].tolist() if "shocks" in run.arrays else [],
        units={x.name: x.formula for x in variables},
        labels=outline.labels.variables,
        source_labels=outline.labels.sources,
        shown_units={name: unit for name, unit in units.items() if unit},
        model_units={x.name: _model_unit(x, units[x.name]) for x in variables},
        period=PERIODS.get(step_frequency(run) or "", "step"),
        has_fragile_scale=any(w.code == "fragile_scale" for w in run.summary.warnings),
        scaled=list(outline.sizes),
        source=captions.source or outline.source,
    )


def step_frequency(run: Fitted[Any]) -> Frequency | None:
    sample = run.summary.sample
    return outline_of(run.spec).frequency or (sample.frequency if sample else None)


def _model_unit(variable: Variable, unit: str | None) -> str:
    if unit and len(shown_nodes(variable)) == 1:  # the formula's value is what the unit is of
        return unit
    return formula_unit(variable.formula, unit, variable.shown_as)
