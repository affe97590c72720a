"""The file in a request: its whole body, or the one file of a multipart form."""

from collections.abc import AsyncGenerator
from typing import Annotated

from fastapi import Depends, Request
from starlette.datastructures import UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser

from api.bodies import chunks
from service.errors import Invalid


async def _upload(request: Request) -> bytes:
    if not request.headers.get("content-type", "").lower().startswith("multipart/form-data"):
        return b"".join([chunk async for chunk in _chunks(request)])
    advice = "Send one file as the form's only part, with any options in the query."
    try:
        form = await MultiPartParser(request.headers, _chunks(request), max_files=1).parse()
    except (MultiPartException, ValueError) as error:
        raise Invalid("invalid_upload", f"The form cannot be read: {error} {advice}") from None
    try:
        parts = [part for _, part in form.multi_items()]
        if len(parts) != 1 or not isinstance(parts[0], UploadFile):
            raise Invalid("invalid_upload", f"The form has the parts {list(form)}. {advice}")
        return await parts[0].read()
    finally:
        await form.close()


def _chunks(request: Request) -> AsyncGenerator[bytes, None]:
    advice = "Send fewer rows or columns, or raise SHOCKWELL_UPLOAD_MEGABYTES."
    return chunks(request, request.app.state.db.settings.upload_megabytes, "upload limit", advice)


Upload = Annotated[bytes, Depends(_upload)]
