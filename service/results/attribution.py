"""What moved a variable between two dates (Winkler, equation 22), for every kind of model."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import Field

from core.arrays import Floats
from core.structural.bands import Inference
from service._levels.measure import Units
from service.data.calendar import DateText
from service.errors import Invalid, position
from service.results._figures.central import Central, central
from service.results._history.changes import EXPECTED, Change
from service.results._history.dated import Dated
from service.results._history.groups import UNTRACED, Grouping
from service.results.curves import BandKind, Histogram, band_prefix
from service.results.queries import BandQuery, ChartQuery
from service.results.structure import BASELINE, DATED_NUMBERS, Structure, _binned
from service.schema import Name, Notice, Reply, sparse

SMALL_CHANGE = 0.1
"""Shares are withheld when the change is less than this fraction of its parts' absolute sum."""


class AttributionQuery(ChartQuery, BandQuery):
    variable: Name
    start: DateText | None = None
    """By default `periods` before the end."""
    end: DateText | None = None
    """By default the last date at which the variable is published."""
    periods: int = Field(3, ge=1, le=100_000)
    basis: Literal["history", "news"] = "history"
    """`history` is the change in the historical decomposition. `news` counts only the shocks that
    struck after `start`, and what the model foresaw then is `expected`."""
    units: Units = "model"
    """`original` explains the level in the shown unit, and `percent` is of that at `start`."""
    events: bool = False
    """Give each event dummy a part of its own."""
    group: list[Annotated[str, Field(max_length=1000)]] = Field([], max_length=20)
    """Sources to report together, with commas between, such as `activity,demand`. Repeatable."""
    itemise: bool = False
    """Split `baseline` into its parts."""
    grouped: bool = False
    """Give each of the spec's `groups` in place of its sources, summed within each draw."""
    pool_untraced: bool = False
    """With `basis=news`: give as one part, `untraced`, the newest shocks that the published values
    cannot yet tell apart. The model's split of it is its `guess`."""


class Interval(Reply):
    kind: BandKind
    """How it was made, which decides what `level` means."""
    level: float
    """The probability or confidence, such as 0.68."""
    lower: float | None
    """Its low end. Null where that is not finite."""
    upper: float | None
    """Its high end. Null where that is not finite."""


class Number(Reply):
    point: float | None = None
    """From the one model that `estimator` names."""
    median: float | None = None
    """Of the draws; null without them. Medians need not add up."""
    bands: list[Interval] = []
    """One for each level asked for, where there are draws."""
    main: Literal["point"] | None = sparse()
    """`point` in a bootstrap, which leads with its estimate. Otherwise the median leads."""
    mean: float | None = None
    """Of the draws, or the estimate where there are none. Means add up, unlike medians."""
    histogram: Histogram | None = sparse()
    """Of the draws, if asked for."""
    central: Central = "point"
    """The figure to lead with. It is `median` where a few draws carry the mean of some part."""

    @property
    def centre(self) -> float | None:
        return self.point if self.main or self.median is None else self.median

    @property
    def _central(self) -> float | None:
        return self._figure(self.central)

    def _figure(self, central: Central | None) -> float | None:
        """By default the one that it leads with. An estimate stays one."""
        chosen = self.central if self.central == "point" else central or self.central
        return {"point": self.point, "mean": self.mean, "median": self.median}[chosen]


class Contribution(Reply):
    source: str
    """A shock, `unidentified`, `baseline` or a part of it, `expected`, another column of the
    variable's formula, or a group such as `a+b`."""
    value: Number
    """The part of the change that is due to this source, in `unit`."""
    share: Number
    """Of the change. Empty when the change is too near zero."""
    label: str | None = sparse()
    """From the spec."""
    assumed: list[str] = []
    """The dates in the window for which its column had no published value."""
    guess: "list[Contribution] | None" = sparse()
    """Of `untraced`: how the model would share it out, which is mostly by its past habit."""


