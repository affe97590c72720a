"""From a table and formulas to the unbroken block of numbers that a model is fitted to."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from core.arrays import Floats
from service.data.calendar import Calendar, DateText, Days
from service.data.formula_syntax import MOST_CHARACTERS
from service.data.formulas import Evaluation
from service.data.table import Table
from service.errors import Invalid
from service.schema import Name, Notice, Strict

Formula = Annotated[str, Field(min_length=1, max_length=MOST_CHARACTERS)]


class Variable(Strict):
    name: Name
    formula: str = Field("", max_length=MOST_CHARACTERS)
    """Over the dataset's columns. By default, the column of the same name."""

    @model_validator(mode="after")
    def _default_formula(self) -> Self:
        self.formula = self.formula or self.name
        return self


class Span(Strict):
    start: DateText | None = None
    """The first row used, initial lags included. By default, the first that all variables have."""
    end: DateText | None = None
    """The last row used. By default, the last that all variables have."""
    window: int | None = Field(None, ge=2, le=1_000_000)
    """In place of `start`: use the last so many rows, so that the sample rolls on with the data."""

    @model_validator(mode="after")
    def _one_start(self) -> Self:
        if self.start and self.window:
            raise ValueError("give start or window, not both")
        return self


@dataclass(frozen=True)
class Sample:
    table: Table
    """All rows up to the sample's end, which is what formulas may see."""
    start: int
    warnings: list[Notice]
    rolling: bool

    @property
    def calendar(self) -> Calendar:
        return self.table.calendar

    @property
    def dates(self) -> Days:
        return self.table.dates[self.start :]

    def values(self, variables: Sequence[Variable], skip: int = 0, holes: bool = False) -> Floats:
        """[rows - skip, variables]. A missing value is refused, unless `holes` are allowed."""
        rows = slice(self.start + skip, None)
        out = np.empty((len(self.table.dates[rows]), len(variables)))
        for column, variable in enumerate(variables):
            series = Evaluation(variable.name, variable.formula, self.table)
            series.require_defined(rows)
            out[:, column] = series.values[rows]
            if not holes:
                self._require_whole(variable, self.table.dates[rows][np.isnan(out[:, column])])
        return out

    def _require_whole(self, variable: Variable, missing: Days) -> None:
        if len(missing):
            first, last = self.calendar.labels(missing[[0, -1]])
            more = f" and {len(missing) - 1} more dates up to {last}" if len(missing) > 1 else ""
            raise Invalid(
                "missing_values",
                f"'{variable.name}' ({variable.formula}) has no value at {first}{more}, inside the "
                "sample. Fill the data, use splice(), or move sample.start or sample.end.",
            )


def evenly_spaced(table: Table | None) -> Table:
    """The table, if it is one that a model can use."""
    if table is None:
        raise Invalid("dataset_required", "dataset: this spec needs one. Upload it and name it.")
    if table.calendar.frequency == "daily":
        raise Invalid(
            "unsupported_frequency",
            "The dataset is daily, and models need evenly spaced rows. Upload it with "
            "?frequency=monthly&aggregate=mean, or weekly, quarterly or annual.",
        )
    return table


def select(table: Table | None, variables: Sequence[Variable], span: Span) -> Sample:
    """The rows that `span` names. Where it is silent, as far as all `variables` reach."""
    if table and table.entities:
        raise Invalid(
            "panel_dataset",
            f"The dataset is a panel, with a row for each {table.entities.column} and date, and "
            "this needs one row for each date. Use kind `panel`, or upload one entity's rows or "
            "their totals as a dataset without ?entity=.",
        )
    table = evenly_spaced(table)
    calendar, warnings = table.calendar, []
    if span.end:
        end = calendar.locate(span.end, table.dates, "sample.end", "the dataset's dates")
    else:
        ends = {variable.name: _present(variable, table)[-1] for variable in variables}
        end = min(ends.values())
        if end < max(ends.values()):
            last, latest = calendar.labels(table.dates[[end, max(ends.values())]])
            short = ", ".join(name for name, row in ends.items() if row == end)
            detail = (
                f"The sample was trimmed to {last}, the last date of {short}; other series run to "
                f"{latest}. Set sample.end to choose the end yourself."
            )
            warnings.append(Notice(code="ragged_edge", detail=detail))
    table = table.rows(slice(end + 1))
    if span.start:
        start = calendar.locate(span.start, table.dates, "sample.start", "the dates up to the end")
    else:
        start = max(_present(variable, table)[0] for variable in variables)
    if span.window:
        if span.window > len(table) - start:
            raise Invalid(
                "too_few_observations",
                f"sample.window is {span.window}, but the variables share only "
                f"{len(table) - start} rows. Use a shorter window.",
            )
        start = len(table) - span.window
    return Sample(table, start, warnings, rolling=bool(span.window))


def _present(variable: Variable, table: Table) -> list[int]:
    rows = np.flatnonzero(~np.isnan(Evaluation(variable.name, variable.formula, table).values))
    if not len(rows):
        raise Invalid(
            "missing_values",
            f"'{variable.name}' ({variable.formula}) has no value up to "
            f"{table.calendar.label(table.dates[-1])}. Check that its columns overlap each other "
            "and the other variables, and that its lags fit into the data.",
        )
    return rows.tolist()
