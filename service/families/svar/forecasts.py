"""Forecasts and scenarios of an SVAR run."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import scipy

from core._forecasting.conditioning import Unreachable
from core.arrays import Floats
from core.structural.bands import Inference
from core.var.models import VarModels
from service.errors import Invalid
from service.families.common import _feedback
from service.families.family import Fitted
from service.families.svar import _central, _world
from service.families.svar._conditions import StatedPaths
from service.families.svar._simulation import Simulated, Simulation
from service.families.svar.spec import SvarSpec
from service.families.svar.storage import structure
from service.results.curves import Axis, Probability, Series
from service.results.forecast import HISTORY, Forecast, ForecastQuery, Path, Plausibility, Scenario
from service.results.structure import Structure, _binned, pick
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
    view = structure(run)
    calendar, n = view.history.calendar, len(view.variables)
    inference = _central.inference(run, view, asked, bool(asked.shocks or asked.driven_by))
    dates = calendar.labels(view._following(asked.steps))
    simulation = _simulation(run, view, asked, dates, is_scenario)
    worlds, (stated, bound) = simulation.stated.worlds, _counts(simulation)
    count = int(np.clip(2e7 / (asked.steps * n * max(bound, 4)), FEWEST_PATHS, MOST_PATHS))
    try:
        point = simulation.point(inference.point)
        drawn = simulation.drawn(inference, count)
    except Unreachable as error:
        step, variable = error.args
        date = calendar.label(view._following(step + 1)[-1])
        raise Invalid(
            "impossible_scenario",
            f"{', '.join(asked.driven_by) or 'The free shocks'} cannot bring "
            f"{run.spec.names[variable]} to its value at {date} besides the earlier "
            "conditions: they do not move it by then, are too few, or would have to explode. Name "
            "more in driven_by, or drop a condition.",
        ) from None
    even = Inference(inference.estimator, inference.point, None, np.ones(count))
    even = _binned(even, dates, asked._by_date(calendar))
    history = calendar.labels(run.arrays["dates"][-HISTORY:])
    has_fat_tails = "scale_laws" in run.arrays
    simulated = Simulated.joined([point, drawn], asked.steps)
    paths = _Paths(asked, worlds, even, simulated, len(history), has_fat_tails, {})
    variables = pick(asked.variable, view.variables, "variable")
    reply = Forecast(
        axis=Axis(name="date", values=dates),
        estimator=inference.estimator,
        series=[paths.series(i, "paths") for i in variables],
        models=count,
        history_dates=history,
        explosive_share=run.summary.statistics["explosive_share"],
        assumed=worlds.assumed or None,
    )
    if is_scenario:
        reply.series += [paths.shock(j, name) for j, name in enumerate(view.shocks)]
        reply.base = [paths.series(i, "base") for i in variables]
        reply.difference = [paths.series(i, "difference") for i in variables]
        if stated:
            reply.plausibility = _plausibility(drawn.needed, drawn.rest, stated, has_fat_tails)
        elif bound and not worlds.differ:
            used = int(worlds.scenario.known.held.sum())
            reply.plausibility = _plausibility(drawn.means, drawn.rest, used, has_fat_tails)
    if asked.format == "npz":
        names = [view.variables[i] for i in variables]
        reply._arrays = {"dates": np.array(dates), "variables": np.array(names)}
        reply._arrays |= {key: np.stack(found, axis=2) for key, found in paths.kept.items()}
    reply.warnings = [*_warnings(run, inference), *worlds.warnings]
    reply.warnings += [*_ragged(run, asked, worlds, dates), *_implausible(reply.plausibility)]
    return reply


def _simulation(
    run: Fitted[SvarSpec], view: Structure, asked: Scenario, dates: list[str], is_scenario: bool
) -> Simulation:
    worlds, n = _world.worlds(run, asked, dates), len(view.variables)
    calendar, reach = view.history.calendar, len(worlds.base.fixed)
    stated = _world.paths(
        asked.conditions, view.variables, "variable", "conditions", calendar, dates, reach
    )
    shocks = np.full((n, reach), np.nan)
    shocks[: len(view.shocks)] = _world.paths(
        asked.shocks, view.shocks, "shock", "shocks", calendar, dates, reach
    ).T
    chosen = pick(asked.driven_by, view.sources, "shock")
    driving = np.isin(np.minimum(np.arange(n), len(view.shocks)), chosen)
    volatility = run.arrays["volatility"][len(view.history.dates) :][:reach]
    found = Simulation(
        view, StatedPaths(asked, worlds, stated), volatility, shocks, driving, is_scenario
    )
    stated_count, bound = _counts(found)
    if is_scenario and not (stated_count or bound or worlds.differ):
        raise Invalid(
            "invalid_scenario",
            "The scenario states nothing that differs from the forecast. Give conditions, shocks "
            "or columns; `published` needs values in the dataset past the sample's end, and "
            "`exogenous` alone needs an `outlook` in the spec to differ from.",
        )
    if bound > MOST_CONDITIONS:
        detail = f"There are {bound} conditions, and the limit is {MOST_CONDITIONS}."
        raise Invalid("limit_exceeded", detail)
    return found


def _counts(simulation: Simulation) -> tuple[int, int]:
    """Of the values and shocks that the caller states; and of all values held, published too."""
    given = simulation.stated
    stated = ~np.isnan(given.values.T)
    held = (stated | given.worlds.scenario.known.held)[:, : given.asked.steps]
    return int(stated.sum() + np.isfinite(simulation.shocks).sum()), int(held.sum())


@dataclass(frozen=True)
class _Paths:
    asked: Scenario
    worlds: _world.Worlds
    even: Inference[VarModels]
    simulated: Simulated
    """The point model's first."""
    history: int
    """How many of the sample's last rows are shown."""
    has_fat_tails: bool
    kept: dict[str, list[Floats]]
    """By kind, each variable's drawn paths [count, H]."""

    def series(self, variable: int, kind: str) -> Series:
        units, usual = self.asked.units, self.worlds.base.shown.measure(variable, self.asked.units)
        origin, history = usual.record.seen - 1, None
        per = usual.hundredth(origin) if units == "percent" else None
        values = self._levels(variable, kind == "base")
        if kind == "difference":
            base = self._levels(variable, is_base=True)
            if per:
                usual.require_not_zero(base[:, 0])
            values = (values - base) / (np.abs(base) / 100 if per else 1)
        else:
            history = usual.levels[: origin + 1][-self.history :]
            if per:
                values, history = ((x - usual.level(origin)) / per for x in (values, history))
        found = Series.of(
            usual.name, None, self.even.spread(values[:, 0], values[:, 1:], self.asked.level)
        )
        found.unit = "%" if per else usual.change_unit if kind == "difference" else usual.unit
        if per:
            found.percent_of = "the base case" if kind == "difference" else usual.percent_of(origin)
        if self.has_fat_tails and not usual.is_linear:  # the exponential of a Student t
            found._without_mean()
        found.history = None if history is None else history.tolist()
        found.probabilities = [
            Probability(above=x, values=(values[:, 1:] > x + 1e-9 * abs(x)).mean(axis=1).tolist())
            for x in self.asked.above
        ] or None
        self.kept.setdefault(kind, []).append(values[:, 1:].T)
        return found

    def shock(self, shock: int, name: str) -> Series:
        values = self.simulated.shocks[shock]
        return Series.of(
            None, name, self.even.spread(values[:, 0], values[:, 1:], self.asked.level)
        )

    def _levels(self, variable: int, is_base: bool) -> Floats:
        """[H, 1 + count]"""
        world = self.worlds.base if is_base else self.worlds.scenario
        measure = world.shown.measure(variable, self.asked.units)
        seen = measure.record.seen
        measure.require_others(seen, seen + self.asked.steps)
        return measure.path(self.simulated.base if is_base else self.simulated.paths, seen)


