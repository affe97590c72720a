"""The results of the world oil model."""

import numpy as np

from core.equilibrium.models import Solved
from core.structural.bands import Inference
from service.families.family import Fitted, Results, through
from service.families.world_oil.spec import WorldOilSpec
from service.results.queries import Query
from service.results.sensitivity import Link, Sensitivity
from service.results.shared import BY_HORIZON
from service.results.structure import Structure
from service.results.transition import transition


def results(spec: WorldOilSpec) -> Results[WorldOilSpec]:
    found = through(structure, **BY_HORIZON)
    if spec.fracking and spec.fracking.transition:
        found |= through(_paths, transition=transition)
    return found | ({"sensitivity": _sensitivity} if spec.gmm else {})


def structure(run: Fitted[WorldOilSpec]) -> Structure:
    stored, parts = run.arrays, ("transition", "impact", "loadings")
    worlds = ["without_fracking", *["with_fracking"] * bool(run.spec.fracking)]
    models = {x: Inference(x, Solved(*(stored[f"{x}_{part}"] for part in parts))) for x in worlds}
    variables, shocks = stored["variables"].tolist(), stored["shocks"].tolist()
    return Structure(variables, shocks, len(shocks), run.spec.horizon, models, run.seed)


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
