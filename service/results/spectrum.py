"""Variance by frequency, for models that are lag polynomials."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import Field

from core.arrays import Floats
from core.structural.filters import Filters
from core.structural.results import pool_unnamed
from service.errors import Invalid
from service.results.curves import Axis, Curves
from service.results.queries import AtQuery, CurveQuery
from service.results.structure import Labelled, Structure, as_shares, curves, pick

FREQUENCIES = 120
MOST_MODELS = 500
Periods = Annotated[str, Field(pattern=r"^[0-9]{1,6}(\.[0-9]{1,6})?-[0-9]{1,6}(\.[0-9]{1,6})?$")]


class SpectrumQuery(AtQuery, CurveQuery):
    measure: Literal["density", "share", "band_share"] | None = None
    """`density`, the default: each shock's part of the spectral density, and the whole with a
    null shock. `share`: its share by frequency. `band_share`: its share over bands of periods."""
    periods: list[Periods] = Field([], max_length=10, examples=[["18-96"]])
    """A band, from its shortest to its longest cycle in rows of the data. Repeatable, and implies
    `band_share`, whose default bands are the business cycle and the cycles within a year."""
    cumulative: bool = False
    """For variables in differences: the spectrum of their sums."""


def spectrum(run: Structure, query: SpectrumQuery) -> Curves:
    variables = pick(query.variable, run.variables, "variable")
    sources = pick(query.shock, run.sources, "shock")
    measure = query.measure or ("band_share" if query.periods else "density")
    if query.periods and measure != "band_share":
        raise Invalid("invalid_request", "periods: these go with measure=band_share only.")
    bands = dict(_bands(run, query)) if measure == "band_share" else {}
    frequencies = np.pi * np.arange(1, FREQUENCIES + 1) / FREQUENCIES

    def variances(filters: Filters) -> Floats:
        if not bands:
            return filters.densities(frequencies, variables)
        return np.stack([filters.band_variances(*band, variables) for band in bands.values()], 2)

    def compute(models: Any) -> Labelled:
        filters = models.filters()
        found = variances(replace(filters, d=filters.d + query.cumulative))
        for i, parts in zip(variables, found, strict=True):
            pooled, whole = pool_unnamed(parts, len(run.shocks)), parts.sum(axis=0)
            if measure == "density" and not query.shock:
                yield run.variables[i], None, whole
            for j in sources:
                yield (
                    run.variables[i],
                    run.sources[j],
                    pooled[j] / (1 if measure == "density" else whole),
                )

    axis = Axis(name="frequency", values=frequencies.tolist())
    if bands:
        axis = Axis(name="periods", values=list(bands))
    most = min(MOST_MODELS, 100_000 // len(run.variables) ** 2)
    found = curves(
        axis, run.subsample(query, most), query, compute, is_additive=measure != "density"
    )
    return found if measure == "density" else as_shares(found)


def _bands(run: Structure, query: SpectrumQuery) -> Iterator[tuple[str, tuple[float, float]]]:
    """Each band's name, and its lowest and highest frequency."""
    year = run.history.calendar._rows_a_year(run.history.dates)
    usual = {"business_cycle": (max(2, 1.5 * year), 8 * year), "within_year": (2, year)}
    given = {text: tuple(map(float, text.split("-"))) for text in query.periods}
    for name, (shortest, longest) in (given or usual).items():
        if 2 <= shortest < longest:
            yield name, (2 * np.pi / longest, 2 * np.pi / shortest)
        elif given:
            detail = f"periods: '{name}' must run from 2 or more up to a longer cycle, like 18-96."
            raise Invalid("invalid_request", detail)
