"""A random query for each result. A new result joins by a line in `QUESTIONS`."""

from tests.invariants.cases import columns_of
from tests.invariants.market import ENDED, OWN_COLUMNS
from tests.invariants.replies import curve

UNITS = ["model", "original", "original", "percent"]
STEPS = 6


def ahead(run, rng):
    return {"steps": STEPS, "published": rng.random() < 0.7}


def outside_columns(case):
    return [x for x in columns_of(*case.formulas) if x not in OWN_COLUMNS | ENDED]


def condition(run, rng, query):
    """On one variable at one or two steps, inside the forecast's band."""
    name = rng.choice(run.case.names)
    free = run.ask("forecast", **query | {"variable": name, "published": False})
    upper = curve(free, name, figure="pointwise 0.68 upper")
    return {
        name: {date: upper[date] for date in rng.sample(list(upper.index[:4]), rng.choice([1, 2]))}
    }


def _scenario(run, rng, units):
    query = ahead(run, rng) | {"units": units}
    columns = outside_columns(run.case)
    if columns and rng.random() < 0.3:
        return query | {"columns": {rng.choice(columns): {"times": 1.05, "start": run.date(2)}}}
    if rng.random() < 0.2:
        return query | {"shocks": {rng.choice(run.shocks): {run.date(3): 0.5}}}
    return query | {"conditions": condition(run, rng, query)}


def _attribution(run, rng, units):
    return {
        "variable": rng.choice(run.case.names),
        "units": units,
        "basis": rng.choice(["history", "news"]),
        "periods": rng.choice([1, 3, 8]),
        "events": rng.random() < 0.5,
        "itemise": rng.random() < 0.3,
    }


def _decomposition(run, rng, units):
    query = {"units": units, "start": run.date(-6)}
    if units == "model" and run.case.seed % 2:
        query["change"] = 4
    return query | {"itemise": rng.random() < 0.5, "events": rng.random() < 0.5}


QUESTIONS = {
    "irf": lambda run, rng, units: {"units": units},
    "fevd": lambda run, rng, units: {},
    "shocks": lambda run, rng, units: {"start": run.date(-6)},
    "decomposition": _decomposition,
    "counterfactual": lambda run, rng, units: {
        "units": units,
        "shock": rng.choice(run.shocks),
        "start": run.date(-rng.choice([0, 6])),
    },
    "attribution": _attribution,
    "forecast": lambda run, rng, units: ahead(run, rng) | {"units": units},
    "scenarios": _scenario,
    "backtest": lambda run, rng, units: {"units": units, "steps": 3, "origins": 4},
}


def question(run, name, units=None):
    rng = run.trial.rng
    return QUESTIONS[name](run, rng, units or rng.choice(UNITS))


def results(run, but=()):
    """A few of those that it has, since more cases find more than more questions do."""
    names = [name for name in QUESTIONS if run.case.has(name) and name not in but]
    return run.trial.rng.sample(names, min(len(names), 4))
