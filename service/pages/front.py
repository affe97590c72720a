"""The front page: what each model says and how it fares, then the newest runs and studies."""

from collections.abc import Callable
from contextlib import suppress
from urllib.parse import urlencode

from service._offloading.tasks import OffloadedTask
from service.errors import NotFound
from service.models import records as models
from service.models.latest import latest
from service.pages._sections.sentences import sentences
from service.pages._views import health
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
        ages={name: health.age(run.staleness.age_seconds) for name, run in good.items()},
        troubles={x.name: health.troubles(db, x, good.get(x.name)) for x in listed.items},
        runs=runs.newest(db, runs.RunFilter(limit=30, cursor=after.runs)),
        studies=studies.newest(db, Paging(limit=10, cursor=after.studies)),
        root=db.settings.path_prefix,
    )
