"""The front page: the models and the newest runs."""

from contextlib import suppress

from service.errors import NotFound
from service.models import records as models
from service.models.latest import latest
from service.pages.templating import page
from service.runs import records as runs
from service.schema import Paging
from service.storage.database import Database


def front(db: Database) -> bytes:
    listed, good = models.listed(db, Paging(limit=100)), {}
    for model in listed.items:
        with suppress(NotFound):
            good[model.name] = latest(db, model.name)
    return page("front", models=listed, good=good, runs=runs.newest(db, runs.RunFilter(limit=30)))
