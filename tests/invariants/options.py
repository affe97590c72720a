"""What generated cases are made of. A new option joins by a line in one of these tables."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Calendar:
    period: str
    """As pandas names it."""
    rows: int
    seasons: int
    """In a year, or 0 where seasons are not fixed."""


CALENDARS = {
    "daily": Calendar("D", 270, 0),
    "weekly": Calendar("W-FRI", 190, 52),
    "monthly": Calendar("M", 130, 12),
    "quarterly": Calendar("Q", 100, 4),
    "annual": Calendar("Y", 90, 1),
}


@dataclass(frozen=True)
class Transform:
    """How a model takes a series, which stands for `{x}`."""

    formula: str
    log_factor: float = 0
    """Where it is a multiple of the series' log, or of a first difference of that."""
    is_differenced: bool = False
    """Whether it is a first difference of that log."""
    is_linear_in_logs: bool = False
    is_rate: bool = False
    """Whether it is a growth rate in percent, which a unit of `%` shows as it is."""
    level: str = "{x}"
    """What `units=original` gives without `shown_as`."""
    fewest_seasons: int = 0


def _logs(formula, factor=0, **more):
    return Transform(formula, factor, is_linear_in_logs=True, **more)


TRANSFORMS = [
    Transform("{x}"),
    _logs("log({x})", 1),
    _logs("100 * log({x})", 100),
    _logs("demean(log({x}))", 1),
    _logs("diff(log({x}))", 1, is_differenced=True),
    _logs("100 * diff(log({x}))", 100, is_differenced=True, is_rate=True),
    _logs("log({x}) - lag(log({x}))", 1, is_differenced=True),
    _logs("log({x} / lag({x}))", 1, is_differenced=True),
    _logs("demean(diff(log({x})))", 1, is_differenced=True),
    _logs("diff(log({x}), 2)"),
    _logs("diff(diff(log({x})))"),
    _logs("deseason(log({x}))", level="deseason(log({x}))", fewest_seasons=2),
    _logs("anomaly(log({x}), 1)", level="anomaly(log({x}), 1)", fewest_seasons=1),
    Transform("log(deseason({x}))", level="deseason({x})", fewest_seasons=2),
    Transform("diff({x})"),
    Transform("sqrt({x})", level="sqrt({x})"),
    Transform("100 * diff({x}) / lag({x})", is_rate=True),
    Transform("100 * ({x} / lag({x}, 4) - 1)", is_rate=True),
]


@dataclass(frozen=True)
class Series:
    """What a variable is of."""

    formula: str
    column: str
    """The one that it may be `shown_as`."""
    bare: str | None = None
    """Without its constants, if it has any."""
    shown: str | None = None
    """What `shown_as` gives, if not the column itself."""
    is_positive: bool = True
    """Otherwise it takes no transform."""


SERIES = {
    "output": [
        Series("q", "q"),
        Series("q", "q"),
        Series("q", "q"),
        Series("interpolate(q)", "q", shown="interpolate(q)"),
        Series("(q + imports)", "q"),
        Series("(q / days())", "q", bare="q"),
    ],
    "price": [
        Series("p", "p"),
        Series("(p / cpi)", "p"),
        Series("(p / cpi)", "p"),
        Series("(p / interpolate(cpi))", "p"),
        Series("(p * 3.412)", "p", bare="p"),
        Series("splice(p_new, p_old)", "p_new", shown="splice(p_new, p_old)"),
        Series("(p / q)", "p"),
        Series("(p / q)", "p"),
        Series("splice(p_old / 1.01, p_new)", "p_new", shown="splice(p_old / 1.01, p_new)"),
        Series("(p - q / 10)", "p"),
    ],
    "third": [
        Series("stock", "stock"),
        Series("(stock / q)", "stock"),
        Series("(stock * p / cpi)", "stock"),
        Series("splice(surprise, 0)", "surprise", shown="splice(surprise, 0)", is_positive=False),
    ],
}
PRESENTATIONS = ["shown_as", "shown_as", "shown_as and unit", "unit", "rate", "neither"]

EXOGENOUS = [
    {},
    {},
    {"cold": "hdd - 500"},
    {"cold": "hdd / 100", "cold_before": "lag(hdd / 100)"},
    {"cold": "diff(hdd)"},
    {"cold": "demean(hdd)"},
    {"cold": "max(hdd - 500, 0)"},
    {"cost": "log(oil / cpi)"},
    {"cost": "diff(log(interpolate(oil)))", "cold": "hdd"},
    {"cost": "log(splice(oil_old, oil))"},
    {"outage": "splice(outages, 0)"},
    {"cold": "hdd / days()", "drift": "sqrt(date() - 1900)"},
    {"cold": "hdd * (year() - 1900) / 100"},
]
OUTLOOKS = {
    "cpi": ["last", "last", "last", 1.5, None],
    "hdd": ["normal", "normal", "last", 480, None],
    "oil": ["last", "last", 60, None],
    "imports": ["last", "last", None],
    "outages": [0, None],
    "q": ["last", None, None],
    "p": ["last", None, None],
}

