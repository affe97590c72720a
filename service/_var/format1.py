"""A run in arrays format 1, which kept its formulas' values and inverses but no columns."""

import json
from dataclasses import dataclass

import numpy as np

from service.arrays import Arrays
from service.data import _trees
from service.data._chain import Chain
from service.data._measure import Measure, Units
from service.data._record import AHEAD, Record
from service.data._shown import Shown
from service.data._steps import Affine, Curve, Difference, Step, Total
from service.data.calendar import CALENDARS
from service.data.formula_syntax import parse_formula
from service.data.table import Table
from service.families.family import Fitted
from service.families.svar.spec import SvarSpec


def record(run: Fitted[SvarSpec]) -> Record:
    stored, spec = run.arrays, run.spec
    formulas = [parse_formula(v.formula) for v in (*spec.variables, *spec.exogenous)]
    blank = {x: np.full(len(stored["dates"]), np.nan) for f in formulas for x in _trees.columns(f)}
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
class Inverses(Shown):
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
