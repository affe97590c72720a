"""Faults that the tests must notice, each as a replacement of text that occurs once in a file."""

from typing import NamedTuple


class Fault(NamedTuple):
    name: str
    file: str
    old: str
    new: str


FAULTS = [
    Fault(
        "the pandemic's scale is ignored on the ragged edge",
        "service/_var/context.py",
        'return self.run.arrays["volatility"][len(self.run.arrays["fixed"]) :][:rows]',
        "return np.ones(rows)",
    ),
    Fault(
        "later publications are ignored for an earlier ragged date",
        "service/results/_history/dated.py",
        "steps = rows if rows <= edge.published.whole else edge.usable",
        "steps = rows",
    ),
    Fault(
        "a scenario's columns.end is left out",
        "service/_forecasting/steps.py",
        "within &= days <= self.calendar.parse(",
        "self.calendar.parse(",
    ),
    Fault(
        "the equations' prior.mean is always on lag 1",
        "service/_var/estimators/equations.py",
        "mean[i, (x.lag - 1) * n + j] += x.value",
        "mean[i, j] += x.value",
    ),
    Fault(
        "a backtest's pandemic scale is one date off",
        "service/_var/forecaster.py",
        "base.steps)[len(window.fixed) :, None]",
        "base.steps)[len(window.fixed) - 1 : -1, None]",
    ),
    Fault(
        "plausibility counts the shocks behind what is published",
        "service/_forecasting/simulation.py",
        "means - base_means, means,",
        "means, means,",
    ),
    Fault(
        "driving shocks revise the published steps",
        "service/_forecasting/simulation.py",
        "movable[:, : self._settled] = False",
        "pass",
    ),
    Fault(
        "a relative percent is of the sample's last level",
        "service/_forecasting/stated_paths.py",
        "(np.abs(level) / 100 if is_percent else 1)",
        "(usual.hundredth(origin) if is_percent else 1)",
    ),
    Fault(
        "a rolling backtest's window is a row too long",
        "service/_forecasting/vintages.py",
        "seen - (window or seen))",
        "seen - (window or seen) - 1)",
    ),
    Fault(
        "a backtest's outlook sees one period ahead",
        "service/_forecasting/vintages.py",
        "since=record.seen + self.leads",
        "since=record.seen + 1 + self.leads",
    ),
    Fault(
        "a backtest's percent is of the first outcome",
        "service/_forecasting/scorer.py",
        "true.hundredth(seen - 1)",
        "true.hundredth(seen)",
    ),
    Fault(
        "a benchmark is quoted a period before the origin",
        "service/_forecasting/benchmark.py",
        "[record.seen - 1 + lead]",
        "[record.seen - 2 + lead]",
    ),
    Fault(
        "news takes the first period's weather as foreseen",
        "service/_var/exogenous_effects.py",
        "record.assuming(outlook, since=rows.start)",
        "record.assuming(outlook, since=rows.start + 1)",
    ),
    Fault(
        "an attribution's percent is of the level at its end",
        "service/results/_history/changes.py",
        "hundredth(self.dated.first + self.start)",
        "hundredth(self.dated.first + self.end)",
    ),
    Fault(
        "a deflator's part uses the arithmetic mean",
        "service/_levels/level_parts.py",
        "return start * np.where(growth == 0, 1, np.expm1(growth) / growth)",
        "return (start + end) / 2",
    ),
    Fault(
        "the normal is of the first ten years",
        "service/_levels/column_outlook.py",
        "rows = rows[-NORMAL_YEARS:]",
        "rows = rows[:NORMAL_YEARS]",
    ),
    Fault(
        "a date that rests on an outlook is not provisional",
        "service/results/_history/dated.py",
        "min(guessed + ragged, default=None)",
        "min(ragged, default=None)",
    ),
    Fault(
        "a counterfactual keeps the shock of its first date",
        "service/results/history.py",
        "removed[:, :first] = 0",
        "removed[:, : first + 1] = 0",
    ),
    Fault(
        "a mean leads however wild its draws are",
        "service/results/_figures/central.py",
        "(is_inside & is_tame) | is_undefined",
        "is_inside | is_undefined",
    ),
    Fault(
        "plausibility takes the median of fat-tailed draws",
        "service/_forecasting/scenario.py",
        "squares if has_fat_tails else square",
        "square",
    ),
]
