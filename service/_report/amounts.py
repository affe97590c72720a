"""Numbers as a reader expects them."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass

from service.results.attribution import Number
from service.results.curves import Numbers, Series

BAND = 0.68
"""The level of every band that a report states in figures."""
MONTHS = (
    *("January", "February", "March", "April", "May", "June", "July", "August"),
    *("September", "October", "November", "December"),
)
_PROPER = re.compile(
    r"(Brent|Dubai|Urals|Cushing|Permian|Texas|Europe|Asia|America|Atlantic|Pacific|Dutch|German"
    r"|British|French|Chin[ae]|Japan|India|Russia|Saudi|Canad|Norw)"
)
"""How the labels of well-known markets begin."""


@dataclass(frozen=True)
class Amounts:
    """One unit and one number of decimals, for a table and the sentences about it."""

    unit: str
    decimals: int

    @classmethod
    def suiting(cls, unit: str | None, values: Iterable[float | None]) -> "Amounts":
        """Three figures in the largest value, and cents where it is money."""
        largest = max((abs(x) for x in values if x and math.isfinite(x)), default=1)
        decimals = min(max(2 - math.floor(math.log10(largest)), 0), 12)
        if _money(unit or "") and 0.1 <= largest < 1000:
            decimals = 2
        return cls("index points" if unit == "index" else unit or "", decimals)

    def resolving(self, bands: Iterable[tuple[float | None, float | None]]) -> "Amounts":
        """With enough decimals to give the narrowest band's width two figures."""
        widths = [
            upper - lower for lower, upper in bands if lower is not None and upper is not None
        ]
        widths = [x for x in widths if 1e-3 * 10.0**-self.decimals < x < math.inf]
        needed = 1 - math.floor(math.log10(min(widths))) if widths else 0
        is_in_cents = bool(_money(self.unit)) and self.decimals == 2 and needed <= 3
        return self if is_in_cents else Amounts(self.unit, max(self.decimals, needed))

    def plain(self, value: float | None, signed: bool = False) -> str:
        if value is None or not math.isfinite(value):
            return "–"
        value = round(value, self.decimals)
        sign = "-" if value < 0 else "+" if signed and value else ""
        return f"{sign}{abs(value):,.{self.decimals}f}"

    def said(self, value: float | None, signed: bool = False, whole: bool = False) -> str:
        """With a currency or percent sign, and if `whole` with all of the unit."""
        text = self.plain(value, signed)
        if money := _money(self.unit):
            digits = text.lstrip("+-")
            return f"{text.removesuffix(digits)}{money[1]}{digits}{money[2] if whole else ''}"
        if self.unit == "%":
            return f"{text}%"
        return f"{text} {self.unit}".strip() if whole else text

    def span(self, lower: float | None, upper: float | None, signed: bool = False) -> str:
        if lower is None or upper is None or self.plain(lower) == self.plain(upper):
            return ""
        return f"{self.plain(lower, signed)} to {self.plain(upper, signed)}"


def _money(unit: str) -> re.Match[str] | None:
    return re.fullmatch(r"([$€£¥])(|/.*| per .*)", unit)


def ends(number: Number) -> tuple[float | None, float | None]:
    bands = [b for b in number.bands if (b.kind, b.level) == ("pointwise", BAND)]
    return (bands[0].lower, bands[0].upper) if bands else (None, None)


def ends_at(series: Series, at: int) -> tuple[float | None, float | None]:
    bands = [b for b in series.bands if (b.kind, b.level) == ("pointwise", BAND)]
    return (bands[0].lower[at], bands[0].upper[at]) if bands else (None, None)


def listed(items: Iterable[str]) -> str:
    *most, last = items
    return f"{', '.join(most)} and {last}" if most else last


def figure(value: float | None) -> str:
    if value is None or not math.isfinite(value):
        return "–"
    return f"{value:,.0f}" if 1e4 <= abs(value) < 1e12 else f"{value:.4g}"


def peak(values: Numbers) -> int:
    return max(range(len(values)), key=lambda at: abs(values[at] or 0))


def p_value(value: float | None) -> str:
    return "<0.001" if value is not None and value < 0.001 else figure(value)


def in_words(date: str) -> str:
    """A month by its name. Other dates stay as they are."""
    is_month = re.fullmatch(r"[0-9]{4}-[0-9]{2}", date)
    return f"{MONTHS[int(date[5:]) - 1]} {date[:4]}" if is_month else date


def span_in_words(dates: list[str]) -> str:
    return " to ".join(map(in_words, dict.fromkeys([dates[0], dates[-1]])))


def lowered(label: str) -> str:
    """For the middle of a sentence. LNG, Henry Hub and Brent keep their capitals."""
    words = label.split()
    is_name = any(word[:1].isupper() for word in words[1:2]) or label[1:2].isupper()
    return label if is_name or _PROPER.match(label) else label[:1].lower() + label[1:]
