"""Asking for less gives a part of the same answer."""

from contextlib import suppress

from tests.invariants.questions import STEPS, question, results
from tests.invariants.runs import Refused


def _narrower(run, name, query, reply):
    """Queries whose replies must each be a part of this one."""
    rng = run.trial.rng
    if name != "backtest":
        yield {"level": [0.9]}
    if name not in ("attribution", "shocks"):
        yield {"variable": rng.choice(run.case.names)}
    if name in ("irf", "fevd", "shocks", "decomposition"):
        yield {"shock": rng.choice(reply["series"])["shock"]}
    if name in ("shocks", "decomposition", "counterfactual"):
        dates = [x for x in reply["axis"]["values"] if x >= run.end]
        yield {"end": rng.choice(dates)}
    if name in ("shocks", "decomposition") and query.get("units", "model") == "model":
        yield {"start": run.date(-2)}


def filters_change_nothing(trial, case):
    run = trial.fit(case)
    for name in results(run):
        with suppress(Refused):
            query = question(run, name)
            whole = run.ask(name, **query)
            for narrower in _narrower(run, name, query, whole):
                trial.agree(run.ask(name, **query | narrower), whole, is_part=True)


def _without_simulated_scores(*backtests):
    """A backtest keeps its released random streams, in which the number of steps sets the order of
    the draws. So its CRPS moves by simulation error, and its point forecasts must not move."""
    for reply in backtests:
        for score in reply["scores"]:
            score["crps"] = 0


def steps_change_nothing(trial, case):
    run, rng = trial.fit(case), trial.rng
    for name, fewest in (("forecast", 1), ("scenarios", 4), ("backtest", 1)):
        with suppress(Refused):
            query = question(run, name)
            fewer = rng.randrange(fewest, query["steps"])
            short = run.ask(name, **query | {"steps": fewer})
            long = run.ask(name, **query | {"steps": rng.choice([query["steps"], 2 * STEPS])})
            if name == "backtest":
                _without_simulated_scores(short, long)
            trial.agree(short, long, is_part=True)
            if short.get("plausibility") and "columns" not in query:
                sizes = (
                    [x["plausibility"][k] for k in ("distance", "p_value")] for x in (short, long)
                )
                trial.same(*sizes, "plausibility")
