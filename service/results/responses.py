"""Results by horizon, for every kind of model."""

from collections.abc import Iterable, Iterator
from itertools import chain

import numpy as np

from core.arrays import Floats
from core.parallel import Effort
from core.structural.models import Models
from core.structural.results import pool_unnamed, variance_shares
from core.var.models import VarModels
from service._runtime.thread_limit import THREADS
from service.results._figures.central import is_safe_divisor
from service.results._history.dated import shown
from service.results._inputs.context import COLUMN
from service.results._replies.flips import flipped
from service.results._replies.set_units import require_not_summed_again
from service.results.curves import Curves
from service.results.queries import CurveQuery, _units
from service.results.structure import Labelled, Structure, as_shares, curves, pick

_MOST_IN_PARALLEL = 1_000_000
"""Models times steps. Beyond it, a second variable's responses would take too much memory."""
_LEAST_IN_PARALLEL = 200_000
"""Below it, a series is summarised in little more time than a thread takes to start."""


def irf(run: Structure, query: CurveQuery) -> Curves:
    variables, units = pick(query.variable, run.variables, "variable"), _units(query)
    columns = [x for x in dict.fromkeys(query.shock) if x.startswith(COLUMN)]
    names, steps = [*run.shocks, *run.context.exogenous, *columns], run.horizon + 1
    shocks, turned = pick(query.shock or run.shocks, names, "shock"), flipped(query, names)
    impulses = {j: run.context.impulse(names[j], steps) for j in shocks if j >= len(run.shocks)}
    effects = {} if units == "model" else {i: shown(run).effect(i, units) for i in variables}
    for effect in effects.values():
        require_not_summed_again(query, effect)
    inputs = [effects[i].still.inputs if effects else [i] for i in variables]

    def compute(models: Models) -> Labelled:
        impacts, sizes = run.impacts(models)
        outside = {j: run.context.responses(models, impulse) for j, impulse in impulses.items()}
        each = _each_variables(models, sum(inputs, []), steps, set(shocks) - set(outside))

        def to_shock(j: int, variable: int, responses: Floats | dict[int, Floats]) -> Floats:
            values = outside[j][variable] if j in outside else responses[j]
            values = values / impacts[j] * sizes[j] if j in run.scales else values
            return 0.0 - values if j in turned else values

        def of_variable(i: int, some: Iterable[int]) -> Labelled:
            """Its responses are freed as it ends, so that the next ones reuse their memory."""
            responses = dict(next(each) for _ in some)
            for j in shocks:
                by_input = {k: to_shock(j, k, x) for k, x in responses.items()}
                if effects:
                    rises = impulses[j].columns if j in impulses else {}
                    sign = -1 if j in turned else 1
                    values = effects[i](by_input, {x: sign * rise for x, rise in rises.items()})
                else:
                    values = by_input[i].cumsum(0) if query.cumulative else by_input[i]
                yield run.variables[i], names[j], values

        return chain.from_iterable(map(of_variable, variables, inputs))

    inference = run.inference(query)
    size = len(inference.draws or ()) * steps
    threads = min(THREADS.get(), 2) if _LEAST_IN_PARALLEL <= size <= _MOST_IN_PARALLEL else 1
    found = curves(run.horizons, inference, query, compute, threads)
    divisors = run.impacts(inference.draws)[0] if run.scales and inference.draws else None
    for series in found.series:
        j = names.index(str(series.shock))
        if divisors is not None and j in run.scales and not is_safe_divisor(divisors[j]):
            series._without_mean()
        if effects:
            effect = effects[run.variables.index(str(series.variable))]
            series.unit, series.percent_of = effect.unit, effect.percent_of
    found.warnings = [warning for impulse in impulses.values() for warning in impulse.warnings]
    return found


def _each_variables(
    models: Models, variables: list[int], steps: int, shocks: set[int]
) -> Iterator[tuple[int, Floats | dict[int, Floats]]]:
    """Responses [steps, M] by shock. Two variables' are computed at once, where there is a core."""
    if isinstance(models, VarModels) and len(shocks) == 1:
        (shock,) = shocks
        if (found := models._responses_to(shock, steps)) is not None:
            yield from ((i, {shock: np.ascontiguousarray(found[:, i])}) for i in variables)
            return
    at_once = min(THREADS.get(), 2) if len(models) * steps <= _MOST_IN_PARALLEL else 1
    each = map if at_once == 1 or len(models) == 1 else Effort(0, at_once).map
    for some in (variables[k : k + at_once] for k in range(0, len(variables), at_once)):
        yield from each(lambda i: (i, models.responses(i, steps)), some)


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

    return as_shares(curves(run.horizons, run.inference(query), query, compute, is_additive=True))
