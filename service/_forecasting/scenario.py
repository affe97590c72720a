"""The result `scenarios`: a forecast that meets a caller's conditions, and how plausible it is."""

from collections.abc import Iterator

import numpy as np
import scipy

from core.arrays import Floats
from core.parallel import Effort
from service._forecasting.forecast import ForecastReply, path_count, reachable
from service._forecasting.future_inputs import cases
from service._forecasting.protocols import LinearForecaster
from service._forecasting.simulation import Simulated, Simulation
from service.errors import Invalid
from service.results.forecast import Forecast, Plausibility, Scenario
from service.schema import Notice

IMPLAUSIBLE, WILD_SPREAD = 0.01, 5


def scenario(forecaster: LinearForecaster, asked: Scenario) -> Forecast:
    forecaster = forecaster.centred_on(asked.estimator, bool(asked.shocks or asked.driven_by))
    found = cases(forecaster.data, asked)
    simulation = Simulation.of(forecaster, asked, found)
    is_stated = ~np.isnan(simulation.stated.values.T)
    held = (is_stated | found.scenario.known.held)[:, : asked.steps]
    stated = int(is_stated.sum() + np.isfinite(simulation.shocks).sum())
    if not (stated or held.any() or found.differ):
        raise Invalid(
            "invalid_scenario",
            "The scenario states nothing that differs from the forecast. Give conditions, shocks "
            "or columns; `published` needs values in the dataset past the sample's end, and "
            "`exogenous` alone needs an `outlook` in the spec to differ from.",
        )
    count, rng = path_count(asked, held), Effort(forecaster.data.run.seed).rng("forecast")
    with reachable(forecaster, asked.driven_by):
        batches = forecaster.batches(found.base, found.scenario, count, rng)
        simulated = Simulated.joined([simulation.run(batch) for batch in batches], asked.steps)
    replying = ForecastReply(forecaster, asked, found, count)
    reply = replying.of(simulated.paths, simulated.base)
    for name, values in zip(forecaster.shocks, simulated.shocks, strict=False):
        reply.series.append(replying.summary.plain(None, name, values))
    if stated or (held.any() and not found.differ):
        means = (simulated.needed if stated else simulated.means)[..., 1:]
        rest, degrees = simulated.rest[..., 1:], stated or int(found.scenario.known.held.sum())
        reply.plausibility = _plausibility(means, rest, degrees, forecaster.has_fat_tails)
    reply.warnings += _implausible(reply.plausibility)
    return reply


def _plausibility(means: Floats, rest: Floats, stated: int, has_fat_tails: bool) -> Plausibility:
    """From [n, H, M]. Under fat tails each draw has scales of its own, and the chance of a large
    shock lies in the few that are large, so the chances are averaged."""
    squares = np.square(means).sum(axis=(0, 1))
    square = float(np.median(squares))
    return Plausibility(
        distance=np.sqrt(square),
        p_value=np.mean(scipy.special.chdtrc(stated, squares if has_fat_tails else square)),
        largest_shock=np.median(np.abs(means).max(axis=(0, 1))),
        largest_spread=np.quantile(np.abs(rest), 0.68, axis=2).max(),
        q=(1 + np.sqrt(1 - np.exp(-square / means[..., 0].size))) / 2,
    )


def _implausible(plausibility: Plausibility | None) -> Iterator[Notice]:
    if plausibility and (plausibility.p_value or 0) < IMPLAUSIBLE:
        detail = (
            f"The scenario needs shocks of up to {plausibility.largest_shock:.3g} standard "
            f"deviations, and {plausibility.distance:.3g} taken together, which chance would give "
            "less than once in 100 times. Check its units and its size."
        )
        yield Notice(code="implausible_scenario", detail=detail)
    elif plausibility and (plausibility.largest_spread or 0) > WILD_SPREAD:
        detail = (
            f"To offset the others, the driving shocks must be {plausibility.largest_spread:.3g} "
            "times their usual size, so the bands mean little. Name more in driven_by."
        )
        yield Notice(code="implausible_scenario", detail=detail)
