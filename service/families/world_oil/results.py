"""The results of the world oil model."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from core.equilibrium.models import Solved
from core.structural.bands import Inference
from core.world_oil._reporting import joined
from service.errors import Invalid, position
from service.families.family import Fitted, Results, through
from service.families.world_oil.spec import WorldOilSpec
from service.results.queries import Query
from service.results.sensitivity import Link, Sensitivity
from service.results.shared import BY_HORIZON
from service.results.structure import Structure
from service.results.transition import transition
from service.schema import Reply

_PARTS = ("transition", "impact", "loadings")
_RATIO = ("response", "per")


def results(spec: WorldOilSpec) -> Results[WorldOilSpec]:
    found: Results[WorldOilSpec] = {name: _in_its_world(x) for name, x in BY_HORIZON.items()}
    if spec.fracking and spec.fracking.transition:
        found |= through(_paths, transition=transition)
    return found | ({"sensitivity": _sensitivity} if spec.gmm else {})


def structure(run: Fitted[WorldOilSpec]) -> Structure:
    stored, parts = run.arrays, _PARTS
    worlds = ["without_fracking", *["with_fracking"] * bool(run.spec.fracking)]
    models = {x: Inference(x, Solved(*(stored[f"{x}_{part}"] for part in parts))) for x in worlds}
    variables, shocks = stored["variables"].tolist(), stored["shocks"].tolist()
    return Structure(variables, shocks, len(shocks), run.spec.horizon, models, run.seed)


def _in_its_world(
    result: Callable[[Structure, Any], Reply],
) -> Callable[[Fitted[WorldOilSpec], Any], Reply]:
    """With the series by sector after the others. Which there are depends on the world."""

    def answer(run: Fitted[WorldOilSpec], query: Any) -> Reply:
        shared, stored = structure(run), run.arrays
        worlds = list(shared.inferences)
        world = worlds[position(query.estimator or worlds[0], worlds, "estimator")]
        if f"{world}_sector_variables" not in stored:  # an older run
            return result(shared, query)
        asked = [*getattr(query, "variable", []), *(getattr(query, x, "") for x in _RATIO)]
        if world != "with_fracking" and any(x.startswith("fracking_") for x in asked):
            detail = "Fracking's series need a spec with `fracking`, and estimator=with_fracking."
            raise Invalid("unknown_variable", detail)
        sectors = Solved(*(stored[f"{world}_sector_{part}"] for part in _PARTS))
        model = Inference(world, joined(shared.inferences[world].point, sectors))
        variables = [*shared.variables, *stored[f"{world}_sector_variables"].tolist()]
        return result(replace(shared, variables=variables, inferences={world: model}), query)

    return answer


def _paths(run: Fitted[WorldOilSpec]) -> dict[str, np.ndarray]:
    return dict(zip(run.arrays["transition_names"].tolist(), run.arrays["transition"], strict=True))


def _sensitivity(run: Fitted[WorldOilSpec], query: Query) -> Sensitivity:
    stored, free = run.arrays, run.spec.gmm.free if run.spec.gmm else []
    values, plain = stored["estimates"][:, None], stored["sensitivity"]
    with np.errstate(all="ignore"):
        forwards = plain * stored["data_moments"] / values
        backwards = stored["moment_slopes"].T * values / stored["model_moments"]
    rows = dict(zip(free, np.stack([plain, forwards, backwards], axis=2), strict=True))
    if {"sigma_A", "sigma_u"} <= set(free):
        # Table 7: the product and the ratio of the two sigmas.
        a, u = (values[free.index(name), 0] for name in ("sigma_A", "sigma_u"))
        for name, sign in (("shock_variance", 1), ("demand_over_supply", -1)):
            in_logs = rows["sigma_A"] / [a, 1, 2] + sign * rows["sigma_u"] / [u, 1, 2]
            rows[name] = in_logs * [a * u**sign, 1, 1]
    links = [
        Link(
            parameter=name,
            moment=moment,
            sensitivity=x,
            parameter_elasticity=y,
            moment_elasticity=z,
        )
        for name, row in rows.items()
        for moment, (x, y, z) in zip(stored["moment_names"].tolist(), row, strict=True)
    ]
    return Sensitivity(links=links)
