"""How the model's variables answer its shocks, and what the kinds without a history find."""

from collections.abc import Iterator
from typing import Any

from service.pages import story
from service.pages._amounts import Amounts, ends_at, listed
from service.pages._blocks import BAND, Chart, Found, Note, Section, Table
from service.pages._reader import Reader
from service.pages.templating import figure
from service.results.curves import Numbers

MOST_VARIABLES = 6
"""A chart of more than these shows the headline alone."""


def impulses(reader: Reader) -> Found | None:
    few = 0 < len(reader.declared) <= MOST_VARIABLES
    names = list(reader.declared) if few else [reader.headline]
    asked = {"variable": names, "level": [BAND, 0.9]}
    units = ["percent", "original"] if all(map(reader.is_log, names)) else ["original"]
    return reader.first("irf", *(asked | {"units": one} for one in units), asked)


def peak(values: Numbers) -> int:
    return max(range(len(values)), key=lambda at: abs(values[at] or 0))


def responses(reader: Reader) -> Section | None:
    if not (found := impulses(reader)):
        return None
    own = [series for series in found.reply.series if series.variable == reader.headline]
    central, notes = reader.central(found)
    lines = [(series, central(series), peak(central(series))) for series in own]
    shown = Amounts.suiting(own[0].unit, (x for _, values, _ in lines for x in values))
    name, last = reader.variable(reader.headline), found.reply.axis.values[-1]
    rows = [
        [
            reader.source(series.shock),
            *(shown.plain(x, signed=True) for x in (values[0], values[-1], values[at])),
            shown.span(*ends_at(series, at), signed=True),
            reader.periods(at) if at else "at once",
        ]
        for series, values, at in lines
    ]
    head = ["Shock", "At once", f"After {reader.periods(last)}", "Largest", f"{BAND:.0%} band"]
    head.append("When")
    if not any(row[4] for row in rows):
        head, *rows = ([*row[:4], row[5]] for row in (head, *rows))
    unit = shown.unit or reader.formula(reader.headline)
    table = Table(f"{name}: response to one shock, in {unit}", head, rows, found)
    top, values, at = lines[peak([values[at] for _, values, at in lines])]
    size = shown.said(values[at], signed=True, whole=True)
    when = f"after {reader.periods(at)}" if at else "at once"
    opening = (
        f"The largest response of {name} is to one {reader.source(top.shock)} shock: "
        f"{size}{'' if shown.unit else f' in {unit}'}, {when}."
    )
    of = f" A percent is of {own[0].percent_of}." if own[0].percent_of else ""
    blocks: list[Any] = [table, *notes, Note(_sizes(reader) + of), Chart.of(found, reader.run)]
    return Section("responses", "Responses to shocks", blocks, opening)


def _sizes(reader: Reader) -> str:
    identification = getattr(reader.run.spec, "identification", None)
    scaled = [
        f"{reader.source(scale.shock) if scale.shock else 'the shock'} is scaled to move "
        f"{reader.formula(scale.variable)} by {scale.size:g} at once"
        for scale in getattr(identification, "scales", [])
        if scale.variable in reader.declared
    ]
    if scaled:
        return f"Here {listed(scaled)}. Any other shock is of one standard deviation."
    if reader.run.spec.kind == "local_projection":
        if reader.run.spec.identification.method == "recursive":
            return "A shock is a surprise of one unit in its variable."
        return "A shock is one unit of its series, or of the variable that it instruments."
    return "A shock is of its typical size, one standard deviation."


def variance(reader: Reader) -> Section | None:
    if not (found := reader.first("fevd", {"variable": [reader.headline], "level": [BAND]})):
        return None
    ranked = sorted(found.reply.series, key=lambda series: -(series._central[-1] or 0))
    told = [f"{s._central[-1] or 0:.0%} to {reader.source(s.shock)}" for s in ranked]
    text = (
        f"Of the uncertainty about {reader.variable(reader.headline)} "
        f"{reader.periods(found.reply.axis.values[-1])} ahead, the model traces {listed(told)}. "
        "These are shares of the variance of its forecast errors, not of any one move."
    )
    blocks: list[Any] = [text, *_yearly_changes(reader), Chart.of(found, reader.run)]
    return Section("variance", "Which shocks matter most", blocks)


def _yearly_changes(reader: Reader) -> Iterator[str]:
    statistics, key = reader.run.summary.statistics, "variance_share.dp.demand"
    if (share := statistics.get(key)) is None:
        return
    yield (
        f"Demand's share in the price's changes from one year to the next is {share:.0%} ({key} "
        "among the statistics). That is another question: a shock that soon fades weighs heavily "
        "in yearly changes, while one that lasts builds up in the level years ahead."
    )
    if (share := statistics.get(f"with_fracking.{key}")) is not None:
        yield (
            "Both describe the world without fracking, as the responses do. With fracking, "
            f"demand's share in yearly changes is {share:.0%}."
        )


def transition(reader: Reader) -> Section | None:
    if not (found := reader.first("transition", {})):
        return None
    change = reader.run.summary.statistics["fracking_price_change_pct"] or 0
    did = "raises" if change > 0 else "lowers"
    opening = f"In this model, fracking {did} the oil price by {abs(change):.1f}% in the long run."
    note = Note("Changes are from the steady state without fracking. Shares are of the oil market.")
    blocks: list[Any] = [list(story.long_run(found.reply)), note, Chart.of(found, reader.run)]
    return Section("transition", "The transition to fracking", blocks, opening)


def estimates(reader: Reader) -> Section | None:
    """Of a panel, whose parameters are its findings."""
    spec, summary = reader.run.spec, reader.run.summary
    if spec.kind != "panel":
        return None
    if spec.model.method == "description":
        return _described(reader)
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
    return Section("estimates", "Estimates", [parameters(reader), Note(note)], opening)


def _described(reader: Reader) -> Section | None:
    if not (found := reader.first("description", {})):
        return None
    groups = [
        [x.group, f"{x.start} to {x.end}", f"{x.market_share:.1%}"]
        + [figure(x.production), figure(x.operating)]
        for x in found.reply.groups
    ]
    head = ["Group", "Period", "Market share", "Production", "Operating"]
    blocks: list[Any] = [Table("Averages by group", head, groups, found)]
    if firms := [[x.firm, figure(x.production), figure(x.correlation)] for x in found.reply.firms]:
        head = ["Firm", "Production", "Correlation of investment and price growth"]
        blocks.append(Table("The largest firms", head, firms, found))
    if lags := reader.first("lag_distribution", {}):
        blocks += [parameters(reader), Chart.of(lags, reader.run)]
    opening = f"The panel has {reader.run.summary.statistics['entities']:,} entities."
    return Section("estimates", "Description", blocks, opening)


def parameters(reader: Reader, folded: bool = False) -> Table:
    summary = reader.run.summary
    rows = [[name, figure(p.estimate), figure(p.se)] for name, p in summary.parameters.items()]
    head, source = ["Name", "Estimate", "Standard error"], Found("summary", {}, summary)
    return Table("Parameters", head, rows, source, folded=folded)
