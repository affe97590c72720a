from fastapi import APIRouter, Request
from fastapi.responses import HTMLResponse

from api._http.browser import html
from api._http.offloading import DeferringRoute
from api.inputs import Db
from api.problems import documented
from api.routes._ui.shared import beginner
from service.pages.front import _Cursors, _overview, front

router = APIRouter(tags=["operations"], responses=documented(), route_class=DeferringRoute)


@router.get("/", response_class=HTMLResponse)
def get_front_page(db: Db, request: Request = None) -> HTMLResponse:  # type: ignore[assignment]
    """The models and the newest runs, for people."""
    if request is None:  # called from Python, where no server does the offloaded tasks
        return html(front(db))
    return html(_overview(db, _Cursors(), beginner(request)))
