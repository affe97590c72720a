"""The front page: what each model says and how it fares, then the newest runs and studies."""

from collections.abc import Callable
from contextlib import suppress
from urllib.parse import urlencode

from service._offloading.tasks import OffloadedTask
from service.errors import NotFound
from service.models import records as models
from service.models.latest import Latest, latest
from service.pages._sections.sentences import sentences
from service.pages.templating import page
from service.runs import records as runs
from service.schema import Paging, ResourceName, Strict
from service.storage.database import Database
from service.studies import records as studies

_MOST_RELOADS = 20
"""So that a sentence which cannot be stored is not asked for as long as a tab stays open."""


class _Cursors(Strict):
    models: ResourceName | None = None
    runs: ResourceName | None = None
    studies: ResourceName | None = None
    reloads: int = 0


def front(db: Database) -> bytes:
    return _overview(db, _Cursors(), lambda task: task.work(db))


def _overview(db: Database, after: _Cursors, begin: Callable[[OffloadedTask], object]) -> bytes:
    listed, good = models.listed(db, Paging(limit=100, cursor=after.models)), {}
    for model in listed.items:
        with suppress(NotFound):
            good[model.name] = latest(db, model.name)
    said = sentences(db, [run.id for run in good.values()], begin)
    is_waiting = len(said) < len(good) and after.reloads < _MOST_RELOADS
    again = after.model_dump(exclude_none=True) | {"reloads": after.reloads + 1}
    return page(
        "front",
        models=listed,
        good=good,
        said=said,
        reload=urlencode(again) if is_waiting else "",
        ages={name: _age(run.staleness.age_seconds) for name, run in good.items()},
        troubles={model.name: _troubles(model, good.get(model.name)) for model in listed.items},
        runs=runs.newest(db, runs.RunFilter(limit=30, cursor=after.runs)),
        studies=studies.newest(db, Paging(limit=10, cursor=after.studies)),
        root=db.settings.path_prefix,
    )


def _age(seconds: float) -> str:
    for unit, length in (("day", 86400), ("hour", 3600), ("minute", 60)):
        if (count := int(seconds // length)) > 0:
            return f"{count} {unit}{'s' * (count > 1)} ago"
    return "just now"


def _troubles(model: models.Model, run: Latest | None) -> list[str]:
    found = [f"its refresh fails: {model.refresh_error.detail}"] if model.refresh_error else []
    if run is None:
        return ["no good run", *found]
    state = run.staleness
    if overdue := state.overdue_columns:
        oldest = max(overdue, key=overdue.__getitem__)
        found.append(f"its data are old ({oldest} ended {overdue[oldest]:,} days ago)")
    if behind := state.versions_behind:
        found.append(f"{behind} version{'s' * (behind > 1)} of the data behind")
    if rejected := state.rejected_runs:
        found.append(f"{rejected} later run{'s' * (rejected > 1)} failed or held back")
    if state.spec_changed:
        found.append("its spec has changed")
    return found or ["its refresh is being tried again"] * state.stale
