"""Results by horizon with the parameters held at one date, and their change since another."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from core.arrays import Floats
from core.structural.bands import Inference, Spread
from service._modelling.run import Fitted
from service._var.drifting.stored import DriftingRun
from service._var.explosion import MANY_EXPLOSIVE
from service.errors import Invalid
from service.results.curves import Curves, Series
from service.results.structure import Structure
from service.schema import Notice

Result = Callable[[Structure, Any], Any]
Summarised = tuple[Inference[Any], Floats, Floats]


@dataclass(frozen=True)
class _Recording(Inference[Any]):
    """It keeps the draws of each series that a result summarises."""

    seen: list[Summarised] = field(default_factory=list)

    def spread(self, point: Floats, values: Floats | None, levels: Sequence[float]) -> Spread:
        self.seen.append((self, point.copy(), np.array(values)))
        return super().spread(point, values, levels)


def at_dates(result: Result) -> Callable[[Fitted[Any], Any], Curves]:
    def answer(fitted: Fitted[Any], query: Any) -> Curves:
        run, at, against = (
            DriftingRun(fitted),
            getattr(query, "at", None),
            getattr(query, "against", None),
        )
        last = len(run.history.dates) - 1
        row = run.history.locate(at, "at") if at else last
        if against:
            return _change(run, result, query, row, run.history.locate(against, "against"))
        reply: Curves
        if row == last:
            reply = result(run.last, query)
            return reply
        found = run.admissible([row])
        reply = result(replace(run.last, inferences=found.inferences(found.sample.models)), query)
        if (share := found.sample.explosive_share) > MANY_EXPLOSIVE:
            detail = f"At {at}, {share:.0%} of the draws explode. Read medians and short horizons."
            reply.warnings.append(Notice(code="explosive_draws", detail=detail))
        return reply

    return answer


def _change(run: DriftingRun, result: Result, query: Any, row: int, other: int) -> Curves:
    now, then = run.history.calendar.labels(run.history.dates[[row, other]])
    if row == other:
        raise Invalid("invalid_date", f"against: {then} is the date of `at` too. Choose another.")
    found = run.admissible(sorted([row, other]))

    def recorded(date: int) -> tuple[Curves, list[Summarised]]:
        seen: list[Summarised] = []
        inferences = {
            name: _Recording(name, x.point, x.draws, x.weights, x.rank, seen=seen)
            for name, x in found.inferences(found.rotated.at(date)).items()
        }
        return result(replace(run.last, inferences=inferences), query), seen

    (reply, later), (before, earlier) = recorded(row), recorded(other)
    for k, (one, (inference, *new), (_, *old)) in enumerate(
        zip(reply.series, later, earlier, strict=True)
    ):
        point, values = new[0] - old[0], new[1] - old[1]
        spread = Inference.spread(inference, point, values, query.level)
        chance = np.average(values > 0, axis=1, weights=inference.weights)
        told = one.model_dump(include={"unit", "percent_of", "versus"})
        told["probability_positive"] = np.where(np.isnan(point), np.nan, chance).tolist()
        reply.series[k] = Series.of(one.variable, one.shock, spread).model_copy(update=told)
        reply.series[k]._without_mean()
    detail = (
        f"Each number is that at {now} less that at {then}, within each draw. A shock of one "
        "standard deviation has each date's own size; identification.scale gives both one size."
    )
    reply.warnings += [x for x in before.warnings if x not in reply.warnings]
    reply.warnings += [Notice(code="change_between_dates", detail=detail)]
    reply.warnings += found.warnings("both dates")
    return reply