EDGES = ["", "", "x", "xx", "xxxx", ".x", "x.x", "..xx", "x..xx"]
"""By period past the last whole row, whether a column is published."""
FAR_AHEAD = "x" * 24
"""The edge of a column that is known in advance."""

DETERMINISTIC = [
    lambda dates: {},
    lambda dates: {},
    lambda dates: {"trend": True},
    lambda dates: {"seasonal": True},
    lambda dates: {"events": [dates[-2]]},
    lambda dates: {"events": [dates[-30], dates[-5]]},
    lambda dates: {"broken_trends": [dates[-30]]},
]
"""These and those below are given the `dates` up to the last whole row."""
SAMPLES = [
    lambda dates: {},
    lambda dates: {},
    lambda dates: {"start": dates[-70]},
    lambda dates: {"window": 70},
    lambda dates: {"end": dates[-1]},
    lambda dates: {"end": dates[-2], "window": 66},
]


def _signs(**more):
    impact = {"output": ["+", "+"], "price": ["-", "+"]}
    return {"method": "restrictions", "shocks": ["supply", "demand"], "impact": impact} | more


def _equations(names):
    slope = {"family": "student_t", "scale": 0.5}
    equations = {"supply": "output = up * price", "demand": "output = down * price"}
    parameters = {
        "up": slope | {"location": 0.3, "min": 0},
        "down": slope | {"location": -0.3, "max": 0},
    }
    if "third" in names:
        equations["other"] = "third = side * price"
        parameters["side"] = slope | {"location": 0}
    return {"method": "equations", "equations": equations, "parameters": parameters}


_SCALE = {"variable": "price", "size": 0.05}
_INSTRUMENT = {"shock": "demand", "instrument": "proxy", "variable": "price"}
IDENTIFICATIONS = {
    "recursive": lambda names, dates: {"method": "recursive"},
    "partly named": lambda names, dates: {"method": "recursive", "shocks": ["first"]},
    "scaled": lambda names, dates: {"method": "recursive", "scale": _SCALE | {"shock": "price"}},
    "long run": lambda names, dates: {"method": "long_run"},
    "max share": lambda names, dates: {
        "method": "max_share",
        "shock": "main",
        "variable": "price",
        "horizon": 4,
    },
    "signs": lambda names, dates: _signs(),
    "zeros": lambda names, dates: _signs(impact={"output": ["+", "0"], "price": ["*", "+"]}),
    "slice": lambda names, dates: _signs(sampler="slice"),
    "narrative": lambda names, dates: _signs(
        restrictions=[
            {"type": "narrative_sign", "shock": "demand", "dates": [dates[-20]], "sign": "+"}
        ]
    ),
    "signs and instrument": lambda names, dates: _signs(
        impact={"output": ["+", "*"]}, instrumented=_INSTRUMENT
    ),
    "instrument": lambda names, dates: {"method": "instrument"} | _INSTRUMENT,
    "scaled instrument": lambda names, dates: (
        {"method": "instrument", "scale": _SCALE} | _INSTRUMENT
    ),
    "regimes": lambda names, dates: {
        "method": "heteroskedasticity",
        "shocks": ["demand"],
        "regime": "regime",
    },
    "equations": lambda names, dates: _equations(names),
    "block": lambda names, dates: {"method": "recursive"},
    "block and signs": lambda names, dates: {
        "method": "restrictions",
        "shocks": ["outside", "home"],
        "impact": {names[0]: ["+", "*"], names[1]: ["*", "+"]},
    },
    "block and instrument": lambda names, dates: {"method": "instrument"} | _INSTRUMENT,
    "cointegrated": lambda names, dates: {"method": "recursive"},
    "cointegrated long run": lambda names, dates: {"method": "long_run"},
    "cointegrated signs": lambda names, dates: _signs(),
    "cointegrated instrument": lambda names, dates: {"method": "instrument"} | _INSTRUMENT,
    "surprise": lambda names, dates: {"method": "recursive", "shock": names[0]},
    "observed": lambda names, dates: {"method": "observed", "shock": "proxy"},
}


def _bayes(**more):
    return {"method": "bayes", "draws": 60} | more


