"""What formulas mean.

A missing value is NaN. A value that cannot be computed, such as the log of a negative price, is
infinity, and so is everything computed from it. It is an error only if the sample uses it.
In a panel, a function of a series sees one entity at a time.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from core import transforms
from core.arrays import Floats, Ints
from service.data._algebra import formula_trees
from service.data._algebra.date_functions import OF_DATES
from service.data._quality import missing_values
from service.data.formula_syntax import Call, FormulaError, Node, parse_formula
from service.data.table import Table
from service.errors import Invalid, choices
from service.schema import Notice

_COUNTED = {
    "lag": (1, 0),
    "diff": (1, 1),
    "anomaly": (5, 1),
    "deseason": (7, 3),
    "interpolate": (2, 1),
}
"""Functions whose second argument is a whole number: its default and its least value."""
_USAGE = {
    "log": "log(x)",
    "exp": "exp(x)",
    "sqrt": "sqrt(x)",
    "lag": "lag(x, k)",
    "diff": "diff(x, k)",
    "cumsum": "cumsum(x)",
    "demean": "demean(x)",
    "splice": "splice(a, b)",
    "anomaly": "anomaly(x, years)",
    "deseason": "deseason(x, window)",
    "interpolate": "interpolate(x, most)",
    "abs": "abs(x)",
    "min": "min(a, b)",
    "max": "max(a, b)",
    **{name: f"{name}()" for name in OF_DATES},
}


@dataclass
class Evaluation:
    """A formula's values on every row of a table."""

    name: str
    formula: str
    table: Table
    values: Floats = field(init=False)
    _failures: list[tuple[str, Ints, list[Floats]]] = field(init=False, default_factory=list)
    """Each operation that had no finite result somewhere, those rows, and its inputs on them."""

    def __post_init__(self) -> None:
        try:
            with np.errstate(all="ignore"):
                self.values = self._evaluate(parse_formula(self.formula))
        except FormulaError as error:
            raise Invalid(
                "invalid_formula", f"The formula of '{self.name}', {self.formula!r}: {error}"
            ) from None

    @property
    def faults(self) -> dict[int, str]:
        """By row, the operations that had no finite result.

        Worded only on demand: a panel has many such rows, and its sample usually leaves them out.
        """
        found: dict[int, str] = {}
        for name, rows, inputs in self._failures:
            for row, *values in zip(rows.tolist(), *(x.tolist() for x in inputs), strict=True):
                numbers = [f"{x:g}" for x in values]
                text = f" {name} ".join(numbers) if len(inputs) == 2 else f"{name}({numbers[0]})"
                found.setdefault(row, text)
        return found

    def part(self, node: Node) -> Floats:
        """The values of a part of the formula."""
        with np.errstate(all="ignore"):
            return self._evaluate(node)

    def require_defined(self, rows: slice | Ints) -> None:
        undefined = np.arange(len(self.table))[rows][np.isinf(self.values[rows])]
        if len(undefined):
            row, faults = undefined[0], self.faults
            origin = max((r for r in faults if r <= row), default=min(faults, default=row))
            raise Invalid(
                "undefined_value",
                f"'{self.name}' cannot be computed: {self.formula} needs "
                f"{faults.get(origin, 'too large a number')} at "
                f"{self.table.place(origin)}. Correct the data, change "
                "the formula, or choose a sample that does not depend on that date.",
            )

    def _interpolated(self, rows: slice | Ints) -> Iterator[Notice]:
        """Which values on these rows are not the dataset's, but lie on a straight line."""
        among = np.arange(len(self.table))[rows]
        for call in dict.fromkeys(
            formula_trees.calls(parse_formula(self.formula), ["interpolate"])
        ):
            filled = np.isnan(self.part(call.arguments[0])) & ~np.isnan(self.part(call))
            if filled[among].any():
                detail = (
                    f"{formula_trees.text(call.arguments[0])} has no value at "
                    f"{missing_values.places(self.table, among[filled[among]])}. It was "
                    "interpolated, on a straight line between the values on either side."
                )
                yield Notice(code="interpolated", detail=detail)

    def _evaluate(self, node: Node) -> Floats:
        if isinstance(node, float):
            return np.full(len(self.table), node)
        if isinstance(node, str):
            if node not in self.table.columns:
                function = f" For the function, write {node}()." if node in OF_DATES else ""
                raise Invalid(
                    "unknown_column",
                    f"The formula of '{self.name}' uses '{node}', which the dataset lacks. "
                    + choices(node, self.table.columns)
                    + function,
                )
            return self.table.columns[node]
        self._check_arguments(node)
        if node.name in OF_DATES:
            return OF_DATES[node.name](self.table.calendar, self.table.dates)
        if node.name in formula_trees.POINTWISE:
            return self._pointwise(node.name, [self._evaluate(a) for a in node.arguments])
        x = self._evaluate(node.arguments[0])
        if node.name == "splice":
            return np.where(np.isnan(x), self._evaluate(node.arguments[1]), x)
        transform = self._transform(node)
        if entities := self.table.entities:
            transform = partial(entities.within, transform, self.table.calendar, self.table.dates)
        out = transform(x)
        present = ~np.isnan(transform(np.where(np.isinf(x), 1.0, x)) if np.isinf(x).any() else out)
        return np.where(present, np.where(np.isfinite(out), out, np.inf), np.nan)

    def _pointwise(self, name: str, inputs: list[Floats]) -> Floats:
        out = formula_trees.POINTWISE[name](*inputs)
        missing, inherited = np.isnan(inputs).any(axis=0), np.isinf(inputs).any(axis=0)
        if len(rows := np.flatnonzero(~np.isfinite(out) & ~missing & ~inherited)):
            self._failures.append((name, rows, [x[rows] for x in inputs]))
        return np.where(missing, np.nan, np.where(inherited | ~np.isfinite(out), np.inf, out))

    @staticmethod
    def _check_arguments(call: Call) -> None:
        if call.name in formula_trees.POINTWISE and call.name not in _USAGE:  # an operator
            return
        if call.name not in _USAGE:
            raise FormulaError(f"there is no function '{call.name}'. {choices(call.name, _USAGE)}")
        most = _USAGE[call.name].count(",") + (call.name not in OF_DATES)
        if not most - (call.name in _COUNTED) <= len(call.arguments) <= most:
            raise FormulaError(f"write it as {_USAGE[call.name]}")

    def _transform(self, call: Call) -> Callable[[Floats], Floats]:
        if call.name not in _COUNTED:
            return transforms.cumsum if call.name == "cumsum" else transforms.demean
        default, least = _COUNTED[call.name]
        given = call.arguments[1] if len(call.arguments) > 1 else float(default)
        if not (isinstance(given, float) and given.is_integer() and least <= given <= 9999):
            raise FormulaError(
                f"{_USAGE[call.name]} takes a whole number from {least} to 9999 in second place"
            )
        count, calendar = int(given), self.table.calendar
        if call.name == "interpolate":
            return partial(transforms.interpolate, most=count)
        if call.name in ("anomaly", "deseason") and calendar.frequency == "daily":
            raise FormulaError(
                f"{call.name} needs the same number of rows in every year, which trading days "
                "lack. Upload the seasonal norm as a column and subtract it, or use weekly data"
            )
        if call.name == "anomaly":
            return partial(transforms.anomaly, years=count, periods_per_year=calendar.per_year)
        if call.name == "deseason":
            if calendar.seasons == 1 or count % 2 == 0:
                raise FormulaError("deseason needs an odd window, and data with seasons")
            return partial(transforms.deseason, window=count, period=calendar.seasons)
        return partial(transforms.lag if call.name == "lag" else transforms.diff, periods=count)
