"""The questions that the forms beside a report ask, and their answers."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from service._report.amounts import BAND, Amounts, ends_at
from service._report.blocks import Found, Note, ReportTable, Section
from service.data.calendar import CALENDARS
from service.errors import Invalid, ServiceError, parse
from service.families._stored import stored_spec
from service.families.registry import outline_of
from service.pages._forms import faults, scenario_form
from service.pages._sections import what_moved
from service.pages._sections.reader import UNASKED, Reader, likeliest, usual_units
from service.pages.templating import page
from service.results.catalogue import RESULTS
from service.results.queries import Query
from service.results.summary import SampleUsed
from service.runs import answers, computing
from service.runs.records import Run
from service.schema import Notice
from service.storage.database import Database

FORMS = ("attribution", "scenarios")
UNITS = {"original": "The variable's own", "percent": "Percent", "model": "The model's"}


def question(form: Mapping[str, str]) -> tuple[str, Query]:
    name = form.get("ask", "")
    if name not in FORMS:
        raise Invalid("invalid_request", f"ask: choose from {', '.join(FORMS)}.")
    fields = ("start", "end", "basis") if name == "attribution" else ("steps",)
    given: dict[str, Any] = {
        x: text for x in (*fields, "units") if (text := form.get(x, "").strip())
    }
    given |= {"variable": form.get("variable", ""), "level": [BAND]}
    if name == "attribution":
        is_news = given.get("basis") == "news"
        given |= {"events": is_news, "pool_untraced": is_news, "grouped": True}
        return name, parse(RESULTS[name].query, given)
    return name, scenario_form.asked(form, given)


def at_fault(error: ServiceError, form: Mapping[str, str]) -> faults.Faults:
    """What is wrong with a scenario's values as a whole stands beside its amounts."""
    fields = faults.same_names(*(name for name in form if name != "ask"))
    is_scenario = form.get("ask") == "scenarios"
    return faults.located(error, fields, "path" if is_scenario else "start")


def answer(db: Database, run_id: str, name: str, asked: Query) -> answers.Answer:
    """A section in HTML, written like those of the report."""

    def compute() -> bytes:
        reader = Reader(run := answers.fitted(db, run_id, name))
        query = (put := scenario_form.placed(run, asked)).model_dump(
            mode="json", exclude_unset=True
        )
        if query.get("units") == "model":  # a report asks for those by naming none
            del query["units"]
        found = Found(name, query, computing.query(run, name, put))
        told = _move(reader, found) if name == "attribution" else _scenario(reader, found)
        warnings = [_advice(x) for x in found.reply.warnings if x.code not in UNASKED]
        opening = told.opening or scenario_form.in_words(reader, asked)
        blocks = [opening, warnings, *told.blocks]
        return page("section", section=Section("answer", told.heading, blocks), link=None)

    question = ["answer", name, asked.model_dump(mode="json")]
    again = partial(answer, run_id=run_id, name=name, asked=asked)
    return answers.remembered(db, run_id, question, "text/html", compute, again, name)


def _advice(warning: Notice) -> str:
    return warning.detail.replace("Set published=true", "Start after “All that is published”")


def _move(reader: Reader, found: Found) -> Section:
    reader.headline = found.reply.variable
    return what_moved.explained(reader, found)


def _scenario(reader: Reader, found: Found) -> Section:
    reply, dates = found.reply, found.reply.axis.values
    own, base, gap = (
        next(series for series in case if series.variable)
        for case in (reply.series, reply.base, reply.difference)
    )
    unit = own.unit if "units" in found.query else None
    central, notes = reader.central(found)
    level, change = (Amounts.suiting(unit, central(series)) for series in (own, gap))
    change = change.resolving(ends_at(gap, at) for at in range(len(dates)))
    difference = f"Difference, in {gap.unit}" if unit and gap.unit != unit else "Difference"
    rows = [
        [
            date,
            *(level.plain(central(series)[at]) for series in (own, base)),
            change.plain(central(gap)[at], signed=True),
            change.span(*ends_at(gap, at), signed=True),
        ]
        for at, date in enumerate(dates)
    ]
    head = ["Date", "Scenario", "Base case", difference, f"Its {BAND:.0%} band"]
    name = reader.variable(own.variable)
    table = ReportTable(f"{name}, in {unit or 'the model’s units'}", head, rows, found)
    note = "The base case is the forecast without the scenario."
    if found.query.get("units") == "percent":
        note += f" Both are changes since {reply.history_dates[-1]}; the difference is of the base."
    blocks: list[Any] = [table, *notes, Note(note), reader.chart(found)]
    return Section("answer", "The scenario against the forecast", blocks)


def choices(db: Database, run: Run) -> dict[str, Any]:
    return offered(stored_spec(run.spec), answers._summary(db, run.id).sample)


def offered(spec: Any, sample: SampleUsed | None) -> dict[str, Any]:
    """What the forms offer, read from the spec and the sample."""
    outline = outline_of(spec)
    variables = {x.name: x.label or x.name for x in outline.variables}
    variables = variables or dict(outline.default_labels)
    headline = outline.headline or likeliest(list(variables))
    targets = {f"shocks:{x}": f"Shock: {outline.shock_labels.get(x, x)}" for x in outline.shocks}
    targets |= {f"conditions:{x}": f"Path of: {label}" for x, label in variables.items()}
    targets |= scenario_form.outside_columns(spec)
    after = "sample" if outline.sample and outline.sample.end else "published"
    declared = {x.name: x for x in outline.variables}
    return {
        "variables": variables,
        "headline": headline,
        "targets": targets,
        "after": after,
        # What a kind names itself is a log about its steady state, with no unit of its own.
        "units": {x: text for x, text in UNITS.items() if declared or x != "original"},
        "usual_units": usual_units(declared.get(headline)),
        "start_hint": _start_hint(sample) if sample else "",
    }


def _start_hint(sample: SampleUsed) -> str:
    period = CALENDARS[sample.frequency]._period
    return f"A {period}, written like {sample.end}. By default, three {period}s before the end."
