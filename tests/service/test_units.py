"""No result depends on the units of the data, from 1e-15 to 1e15."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import get_args

import numpy as np
import pandas as pd
import pytest

from benchmarks.support import daily_markets, fields, instrumented, storable
from benchmarks.support.models import Fit, dated, table
from service._var.options.identification import Identification
from service._var.options.inference import Bayes, Bootstrap
from service.errors import parse
from service.families.registry import FAMILIES
from service.results.catalogue import RESULTS, SUMMARY
from service.runs.submission import RunRequest
from tests.support.units import differences

RNG = np.random.default_rng(0)
VAR = instrumented.simulated(140, later_sd=np.array([2.5, 1.0, 0.5]))
VAR = VAR.assign(x=RNG.normal(size=140), w=RNG.normal(size=140), a=VAR.a + 5)
VAR["b"] += VAR.x
FIELDS = fields.simulated_fields(40)
FIELDS = FIELDS.assign(**dict(zip("uvwz", RNG.normal(size=(4, len(FIELDS))), strict=True)))
FIELDS = FIELDS.eval("p = u + v + cost / cost.max()").eval("q = v + w").eval("r = w + z")
FIELDS[["p", "q", "r"]] += RNG.normal(size=(len(FIELDS), 3))
FIELDS = FIELDS.eval("y = p - q + r + production / reserves")
OIL = dated(
    dict(zip("pio", np.exp(RNG.normal(0, [0.2, 0.15, 0.03], (60, 3)).cumsum(0)).T, strict=True)),
    "1950",
    "Y",
)


@dataclass(frozen=True)
class Case:
    spec: Callable
    """From each column's unit, for the settings that are stated in units."""
    data: pd.DataFrame = field(default_factory=lambda: VAR)
    powers: tuple = (
        {"a": 1, "b": -1, "x": -1, "z": 1},
        dict.fromkeys(["a", "b", "c", "x", "w", "z", "news"], 1),
        {"b": 1},
    )
    """Ways to change units: each column is multiplied by this power of the factor."""
    tolerance: float = 1e-6
    floor: float = 0.0
    """For results of numerical derivatives, which are not exactly zero where they should be."""


SEARCHED = 1e-3
"""The tolerance for results that rest on a numerical search."""


def named(names):
    return [{"name": name} for name in names]


def var(kind, **more):
    return {"kind": kind, "variables": named("abc"), "lags": 2, "horizon": 4} | more


def svar(identification, inference, tolerance=1e-6, **more):
    def spec(unit):
        parts = {"identification": identification, "inference": inference}
        parts = {name: part(unit) if callable(part) else part for name, part in parts.items()}
        terms = {"exogenous": named("xw"), "sample": {"end": "1811-01"}}
        return var("svar", **terms, **parts) | more

    return Case(spec, tolerance=tolerance)


def bayes(**more):
    return {"method": "bayes", "draws": 30} | more


def bootstrap(**more):
    return {"method": "bootstrap", "draws": 30} | more


def restrictions(impact, *more, **others):
    shocks = {"method": "restrictions", "shocks": ["news", "other"], "impact": impact}
    return shocks | {"restrictions": list(more)} | others


def conjugate(unit):
    prior = {
        "type": "normal_inverse_wishart",
        "mean": {"a": {"b.lag1": 0.2 * unit["a"] / unit["b"]}},
        "precision": {"b.lag1": 30 * unit["b"] ** 2, "x": 5 * unit["x"] ** 2},
        "scale": {name: unit[name] ** 2 for name in "abc"},
        "dof": 5,
    }
    return bayes(prior=prior)


def bounded(unit):
    ratio = {"type": "elasticity", "response": "c", "per": "a", "max": unit["c"] / unit["a"]}
    bound = {"type": "bound", "variable": "b", "min": 0.1 * unit["b"]}
    return restrictions(SIGNS, ratio | {"shock": "news"}, bound | {"shock": "news"})


