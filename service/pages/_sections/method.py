"""What to read with care, and how the numbers were made."""

from collections.abc import Iterator, Sequence
from typing import Any

from service._report.amounts import BAND, figure
from service._report.blocks import Found, ReportTable, Section, parameters
from service.pages._sections import priors
from service.pages._sections.reader import Reader
from service.results.diagnostics import Check
from service.schema import Notice

IN_WORDS = {
    "states_pooled": "Figures that name no state average the two. If the states differ, the "
    "bands of those figures are too narrow.",
    "mirrored_shock": "One shock points up in some simulated models and down in others, so its "
    "responses mix the two and say little.",
    "ragged_edge": "Some series are published later than others. The model is estimated only on "
    "the dates that have them all.",
    "volatility_clustering": "This market has calm and turbulent spells, which the model treats "
    "alike. The true uncertainty is wider than the bands.",
    "low_effective_draws": "The results rest on few simulated models, so another run could give "
    "noticeably different numbers.",
    "chains_disagree": "Separate simulations of the model gave different answers, so the figures "
    "and their bands are not reliable.",
    "implausible_restrictions": "The data speak strongly against the spec's assumptions, so the "
    "figures reflect those assumptions more than the market.",
    "explosive_draws": "Some of the simulated models never settle after a shock, so figures far "
    "ahead are unreliable.",
    "high_persistence": "Shocks fade so slowly that their distant effects are hard to measure, "
    "and the bands there may be too narrow.",
    "weak_instrument": "The instrument says little about the shock, so the estimates may be far "
    "off and the usual bands too narrow.",
    "not_converged": "The search for the best fit did not settle, so better estimates may exist.",
    "no_outlook": "The spec does not say what was expected of the outside factors, so their "
    "surprises cannot be told from what was foreseen.",
}
"""By code. The warning itself stands under the method, and any other is shown as it is."""


def _warnings(reader: Reader) -> list[Notice]:
    return list({w.detail: w for w in [*reader.run.summary.warnings, *reader.warnings]}.values())


def care(reader: Reader) -> Section | None:
    """To be called once the other sections have asked their questions."""
    points = [*_gaps(reader), *(IN_WORDS.get(w.code, w.detail) for w in _warnings(reader))]
    return Section("care", "Read with care", [list(dict.fromkeys(points))]) if points else None


def _gaps(reader: Reader) -> Iterator[str]:
    """Where the page says less than it would like to."""
    codes = {name: error.problem.code for name, error in reader.refusals.items()}
    if "estimate_again" in codes.values():
        yield (
            "This run was stored by an earlier Shockwell, so the page keeps to the model's units "
            "and to the sample. A new run of the same spec gives levels and the newest dates."
        )
    elif "forecast" in codes:
        yield (
            "A forecast in the shown unit needs the future of every outside factor and deflator, "
            "and this run lacks some of it. An outlook in the spec supplies it."
            if codes["forecast"] in ("missing_exogenous", "missing_values", "missing_outlook")
            else "This model gives no forecast in the shown unit from the newest published values."
        )
    if len(reader.declared) > 1 and not reader.outline.headline:
        name = reader.variable(reader.headline)
        yield f"The spec names no headline variable, so this page leads with {name}."


def central(reader: Reader) -> str:
    """Names the one estimate that the page uses. A run without variables has no curves."""
    if not reader.headline:
        return ""
    means = "the mean over the simulated models, unless it is called a median"
    figures = means if reader.has_means else "the model's estimate"
    band = f" A {BAND:.0%} band should hold the truth about two times in three."
    return f"Every central figure is {figures}.{band * reader.has_bands}"


def method(reader: Reader, findings: Sequence[Section]) -> Section:
    summary = reader.run.summary
    blocks: list[Any] = [f"{reader.family.description} {central(reader)}"]
    if reader.outline.equations:
        blocks.append(priors.METHOD)
    if technical := [w.detail for w in _warnings(reader) if w.code in IN_WORDS]:
        blocks += ["The warnings above, in technical terms:", technical]
    blocks += _tests(reader)
    is_shown = any(parameters(summary) in section.blocks for section in findings)
    if summary.parameters and not is_shown:
        blocks.append(parameters(summary, folded=len(summary.parameters) > 12))
    rows = [[name, figure(value)] for name, value in summary.statistics.items()]
    source = Found("summary", {}, summary)
    blocks.append(ReportTable("Statistics", ["Name", "Value"], rows, source, folded=True))
    return Section("method", "Method", blocks)


def _named(test: Check) -> str:
    words = [test.name, test.variable, test.series, test.deterministic]
    if test.cause:
        words.append(f"caused by {test.cause}")
    if test.rank is not None:
        words.append(f"rank {test.rank}")
    if test.dates:
        words.append(f"{len(test.dates)} break{'s' * (len(test.dates) > 1)}")
    return ", ".join(filter(None, words))


def _tests(reader: Reader) -> Iterator[str | list[str] | ReportTable]:
    if not (found := reader.first("diagnostics", {})):
        return
    tests = found.reply.tests
    own = [t for t in tests if t.series in (None, "residual") and t.p_value is not None]
    if own:
        rejecting = sum(t.p_value < 0.05 for t in own)
        yield f"Of {len(own)} tests of the model, {rejecting} reject at 5%."
    if found.reply.warnings:
        yield [warning.detail for warning in found.reply.warnings]
    rows = [
        [
            _named(t),
            "" if t.lags is None else str(t.lags),
            figure(t.statistic),
            figure(t.p_value),
        ]
        for t in tests
    ]
    head = ["Test", "Lags", "Statistic", "p-value"]
    yield ReportTable("Tests of the model and of the data", head, rows, found, folded=True)
