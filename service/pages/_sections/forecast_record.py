"""How the forecast in a report has done in the past."""

from dataclasses import dataclass

from service._report.amounts import BAND, Amounts
from service._report.blocks import Found, Note, ReportTable
from service.pages._sections.reader import Reader
from service.results.forecast import NamedRival, Score

MOST_STEPS = 60
LUCK = 0.05
"""A difference whose p-value is above this could be luck."""
FEWEST_SPANS = 10
"""With fewer forecasts that do not overlap, the test finds differences that are not there."""
TOO_NARROW = 0.55
"""The share of outcomes in its bands below which the sentence owns up to it."""
TOLD_STEP, SHOWN_STEPS = 6, (1, 3, 6, 12, 24)
NUMBERS = "no one two three four five six".split()  # noqa: SIM905
RIVALS = {
    "last_price": "Today's price",
    "monthly_average": "Last month's average",
    "curve": "Futures",
}


@dataclass(frozen=True)
class PastRecord:
    sentence: str
    blocks: list[ReportTable | Note]


def record(reader: Reader, forecast: Found) -> PastRecord | None:
    """From a backtest of the same question. Steps are told from the newest published value."""
    asked = {
        x: forecast.query[x]
        for x in ("variable", "steps", "units", "published")
        if x in forecast.query
    }
    asked["steps"] = min(
        len(forecast.reply.axis.values), asked.get("steps", MOST_STEPS), MOST_STEPS
    )
    found = reader.first("backtest", asked | {"level": [BAND]}, keep_warnings=False)
    if not found:
        refusal = reader.refusals.get("backtest")
        text = "It could not be tested on past data, so treat it with care."
        return PastRecord(text, [Note(refusal.problem.detail)]) if refusal else None
    scores = [score for score in found.reply.scores if score.relative_rmse is not None]
    if not scores:
        return None
    blocks: list[ReportTable | Note] = [
        table(reader, found, scores, "Typical error of past forecasts"),
        Note(_method(found)),
    ]
    text, held = _sentence(reader, found, scores), scores[-1].coverage.get(f"{BAND:g}", 1)
    if held < TOO_NARROW and scores[-1].forecasts >= FEWEST_SPANS:
        text += f" Its {BAND:.0%} bands for the last step held only {held:.0%} of the outcomes."
    return PastRecord(text, blocks)


def _sentence(reader: Reader, found: Found, scores: list[Score]) -> str:
    step = min(TOLD_STEP, len(scores))
    score, since = scores[step - 1], found.reply.first_origin[:4]
    ahead = f"{NUMBERS[step]} {reader.period}{'s' * (step > 1)} ahead"
    rival = "today's price" if score.benchmarks else "a forecast of no change"
    gap, p_value = round(100 * ((score.relative_rmse or 0) - 1)), score.diebold_mariano_p_value
    if not gap:
        return f"Since {since} its error {ahead} was the same as that of {rival}."
    if gap > 0:
        return f"Since {since} its error {ahead} was {gap}% above that of {rival}."
    if p_value is None or (p_value <= LUCK and score.forecasts < FEWEST_SPANS * step):
        weight = f"on only {score.forecasts} forecast{'s' * (score.forecasts > 1)}"
    else:
        weight = "which could be luck" if p_value > LUCK else "which is unlikely to be luck"
    return f"Since {since} its error {ahead} was {-gap}% below that of {rival}, {weight}."


def amounts(scores: list[Score]) -> Amounts:
    return Amounts.suiting(scores[0].unit, [score.rmse for score in scores])


def table(reader: Reader, found: Found, scores: list[Score], caption: str) -> ReportTable:
    steps = sorted({*(step for step in SHOWN_STEPS if step <= len(scores)), len(scores)})
    shown = amounts(scores)
    rivals = [rival.name for rival in scores[0].benchmarks or []]
    rows = []
    for step in steps:
        score = scores[step - 1]
        errors = {rival.name: rival for rival in score.benchmarks or []}
        others = [_of_rival(score, errors.get(name), shown) for name in rivals]
        held = score.coverage.get(f"{BAND:g}")
        rows.append(
            [
                reader.periods(step),
                shown.plain(score.rmse),
                *(others or [shown.plain(score.random_walk_rmse)]),
                "–" if held is None else f"{held:.0%}",
            ]
        )
    names = [RIVALS[name] for name in rivals] or ["No change"]
    head = ["Ahead", "This forecast", *names, f"Outcomes in its {BAND:.0%} band"]
    caption += f", in {shown.unit}" if shown.unit else ""
    return ReportTable(caption, head, rows, found)


def _of_rival(score: Score, rival: NamedRival | None, shown: Amounts) -> str:
    """One that lacks some dates has the forecast's error on its own dates beside it."""
    if not rival or rival.forecasts == score.forecasts:
        return shown.plain(rival.rmse if rival else None)
    own = (rival.rmse or 0) * (rival.relative_rmse or 0)
    return f"{shown.plain(rival.rmse)} ({shown.plain(own)})"


def _method(found: Found) -> str:
    reply = found.reply
    text = (
        f"The model was estimated again at each of {len(reply.origins)} dates, from "
        f"{reply.origins[0]} to {reply.origins[-1]}, on today's revised data up to that date. A "
        "typical error is a root mean square."
    )
    if any(x.name == "curve" for score in reply.scores for x in score.benchmarks or []):
        text += " Futures are held flat past the last contract in the data."
    if any(x.forecasts < score.forecasts for score in reply.scores for x in score.benchmarks or []):
        text += " They lack some dates; in brackets is this forecast's error on the rest."
    if any(warning.code == "exogenous_known" for warning in reply.warnings):
        text += " It was given the true paths of some outside factors, which flatters it."
    return text
