"""The lag from investment to production."""

import numpy as np

from core.arrays import Flags
from core.panel.durations import geometric
from service.errors import Invalid
from service.families.family import Estimate
from service.families.panel.rows import Rows
from service.families.panel.spec import Condition, InvestmentLag
from service.results.summary import Parameter, Summary

FEW_LAGS = 30


def investment_lag(model: InvestmentLag, where: list[Condition], rows: Rows) -> Estimate:
    if not rows.table.entities:
        detail = "The investment lag needs a panel. Upload the dataset with ?entity=."
        raise Invalid("entity_required", detail)
    start = rows.periods[rows.kept].min()
    for condition in where:
        unwanted = ~_entities_meeting(condition, rows)[rows.owners]
        rows.leave_out("not_selected", unwanted, f"that fail the condition on {condition.formula}")
    return _fitted(model, rows, start, "model")


def _fitted(model: InvestmentLag, rows: Rows, start: int, field: str) -> Estimate:
    """For the entities with kept rows that first invest from `start`. `field` has the options."""
    investment = rows.history("investment", model.investment)
    production = rows.history("production", model.production)
    began, produced = rows.first(investment > 0), rows.first(production > 0)
    ended = ~np.isnan(produced)
    # A blank counts as waiting whether or not production follows, up to the last date published.
    published = rows.periods <= rows.periods[~np.isnan(production)].max(initial=-1)
    waits = np.where(ended, produced, rows.last(published)) - began
    reasons = {
        "not_selected": ~rows.any(rows.kept) | (began < start),
        "never_investing": np.isnan(began),
        "already_producing": (produced < began) | (produced == 0),
        "same_period": ended & (waits == 0) & (model.same_period != "count_as_one"),
        "unfinished": ~ended & (~(waits > 0) | (model.unfinished == "leave_out")),
    }
    used, counts = np.ones_like(ended), {}
    for reason, unwanted in reasons.items():
        counts[reason] = int((used & unwanted).sum())
        used &= ~unwanted
    _require_lags(model, counts, int((used & ended).sum()), field)
    waiting = used[rows.owners] & (rows.periods >= began[rows.owners])
    rows.kept = waiting & (rows.periods <= (began + waits)[rows.owners])
    seen = np.bincount(rows.owners, rows.kept & ~np.isnan(production))
    holed = int((seen <= waits)[used].sum())
    lags, ended = np.maximum(waits[used], 1).astype(int), ended[used]
    found = geometric(lags, ended)
    _warn(rows, counts, holed, int(ended.sum()), found.rate)
    error = found.standard_error
    summary = Summary(
        kind="panel",
        sample=rows.used(len(lags)),
        parameters={
            "arrival_rate": Parameter(estimate=found.rate, se=error),
            "mean_lag": Parameter(estimate=1 / found.rate, se=error / found.rate**2),
        },
        statistics={
            "log_likelihood": found.log_likelihood,
            "completed_lags": int(ended.sum()),
            "censored_lags": int((~ended).sum()),
            **{f"entities_{reason}": count for reason, count in counts.items()},
        },
        warnings=rows.warnings,
    )
    return Estimate(summary, {"lags": lags, "completed": ended})


def _entities_meeting(condition: Condition, rows: Rows) -> Flags:
    holds, known = (flags & rows.kept for flags in rows.meets(condition))
    passing = rows.any(holds)
    if (mixed := known & ~holds & passing[rows.owners]).any():
        raise Invalid(
            "invalid_spec",
            f"where: the condition on {condition.formula} fails at "
            f"{rows.table.place(int(mixed.argmax()))} and holds at its other dates. The lag is of "
            "whole entities, so select them by something that does not change.",
        )
    return passing


def _require_lags(model: InvestmentLag, counts: dict[str, int], completed: int, field: str) -> None:
    if counts["same_period"] and model.same_period == "refuse":
        raise Invalid(
            "zero_lag",
            f"{counts['same_period']} entities first invest and first produce in the same period, "
            f"and a lag is at least one. Set {field}.same_period to count_as_one or leave_out.",
        )
    if not completed:
        listed = ", ".join(f"{n} {reason.replace('_', ' ')}" for reason, n in counts.items())
        raise Invalid(
            "too_few_observations",
            f"No entity invests and later produces (left out: {listed}). Check model.investment, "
            "model.production and the sample.",
        )


def _warn(rows: Rows, counts: dict[str, int], holed: int, completed: int, rate: float) -> None:
    if lost := [
        f"{n} {why.replace('_', ' ')}" for why, n in counts.items() if n and why != "not_selected"
    ]:
        rows.warn(
            "entities_left_out",
            f"Entities were left out: {', '.join(lost)}. If their lags are unusual, as unfinished "
            "ones are long, the estimate is biased.",
        )
    if holed:
        rows.warn(
            "missing_observations",
            f"For {holed} entities, production is missing at some date after they invest, and is "
            "taken not to have begun then. Fill the data if it may have.",
        )
    if completed < FEW_LAGS:
        rows.warn("short_sample", f"Only {completed} lags are complete, so the errors are rough.")
    if rate == 1:
        rows.warn("parameter_on_bound", "Every lag is one period, so there is no standard error.")
