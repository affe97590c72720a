"""The application."""

from collections.abc import AsyncIterator
from contextlib import ExitStack, asynccontextmanager, closing
from functools import cache
from typing import Any

from fastapi import Depends, FastAPI
from fastapi_offline import FastAPIOffline
from prometheus_client import CollectorRegistry

from api import problems
from api._http import proxies, unknown_parameters
from api.access import Access
from api.document import _completed
from api.gate import Gate
from api.recent import Recent
from api.routes import datasets, feeds, health, models, pages, results, runs, studies
from api.routes._downloads import as_files
from api.routes._ui import browsing, dataset_pages, model_pages, new_run, run_pages
from jobs._processes import Pool
from jobs.queues import Queues
from jobs.worker import sweeping, working
from service import __version__
from service.metrics import Collector
from service.storage.database import Database

DESCRIPTION = """\
Tells other systems what moved an energy market. Upload a dataset, post a spec, read the results.

Errors are RFC 9457 problems with a stable `code`. Dates are `1993-11`, `1993-Q4`, `1993` or ISO
days. A number that is not finite is null. Once an API key has been made, requests need one.
A write refuses a query parameter that it does not know. A read refuses it too, or names it in the
header `Shockwell-Ignored`.
"""


def create_app(db: Database, queues: Queues, exposed: bool) -> FastAPI:
    """`exposed`: it will be served on an address other than loopback."""

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        background = (working if db.settings.embedded else sweeping)(db, queues)
        with closing(db), background, ExitStack() as started:
            for pool in pools.values():
                started.callback(pool.close)
            yield

    pools = {
        "answers": Pool(db.settings, db.settings.answer_processes),
        "intake": Pool(db.settings, 1),
        "feeds": Pool(db.settings, 2),
    }

    app = routed(lifespan=lifespan)
    registry = CollectorRegistry()
    registry.register(Collector(db))
    app.state.db, app.state.queues, app.state.registry = db, queues, registry
    app.state.pools = pools
    app.add_middleware(
        unknown_parameters.Ignored
    )  # inside Recent, whose replies then keep the header
    app.add_middleware(Recent)
    app.add_middleware(proxies.Head)
    app.add_middleware(Gate, Access(db, exposed), db.settings, registry)
    app.add_middleware(proxies.Prefix, db.settings.path_prefix)
    return app


def routed(**options: Any) -> FastAPI:
    """The routes alone, which is all that the OpenAPI document needs."""
    app = FastAPIOffline(
        title="Shockwell",
        version=__version__,
        description=DESCRIPTION,
        redoc_url=None,
        dependencies=[Depends(unknown_parameters.check)],
        separate_input_output_schemas=False,
        generate_unique_id_function=lambda route: route.name,
        swagger_ui_parameters={"validatorUrl": None},
        **options,
    )
    problems.install(app)
    for module in (datasets, feeds, runs, results, studies, models, health, pages):
        app.include_router(module.router)
    app.include_router(models.results)
    app.include_router(as_files(datasets.router, results.router, studies.router, models.results))
    for module in (browsing, dataset_pages, new_run, run_pages, model_pages):
        app.include_router(module.router)
    derived = app.openapi
    app.openapi = cache(lambda: _completed(derived()))  # type: ignore[method-assign]
    return app