def equations(unit):
    a, b, c = (f"{name} / {unit[name]:.17g}" for name in "abc")
    texts = {"news": f"{a} = up * {b}", "other": f"{a} = down * {b} + {c}", "third": f"{c} = 0"}
    slope = {"family": "student_t", "location": 0, "scale": 1}
    parameters = {"up": slope | {"min": 0}, "down": slope | {"max": 0}}
    return {"method": "equations", "equations": texts, "parameters": parameters}


def tied(unit):
    relations = [{"a": 1, "b": -unit["a"] / unit["b"]}, {"c": 1}]
    return svar(RECURSIVE, bayes(), cointegration={"relations": relations}).spec(unit)


def panel(**model):
    powers = {"y": 1, "p": -1, "q": 1, "u": 1, "w": -1}, dict.fromkeys("ypqruvwz", 1), {"q": 1}
    powers[0].update(world_gdp=1, investment=1, production=-1)
    return Case(lambda unit: {"kind": "panel", "model": model}, FIELDS, powers)


def regression(**model):
    return panel(method="regression", outcome="y", **model)


def projection(identification, **more):
    more |= {"identification": identification, "exogenous": named("x"), "controls": named("w")}
    return Case(lambda unit: var("local_projection", **more))


def fivar(scheme, **more):
    spec = var("fivar", inference=bootstrap(scheme=scheme, draws=8)) | more
    return Case(lambda unit: spec, tolerance=SEARCHED)


RECURSIVE, INSTRUMENT = {"method": "recursive"}, instrumented.SPEC["identification"]
SIGNS = {"a": ["+", "+"], "b": ["+", "-"]}
MINNESOTA = {"type": "minnesota", "sum_of_coefficients": "auto", "initial_observation": 1}
PANDEMIC = {"start": "1809-06"}
LASTING = {"type": "zero", "shock": "other", "variable": "c", "horizons": ["long_run"]}
STORY = {"type": "narrative_contribution", "shock": "news", "variable": "a", "dates": ["1807-02"]}
SHARE = {"method": "max_share", "shock": "news", "variable": "b", "horizon": 4}
STORAGE = storable.SPEC | {
    "starts": 1,
    "horizon": 4,
    "inference": {"method": "hessian", "draws": 10},
}
OIL_SERIES = {"price": "p", "non_opec_investment": "i", "opec_production": "o"}
WORLD_OIL = {
    "kind": "world_oil",
    "horizon": 4,
    "gmm": {"series": OIL_SERIES, "free": ["sigma_A", "sigma_u"], "starts": 1},
    "fracking": {"transition": {"years": 40}},
}