class Attribution(Reply):
    variable: str
    """The one whose change is explained."""
    start: str
    """The date that the change is measured from."""
    end: str
    """The date that the change is measured to."""
    change: float
    """Read from the data. Without the groups, the `point` values add up to it, and the means."""
    contributions: list[Contribution]
    """The change, split by source."""
    estimator: str
    """The rule that chose the model behind every `point`."""
    models: int
    """How many draws the medians and bands rest on."""
    warnings: list[Notice]
    """Reasons for care, to be read before relying on the numbers."""
    label: str | None = sparse()
    """The variable's, from the spec."""
    basis: str = "history"
    """`history` or `news`, as the query asked."""
    unit: str | None = None
    """Of the change and its parts: the spec's `unit`, `percentage points` of a rate, `%`, or an
    expression of the columns."""
    start_level: float | None = None
    """In `level_unit`."""
    end_level: float | None = None
    """The variable at `end`, in `level_unit`."""
    level_unit: str | None = None
    """The unit in which the variable's level is shown."""
    percent_of: str | None = sparse()
    """With `units=percent`: the level that it is a percent of, with its date and value."""
    provisional: bool = False
    """Whether values that are yet to be published, or a longer sample, will revise the parts."""
    assumed: dict[str, dict[str, float]] = {}
    """By column and date, the values of the spec's `outlook` that it rests on."""

    def rows(self) -> Iterator[dict[str, Any]]:
        is_binned = any(part.value.histogram for part in self.contributions)
        guesses = [
            x.model_copy(update={"source": f"{UNTRACED}.{x.source}"})
            for part in self.contributions
            for x in part.guess or []
        ]
        for part in (*self.contributions, *guesses):
            for quantity, number in (("value", part.value), ("share", part.share)):
                row: dict[str, Any] = {"source": part.source, "quantity": quantity}
                if is_binned:
                    yield from (
                        row | x for x in (number.histogram._rows() if number.histogram else [])
                    )
                    continue
                row |= {"point": number.point, "median": number.median}
                for band in number.bands:
                    prefix = band_prefix(band.kind, band.level)
                    row |= {f"{prefix}_lower": band.lower, f"{prefix}_upper": band.upper}
                row |= {"mean": number.mean, **part.model_dump(include={"label"})}
                # Callers rely on every column after the first two being a number, unless they
                # gave labels or asked for news.
                told = {"start", "end", "unit"} if self.label or self.basis == "news" else set()
                row |= self.model_dump(include={*told, "provisional"})
                row |= {"assumed": " ".join(part.assumed)} if told and part.assumed else {}
                yield row | {"unit": "share of the change"} if told and quantity == "share" else row


def attribution(run: Structure, query: AttributionQuery) -> Attribution:
    variable, dated = position(query.variable, run.variables, "variable"), Dated(run)
    start, end, warnings = _rows(dated, variable, query)
    warnings += _filled_ends(dated, variable, start, end)
    is_news, most = query.basis == "news", run.context.news_models
    if query.pool_untraced and not is_news:
        raise Invalid("invalid_request", "pool_untraced: this goes with basis=news. Add that.")
    rest = EXPECTED if is_news else BASELINE
    grouping = Grouping.of(run, query.grouped, query.itemise, query.events, rest)
    untraced = dated.untraced(end) if query.pool_untraced else None
    change = Change(dated, variable, start, end, query.units, grouping.events, untraced)
    is_cheap = is_news and most and most * (end - start) * run.all_shocks < DATED_NUMBERS / 4
    inference = run.subsample(query, most) if most and is_cheap else run.dated_inference(query)
    inference = dated.lengthened(inference, end, grouping.events)

    def split(models: Any) -> dict[str, Floats]:
        return change.by_news(models) if is_news else change.by_history(models, grouping.itemise)

    parts = split(inference.point)
    sources, added = _sources(grouping.members(list(parts)), query.group)
    joined = [name.replace(",", "+").replace(" ", "+") for name in query.histogram]
    inference = _binned(inference, list(sources), query.model_copy(update={"histogram": joined}))

    def grouped(found: dict[str, Floats]) -> Floats:
        """[sources, M]"""
        return np.array([sum(found[name] for name in members) for members in sources.values()])

    point = grouped(parts)[:, 0]
    draws = None if inference.draws is None else grouped(split(inference.draws))
    gross = np.median(np.abs((point if draws is None else draws)[:added]).sum(axis=0))
    if abs(change.size) <= SMALL_CHANGE * gross:
        detail = (
            f"The change, {change.size:.3g}, is small beside its parts ({gross:.3g} in absolute "
            "sum), so shares of it would be wild and are left out. Read the values, or move a date."
        )
        warnings.append(Notice(code="small_change", detail=detail))
        shares = [Number()] * len(sources)
    else:
        shares = _numbers(inference, point, draws, query.level, change.size)
    values, unit = _numbers(inference, point, draws, query.level, 1), _unit(change, warnings)
    percent_of = None
    if change.measure and query.units == "percent":
        percent_of = change.measure.percent_of(dated.first + start)
    assumed = run.context.assumed(end + 1 - dated.periods)
    window = list(map(dated.label, range(max(start + 1, dated.periods), end + 1)))

    def unpublished(members: list[str]) -> list[str]:
        columns = [x for member in members for x in run.context.columns_of(member)]
        return [date for date in window if any(date in assumed.get(x, {}) for x in columns)]

    contributions = [
        Contribution(source=source, value=value, share=share, assumed=unpublished(members))
        for (source, members), value, share in zip(sources.items(), values, shares, strict=True)
    ]
    return Attribution(
        variable=query.variable,
        start=dated.label(start),
        end=dated.label(end),
        change=change.size,
        contributions=_with_guess(contributions),
        estimator=inference.estimator,
        models=0 if draws is None else draws.shape[1],
        warnings=[*warnings, *change.warnings, *dated.find_warnings(end)],
        basis=query.basis,
        unit="%" if percent_of else change.measure.change_unit if change.measure else unit,
        percent_of=percent_of,
        start_level=change.levels[0],
        end_level=change.levels[1],
        level_unit=unit,
        provisional=dated.provisional_from(end) is not None,
        assumed=assumed,
    )


