"""Whether a run's intervals and bands hold known values, for the kinds with few parameters."""

import numpy as np
from scipy import stats

from benchmarks.coverage.table import Row
from benchmarks.support.models import band

LEVEL = 0.9
REACH = stats.norm.ppf((1 + LEVEL) / 2)


def by_errors(fit, truth):
    """The share of the parameters in `truth` held, of those that have a standard error."""
    found = [(fit.parameters[name], value) for name, value in truth.items()]
    held = [abs(p["estimate"] - value) <= REACH * p["se"] for p, value in found if p["se"]]
    return np.mean(held) if held else np.nan


def by_bands(fit, result, truth, kind="pointwise", **query):
    """The same for curves, `truth` being by variable and shock. A joint band must hold it whole.

    Points that the model fixes, and curves whose bands are withheld, are left out.
    """
    held = []
    for one in fit.ask(result, level=LEVEL, **query)["series"]:
        true = truth.get((one["variable"], one["shock"]))
        if true is None or not one["bands"]:
            continue
        lower, upper = band(one, LEVEL, kind)
        inside = ((lower <= true) & (true <= upper))[upper - lower > 1e-12]
        if len(inside):
            held.append(inside.all() if kind == "joint" else inside.mean())
    return np.mean(held) if held else np.nan


def tally(design, outcomes, warning=""):
    """A row for each band, from each sample's warnings and its shares held by band."""
    warnings, shares = zip(*outcomes, strict=True)
    warned = np.mean([warning in codes for codes in warnings])
    for name in shares[0]:
        hits = [one[name] for one in shares if not np.isnan(one[name])]
        yield Row(name, design, LEVEL, hits, warning, warned)
