"""Paths that a run worked out in full when it was estimated."""

from collections.abc import Mapping

from pydantic import Field

from core.arrays import Floats
from service.results.curves import Axis, Curves, Series
from service.results.queries import ChartQuery
from service.results.structure import pick
from service.schema import Name


class TransitionQuery(ChartQuery):
    variable: list[Name] = Field([], max_length=100)
    """Only these variables. Repeatable."""


def transition(paths: Mapping[str, Floats], query: TransitionQuery) -> Curves:
    names = list(paths)
    series = [
        Series(variable=names[i], shock=None, point=paths[names[i]].tolist(), median=None, bands=[])
        for i in pick(query.variable, names, "variable")
    ]
    axis = Axis(name="year", values=list(range(len(series[0].point))))
    return Curves(axis=axis, estimator="perfect_foresight", series=series)
