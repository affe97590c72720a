"""The filter's innovations, and tests of them."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from core.arrays import Floats
from core.diagnostics import residuals
from core.diagnostics._statistics import ljung_box, unit_variance
from core.equilibrium import kernels
from core.equilibrium.state_space import Course, StateSpace
from core.storage.model import Market
from service._modelling.checks import FEWEST_ROWS, Found
from service.data.calendar import CALENDARS
from service.families.family import Fitted
from service.families.storage.spec import StorageSpec
from service.results._inputs import estimate_again
from service.results._replies import Residuals
from service.results.diagnostics import Battery, Check, DiagnosticsQuery, skipped

NAMES = ["spot", "futures", "inventory", "growth"]
_NORMALITY = "skewness", "kurtosis", "dagostino", "anscombe_glynn", "jarque_bera"


def innovations(run: Fitted[StorageSpec]) -> Residuals:
    stored = run.arrays
    values, deviations = (
        (stored["innovations"], stored["innovation_deviations"])
        if "innovations" in stored
        else _filtered_again(run)
    )
    seen = np.flatnonzero(np.isfinite(values).any(axis=0))
    return Residuals(
        [NAMES[i] for i in seen],
        CALENDARS[str(stored["frequency"])],
        stored["dates"],
        values[:, seen],
        "maximum_likelihood",
        deviations[:, seen],
    )


def _filtered_again(run: Fitted[StorageSpec]) -> tuple[Floats, Floats]:
    """For a run that kept none, from the data that its arrays imply, if they give its likelihood.

    Growth is a smoothed state. The first opening stocks are those that give the smoothed course.
    """
    stored, figures = run.arrays, run.summary.statistics
    stocks, growth, expected = np.array(
        [figures[x] for x in ("steady_state_stocks", "steady_state_growth", "log_likelihood")]
    )
    market = Market(stocks, growth, run.spec.price_error_variance)
    space: StateSpace = market.state_space(stored["point_parameters"][0])
    course = Course(stored["point_initial"][0], stored["point_history"][0])
    net = stored["observed"] - stored["deterministic"]
    path = kernels.states(space.transition, course.initial, course.shocks @ space.impact.T)
    data = np.column_stack([net[:, :2], np.append(0, net[:-1, 3]), path[:, 1]])
    unit = 0 * data
    unit[0, 2] = 1
    slope, gap = space.smooth(unit).shocks, course.shocks - space.smooth(data).shocks
    data[0, 2] = (slope * gap).sum() / np.square(slope).sum()
    if not abs(space.profile(data[..., None].copy())[0] - expected) < 1e-3:
        raise estimate_again("the filter, given the holes in its data,")
    return space._innovations(data)


def battery(run: Fitted[StorageSpec]) -> Battery:
    found = innovations(run)
    assert found.deviations is not None
    series = dict(zip(found.variables, (found.values / found.deviations).T, strict=True))
    checks = {
        ("ljung_box", "arch"): partial(_over_time, series),
        (*_NORMALITY, "unit_variance"): partial(_distribution, series),
    }
    return Battery(found.variables, checks)


def _present(series: dict[str, Floats]) -> Iterator[tuple[str, Floats, Floats]]:
    """Each name, its values, and those without the holes."""
    return ((name, x, x[np.isfinite(x)]) for name, x in series.items())


def _over_time(series: dict[str, Floats], query: DiagnosticsQuery) -> Found:
    for name, x, whole in _present(series):
        for lags in query.test_lags:
            if len(whole) < max(3 * lags + 2, FEWEST_ROWS):
                yield skipped(f"Ljung-Box and ARCH of {name} at {lags} lags", "it is too short")
                continue
            yield Check.of("arch", name, residuals.arch(whole, lags), series="residual")
            yield Check.of("ljung_box", name, ljung_box(x, lags), series="residual")


def _distribution(series: dict[str, Floats], query: DiagnosticsQuery) -> Found:
    for name, _, whole in _present(series):
        if len(whole) < FEWEST_ROWS:
            yield skipped(f"the distribution of {name}", "it is too short")
            continue
        outcomes = residuals.normality(whole) | {"unit_variance": unit_variance(whole)}
        for test, outcome in outcomes.items():
            yield Check.of(test, name, outcome, series="residual")
