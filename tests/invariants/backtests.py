"""A backtest's forecasts are made of what was known at their origin."""

import numpy as np

from tests.invariants.cases import columns_of
from tests.invariants.market import ENDED
from tests.invariants.options import FAR_AHEAD
from tests.invariants.questions import UNITS
from tests.invariants.replies import curve, warned

ORIGINS = 5


def has_backtest(case):
    return case.has("backtest")


def _with_chosen_lags(trial, case):
    """The lag order is the run's own, as the manual says."""
    if isinstance(case.fields["lags"], int):
        return case
    return case.with_fields(lags=int(trial.fit(case).fit.statistics["lags"]))


def _moves(reply, origin):
    """By variable and step: how far the forecast, and a benchmark, lie from the random walk."""
    found = {}
    for score in reply["scores"]:
        if origin < score["forecasts"]:
            walk, key = score["random_walk_errors"][origin], (score["variable"], score["step"])
            found[*key, "model"] = walk - score["errors"][origin]
            if score.get("benchmark"):
                found[*key, "benchmark"] = walk - score["benchmark"]["errors"][origin]
    return found


def future_is_unseen(trial, case):
    """All after an origin is scrambled, but for columns whose true paths the reply owns up to."""
    rng, case = trial.rng, _with_chosen_lags(trial, case)
    query = {"steps": 4, "origins": ORIGINS, "units": rng.choice(UNITS)}
    if rng.random() < 0.4:
        query |= {"variable": "price", "benchmark": "futures"}
    expected = trial.fit(case).ask("backtest", **query)
    origin, data = rng.randrange(ORIGINS), case.data.copy()
    foreseen = warned(expected, "exogenous_known").partition("which")[0].replace(",", " ").split()
    noise = np.random.default_rng(case.seed)
    is_later = data.index > expected["origins"][origin]
    for column in data.columns.difference([*foreseen, "regime"]):
        data.loc[is_later, column] *= noise.uniform(0.95, 1.05, is_later.sum())
    found = trial.fit(case.with_columns(**data)).ask("backtest", **query)
    moves, usual = _moves(found, origin), _moves(expected, origin)
    assert found["scores"][0]["errors"][origin] != expected["scores"][0]["errors"][origin] or (
        "splice" in case.variables[0].formula
    ), "the scrambling changed no outcome"
    trial.same(list(moves.values()), list(usual.values()), f"from origin {origin}, {[*usual]}")


def has_exact_refit(case):
    """Its `point` is a closed form, with no event to lie ahead of the origin."""
    is_exact = case.inference in (
        "ols",
        "bootstrap",
        "flat",
        "minnesota",
        "dummies",
        "old pandemic",
    )
    is_plain = case.identification not in ("signs and instrument",)
    return (
        case.has("backtest")
        and is_exact
        and is_plain
        and "events" not in case.fields["deterministic"]
    )


def _refitted_exactly(trial, case):
    case = _with_chosen_lags(trial, case)
    if case.inference == "bootstrap":
        case = case.with_fields(identification={"method": "recursive"})
    read = columns_of(*case.formulas)
    outlook = {x: "normal" if case.outlook.get(x) == "normal" else "last" for x in read}
    outlook |= {x: 0 for x in read if x == "outages"}
    return case.with_fields(outlook={x: rule for x, rule in outlook.items() if x not in ENDED})


def origin_is_a_shorter_file(trial, case):
    """The first origin's forecast is that of a run whose file ends there."""
    case = _refitted_exactly(trial, case)
    run, units = trial.fit(case), trial.rng.choice(["model", "original"])
    scored = run.ask("backtest", steps=2, origins=2, units=units)
    origin = scored["first_origin"]
    sample = {k: x for k, x in case.fields["sample"].items() if k != "end"}
    short = case.with_columns(**case.data.loc[:origin]).with_fields(sample=sample)
    earlier = trial.fit(short)
    forecast = earlier.ask("forecast", steps=2, units=units)
    if earlier.end != origin:  # it lies in a hole
        return
    for name in case.names:
        variable = case.variable(name)
        formula = variable.formula if units == "model" else variable.level
        outcomes = earlier.values(formula, run.periods)[[run.date(-1), run.end]].to_numpy()
        errors = [x["errors"][0] for x in scored["scores"] if x["variable"] == name]
        trial.same(outcomes - errors, curve(forecast, name), name)


def has_ragged_refit(case):
    """A variable that is known further ahead than a backtest's rows reach is cut short there."""
    is_far_ahead = FAR_AHEAD in case.edges.values() and "splice" in " ".join(case.formulas)
    return has_exact_refit(case) and "end" not in case.fields["sample"] and not is_far_ahead


def published_origin_is_a_ragged_file(trial, case):
    """With `published`, each column of that file ends as far past it as past the run's sample."""
    case = _refitted_exactly(trial, case)
    case = case.with_fields(inference={"method": "ols"}, identification={"method": "recursive"})
    run, units = trial.fit(case), trial.rng.choice(["model", "original"])
    scored = run.ask("backtest", steps=3, origins=8, units=units, published=True)
    origin, data, dates = scored["first_origin"], case.data.copy(), list(run.periods.index)
    for column in data:
        lead = run.periods[column][run.periods.index > run.end].notna().to_numpy().nonzero()[0]
        last = dates.index(origin) + lead.max(initial=-1) + 1
        data.loc[data.index > dates[min(last, len(dates) - 1)], column] = np.nan
    earlier = trial.fit(case.with_columns(**data.loc[: data.last_valid_index()]))
    forecast = earlier.ask("forecast", steps=3, units=units, published=True)
    if earlier.end != origin:  # it lies in a hole, or the run's sample ended at one
        return
    for name in case.names:
        variable = case.variable(name)
        formula = variable.formula if units == "model" else variable.level
        outcomes = earlier.values(formula, run.periods)[[run.date(k) for k in (-7, -6, -5)]]
        errors = [x["errors"][0] for x in scored["scores"] if x["variable"] == name]
        trial.same(outcomes.to_numpy() - errors, curve(forecast, name), name)
