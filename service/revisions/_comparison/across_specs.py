"""The headline figures of two specs side by side. All of a difference is laid to the spec."""

from typing import Any, cast

import numpy as np

from service.errors import Invalid
from service.families.family import Fitted
from service.families.registry import outline_of
from service.results._figures import shared
from service.results.attribution import Attribution, AttributionQuery
from service.results.forecast import Forecast, ForecastQuery
from service.revisions._comparison.headline import AttributionMove, Cause, ForecastMove, Window
from service.runs import computing


def attribution(old: Fitted[Any], new: Fitted[Any]) -> AttributionMove:
    """Over the old run's default window. A source that a spec lacks counts as zero there."""
    before, latest = _explained(old), _explained(new)
    _require_alike(before.unit, latest.unit)
    is_same_window = (before.start, before.end) == (latest.start, latest.end)
    after = latest if is_same_window else _explained(new, start=before.start, end=before.end)
    central = shared(x.contributions[0].value.central for x in (before, after))
    labels = {x.source: x.label for found in (before, after) for x in found.contributions}
    was, now = (
        {x.source: x.value._figure(central) for x in y.contributions} for y in (before, after)
    )
    return AttributionMove(
        start=before.start,
        end=before.end,
        sources=list(labels),
        labels=list(labels.values()),
        central=central,
        unit=before.unit,
        latest=Window(
            parts={x.source: x.value._central or 0 for x in latest.contributions},
            **latest.model_dump(include={"start", "end", "change", "provisional"}),
        ),
        **_moved([was.get(x, 0) for x in labels], [now.get(x, 0) for x in labels]),
    )


def forecast(old: Fitted[Any], new: Fitted[Any]) -> ForecastMove:
    """On the dates that both forecast."""
    replies = _foreseen(old), _foreseen(new)
    before, after = (reply.series[0] for reply in replies)
    _require_alike(before.unit, after.unit)
    old_dates, new_dates = (list(map(str, reply.axis.values)) for reply in replies)
    dates = [date for date in old_dates if date in new_dates]
    if not dates:
        raise Invalid("date_out_of_range", "The two forecasts have no date in common.")
    central = shared([before.central, after.central])
    was, now = [old_dates.index(x) for x in dates], [new_dates.index(x) for x in dates]
    return ForecastMove(
        dates=dates,
        central=central,
        was_published=[before._is_certain(at) for at in was],
        is_published=[after._is_certain(at) for at in now],
        **_moved(
            [before._line(central)[at] for at in was], [after._line(central)[at] for at in now]
        ),
    )


def _explained(run: Fitted[Any], **dates: Any) -> Attribution:
    _require_result(run, "attribution")
    variable = str(outline_of(run.spec).headline)
    asked = AttributionQuery(
        variable=variable, basis="news", units="original", grouped=True, **dates
    )
    return cast(Attribution, computing.query(run, "attribution", asked))


def _foreseen(run: Fitted[Any]) -> Forecast:
    _require_result(run, "forecast")
    variable = str(outline_of(run.spec).headline)
    asked = ForecastQuery(variable=[variable], units="original", published=True)
    return cast(Forecast, computing.query(run, "forecast", asked))


def _require_result(run: Fitted[Any], name: str) -> None:
    if name not in computing.result_names(run.spec):
        raise Invalid("unknown_result", f"A {run.spec.kind} run has none.")


def _require_alike(old: str | None, new: str | None) -> None:
    if old != new:
        detail = f"The specs differ in its unit: {old} and {new}. Give both headlines one `unit`."
        raise Invalid("units_differ", detail)


def _moved(old: list[float | None], new: list[float | None]) -> dict[str, Any]:
    change = np.array(new, dtype=float) - np.array(old, dtype=float)
    if not np.isfinite(change).all():
        raise Invalid("missing_values", "Some draws have no value in the shown unit.")
    cause = Cause(kind="spec", column=None, values=0, effect=change.tolist())
    return {"old": old, "new": new, "change": change.tolist(), "causes": [cause]}
