"""Every result that some kind of run has. The routes are made from this list."""

from dataclasses import dataclass
from typing import get_args

from service.results.curves import Curves
from service.results.queries import CurveQuery, DecompositionQuery, Query
from service.results.summary import Summary
from service.schema import Reply


@dataclass(frozen=True)
class ResultKind:
    title: str
    description: str
    query: type[Query]
    reply: type[Reply] = Curves

    @property
    def formats(self) -> tuple[str, ...]:
        return get_args(self.query.model_fields["format"].annotation)

    @property
    def needs_parameters(self) -> bool:
        return any(field.is_required() for field in self.query.model_fields.values())


SUMMARY, DRAWS = "summary", "draws"

RESULTS = {
    SUMMARY: ResultKind(
        "Summary", "The sample, parameters, statistics and warnings.", Query, Summary
    ),
    "irf": ResultKind(
        "Impulse responses",
        "Each variable's response to each named shock. Horizon 0 is impact. Shocks are one "
        "standard deviation unless the spec scales them.",
        CurveQuery,
    ),
    "fevd": ResultKind(
        "Variance shares",
        "Each shock's share of a variable's forecast error variance, counting responses 0 to h.",
        CurveQuery,
    ),
    "decomposition": ResultKind(
        "Historical decomposition",
        "By date, how far each shock moved each variable. A variable's `point` series add up to "
        "its data.",
        DecompositionQuery,
    ),
    "shocks": ResultKind(
        "Structural shocks",
        "The named shocks by date, in standard deviations or in units of their stated scale.",
        CurveQuery,
    ),
}
