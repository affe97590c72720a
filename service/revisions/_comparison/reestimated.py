"""The move of a forecast that is quick to make again, traced by making it after each change."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, cast

import numpy as np

from core.arrays import Floats
from service._levels.record import Record
from service._runtime.numerics import querying
from service.data._quality import Versions
from service.data.table import Table
from service.errors import Invalid
from service.families._stored import columns_read as columns_read
from service.families.family import Fitted
from service.families.registry import FAMILIES
from service.results.forecast import Forecast, ForecastQuery
from service.revisions._comparison.headline import Cause, ForecastMove, Headline
from service.runs import computing


def headline(old: Fitted[Any], new: Fitted[Any]) -> Headline:
    """Of two runs of one spec, whose kind has `forecast_from`."""
    earlier = cast(Forecast, computing.query(old, "forecast", ForecastQuery()))
    series, dates = earlier.series[0], list(map(str, earlier.axis.values))
    forecast_from = FAMILIES[new.spec.kind].forecast_from
    assert forecast_from is not None
    old_table, new_table = (Record.stored(run.arrays).table for run in (old, new))
    read = columns_read.columns(new.spec.model_dump())
    with querying():
        latest = forecast_from(new, new_table)
        before, after = np.array(series.point), _on(dates, latest)
        causes, state = [], before
        for cause, table in _changes(old_table, new_table, read):
            following = _on(dates, forecast_from(new, table))
            cause.effect = (following - state).tolist()
            causes.append(cause)
            state = following
    causes.append(
        Cause(kind="reestimation", column=None, values=0, effect=(after - state).tolist())
    )
    move = ForecastMove(
        central="point",
        dates=dates,
        old=before.tolist(),
        new=after.tolist(),
        change=(after - before).tolist(),
        causes=causes,
        was_published=[False] * len(dates),
        is_published=[latest[date][1] for date in dates],
    )
    return Headline(
        variable=str(series.variable),
        label=series.label,
        unit=str(series.unit),
        attribution=None,
        forecast=move,
    )


def _on(dates: list[str], found: Mapping[str, tuple[float, bool]]) -> Floats:
    if not all(date in found and np.isfinite(found[date][0]) for date in dates):
        raise Invalid("date_out_of_range", f"This run does not cover {dates[0]} to {dates[-1]}.")
    return np.array([found[date][0] for date in dates])


def _changes(old: Table, new: Table, read: list[str]) -> Iterator[tuple[Cause, Table]]:
    """Each with the table after it: first every column's revised values, and then its new ones."""
    both = Versions.of(old, new)
    columns = dict(both.old)
    for kind in ("revised", "new"):
        for name in read:
            was, now = both.old[name], both.new[name]
            is_changed = (was != now) & ~(np.isnan(was) & np.isnan(now))
            rows = is_changed & (np.isnan(was) == (kind == "new"))
            if rows.any():
                columns = columns | {name: np.where(rows, now, columns[name])}
                cause = Cause(kind=kind, column=name, values=int(rows.sum()), effect=[])
                yield cause, replace(both.frame, columns=columns)