_MINNESOTA = {"type": "minnesota", "own_lag": 0.5}
INFERENCES = {
    "ols": lambda dates: {"method": "ols"},
    "bootstrap": lambda dates: {"method": "bootstrap", "draws": 60},
    "corrected": lambda dates: {"method": "bootstrap", "draws": 60, "bias_correction": True},
    "flat": lambda dates: _bayes(),
    "conjugate": lambda dates: _bayes(
        prior={"type": "normal_inverse_wishart", "precision": 1e-4, "scale": 1e-4, "dof": 4}
    ),
    "minnesota": lambda dates: _bayes(prior=_MINNESOTA),
    "dummies": lambda dates: _bayes(
        prior=_MINNESOTA | {"tightness": 0.5, "sum_of_coefficients": 5, "initial_observation": 5}
    ),
    "pandemic": lambda dates: _bayes(pandemic={"start": dates[-4]}),
    "old pandemic": lambda dates: _bayes(prior=_MINNESOTA, pandemic={"start": dates[-12]}),
    "volatility": lambda dates: _bayes(volatility={}),
    "missing": lambda dates: _bayes(rotation_budget=2_000_000),
    "drift": lambda dates: _bayes(drift={"training": 40, "sweeps": 60}),
    "robust": lambda dates: _bayes(robust={"draws": 20, "admissible": 20}),
    "structural": lambda dates: _bayes(),
    "weights": lambda dates: _bayes(weights=[{"end": dates[-40], "weight": 0.5}]),
    "lag means": lambda dates: _bayes(
        prior={
            "type": "structural",
            "mean": [{"equation": "supply", "variable": "price", "value": 0.1}],
        }
    ),
    "none": lambda dates: {"method": "none"},
    "hac": lambda dates: {"method": "hac"},
    "lag augmented": lambda dates: {"method": "lag_augmented"},
}
SEARCH = {"target_effective_draws": 60, "rotation_budget": 200_000}
"""Joins the inference under `restrictions`, to keep the search short."""
WITHOUT_PRIOR = {"ols", "bootstrap", "corrected", "flat", "hac", "lag augmented"}
"""Inferences whose results follow a change of the variables' units, or a rotation of them."""

_POSTERIORS = ["flat", "conjugate", "minnesota", "dummies", "pandemic", "old pandemic"]
_EVERY = ["ols", "bootstrap", "corrected", *_POSTERIORS, "volatility"]
_WITH_A_BLOCK = ["ols", "bootstrap", "flat", "minnesota", "dummies", "pandemic", "old pandemic"]
ESTIMATORS = [
    ("svar", "recursive", _EVERY),
    ("svar", "recursive", ["ols", "flat", "pandemic"]),
    ("svar", "recursive", ["drift"]),
    ("svar", "partly named", _EVERY),
    ("svar", "scaled", _EVERY),
    ("svar", "long run", _EVERY),
    ("svar", "max share", _EVERY),
    ("svar", "signs", [*_EVERY, "robust"]),
    ("svar", "zeros", _EVERY),
    ("svar", "slice", [*_POSTERIORS, "volatility"]),
    ("svar", "narrative", [*_POSTERIORS, "volatility"]),
    ("svar", "signs and instrument", ["bootstrap", *_POSTERIORS, "volatility"]),
    ("svar", "instrument", ["ols", "bootstrap", *_POSTERIORS, "volatility"]),
    ("svar", "scaled instrument", ["ols", "bootstrap", "flat"]),
    ("svar", "regimes", ["ols", "bootstrap"]),
    ("svar", "equations", ["structural", "weights", "lag means", "volatility"]),
    ("svar", "equations", ["structural", "weights", "lag means"]),
    ("svar", "block", ["corrected", *_WITH_A_BLOCK]),
    ("svar", "block and signs", _WITH_A_BLOCK),
    ("svar", "block and instrument", _WITH_A_BLOCK),
    ("svar", "recursive", ["missing"]),
    *(
        ("svar", f"cointegrated{x}", ["ols", "bootstrap", "flat"])
        for x in ("", " long run", " signs", " instrument")
    ),
    ("fivar", "recursive", ["none", "bootstrap"]),
    ("local_projection", "surprise", ["hac", "lag augmented"]),
    ("local_projection", "observed", ["hac", "lag augmented"]),
    ("local_projection", "scaled instrument", ["hac", "lag augmented"]),
]
"""A kind, an identification, and the inferences that go with it."""


@dataclass(frozen=True)
class Kind:
    results: tuple[str, ...]
    has_regressors: bool = True
    """Whether it takes `exogenous` and `deterministic`."""
    calendars: tuple[str, ...] = tuple(CALENDARS)


_DATED = ("irf", "fevd", "shocks", "decomposition", "counterfactual", "attribution")
KINDS = {
    "svar": Kind((*_DATED, "forecast", "scenarios", "backtest")),
    "fivar": Kind(_DATED, False, ("weekly", "monthly", "quarterly", "annual")),
    "local_projection": Kind(("irf",)),
}
