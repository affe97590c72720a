"""The results of a storage model."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from core.equilibrium.models import Smoothed, Solved
from core.storage.model import SHOCKS, VARIABLES
from core.structural.bands import Inference
from service._modelling.shocks import BASELINE_PARTS
from service.data.calendar import CALENDARS
from service.families.family import Fitted, Results, through
from service.families.storage._parts.innovations import battery, innovations
from service.families.storage.spec import Hessian, StorageSpec
from service.results import responses
from service.results._inputs import Context
from service.results._replies import residuals
from service.results.curves import Curves
from service.results.diagnostics import diagnostics
from service.results.shared import BY_DATE, BY_HORIZON
from service.results.structure import History, Structure

_REPEATED = "not_identified", "fragile_shares", "shock_order", "large_shocks"
Result = Callable[[Any, Any], Any]


def results(spec: StorageSpec) -> Results[StorageSpec]:
    shared = {**BY_HORIZON, "response_shares": responses.response_shares}
    shared |= BY_DATE if spec.series else {}
    found = {name: _with_warnings(result) for name, result in shared.items()}
    if spec.series:
        found |= through(battery, diagnostics=diagnostics)
        found |= through(innovations, residuals=residuals)
    return found


def _with_warnings(result: Result) -> Result:
    """Repeat that a shock is unknown, and withhold bands that hold its parameters fixed."""

    def answer(run: Fitted[StorageSpec], query: Any) -> Any:
        reply = result(structure(run), query)
        reply.warnings += [w for w in run.summary.warnings if w.code in _REPEATED]
        if (
            isinstance(reply, Curves)
            and run.spec.series
            and isinstance(run.spec.inference, Hessian)
        ):
            for series in reply.series:
                if series.shock in run.arrays["undetected"].tolist():
                    series.median, series.bands = None, []
        return reply

    return answer


def _models(run: Fitted[StorageSpec], prefix: str) -> Solved:
    stored = run.arrays
    own = {name: stored[prefix + name] for name in ("transition", "impact", "loadings")}
    if not run.spec.series:
        return Solved(**own)
    shape = (len(own["impact"]), *stored["observed"].shape)
    own |= {name: stored[prefix + name] for name in ("initial", "history")}
    own |= {name: np.broadcast_to(stored[name], shape) for name in ("deterministic", "observed")}
    return Smoothed(**own)


def structure(run: Fitted[StorageSpec]) -> Structure:
    estimator = "maximum_likelihood" if run.spec.series else "calibrated"
    inference = Inference(estimator, _models(run, "point_"))
    if "impact" in run.arrays:
        draws = _models(run, "")
        inference = replace(inference, draws=draws, weights=np.ones(len(draws)))
    found = Structure(VARIABLES, SHOCKS, 4, run.spec.horizon, {estimator: inference}, run.seed)
    if not run.spec.series:
        return found
    calendar, parts = (
        CALENDARS[str(run.arrays["frequency"])],
        [*BASELINE_PARTS, "measurement_error"],
    )
    history = History(calendar, run.arrays["dates"], parts)
    return replace(found, history=history, context=Context(run.spec._sources_by_group))
