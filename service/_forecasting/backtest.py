"""How an SVAR run's reduced form would have forecast."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

import numpy as np

from core._equations.conditional import Conditional
from core.arrays import Floats
from core.parallel import Effort
from core.var._window import forecasts
from core.var.backtest import PATHS
from core.var.regression import require_independent, require_varying
from service._forecasting.benchmark import Benchmark
from service._forecasting.scoring import Scorer
from service._forecasting.vintages import Vintage, Vintages
from service._modelling import feedback
from service._modelling.design import _SPARE_ROWS, _is_shrunk
from service._var.estimators import equations
from service._var.estimators import volatility as _volatility
from service._var.estimators.priors import _believe
from service._var.options.inference import Bayes
from service._var.stored import regression
from service.data import _trees
from service.data._outlook import in_the_past
from service.data._record import Record
from service.data._shown import Shown
from service.data.calendar import CALENDARS
from service.data.formula_syntax import parse_formula
from service.errors import Invalid, position
from service.families.family import Fitted
from service.families.svar.spec import SvarSpec
from service.results._context import estimate_again
from service.results.forecast import Backtest, BacktestQuery, Score
from service.results.structure import pick
from service.schema import Notice

RECHOSEN = 12
"""Hyperparameters are chosen anew at every so many origins, and as a pandemic begins."""
MOST_WORK = 2e10
_EASY = 0.9


def backtest(run: Fitted[SvarSpec], query: BacktestQuery) -> Backtest:
    spec, periods = run.spec, len(run.arrays["fixed"])
    vintages = Vintages(run, _steps(spec, query), query.foresight)
    first = periods - _origins(vintages, query)
    scorers, notes = _scorers(run, query, vintages.record)
    notes += vintages.warnings(vintages.at(first))
    refitted = _followed(run) if spec.identification.method == "equations" else _Conjugate(run)
    outcomes, origins = [], []
    for end in range(first, periods):
        then = vintages.at(end)
        point, drawn = refitted(then, end)
        outcomes.append([scorer.outcomes(then, point, drawn) for scorer in scorers])
        origins.append(vintages.record.table.calendar.label(then.dates[-1]))
    scores = []
    for scorer, found in zip(scorers, zip(*outcomes, strict=True), strict=True):
        name = spec.names[scorer.variable]
        measure = then.true.measure(scorer.variable, query.units)
        unit = "%" if query.units == "percent" else measure.change_unit
        for h in range(found[0].shape[1]):
            by_origin = np.transpose([x[:, h] for x in found if h < x.shape[1]])
            scores.append(scorer.score(name, h + 1, by_origin, query.level))
            scores[-1].unit = unit
    if query.benchmark and not any(score.benchmark for score in scores):
        detail = f"benchmark: {query.benchmark} has no value at any origin. Use more origins."
        raise Invalid("missing_values", detail)
    reply = Backtest(
        first_origin=origins[0],
        scores=scores,
        warnings=[*_warnings(vintages, query, scores), *notes],
        origins=origins,
        assumed={
            name: in_the_past(rule, vintages.record.table.columns[name][: then.true.record.seen])
            for name, rule in vintages.outlook.items()
        },
    )
    reply._by_origin = query.by_origin
    return reply


def _followed(run: Fitted[SvarSpec]) -> Callable[[Vintage, int], tuple[Floats, Floats]]:
    follower, calendar = equations.follower(run), CALENDARS[str(run.arrays["frequency"])]

    def refitted(then: Vintage, end: int) -> tuple[Floats, Floats]:
        weights, prior, _ = equations.weighed(run.spec, then.window, calendar, then.dates, True)
        return follower.forecasts(Conditional.of(then.window, weights, prior), then.fixed, PATHS)

    return refitted


@dataclass
class _Conjugate:
    """Refits one window after another, and remembers the hyperparameters between them."""

    run: Fitted[SvarSpec]
    chosen: dict[str, float] = field(default_factory=dict)
    windows: int = 0
    pandemic_rows: int = 0
    """In the last window, up to the three that have a scale of their own."""

    def __call__(self, then: Vintage, end: int) -> tuple[Floats, Floats]:
        spec, periods = self.run.spec, len(then.dates)
        inference = spec.inference if isinstance(spec.inference, Bayes) else Bayes(method="bayes")
        calm = self._calm_rows(inference, then)
        anew = self.windows % RECHOSEN == 0 or min(periods - calm, 3) != self.pandemic_rows
        self.windows, self.pandemic_rows = self.windows + 1, min(periods - calm, 3)
        if anew:
            self.chosen.clear()
        belief = _believe(
            inference,
            then.window,
            spec.names,
            then.regressors,
            calm,
            optimise=anew,
            held=self.chosen,
        )
        self.chosen.update(belief.statistics)
        assert belief.posterior
        rng = Effort(self.run.seed).rng("backtest", end % 2**32)
        if inference.volatility:
            return _volatility.model(inference, belief).forecasts(then.fixed, rng, PATHS)
        volatility = belief.volatility(periods + len(then.fixed))[periods:]
        return forecasts(belief.posterior, then.fixed, volatility, rng, PATHS)

    def _calm_rows(self, inference: Bayes, then: Vintage) -> int:
        """All, if the pandemic lies ahead, or if a rolling window has moved past it."""
        if not inference.pandemic:
            return len(then.dates)
        calendar = then.true.record.table.calendar
        start = calendar.parse(inference.pandemic.start, "inference.pandemic.start")
        calm = int(np.searchsorted(then.dates, start))
        is_passed = self.run.spec.sample.window and calm < then.window.fixed.shape[1] + 10
        return len(then.dates) if is_passed else calm


def _scorers(
    run: Fitted[SvarSpec], query: BacktestQuery, record: Record
) -> tuple[list[Scorer], list[Notice]]:
    spec, chosen = run.spec, pick(query.variable, run.spec.names, "variable")
    if "columns" not in run.arrays and (query.benchmark or query.units != "model"):
        raise estimate_again("a backtest with a benchmark or in other units")
    if not query.benchmark:
        return [Scorer(i, query.units, query.foresight, None) for i in chosen], []
    position(query.benchmark, list(record.table.columns), "column", "benchmark")
    is_led = spec.headline and not query.variable
    shown, notes = Shown(record, spec._roles), []
    candidates = [spec.names.index(str(spec.headline))] if is_led else chosen
    rivals = [Benchmark.of(shown, query.benchmark, i) for i in candidates]
    if not query.variable and len(rivals) > 1:
        rivals = [min(rivals, key=lambda rival: rival.gap)]
        detail = (
            f"{query.benchmark} is scored as a forecast of {spec.names[rivals[0].variable]}, whose "
            "level is the nearest. Name a variable to choose."
        )
        notes.append(Notice(code="benchmark_matched", detail=detail))
    notes += [warning for rival in rivals for warning in rival.warnings(shown)]
    by_variable = {rival.variable: rival for rival in rivals}
    return [Scorer(i, query.units, query.foresight, by_variable.get(i)) for i in chosen], notes


def _origins(vintages: Vintages, query: BacktestQuery) -> int:
    whole, is_shrunk = regression(vintages.run), _is_shrunk(vintages.run.spec)
    (periods, size), n, terms = whole.regressors.shape, whole.data.shape[1], whole.fixed.shape[1]
    rows = vintages.record.seen - vintages.earliest - whole.lags
    most = rows - size - n - 2
    if is_shrunk and (query.origins or 1) > most:  # so its first windows rest on the prior
        most = rows - terms - _SPARE_ROWS
    most = min(most, int(MOST_WORK / (PATHS * n * size**2)))
    origins = query.origins or max(1, min(60, periods // 5, most))
    if origins > most:
        detail = f"origins: {rows} rows and {size} regressors allow {max(most, 0)}. Use fewer."
        raise Invalid("limit_exceeded", detail)
    first = vintages.at(periods - origins)
    shortest = first.window
    seen = np.flatnonzero(shortest.regressors.any(axis=0))
    if is_shrunk and shortest.degrees_of_freedom < n + 2:
        require_varying(shortest.targets, vintages.run.spec.names)
        seen = seen[seen >= n * whole.lags]
    require_independent(shortest.regressors[:, seen], [first.regressors[k] for k in seen])
    return origins


def _steps(spec: SvarSpec, query: BacktestQuery) -> int:
    """No further than the exogenous variables can be known without seeing the outcome."""
    known = feedback.known_steps(spec)
    for name in (name for name, steps in known.items() if not steps):
        detail = f"The exogenous variable {name} gives away the outcome. {feedback.REMEDY}"
        raise Invalid("missing_exogenous", detail)
    return min([query.steps, *known.values()])


def _warnings(vintages: Vintages, query: BacktestQuery, scores: list[Score]) -> Iterator[Notice]:
    spec = vintages.run.spec
    own = feedback.known_steps(spec)
    read = [x for v in spec.exogenous for x in _trees.columns(parse_formula(v.formula))]
    if query.units != "model":
        shown = Shown(vintages.record, spec._roles)
        measures = [
            shown.measure(spec.names.index(x.variable), query.units) for x in scores if x.step == 1
        ]
        read += [x for measure in measures for x in measure.outside_columns]
    unforeseen = {*spec._roles.solver, *vintages.outlook}
    if known := [x for x in dict.fromkeys(read) if x not in unforeseen]:
        detail = (
            f"The forecasts were given the true paths of {', '.join(known)}, which flatters them."
        )
        advice = "" if query.foresight else " Give those columns an `outlook` in the spec."
        yield Notice(code="exogenous_known", detail=detail + advice)
    if vintages.steps < query.steps:
        detail = (
            f"Later steps are left out, because {', '.join(own)} would give away the outcome. "
            + feedback.REMEDY
        )
        yield Notice(code="endogenous_exogenous", detail=detail)
    easy = [
        score.variable
        for score in scores
        if score.step == 1 and (score.mean_rmse or 0) < _EASY * (score.random_walk_rmse or 0)
    ]
    if easy:
        detail = (
            f"For {', '.join(easy)} even the past mean beats the random walk, as it does for a "
            "column of growth rates. Hold rmse against mean_rmse."
        )
        yield Notice(code="easy_benchmark", detail=detail)
