"""Estimating the world oil model by GMM."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from core.arrays import Floats
from core.equilibrium import gmm, moments
from core.equilibrium.system import Values
from core.errors import ModelError, TooFewObservations
from core.parallel import Effort
from core.var.regression import require_varying
from core.world_oil.model import derive, solve
from core.world_oil.statistics import MATCHED, TARGETED, moment
from service._modelling.search import SAME_OPTIMUM, not_converged, on_bound, single_start
from service.data.sample import Variable, select
from service.data.table import Table
from service.errors import Invalid
from service.families.world_oil._parts.possible_moments import require_possible
from service.families.world_oil.spec import PARAMETERS, Gmm, WorldOilSpec
from service.results.summary import SampleUsed
from service.schema import Notice

FEWEST_YEARS = 20


@dataclass(frozen=True)
class DataMoments:
    names: list[str]
    values: Floats
    covariance: Floats
    sample: SampleUsed | None
    warnings: list[Notice]


def data_moments(spec: Gmm, table: Table | None) -> DataMoments:
    if spec.moments:
        require_possible({name: m.value for name, m in spec.moments.items()})
        values, se = np.array([(m.value, m.se) for m in spec.moments.values()]).T
        found = DataMoments(list(spec.moments), values, np.diag(se**2), None, [])
    else:
        found = _from_series(spec, table)
    if len(found.names) < len(spec.free):
        raise Invalid(
            "invalid_spec",
            f"gmm: {len(found.names)} moments cannot identify {len(spec.free)} parameters. Give "
            "more moments or series, or free fewer.",
        )
    return found


def _from_series(spec: Gmm, table: Table | None) -> DataMoments:
    given = spec.series.model_dump(exclude_none=True) if spec.series else {}
    variables = [Variable(name=name, formula=text) for name, text in given.items()]
    sample = select(table, variables, spec.sample)
    if sample.calendar.frequency != "annual":
        detail = "The model is annual. Upload the data with ?frequency=annual&aggregate=mean."
        raise Invalid("unsupported_frequency", detail)
    logs = [Variable(name=v.name, formula=f"log({v.formula})") for v in variables]
    changes = np.diff(sample.values(logs), axis=0)
    if len(changes) < (needed := max(FEWEST_YEARS, 2 * spec.lags)):
        raise TooFewObservations(
            f"The sample has {len(changes)} yearly changes, and needs {needed}. Use a longer one."
        )
    for part in (changes[1:], changes[:-1]):
        require_varying(part, [f"the growth of {name}" for name in given])
    names = [x for x in TARGETED if all(MATCHED[part] in given for part in x.split("_")[1:])]
    values, covariance = moments.sample(changes, [moment(x, list(given)) for x in names], spec.lags)
    if (se := np.sqrt(covariance.diagonal())).min() < 1e-8:
        detail = f"{names[se.argmin()]} has no sampling error. Check that the series differ."
        raise Invalid("collinear", detail)
    used = SampleUsed.of(sample.calendar, sample.dates, 1)
    return DataMoments(names, values, covariance, used, sample.warnings)


def search(
    spec: WorldOilSpec,
    settings: Gmm,
    data: DataMoments,
    calibrated: Callable[[Values], Values],
    effort: Effort,
) -> list[gmm.Match]:
    """From the spec's values and from points scattered about them; the best match first."""
    wanted = [moment(name, derive(spec.market, False).names) for name in data.names]
    bounds = np.array([PARAMETERS[name][1:] for name in settings.free]).T

    def model(x: Floats) -> Floats:
        steady = calibrated(dict(zip(settings.free, x.tolist(), strict=True)))
        return moments.population(solve(spec.market, steady), wanted)

    first, rng = np.array([spec.parameters[name] for name in settings.free]), effort.rng("starts")
    is_rho = np.array([name.startswith("rho") for name in settings.free])
    found = [gmm.match(model, data.values, data.covariance, first, bounds)]
    for _ in range(5 * settings.starts):
        effort.report(len(found) / settings.starts)
        if len(found) == settings.starts:
            break
        moves = np.where(is_rho, rng.uniform(0.5, 1), rng.uniform(0.5, 1.5, len(first)))
        try:
            start = np.clip(first * moves, *bounds)
            found.append(gmm.match(model, data.values, data.covariance, start, bounds))
        except ModelError:
            continue  # the model has no solution at this start, so another is drawn
    return sorted(found, key=lambda one: one.objective)


def warnings(found: list[gmm.Match], free: list[str]) -> Iterator[Notice]:
    best = found[0]
    if not best.converged:
        yield not_converged("Start from these estimates, or free fewer.")
    if len(found) > 1 and found[1].objective > best.objective + SAME_OPTIMUM:
        yield single_start()
    for name, value, error, edge in zip(free, best.values, best.errors, best.at_edge, strict=True):
        if edge:
            yield on_bound(name, value, "It has no standard error. Fix it.")
        elif not error < (1 if name.startswith("rho") else abs(value)):
            detail = f"The moments hardly identify {name}. Fix it, or add moments."
            yield Notice(code="not_identified", detail=detail)
