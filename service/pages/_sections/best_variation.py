"""Which of a study's variations fits and forecasts best."""

from service._report.amounts import BAND, Amounts
from service._report.blocks import Found, Note, ReportTable, Section
from service.pages._sections.reader import Reader
from service.results.forecast import Score
from service.studies._ranking import standings

STEPS = 6


def query(reader: Reader) -> standings.StandingsQuery:
    return standings.StandingsQuery(variable=[reader.headline], steps=STEPS, level=[BAND])


def section(reader: Reader, found: Found) -> Section | None:
    results = {entry.name: entry.result for entry in found.reply.variations if entry.result}
    scored = {name: one.scores for name, one in results.items() if one.scores}
    has_likelihoods = any(x.log_marginal_likelihood is not None for x in results.values())
    if not (scored or has_likelihoods):
        return None
    unit = next(iter(scored.values()))[0].unit if scored else None
    shown = Amounts.suiting(unit, [x.rmse for scores in scored.values() for x in scores])
    last = min(map(len, scored.values()), default=1)
    head = ["Variation", *(f"Error after {reader.periods(x)}" for x in (1, last))]
    head += ["That, over no change's", f"Outcomes in its {BAND:.0%} band"]
    head += ["Log marginal likelihood"] if has_likelihoods else []
    rows = []
    for name, one in results.items():
        label = (
            name
            if not one.scores or one.scores[0].unit == unit
            else f"{name} (in {one.scores[0].unit})"
        )
        likelihood = Amounts("", 1).plain(one.log_marginal_likelihood)
        rows.append([label, *_cells(one.scores[:last], shown), likelihood][: len(head)])
    caption = f"{reader.variable(reader.headline)}: typical error of past forecasts"
    table = ReportTable(caption + (f", in {unit}" if unit else ""), head, rows, found)
    first = next(iter(results.values()))
    text = "All forecast from the same dates. A small gap between errors could well be luck."
    if has_likelihoods:
        text += f" Likelihoods are of {first.start} to {first.end}; 3 points higher is a real gain."
    cautions = [warning.detail for warning in found.reply.warnings]
    return Section("comparison", "Which variation does best", [table, Note(text), cautions])


def _cells(scores: list[Score], shown: Amounts) -> list[str]:
    if not scores:
        return ["–"] * 4
    held = scores[-1].coverage.get(f"{BAND:g}")
    ratio = Amounts("", 2).plain(scores[-1].relative_rmse)
    return [
        shown.plain(scores[0].rmse),
        shown.plain(scores[-1].rmse),
        ratio,
        "–" if held is None else f"{held:.0%}",
    ]
