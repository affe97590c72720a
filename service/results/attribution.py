"""What moved a variable between two dates (Winkler, equation 22), for every kind of model."""

from collections.abc import Iterator
from typing import Annotated, Any

import numpy as np
from pydantic import Field

from core.arrays import Floats
from core.structural.models import Models
from core.structural.results import contributions_at, pool_unnamed
from service.data.calendar import DateText
from service.errors import Invalid, position
from service.results.curves import BandKind, band_prefix
from service.results.queries import BandQuery, ChartQuery
from service.results.structure import BASELINE, Structure
from service.schema import Name, Notice, Reply

SMALL_CHANGE = 0.1
"""Shares are withheld when the change is less than this fraction of its parts' absolute sum."""


class AttributionQuery(ChartQuery, BandQuery):
    variable: Name
    start: DateText
    end: DateText
    group: list[Annotated[str, Field(max_length=1000)]] = Field([], max_length=20)
    """Sources to report together, with commas between, such as `activity,demand`. Repeatable."""
    itemise: bool = False
    """Split `baseline` into its parts."""


class Interval(Reply):
    kind: BandKind
    level: float
    lower: float | None
    upper: float | None


class Number(Reply):
    point: float | None = None
    median: float | None = None
    bands: list[Interval] = []

    @property
    def centre(self) -> float | None:
        return self.point if self.median is None else self.median


class Contribution(Reply):
    source: str
    """A shock, `unidentified`, `baseline`, or a group such as `a+b`."""
    value: Number
    share: Number
    """Of the change. Empty when the change is too near zero."""


class Attribution(Reply):
    variable: str
    start: str
    end: str
    change: float
    """In the variable's own units. Without the groups, the `point` values add up to it."""
    contributions: list[Contribution]
    estimator: str
    models: int
    warnings: list[Notice]

    def rows(self) -> Iterator[dict[str, Any]]:
        for part in self.contributions:
            for quantity, number in (("value", part.value), ("share", part.share)):
                row = {"source": part.source, "quantity": quantity, **number.model_dump()}
                for band in row.pop("bands"):
                    prefix = band_prefix(band["kind"], band["level"])
                    row |= {f"{prefix}_{side}": band[side] for side in ("lower", "upper")}
                yield row


def attribution(run: Structure, query: AttributionQuery) -> Attribution:
    variable = position(query.variable, run.variables, "variable")
    rows = [run.history.locate(query.start, "start"), run.history.locate(query.end, "end")]
    if rows[1] < rows[0]:
        raise Invalid("invalid_date", f"end: {query.end} is before {query.start}. Swap them.")
    names = [*run.sources, *(run.history.baseline_parts if query.itemise else [BASELINE])]
    sources = {name: [j] for j, name in enumerate(names)}
    for group in query.group:
        members = list(dict.fromkeys(member.strip() for member in group.split(",")))
        sources["+".join(members)] = [position(m, names, "shock", "group") for m in members]

    def changes(models: Models) -> Floats:
        """[sources, M]"""
        moved = contributions_at(models.responses(variable, rows[1] + 1), models.shocks(), rows)
        baseline = models.baseline(variable)[:, rows]
        baseline = baseline if query.itemise else baseline.sum(axis=0, keepdims=True)
        parts = np.diff(np.concatenate([pool_unnamed(moved, len(run.shocks)), baseline]), axis=1)
        return np.array([parts[members, 0].sum(axis=0) for members in sources.values()])

    inference = run.dated_inference(query)
    point = changes(inference.point)[:, 0]
    draws = None if inference.draws is None else changes(inference.draws)
    change, warnings = float(point[: len(names)].sum()), []

    def numbers(per: float) -> list[Number]:
        spread = inference.spread(point / per, None if draws is None else draws / per, query.level)
        return [
            Number(
                point=spread.point[j],
                median=None if spread.median is None else spread.median[j],
                bands=[
                    Interval(kind=b.kind, level=b.level, lower=b.lower[j], upper=b.upper[j])
                    for b in spread.bands
                ],
            )
            for j in range(len(sources))
        ]

    gross = np.median(np.abs((point if draws is None else draws)[: len(names)]).sum(axis=0))
    if abs(change) <= SMALL_CHANGE * gross:
        detail = (
            f"The change, {change:.3g}, is small beside its parts ({gross:.3g} in absolute sum), "
            "so shares of it would be wild and are left out. Read the values, or move a date."
        )
        warnings.append(Notice(code="small_change", detail=detail))
    shares = [Number()] * len(sources) if warnings else numbers(change)
    start, end = run.history.calendar.labels(run.history.dates[rows])
    return Attribution(
        variable=query.variable,
        start=start,
        end=end,
        change=change,
        contributions=[
            Contribution(source=source, value=value, share=share)
            for source, value, share in zip(sources, numbers(1), shares, strict=True)
        ],
        estimator=inference.estimator,
        models=0 if draws is None else draws.shape[1],
        warnings=warnings,
    )
