"""Plain words for what a chart shows."""

import re
from collections.abc import Sequence

from service.schema import Notice

SOURCES = {
    "expected": "Already expected",
    "untraced": "Cannot yet be traced",
    "baseline": "Trend, seasons and outside factors",
    "unidentified": "Unidentified shocks",
    "observed": "Observed",
    "counterfactual": "Without the shocks",
}
COLUMNS = {
    "hdd": "heating degree days",
    "cdd": "cooling degree days",
    "cpi": "consumer prices",
    "hicp": "consumer prices",
}
PERIODS = {
    "daily": "trading day",
    "weekly": "week",
    "monthly": "month",
    "quarterly": "quarter",
    "annual": "year",
}
LOG_POINTS = "log points (0.01 is about 1%)"
_HUNDREDS = "log points times 100 (1 is about 1%)"
_GROWTH, _PERCENT_GROWTH = "growth, in log points", "growth, in %"
_DATA, _CHANGE, _MODEL = "units of the data", "change", "the model's units"
PERCENT_PER_UNIT = {LOG_POINTS: 100, _GROWTH: 100, _HUNDREDS: 1, _PERCENT_GROWTH: 1}
"""About how far an impact of 1 moves the level."""
_SHAPES = {
    "L": LOG_POINTS,
    "diff(L)": _GROWTH,
    **dict.fromkeys(("100*L", "L*100", "100*(L)"), _HUNDREDS),
    **dict.fromkeys(("100*diff(L)", "diff(100*L)", "diff(L)*100"), _PERCENT_GROWTH),
}


def spelled(name: str) -> str:
    return name[:1].upper() + name[1:].replace("_", " ")


def column_words(column: str) -> str:
    return COLUMNS.get(column, column.replace("_", " "))


def formula_unit(formula: str, unit: str | None, shown_as: str | None) -> str:
    """What a variable's own values are in. `unit` is that of its level."""
    text = formula.replace(" ", "")
    if re.fullmatch(r"\w+", text):
        return unit or _DATA
    if change := re.fullmatch(r"diff\((\w+)(,\d+)?\)", text):
        return f"change in {unit}" if unit and shown_as in (None, change[1]) else _CHANGE
    logs = re.sub(r"\blog\((?:[^()]|\([^()]*\))*\)", "L", text)
    return _SHAPES.get(re.sub(r"L([-+]L)+", "L", logs), _MODEL)


def is_vague(unit: str) -> bool:
    """Whether `formula_unit` had nothing to go by."""
    return unit in (_DATA, _CHANGE, _MODEL)


def cautions(warnings: Sequence[Notice]) -> list[str]:
    """The first sentence of each."""
    firsts = (re.split(r"(?<=\.)\s+(?=[A-Z])", warning.detail)[0] for warning in warnings)
    return list(dict.fromkeys(firsts))
