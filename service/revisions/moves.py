"""How far results moved between two runs, against what another seed alone would do."""

from typing import Any, cast

import numpy as np
from scipy.special import ndtri

from core.arrays import Floats
from service.families.family import Fitted
from service.results.catalogue import RESULTS
from service.results.curves import Curves, Numbers
from service.runs import computing
from service.schema import Reply

FALSE_ALARMS = 0.01
"""The chance that two runs which differ only in their seed show any news at all."""
CENTRE = 0.3
"""The mass around the median from which its density is read."""

Centres = dict[tuple[str | None, str | None], tuple[Floats, Floats]]


class Move(Reply):
    result: str
    """`irf` or `fevd`."""
    variable: str | None
    shock: str | None
    change: Numbers
    """By horizon from 0, in the median; in the point estimate where there are no draws."""
    simulation_error: Numbers
    """The standard deviation of `change` that the seed alone would cause."""
    news: bool
    """Whether the change at any horizon is beyond that noise, allowing for all the comparisons."""


def moves(old: Fitted[Any], new: Fitted[Any]) -> list[Move]:
    found = []
    for result in ("irf", "fevd"):
        before, after = _centres(old, result), _centres(new, result)
        for key in [key for key in after if key in before]:
            steps = min(len(before[key][0]), len(after[key][0]))
            (was, was_error), (now, error) = (np.array(c[key])[:, :steps] for c in (before, after))
            rounding = 1e-9 * np.fmax.reduce(np.abs(now))
            found.append((result, key, now - was, np.hypot(error, was_error), rounding))
    critical = -ndtri(FALSE_ALARMS / 2 / max(sum(len(entry[2]) for entry in found), 1))
    return [
        Move(
            result=result,
            variable=variable,
            shock=shock,
            change=change.tolist(),
            simulation_error=error.tolist(),
            news=bool((np.abs(change) > critical * error + rounding).any()),
        )
        for result, (variable, shock), change, error, rounding in found
    ]


def _centres(run: Fitted[Any], result: str) -> Centres:
    """Each series' median and its standard error, 1 / (2 x density x root of the draws)."""
    if result not in computing.result_names(run.spec):
        return {}
    asked = RESULTS[result].query.model_validate({"level": [CENTRE]})
    curves, centres = cast(Curves, computing.query(run, result, asked)), {}
    draws = min(run.summary.statistics.get("effective_draws") or curves.models, curves.models)
    for series in curves.series:
        centre = np.array(series.median or series.point, dtype=float)
        error = np.zeros_like(centre)
        if series.median:
            lower, upper = np.array([series.bands[0].lower, series.bands[0].upper], dtype=float)
            error = (upper - lower) / CENTRE / (2 * np.sqrt(draws))
        centres[series.variable, series.shock] = centre, error
    return centres
