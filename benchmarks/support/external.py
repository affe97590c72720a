"""Simulated designs for instruments and projections, and whether a band holds the truth."""

import numpy as np

from benchmarks.support.instrumented import IMPACT, SPEC
from benchmarks.support.models import band, changed, dated
from benchmarks.support.simulated import LAGS, recursion

BAYES = changed(SPEC, inference={"method": "bayes", "draws": 300})
PANDEMIC = changed(BAYES, inference__pandemic={"start": "1820-01"})
PANDEMIC_ROW = 240
PROJECTION = changed(SPEC, kind="local_projection", inference={"method": "hac"})
OBSERVED = changed(PROJECTION, identification={"method": "observed", "shock": "news"})


def from_shocks(shocks, **columns):
    """The VAR of `instrumented`, driven by `shocks` [T, 3]."""
    y = recursion(LAGS, np.zeros((2, 3)), shocks @ IMPACT.T)
    return dated(dict(zip("abc", y.T, strict=True)) | columns, start="1800-01")


def with_pandemic(seed, scaled_instrument=False, peak=20):
    """300 rows, whose shocks are `peak` times as large for three months, and then calm down."""
    rng, scale = np.random.default_rng(seed), np.ones(300)
    scale[PANDEMIC_ROW:] = 1 + (peak - 1) * 0.7 ** np.maximum(np.arange(60) - 2, 0)
    shocks = rng.standard_normal((300, 3))
    z = shocks[:, 0] * (scale if scaled_instrument else 1) + rng.standard_normal(300)
    return from_shocks(shocks * scale[:, None], z=z)


def on_dates(count, seed):
    """300 rows, where `news` is a part of the first shock that is 3 at `count` dates."""
    rng, news = np.random.default_rng(seed), np.zeros(300)
    news[rng.choice(np.arange(5, 290), count, replace=False)] = 3
    shocks = rng.standard_normal((300, 3))
    shocks[:, 0] += news
    return from_shocks(shocks, news=news, z=news)


def holds(one, truth, kind="pointwise", level=0.9):
    """By horizon, whether a series' band holds `truth`. A null end is no bound."""
    (found,) = [b for b in one["bands"] if (b["kind"], b["level"]) == (kind, level)]
    lower, upper = band(one, level, kind)
    gap = np.array([found.get(f"gap_{side}") or [None] for side in ("lower", "upper")], float)
    return ~((truth < lower) | (truth > upper) | (gap[0] < truth) & (truth < gap[1]))
