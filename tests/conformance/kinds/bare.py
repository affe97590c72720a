"""A kind that gives only the four fields that a `Family` must have. It takes a mean."""

from typing import Literal

from service.data.sample import Span, Variable, select
from service.families.family import Estimate, Family
from service.results.summary import Parameter, SampleUsed, Summary
from service.schema import Notice, Strict


class BareSpec(Strict):
    kind: Literal["bare"]
    title: str | None = None
    variables: list[Variable]
    sample: Span = Span()


def check(spec, table):
    return select(table, spec.variables, spec.sample).warnings


def estimate(spec, table, effort):
    sample = select(table, spec.variables, spec.sample)
    means = sample.values(spec.variables).mean(axis=0)
    summary = Summary(
        kind="bare",
        sample=SampleUsed.of(sample.calendar, sample.dates, 0),
        parameters={"mean": Parameter(estimate=means[0], se=None)},
        statistics={"rows": len(sample.dates)},
        warnings=[Notice(code="only_a_mean", detail="A mean explains nothing.")],
    )
    return Estimate(summary, {"means": means})


FAMILY = Family(BareSpec, check, estimate, lambda spec: {})