CASES = {
    "minnesota": svar(RECURSIVE, bayes(prior=MINNESOTA), SEARCHED),
    "pandemic": svar(RECURSIVE, bayes(pandemic=PANDEMIC), SEARCHED, lags="aic"),
    "volatility": svar(RECURSIVE, bayes(volatility={}, rotation_budget=400_000), SEARCHED),
    "missing": replace(
        whole := svar(
            RECURSIVE,
            bayes(rotation_budget=2_000_000),
            sample={"missing": "estimate", "end": "1810-12"},
        ),
        data=whole.data.assign(a=whole.data.a.where(whole.data.index % 7 != 3)),
    ),
    "drift": svar(RECURSIVE, bayes(drift={"training": 24, "sweeps": 40})),
    "cointegration": svar({"method": "long_run"}, bootstrap(), cointegration={"rank": 2}),
    "stated_relations": Case(tied),
    "conjugate": svar(RECURSIVE, conjugate, deterministic={"trend": True, "seasonal": True}),
    "bias_correction": svar(RECURSIVE, bootstrap(scheme="residual", bias_correction=True)),
    "long_run": svar({"method": "long_run"}, bootstrap(scheme="wild")),
    "equations": svar(equations, bayes(prior={"type": "structural"})),
    "max_share": svar(SHARE, bayes()),
    "instrument": svar(INSTRUMENT, bootstrap(scheme="moving_block")),
    "instrument_bayes": svar(INSTRUMENT, bayes(prior=MINNESOTA, pandemic=PANDEMIC), SEARCHED),
    "regimes": svar(
        {"method": "heteroskedasticity", "shocks": ["news", "other"], "regime": "late"}, bootstrap()
    ),
    "bounds": svar(bounded, bayes(rotations=40, robust={"draws": 20, "admissible": 10})),
    "identified_set": svar(restrictions(SIGNS), {"method": "ols", "rotations": 200}),
    "block_zeros": svar(restrictions(SIGNS | {"a": ["+", "0"]}), bootstrap(rotations=10)),
    "general_zeros": svar(restrictions(SIGNS, LASTING), bayes(rotations=20)),
    "narrative": svar(restrictions(SIGNS, STORY), bayes(rotations=20)),
    "instrumented": svar(
        restrictions({"b": ["*", "+"]}, instrumented={"shock": "news", "instrument": "z"}),
        bayes(rotations=5),
    ),
    "projection": projection({"method": "observed", "shock": "news"}, lags="bic"),
    "projection_states": projection(
        {"method": "recursive", "shock": "b"}, by_sign=True, multiplier="b"
    ),
    "projection_iv": projection(INSTRUMENT, inference={"method": "lag_augmented"}),
    "fivar": fivar("frequency_domain", lags=1, tests=[{"type": "equal_d", "draws": 3}]),
    "fivar_bic": fivar("residual", lags="bic", max_lags=2),
    "storage": Case(
        lambda unit: STORAGE,
        storable.levels(120),
        ({"spot": 1, "futures": 1, "stocks": -1, "production": -1},),
        SEARCHED,
    ),
    "world_oil": Case(lambda unit: WORLD_OIL, OIL, ({"p": 1, "i": -1},), SEARCHED, floor=0.01),
    "combination": Case(
        lambda unit: daily_markets.SPEC,
        daily_markets.simulated(years=7),
        ({"spot": 1, "c1": 1, "c2": 1, "stored": -1},),
    ),
    "panel": regression(regressors=named("pq"), effects=["entity", "date"]),
    "panel_iv": regression(
        endogenous=named("pqr"),
        instruments=named("uvwz"),
        inference={"method": "cluster", "by": ["entity", "date"]},
    ),
    "panel_forecast": regression(
        endogenous=named("p"),
        regressors=named("w"),
        instruments=[{"name": "world_gdp", "forecast": "aic"}],
        effects=[],
        trend=True,
        inference={"method": "hac"},
    ),
    "panel_description": panel(
        method="description",
        production="production",
        groups=[{"name": "opec", "where": [{"formula": "opec", "equals": 1}]}],
    ),
    "investment_lag": panel(**fields.LAG["model"]),
}
QUICK = {"minnesota", "instrument", "projection_iv", "panel_iv"}
THOROUGH = [
    *("minnesota", "pandemic", "bias_correction", "instrument", "regimes", "bounds"),
    *("projection", "fivar", "panel_iv", "panel_forecast"),
]


def queries(spec, unit):
    """What to ask of each result that is not asked for without parameters."""
    if spec.kind == "combination":
        return {}
    shock = "temporary" if spec.kind == "storage" else getattr(spec, "shocks", [None])[0]
    variable, start, end = "b", "1803-01", "1808-06"
    if spec.kind == "storage":
        variable, start, end = "spot", "1992-01", "1995-01"
    ratio = {"response": "b", "per": "a"}
    if spec.kind in ("storage", "world_oil"):
        ratio = {"response": "futures", "per": "spot"}
    if spec.kind == "world_oil":
        ratio = {"response": "opec_production", "per": "price"}
    conditions = {"a": [6 * unit["a"], None, 4 * unit["a"]], "b": [None, unit["b"]]}
    outside = [f"x:{unit['x']:.17g}"] if getattr(spec, "exogenous", None) else []
    size = unit["a"] if getattr(spec, "scales", None) else 1
    # Rotations of one draw share the whole density, and rounding orders those weighted ties.
    is_set = spec.kind == "svar" and spec.identification.method == "restrictions"
    return {
        "irf": [{}, {"cumulative": True}],
        "attribution": [{"variable": variable, "start": start, "end": end, "itemise": True}],
        "counterfactual": [{"shock": shock}],
        "elasticity": [ratio],
        "reaction": [ratio],
        "spectrum": [{"shock": shock} if is_set else {}, {"measure": "band_share"}],
        "forecast": [{"steps": 3, "exogenous": outside}],
        "scenarios": [
            {"steps": 3, "conditions": conditions},
            {"steps": 2, "shocks": {shock: [size]}},
        ],
        "backtest": [{"steps": 2, "origins": 3}],
    }


