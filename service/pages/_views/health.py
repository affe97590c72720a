"""How a model fares, and where one of its runs stands, in words."""

from contextlib import suppress
from dataclasses import dataclass

from service.errors import NotFound
from service.models import latest
from service.models.latest import Latest
from service.models.records import Model
from service.runs import records as runs
from service.runs.records import Run
from service.storage.database import Database


@dataclass(frozen=True)
class Trouble:
    text: str
    run: str = ""
    """The id of the run that shows it."""


def served(db: Database, model: str | None) -> Latest | None:
    with suppress(NotFound):
        return latest.latest(db, model) if model else None
    return None


def troubles(db: Database, model: Model, run: Latest | None) -> list[Trouble]:
    """Why a model is stale. Empty if it is current."""
    error = model.refresh_error
    found = [Trouble(f"its refresh fails: {error.detail}")] if error else []
    if run is None:
        newest = runs.newest(db, runs.RunFilter(model=model.name, limit=1)).items
        rejected = [_rejected(x) for x in newest if x.accepted is False]
        return [Trouble("no good run"), *rejected, *found]
    state = run.staleness
    if state.rejected_runs:
        later = latest._later_rejected(db, run)
        found += map(_rejected, later)
        if (more := state.rejected_runs - len(later)) > 0:
            found.append(Trouble(f"{more} more did not pass"))
    if overdue := state.overdue_columns:
        oldest = max(overdue, key=overdue.__getitem__)
        found.append(Trouble(f"its data are old ({oldest} ended {overdue[oldest]:,} days ago)"))
    if behind := state.versions_behind:
        found.append(Trouble(f"{behind} version{'s' * (behind > 1)} of the data behind"))
    if state.spec_changed:
        found.append(Trouble("its spec has changed"))
    return found or [Trouble("its refresh is being tried again")] * state.stale


def _rejected(run: Run) -> Trouble:
    fate = "failed" if run.status == "failed" else "is held by a gate"
    return Trouble(f"the run{f' on {run.dataset}' if run.dataset else ''} {fate}", run.id)


def age(seconds: float) -> str:
    for unit, length in (("day", 86400), ("hour", 3600), ("minute", 60)):
        if (count := int(seconds // length)) > 0:
            return f"{count} {unit}{'s' * (count > 1)} ago"
    return "just now"


def newer_held(db: Database, run: Run) -> list[Run]:
    """If its model serves this run: the later ones that failed or are held."""
    with suppress(NotFound):
        if run.accepted and run.model and latest.latest_id(db, run.model) == run.id:
            return latest._later_rejected(db, run, most=1)
    return []
