"""World oil: GMM for five parameters, on annual series simulated from the model."""

from benchmarks.coverage._held import by_errors, tally
from benchmarks.coverage.table import Row
from benchmarks.support.models import Fit
from benchmarks.support.oil_variants import TRUTH, simulated
from core.world_oil.statistics import MATCHED, TARGETED

SERIES = {name: name for name in MATCHED.values()}


def estimated(data, start, **gmm):
    return Fit({"kind": "world_oil", "parameters": start, "gmm": gmm | {"starts": 1}}, data)


def variants(years, seed):
    """The weights are the same in all, so the others start from the first one's estimates."""
    fit = estimated(data := simulated(years, seed), TRUTH, series=SERIES)
    yield "`series`", fit
    found, start = fit.statistics, {x: fit.parameters[x]["estimate"] for x in TRUTH}
    given = {x: {"value": found[f"data.{x}"], "se": found[f"data_se.{x}"]} for x in TARGETED}
    yield "`asymptotic`", estimated(data, start, series=SERIES, errors="asymptotic", simulations=99)
    yield "`moments`", estimated(None, start, moments=given, simulations=199)


def row(band, design, fits):
    outcomes = ((x.warnings, {f"`world_oil` {band}": by_errors(x, TRUTH)}) for x in fits)
    return tally(design, outcomes, "rough_errors")


def passes(design, fits):
    hits = ["poor_fit" not in x.warnings for x in fits]
    warned = sum("rough_errors" in x.warnings for x in fits) / len(fits)
    return Row("`world_oil` test of fit", design, 0.95, hits, "rough_errors", warned)


def rows(samples):
    for years, count in ((41, 150), (500, 80)):
        fits = [dict(variants(years, seed)) for seed in range(samples or count)]
        series, asymptotic, moments = zip(*(x.values() for x in fits), strict=True)
        yield from row("`simulated` errors", f"`series` of {years} years", series)
        yield from row("`asymptotic` errors", f"`series` of {years} years", asymptotic)
        yield from row("`asymptotic` errors", f"`moments` of {years} years", moments)
        yield passes(f"`series` of {years} years", series)
        yield passes(f"`moments` of {years} years", moments)
