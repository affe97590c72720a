"""What was believed about each parameter beforehand, beside what is believed after the data."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from pydantic import Field

from core.arrays import Floats
from service.errors import Invalid
from service.results.queries import ChartQuery, Level
from service.results.summary import Parameter, Quantiles
from service.schema import Notice, Reply, sparse

TAIL = 0.01
"""Left off each end of a histogram, since a prior's far tails would leave no room for the rest."""


class PriorsQuery(ChartQuery):
    parameter: list[str] = Field([], max_length=100)
    """Only these parameters. Repeatable."""
    level: list[Level] = Field([0.68, 0.9], max_length=10)
    """The mass inside each band, as a fraction. Repeatable."""
    bins: int = Field(40, ge=2, le=500)
    """Of each histogram."""
    histograms: bool = False
    """Make a CSV's rows the histograms' bins. JSON and charts always have them."""


class CredibleBand(Reply):
    """With equal mass in each tail."""

    level: float
    """The probability inside, such as 0.68."""
    lower: float
    """The quantile at (1 - level) / 2."""
    upper: float
    """The quantile at (1 + level) / 2."""


class Bins(Reply):
    edges: list[float]
    """Of the bins, rising; one more than `mass` has."""
    mass: list[float]
    """The share of the draws between each two edges."""
    below: float
    """The share beyond the first edge; at most a hundredth."""
    above: float
    """The share of the draws beyond the last edge."""


class Marginal(Reply):
    median: float
    """Half of the draws lie below it."""
    mean: float
    """Of the draws. Under very fat tails it moves with the seed, unlike the median."""
    bands: list[CredibleBand]
    """One for each level asked for."""
    histogram: Bins | None
    """Null for a fixed parameter."""

    @classmethod
    def of(cls, draws: Floats, query: PriorsQuery) -> "Marginal":
        ends = {x: np.quantile(draws, [(1 - x) / 2, (1 + x) / 2]) for x in query.level}
        bands = [CredibleBand(level=x, lower=a, upper=b) for x, (a, b) in ends.items()]
        bins = _bins(draws, query.bins)
        mean = draws.mean() if np.ptp(draws) else draws[0]
        return cls(median=float(np.median(draws)), mean=mean, bands=bands, histogram=bins)


class Updated(Reply):
    name: str
    """As in the spec's equations."""
    fixed: bool
    """Whether the spec holds it at one value."""
    prior: Marginal
    """With the spec's bounds and `beliefs`, so it may differ from the parameter's own density."""
    posterior: Marginal
    """Its distribution given the data."""
    width_ratio: float | None
    """The posterior's 68% band over the prior's. Near 1, the data did not narrow it."""

    def sides(self) -> dict[str, Marginal]:
        return {"prior": self.prior, "posterior": self.posterior}


class Priors(Reply):
    parameters: list[Updated]
    """Each one's distribution before and after the data."""
    prior_draws: int
    """How many draws each `prior` rests on."""
    posterior_draws: int
    """How many draws each `posterior` rests on."""
    warnings: list[Notice] = []
    """Reasons for care, to be read before relying on the numbers."""
    histograms: bool | None = sparse()
    """True if the query asked for a CSV of the histograms."""

    def rows(self) -> Iterator[dict[str, Any]]:
        for one in self.parameters:
            yield from _bin_rows(one) if self.histograms else [_row(one)]


def priors(names: Sequence[str], prior: Floats, posterior: Floats, query: PriorsQuery) -> Priors:
    """`prior` is [draws, parameters], and so is `posterior`."""
    if unknown := [name for name in query.parameter if name not in names]:
        detail = f"parameter: there is no '{unknown[0]}'. The run has {', '.join(names)}."
        raise Invalid("invalid_request", detail)
    found = [
        Updated(
            name=name,
            fixed=not np.ptp(before),
            prior=Marginal.of(before, query),
            posterior=Marginal.of(after, query),
            width_ratio=_width(after) / _width(before) if _width(before) else None,
        )
        for name, before, after in zip(names, prior.T, posterior.T, strict=True)
        if name in (query.parameter or names)
    ]
    return Priors(
        parameters=found,
        prior_draws=len(prior),
        posterior_draws=len(posterior),
        histograms=query.histograms or None,
    )


def summarised(prior: Floats, posterior: Floats) -> Parameter:
    """One parameter's line in a summary, from its draws."""
    return Parameter(
        estimate=float(np.median(posterior)),
        se=float(posterior.std()) if np.ptp(posterior) else None,
        prior=_quantiles(prior),
        posterior=_quantiles(posterior),
    )


def _quantiles(draws: Floats) -> Quantiles:
    q05, q16, q50, q84, q95 = np.quantile(draws, [0.05, 0.16, 0.5, 0.84, 0.95])
    return Quantiles(q05=q05, q16=q16, q50=q50, q84=q84, q95=q95)


def _width(draws: Floats) -> float:
    return float(np.ptp(np.quantile(draws, [0.16, 0.84])))


def _bins(draws: Floats, count: int) -> Bins | None:
    ordered, skipped = np.sort(draws), int(TAIL * len(draws))
    low, high = ordered[skipped], ordered[-1 - skipped]
    if low == high:
        return None
    edges = np.linspace(low, high, count + 1)
    mass = np.histogram(draws, edges)[0] / len(draws)
    below, above = (draws < low).mean(), (draws > high).mean()
    return Bins(edges=edges.tolist(), mass=mass.tolist(), below=below, above=above)


def _row(one: Updated) -> dict[str, Any]:
    row: dict[str, Any] = {"parameter": one.name}
    for side, found in one.sides().items():
        row |= {f"{side}_median": found.median, f"{side}_mean": found.mean}
        for band in found.bands:
            prefix = f"{side}_{100 * band.level:g}"
            row |= {f"{prefix}_lower": band.lower, f"{prefix}_upper": band.upper}
    return row | {"width_ratio": one.width_ratio}


def _bin_rows(one: Updated) -> Iterator[dict[str, Any]]:
    for side, found in one.sides().items():
        bins = found.histogram or Bins(edges=[found.median] * 2, mass=[1], below=0, above=0)
        for lower, upper, mass in zip(bins.edges, bins.edges[1:], bins.mass, strict=False):
            names = {"parameter": one.name, "distribution": side}
            yield names | {"lower": lower, "upper": upper, "mass": mass}
