"""A study as a page: whether its variations tell one story."""

import json
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from service import __version__
from service._report.amounts import BAND, Amounts, ends, figure, peak
from service._report.blocks import Chart, Found, Note, ReportTable, Section
from service.errors import Invalid, ServiceError, Unavailable, parse
from service.families.family import Fitted
from service.pages._sections import (
    best_variation,
    care,
    method,
    priors,
    recent_move,
    responses,
    what_next,
)
from service.pages._sections.links import Link, embedded, written
from service.pages._sections.reader import Reader
from service.pages.templating import page
from service.results.catalogue import REPORT, RESULTS
from service.runs import answers, computing
from service.runs.local import Question
from service.storage.database import Database
from service.studies import records
from service.studies._ranking import standings
from service.studies.comparison import Comparison, _of_runs

Compare = Callable[[str, Any], Comparison[Any]]
MOST_PARAMETERS = 6


def answer(db: Database, study_id: str) -> bytes:
    def compared(name: str, query: Any) -> Comparison[Any]:
        if name == standings.NAME:
            return records._standings(db, study_id, query)
        return records._compared(db, study_id, name, query)

    study = records.get(db, study_id)
    summaries = compared("summary", RESULTS["summary"].query())
    first = next(str(entry.run_id) for entry in summaries.variations if entry.result)
    facts = {"Study": study.id, "Dataset": study.dataset or "none"}
    spec = {"spec": study.spec, "variations": {v.name: v.patch for v in study.variations}}
    return report(answers.fitted(db, first, REPORT), compared, study.dataset, facts, spec, embedded)


def write(
    out: Path, source: Path, request: Any, ended: Mapping[str, Fitted[Any] | ServiceError]
) -> None:
    def compared(name: str, query: Any) -> Comparison[Any]:
        if name != standings.NAME:
            return _of_runs(Question(name, query), ended)
        opened = {x: (None, partial(_opened, run)) for x, run in ended.items()}
        found = standings.compared(opened, query)
        (out / f"{name}.json").write_text(found.model_dump_json())
        return found

    first = next(run for run in ended.values() if isinstance(run, Fitted))
    spec = request.model_dump(mode="json", include={"spec", "variations"})
    content = report(first, compared, source.stem, {"From": source.name}, spec, written(out))
    (out / "report.html").write_bytes(content)


def _opened(ending: Fitted[Any] | ServiceError) -> Fitted[Any]:
    if isinstance(ending, ServiceError):
        raise ending
    return ending


def _best(reader: Reader, compared: Compare) -> Section | None:
    if "backtest" not in computing.result_names(reader.run.spec):
        return None
    try:
        reply = compared(standings.NAME, best_variation.query(reader))
    except Invalid as error:
        return Section("comparison", "Which variation does best", [error.problem.detail])
    return best_variation.section(reader, Found(standings.NAME, {}, reply))


def report(
    first: Fitted[Any],
    compared: Compare,
    title: str | None,
    facts: Mapping[str, object],
    spec: Any,
    link: Link,
) -> bytes:
    """`first` is the first variation that has results. It chooses the questions."""
    reader = Reader(first)

    def across(name: str, query: Mapping[str, Any]) -> Found:
        return Found(name, query, compared(name, parse(RESULTS[name].query, query)))

    def charted(name: str, query: dict[str, Any]) -> tuple[Found, list[Chart]]:
        asked.append(found := across(name, query))
        return found, _chart(found, reader)

    summaries = across("summary", {})
    sections = []
    asked: list[Found] = []
    if own := recent_move.window(reader, periods=3, pool_untraced=False):
        query = {key: value for key, value in own.query.items() if key != "periods"}
        asked.append(across(own.name, query | {"start": own.reply.start, "end": own.reply.end}))
        sections.append(_moves(reader, own, asked[-1]))
    later = []
    if own := responses.impulses(reader):
        asked.append(across(own.name, {**own.query, "variable": [reader.headline]}))
        later.append(_peaks(reader, asked[-1]))
    elif own := what_next.forecast(reader):
        asked.append(across(own.name, own.query))
        later.append(_forecasts(reader, asked[-1]))
    else:
        later.append(_estimates(summaries))
    later += filter(None, [_best(reader, compared)])
    later += reader.family.study_details(first, reader, charted)
    if any(p.prior for one in _results(summaries).values() for p in one.parameters.values()):
        beliefs = across("priors", priors.QUERY)
        later.append(priors.across(beliefs, _chart(beliefs, reader)))
    if points := _find_warnings(reader, summaries, asked):
        sections.append(Section("care", "Read with care", [points]))
    about = (
        f"Each variation changes the spec and is estimated with the same seed. "
        f"{reader.family.description} {method.central(reader)}"
    )
    if any(_has_means(found) for found in asked):
        about += (
            " A variation with a posterior is given by its means. The service's JSON has a range "
            "of medians, which can differ from the ranges here."
        )
    return page(
        "report",
        title=reader.outline.title or title or "Study",
        subtitle=f"A study of {len(summaries.reply.variations)} variations.",
        sections=[*sections, *later, Section("method", "Method", [about])],
        link=link,
        facts={**facts, "Seed": first.seed},
        spec=json.dumps(spec, indent=2, ensure_ascii=False),
        version=__version__,
    )


