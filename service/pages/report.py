"""One run as a page that can be forwarded."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from service import __version__
from service._report.blocks import Section
from service.families.family import Fitted
from service.families.registry import outline_of
from service.pages._sections import (
    method,
    priors,
    recent_move,
    responses,
    volatility,
    what_changed,
    what_next,
)
from service.pages._sections.links import Link, served, written
from service.pages._sections.reader import Reader
from service.pages.templating import page
from service.results.catalogue import REPORT
from service.schema import Reply, _name_and_version

if TYPE_CHECKING:
    from service.revisions.revision import Revision
    from service.runs.answers import Answer
    from service.runs.records import Run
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
    """Why the run's model does not serve it, if a gate holds it."""

    @classmethod
    def _in_folder(cls, folder: Path, title: str, facts: dict[str, object]) -> "Origin":
        return cls(title, facts, link=written(folder))


def _held(run: "Run") -> str:
    if run.accepted or not run.failed_gates:
        return ""
    causes = " ".join(gate.detail for gate in run.failed_gates)
    return f"This run is held, as it failed a gate. Do not rely on its figures. {causes}"


def answer(db: "Database", run_id: str) -> "Answer":
    # Imported here, since a report that is written to a folder needs no database.
    from service.datasets import records as datasets
    from service.models.latest import previous_id
    from service.revisions.revision import revision
    from service.runs import answers, records

    run = records.get(db, run_id)
    previous, address = previous_id(db, run), f"{db.settings.path_prefix}/v1/runs/{run.id}"

    def compute() -> bytes:
        fitted = answers.fitted(db, run_id, REPORT)
        facts: dict[str, object] = {
            "Run": run.id,
            "Estimated by": f"Shockwell {run.software_version}",
        }
        facts["Finished"] = f"{run.finished_at:%Y-%m-%d %H:%M} UTC"
        if run.dataset:
            facts |= {
                "Dataset": run.dataset,
                "Its SHA-256": datasets.get(db, *_name_and_version(run.dataset)).sha256,
            }
        changed = revision(db, run_id, previous) if previous else None
        fitted.summary.warnings += run.failed_gates
        title, link = run.model or run.dataset or run.kind, served(address)
        return report(fitted, Origin(title, facts, changed, link, _held=_held(run)))

    question = [REPORT, address, previous, [gate.detail for gate in run.failed_gates], _held(run)]
    again = partial(answer, run_id=run_id)
    return answers.remembered(db, run_id, question, "text/html", compute, again)


def _sections(run: Fitted[Any], origin: Origin) -> list[Section]:
    reader = Reader(run, known=origin.known)
    findings = list(reader.family.findings(run, reader))
    recent = recent_move.recent(reader)
    news = [
        recent,
        what_next.outlook(reader, leads=not (findings or recent)),
        what_changed.changed(reader, origin.revision),
    ]
    background = [
        priors.priors(reader),
        recent_move.history(reader),
        volatility.volatility(reader),
        responses.responses(reader),
        responses.variance(reader),
        *reader.family.details(run, reader),
    ]
    every = [*findings, *news, method.care(reader), *background, method.method(reader, findings)]
    sections = [section for section in every if section]
    remarks = reader.family.remarks(run)
    for section in sections:
        section.blocks[1:1] = remarks.get(section.id, [])
    return sections


def report(run: Fitted[Any], origin: Origin) -> bytes:
    sample = run.summary.sample
    return page(
        "report",
        title=outline_of(run.spec).title or origin.title,
        subtitle=f"Estimated on {sample.frequency} data from {sample.start} to {sample.end}."
        if sample
        else "Solved from given values, without a dataset.",
        sections=_sections(run, origin),
        link=origin.link,
        held=origin._held,
        facts=origin.facts | {"Seed": run.seed},
        spec=json.dumps(run.spec.model_dump(mode="json"), indent=2, ensure_ascii=False),
        version=__version__,
    )
