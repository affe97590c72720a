"""The parts of a spec that are there for its readers: titles, labels, units and an outlook."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Any, Self

import numpy as np
from pydantic import Field, model_validator

from service._levels.column_outlook import Rule
from service._levels.display_units import require_solvable
from service._levels.record import Record
from service._levels.roles import ColumnRoles
from service.data._algebra import formula_trees
from service.data.formula_syntax import parse_formula
from service.data.sample import Sample, Span, Variable
from service.data.table import Table
from service.errors import Invalid, position
from service.results.structure import BASELINE, UNIDENTIFIED
from service.schema import Name, Strict, _Text, _unless_empty, sparse

RESERVED = (BASELINE, "initial_conditions", "deterministic", "expected", "untraced")
"""Parts that results name themselves."""
MOST_CELLS = 1_000_000
"""A run keeps every column of a dataset up to this size, and else those that it reads."""


class Titled(Strict):
    title: _Text | None = sparse()
    """The report's title."""
    source: _Text | None = sparse()
    """Where the data come from, for the foot of each chart."""

    @property
    def _may_have_gaps(self) -> tuple[str, ...]:
        """The fields whose `missing` or `covers` its kind can honour."""
        return ()

    @model_validator(mode="after")
    def _refuse_gaps(self) -> Self:
        for name, value in self:
            for path in [] if name in self._may_have_gaps else _gap_fields(value, name):
                raise ValueError(
                    f"{path}: only the variables of kind svar can have their missing values "
                    "estimated. Leave it out, and fill holes with interpolate() or splice()"
                )
        return self


def _gap_fields(part: object, path: str) -> Iterator[str]:
    if isinstance(part, Span) and part.missing:
        yield f"{path}.missing"
    elif isinstance(part, Variable) and part.covers:
        yield f"{path}.covers"
    elif isinstance(part, Strict | list):
        for name, value in enumerate(part) if isinstance(part, list) else part:
            yield from _gap_fields(value, f"{path}.{name}")


class Group(Strict):
    """Sources that are one thing to a reader, such as heating, cooling and their lags."""

    name: Name
    """What results call it."""
    label: _Text | None = sparse()
    """What pages and charts call it."""
    sources: list[Annotated[str, Field(max_length=200)]] = Field(min_length=1, max_length=200)
    """Shocks, exogenous variables, or events such as `event.2005-09`."""


class Readable(Titled):
    headline: Name | None = sparse()
    """The variable that the report and a revision lead with."""
    shock_labels: dict[Name, _Text] = _unless_empty()
    """By shock, what pages and charts call it."""
    groups: list[Group] = Field([], max_length=50, exclude_if=lambda value: not value)
    """Reports, and results with `grouped=true`, give each in place of its sources."""

    def _require_names(
        self, variables: Sequence[str], shocks: Sequence[str], others: Sequence[str] = ()
    ) -> None:
        """`others` are the exogenous variables and the events, as results name them."""
        self._require_groups([*shocks, UNIDENTIFIED, *others])
        if self.headline:
            position(self.headline, variables, "variable", "headline")
        for name in self.shock_labels:
            position(name, [*shocks, UNIDENTIFIED], "shock", "shock_labels")

    @property
    def _sources_by_group(self) -> dict[str, list[str]]:
        return {group.name: group.sources for group in self.groups}

    def _require_groups(self, sources: Sequence[str]) -> None:
        taken = {*sources, *RESERVED}
        grouped: dict[str, str] = {}
        for group in self.groups:
            for source in group.sources:
                position(source, sources, "shock", f"groups.{group.name}.sources")
                if (other := grouped.setdefault(source, group.name)) != group.name:
                    detail = f"{source} is in both {other} and {group.name}. Keep it in one."
                    raise Invalid("invalid_spec", f"groups: {detail}")
            if group.name in taken - set(group.sources):
                detail = f"{group.name} is the name of another part already. Choose a new one."
                raise Invalid("invalid_spec", f"groups: {detail}")
            taken.add(group.name)


class WithOutlook(Readable):
    outlook: dict[Annotated[str, Field(max_length=200)], Rule] = _unless_empty()
    """By column, what it is taken to be where the dataset has no value past the sample: `normal`,
    the mean of the same season in the last ten published years; `last`; or a number."""

    @property
    def _exogenous(self) -> Sequence[Variable]:
        return []

    @property
    def _roles(self: Any) -> ColumnRoles:
        """Of its `variables`."""
        return ColumnRoles.of(self.variables, self.outlook)


def recorded(
    spec: WithOutlook, variables: Sequence[Variable], sample: Sample, table: Table | None
) -> Record:
    """What a run keeps of its dataset. Refuses an outlook or a `shown_as` that does not suit it."""
    table = sample._days.table if sample._days else table
    assert table is not None
    for column in spec.outlook:
        position(column, list(table.columns), "column", "outlook")
    read = [x for v in variables for x in formula_trees.columns(parse_formula(v.formula))]
    small = len(table) * len(table.columns) <= MOST_CELLS
    record = Record.of(table, len(sample.table), table.columns if small else [*read, *spec.outlook])
    filled = record.assuming(outlook := spec._roles.outlook).table.columns
    for column in (x for x in outlook if np.isnan(filled[x][record.seen :]).any()):
        detail = f"outlook.{column}: too little of it is published to go by. Give a number."
        raise Invalid("missing_values", detail)
    for variable in variables:
        if variable.shown_as:
            require_solvable(variable, record)
    return record