def _results(found: Found) -> dict[str, Any]:
    return {entry.name: entry.result for entry in found.reply.variations if entry.result}


def _has_means(found: Found) -> bool:
    replies = _results(found).values()
    numbers = [x for one in replies for x in getattr(one, "series", [])]
    numbers += [x.value for one in replies for x in getattr(one, "contributions", [])]
    return any(x.median is not None and not x.main for x in numbers)


def _chart(found: Found, reader: Reader) -> list[Chart]:
    """None where the variations have more panels between them than a chart holds."""
    try:
        return [reader.chart(found)]
    except Unavailable:
        raise
    except ServiceError:
        return []


def _moves(reader: Reader, own: Found, found: Found) -> Section:
    results, shown = _results(found), recent_move.amounts(own.reply, "units" in own.query)
    parts = {
        name: {part.source: part.value._central or 0 for part in move.contributions}
        for name, move in results.items()
    }
    every = [p.source for move in results.values() for p in recent_move.ranked(move)]
    sources = [
        source
        for source in dict.fromkeys(every)
        if any(round(one.get(source, 0), shown.decimals) for one in parts.values())
    ]
    rows = []
    for name, move in results.items():
        values = [parts[name].get(source) for source in sources]
        left = round(move.change, shown.decimals) - sum(
            round(x or 0, shown.decimals) for x in values
        )
        label = name if move.unit == own.reply.unit else f"{name} (in {move.unit})"
        rows.append([label, *(shown.plain(x, signed=True) for x in (move.change, *values, left))])
    head = ["Variation", "Total change", *map(reader.source, sources), "Rounding"]
    caption = f"{reader.variable(reader.headline)}, in {shown.unit or 'the units of the model'}"
    alike = {name: parts[name] for name, move in results.items() if move.unit == own.reply.unit}
    points = []
    for part in recent_move.ranked(own.reply):
        lower, upper = ends(part.value)
        if part.source not in sources or lower is None or upper is None:
            continue
        if not (span := shown.span(lower, upper, signed=True)):
            continue
        seen = {
            name: one[part.source] for name, one in list(alike.items())[1:] if part.source in one
        }
        if outside := [name for name, x in seen.items() if not lower <= x <= upper]:
            points.append(
                f"{reader.source(part.source)} leaves the first variation's {BAND:.0%} band, "
                f"{span}, under: {', '.join(outside)}."
            )
    top = recent_move.ranked(own.reply)[0].source
    seen_top = [one[top] for one in alike.values() if top in one]
    least, most = (shown.said(f(seen_top), signed=True) for f in (min, max))
    spread = f"Across the variations, the part of {reader.source(top)} runs from {least} to {most}."
    blocks: list[Any] = [
        spread,
        ReportTable(caption, head, rows, found),
        points,
        *_chart(found, reader),
    ]
    opening = f"Under {next(iter(results))}: {recent_move.sentence(reader, own)}"
    return Section(
        "recent", f"What moved it, {own.reply.start} to {own.reply.end}", blocks, opening
    )


