"""What the suite estimates. Each kind needs one small case; its options may add slow ones."""

from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from benchmarks.support import daily_markets, fields, states, storable
from benchmarks.support.models import changed, dated
from tests.support import desk


@dataclass(frozen=True)
class Case:
    spec: dict
    data: pd.DataFrame | None
    patch: dict
    """A study's second variation. With a `unit`, it multiplies the headline's formula by 100."""
    columns: str
    """Those that the spec reads."""
    opening: str
    """A pattern for the start of its report's first sentence."""
    unit: str | None = None
    """In which the spec shows its headline, `price`, under the label LABEL."""
    upload: dict = field(default_factory=dict)


LABEL = "Gas price"
_PRICE = {"name": "price", "label": LABEL, "unit": "$", "shown_as": "p"}
_OUTPUT = {"name": "output", "formula": "log(q)"}
_MARKET = desk.market(hidden=0).assign(z=lambda data: np.log(data.p).diff().fillna(0))
_VAR = {
    "headline": "price",
    "variables": [_OUTPUT, _PRICE | {"formula": "log(p)"}],
    "lags": 1,
    "horizon": 6,
}
_HUNDREDS = {"variables": [_OUTPUT, _PRICE | {"formula": "100 * log(p)"}]}
_MOVE, _RESPONSE = f"{LABEL} (rose|fell) by \\$", "The largest response of "
_RESAMPLED = {"method": "bootstrap", "draws": 20}
_DAYS = dated({"p": 4 + np.sin(np.arange(600) / 40), "stored": np.arange(600)}, freq="D")
_FIELDS = fields.simulated_fields(60).sort_values("year")
_KNOWN = {name: x for name, x in storable.TRUTH.items() if not name.startswith("sd")}
_BY_FIELD = {"entity": "field"}
_FEWER_YEARS = {"sample": {"start": "1975"}}


def _var(kind, columns="p q", opening=_MOVE, **options):
    return Case(_VAR | {"kind": kind} | options, _MARKET, _HUNDREDS, columns, opening, "$")


QUICK = {
    "svar": _var("svar", inference=_RESAMPLED),
    "local_projection": _var(
        "local_projection",
        "p q z",
        _RESPONSE + LABEL,
        identification={"method": "observed", "shock": "news", "series": "z"},
    ),
    "fivar": _var("fivar", inference=_RESAMPLED),
    "storage": Case(
        changed(storable.SPEC, starts=1, horizon=6, inference__draws=10, fixed=_KNOWN),
        storable.levels(120),
        {"horizon": 5},
        "spot futures stocks production",
        "Spot price (rose|fell) by ",
    ),
    "panel": Case(
        fields.SPEC,
        _FIELDS,
        _FEWER_YEARS,
        "production opec cost reserves world_gdp",
        "One unit more of ",
        upload=_BY_FIELD,
    ),
    "world_oil": Case(
        {"kind": "world_oil", "market": "competitive", "horizon": 4},
        None,
        {"horizon": 5},
        "",
        _RESPONSE,
    ),
    "combination": Case(
        changed(daily_markets.SPEC, price__label=LABEL, curve=None),
        daily_markets.simulated(years=7),
        {"price": {"formula": "100 * spot", "unit": "cents"}},
        "spot stored",
        f"{LABEL} is forecast at \\$",
        "$",
    ),
    "toy": Case(
        {"kind": "toy", "price": {"formula": "p", "label": LABEL, "unit": "$"}, "stocks": "stored"},
        _DAYS,
        {"price": {"formula": "100 * p", "unit": "cents"}},
        "p stored",
        f"{LABEL} is forecast at \\$",
        "$",
    ),
    "bare": Case(
        {"kind": "bare", "variables": [{"name": "p"}]},
        _MARKET,
        {"sample": {"start": "2000-01"}},
        "p",
        "$",  # it has no finding
    ),
}

_EQUATIONS = {
    "method": "equations",
    "equations": {"supply": "output = slope * price", "demand": "price = -output"},
    "parameters": {"slope": {"family": "uniform", "min": 0, "max": 1}},
}
_INSTRUMENT = {
    "method": "instrument",
    "shock": "news",
    "instrument": "z",
    "scale": {"variable": "price", "size": 0.1},
}
_FEW = {"method": "bayes", "target_effective_draws": 50}
_DESCRIPTION = {
    "method": "description",
    "production": "production",
    "investment": "investment",
    "lags": {},
}


def _other(case, **changes):
    """With a variation that changes no unit."""
    return replace(case, **{"patch": {"horizon": 5}, "unit": None} | changes)


def _with_holes(case):
    return replace(case, data=case.data.assign(q=case.data.q.where(case.data.index % 20 != 9)))


SLOW = {
    "svar-instrument": _other(_var("svar", "p q z", identification=_INSTRUMENT)),
    "svar-equations": _other(_var("svar", identification=_EQUATIONS, inference=_FEW)),
    "svar-volatility": _other(_var("svar", inference=_FEW | {"volatility": {}})),
    "svar-missing": _with_holes(
        _other(_var("svar", sample={"missing": "estimate"}, inference=_FEW))
    ),
    "svar-cointegration": _other(_var("svar", cointegration={"rank": 1})),
    "svar-exogenous": Case(desk.spec(), desk.market(), {"lags": 1}, "q p cpi hdd", "Price "),
    "local_projection-state": Case(
        states.BY_STATE | {"identification": states.IDENTIFIED["instrument"]},
        states.simulated(0),
        {"lags": 2},
        "a b c z stocks",
        _RESPONSE,
    ),
    "local_projection-sign": Case(
        states.BY_SIGN | {"identification": states.IDENTIFIED["recursive"]},
        states.simulated(0),
        {"lags": 2},
        "a b c",
        _RESPONSE,
    ),
    "storage-solved": Case(
        {"kind": "storage", "fixed": storable.TRUTH}, None, {"horizon": 5}, "", _RESPONSE
    ),
    "panel-lag": replace(
        QUICK["panel"],
        spec=fields.LAG,
        columns="investment production",
        opening="Production starts on average ",
    ),
    "panel-description": replace(
        QUICK["panel"],
        spec={"kind": "panel", "model": _DESCRIPTION},
        columns="investment production",
        opening="The panel has 60 entities",
    ),
    "world_oil-fracking": replace(
        QUICK["world_oil"],
        spec={"kind": "world_oil", "fracking": {"share": 0.2, "transition": {"years": 300}}},
        opening="In this model, fracking lowers ",
    ),
}
