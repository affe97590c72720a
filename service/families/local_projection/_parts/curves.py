"""Every horizon of a spec's projections, as the arrays that a run stores."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from core.arrays import Floats
from core.parallel import Effort
from core.regression._inference import Whole, degrees_of_freedom, largest_t
from core.regression.covariance import newey_west_lags
from core.regression.projections import Projections
from core.regression.ratios import Ratio
from service._modelling.spec_parts import Hac
from service.families.local_projection.spec import LocalProjectionSpec

RESPONSE, SUM, MULTIPLIER = range(3)
PREFIXES = {None: "", "0": "state_0_", "1": "state_1_", "difference": "difference_"}
_FIELDS = "estimate", "standard_error", "top", "bottom", "covariance"
_MOST_SCORES = 20_000_000
"""Kept for the correlations between horizons. A large job sums longer blocks of dates."""


def bandwidth(spec: LocalProjectionSpec, horizon: int) -> int:
    if not isinstance(spec.inference, Hac):
        return 0
    return horizon + 1 if spec.inference.lags is None else spec.inference.lags


def projected(
    spec: LocalProjectionSpec, parts: Sequence[Projections], size: float, effort: Effort
) -> dict[str, Floats]:
    """`parts` are of all rows, then of any states. A curve's arrays are [form, variable, ...]."""
    n, dates, steps = len(spec.names), len(parts[0].outcomes), spec.horizon + 1
    per = spec.names.index(spec.multiplier) if spec.multiplier else None
    blocks = max(_MOST_SCORES // (3 * n * steps * len(parts)), 50)
    length = min(bandwidth(spec, spec.horizon), newey_west_lags(dates)) + 1
    starts = np.arange(0, dates, max(length, -(-dates // blocks)))

    def project(horizon: int) -> list[tuple[Ratio, Floats, float]]:
        slopes = [part._slopes(horizon) for part in parts]
        found, events = [x.quotients(size, per) for x in slopes], [x.dates for x in slopes]
        if len(parts) > 1:
            found.append(found[2].less(found[1]))
            events.append(min(events[1:]))
        return [
            (x.ratio(bandwidth(spec, horizon)), np.add.reduceat(x.influence, starts), count)
            for x, count in zip(found, events, strict=True)
        ]

    arrays: dict[str, Floats] = {}
    by_curve = zip(*effort.map(project, range(steps)), strict=True)
    for prefix, by_horizon in zip(PREFIXES.values(), by_curve, strict=False):
        ratios, influences, events = zip(*by_horizon, strict=True)
        own = {f: np.stack([getattr(x, f) for x in ratios], axis=1) for f in _FIELDS}
        own["largest_t"] = np.array([largest_t(x) for x in np.transpose(influences, (2, 0, 1))])
        arrays |= {prefix + f: x.reshape(-1, n, *x.shape[1:]) for f, x in own.items()}
        degrees = [degrees_of_freedom(x, bandwidth(spec, h)) for h, x in enumerate(events)]
        arrays[prefix + "degrees_of_freedom"] = np.array(degrees)
    return arrays


def ratio(arrays: Mapping[str, Any], state: str | None, form: int, variable: int) -> Ratio:
    return Ratio(*(arrays[PREFIXES[state] + f][form, variable] for f in _FIELDS[2:]))


def whole(arrays: Mapping[str, Any], state: str | None, form: int, variable: int) -> Whole:
    quantiles, degrees = (arrays[PREFIXES[state] + f] for f in ("largest_t", "degrees_of_freedom"))
    return Whole(ratio(arrays, state, form, variable), quantiles[form, variable], degrees.min())
