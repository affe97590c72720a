"""How far results moved between two runs, against what another seed alone would do."""

from dataclasses import replace
from typing import Any, cast

import numpy as np
from scipy.special import ndtri

from core.arrays import Floats
from core.var.bias import REPLICATIONS
from service.families.family import Fitted
from service.families.registry import FAMILIES, outline_of
from service.results.catalogue import RESULTS
from service.results.curves import Curves, Numbers
from service.runs import computing
from service.schema import Reply, sparse

FALSE_ALARMS = 0.01
"""The chance that two runs which differ only in their seed show any news at all."""
CENTRE = 0.3
"""The mass around the median from which its density is read."""

Centres = dict[tuple[str | None, str | None], tuple[Floats, Floats]]


class Move(Reply):
    result: str
    """`irf` or `fevd`."""
    variable: str | None
    """The one that responds."""
    shock: str | None
    """The one that it responds to."""
    change: Numbers
    """By horizon from 0, in the median; in the estimate for a bootstrap of one model, and where
    there are no draws."""
    simulation_error: Numbers
    """The standard deviation of `change` that the seed alone would cause."""
    news: bool
    """Whether the change at any horizon is beyond that noise, allowing for all the comparisons."""
    state: str | None = sparse()
    """Of a projection's response in one state, or of the `difference`."""


def moves(old: Fitted[Any], new: Fitted[Any]) -> list[Move]:
    return _between(_compared(old), _compared(new))


def _compared(run: Fitted[Any]) -> dict[str, Centres]:
    found = {result: _centres(run, result) for result in ("irf", "fevd")}
    if outline_of(run.spec).has_states:
        found |= {f"irf:{x}": _centres(run, "irf", state=x) for x in ("0", "1", "difference")}
    return found


def _between(old: dict[str, Centres], new: dict[str, Centres]) -> list[Move]:
    found = []
    for result in new:
        before, after = old.get(result, {}), new[result]
        for key in [key for key in after if key in before]:
            steps = min(len(before[key][0]), len(after[key][0]))
            (was, was_error), (now, error) = (np.array(c[key])[:, :steps] for c in (before, after))
            rounding = 1e-9 * np.fmax.reduce(np.abs(now))
            found.append((result, key, now - was, np.hypot(error, was_error), rounding))
    critical = -ndtri(FALSE_ALARMS / 2 / max(sum(len(entry[2]) for entry in found), 1))
    return [
        Move(
            result=result.partition(":")[0],
            state=result.partition(":")[2] or None,
            variable=variable,
            shock=shock,
            change=change.tolist(),
            simulation_error=error.tolist(),
            news=bool((np.abs(change) > critical * error + rounding).any()),
        )
        for result, (variable, shock), change, error, rounding in found
    ]


def _centres(run: Fitted[Any], result: str, **query: str) -> Centres:
    """Each series' main line, and the standard error that simulation gives it.

    A bootstrap's estimate has none but that of a simulated bias. Under a set it is one rotation
    among many and jumps with the seed, so there the replications' own median is compared.
    """
    if result not in computing.result_names(run.spec):
        return {}
    asked = RESULTS[result].query.model_validate({"level": [CENTRE], **query})
    unmoved = replace(run, spec=FAMILIES[run.spec.kind].with_percentile_bands(run.spec))
    curves = cast(Curves, computing.query(unmoved, result, asked))
    centres = {}
    of_a_set = any(warning.code == "bootstrap_of_a_set" for warning in run.summary.warnings)
    bias_draws = REPLICATIONS if curves.estimator == "bias_corrected" else np.inf
    draws = min(run.summary.statistics.get("effective_draws") or curves.models, curves.models)
    for series in curves.series:
        centre = np.array(series.median if of_a_set else series.centre, dtype=float)
        error = np.zeros_like(centre)
        if series.median:
            lower, upper = np.array([series.bands[0].lower, series.bands[0].upper], dtype=float)
            # A median's error is 1 / (2 x density x root of the draws). A mean's is a little less.
            median_draws = np.inf if series.main and not of_a_set else draws
            error = (upper - lower) / CENTRE / 2 * np.sqrt(1 / median_draws + 1 / bias_draws)
        centres[series.variable, series.shock] = centre, error
    return centres
