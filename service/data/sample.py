"""From a table and formulas to the unbroken block of numbers that a model is fitted to."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import ConfigDict, Field, model_validator

from core.arrays import Floats
from service.data._algebra import formula_trees
from service.data._conventions import trading_days
from service.data._conventions.trading_days import TradingDays
from service.data.calendar import Calendar, DateText, Days
from service.data.formula_syntax import MOST_CHARACTERS, Call, Node, parse_formula
from service.data.formulas import Evaluation
from service.data.table import Table
from service.errors import Invalid
from service.schema import Name, Notice, Strict, _Text, sparse

Formula = Annotated[str, Field(min_length=1, max_length=MOST_CHARACTERS)]


class Covers(Strict):
    """A series that is published less often than the dataset's rows."""

    model_config = ConfigDict(serialize_by_alias=True)

    periods: int = Field(ge=2, le=60)
    """How many rows each value covers, ending at its date."""
    as_: Literal["mean", "sum"] = Field("mean", alias="as")
    """What each value is of those rows."""

    @property
    def _weights(self) -> Floats:
        return np.full(self.periods, 1 / self.periods if self.as_ == "mean" else 1.0)

    def _by_period(self, node: Node) -> Node:
        """A formula with its changes between published values taken over one row."""
        if not isinstance(node, Call):
            return node
        if node.name == "diff" and formula_trees.count(node) == self.periods:
            return Call("diff", node.arguments[:1])
        return Call(node.name, tuple(map(self._by_period, node.arguments)))


class Variable(Strict):
    name: Name
    """How restrictions, queries and results refer to it."""
    formula: str = Field("", max_length=MOST_CHARACTERS)
    """Over the dataset's columns. By default, the column of the same name."""
    label: _Text | None = sparse()
    """What pages and charts call it."""
    unit: _Text | None = sparse()
    """Of its values with `units=original`, such as `$/MMBtu`. By default the dataset's, for
    the column that is `shown_as` or the whole formula."""
    shown_as: _Text | None = sparse()
    """The column of its formula that people think in, which `units=original` solves for."""
    covers: Covers | None = sparse()
    """For a slower series among an `svar`'s variables. It sets `sample.missing`."""

    @model_validator(mode="after")
    def _default_formula(self) -> Self:
        self.formula = self.formula or self.name
        return self

    def _as_modelled(self) -> "Variable":
        """With the formula of what the model explains in each row."""
        given = parse_formula(self.formula) if self.covers else None
        if not (self.covers and given) or (own := self.covers._by_period(given)) == given:
            return self
        return self.model_copy(update={"formula": formula_trees.text(own)})

    def _unit_given(self, units: Mapping[str, str]) -> str | None:
        """Its own, or else the one among the dataset's `units` that applies. A column's `%` is
        spelt out, since in a result that sign means a change relative to the level."""
        given = units.get(self.shown_as or self.formula.strip())
        return self.unit or ("percent" if given == "%" else given)


class Span(Strict):
    start: DateText | None = None
    """The first row used, initial lags included. By default, the first that all variables have."""
    end: DateText | None = None
    """The last row used. By default, the last that all variables have."""
    window: int | None = Field(None, ge=2, le=1_000_000)
    """In place of `start`: use the last so many rows, so that the sample rolls on with the data."""
    missing: Literal["estimate"] | None = sparse()
    """Kind `svar` draws missing values with its parameters. By default the sample then runs as
    far as any variable does."""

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
    _whole: Table | None = None
    """With the rows past an end that the data chose, which results about the newest dates read."""
    _days: TradingDays | None = None
    """For daily data, which of the dataset's dates are periods."""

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
            elif self._days and len(days := self.table.dates[rows]):
                self._note(self._days.unseen(variable.name, parse_formula(variable.formula), days))
            if _interpolates(variable):
                self._note_interpolated(variable)
        return out

    def _note_interpolated(self, variable: Variable) -> None:
        first = max(self.start - formula_trees.reach(parse_formula(variable.formula)), 0)
        series = Evaluation(variable.name, variable.formula, self._whole or self.table)
        self._note(series._interpolated(slice(first, None)))

    def _note(self, found: Iterable[Notice]) -> None:
        self.warnings.extend([notice for notice in found if notice not in self.warnings])

    def _require_whole(self, variable: Variable, missing: Days) -> None:
        if len(missing):
            first, last = self.calendar.labels(missing[[0, -1]])
            more = f" and {len(missing) - 1} more dates up to {last}" if len(missing) > 1 else ""
            limit = (
                " interpolate(x, most) fills a hole of at most `most` periods, 2 by default, and "
                "only if the value after it is inside the sample."
            )
            holiday = f" Over {trading_days.LONGEST_CLOSURE} trading days in a row are no holiday."
            raise Invalid(
                "missing_values",
                f"'{variable.name}' ({variable.formula}) has no value at {first}{more}, inside the "
                "sample. Fill the data, use interpolate() or splice(), or move sample.start or "
                f"sample.end.{limit if _interpolates(variable) else ''}"
                f"{holiday if self._days else ''}",
            )