def _filled_ends(dated: Dated, variable: int, *rows: int) -> Iterator[Notice]:
    context = dated.run.context
    if not context.is_recorded:
        return
    if dates := [dated.label(x) for x in rows if context.is_filled(variable, dated.first + x)]:
        detail = (
            f"The variable is the model's own estimate at {' and '.join(dates)}, so the change is "
            "that of its posterior mean. The result `filled` has its bands."
        )
        yield Notice(code="filled_change", detail=detail)


def _rows(dated: Dated, variable: int, query: AttributionQuery) -> tuple[int, int, list[Notice]]:
    warnings: list[Notice] = []
    if query.end:
        end = dated.locate(query.end, "end")
    else:
        end, warnings = dated.newest([variable], query.units)
    start = dated.locate(query.start, "start") if query.start else end - query.periods
    if query.start and query.periods != AttributionQuery.model_fields["periods"].default:
        raise Invalid("invalid_request", "Give start or periods, not both.")
    if start < 0:
        detail = f"periods: the model explains only {end} before {dated.label(end)}. Use fewer."
        raise Invalid("date_out_of_range", detail)
    if end < start:
        raise Invalid(
            "invalid_date", f"end: {dated.label(end)} is before {query.start}. Swap them."
        )
    return start, end, warnings


def _sources(parts: dict[str, list[str]], groups: list[str]) -> tuple[dict[str, list[str]], int]:
    """By name, the computed parts that it sums; and how many of the first add up to the change."""
    guesses = {name: x for name, x in parts.items() if name.startswith(f"{UNTRACED}.")}
    sources = {name: x for name, x in parts.items() if name not in guesses}
    if guesses:
        sources[UNTRACED] = sum(guesses.values(), [])
    names = list(sources)
    for group in groups:
        members = list(dict.fromkeys(member.strip() for member in group.split(",")))
        known = [names[position(member, names, "shock", "group")] for member in members]
        sources["+".join(members)] = [part for name in known for part in sources[name]]
    return sources | guesses, len(names)


def _with_guess(contributions: list[Contribution]) -> list[Contribution]:
    """The members of `untraced` move inside it."""
    guess = [part for part in contributions if part.source.startswith(f"{UNTRACED}.")]
    rest = contributions[: len(contributions) - len(guess)]
    for part in guess:
        part.source = part.source.removeprefix(f"{UNTRACED}.")
    for part in rest:
        part.guess = guess if guess and part.source == UNTRACED else None
    return rest


def _numbers(
    inference: Inference[Any], point: Floats, draws: Floats | None, levels: list[float], per: float
) -> list[Number]:
    spread = inference.spread(point / per, None if draws is None else draws / per, levels)
    histograms = {inference.binned[found.at]: found for found in Histogram._of(spread)}
    return [
        Number(
            point=spread.point[j],
            median=None if spread.median is None else spread.median[j],
            bands=[
                Interval(kind=b.kind, level=b.level, lower=b.lower[j], upper=b.upper[j])
                for b in spread.bands
            ],
            main="point" if spread.point_leads else None,
            mean=(spread.point if spread.mean is None else spread.mean)[j],
            histogram=histograms.get(j),
            central=central(spread, is_additive=True),
        )
        for j in range(len(point))
    ]


def _unit(change: Change, warnings: list[Notice]) -> str | None:
    """Of the levels. In the model's units, a difference gets a warning."""
    if change.measure or not change.dated.run.context.is_recorded:
        return change.measure.unit if change.measure else None
    if change.dated.is_differenced(change.variable):
        detail = (
            "The variable is a difference or a sum, so this explains the change in that, not in "
            "its level. For the level, use units=original or units=percent."
        )
        warnings.append(Notice(code="not_a_level", detail=detail))
    return change.dated.measure(change.variable, "model").unit
