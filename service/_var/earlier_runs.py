"""Reading what earlier releases stored.

Arrays format 1 kept its formulas' values and inverses, but no columns.
"""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core.arrays import Floats
from service._levels.chain import Chain
from service._levels.conditions import Conditions
from service._levels.display_units import DisplayUnits
from service._levels.measure import Measure, Units
from service._levels.record import AHEAD, Record
from service._modelling.run import Fitted
from service._modelling.run_data import RunData
from service._var.spec import EngineSpec
from service.arrays import Arrays
from service.data._algebra import Affine, Curve, Difference, Step, Total, formula_trees
from service.data.calendar import CALENDARS
from service.data.formula_syntax import parse_formula
from service.data.table import Table
from service.schema import Notice


def run_data(run: Fitted[EngineSpec]) -> RunData:
    return RunData(run) if run.has_columns else Format1Data(run)


def posterior_mean(run: Fitted[EngineSpec]) -> Floats:
    """[K, n]. Earlier runs have it only in their summary."""
    if "posterior_mean" in run.arrays:
        return run.arrays["posterior_mean"]
    parameters, regressors = run.summary.parameters, run.arrays["regressors"].tolist()
    return np.array([[parameters[f"{y}.{x}"].estimate for y in run.spec.names] for x in regressors])


class Format1Data(RunData):
    @cached_property
    def stored(self) -> Record:
        return _record(self.run)

    def shown(self, record: Record) -> DisplayUnits:
        return Inverses(record, self.roles, self.run.arrays)

    def published(self, record: Record) -> Conditions:
        return Conditions(self.run.arrays["future_data"].T[..., None])

    def unpublished(self) -> Iterator[Notice]:
        if unused := self.run.arrays["future_unusable"].tolist():
            detail = (
                f"The published values of {', '.join(unused)} are left out, because this run did "
                "not keep them. Estimate it again, or state them in `conditions`."
            )
            yield Notice(code="published_left_out", detail=detail)


def _record(run: Fitted[EngineSpec]) -> Record:
    stored, spec = run.arrays, run.spec
    formulas = [parse_formula(v.formula) for v in (*spec.variables, *spec.exogenous)]
    blank = {
        x: np.full(len(stored["dates"]), np.nan) for f in formulas for x in formula_trees.columns(f)
    }
    table = Table(CALENDARS[str(stored["frequency"])], stored["dates"], blank, {})
    found = Record.of(table, len(table), blank)
    for inverse, values in zip(stored["inverses"], stored["original_data"].T, strict=True):
        found = found.stating(parse_formula(json.loads(inverse)[1]), values, 0)
    fixed = np.vstack([stored["fixed"], stored["future_fixed"]])
    exogenous = fixed.T[fixed.shape[1] - len(spec.exogenous) :]
    for formula, values in zip(formulas[len(spec.variables) :], exogenous, strict=True):
        found = found.stating(formula, values, len(table) + AHEAD - len(values))
    return found


@dataclass(frozen=True)
class Inverses(DisplayUnits):
    """Its measures hold only for paths that start right after the sample."""

    stored: Arrays

    def measure(self, index: int, units: Units) -> Measure:
        variable, (steps, unit) = self.variables[index], json.loads(self.stored["inverses"][index])
        if units == "model":
            steps, unit = [], variable.formula
        seen = self.stored["data" if units == "model" else "original_data"][:, index]
        chain = Chain(self.roles.formulas[index], [self._step(*step) for step in steps])
        levels = np.append(seen, [np.nan] * AHEAD)
        return Measure(variable.name, index, self.record, chain, levels, unit)

    def _step(self, name: str, numbers: list[float]) -> Step:
        ones, seen = np.ones(len(self.record.table)), self.record.seen
        if name == "exp":
            return Curve("", "log", np.log, np.exp)
        if name == "affine":
            return Affine("", ones / numbers[0], -ones * numbers[1] / numbers[0])
        known = np.nan * ones
        known[seen - len(numbers) : seen] = numbers
        return Total("", known) if name == "diff" else Difference("", (len(numbers),), known)