def evenly_spaced(table: Table | None) -> Table:
    """The table, if it is one that a model can use."""
    if table is None:
        raise Invalid("dataset_required", "dataset: this spec needs one. Upload it and name it.")
    if table.calendar.frequency == "daily":
        raise Invalid(
            "unsupported_frequency",
            "The dataset is daily, and this kind needs evenly spaced rows. Upload it with "
            "?frequency=monthly&aggregate=mean, or weekly, quarterly or annual. Kinds `svar` and "
            "`local_projection` take trading days.",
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
    return _spanned(evenly_spaced(table), variables, span)


def _select_periods(
    table: Table | None, variables: Sequence[Variable], exogenous: Sequence[Variable], span: Span
) -> Sample:
    """`select`, which also takes daily data: their periods are the variables' trading days."""
    every = [*variables, *exogenous]
    if span.missing and table and not table.entities:
        return _with_gaps(table, variables, exogenous, span)
    if table is None or table.entities or table.calendar.frequency != "daily":
        return select(table, every, span)
    trees = [_checked(variable, table) for variable in every]
    days = TradingDays.of(table, trees[: len(variables)], trees[len(variables) :])
    start = span.start and days.nearest(span.start, "sample.start", later=True)
    end = span.end and days.nearest(span.end, "sample.end", later=False)
    sample = _spanned(days.table, every, span.model_copy(update={"start": start, "end": end}))
    first = max(sample.start - max(map(formula_trees.reach, trees)), 0)
    sample.warnings.extend(days.find_warnings(first, len(sample.table) if end else None))
    return replace(sample, _days=days)


def _with_gaps(
    table: Table, variables: Sequence[Variable], exogenous: Sequence[Variable], span: Span
) -> Sample:
    """Where `span` is silent, as far as any of the variables reaches, and all the exogenous."""
    if table.calendar.frequency == "daily":
        detail = "a day without a value is no trading day. Leave it out, or upload weekly data."
        raise Invalid("unsupported_frequency", f"sample.missing: in daily data, {detail}")

    def reach(seen: Table) -> tuple[int, int]:
        own = [(_present(x, seen), x.covers.periods - 1 if x.covers else 0) for x in variables]
        others = [_present(x, seen) for x in exogenous]
        first, last = min(x[0] - before for x, before in own), max(x[-1] for x, _ in own)
        first = max(first, *map(_first_change, variables))
        return max([first, *(x[0] for x in others)]), min([last, *(x[-1] for x in others)])

    calendar, end = table.calendar, reach(table)[1]
    if span.end:
        end = calendar.locate(span.end, table.dates, "sample.end", "the dataset's dates")
    start = span.start or calendar.label(table.dates[reach(table.rows(slice(end + 1)))[0]])
    stated = {"start": start, "end": calendar.label(table.dates[end])}
    sample = _spanned(table, [], span.model_copy(update=stated))
    return replace(sample, _whole=None if span.end else table)


def _first_change(variable: Variable) -> int:
    """The first row whose difference has a row of the table to start from."""
    calls = formula_trees.calls(parse_formula(variable._as_modelled().formula), ["diff"])
    return sum(map(formula_trees.count, calls))


def _checked(variable: Variable, table: Table) -> Node:
    """Its formula, once that is known to suit the table."""
    Evaluation(variable.name, variable.formula, table)
    return parse_formula(variable.formula)


def _spanned(table: Table, variables: Sequence[Variable], span: Span) -> Sample:
    calendar, warnings = table.calendar, []
    if span.end:
        end = calendar.locate(span.end, table.dates, "sample.end", "the dataset's dates")
    else:
        ends = {variable.name: _present(variable, table)[-1] for variable in variables}
        end = min(ends.values())
        ends = {x.name: ends[x.name] for x in variables if not _is_of_dates_alone(x)} or ends
        if (before := _before_holes(variables, table, end)) < end:
            last, hole = calendar.labels(table.dates[[before, end]])
            detail = (
                f"The sample was trimmed to {last}: at {hole} it would end on an interpolated "
                "value, which is made of a later one. It moves on once all series pass the hole."
            )
            end = before
            warnings.append(Notice(code="ragged_edge", detail=detail))
        elif end < max(ends.values()):
            last, latest = calendar.labels(table.dates[[end, max(ends.values())]])
            short = ", ".join(name for name, row in ends.items() if row == end)
            detail = (
                f"The sample was trimmed to {last}, the last date of {short}; other series run to "
                f"{latest}. Set sample.end to choose the end yourself."
            )
            warnings.append(Notice(code="ragged_edge", detail=detail))
    whole, table = None if span.end else table, table.rows(slice(end + 1))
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
    return Sample(table, start, warnings, rolling=bool(span.window), _whole=whole)


def _is_of_dates_alone(variable: Variable) -> bool:
    return not formula_trees.columns(parse_formula(variable.formula))


def _interpolates(variable: Variable) -> bool:
    return bool(formula_trees.calls(parse_formula(variable.formula), ["interpolate"]))


def _before_holes(variables: Sequence[Variable], table: Table, end: int) -> int:
    """The last row up to `end` at which no interpolated variable needs a later row."""

    def is_missing(variable: Variable, seen: Table) -> bool:
        return bool(np.isnan(Evaluation(variable.name, variable.formula, seen).values[end]))

    filled = [variable for variable in variables if _interpolates(variable)]
    while any(is_missing(x, table.rows(slice(end + 1))) > is_missing(x, table) for x in filled):
        end -= 1
    return end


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
