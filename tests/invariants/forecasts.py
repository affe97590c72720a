"""Forecasts and scenarios do what they are told, and agree with the other results."""

import itertools
from contextlib import suppress

from tests.invariants.cases import columns_of
from tests.invariants.questions import STEPS, condition, outside_columns, question
from tests.invariants.replies import curve, unstable, warned
from tests.invariants.runs import Refused

EDGES = ["point", "mean", "pointwise 0.9 lower", "pointwise 0.9 upper"]


def has_forecast(case):
    return case.has("forecast")


def _driving(run, rng):
    return {"driven_by": rng.choices(run.shocks, k=2)} if rng.random() < 0.4 else {}


def null_scenario_changes_nothing(trial, case):
    """No change in a variable or in a column. The base case is the forecast, but for the `point`
    of a question that names shocks, which explains what is published by the point model's."""
    run, rng = trial.fit(case), trial.rng
    query = question(run, "forecast")
    forecast = run.ask("forecast", **query)
    zero = {rng.choice(case.names): {run.date(rng.choice([1, 1, 2, 3, STEPS])): 0}}
    nulls = [{"conditions": zero, "relative": True} | _driving(run, rng)]
    if columns := outside_columns(case):
        nulls.append({"columns": {rng.choice(columns): {"times": 1}}})
    for null in nulls:
        with suppress(Refused):
            reply = run.ask("scenarios", **query | null)
            has_own_point = "driven_by" in null and reply["estimator"] == "posterior_mean"
            for name, figure in itertools.product(case.names, EDGES):
                size = curve(forecast, name, figure=EDGES[-1]).abs().max()
                base = curve(reply, name, figure=figure, group="base")
                trial.same(curve(reply, name, figure=figure), base, f"{name}, {figure}", size)
                if not (figure == "point" and has_own_point and query["published"]):
                    usual = curve(forecast, name, figure=figure)
                    trial.same(base, usual, f"{name}, the base case, {figure}", size)


def condition_is_met(trial, case):
    run, rng = trial.fit(case), trial.rng
    query = question(run, "forecast")
    wanted = condition(run, rng, query)
    if rng.random() < 0.4:
        wanted |= condition(run, rng, query)
    more, group = _driving(run, rng), "series"
    if rng.random() < 0.3:
        more["relative"], group = True, "difference"
        wanted = {name: {k: 0.01 * x for k, x in path.items()} for name, path in wanted.items()}
    if (columns := outside_columns(case)) and rng.random() < 0.3:
        more["columns"] = {rng.choice(columns): {"times": 1.02}}
    reply = run.ask("scenarios", **query, **more, conditions=wanted)
    for name, path in wanted.items():
        size = curve(reply, name).abs().max()
        for figure in EDGES:
            found = curve(reply, name, figure=figure, group=group)[list(path)]
            trial.same(found, list(path.values()), f"{name}, {figure}", size)
        if query["units"] != "percent":
            for figure in ("point", "mean"):
                base, more, whole = (
                    curve(reply, name, figure=figure, group=x)
                    for x in ("base", "difference", "series")
                )
                trial.same(base + more, whole, f"{name}: base and difference, {figure}")


def published_value_comes_back(trial, case):
    """In a forecast, and in a scenario that supposes something else."""
    run, rng = trial.fit(case), trial.rng
    for units in ("model", "original"):
        for name in case.names:
            with suppress(Refused):
                query = {"steps": rng.choice([1, 3, STEPS]), "published": True, "units": units}
                _require_published(run, run.ask("forecast", **query, variable=name), name, units)
    query = {"steps": STEPS, "published": True, "units": rng.choice(["model", "original"])}
    wanted = condition(run, rng, query)
    reply = run.ask("scenarios", **query, conditions=wanted)
    for name in case.names:
        _require_published(run, reply, name, query["units"], wanted.get(name, {}))


def _require_published(run, reply, name, units, replaced=()):
    levels = run.levels(name, units)
    (series,) = [x for x in reply["series"] if x["variable"] == name]
    run.trial.same(series["history"], levels[reply["history_dates"]], f"history of {name}")
    known = levels.reindex(reply["axis"]["values"]).drop(list(replaced)).dropna()
    for figure in EDGES if not warned(reply, "published_left_out") else []:
        found = curve(reply, name, figure=figure)[known.index]
        run.trial.same(found, known, f"{name}, {figure}, {[*known.index]}", levels.abs().max())


