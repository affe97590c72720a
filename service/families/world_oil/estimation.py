"""Calibrating, estimating and solving the world oil model."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from core.equilibrium.system import Values
from core.parallel import Effort
from core.world_oil import statistics
from core.world_oil.calibration import calibrate, with_fracking
from core.world_oil.model import Market, active_shocks, derive, solve
from core.world_oil.transition import PERSISTENCE_RANGE, Transition
from service.data.table import Table
from service.errors import Invalid
from service.families.common import search
from service.families.family import Estimate
from service.families.world_oil import matching
from service.families.world_oil.spec import PARAMETERS, Gmm, TransitionSpec, WorldOilSpec
from service.results.summary import Parameter, Summary
from service.schema import Notice

CALIBRATED = ["xi", "psi", "s_o", "phi", "L_O", "L_D", "L_N", "psi_F", "L_F"]
Stored = dict[str, ArrayLike]


def check(spec: WorldOilSpec, table: Table | None) -> list[Notice]:
    if table is not None and not (spec.gmm and spec.gmm.series):
        raise Invalid("invalid_spec", "gmm.series: name the dataset's series, or leave it out.")
    warnings = matching.data_moments(spec.gmm, table).warnings if spec.gmm else []
    solve(spec.market, calibrator(spec)({}))
    return warnings


def calibrator(spec: WorldOilSpec) -> Callable[[Values], Values]:
    """From changes to the spec's parameters, to the steady state and all parameters."""
    given = spec.parameters | spec.targets.model_dump(exclude_none=True)
    if spec.market == "competitive" and not spec.targets.xi:
        given["xi"] = calibrate("cartel", given | {"epsilon": PARAMETERS["epsilon"][0]})["xi"]

    @lru_cache(4)
    def steady(*changes: tuple[str, float]) -> dict[str, float]:
        return calibrate(spec.market, given | dict(changes))

    def calibrated(changes: Values) -> Values:
        lasting = [item for item in changes.items() if not item[0].startswith(("rho", "sigma"))]
        return {**steady(*lasting), **changes}

    return calibrated


def estimate(spec: WorldOilSpec, table: Table | None, effort: Effort) -> Estimate:
    summary = Summary(kind=spec.kind, sample=None, parameters={}, statistics={}, warnings=[])
    stored: Stored = {"variables": derive(spec.market, False).names}
    if spec.gmm:
        stored |= _match(spec, spec.gmm, table, summary, effort.between(0, 0.7))
    estimated = summary.parameters
    before = after = calibrator(spec)({x: p.estimate or 0.0 for x, p in estimated.items()})
    without = _solve(spec.market, before, "without_fracking", stored)
    summary.statistics |= without
    if spec.fracking:
        after = with_fracking(spec.market, before, spec.fracking.share)
        with_ = _solve(spec.market, after, "with_fracking", stored)
        changes = statistics.compare(before, after, without, with_)
        summary.statistics |= {f"fracking_{name}": value for name, value in changes.items()}
        summary.statistics |= {f"with_fracking.{name}": value for name, value in with_.items()}
        if spec.fracking.transition:
            stored |= _transition(spec.market, before, after, spec.fracking.transition, summary)
    idle = ["deviating_share"] * (spec.market != "partial_cartel")
    shown = [name for name in (*PARAMETERS, *CALIBRATED) if name in after and name not in idle]
    summary.parameters = {x: Parameter(estimate=after[x], se=None) for x in shown} | estimated
    return Estimate(summary, stored | {"shocks": active_shocks(before)})


def _solve(market: Market, steady: Values, name: str, stored: Stored) -> dict[str, float]:
    model = solve(market, steady)
    stored |= {f"{name}_{part}": values for part, values in vars(model).items()}
    return statistics.describe(steady, model, derive(market, False).names)


def _match(
    spec: WorldOilSpec, settings: Gmm, table: Table | None, summary: Summary, effort: Effort
) -> Stored:
    data = matching.data_moments(settings, table)
    found = matching.search(spec, settings, data, calibrator(spec), effort)
    best, summary.sample = found[0], data.sample
    errors = np.where(best.at_edge, np.nan, best.errors)
    for name, value, error in zip(settings.free, best.values, errors, strict=True):
        summary.parameters[name] = Parameter(estimate=value, se=error)
    summary.statistics |= {"objective": best.objective, "starts": len(found)}
    for i, name in enumerate(data.names):
        se = np.sqrt(data.covariance[i, i])
        summary.statistics |= {f"data.{name}": data.values[i], f"data_se.{name}": se}
    summary.warnings += [*data.warnings, *matching.warnings(found, settings.free)]
    return {
        "moment_names": data.names,
        "data_moments": data.values,
        "data_covariance": data.covariance,
        "model_moments": best.fitted,
        "estimates": best.values,
        "moment_slopes": best.slopes,
        "sensitivity": best.sensitivity,
    }


def _transition(
    market: Market, before: Values, after: Values, spec: TransitionSpec, summary: Summary
) -> Stored:
    keep = spec.initial_multipliers == "inherited"
    path = Transition(market, before, after, spec.years, spec.initial_reserves, keep)
    persistence = spec.land_persistence
    if spec.target_shares:
        persistence = path.fit([(t.start, t.end, t.share) for t in spec.target_shares])
        if min(abs(persistence - edge) for edge in PERSISTENCE_RANGE) < 1e-3:
            advice = "Check target_shares."
            summary.warnings.append(search.on_bound("land_persistence", persistence, advice))
    curves = path.solve(persistence)
    summary.parameters["land_persistence"] = Parameter(estimate=persistence, se=None)
    summary.statistics["transition_distance_left"] = (left := path.distance_left())
    if left > 0.02:
        detail = (
            f"After {spec.years} years a variable is still {left:.0%} from the steady state that "
            "is imposed then, which bends the path. Use more years."
        )
        summary.warnings.append(Notice(code="short_transition", detail=detail))
    return {"transition_names": list(curves), "transition": np.array(list(curves.values()))}
