from fastapi import APIRouter
from fastapi.responses import HTMLResponse

from api.inputs import Db
from api.problems import documented
from service.pages.front import front

router = APIRouter(tags=["operations"], responses=documented())


@router.get("/", response_class=HTMLResponse)
def get_front_page(db: Db) -> HTMLResponse:
    """The models and the newest runs, for people."""
    return HTMLResponse(front(db))
