"""Request headers that are lists, which may come on several lines."""

import re

from starlette.datastructures import Headers

_ZERO_WEIGHT = re.compile(r"q\s*=\s*0(\.0*)?")


def joined(headers: Headers, name: str) -> str:
    return ", ".join(headers.getlist(name))


def accepts_gzip(headers: Headers) -> bool:
    """Whether gzip is named, and not with the weight 0, which refuses it."""
    for choice in joined(headers, "accept-encoding").lower().split(","):
        coding, _, weight = (part.strip() for part in choice.partition(";"))
        if coding in ("gzip", "x-gzip"):
            return not _ZERO_WEIGHT.fullmatch(weight)
    return False
