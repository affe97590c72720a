"""Two ways to write one model give the same answers."""

import re
from contextlib import suppress
from dataclasses import replace

import numpy as np

from tests.invariants import market, options
from tests.invariants.cases import PLAIN, columns_of
from tests.invariants.options import Series
from tests.invariants.questions import STEPS, outside_columns, question, results
from tests.invariants.runs import Refused


def _alike(run, other, but=(), units=None, factors=None, only=None, rewritten=None):
    """What the first spelling answers, the second must answer too."""
    for name in results(run, but):
        with suppress(Refused):
            query = question(run, name, units)
            query = rewritten(name, query) if rewritten else query
            expected = run.ask(name, **query)
            found = _answered(other, name, query)
            scaled = factors if query.get("units") == "original" else None
            run.trial.agree(found, expected, scaled, only=only)


def _answered(run, name, query):
    try:
        return run.ask(name, **query)
    except Refused:
        raise AssertionError("only one spelling is refused") from None


def _in_sample(run):
    """Rewrites a query so that it reads nothing that is published past the sample."""

    def rewritten(name, query):
        if name in ("forecast", "scenarios"):
            return _without_columns(name, query) | {"published": False}
        return query if name in ("irf", "fevd", "backtest") else query | {"end": run.end}

    return rewritten


def _without_columns(name, query):
    if "columns" in query:
        raise Refused("the spellings read different columns")
    return query


def _without_late_holidays(case):
    """Which blank days are holidays depends on the columns that a spec reads."""
    return _without_late_holes(case) if case.calendar == "daily" else case


def _without_late_holes(case):
    edges = {x: edge.partition(".")[0] for x, edge in case.edges.items() if x != "surprise"}
    return replace(case, data=market.with_edges(case.data, edges), edges=edges)


def has_series_of_its_own(case):
    """Whether no other formula reads the price's columns."""
    own = case.variable("price")
    others = [*(x.formula for x in case.variables if x != own), *case.exogenous.values()]
    return not set(columns_of(own.formula)) & set(columns_of(*others))


def series_computed_beforehand(trial, case):
    """`log(p / cpi)` with a unit, and `log(made)` where the file has that ratio."""
    case, price = _without_late_holidays(case), case.variable("price")
    read = columns_of(price.formula)
    case = case.with_fields(outlook={k: x for k, x in case.outlook.items() if k not in read})
    case = case.with_fields(headline="price")
    if price.presentation != "rate":
        case = case.with_variable("price", presentation="unit")
    run = trial.fit(case)
    made = case.with_columns(made=run.values(price.series.formula))
    made = made.with_variable("price", series=Series("made", "made"))
    is_revised = "interpolate" in price.formula
    if is_revised:
        made = made.with_fields(sample=case.fields["sample"] | {"end": run.end})
    but = ["backtest"] * is_revised + ["irf"] * (is_revised and "end" not in case.fields["sample"])
    _alike(run, trial.fit(made), but, rewritten=_without_columns)


def formula_computed_beforehand(trial, case):
    """In the model's units, and for a rate in its own."""
    case = _without_late_holidays(case)
    run, price = trial.fit(case), case.variable("price")
    made = case.with_columns(made=run.values(price.formula))
    made = made.with_fields(sample=case.fields["sample"] | {"end": run.end})
    made = made.with_variable("price", transform=PLAIN, series=Series("made", "made"))
    is_rate = price.presentation == "rate" and has_series_of_its_own(case)
    units = "original" if is_rate else "model"
    but = ["backtest"] + ["irf"] * is_rate * bool(case.fields["sample"].get("end") is None)
    _alike(run, trial.fit(made), but, units, rewritten=_in_sample(run))


def column_in_another_unit(trial, case):
    """The file has 1,024 times the price, and the formulas divide by that: no digit changes."""
    case = case.with_variable("price", presentation="shown_as")
    other = case.with_columns(p=1024 * case.data.p)
    for variable in case.variables:
        formula = re.sub(r"\bp\b", "(p / 1024)", variable.series.formula)
        other = other.with_variable(variable.name, series=replace(variable.series, formula=formula))
    _alike(trial.fit(case), trial.fit(other), factors={"price": 1024}, rewritten=_unitless)


def _unitless(name, query):
    """A condition is in the unit that differs."""
    if "price" in query.get("conditions", {}) and query["units"] == "original":
        dates = query["conditions"]["price"]
        return query | {"units": "percent", "conditions": {"price": dict.fromkeys(dates, 2)}}
    return query


def is_rescalable(case):
    """A fivar's optimiser stops a little elsewhere on data that differ by rounding."""
    price = case.variable("price")
    is_logged = price.transform.is_linear_in_logs and price.series.formula in ("p", "(p / cpi)")
    is_free = case.inference in options.WITHOUT_PRIOR and case.kind != "fivar"
    return (
        is_logged
        and is_free
        and "p" not in columns_of(*(x.formula for x in case.variables if x != price))
    )


def logs_in_another_unit(trial, case):
    """Cents for dollars only move a log's constant."""
    case = case.with_variable("price", presentation="shown_as")
    runs = trial.fit(case), trial.fit(case.with_columns(p=100 * case.data.p))

    def unitemised(name, query):
        return _unitless(name, query | {"itemise": False} if "itemise" in query else query)

    units = trial.rng.choice(["original", "percent"])
    _alike(*runs, units=units, factors={"price": 100}, rewritten=unitemised)


def is_rotatable(case):
    is_recursive = case.identification in ("recursive", "partly named", "surprise", "block")
    is_linear = case.variable("output").transform.is_linear_in_logs
    is_free = case.inference in options.WITHOUT_PRIOR
    is_var = case.kind != "fivar"  # whose variables each have an order of their own
    is_ordered = case.names[:2] == ["output", "price"]
    return is_recursive and is_linear and is_free and is_var and is_ordered


