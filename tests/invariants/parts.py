"""Parts add up to the data, and each is what another result says it is."""

from contextlib import suppress

import numpy as np

from tests.invariants.cases import columns_of
from tests.invariants.questions import question
from tests.invariants.replies import curve, parts
from tests.invariants.runs import Refused

ADDITIVE = ("point", "mean")


def has_parts(case):
    return case.has("attribution")


def _in_units(levels, units, anchor):
    return 100 * (levels - levels[anchor]) / abs(levels[anchor]) if units == "percent" else levels


def attribution_adds_up(trial, case):
    run = trial.fit(case)
    for _ in range(4):
        with suppress(Refused):
            query = question(run, "attribution")
            reply = run.ask("attribution", **query)
            levels, dates = (
                run.levels(query["variable"], query["units"]),
                [reply["start"], reply["end"]],
            )
            found, known = (
                np.array([reply["start_level"], reply["end_level"]]),
                levels.reindex(dates),
            )
            trial.same(found[known.notna()], known.dropna(), "levels")
            per = abs(found[0]) / 100 if query["units"] == "percent" else 1
            trial.same(reply["change"], (found[1] - found[0]) / per, "change")
            for figure in ADDITIVE:
                values = list(parts(reply, figure).values())
                trial.same(sum(values), reply["change"], figure, np.abs(values).max())
            members = trial.rng.sample(list(parts(reply)), 2)
            grouped = parts(run.ask("attribution", **query, group=[",".join(members)]), "mean")
            expected = sum(parts(reply, "mean")[x] for x in members)
            trial.same(grouped["+".join(members)], expected, "group", np.abs(values).max())


def decomposition_adds_up(trial, case):
    """To the data, as what a counterfactual calls observed does. Variance shares add up to 1."""
    run = trial.fit(case)
    shares = run.ask("fevd")
    for name in case.names:
        trial.same(_total(shares, name, "point"), 1, f"shares of {name}")
        with suppress(Refused):
            query = question(run, "decomposition") | {"variable": name}
            reply = run.ask("decomposition", **query)
            levels = _in_units(run.levels(name, query["units"]), query["units"], query["start"])
            known = levels.reindex(reply["axis"]["values"]).dropna()
            if periods := query.get("change"):
                rows = levels.reindex(run.periods.index) if case.calendar == "daily" else levels
                parted = rows.diff(periods).reindex(reply["axis"]["values"]).dropna()
            else:
                parted = known
            asked = {x: query[x] for x in ("variable", "units", "start")}
            without = run.ask("counterfactual", **asked, shock=run.shocks[0])
            for figure in ADDITIVE if reply["models"] else ["point"]:
                trial.same(_total(reply, name, figure)[parted.index], parted, f"{name}, {figure}")
                observed = curve(without, name, "observed", figure)[known.index]
                trial.same(observed, known, f"{name} as observed, {figure}")


def _total(reply, name, figure):
    sources = [x["shock"] for x in reply["series"] if x["variable"] == name]
    return sum(curve(reply, name, source, figure) for source in sources)


def history_is_the_decomposition(trial, case):
    """The rest of an attribution is a residual, so adding up says little of the other parts."""
    run = trial.fit(case)
    query = question(run, "attribution", "model") | {"basis": "history"}
    reply, name = run.ask("attribution", **query), query["variable"]
    asked = {x: query[x] for x in ("variable", "events", "itemise")}
    whole = run.ask("decomposition", **asked, start=reply["start"], end=reply["end"])
    for figure in ADDITIVE if reply["models"] else ["point"]:
        found = parts(reply, figure)
        paths = [curve(whole, name, source, figure) for source in found]
        size = 1e-3 * np.abs(paths).max()
        trial.same([*found.values()], [x.iloc[-1] - x.iloc[0] for x in paths], [*found], size)