def _plausibility(means: Floats, rest: Floats, stated: int, has_fat_tails: bool) -> Plausibility:
    """From [n, H, M]. Under fat tails each draw has scales of its own, and the chance of a large
    shock lies in the few that are large, so the chances are averaged."""
    squares = np.square(means).sum(axis=(0, 1))
    square = float(np.median(squares))
    return Plausibility(
        distance=np.sqrt(square),
        p_value=np.mean(scipy.special.chdtrc(stated, squares if has_fat_tails else square)),
        largest_shock=np.median(np.abs(means).max(axis=(0, 1))),
        largest_spread=np.quantile(np.abs(rest), 0.68, axis=2).max(),
        q=(1 + np.sqrt(1 - np.exp(-square / means[..., 0].size))) / 2,
    )


def _ragged(
    run: Fitted[SvarSpec], asked: Scenario, worlds: _world.Worlds, dates: list[str]
) -> Iterator[Notice]:
    known = worlds.base.published.within(len(dates)).held.T
    if known.any() and not asked.published:
        names = [name for name, x in zip(run.spec.names, known.T, strict=True) if x.any()]
        detail = (
            f"The dataset already holds {', '.join(names)} for some of these dates, up to "
            f"{dates[np.flatnonzero(known.any(axis=1))[-1]]}. Set published=true to use them."
        )
        yield Notice(code="ignores_published", detail=detail)
    if asked.published and (unused := run.arrays["future_unusable"].tolist()):
        detail = (
            f"The published values of {', '.join(unused)} are left out, because this run did not "
            "keep them. Estimate it again, or state them in `conditions`."
        )
        yield Notice(code="published_left_out", detail=detail)


def _warnings(run: Fitted[SvarSpec], inference: Inference[VarModels]) -> list[Notice]:
    repeated = "explosive_draws", "low_effective_draws", "many_regressors", "chains_disagree"
    found = [w for w in run.summary.warnings if w.code in repeated]
    found += _feedback.doubts(run.spec)
    if run.arrays["frequency"] == "daily":
        detail = (
            "Future holidays are not known. Steps are trading days, so after each holiday they "
            "fall a day later than they are dated."
        )
        found.append(Notice(code="holidays_unknown", detail=detail))
    if inference.draws is None or inference.is_set:
        detail = "Inference is ols, so the bands leave out parameter uncertainty. Use bayes."
        found.append(Notice(code="no_parameter_uncertainty", detail=detail))
    return found


def _implausible(plausibility: Plausibility | None) -> Iterator[Notice]:
    if plausibility and (plausibility.p_value or 0) < IMPLAUSIBLE:
        detail = (
            f"The scenario needs shocks of up to {plausibility.largest_shock:.3g} standard "
            f"deviations, and {plausibility.distance:.3g} taken together, which chance would give "
            "less than once in 100 times. Check its units and its size."
        )
        yield Notice(code="implausible_scenario", detail=detail)
    elif plausibility and (plausibility.largest_spread or 0) > WILD_SPREAD:
        detail = (
            f"To offset the others, the driving shocks must be {plausibility.largest_spread:.3g} "
            "times their usual size, so the bands mean little. Name more in driven_by."
        )
        yield Notice(code="implausible_scenario", detail=detail)
