"""A panel's report, whose findings are its parameters or its description."""

from collections.abc import Iterator
from typing import Any

from service._report.amounts import figure
from service._report.blocks import Note, ReportTable, Section, parameters
from service._report.reader import ReportReader
from service.families.family import Fitted
from service.families.panel.spec import PanelSpec
from service.results.summary import Summary


def findings(run: Fitted[PanelSpec], reader: ReportReader) -> Iterator[Section]:
    spec, summary = run.spec, run.summary
    if spec.model.method == "description":
        yield from _described(summary, reader)
        return
    if spec.model.method == "investment_lag":
        lead = summary.parameters["mean_lag"]
        lag = f"{figure(lead.estimate)} {reader.period}s"
        opening = f"Production starts on average {lag} after investment"
        note = "arrival_rate is the chance of starting in any one period, and mean_lag its inverse."
    else:
        terms = [*spec.model.endogenous, *spec.model.regressors]
        lead = summary.parameters[terms[0].name if terms else "trend"]
        term = terms[0].label or terms[0].formula if terms else "the trend"
        effect = f"a change of {figure(lead.estimate)} in {spec.model.outcome}"
        opening = f"One unit more of {term} goes with {effect}"
        note = (
            f"Each estimate is the change in {spec.model.outcome} for one unit more of that term, "
            "with the others held fixed. Where both are logs, it is an elasticity."
        )
    opening += f", with a standard error of {figure(lead.se)}." if lead.se else "."
    yield Section("estimates", "Estimates", [parameters(summary), Note(note)], opening)


def _described(summary: Summary, reader: ReportReader) -> Iterator[Section]:
    if not (found := reader.first("description", {})):
        return
    groups = [
        [x.group, f"{x.start} to {x.end}", f"{x.market_share:.1%}"]
        + [figure(x.production), figure(x.operating)]
        for x in found.reply.groups
    ]
    head = ["Group", "Period", "Market share", "Production", "Operating"]
    blocks: list[Any] = [ReportTable("Averages by group", head, groups, found)]
    if firms := [[x.firm, figure(x.production), figure(x.correlation)] for x in found.reply.firms]:
        head = ["Firm", "Production", "Correlation of investment and price growth"]
        blocks.append(ReportTable("The largest firms", head, firms, found))
    if lags := reader.first("lag_distribution", {}):
        blocks += [parameters(summary), reader.chart(lags)]
    opening = f"The panel has {summary.statistics['entities']:,} entities."
    yield Section("estimates", "Description", blocks, opening)