def news_is_what_came_after(trial, case):
    """A shock's part is what its counterfactual takes away, and the rest is the forecast."""
    run = trial.fit(case)
    query = question(run, "attribution", "model") | {"basis": "news"}
    reply, name = run.ask("attribution", **query), query["variable"]
    dates = list(run.ask("shocks", start=reply["start"], end=reply["end"])["axis"]["values"])
    for shock in run.shocks:
        without = run.ask(
            "counterfactual", variable=name, shock=shock, start=dates[1], end=dates[-1]
        )
        observed, other = (curve(without, name, x).iloc[-1] for x in ("observed", "counterfactual"))
        trial.same(parts(reply)[shock], observed - other, shock, 1e-3 * abs(observed))
    if case.has("forecast") and dates[-1] > run.end:
        news = run.ask("attribution", variable=name, basis="news", start=run.end, end=dates[-1])
        ahead = {"steps": 12, "variable": name, "estimator": news["estimator"]}
        forecast = curve(run.ask("forecast", **ahead), name)
        foreseen = sum(x for k, x in parts(news).items() if k == "expected" or k in case.exogenous)
        trial.same(news["start_level"] + foreseen, forecast[dates[-1]], "the forecast")


def has_logged_price(case):
    price = case.variable("price")
    is_plain = price.series.formula in ("p", "(p / cpi)", "(p * 3.412)")
    return case.has("attribution") and bool(price.transform.log_factor) and is_plain


def parts_of_a_log_become_levels(trial, case):
    """By the logarithmic mean. Those of a difference are summed over the dates first."""
    case = case.with_variable("price", presentation="shown_as")
    run, transform = trial.fit(case), case.variable("price").transform
    query = question(run, "attribution", "original") | {"variable": "price"}
    reply = run.ask("attribution", **query)
    start, end = reply["start"], reply["end"]
    mean = reply["change"] / np.log(reply["end_level"] / reply["start_level"])
    dates = run.ask("shocks", start=start, end=end)["axis"]["values"]
    for shock in run.shocks:
        asked = {"variable": "price", "shock": shock, "end": end}
        if query["basis"] == "history":
            path = curve(run.ask("decomposition", **asked), "price", shock)[dates]
        else:
            without = run.ask("counterfactual", **asked, start=dates[1])
            path = (
                curve(without, "price", "observed") - curve(without, "price", "counterfactual")
            )[dates]
        moved = path.iloc[1:].sum() if transform.is_differenced else path.iloc[-1] - path.iloc[0]
        trial.same(parts(reply)[shock], mean * moved / transform.log_factor, shock, 1e-3 * mean)
    cpi = run.periods.cpi.reindex([start, end])
    if "cpi" in case.variable("price").formula and cpi.notna().all():
        trial.same(parts(reply)["cpi"], mean * np.log(cpi[end] / cpi[start]), "cpi", 1e-3 * mean)


def has_logged_level(case):
    price = case.variable("price")
    return bool(price.transform.log_factor) and "q" not in columns_of(price.formula)


def responses_of_a_log_become_levels(trial, case):
    """From the newest published level. Those of a difference are summed first."""
    case = case.with_fields(outlook={x: rule for x, rule in case.outlook.items() if x != "cpi"})
    run, transform = trial.fit(case), case.variable("price").transform
    if case.variable("price").presentation == "rate":
        return
    asked = {"variable": "price", "shock": trial.rng.choice(run.shocks)}
    logs = run.ask("irf", **asked, cumulative=transform.is_differenced)
    growth = np.expm1(curve(logs, *asked.values()) / transform.log_factor)
    level = run.levels("price", "original").dropna().iloc[-1]
    for units, size in (("original", level), ("percent", 100)):
        found = curve(run.ask("irf", **asked, units=units), *asked.values())
        trial.same(found, size * growth, units)


def groups_and_untraced_regroup_the_parts(trial, case):
    """A spec's group is the sum of its members, and what is untraced is taken from the shocks."""
    run = trial.fit(case)
    query = question(run, "attribution") | {"basis": "news"}
    plain = parts(run.ask("attribution", **query), "mean")
    members = trial.rng.sample(
        [*run.shocks, *(x["name"] for x in case.spec.get("exogenous", []))], 1
    )
    members = list(dict.fromkeys([*members, run.shocks[0]]))
    grouped = trial.fit(case.with_fields(groups=[{"name": "both", "sources": members}]))
    reply = grouped.ask("attribution", **query, grouped=True, pool_untraced=True)
    found = parts(reply, "mean")
    for part in reply["contributions"]:
        for guess in part.get("guess", []):
            found[guess["source"]] += guess["value"]["mean"]
    found.pop("untraced", None)
    expected = {name: x for name, x in plain.items() if name not in members}
    expected["both"] = sum(plain.get(name, 0) for name in members)
    assert found.keys() == expected.keys()
    size = np.abs(list(plain.values())).max()
    trial.same([found[name] for name in expected], list(expected.values()), "parts", size)
