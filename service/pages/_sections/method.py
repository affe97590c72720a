"""How the numbers were made."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from service._report.amounts import BAND, figure, listed, p_value
from service._report.blocks import Found, ReportTable, Section, parameters
from service.pages._sections import care, priors
from service.pages._sections.reader import Reader
from service.results.diagnostics import Check

REJECTED = {
    "autocorrelation": "follow a pattern that more lags might catch",
    "normality": "are more often extreme than the model allows",
    "arch": "come in calm and turbulent spells",
}
"""By what a test of the errors is of, what its rejection says of them."""
TESTED = {
    **dict.fromkeys(("ljung_box", "breusch_godfrey", "edgerton_shukur"), "autocorrelation"),
    "jarque_bera": "normality",
    "arch": "arch",
}
OF_THE_MODEL = ["breusch_godfrey", "edgerton_shukur", "jarque_bera", "arch", "granger"]
"""For a long sample, whose tests of unit roots and breaks take seconds."""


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
    if technical := [w.detail for w in care.warnings(reader) if care.plain(w, reader) != w.detail]:
        blocks += ["The warnings above, in technical terms:", technical]
    blocks += _tests(reader)
    is_shown = any(parameters(summary) in section.blocks for section in findings)
    if summary.parameters and not is_shown:
        blocks.append(parameters(summary, folded=len(summary.parameters) > 12))
    rows = [
        [name, (p_value if "p_value" in name else figure)(value)]
        for name, value in summary.statistics.items()
    ]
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


def _verdict(tests: list[Check]) -> str:
    rejecting = [test for test in tests if (test.p_value or 0) < 0.05]
    count = f"Of {len(tests)} tests of the model, {len(rejecting)} reject at 5%"
    chance = 0.05 * len(tests)
    if len(rejecting) <= chance + 2 * math.sqrt(0.95 * chance):
        return f"{count}, which is about what chance would give. They find nothing amiss."
    faults = dict.fromkeys(REJECTED[TESTED[t.name]] for t in rejecting if t.name in TESTED)
    found = f"Its errors {listed(faults)}" if faults else "It does not describe all of the data"
    return (
        f"{count}, which is more than chance would give. {found}. So take the central figures as "
        "rough, and the bands as too narrow."
    )


def _tests(reader: Reader) -> Iterator[str | list[str] | ReportTable]:
    quicker = [{"test": OF_THE_MODEL}] if reader.is_long else []
    if not (found := reader.first("diagnostics", *quicker, {})):
        return
    tests = found.reply.tests
    own = [t for t in tests if t.series in (None, "residual") and t.p_value is not None]
    if own:
        yield _verdict(own)
    if found.reply.warnings:
        yield [warning.detail for warning in found.reply.warnings]
    rows = [
        [
            _named(t),
            "" if t.lags is None else str(t.lags),
            figure(t.statistic),
            p_value(t.p_value),
        ]
        for t in tests
    ]
    head = ["Test", "Lags", "Statistic", "p-value"]
    if found.query:
        yield "The sample is long, so its series are tested only in the result `diagnostics`."
    yield ReportTable("Tests of the model and of the data", head, rows, found, folded=True)
