"""Forecasts and scenarios of an SVAR run."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
import scipy

from core.arrays import Floats
from core.parallel import Effort, pieces
from core.structural.bands import Inference, resample
from core.var.forecast import Future, Unreachable
from core.var.models import VarModels
from service.data.inversion import redo, undo
from service.errors import Invalid, position
from service.families.family import Fitted
from service.families.svar.spec import SvarSpec
from service.families.svar.storage import structure
from service.results.curves import Axis, Series
from service.results.forecast import HISTORY, Forecast, ForecastQuery, Path, Plausibility, Scenario
from service.results.structure import Structure, pick
from service.schema import Notice

MOST_PATHS, FEWEST_PATHS, MOST_CONDITIONS = 4_000, 400, 120
IMPLAUSIBLE, WILD_SPREAD = 0.01, 5


def forecast(run: Fitted[SvarSpec], query: ForecastQuery) -> Forecast:
    given: dict[str, Path | float] = {}
    for name, _, text in (item.partition(":") for item in query.exogenous):
        given[name] = list(map(float, text.split(","))) if "," in text else float(text)
    asked = Scenario.model_construct(**{**dict(query), "exogenous": given})
    return _answer(run, asked, is_scenario=False)


def scenario(run: Fitted[SvarSpec], asked: Scenario) -> Forecast:
    return _answer(run, asked, is_scenario=True)


def _answer(run: Fitted[SvarSpec], asked: Scenario, is_scenario: bool) -> Forecast:
    view, n = structure(run), len(run.spec.names)
    calendar, inference = view.history.calendar, view.inference(asked)
    dates = calendar.labels(calendar.shift(view.history.dates[-1], np.arange(asked.steps) + 1))
    future = _future(run, view, asked, dates)
    conditions, given = (int(np.isfinite(x).sum()) for x in (future.conditions, future.shocks))
    if is_scenario and not conditions + given:
        detail = "The scenario states nothing. Give conditions or shocks; `published` needs values "
        raise Invalid("invalid_scenario", detail + "in the dataset past the sample's end.")
    if conditions > MOST_CONDITIONS:
        detail = f"There are {conditions} conditions, and the limit is {MOST_CONDITIONS}."
        raise Invalid("limit_exceeded", detail)
    count = int(np.clip(2e7 / (asked.steps * n * max(conditions, 4)), FEWEST_PATHS, MOST_PATHS))
    try:
        point = _simulate(future, view, inference.point, np.zeros((1, asked.steps, n)))
        drawn = _drawn(future, view, inference, count)
    except Unreachable as error:
        step, variable = error.args
        raise Invalid(
            "impossible_scenario",
            f"{', '.join(asked.driven_by) or 'The free shocks'} cannot bring "
            f"{run.spec.names[variable]} to its value at {dates[step]} besides the earlier "
            "conditions: they do not move it by then, are too few, or would have to explode. Name "
            "more in driven_by, or drop a condition.",
        ) from None
    even, series = Inference(inference.estimator, inference.point, None, np.ones(count)), []
    for i in pick(asked.variable, view.variables, "variable"):
        steps, unit = json.loads(run.arrays["inverses"][i])
        if asked.units == "model":
            steps, unit = [], run.spec.variables[i].formula
        centre, values = (undo(steps, paths[..., i].T) for paths in (point[0], drawn[0]))
        series.append(
            Series.of(view.variables[i], None, even.spread(centre[:, 0], values, asked.level))
        )
        seen = run.arrays["data" if asked.units == "model" else "original_data"]
        series[-1].unit, series[-1].history = unit, seen[-HISTORY:, i].tolist()
    for j, shock in enumerate(view.shocks if is_scenario else []):
        spread = even.spread(point[1][0, :, j], drawn[1][..., j].T, asked.level)
        series.append(Series.of(None, shock, spread))
    plausibility = _plausibility(drawn[2], drawn[3], conditions + given) if is_scenario else None
    return Forecast(
        axis=Axis(name="date", values=dates),
        estimator=inference.estimator,
        series=series,
        models=count,
        history_dates=calendar.labels(run.arrays["dates"][-HISTORY:]),
        explosive_share=run.summary.statistics["explosive_share"],
        plausibility=plausibility,
        warnings=_warnings(run, asked, inference, plausibility),
    )


def _future(run: Fitted[SvarSpec], view: Structure, asked: Scenario, dates: list[str]) -> Future:
    names, stored, steps = [x.name for x in run.spec.exogenous], run.arrays, asked.steps
    fixed, n = stored["future_fixed"][:steps].copy(), len(view.variables)
    exogenous = fixed[:, fixed.shape[1] - len(names) :]
    _write(exogenous, asked.exogenous, names, "variable", "exogenous", dates)
    for step, x in np.argwhere(np.isnan(exogenous))[:1]:
        raise Invalid(
            "missing_exogenous",
            f"The exogenous variable {names[x]} has no value at {dates[step]}. Give its path in "
            f"`exogenous` (in a query, exogenous={names[x]}:0 holds it at 0), or use fewer steps.",
        )
    conditions, shocks = np.full((2, steps, n), np.nan)
    _write(conditions, asked.conditions, view.variables, "variable", "conditions", dates)
    for name in asked.conditions if asked.units == "original" else []:
        column = conditions[:, (i := run.spec.names.index(name))]
        inverse, unit = json.loads(stored["inverses"][i])
        values = redo(inverse, column[stated := ~np.isnan(column)])
        if values is None or not np.isfinite(values).all():
            raise Invalid(
                "invalid_scenario",
                f"conditions.{name}: with units=original these are values of {unit}, and "
                f"{run.spec.variables[i].formula} cannot be computed from each alone. Check their "
                "signs, or use units=model.",
            )
        column[stated] = values
    if asked.published:
        conditions = np.where(np.isnan(conditions), stored["future_data"][:steps], conditions)
    _write(shocks, asked.shocks, view.shocks, "shock", "shocks", dates)
    chosen = pick(asked.driven_by, view.sources, "shock")
    driving = np.isin(np.minimum(np.arange(n), len(view.shocks)), chosen)
    volatility = stored["volatility"][len(view.history.dates) :][:steps]
    return Future(fixed, volatility, conditions, shocks, driving)


def _write(
    out: Floats,
    paths: Mapping[str, Path | float],
    names: Sequence[str],
    what: str,
    field: str,
    dates: list[str],
) -> None:
    for name, path in paths.items():
        column = out[:, position(name, names, what, field)]
        if isinstance(path, list):
            if len(path) > len(dates):
                detail = (
                    f"{field}.{name} has {len(path)} values for {len(dates)} steps. Raise steps."
                )
                raise Invalid("invalid_request", detail)
            path = {date: x for date, x in zip(dates, path, strict=False) if x is not None}
        for date, value in (path if isinstance(path, dict) else dict.fromkeys(dates, path)).items():
            if date not in dates:
                detail = (
                    f"{field}.{name}: {date} is not among the steps, {dates[0]} to {dates[-1]}."
                )
                raise Invalid("date_out_of_range", detail)
            column[dates.index(date)] = value


def _simulate(future: Future, view: Structure, models: VarModels, noise: Floats) -> Floats:
    (impacts, sizes), units = view.impacts(models), np.ones((len(models), 1, view.all_shocks))
    units[..., : len(view.shocks)] = (sizes / impacts).T
    return np.array(future.simulate(models, noise, units))


def _drawn(future: Future, view: Structure, inference: Inference[VarModels], count: int) -> Floats:
    """[4, count, H, n]. Models are drawn by their weights, so the paths weigh alike."""
    rng, shape = Effort(view.seed).rng("forecast"), future.shocks.shape
    if inference.draws is None or inference.weights is None:
        inference = replace(inference, draws=inference.point, weights=np.ones(1))
    assert inference.draws is not None and inference.weights is not None
    index, repeats = resample(inference.weights, count, rng)
    index, noise = (
        np.repeat(index, repeats.astype(int)),
        rng.standard_normal((shape[0], count, shape[1])),
    )
    parts = [
        _simulate(future, view, inference.draws.take(index[part]), noise[:, part].swapaxes(0, 1))
        for part in pieces(count, 25 if future.shocks.size > 1000 else 250)
    ]
    return np.concatenate(parts, axis=1)


def _plausibility(means: Floats, rest: Floats, stated: int) -> Plausibility:
    square = float(np.median(np.square(means).sum(axis=(1, 2))))
    return Plausibility(
        distance=np.sqrt(square),
        p_value=scipy.special.chdtrc(stated, square),
        largest_shock=np.median(np.abs(means).max(axis=(1, 2))),
        largest_spread=np.quantile(np.abs(rest), 0.68, axis=0).max(),
        q=(1 + np.sqrt(1 - np.exp(-square / means[0].size))) / 2,
    )


def _warnings(
    run: Fitted[SvarSpec],
    asked: Scenario,
    inference: Inference[VarModels],
    plausibility: Plausibility | None,
) -> list[Notice]:
    found = [
        w for w in run.summary.warnings if w.code in ("explosive_draws", "low_effective_draws")
    ]
    if inference.draws is None or inference.is_set:
        detail = "Inference is ols, so the bands leave out parameter uncertainty. Use bayes."
        found.append(Notice(code="no_parameter_uncertainty", detail=detail))
    if plausibility and (plausibility.p_value or 0) < IMPLAUSIBLE:
        detail = (
            f"The scenario needs shocks of up to {plausibility.largest_shock:.3g} standard "
            "deviations, far from the sample's experience. Check its units and its size."
        )
        found.append(Notice(code="implausible_scenario", detail=detail))
    elif plausibility and (plausibility.largest_spread or 0) > WILD_SPREAD:
        detail = (
            f"To offset the others, the driving shocks must be {plausibility.largest_spread:.3g} "
            "times their usual size, so the bands mean little. Name more in driven_by."
        )
        found.append(Notice(code="implausible_scenario", detail=detail))
    if asked.published and (unused := run.arrays["future_unusable"].tolist()):
        detail = (
            f"The published values of {', '.join(unused)} are left out, because later rows would "
            "revise their formulas. State them in `conditions`."
        )
        found.append(Notice(code="published_left_out", detail=detail))
    return found
