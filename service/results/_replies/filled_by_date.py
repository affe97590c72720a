"""Each variable by date, with what the model drew where nothing is published."""

from typing import Any

from pydantic import Field

from service._levels.measure import Units
from service.data.calendar import DateText
from service.errors import Invalid
from service.results._history.dated import Dated
from service.results.curves import Axis, Curves
from service.results.queries import BandQuery, ChartQuery
from service.results.structure import Labelled, Structure, curves, pick
from service.schema import Name


class FilledQuery(ChartQuery, BandQuery):
    variable: list[Name] = Field([], max_length=100)
    """By default all. Repeatable."""
    start: DateText | None = None
    """The first date shown."""
    end: DateText | None = None
    """The last date shown."""
    units: Units = "model"
    """`original` gives the level in the shown unit."""


def filled(run: Structure, query: FilledQuery) -> Curves:
    if query.units == "percent":
        raise Invalid("invalid_request", "units: these are levels. Use model or original.")
    dated, calendar = Dated(run), run.history.calendar
    inference, chosen = run.dated_inference(query), pick(query.variable, run.variables, "variable")
    measures = {i: dated.measure(i, query.units) for i in chosen}
    record, rows = measures[chosen[0]].record, len(inference.point.forms.regression.data)
    dates, where = record.table.dates[record.seen - rows : record.seen], "the sample's dates"
    first = calendar.locate(query.start, dates, "start", where) if query.start else 0
    last = calendar.locate(query.end, dates, "end", where) if query.end else rows - 1
    if last < first:
        raise Invalid("invalid_date", f"end: {query.end} is before {query.start}. Swap them.")

    def compute(models: Any) -> Labelled:
        paths = models.forms.paths()[models.form].T
        for i in range(len(paths)) if query.units != "model" else []:
            paths[i] += run.context.anchoring(i, paths[i], record.seen - rows)
        for i, measure in measures.items():
            yield run.variables[i], None, measure.path(paths, record.seen - rows)[first : last + 1]

    axis = Axis(name="date", values=calendar.labels(dates[first : last + 1]))
    found = curves(axis, inference, query, compute)
    for series, measure in zip(found.series, measures.values(), strict=True):
        series.unit = measure.unit
    return found