def offered(case):
    spec = parse(RunRequest, {"spec": case.spec(defaultdict(lambda: 1.0))}).spec
    return spec, [SUMMARY, *FAMILIES[spec.kind].results(spec)]


def replies(case, units):
    unit = defaultdict(lambda: 1.0, units)
    frame = case.data.assign(**{name: case.data[name] * x for name, x in units.items()})
    data = table(frame, **{"entity": "field"} if "field" in frame else {})
    fit, (spec, names) = Fit(case.spec(unit), data, threads=1), offered(case)
    asked = queries(spec, unit)
    return {
        name: [
            fit.summary if name == SUMMARY else fit.ask(name, **query)
            for query in asked.get(name, [{}])
        ]
        for name in names
    }


def check(case, changes):
    base = replies(case, {})
    for powers, factors in changes:
        others = {f: replies(case, {name: f**k for name, k in powers.items()}) for f in factors}
        wrong = differences(base, others, case.tolerance, case.floor)
        assert not wrong, f"{len(wrong)} differ under {powers}:\n" + "\n".join(wrong[:8])


@pytest.mark.parametrize(
    "name", [pytest.param(x, marks=[] if x in QUICK else pytest.mark.slow) for x in CASES]
)
def test_results_follow_the_units(name):
    case = CASES[name]
    check(case, [(case.powers[0], (1e-15, 1e15))])


@pytest.mark.slow
@pytest.mark.parametrize("name", THOROUGH)
def test_results_follow_a_unit_that_all_columns_share_or_that_one_has(name):
    case = CASES[name]
    check(case, zip(case.powers[1:], [(1e-15, 1e15), (1e-7,)], strict=True))


def test_every_kind_result_and_method_is_covered():
    def literals(union, tag):
        members = get_args(get_args(union)[0] if hasattr(union, "__metadata__") else union)
        return {get_args(member.model_fields[tag].annotation)[0] for member in members}

    specs, results = zip(*map(offered, CASES.values()), strict=True)
    assert {spec.kind for spec in specs} == set(FAMILIES)
    assert set().union(*results) == set(RESULTS)
    svars = [spec for spec in specs if spec.kind == "svar"]
    assert {spec.identification.method for spec in svars} == literals(Identification, "method")
    inferences = [spec.inference for spec in svars]
    priors = {x.prior.type for x in inferences if isinstance(x, Bayes)}
    assert priors == literals(Bayes.model_fields["prior"].annotation, "type")
    schemes = {x.scheme for x in inferences if isinstance(x, Bootstrap)}
    assert schemes == set(get_args(Bootstrap.model_fields["scheme"].annotation))


def test_a_number_that_does_not_follow_is_found():
    base = {"p_value": 0.3, "series": [{"point": [1.0, 2.0]}], "aic": 5.0}

    def under(f, **changes):
        return base | {"series": [{"point": [f, 2 * f]}], "aic": 5 + 2 * np.log(f)} | changes

    assert not differences(base, {f: under(f) for f in (1e-15, 1e15)}, 1e-6)
    for fault in ({"p_value": 0.31}, {"p_value": None}, {"series": [{"point": [0.0, 0.0]}]}):
        assert differences(base, {1e-15: under(1e-15, **fault), 1e15: under(1e15)}, 1e-6)
