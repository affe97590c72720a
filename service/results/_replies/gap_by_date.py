"""How far the variables stand from each of their long-run relations."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from core.arrays import Flags
from core.structural.bands import Inference
from core.var._cointegration import CointegratedRegression
from service.data.calendar import DateText
from service.errors import Invalid, position
from service.results.curves import Axis, Curves
from service.results.queries import BandQuery, ChartQuery
from service.results.structure import Labelled, Structure, curves
from service.schema import Name, Notice


class GapQuery(ChartQuery, BandQuery):
    variable: Name | None = None
    """Give each relation that has this variable as its excess over the level that the relation
    implies. By default a relation's first variable, or the `headline` if there is one relation."""
    start: DateText | None = None
    """The first date shown."""
    end: DateText | None = None
    """The last date shown."""


@dataclass(frozen=True)
class Relations:
    run: Structure
    model: CointegratedRegression
    usual: Flags
    """Of the fixed regressors: the constant, trends and seasons, which set a relation's level."""
    are_drawn: bool
    """Whether they differ between the run's draws."""
    headline: str | None


def gap(found: Relations, query: GapQuery) -> Curves:
    run, model, history = found.run, found.model, found.run.history
    first = history.locate(query.start, "start") if query.start else 0
    last = history.locate(query.end, "end") if query.end else len(history.dates) - 1
    if last < first:
        raise Invalid("invalid_date", f"end: {query.end} is before {query.start}. Swap them.")
    levels, measures = model.unusual(found.usual)[first : last + 1], _measures(found, query)

    def compute(models: Any) -> Labelled:
        forms = models.forms
        weights = model.relations(forms.coefficients[:, : forms.lag_rows])[models.form]
        for j, i in measures.items():
            yield (
                run.variables[i],
                f"relation{j + 1}",
                levels @ weights[..., j].T / weights[:, i, j],
            )

    inference = run.dated_inference(query)
    if not found.are_drawn:
        if query.histogram:
            raise Invalid(
                "no_draws", "histogram: this run holds its relations fixed. Leave it out."
            )
        inference = Inference("least_squares", inference.point)
    axis = Axis(name="date", values=history.axis.values[first : last + 1])
    reply = curves(axis, inference, query._by_date(history.calendar), compute)
    if found.are_drawn:
        detail = (
            "In simulations, 90% bands for the gap from an estimated relation held the truth about "
            "95% of the time. Read them as somewhat cautious."
        )
        reply.warnings.append(Notice(code="wide_bands", detail=detail))
    return reply


def _measures(found: Relations, query: GapQuery) -> dict[int, int]:
    """By relation, the variable in whose unit its gap is given."""
    has, names = found.model.estimate.relations != 0, found.run.variables
    if query.variable:
        i = position(query.variable, names, "variable", "variable")
        if not has[i].any():
            detail = f"variable: {query.variable} is in no relation. Name another."
            raise Invalid("invalid_request", detail)
        return dict.fromkeys(np.flatnonzero(has[i]).tolist(), i)
    if found.model.rank == 1 and found.headline in names and has[names.index(found.headline), 0]:
        return {0: names.index(found.headline)}
    return dict(enumerate(has.argmax(axis=0).tolist()))
