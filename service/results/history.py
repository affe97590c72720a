"""Results by date, for every kind of model."""

from core.structural.models import Models
from core.structural.results import contributions, pool_unnamed
from service.results.curves import Curves
from service.results.queries import CounterfactualQuery, CurveQuery, DecompositionQuery
from service.results.structure import BASELINE, Labelled, Structure, curves, pick


def shocks(run: Structure, query: CurveQuery) -> Curves:
    pick(query.variable, run.variables, "variable")
    chosen = pick(query.shock, run.shocks, "shock")

    def compute(models: Models) -> Labelled:
        history, (impacts, sizes) = models.shocks(), run.impacts(models)
        for j in chosen:
            values = history[j] * impacts[j] / sizes[j]
            yield None, run.shocks[j], values.cumsum(0) if query.cumulative else values

    return curves(run.history.axis, run.dated_inference(query), query, compute)


def decomposition(run: Structure, query: DecompositionQuery) -> Curves:
    names = [*run.sources, *(run.history.baseline_parts if query.itemise else [BASELINE])]
    variables = pick(query.variable, run.variables, "variable")
    chosen = pick(query.shock, names, "shock")

    def compute(models: Models) -> Labelled:
        history = models.shocks()
        for i in variables:
            moved = contributions(models.responses(i, len(run.history.dates)), history)
            baseline = models.baseline(i)
            parts = [
                *pool_unnamed(moved, len(run.shocks)),
                *(baseline if query.itemise else [baseline.sum(axis=0)]),
            ]
            for j in chosen:
                yield (
                    run.variables[i],
                    names[j],
                    parts[j].cumsum(0) if query.cumulative else parts[j],
                )

    return curves(run.history.axis, run.dated_inference(query), query, compute)


def counterfactual(run: Structure, query: CounterfactualQuery) -> Curves:
    """Winkler's equation 21, with the chosen shocks at zero from a date on."""
    variables = pick(query.variable, run.variables, "variable")
    off, named = pick(query.shock, run.sources, "shock"), len(run.shocks)
    off += list(range(named + 1, run.all_shocks)) if named in off else []
    first = run.history.locate(query.start, "start") if query.start else 0

    def compute(models: Models) -> Labelled:
        history = models.shocks()
        removed = history[off]
        removed[:, :first] = 0
        for i in variables:
            responses = models.responses(i, len(run.history.dates))
            observed = models.baseline(i).sum(axis=0) + contributions(responses, history).sum(
                axis=0
            )
            without = observed - contributions(responses[off], removed).sum(axis=0)
            for label, path in (("counterfactual", without), ("observed", observed)):
                yield run.variables[i], label, path.cumsum(0) if query.cumulative else path

    return curves(run.history.axis, run.dated_inference(query), query, compute)
