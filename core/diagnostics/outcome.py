"""What a test of a hypothesis gives."""

from dataclasses import dataclass

import scipy


@dataclass(frozen=True)
class Outcome:
    statistic: float
    p_value: float | None = None
    lags: int | None = None
    degrees_of_freedom: tuple[float, ...] | None = None
    critical_values: dict[str, float] | None = None
    note: str | None = None


def chi_squared(statistic: float, dof: int, lags: int | None = None) -> Outcome:
    return Outcome(float(statistic), float(scipy.stats.chi2.sf(statistic, dof)), lags, (dof,))


def fisher(statistic: float, dof: tuple[float, float], lags: int | None = None) -> Outcome:
    return Outcome(float(statistic), float(scipy.stats.f.sf(statistic, *dof)), lags, dof)
