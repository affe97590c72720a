"""Responses that are known only as estimates and bounds, in the shown units."""

from collections.abc import Callable

import numpy as np

from service._levels.display_units import DisplayUnits, Effect
from service.errors import Invalid
from service.results.curves import Band, Curves, Numbers, Series
from service.results.queries import CurveQuery, _units
from service.schema import Notice


def converted(
    shown: DisplayUnits,
    query: CurveQuery,
    variables: list[int],
    answer: Callable[[CurveQuery], Curves],
) -> Curves:
    """`answer` gives responses in the model's units. A rising or falling map keeps a bound a bound,
    so each level must follow from one response, or from one sum of them."""
    units, replies = _units(query), []
    for i in variables:
        effect = shown.effect(i, units)
        require_not_summed_again(query, effect)
        is_summed = effect.still.is_summed
        if effect.still.mixes_dates and not (is_summed or effect.still.links):
            detail = (
                f"units: the level of {effect.still.name} mixes its responses at several horizons, "
                "whose joint bounds are not known. Use units=model, or enter it as diff(log(x)) or "
                "in levels."
            )
            raise Invalid("invalid_request", detail)
        names = [shown.variables[k].name for k in effect.still.inputs]
        asked = {"variable": names, "cumulative": is_summed, "units": "model"}
        replies.append(reply := answer(query.model_copy(update=asked)))
        if effect.still.links:
            _combine(reply, effect, names)
        for series in reply.series:
            if not effect.still.links:
                _convert(series, effect)
            series.variable = effect.still.name
            series.unit, series.percent_of = effect.unit, effect.percent_of
    every = [x for reply in replies for x in reply.series]
    warnings = {x.detail: x for reply in replies for x in reply.warnings}
    return replies[0].model_copy(update={"series": every, "warnings": list(warnings.values())})


def _combine(reply: Curves, effect: Effect, names: list[str]) -> None:
    """The estimates of several variables' responses give the level's. Their bounds do not."""
    points = {(x.variable, x.shock): np.array(x.point, dtype=float)[:, None] for x in reply.series}
    if effect.still.is_summed:  # a projection's sums are not the sums of its responses
        points = {key: np.diff(sums, axis=0, prepend=0) for key, sums in points.items()}
    reply.series = [series for series in reply.series if series.variable == names[0]]
    for series in reply.series:
        by_input = {
            i: points[x, series.shock] for i, x in zip(effect.still.inputs, names, strict=True)
        }
        series.point, series.median, series.mean = effect(by_input)[:, 0].tolist(), None, None
        series.bands, series.central = [], "point"
    detail = (
        f"The level of {effect.still.name} follows from {' and '.join(names)} together, and bands "
        "that are known for each alone say nothing of it, so those are left out. For them, make "
        "its column a variable of its own."
    )
    reply.warnings = [*reply.warnings, Notice(code="bands_left_out", detail=detail)]


def require_not_summed_again(query: CurveQuery, effect: Effect) -> None:
    if query.cumulative and not effect.still.chain.dynamic.steps:
        detail = f"cumulative: {effect.still.name} is a level, and sums of it need units=model."
        raise Invalid("invalid_request", detail)


def _convert(series: Series, effect: Effect) -> None:
    def mapped(values: Numbers | None) -> Numbers:
        return effect({effect.still.variable: np.array([values], dtype=float)})[0].tolist()

    def bounded(band: Band) -> Band:
        sides = [("lower", "upper"), *[("gap_lower", "gap_upper")] * (band.gap_lower is not None)]
        for names in sides:
            ends = [mapped(getattr(band, name)) for name in names]
            band = band.model_copy(update=dict(zip(names, ends[::order], strict=True)))
        return band

    nudge = 1e-6 * np.nanmax(np.abs(np.array(series.point, dtype=float)))
    order = -1 if (mapped([float(nudge)])[0] or 0) < 0 else 1
    series.point, series.median, series.mean = mapped(series.point), None, None
    series.central = "point"
    series.bands = [bounded(band) for band in series.bands if band.kind != "robust_mean"]