def rotated_var(trial, case):
    """`log(q)` beside `log(p / q)` is `log(q)` beside `log(p)`."""
    shared = {"transform": case.variable("output").transform, "presentation": "shown_as"}
    case = case.with_variable("output", series=Series("q", "q"), **shared)
    case = case.with_columns(**{x: _without_holes(case, x) for x in "pq"})
    runs = [
        trial.fit(case.with_variable("price", series=Series(formula, "p"), **shared))
        for formula in ("p", "(p / q)")
    ]
    units = trial.rng.choice(["original", "percent"])
    only = ["point"] if case.kind == "local_projection" else None
    if only:
        found, expected = (run.ask("irf", units=units) for run in runs[::-1])
        trial.agree(found, expected, is_part=True, only=only)
    else:
        _alike(*runs, but=["fevd"], units=units)


def _without_holes(case, column):
    """Inside the sample."""
    values, rows = case.data[column].copy(), options.CALENDARS[case.calendar].rows
    values.iloc[:rows] = values.iloc[:rows].interpolate()
    return values


def has_spliced_zeros(case):
    return bool({"surprise", "outages"} & set(columns_of(*case.formulas)))


def zeros_in_the_file(trial, case):
    """`splice(x, 0)`, and a column that has zeros down to the file's last row."""
    case = _without_late_holidays(case)
    if "outage" in case.exogenous:
        case = case.with_fields(outlook=case.outlook | {"outages": 0})
    last = case.data.last_valid_index()
    zeros = case.with_columns(
        **{x: case.data[x].loc[:last].fillna(0) for x in ("surprise", "outages")}
    )
    if "outage" in case.exogenous:
        zeros = replace(zeros, exogenous={"outage": "outages"})
    if "surprise" in columns_of(*case.formulas):
        zeros = zeros.with_variable("third", series=Series("surprise", "surprise"))
    _alike(trial.fit(case), trial.fit(zeros))


def has_outlook(case):
    return case.has("forecast") and bool(case.outlook.keys() & outside_columns(case))


def outlook_in_the_file(trial, case):
    """What a reply says that it `assumed` is what it used."""
    case = _without_late_holidays(case)
    if any("interpolate" in x.formula for x in case.variables):  # which fills holes its own way
        case = _without_late_holes(case)
    run = trial.fit(case)
    query = question(run, "forecast") | {"published": False}
    expected, data = run.ask("forecast", **query), case.data.copy()
    for column, values in (expected.get("assumed") or {}).items():
        data.loc[list(values), column] = list(values.values())
    written = replace(case, data=data)
    written = written.with_fields(outlook={}, sample=case.fields["sample"] | {"end": run.end})
    trial.agree(_answered(trial.fit(written), "forecast", query), expected)


def has_exogenous_column(case):
    return case.has("scenarios") and bool(_only_exogenous(case))


def _only_exogenous(case):
    read = columns_of(*(x.formula for x in case.variables))
    return [x for x in outside_columns(case) if x not in read]


def scenario_in_the_file(trial, case):
    """A scenario that changes a column is the forecast from a file with that change."""
    run, rng = trial.fit(case), trial.rng
    column, query = rng.choice(_only_exogenous(case)), question(run, "forecast")
    known = [run.date(k) for k in range(1, 2 * STEPS)]
    data = case.data.loc[[*run.periods.loc[: run.end].index, *known]].copy()
    data.loc[known, column] = data[column].ffill().fillna(0)[known]
    case = replace(case, data=data)
    case = case.with_fields(sample=case.fields["sample"] | {"end": run.end})
    first, last = sorted(rng.choices(known[:STEPS], k=2))
    change = {"times": 1.1, "plus": 2, "start": first, "end": last}
    found = trial.fit(case).ask("scenarios", columns={column: change}, **query)
    values = data[column].copy()
    values.loc[first:last] = 1.1 * values.loc[first:last] + 2
    expected = trial.fit(case.with_columns(**{column: values})).ask("forecast", **query)
    is_informed = case.inference == "volatility" and query["published"]  # by the base case alone
    trial.agree(expected, found, is_part=True, only=["point"] if is_informed else None)


def has_events(case):
    """A projection also leaves an event out where it is an outcome, and a window drops it."""
    is_rolling = "window" in case.fields["sample"]
    return case.kind == "svar" and "events" in case.fields["deterministic"] and not is_rolling


def events_as_columns(trial, case):
    """An event, and an exogenous dummy that is 1 at its date."""
    case = _without_late_holidays(case)
    dates = case.fields["deterministic"]["events"]
    dummies = {f"dummy_{'ab'[k]}": 1.0 * (case.data.index == x) for k, x in enumerate(dates)}
    last = case.data.last_valid_index()
    dummies = {k: np.where(case.data.index <= last, x, np.nan) for k, x in dummies.items()}
    case = case.with_fields(headline="price")
    other = replace(
        case.with_columns(**dummies), exogenous={x: x for x in dummies} | case.exogenous
    )
    other = other.with_fields(deterministic={}, outlook=case.outlook | dict.fromkeys(dummies, 0))

    def whole(name, query):
        if name in ("attribution", "decomposition"):
            query = query | {"events": False, "itemise": False}
        return query | {"basis": "history"} if "basis" in query else query

    _alike(trial.fit(case), trial.fit(other), rewritten=whole)


def has_window(case):
    return "window" in case.fields["sample"]


def window_as_start(trial, case):
    run = trial.fit(case)
    sample = {k: x for k, x in case.fields["sample"].items() if k != "window"}
    fixed = case.with_fields(sample=sample | {"start": run.fit.summary["sample"]["start"]})
    _alike(run, trial.fit(fixed), but=["backtest"])
