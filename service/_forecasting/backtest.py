"""The result `backtest`: how a model would have forecast, refitted at each origin."""

from collections.abc import Iterator

from core._forecasting import BACKTEST_PATHS
from core.parallel import Effort
from service._forecasting import scoring
from service._forecasting.benchmark import Benchmark
from service._forecasting.origins import chosen_origins
from service._forecasting.protocols import Forecaster
from service._forecasting.scorer import Scorer
from service._forecasting.vintages import Vintages
from service._levels.column_outlook import in_the_past
from service._modelling import feedback
from service._modelling.run_data import RunData
from service.data._algebra import formula_trees
from service.errors import Invalid
from service.results.forecast import _MOST_ORIGINS, Backtest, BacktestQuery, Score
from service.results.structure import pick
from service.schema import Notice

EASY = 0.9
"""Of the random walk's error. Where the past mean does better than that, it is the rival to
beat."""


def backtest(forecaster: Forecaster, query: BacktestQuery) -> Backtest:
    data, skipped = forecaster.data, forecaster.initial_rows
    if query.published:
        data.require_columns("a backtest with published=true")
    vintages = Vintages(data, skipped, _steps(data, query), query.foresight, query.published)
    rows = _origins(forecaster, vintages, query)
    scorers, notes = _scorers(data, query)
    scorers = _published(data, scorers, rows[0] - 1, notes)
    notes += vintages.warnings(vintages.at(rows[0]))
    outcomes, origins = [], []
    for seen in rows:
        then = vintages.at(seen)
        forecaster = forecaster.refit(then)
        rng = Effort(data.run.seed).rng("backtest", (seen - data.start - skipped) % 2**32)
        foreseen = forecaster.predict(then.inputs, BACKTEST_PATHS, rng)
        usual = then.data[skipped:].mean(axis=0)
        outcomes.append([scorer.outcomes(then, foreseen, usual) for scorer in scorers])
        origins.append(data.stored.table.place(seen - 1))
    notes += forecaster.warnings()
    scores = []
    for scorer, found in zip(scorers, zip(*outcomes, strict=True), strict=True):
        name = data.names[scorer.variable]
        measure = then.true.measure(scorer.variable, query.units)
        unit = "%" if query.units == "percent" else measure.change_unit
        columns = scorer.benchmark.columns if scorer.benchmark else []
        lead = scorer.benchmark.lead(vintages.at(rows[0])) if scorer.benchmark else 0
        for step in range(1, len(found[0].own) + 1):
            by_origin, column = (
                scoring.Outcomes.at_step(found, step),
                scoring.of_step(columns, step - lead),
            )
            scores.append(by_origin.score(name, step, unit, query.level, column))
    reply = Backtest(
        first_origin=origins[0],
        scores=scores,
        warnings=[*_warnings(vintages, query, scores), *notes],
        origins=origins,
        assumed={
            name: in_the_past(rule, data.stored.table.columns[name][: then.true.record.seen])
            for name, rule in vintages.outlook.items()
        },
    )
    return scoring.checked(reply, query)


def _scorers(data: RunData, query: BacktestQuery) -> tuple[list[Scorer], list[Notice]]:
    spec, record, chosen = data.spec, data.stored, pick(query.variable, data.names, "variable")
    if query.benchmark or query.units != "model":
        data.require_columns("a backtest with a benchmark or in other units")
    if not query.benchmark:
        return [Scorer(i, query.units, query.foresight, None) for i in chosen], []
    columns = scoring.benchmark_columns(query, list(record.table.columns))
    is_led = spec.headline and not query.variable
    shown, notes = data.shown(record), []
    candidates = [spec.names.index(str(spec.headline))] if is_led else chosen
    rivals = [Benchmark.of(shown, columns, i) for i in candidates]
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


def _published(
    data: RunData, scorers: list[Scorer], first: int, notes: list[Notice]
) -> list[Scorer]:
    """Those whose outcomes are data from row `first` on, and not the run's own estimates."""
    gapped = data.filled_since(first)
    kept = [x for x in scorers if x.variable not in gapped]
    if names := ", ".join(data.names[x.variable] for x in scorers if x.variable in gapped):
        detail = (
            f"{names} cannot be scored, as some values from the first origin on are the model's "
            "own estimates. Score another variable, or use origins after the last gap."
        )
        if not kept:
            raise Invalid("missing_values", detail)
        notes.append(Notice(code="not_scored", detail=detail))
    return kept


def _origins(forecaster: Forecaster, vintages: Vintages, query: BacktestQuery) -> range:
    """For each, how many of the record's rows it has seen."""
    data, skipped, table = forecaster.data, forecaster.initial_rows, forecaster.data.stored.table
    rows = data.stored.seen - vintages.earliest - skipped
    most = forecaster.most_origins(rows, 1)[0]
    usual = max(1, min(60, (data.stored.seen - data.start - skipped) // 5, most))
    days = table.dates[vintages.earliest : data.stored.seen - 1]
    chosen = chosen_origins(table.calendar, days, query, usual)
    later = len(days) - chosen.stop
    most, limit = forecaster.most_origins(rows - later, len(chosen))
    most = min(most, _MOST_ORIGINS)
    if len(chosen) > most and (query.origins or query.start or most < 1):
        remedy = "Choose a later start." if query.start else "Use fewer."
        detail = f"origins: {rows - later} rows and {limit} allow {max(most, 0)}. {remedy}"
        raise Invalid("limit_exceeded", detail)
    return range(data.stored.seen - later - min(len(chosen), most), data.stored.seen - later)


def _steps(data: RunData, query: BacktestQuery) -> int:
    """No further than the exogenous variables can be known without seeing the outcome."""
    known = feedback.known_steps(data.spec)
    for name in (name for name, steps in known.items() if not steps):
        detail = f"The exogenous variable {name} gives away the outcome. {feedback.REMEDY}"
        raise Invalid("missing_exogenous", detail)
    return min([query.steps, *known.values()])


def _warnings(vintages: Vintages, query: BacktestQuery, scores: list[Score]) -> Iterator[Notice]:
    data, spec = vintages.data, vintages.data.spec
    own = feedback.known_steps(spec)
    read = [x for formula in data.exogenous.values() for x in formula_trees.columns(formula)]
    if query.units != "model":
        shown = data.shown(data.stored)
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
        if score.step == 1 and (score.mean_rmse or 0) < EASY * (score.random_walk_rmse or 0)
    ]
    if easy:
        detail = (
            f"For {', '.join(easy)} even the past mean beats the random walk, as it does for a "
            "column of growth rates. Hold rmse against mean_rmse."
        )
        yield Notice(code="easy_benchmark", detail=detail)
