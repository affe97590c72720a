"""What holds past an SVAR's sample besides its shocks: the base case, or a scenario's."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from core.arrays import Flags, Floats
from service.data import _published as _edge
from service.data import _trees
from service.data._conditions import Conditions
from service.data._record import Record
from service.data._shown import Shown
from service.data.calendar import Calendar
from service.data.formula_syntax import Node, parse_formula
from service.errors import Invalid, position
from service.families.common import _context
from service.families.family import Fitted
from service.families.svar import _earlier, _exogenous
from service.families.svar.spec import SvarSpec
from service.results._context import estimate_again
from service.results.forecast import ColumnChange, Path, Scenario
from service.schema import Notice


@dataclass(frozen=True)
class World:
    fixed: Floats
    """[H, q]"""
    published: Conditions
    """All that is, however far past the sample."""
    known: Conditions
    """On H steps: those of them that the paths pass through."""
    shown: Shown


@dataclass(frozen=True)
class Worlds:
    base: World
    scenario: World
    assumed: dict[str, dict[str, float]]
    warnings: list[Notice]
    differ: bool


def worlds(run: Fitted[SvarSpec], asked: Scenario, dates: list[str]) -> Worlds:
    """The base case takes a caller's exogenous values only where it has none of its own.

    Values published after the last of the `dates` tell of those too, so the worlds reach them.
    """
    spec, usual = run.spec, _exogenous.record_of(run).assuming(run.spec._roles.outlook)
    published = _published(run, usual)
    # Whole rows leave no doubt, but keeping them after a condition takes shocks, which count.
    is_offset = bool(asked.conditions) and published.held.sum() <= _context.MOST_RAGGED
    is_settled = not asked.published or (published.whole >= len(dates) and not is_offset)
    reach = len(dates) if is_settled else max(len(dates), _context.affordable(published))
    names, calendar = list(_exogenous.statable(spec)), usual.table.calendar
    stated = paths(asked.exogenous, names, "variable", "exogenous", calendar, dates, reach)
    given = {name: stated[:, names.index(name)] for name in asked.exogenous}
    record = _with_columns(run, usual, asked.columns, dates, reach)
    record, exogenous = _exogenous.following(spec, record, given, reach)
    _exogenous.require_known(run, exogenous[: len(dates)], dates)
    reach = int(np.cumprod(~np.isnan(exogenous).any(axis=1)).sum())
    plain, exogenous = _exogenous.following(spec, usual, {}, reach)[1], exogenous[:reach]
    plain = np.where(np.isnan(plain), exogenous, plain)
    warnings = list(_exogenous.unlinked(spec, record, given))
    if not is_settled and reach < published.steps:
        detail = (
            f"Values published after {usual.table.place(usual.seen + reach - 1)} are not used: an "
            "exogenous variable has no value there, or too many follow a hole. Give its columns an "
            "`outlook` in the spec, or fill the hole."
        )
        warnings.append(Notice(code="published_left_out", detail=detail))
    changed = _published(run, record) if asked.columns or given else published
    return Worlds(
        _world(run, asked, usual, plain, published),
        _world(run, asked, record, exogenous, changed),
        _context.assumed(spec, usual, reach),
        warnings,
        bool(asked.columns) or not np.array_equal(plain, exogenous),
    )


def _published(run: Fitted[SvarSpec], record: Record) -> Conditions:
    if "columns" in run.arrays:
        return _edge.published(record, run.spec._roles)
    return Conditions(run.arrays["future_data"].T[..., None])


def _world(
    run: Fitted[SvarSpec], asked: Scenario, record: Record, exogenous: Floats, later: Conditions
) -> World:
    fixed = run.arrays["future_fixed"][: len(exogenous)].copy()
    fixed[:, fixed.shape[1] - exogenous.shape[1] :] = exogenous
    known = later.within(len(fixed) if asked.published else 0, len(fixed))
    if "columns" not in run.arrays:
        return World(fixed, later, known, _earlier.Inverses(record, run.spec._roles, run.arrays))
    return World(fixed, later, known, Shown(record, run.spec._roles))


def _with_columns(
    run: Fitted[SvarSpec],
    record: Record,
    changes: Mapping[str, ColumnChange | Path],
    dates: list[str],
    reach: int,
) -> Record:
    if changes and "columns" not in run.arrays:
        raise estimate_again("a scenario's `columns`")
    formulas = [parse_formula(v.formula) for v in (*run.spec.variables, *run.spec.exogenous)]
    read = list(dict.fromkeys(x for formula in formulas for x in _trees.columns(formula)))
    for name, change in changes.items():
        position(name, read, "column", "columns (of those that the spec reads)")
        if name in run.spec._roles.own:
            detail = f"columns.{name}: the model forecasts it. State its variable in `conditions`."
            raise Invalid("invalid_scenario", detail)
        if isinstance(change, ColumnChange):
            path = _changed(record, name, change, dates, reach)
            record = _with_lines(record, formulas, name, change, ~np.isnan(path))
        else:
            path = _path(change, f"columns.{name}", record.table.calendar, dates, reach)
        record = record.replacing(name, path)
    return record


def _with_lines(
    record: Record, formulas: list[Node], name: str, change: ColumnChange, within: Flags
) -> Record:
    """Over a hole the base case has the line of `interpolate`, so that is what changes."""
    rows = slice(record.seen, record.seen + len(within))
    for call in {x for node in formulas for x in _trees.calls(node, ["interpolate"])}:
        if call.arguments[0] == name and name in record.holes:
            line = np.where(record.holes[name], record.values(call), np.nan)[rows]
            changed = np.where(within, line * change.times + change.plus, line)
            record = record.stating(call, changed, record.seen)
    return record


def _changed(
    record: Record, name: str, change: ColumnChange, dates: list[str], reach: int
) -> Floats:
    calendar, field = record.table.calendar, f"columns.{name}"
    days, first = record.table.dates[record.seen :][:reach], 0
    if change.start:
        first = calendar.locate(change.start, days[: len(dates)], f"{field}.start", "the steps")
    within = np.arange(len(days)) >= first
    if change.end:
        within &= days <= calendar.parse(change.end, f"{field}.end")
    if not within.any():
        raise Invalid("invalid_date", f"{field}.end: {change.end} is before {dates[first]}.")
    usual = record.values(name)[record.seen :][: len(days)]
    for step in np.flatnonzero((within & np.isnan(usual))[: len(dates)])[:1]:
        detail = (
            f"{field} has no value at {dates[step]} to change. Give it an `outlook`, or a path."
        )
        raise Invalid("missing_outlook", detail)
    return np.where(within, usual * change.times + change.plus, np.nan)


def paths(
    given: Mapping[str, Path | float],
    names: Sequence[str],
    what: str,
    field: str,
    calendar: Calendar,
    dates: list[str],
    reach: int,
) -> Floats:
    """[reach, names], NaN where nothing is given. One number holds past the `dates` too."""
    out = np.full((reach, len(names)), np.nan)
    for name, path in given.items():
        column = position(name, names, what, field)
        out[:, column] = _path(path, f"{field}.{name}", calendar, dates, reach)
    return out


def _path(
    path: Path | float, field: str, calendar: Calendar, dates: list[str], reach: int
) -> Floats:
    """[reach], NaN where nothing is given."""
    if isinstance(path, list):
        if len(path) > len(dates):
            detail = f"{field} has {len(path)} values for {len(dates)} steps. Raise steps."
            raise Invalid("invalid_request", detail)
        return np.array([*path, *[None] * (reach - len(path))], dtype=float)
    if not isinstance(path, dict):
        return np.full(reach, path, dtype=float)
    out, written = np.full(reach, np.nan), dict[str, str]()
    for text, value in path.items():
        date = calendar._relabelled(text, field)
        if date not in dates:
            detail = f"{field}: {text} is not among the steps, {dates[0]} to {dates[-1]}."
            raise Invalid("date_out_of_range", detail)
        if (other := written.setdefault(date, text)) != text:
            detail = f"{field}: {other} and {text} are the same {calendar.noun}. Keep one."
            raise Invalid("invalid_date", detail)
        out[dates.index(date)] = value
    return out
