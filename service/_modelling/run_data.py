"""A run's dataset and formulas, as its forecasts read them."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from core.arrays import Floats
from service._levels.conditions import Conditions
from service._levels.display_units import DisplayUnits
from service._levels.filling import completed
from service._levels.published import published
from service._levels.record import Record
from service._levels.roles import ColumnRoles
from service._modelling.run import Fitted
from service.data.formula_syntax import Node, parse_formula
from service.results._inputs import estimate_again
from service.schema import Notice


class RunData:
    """For a spec with an outlook, whose run stored a `Record` and its sample as `data`."""

    def __init__(self, run: Fitted[Any]) -> None:
        self.run, self.spec = run, run.spec
        self.roles: ColumnRoles = run.spec._roles
        self.names = [variable.name for variable in self.roles.variables]
        self.exogenous: dict[str, Node] = {
            x.name: parse_formula(x.formula) for x in run.spec._exogenous
        }

    @cached_property
    def stored(self) -> Record:
        self.require_columns("a forecast")
        return Record.stored(self.run.arrays)

    @cached_property
    def record(self) -> Record:
        """With the outlook filled in."""
        return completed(self.stored.assuming(self.roles.outlook), self.roles, self.run.arrays)

    @property
    def start(self) -> int:
        """The record's row at which the sample begins."""
        return self.stored.seen - len(self.run.arrays["data"])

    @property
    def formulas(self) -> list[Node]:
        """The variables', and then the exogenous ones'."""
        return [*self.roles.formulas, *self.exogenous.values()]

    @cached_property
    def values(self) -> Floats:
        """[rows up to the sample's end, formulas]"""
        values = np.transpose([self.stored.values(x)[: self.stored.seen] for x in self.formulas])
        values[self.start :, : len(self.names)] = self.run.arrays["data"]
        return values

    def filled_since(self, row: int) -> set[int]:
        """The variables with a value that the run estimated, from a row of the record on."""
        rows, variables = np.divmod(self.run.arrays.get("filled_cells", []), len(self.names))
        return set(variables[rows + self.start >= row].tolist())

    def shown(self, record: Record) -> DisplayUnits:
        return DisplayUnits(record, self.roles)

    def published(self, record: Record) -> Conditions:
        return published(record, self.roles)

    def unpublished(self) -> Iterator[Notice]:
        """Of published values that the run did not keep."""
        return iter(())

    def require_columns(self, what: str) -> None:
        if not self.run.has_columns:
            raise estimate_again(what)
