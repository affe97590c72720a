"""One run as a page that can be forwarded."""

import base64
import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from service import __version__
from service.data.calendar import CALENDARS
from service.datasets import records as datasets
from service.errors import Invalid, parse
from service.families.family import Fitted
from service.models.latest import previous_id
from service.pages import story
from service.pages.templating import page
from service.results.catalogue import REPORT, RESULTS
from service.revisions.revision import Revision, revision
from service.runs import answers, computing, records
from service.runs.rendering import rendered, subject
from service.storage.database import Database

CHARTS = ["decomposition", "irf", "fevd", "transition", "forecast", "shocks", "spectrum"]


@dataclass(frozen=True)
class Origin:
    title: str
    facts: dict[str, object]
    """What, besides the spec and the seed, fixes the numbers."""
    revision: Revision | None = None


def answer(db: Database, run_id: str) -> answers.Answer:
    run = records.get(db, run_id)
    previous = previous_id(db, run)

    def compute() -> bytes:
        fitted = answers.fitted(db, run_id, REPORT)
        facts: dict[str, object] = {
            "Run": run.id,
            "Estimated by": f"Shockwell {run.software_version}",
        }
        facts["Finished"] = f"{run.finished_at:%Y-%m-%d %H:%M} UTC"
        if run.dataset:
            name, version = run.dataset.split("@")
            facts |= {
                "Dataset": run.dataset,
                "Its SHA-256": datasets.get(db, name, int(version)).sha256,
            }
        changed = revision(db, run_id, previous) if previous else None
        fitted.summary.warnings += run.failed_gates
        return report(fitted, Origin(run.model or run.dataset or run.kind, facts, changed))

    return answers.remembered(db, run_id, [REPORT, previous], "text/html", compute)


def report(run: Fitted[Any], origin: Origin) -> bytes:
    has, found, skipped = computing.result_names(run.spec), {}, []

    def ask(name: str, **query: Any) -> Any:
        return computing.query(run, name, parse(RESULTS[name].query, query))

    def picture(name: str, reply: Any) -> tuple[str, str]:
        asked = RESULTS[name].query.model_construct(format="svg")  # type: ignore[arg-type]
        return RESULTS[name].title, base64.b64encode(
            rendered(reply, name, asked, lambda: run)
        ).decode()

    charts = []
    for name in (name for name in CHARTS if name in has):
        try:
            found[name] = ask(name)
            charts.append(picture(name, found[name]))
        except Invalid as error:
            skipped.append(f"{RESULTS[name].title}: {error}")
    moves = list(_last_year(run, found["decomposition"], ask)) if "decomposition" in found else []
    unit = subject(run, "irf", RESULTS["irf"].query()).unit
    findings = {}
    if moves:
        heading = f"What drove the moves from {moves[0].start} to {moves[0].end}"
        findings[heading] = [story.move(one, unit(one.variable)) for one in moves]
    if "transition" in found:
        findings["The transition"] = list(story.long_run(found["transition"]))
    if fevd := found.get("fevd"):
        findings[f"What explains the variance at horizon {fevd.axis.values[-1]}"] = list(
            story.variance(fevd)
        )
    elif "irf" in found:
        findings["The largest responses"] = list(story.peaks(found["irf"]))
    else:
        findings["Estimates"] = list(story.estimates(run.summary))
    return page(
        "report",
        origin=origin,
        summary=run.summary,
        findings=findings,
        has_moves=bool(moves),
        changes=list(story.changes(origin.revision)) if origin.revision else [],
        charts=charts,
        skipped=skipped,
        diagnostics=ask("diagnostics") if "diagnostics" in has else None,
        seed=run.seed,
        spec=json.dumps(run.spec.model_dump(mode="json"), indent=2),
        version=__version__,
    )


def _last_year(run: Fitted[Any], parts: Any, ask: Callable[..., Any]) -> Iterator[Any]:
    assert run.summary.sample
    dates = parts.axis.values[-CALENDARS[run.summary.sample.frequency].seasons - 1 :]
    for variable in dict.fromkeys(series.variable for series in parts.series):
        yield ask("attribution", variable=variable, start=dates[0], end=dates[-1], level=[0.68])
