"""An external instrument in a spec, and its values."""

from collections.abc import Iterator, Sequence
from typing import Literal

import numpy as np

from core.arrays import Floats
from core.regression._inference import effective_dates
from service._modelling.shocks import Scaled
from service.data.sample import Formula, Sample, Variable
from service.errors import Invalid, position
from service.schema import Name, Notice, Strict

FEWEST_ROWS = 10
WEAK_F = 10


class Instrumented(Strict):
    shock: Name
    """What results will call the identified shock."""
    instrument: Formula
    """May be shorter than the sample and have holes. A zero is an observation."""
    variable: Name | None = None
    """The one instrumented, which the shock raises. By default that of `scale`, else the first."""


class Instrument(Instrumented, Scaled):
    """One shock, from a series that is correlated with it and with no other."""

    method: Literal["instrument"]
    """Selects this method. The other fields are its settings."""

    @property
    def shocks(self) -> list[str | None]:
        return [self.shock]

    def instrumented(self, names: Sequence[str]) -> int:
        scaled = [scale.variable for scale in self.scales]
        if self.variable and scaled and self.variable != scaled[0]:
            detail = "identification.variable differs from scale.variable. Leave it out."
            raise Invalid("invalid_spec", detail)
        name = self.variable or [*scaled, *names][0]
        return position(name, names, "variable", "identification")


def gappy_series(sample: Sample, lags: int, name: str, formula: str) -> Floats:
    """[T], on the estimation rows, NaN where missing."""
    series = sample.values([Variable(name=name, formula=formula)], skip=lags, holes=True)[:, 0]
    present = series[~np.isnan(series)]
    first, last = sample.calendar.labels(sample.dates[[lags, -1]])
    about, rows = f"identification.{name}: '{formula}'", f"the estimation rows, {first} to {last}"
    if len(present) < FEWEST_ROWS:
        cause = f"has only {len(present)} values in" if len(present) else "does not overlap"
        raise Invalid(
            f"invalid_{name}",
            f"{about} {cause} {rows}, and needs {FEWEST_ROWS} there. Move the sample, or extend "
            f"it.",
        )
    if np.ptp(present) <= 1e-13 * np.abs(present).max():
        raise Invalid(
            f"invalid_{name}",
            f"{about} is constant ({present[0]:g}) in {rows}, so it identifies nothing. Check its "
            "formula and the sample.",
        )
    return series


def find_warnings(series: Floats, f: float, scaled: bool) -> Iterator[Notice]:
    yield from _weak(f, scaled)
    yield from _sparse(series, "The instrument", FEWEST_ROWS)


def _weak(f: float, scaled: bool) -> Iterator[Notice]:
    if f < WEAK_F:
        sets = "Read" if scaled else "Set identification.scale, and read"
        detail = (
            f"The instrument is weak: a first-stage F of {f:.1f}, below {WEAK_F}. The estimate and "
            f"its usual bands may mislead. {sets} the anderson_rubin bands of irf, which stay "
            f"valid."
        )
        yield Notice(code="weak_instrument", detail=detail)


def _sparse(series: Floats, subject: str, fewest: int) -> Iterator[Notice]:
    events, worth = np.count_nonzero(np.nan_to_num(series)), effective_dates(series)
    if worth < fewest - 1e-9:
        detail = (
            f"{subject} is non-zero at {events} of its dates, which by their sizes count as "
            f"{worth:.1f} equal events. With fewer than {fewest}, bands of every kind may miss "
            "their level, and with a handful they mean nothing. Add dates, or do not rely on them."
        )
        yield Notice(code="sparse_instrument", detail=detail)
