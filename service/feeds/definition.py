"""What a caller says about a dataset's feeds."""

from datetime import date
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, field_validator, model_validator

from service._requests.redaction import DISCREET
from service.data.calendar import Frequency
from service.files import ReadOptions
from service.schema import Strict, _Text, sparse
from service.webhooks.targets import _web_url

Word = Annotated[str, Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$")]
_Url = Annotated[str, Field(max_length=2000), AfterValidator(_web_url), DISCREET]
_Facet = Annotated[
    _Text, BeforeValidator(lambda value: str(value) if type(value) is int else value)
]
_Days = Annotated[int, Field(ge=1, le=36_500)]


class Series(Strict):
    aggregate: Literal["mean", "sum", "last"] | None = None
    """Needed when the series is finer than the dataset."""
    max_age_days: _Days | None = sparse()
    """Fail the refresh if the newest value's period ended longer ago. By default, the feed's."""
    keep_later: bool | None = sparse()
    """Keep the dataset's own values after the source's newest, such as today's quote."""
    may_go_stale: bool | None = sparse()
    """If it fails or is too old, keep its stored values, show it as stale, and refresh the rest."""
    earlier: "_Tagged | None" = sparse()
    """Another series in the same unit, for the periods before this one begins."""

    @model_validator(mode="after")
    def _is_short_chain(self) -> Self:
        if self.earlier and self.earlier.earlier and self.earlier.earlier.earlier:
            raise ValueError("at most three series can be joined by `earlier`")
        return self


class FredSeries(Series):
    source: Literal["fred"]
    """Selects this publisher or protocol, and so which other fields apply."""
    series: Word = Field(examples=["MHHNGSP"])
    """Its id at FRED."""
    vintage: date | None = None
    """The series as it was known on this day. By default, as it is known now."""


class EiaSeries(Series):
    """Either a full `series` id, or a `route` with the `facets` that leave one series."""

    source: Literal["eia"]
    """Selects this publisher or protocol, and so which other fields apply."""
    series: Word | None = Field(None, examples=["NG.N9010US2.M"])
    """Its full id at the EIA, in place of `route`."""
    route: str | None = Field(None, pattern=r"^[A-Za-z0-9_-]{1,40}(/[A-Za-z0-9_-]{1,40}){0,5}$")
    """A path of the EIA's API, after `/v2/`, with or without `/data`."""
    facets: dict[Word, _Facet] = Field({}, max_length=10)
    """Filters on the route's rows, by facet."""
    frequency: Frequency | None = None
    """To ask a route for. By default, the dataset's."""
    data: Word | None = None
    """The field that holds the numbers. By default `value`, or the only one with units."""

    @field_validator("route", mode="before")
    @classmethod
    def _without_last_slash(cls, route: object) -> object:
        return route.removesuffix("/") if isinstance(route, str) else route

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if (self.series is None) == (self.route is None) or (self.series and self.facets):
            raise ValueError("give either series, or route and facets")
        return self


class UrlSeries(Series):
    """A column of a file that an upload would take."""

    source: Literal["url"]
    """Selects this publisher or protocol, and so which other fields apply."""
    url: _Url = Field(examples=["https://fred.stlouisfed.org/graph/fredgraph.csv?id=MHHNGSP"])
    """Where the file is fetched on each refresh."""
    column: _Text | None = None
    """Its heading, or in a long layout its series' code. Needed if the file has several."""
    read: ReadOptions = ReadOptions()
    """An upload's options, but for those of panels."""

    @model_validator(mode="after")
    def _one_series(self) -> Self:
        if self.read.entity or self.read.every_entity:
            raise ValueError("a feed cannot be a panel; leave out read.entity and every_entity")
        if self.read.columns or self.read.rename:
            raise ValueError("choose with `column`, and leave out read.columns and read.rename")
        return self


class SdmxSeries(Series):
    """One series of an SDMX 2.1 service."""

    source: Literal["sdmx"]
    """Selects this publisher or protocol, and so which other fields apply."""
    provider: Literal["ecb", "eurostat", "imf", "oecd", "bis"] | None = None
    """Sets the address, and how CSV is asked for."""
    url: _Url | None = None
    """The address before `/data`, of another service or in place of the provider's."""
    flow: str = Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9_.,@-]{0,199}$", examples=["EXR"])
    """`ID`, `AGENCY,ID` or `AGENCY,ID,VERSION`."""
    key: str = Field(
        pattern=r"^\.*[A-Za-z0-9_][A-Za-z0-9_.+@$-]*$",
        max_length=400,
        examples=["M.USD.EUR.SP00.A"],
    )
    """A code for each dimension, with dots between. It must match one series."""

    @model_validator(mode="after")
    def _has_address(self) -> Self:
        if not (self.provider or self.url) or {"?", "#"} & set(self.url or ""):
            raise ValueError("give provider, or the service's url without a query")
        return self


class GieSeries(Series):
    """A daily series of Gas Infrastructure Europe."""

    source: Literal["gie"]
    """Selects this publisher or protocol, and so which other fields apply."""
    platform: Literal["agsi", "alsi"] = "agsi"
    """Storage, or LNG terminals."""
    country: str = Field(pattern=r"^[A-Za-z]{2}\*?$", examples=["eu"])
    """Its two-letter code, or `eu` for the total."""
    company: Word | None = None
    """An operator's EIC code."""
    facility: Word | None = None
    """The EIC code of one of the company's sites."""
    field: Word = Field(examples=["gasInStorage"])
    """The field that holds the numbers. Of ALSI's `inventory` and `dtmi`, the volume of LNG."""

    @model_validator(mode="after")
    def _narrows_in_order(self) -> Self:
        if (self.facility and not self.company) or (self.company and self.country.lower() == "eu"):
            raise ValueError("a facility needs its company, and a company its own country")
        return self


_AnySeries = FredSeries | EiaSeries | UrlSeries | SdmxSeries | GieSeries
_Tagged = Annotated[_AnySeries, Field(discriminator="source")]
for _kind in (Series, FredSeries, EiaSeries, UrlSeries, SdmxSeries, GieSeries):
    _kind.model_rebuild()


class Feed(Strict):
    title: _Text | None = sparse()
    """What the feed holds, for people who read it. It changes no data."""
    frequency: Frequency = "monthly"
    """Of the dataset that the feed fills."""
    start: date | None = None
    """Leave out earlier observations."""
    columns: dict[
        Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]{0,63}$")],
        _Tagged,
    ] = Field(min_length=1, max_length=100)
    """A refresh replaces each of these whole. The dataset's other columns stay."""
    max_age_days: _Days | None = sparse()
    """Fail the refresh if any column's newest value is for a period that ended longer ago."""
