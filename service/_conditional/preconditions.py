"""`If-Match` and `If-None-Match` on a write."""

import re
from dataclasses import dataclass

from service.errors import PreconditionFailed

_TAG = re.compile(r'(?:W/)?("[^"]*"|[^\s,]+)')
"""A proxy that compresses marks a tag as weak. It still names the same content."""


@dataclass(frozen=True)
class Precondition:
    """Each is None if its header was not sent."""

    match: tuple[str, ...] | None = None
    none_match: tuple[str, ...] | None = None

    @staticmethod
    def of(match: str | None, none_match: str | None) -> "Precondition":
        return Precondition(_listed(match), _listed(none_match))

    def require(self, what: str, *tags: str) -> None:
        """Call it under the write's own lock. What does not exist has no tag."""
        if self.match is not None and not _names_one(self.match, tags):
            state = "has changed since it was read" if tags else "does not exist"
            detail = f"If-Match: {what} {state}. Nothing was changed. Read it again, and retry."
            raise PreconditionFailed("precondition_failed", detail)
        if self.none_match is not None and _names_one(self.none_match, tags):
            detail = (
                f"If-None-Match: {what} exists already. Nothing was changed. To replace it, read "
                "it, and send its ETag as If-Match."
            )
            raise PreconditionFailed("precondition_failed", detail)


ALWAYS = Precondition()


def _listed(header: str | None) -> tuple[str, ...] | None:
    """A shell may have taken the quotes off."""
    if header is None:
        return None
    return tuple(x if x[0] == '"' or x == "*" else f'"{x}"' for x in _TAG.findall(header))


def _names_one(listed: tuple[str, ...], tags: tuple[str, ...]) -> bool:
    return any(tag in listed or "*" in listed for tag in tags)
