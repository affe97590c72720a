"""The parameter `as_of`.

It is read and declared by hand, as FastAPI cannot have a parameter beside a model of the query.
"""

import re
from contextlib import suppress
from datetime import UTC, datetime
from typing import Annotated, Any

from fastapi import Depends, Request

from service.errors import Invalid

NAME = "as_of"
_PARAMETER = {
    "name": NAME,
    "in": "query",
    "required": False,
    "description": "Answer as at this past time, such as `2026-03-05T14:00:00Z`. Without a zone "
    "it is UTC, and a date alone is that day's start.",
    "schema": {"type": "string", "format": "date-time"},
}
DECLARED: dict[str, Any] = {"openapi_extra": {"parameters": [_PARAMETER]}}
"""For the decorator of each route that takes it."""


async def _moment(request: Request) -> datetime | None:
    if not (given := request.query_params.getlist(NAME)):
        return None
    with suppress(ValueError, OverflowError):
        (text,) = given
        text = re.sub(r"(:[0-9.]+) ([0-9:]{2,5})$", r"\1+\2", text)  # an unescaped + is a space
        moment = datetime.fromisoformat(text)
        return moment.replace(tzinfo=moment.tzinfo or UTC).astimezone(UTC)
    raise Invalid("invalid_request", "as_of: give one time, written like 2026-03-05T14:00:00Z.")


def left_out(query: Any) -> Any:
    """For validating the rest of the query."""
    return {k: v for k, v in query.items() if k != NAME} if isinstance(query, dict) else query


AsOf = Annotated[datetime | None, Depends(_moment)]
