"""The units that a file, an agency or a spec gives, and what their wording tells."""

import re
from collections.abc import Mapping

LONGEST = 100
PERCENTAGE_POINTS = "percentage points"
_MULTIPLES = {"0": "", "units": "", "3": "thousand", "6": "million", "9": "billion"}
_RATE = re.compile(
    r"(\bper |\ba |/ ?)(calendar |stream )?(d|day|w|wk|week|mo|month|quarter|a|y|yr|year|annum)\b"
    r"|\b[km]*(b|boe|cf)p?d\b|\b(daily|annual) rate",
    re.IGNORECASE,
)


def written(unit: str, multiple: str = "") -> str:
    """One printable line, or nothing. `multiple` is a power of ten, or a word like `thousands`."""
    multiple = multiple.partition(":")[0].strip().lower().removesuffix(".0")
    power = f"10^{multiple}" if re.fullmatch(r"-?\d+", multiple) else multiple
    text = f"{_MULTIPLES.get(multiple, power)} {unit}" if unit.strip() else ""
    return " ".join("".join(x if x.isprintable() else " " for x in text[:500]).split())[:LONGEST]


def aggregated(units: Mapping[str, str], how: str) -> dict[str, str]:
    """A sum of barrels per day is no longer in barrels per day."""
    return {name: unit for name, unit in units.items() if how != "sum" or not _RATE.search(unit)}


def changed(old: Mapping[str, str], new: Mapping[str, str]) -> list[str]:
    """The columns that have a unit in both, and not the same."""
    return [name for name in new if name in old and old[name].casefold() != new[name].casefold()]


def is_percent(unit: str) -> bool:
    """As `%`, `percent` or `% a year` are. `percentage points` are not."""
    return bool(re.match(r"\s*(%|per ?cent\b|pct\b)", unit, re.IGNORECASE))


def is_log(unit: str) -> bool:
    """As `log points x 100` is."""
    return bool(re.search(r"\b(logs?|ln|logarithms?)\b", unit, re.IGNORECASE))


def log_factor(unit: str) -> float:
    """What the logs in such a unit were multiplied by."""
    return 100.0 if re.search(r"(?<![\d=.])100(?!\d)", unit.replace("= ", "=")) else 1.0


def of_changes(unit: str) -> str:
    """The unit of a change in a level. A rate that goes from 2% to 3% has not risen by 1%."""
    return PERCENTAGE_POINTS if is_percent(unit) else unit
