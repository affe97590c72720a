"""A run's extreme observations: its statistic, its warning, and what a model's gate reads."""

from collections.abc import Sequence

import numpy as np

from core.arrays import Floats
from core.var._residuals import beyond, left_out, predictive
from core.var.posterior import Posterior
from core.var.regression import Regression
from service.data.calendar import Calendar, Days
from service.results.summary import Summary, Surprise
from service.schema import Notice

LISTED, EXTREME, MOST_LISTED = 3, 6, 200
"""In standard deviations, what is listed and what warns; and how many are listed."""
LONGEST_SPAN = 25


def add(
    summary: Summary,
    errors: Floats,
    names: Sequence[str],
    calendar: Calendar,
    dates: Days,
    remedy: str,
    effect: str = "a few such rows can sway the estimate",
) -> None:
    """`errors` [2, rows, n] start at the first of `dates`, and may go on past them. The first are
    without each row alone, and the second also without those that have it as a lag."""
    summary.statistics["largest_surprise"] = float(np.abs(errors[0]).max())
    sizes, errors = np.abs(errors[1]), errors[1]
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


def inside(regression: Regression, volatility: Floats | None = None) -> Floats:
    """[2, T, n]"""
    size = np.ones(len(regression.fixed)) if volatility is None else volatility
    span = max(1, min(regression.lags + 1, LONGEST_SPAN, regression.degrees_of_freedom // 4))
    return np.array([left_out(regression, size), left_out(regression, size, span)])


def with_edge(
    regression: Regression,
    published: Floats,
    later: Floats,
    volatility: Floats,
    belief: Posterior | None = None,
) -> Floats:
    """[2, T + E, n], with the values `published` and the regressors `later` past the sample.

    By least squares, or by the `belief` where the rows are too few for that.
    """
    edge, periods = trimmed(published), len(regression.fixed)
    if belief and regression._is_wide:
        spans = 1, max(1, min(regression.lags + 1, LONGEST_SPAN, periods // 4))
        own = [predictive.left_out(belief, volatility[:periods], span) for span in spans]
        past = predictive.beyond(belief, later[: len(edge)], edge, volatility[periods:])
        return np.hstack([own, [past, past]])
    past = beyond(regression, later[: len(edge)], edge, volatility)
    return np.hstack([inside(regression, volatility[: len(regression.fixed)]), [past, past]])


def trimmed(published: Floats) -> Floats:
    """Up to the last row that has a value."""
    return published[: np.flatnonzero(~np.isnan(published).all(axis=1)).max(initial=-1) + 1]


def of_levels(levels: Floats, lags: int, seasons: Floats | None = None) -> Floats:
    """[2, rows, n], for a kind that has no VAR of its own: by one in `levels` [rows, n].

    Holes are bridged by straight lines, and have no error. `seasons` are dummies [rows, s].
    """
    rows, known = np.arange(len(levels)), ~np.isnan(levels)
    filled = [np.interp(rows, rows[has], x[has]) for x, has in zip(levels.T, known.T, strict=True)]
    fixed = np.column_stack([np.ones(len(rows)), *([] if seasons is None else [seasons])])
    errors = inside(Regression(np.transpose(filled), fixed[lags:], lags))
    return np.pad(errors, [(0, 0), (lags, 0), (0, 0)]) * known
