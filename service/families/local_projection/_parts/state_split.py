"""A spec's two states: their projections, and whether each has rows enough."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from core.arrays import Floats
from core.errors import ModelError
from core.regression._states import splits
from core.regression.projections import SPARE_ROWS, Projections
from service._modelling.design import Design
from service.data.sample import Variable
from service.errors import Invalid
from service.families.local_projection.spec import LocalProjectionSpec, RecursiveShock
from service.schema import Notice

_ROWS_TO_SPARE = 100
"""With fewer rows beyond its regressors, a state's bands are too narrow."""


@dataclass(frozen=True)
class State:
    name: str
    """Opens a sentence."""
    projections: Projections
    rows: int
    """At impact."""


def states(spec: LocalProjectionSpec, built: Design, whole: Projections) -> list[State]:
    if spec.state:
        state = _lagged(spec.state, built)
        halves, inside = splits.by_state(whole, state), [state == 0, state == 1]
        needed, remedy = (
            whole.controls.shape[1] + SPARE_ROWS,
            "Move its threshold, or use fewer lags",
        )
    elif spec.by_sign:
        is_recursive = isinstance(spec.identification, RecursiveShock)
        shock = splits.innovation(whole) if is_recursive else whole.instrument
        halves, inside = splits.by_sign(whole, shock), [shock < 0, shock > 0]
        needed, remedy = SPARE_ROWS, "Centre the series, or leave out by_sign"
    else:
        return []
    found = []
    for k, (half, own) in enumerate(zip(halves, inside, strict=True)):
        name = f"State {k} ({spec._meaning(str(k))})"
        if (count := int(own[whole.rows(spec.horizon)].sum())) < needed:
            detail = (
                f"{name} has {count} usable rows at horizon {spec.horizon}, and needs {needed}. "
                f"{remedy}. A shorter horizon or a longer sample also adds rows."
            )
            raise Invalid("too_few_observations", detail)
        try:
            for horizon in (0, spec.horizon):
                half._slopes(horizon)
        except ModelError as error:
            raise Invalid(error.code, f"{name}: {error}") from error
        found.append(State(name, half, int(own[whole.rows(0)].sum())))
    return found


def find_warnings(
    spec: LocalProjectionSpec, found: list[State], whole: Projections
) -> Iterator[Notice]:
    if not spec.state:
        return
    if lost := len(whole.rows(0)) - sum(state.rows for state in found):
        detail = (
            f"state: '{spec.state}' has no value before {lost} rows. They are in neither state."
        )
        yield Notice(code="missing_observations", detail=detail)
    regressors = whole.controls.shape[1] + 1
    for state in found:
        if (rows := len(state.projections.rows(spec.horizon))) < regressors + _ROWS_TO_SPARE:
            detail = (
                f"{state.name} has only {rows} rows for {regressors} regressors, so its bands and "
                "those of the difference may be too narrow. Split the sample more evenly."
            )
            yield Notice(code="short_sample", detail=detail)


def _lagged(formula: str, built: Design) -> Floats:
    """[T]: the state a period before each estimation row."""
    sample, skip = built.sample, built.regression.lags - 1
    state = sample.values([Variable(name="state", formula=formula)], skip=skip, holes=True)[:-1, 0]
    if len(wrong := np.flatnonzero(~np.isnan(state) & (state != 0) & (state != 1))):
        date = sample.calendar.label(sample.dates[skip + wrong[0]])
        detail = (
            f"state: '{formula}' is {state[wrong[0]]:g} at {date}, and must be 0 or 1. Write a "
            "comparison, such as 'stocks < lag(stocks, 12)'."
        )
        raise Invalid("invalid_state", detail)
    return state
