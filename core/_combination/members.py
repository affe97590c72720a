"""Four simple forecasts of a month's log average price, each made afresh at every origin.

Every estimate is a ratio of running sums, so all origins are done at once, and each sees only the
outcomes that were known then.
"""

from dataclasses import dataclass

import numpy as np

from core.arrays import Flags, Floats

MEMBERS = "no_change", "autoregression", "reversion_and_stocks", "var"
FEWEST_MONTHS = 24
"""That an autoregression is fitted to."""
MEMORY = 24
"""Months: how slowly the level that the price reverts to follows it."""
SHRINKAGE = 12
"""The reversion's slopes are shrunk as if by so many more rows that show none."""
TIGHTNESS = 0.2


@dataclass(frozen=True)
class Origins:
    """An origin in each of T months, all as far from their month's end. Each is [T], in logs."""

    averages: Floats
    """As the months turned out; NaN for one without."""
    expected: Floats
    """The origin's own month's average, as it looked then."""
    start: Floats
    """The price that forecasts start from."""
    gap: Floats
    """Of stocks from their season's mean; NaN where it is unknown."""
    delay: int
    """1 if an origin's month is still open, and else 0."""

    def known(self, rows: Floats) -> Floats:
        """By origin, the sum of the `rows` [T, ...] whose month had ended."""
        return shifted(np.cumsum(np.nan_to_num(rows), axis=0), self.delay, 0)


def shifted(values: Floats, months: int, before: float = np.nan) -> Floats:
    """Each row holds the one so many `months` earlier; or later, if that is negative."""
    out, kept = np.full(values.shape, before, dtype=float), max(len(values) - abs(months), 0)
    if months >= 0:
        out[len(out) - kept :] = values[:kept]
    else:
        out[:kept] = values[len(values) - kept :]
    return out


def forecasts(origins: Origins, steps: int) -> tuple[Floats, Flags]:
    """[members, T, steps], NaN where the history is too short; and [T], if stocks were used."""
    start = origins.start
    alone = [_reversion(origins, steps, []), _var(origins, steps, [])]
    helped = [_reversion(origins, steps, [origins.gap]), _var(origins, steps, [origins.gap])]
    has_stocks = np.asarray(np.isfinite(helped).all(axis=(0, 2)))
    plain = [np.tile(start[:, None], steps), _autoregression(origins, steps)]
    found = np.array([*plain, *np.where(has_stocks[:, None], helped, alone)])
    return np.where(np.isfinite(found).all(axis=0), found, np.nan), has_stocks


def _moments(origins: Origins, columns: list[Floats]) -> tuple[Floats, Floats]:
    """By origin, the cross-products [T, k, k] and the number [T] of the known, complete rows."""
    rows = np.transpose(columns)
    is_whole = np.isfinite(rows).all(axis=1)
    rows = np.where(is_whole[:, None], rows, 0)
    return origins.known(rows[:, :, None] * rows[:, None]), origins.known(1.0 * is_whole)


def _first_order(origins: Origins, series: Floats) -> tuple[Floats, Floats, Floats]:
    """By origin, an AR(1)'s constant, its root of at most 1, and its residuals' variance."""
    sums, count = _moments(origins, [np.ones(len(series)), shifted(series, 1), series])
    with np.errstate(all="ignore"):
        means = sums[:, 0, 1:] / np.where(count >= FEWEST_MONTHS, count, np.nan)[:, None]
        spread = sums[:, 1:, 1:] / count[:, None, None] - means[:, :, None] * means[:, None]
        root = np.minimum(spread[:, 0, 1] / spread[:, 0, 0], 1)
    variance = spread[:, 1, 1] - 2 * root * spread[:, 0, 1] + root**2 * spread[:, 0, 0]
    return means[:, 1] - root * means[:, 0], root, variance


def _autoregression(origins: Origins, steps: int) -> Floats:
    constant, root, _ = _first_order(origins, origins.averages)
    path = [origins.start]
    for _ in range(steps):
        path.append(constant + root * path[-1])
    return np.transpose(path[1:])


def _reversion(origins: Origins, steps: int, others: list[Floats]) -> Floats:
    """By step, the change from the start on its distance from a slow mean, and on `others`."""
    regressors, found = [origins.start - _slow_mean(origins), *others], []
    for step in range(1, steps + 1):
        earlier = [shifted(x, step) for x in regressors]
        sums, count = _moments(origins, [*earlier, origins.averages - shifted(origins.start, step)])
        diagonal = np.einsum("tii->ti", sums[:, :-1, :-1])
        ridge = np.where(diagonal > 0, diagonal * SHRINKAGE / np.maximum(count, 1)[:, None], 1)
        slopes = np.linalg.solve(sums[:, :-1, :-1] + _diagonal(ridge), sums[:, :-1, -1:])
        found.append(origins.start + np.einsum("kt,tk->t", regressors, slopes[..., 0]))
    return np.transpose(found)


def _slow_mean(origins: Origins) -> Floats:
    """[T], as it stood at each origin."""
    found, level = np.empty(len(origins.averages)), np.nan
    for t, (final, expected) in enumerate(zip(origins.averages, origins.expected, strict=True)):
        found[t] = expected if np.isnan(level) else level + (expected - level) / MEMORY
        if not np.isnan(final):
            level = final if np.isnan(level) else level + (final - level) / MEMORY
    return found


def _var(origins: Origins, steps: int, others: list[Floats]) -> Floats:
    """A Minnesota VAR(2) in `others` and the price, with the start for the origin's price."""
    series, n = [*others, origins.averages], len(others) + 1
    lags = [shifted(x, lag) for lag in (1, 2) for x in series]
    sums, count = _moments(origins, [*lags, np.ones(len(origins.start)), *series])
    variances = np.transpose([_first_order(origins, x)[2] for x in series])
    is_fitted = (count >= FEWEST_MONTHS) & (variances > 1e-12).all(axis=1)
    precision = np.hstack([variances, 4 * variances, 0 * variances[:, :1]]) / TIGHTNESS**2
    prior = _diagonal(np.where(is_fitted[:, None], precision, 1))
    slopes = np.linalg.solve(sums[:, :-n, :-n] + prior, sums[:, :-n, -n:] + prior[:, :, :n])
    now, before = np.transpose([*others, origins.start]), np.transpose(lags[:n])
    before, found = np.where(np.isnan(before), now, before), []
    for _ in range(steps):
        regressors = np.hstack([now, before, np.ones((len(now), 1))])
        now, before = np.einsum("tk,tkn->tn", regressors, slopes), now
        found.append(now[:, -1])
    return np.where(is_fitted[:, None], np.transpose(found), np.nan)


def _diagonal(values: Floats) -> Floats:
    return values[:, :, None] * np.eye(values.shape[1])
