"""What a caller says about a dataset's feeds."""

from datetime import date
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from service.data.calendar import Frequency
from service.schema import Strict

Word = Annotated[str, Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$")]


class Series(Strict):
    aggregate: Literal["mean", "sum", "last"] | None = None
    """Needed when the series is finer than the dataset."""


class FredSeries(Series):
    source: Literal["fred"]
    series: Word = Field(examples=["MHHNGSP"])
    vintage: date | None = None
    """The series as it was known on this day. By default, as it is known now."""


class EiaSeries(Series):
    """Either a full `series` id, or a `route` with the `facets` that leave one series."""

    source: Literal["eia"]
    series: Word | None = Field(None, examples=["NG.N9010US2.M"])
    route: str | None = Field(None, pattern=r"^[a-z0-9-]{1,40}(/[a-z0-9-]{1,40}){0,5}$")
    facets: dict[Word, Word] = Field({}, max_length=10)
    frequency: Frequency | None = None
    """To ask a route for. By default, the dataset's."""
    data: Word | None = None
    """The field that holds the numbers. By default `value`, or the only one with units."""

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if (self.series is None) == (self.route is None) or (self.series and self.facets):
            raise ValueError("give either series, or route and facets")
        return self


class Feed(Strict):
    frequency: Frequency = "monthly"
    start: date | None = None
    """Leave out earlier observations."""
    columns: dict[
        Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]{0,63}$")],
        Annotated[FredSeries | EiaSeries, Field(discriminator="source")],
    ] = Field(min_length=1, max_length=100)
    """A refresh replaces each of these whole. The dataset's other columns stay."""