def levels_give_back_the_variables(trial, case):
    """The formulas, computed by hand from the forecast levels, are the forecast of the model."""
    for variable in case.variables:
        case = case.with_variable(variable.name, presentation="shown_as")
    run = trial.fit(case)
    query = question(run, "forecast", "model")
    own, levels = run.ask("forecast", **query), run.ask("forecast", **query | {"units": "original"})
    dates = own["axis"]["values"]
    data = run.periods.reindex(run.periods.index.union(dates))
    for column, values in (levels.get("assumed") or {}).items():
        data.loc[list(values), column] = list(values.values())
    for variable in case.variables:
        data.loc[dates, variable.series.column] = curve(levels, variable.name)
    for variable in case.variables:
        found = run.values(variable.formula, data)[dates]
        trial.same(found, curve(own, variable.name), variable.name)
    percent = run.ask("forecast", **query | {"units": "percent"})
    for variable in case.variables:
        last = run.levels(variable.name, "original")[run.end]
        expected = 100 * (curve(levels, variable.name) - last) / abs(last)
        trial.same(curve(percent, variable.name), expected, f"{variable.name} in percent")


def ragged_edge_is_the_forecast(trial, case):
    """Past the sample, the results by date see the paths that a published forecast does."""
    run = trial.fit(case.with_fields(headline="price"))
    units = trial.rng.choice(["model", "original"])
    query = {"shock": run.shocks[0], "units": units}
    dated = run.ask("counterfactual", **query)
    later = [x for x in dated["axis"]["values"] if x > run.end]
    if not later:
        return
    ahead = {"steps": len(later), "published": True, "estimator": dated["estimator"]}
    forecast = run.ask("forecast", **ahead, units=units)
    for name in case.names:
        trial.same(curve(dated, name, "observed")[later], curve(forecast, name), name)
    shocks, scenario = run.ask("shocks", end=later[-1]), run.ask("scenarios", **ahead)
    for shock in run.shocks:
        trial.same(curve(shocks, None, shock)[later], curve(scenario, None, shock), shock)


def given_shock_is_the_response(trial, case):
    """A scenario's shock moves the variables by `irf`, and a column's rise by that column's."""
    run, rng = trial.fit(case), trial.rng
    shock = rng.choice(run.shocks)
    responses = run.ask("irf", shock=shock)
    query = {"steps": STEPS, "estimator": responses["estimator"]}
    asked = [(shock, {"shocks": {shock: [1]}})]
    for column in _columns_with_one_effect(case):
        asked.append((f"column:{column}", {"columns": {column: {"plus": 1, "end": run.date(1)}}}))
    for source, change in asked:
        responses, reply = run.ask("irf", shock=source), run.ask("scenarios", **query, **change)
        for name in case.names:
            found = curve(reply, name, group="difference")
            trial.same(found, curve(responses, name, source), f"{name} to {source}")


def _columns_with_one_effect(case):
    """Those whose rise does the same in the base case as in a market that stands still."""
    formulas = " ".join(case.exogenous.values())
    is_still = case.outlook.get("oil") == "last" and not case.edges.get("oil")
    has_one_effect = {
        "hdd": "max" not in formulas,
        "outages": True,
        "oil": is_still and "end" not in case.fields["sample"],
    }
    return [x for x in columns_of(formulas) if has_one_effect.get(x)]


def strip_is_the_mean_of_its_steps(trial, case):
    """Means add up, and a strip of one step is that step."""
    run = trial.fit(case)
    query = question(run, "forecast")
    first, last = run.date(2), run.date(STEPS)
    reply = run.ask("forecast", **query, strip=[f"{first}..{last}", f"{last}..{last}"])
    for long, single in zip(reply["strips"][::2], reply["strips"][1::2], strict=True):
        name = long["variable"]
        size = curve(reply, name, figure=EDGES[-1]).abs().max()
        trial.same(long["point"], curve(reply, name)[first:].mean(), name, size)
        trial.same(
            single["bands"][1]["upper"], curve(reply, name, figure=EDGES[-1])[last], name, size
        )
        if (name, "series None") not in unstable(reply):
            trial.same(long["mean"], curve(reply, name, figure="mean")[first:].mean(), name, size)
