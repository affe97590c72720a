"""Calibrating, estimating and solving the world oil model."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from core.equilibrium.system import Values
from core.errors import NotConverged
from core.parallel import Effort
from core.world_oil import statistics
from core.world_oil._reporting import sector_figures
from core.world_oil.calibration import _NEARLY_LINEAR, calibrate, if_competitive, with_fracking
from core.world_oil.model import Market, active_shocks, derive, solve
from core.world_oil.transition import PERSISTENCE_RANGE, Transition
from service._modelling import search
from service.data.table import Table
from service.errors import Invalid
from service.families.family import Estimate
from service.families.world_oil import matching
from service.families.world_oil._parts import no_solution, sampling
from service.families.world_oil.spec import PARAMETERS, Gmm, TransitionSpec, WorldOilSpec
from service.results.summary import Parameter, Summary
from service.schema import Notice

CALIBRATED = ["xi", "psi", "s_o", "phi", "L_O", "L_D", "L_N", "psi_F", "L_F"]
Stored = dict[str, ArrayLike]


def check(spec: WorldOilSpec, table: Table | None) -> list[Notice]:
    if table is not None and not (spec.gmm and spec.gmm.series):
        raise Invalid("invalid_spec", "gmm.series: name the dataset's series, or leave it out.")
    warnings = matching.data_moments(spec.gmm, table).warnings if spec.gmm else []
    values = _solvable(spec)
    names = derive(spec.market, False).names + sector_figures.names(spec.market, False)
    spec._require_names(names, active_shocks(values))
    return warnings


def _solvable(spec: WorldOilSpec) -> Values:
    """The steady state without fracking, or a refusal that names the setting at fault."""
    with no_solution.naming(spec.model_copy(update={"fracking": None}), _attempt):
        solve(spec.market, values := calibrator(spec)({}))
    return values


def _attempt(spec: WorldOilSpec) -> None:
    """Raises where a world has no solution."""
    solve(spec.market, before := calibrator(spec)({}))
    if spec.fracking:
        after = with_fracking(spec.market, before, spec.fracking.share)
        solve(spec.market, after)
        if_competitive(before), if_competitive(after)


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
    _solvable(spec)
    stored: Stored = {"variables": derive(spec.market, False).names}
    if spec.gmm:
        stored |= _match(spec, spec.gmm, table, summary, effort.between(0, 0.7))
    estimated = summary.parameters
    values = {x: p.estimate or 0.0 for x, p in estimated.items()}
    final = spec.model_copy(update={"parameters": spec.parameters | values})
    before = after = calibrator(spec)(values)
    without = _solve(spec.market, before, "without_fracking", stored)
    summary.statistics |= without
    if spec.fracking:
        with no_solution.naming(final, _attempt):
            after = with_fracking(spec.market, before, spec.fracking.share)
            with_ = _solve(spec.market, after, "with_fracking", stored)
            changes = statistics.compare(before, after, without, with_)
        summary.statistics |= {f"fracking_{name}": value for name, value in changes.items()}
        summary.statistics |= {f"with_fracking.{name}": value for name, value in with_.items()}
        if spec.fracking.transition:
            stored |= _transition(spec.market, before, after, spec.fracking.transition, summary)
    idle = ["deviating_share"] * (spec.market != "partial_cartel")
    shown = [name for name in (*PARAMETERS, *CALIBRATED) if name in after and name not in idle]
    shown += ["lambda_O"] * ("lambda_O" in spec.parameters)
    if (eta := final.parameters["eta"]) < _NEARLY_LINEAR:
        after = {**after, "eta": eta}
        summary.warnings.append(_linear_costs())
    summary.parameters = {x: Parameter(estimate=after[x], se=None) for x in shown} | estimated
    return Estimate(summary, stored | {"shocks": active_shocks(before)})


def _solve(market: Market, steady: Values, name: str, stored: Stored) -> dict[str, float]:
    model, variables = solve(market, steady), derive(market, False).names
    sectors, more = (
        sector_figures.solve(market, steady),
        sector_figures.names(market, "R_F" in steady),
    )
    stored |= {f"{name}_{part}": values for part, values in vars(model).items()}
    stored |= {f"{name}_sector_{part}": values for part, values in vars(sectors).items()}
    stored[f"{name}_sector_variables"] = more
    slopes = sector_figures.supply_elasticities(
        sector_figures.joined(model, sectors), variables + more
    )
    found = statistics.describe(steady, model, variables)
    return found | {f"supply_elasticity.{group}": slope for group, slope in slopes.items()}


def _linear_costs() -> Notice:
    detail = (
        "With eta at 1, reserves are worthless, nobody invests and any extraction rate is as good "
        f"as another. These results are the limit as eta falls to 1, taken at {_NEARLY_LINEAR}, so "
        "investment's moments are those of a vanishing amount. Raise eta to study investment."
    )
    return Notice(code="linear_costs", detail=detail)


def _match(
    spec: WorldOilSpec, settings: Gmm, table: Table | None, summary: Summary, effort: Effort
) -> Stored:
    data = matching.data_moments(settings, table)
    found = matching.search(spec, settings, data, calibrated := calibrator(spec), effort)
    best, summary.sample = found[0], data.sample
    steady = calibrated(dict(zip(settings.free, best.values.tolist(), strict=True)))
    wanted = [statistics.moment(name, derive(spec.market, False).names) for name in data.names]
    model, rng = solve(spec.market, steady), effort.rng("samples")
    judged = sampling.judge(settings, data, best, model, wanted, rng)
    found[0] = best = replace(best, errors=judged.errors)
    errors = np.where(best.at_edge, np.nan, best.errors)
    for name, value, error in zip(settings.free, best.values, errors, strict=True):
        summary.parameters[name] = Parameter(estimate=value, se=error)
    summary.statistics |= {"objective": best.objective, "starts": len(found), **judged.statistics}
    for i, name in enumerate(data.names):
        se = np.sqrt(data.covariance[i, i])
        summary.statistics |= {f"data.{name}": data.values[i], f"data_se.{name}": se}
    summary.warnings += [*data.warnings, *matching.warnings(found, settings.free)]
    summary.warnings += judged.warnings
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
    keep, final = (spec.initial_multipliers == x for x in ("inherited", "final"))
    name, persistence, cost = "land_persistence", spec.land_persistence, None
    if falling := spec.falling_cost:
        name, persistence, cost = "cost_persistence", falling.persistence, falling.initial
    path = Transition(market, before, after, spec.years, spec.initial_reserves, keep, final, cost)
    try:
        if spec.target_shares:
            persistence = path.fit([(t.start, t.end, t.share) for t in spec.target_shares])
        curves = path.solve(persistence)
    except NotConverged as error:
        raise NotConverged(
            f"fracking.transition: {no_solution.cause(error)}. Lower fracking.share"
            f"{' or falling_cost.initial' if falling else ''}, move initial_reserves from "
            f"{spec.initial_reserves:g} towards {after['R_F']:.3g}, raise years, or use other "
            "initial_multipliers."
        ) from error
    if spec.target_shares and min(abs(persistence - edge) for edge in PERSISTENCE_RANGE) < 1e-3:
        summary.warnings.append(search.on_bound(name, persistence, "Check target_shares."))
    summary.parameters[name] = Parameter(estimate=persistence, se=None)
    summary.statistics["transition_distance_left"] = (left := path.distance_left())
    if left > 0.02:
        detail = (
            f"After {spec.years} years a variable is still {left:.0%} from the steady state that "
            "is imposed then, which bends the path. Use more years."
        )
        summary.warnings.append(Notice(code="short_transition", detail=detail))
    return {"transition_names": list(curves), "transition": np.array(list(curves.values()))}
