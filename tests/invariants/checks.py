"""The table of invariants, and how one is tried on many cases."""

import itertools
import random
import traceback
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field

from tests.invariants import backtests, filters, forecasts, parts, spellings
from tests.invariants.cases import Case, columns_of, draw
from tests.invariants.runs import Refused, Trial

MOST_FAILURES = 10


@dataclass(frozen=True)
class Check:
    holds: Callable[[Trial, Case], None]
    applies: Callable[[Case], bool] = lambda case: True
    quick: int = 2
    """How many cases the quick sample gives it. Larger samples take a multiple."""

    @property
    def name(self):
        return self.holds.__name__


CHECKS = [
    Check(spellings.series_computed_beforehand, spellings.has_series_of_its_own),
    Check(spellings.formula_computed_beforehand),
    Check(
        spellings.column_in_another_unit,
        lambda case: "p" in columns_of(case.variable("price").formula),
    ),
    Check(spellings.logs_in_another_unit, spellings.is_rescalable),
    Check(spellings.rotated_var, spellings.is_rotatable),
    Check(spellings.zeros_in_the_file, spellings.has_spliced_zeros),
    Check(spellings.outlook_in_the_file, spellings.has_outlook),
    Check(spellings.scenario_in_the_file, spellings.has_exogenous_column),
    Check(spellings.events_as_columns, spellings.has_events),
    Check(spellings.window_as_start, spellings.has_window),
    Check(backtests.future_is_unseen, backtests.has_backtest, quick=3),
    Check(backtests.origin_is_a_shorter_file, backtests.has_exact_refit, quick=3),
    Check(backtests.published_origin_is_a_ragged_file, backtests.has_ragged_refit),
    Check(forecasts.strip_is_the_mean_of_its_steps, forecasts.has_forecast),
    Check(forecasts.null_scenario_changes_nothing, forecasts.has_forecast),
    Check(forecasts.condition_is_met, forecasts.has_forecast),
    Check(forecasts.published_value_comes_back, forecasts.has_forecast),
    Check(forecasts.levels_give_back_the_variables, forecasts.has_forecast),
    Check(forecasts.ragged_edge_is_the_forecast, forecasts.has_forecast, quick=3),
    Check(forecasts.given_shock_is_the_response, forecasts.has_forecast),
    Check(filters.filters_change_nothing),
    Check(filters.steps_change_nothing, forecasts.has_forecast),
    Check(parts.attribution_adds_up, parts.has_parts, quick=3),
    Check(parts.groups_and_untraced_regroup_the_parts, parts.has_parts),
    Check(parts.decomposition_adds_up, parts.has_parts, quick=3),
    Check(parts.history_is_the_decomposition, parts.has_parts, quick=3),
    Check(parts.news_is_what_came_after, parts.has_parts, quick=3),
    Check(parts.parts_of_a_log_become_levels, parts.has_logged_price, quick=3),
    Check(parts.responses_of_a_log_become_levels, parts.has_logged_level, quick=3),
]


@dataclass
class Outcome:
    tally: Counter = field(default_factory=Counter)
    """Of the cases, specs and queries: how many there were, and how many were refused."""
    failures: list[str] = field(default_factory=list)


def tried(check, first_seed, count):
    """On the cases that it applies to, until `count` have had something to compare. It gives up
    after far more than that should take."""
    found = Outcome()
    cases = filter(check.applies, map(draw, itertools.count(first_seed)))
    for case in itertools.islice(cases, 2 * count + 5):
        trial = Trial(random.Random(f"{check.name} {case.seed}"))
        try:
            with suppress(Refused):
                check.holds(trial, case)
        except Exception:
            found.failures.append(_report(check, case, trial))
        found.tally += trial.tally + Counter(cases=1, compared=int(trial.tally["comparisons"] > 0))
        if found.tally["compared"] >= count or len(found.failures) >= min(count, MOST_FAILURES):
            break
    return found


def _report(check, case, trial):
    again = f"SHOCKWELL_TEST_CASES={case.seed}:1 pytest tests/invariants -k {check.name}"
    return "\n".join([f"Seed {case.seed}: {again}", *trial.log, traceback.format_exc(limit=-3)])
