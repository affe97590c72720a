"""Results by horizon, for every kind of model."""

from core.structural.models import Models
from core.structural.results import pool_unnamed, variance_shares
from service.results.curves import Curves
from service.results.queries import CurveQuery
from service.results.structure import Labelled, Structure, as_shares, curves, pick


def irf(run: Structure, query: CurveQuery) -> Curves:
    variables = pick(query.variable, run.variables, "variable")
    shocks = pick(query.shock, run.shocks, "shock")

    def compute(models: Models) -> Labelled:
        impacts, sizes = run.impacts(models)
        for i in variables:
            responses = models.responses(i, run.horizon + 1)
            for j in shocks:
                values = responses[j] / impacts[j] * sizes[j] if j in run.scales else responses[j]
                yield (
                    run.variables[i],
                    run.shocks[j],
                    values.cumsum(0) if query.cumulative else values,
                )

    return curves(run.horizons, run.inference(query), query, compute)


def fevd(run: Structure, query: CurveQuery) -> Curves:
    return _shares(run, query, accumulate=True)


def response_shares(run: Structure, query: CurveQuery) -> Curves:
    return _shares(run, query, accumulate=False)


def _shares(run: Structure, query: CurveQuery, accumulate: bool) -> Curves:
    variables = pick(query.variable, run.variables, "variable")
    sources = pick(query.shock, run.sources, "shock")

    def compute(models: Models) -> Labelled:
        for i in variables:
            responses = models.responses(i, run.horizon + 1)
            if query.cumulative:
                responses.cumsum(axis=1, out=responses)
            shares = pool_unnamed(variance_shares(responses, accumulate), len(run.shocks))
            del responses
            for j in sources:
                yield run.variables[i], run.sources[j], shares[j]

    return as_shares(curves(run.horizons, run.inference(query), query, compute))
