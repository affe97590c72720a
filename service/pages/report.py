"""One run as a page that can be forwarded."""

import json
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from dataclasses import dataclass, field, replace
from datetime import date
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from service import __version__, memory
from service._forecasting.track_record import TrackRecord
from service._report.amounts import in_words
from service._report.blocks import Section
from service._report.settings import ReportQuery
from service._runtime.thread_limit import THREADS
from service.families.family import Fitted
from service.families.registry import outline_of
from service.pages._sections import (
    care,
    filled,
    gap,
    method,
    priors,
    published_record,
    responses,
    volatility,
    what_changed,
    what_moved,
    what_next,
)
from service.pages._sections.links import Link, written
from service.pages._sections.reader import Reader
from service.pages._sections.what_next import OtherForecast
from service.pages.templating import page
from service.results.catalogue import REPORT
from service.schema import Reply

if TYPE_CHECKING:
    from service.revisions.revision import Revision
    from service.runs.answers import Answer
    from service.storage.database import Database

CHARTS = ["decomposition", "irf", "fevd", "transition", "forecast", "shocks", "spectrum"]
"""The results that can be drawn without naming a variable."""


@dataclass(frozen=True)
class Origin:
    title: str
    facts: dict[str, object]
    """What, besides the spec and the seed, fixes the numbers."""
    revision: "Revision | None" = None
    link: Link | None = None
    """Gives the address of each table's CSV."""
    known: Mapping[str, Reply] = field(default_factory=dict)
    """Replies that are already in hand, to questions without parameters."""
    _held: str = ""
    """For the top of the page: that a gate holds the run, or holds a newer one."""

    _asked: ReportQuery = field(default_factory=ReportQuery)
    _date: date = field(default_factory=date.today)
    _other: OtherForecast | None = None
    _track_record: TrackRecord | None = None

    @classmethod
    def _in_folder(cls, folder: Path, title: str, facts: dict[str, object]) -> "Origin":
        return cls(title, facts, link=written(folder))


def answer(db: "Database", run_id: str, asked: ReportQuery | None = None) -> "Answer":
    # Imported here, since a report that is written to a folder needs no database.
    from service.pages._views.served_report import ServedReport
    from service.runs import answers

    served = ServedReport.of(db, run_id, asked)

    def compute() -> bytes:
        return report(served.fitted(), Origin(**served.origin()))

    again = partial(answer, run_id=run_id, asked=asked)
    return answers.remembered(db, run_id, [REPORT, served.key], "text/html", compute, again)


def _sections(run: Fitted[Any], origin: Origin, draws_charts: bool = True) -> list[Section]:
    """The forecast's record is the slowest part, so another thread begins with it at once."""
    dataset = str(origin.facts.get("Dataset", ""))
    reader = Reader(
        run, known=origin.known, asked=origin._asked, dataset=dataset, draws_charts=draws_charts
    )
    with memory._kept(), ThreadPoolExecutor(1) as pool:
        if THREADS.get() > 1 and not origin._other:
            ahead = replace(reader, warnings=[], refusals={}, draws_charts=False)
            pool.submit(copy_context().run, what_next.outlook, ahead)
        return _written(reader, origin)


def _written(reader: Reader, origin: Origin) -> list[Section]:
    run = reader.run
    findings = list(reader.family.findings(run, reader))
    recent = what_moved.recent(reader)
    background = [
        what_moved.history(reader),
        gap.gap(reader),
        priors.priors(reader),
        volatility.volatility(reader),
        filled.filled(reader),
        responses.responses(reader),
        responses.variance(reader),
        *reader.family.details(run, reader),
    ]
    news = [
        *recent,
        what_next.outlook_from(reader, origin._other, leads=not (findings or recent)),
        published_record.section(reader, origin._track_record),
        what_changed.changed(reader, origin.revision),
    ]
    every = [*findings, *news, care.care(reader), *background, method.method(reader, findings)]
    sections = [section for section in every if section]
    remarks = reader.family.remarks(run)
    for section in sections:
        section.blocks[1:1] = remarks.get(section.id, [])
    return sections


def report(run: Fitted[Any], origin: Origin) -> bytes:
    sample = run.summary.sample
    basis = "Solved from given values, without a dataset."
    if sample:
        basis = f"Estimated on {sample.frequency} data from {sample.start} to {sample.end}."
    return page(
        "report",
        title=outline_of(run.spec).title or origin.title,
        subtitle=f"Report of {origin._date.day} {in_words(f'{origin._date:%Y-%m}')}. {basis}",
        sections=_sections(run, origin),
        link=origin.link,
        held=origin._held,
        facts=origin.facts | {"Seed": run.seed},
        spec=json.dumps(run.spec.model_dump(mode="json"), indent=2, ensure_ascii=False),
        version=__version__,
    )
