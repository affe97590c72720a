"""A run's extreme observations: its statistic, its warning, and what a model's gate reads."""

from collections.abc import Sequence

import numpy as np

from core.arrays import Floats
from core.var._residuals import EXTREME, Predictor, surprise_sizes
from core.var.posterior import Posterior
from core.var.regression import Regression
from service.data.calendar import Calendar, Days
from service.results.summary import Summary, Surprise
from service.schema import Notice

LISTED, MOST_LISTED = 3, 200
"""From how many standard deviations a value is listed, and how many are."""


def add(
    summary: Summary,
    errors: Floats,
    names: Sequence[str],
    calendar: Calendar,
    dates: Days,
    remedy: str,
    effect: str = "a few such rows can sway the estimate",
) -> None:
    """`errors` [rows, n] start at the first of `dates`, and may go on past them."""
    sizes = np.abs(errors)
    summary.statistics["largest_surprise"] = float(sizes.max())
    cells = np.argwhere(sizes > LISTED)
    cells = cells[np.argsort(-sizes[tuple(cells.T)], kind="stable")][:MOST_LISTED]
    days = calendar._continued(dates, len(errors))
    summary.surprises = [
        Surprise(variable=names[i], date=calendar.label(days[t]), size=errors[t, i])
        for t, i in cells
    ]
    if extreme := [x for x in summary.surprises if abs(x.size) > EXTREME]:
        told = [
            f"{x.variable} at {x.date} ({x.size:+,.0f})"
            for x in sorted(extreme[:3], key=lambda x: x.date)
        ]
        more = f" and {len(extreme) - 3} more" * (len(extreme) > 3)
        detail = (
            "Some values are very far from what the model expects without them, in standard "
            f"deviations: {', '.join(told)}{more}. Check the data. If they are right, "
            f"{effect}: {remedy}."
        )
        summary.warnings.append(Notice(code="extreme_observation", detail=detail))


def inside(regression: Regression) -> Floats:
    """[T, n], by least squares."""
    return with_edge(
        regression, regression.data[:0], regression.fixed[:0], np.ones(len(regression.fixed))
    )


def with_edge(
    regression: Regression,
    published: Floats,
    later: Floats,
    volatility: Floats,
    belief: Posterior | None = None,
) -> Floats:
    """[T + E, n], with the values `published` and the regressors `later` past the sample.

    By the `belief` where there are under two rows for each regressor, and its prior matters.
    Otherwise by least squares, since a prior's scales have seen a wrong value and partly hide it.
    """
    edge, (periods, regressors) = trimmed(published), regression.regressors.shape
    if belief and (regression._is_wide or periods < 2 * regressors):
        fit = Predictor.of(belief, volatility[:periods])
    else:
        fit = Predictor.flat(regression, volatility[:periods])
    return surprise_sizes(fit, later[: len(edge)], edge, volatility[periods:][: len(edge)])


def trimmed(published: Floats) -> Floats:
    """Up to the last row that has a value."""
    return published[: np.flatnonzero(~np.isnan(published).all(axis=1)).max(initial=-1) + 1]


def of_levels(levels: Floats, lags: int, seasons: Floats | None = None) -> Floats:
    """[rows, n], for a kind that has no VAR of its own: by one in `levels` [rows, n].

    Holes are bridged by straight lines, and have no error. `seasons` are dummies [rows, s].
    """
    rows, known = np.arange(len(levels)), ~np.isnan(levels)
    filled = [np.interp(rows, rows[has], x[has]) for x, has in zip(levels.T, known.T, strict=True)]
    fixed = np.column_stack([np.ones(len(rows)), *([] if seasons is None else [seasons])])
    errors = inside(Regression(np.transpose(filled), fixed[lags:], lags))
    return np.pad(errors, [(lags, 0), (0, 0)]) * known