def _peaks(reader: Reader, found: Found) -> Section:
    results, (central, notes) = _results(found), reader.central(found)
    peaks = {
        name: {s.shock: central(s)[peak(central(s))] for s in curves.series}
        for name, curves in results.items()
    }
    shocks = list(dict.fromkeys(shock for one in peaks.values() for shock in one))
    unit = next(iter(results.values())).series[0].unit
    units = {name: curves.series[0].unit for name, curves in results.items()}
    alike = [one for name, one in peaks.items() if units[name] == unit]
    shown = Amounts.suiting(unit, (x for one in alike for x in one.values()))
    rows = [
        [
            name if units[name] == unit else f"{name} (in {units[name] or 'its own units'})",
            *(shown.plain(one.get(s), signed=True) for s in shocks),
        ]
        for name, one in peaks.items()
    ]
    name = reader.variable(reader.headline)
    caption = f"{name}: largest response to one shock, in {unit or reader.formula(reader.headline)}"
    table = ReportTable(caption, ["Variation", *map(reader.source, shocks)], rows, found)
    seen = [x for one in alike if (x := one.get(shocks[0])) is not None]
    least, most = (shown.said(f(seen, default=None), signed=True) for f in (min, max))
    opening = (
        f"Across the variations, the largest response of {name} to one "
        f"{reader.source(shocks[0])} shock runs from {least} to {most}"
        f"{'' if unit else f', in {reader.formula(reader.headline)}'}."
    )
    blocks: list[Any] = [table, *notes, *_chart(found, reader)]
    return Section("responses", "Responses to shocks", blocks, opening)


def _forecasts(reader: Reader, found: Found) -> Section:
    """Of a kind without responses."""
    central, notes = reader.central(found)
    rows = [
        [name, one.axis.values[-1], figure(central(one.series[0])[-1]), one.series[0].unit or ""]
        for name, one in _results(found).items()
    ]
    head = ["Variation", "Date", "Forecast", "Unit"]
    table = ReportTable(f"{reader.variable(reader.headline)}: the last step", head, rows, found)
    return Section("outlook", "Outlook", [table, *notes, *_chart(found, reader)])


def _estimates(found: Found) -> Section:
    results = {name: summary.parameters for name, summary in _results(found).items()}
    names = list(dict.fromkeys(x for one in results.values() for x in one))[:MOST_PARAMETERS]
    if not names:
        return _counts(found)
    rows = [
        [
            name,
            *(
                f"{figure(p.estimate)} ({figure(p.se)})" if (p := one.get(x)) else "–"
                for x in names
            ),
        ]
        for name, one in results.items()
    ]
    seen = [one[names[0]].estimate for one in results.values() if names[0] in one]
    opening = (
        f"Across the variations, {names[0]} runs from {figure(min(seen))} to {figure(max(seen))}."
    )
    table = ReportTable("Parameters", ["Variation", *names], rows, found)
    note = Note("Standard errors are in brackets.")
    return Section("estimates", "Estimates", [table, note], opening)


def _counts(found: Found) -> Section:
    """Of a panel's descriptions, which may estimate nothing."""
    results = {name: summary.statistics for name, summary in _results(found).items()}
    names = list(dict.fromkeys(x for one in results.values() for x in one))[:MOST_PARAMETERS]
    rows = [[name, *(figure(one.get(x)) for x in names)] for name, one in results.items()]
    table = ReportTable("Statistics", ["Variation", *names], rows, found)
    return Section("estimates", "Description", [table], "The variations estimate no parameter.")


def _find_warnings(reader: Reader, summaries: Found, asked: list[Found]) -> list[str]:
    """Each once, with the variations that it concerns unless that is all of them."""
    results, concerned = _results(summaries), dict[str, list[str]]()
    for name, summary in results.items():
        for text in dict.fromkeys(care.plain(w, reader) or w.detail for w in summary.warnings):
            concerned.setdefault(text, []).append(name)
    points = [
        text if len(names) == len(results) else f"Under {', '.join(names)}: {text}"
        for text, names in concerned.items()
    ]
    left_out = [
        f"{entry.name} is left out{where}. {entry.error.detail}"
        for found, where in [(summaries, ""), *((one, " of a table") for one in asked)]
        for entry in found.reply.variations
        if entry.error and (found is summaries or entry.name in results)
    ]
    unlike = [w.detail for found in asked for w in found.reply.warnings if w.code == "units_differ"]
    return [*dict.fromkeys([*left_out, *unlike]), *points]
