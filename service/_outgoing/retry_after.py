"""How long a reply asks its client to wait."""

import re
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime

import httpx


def seconds(reply: httpx.Response) -> float:
    """A date counts from the reply's own `Date`, so that the two clocks need not agree."""
    asked = reply.headers.get("retry-after", "").strip()
    if re.fullmatch(r"[0-9]+(\.[0-9]+)?", asked):
        return float(asked)
    if (until := _moment(asked)) is None:
        return 0
    sent = _moment(reply.headers.get("date", "")) or datetime.now(UTC)
    return max((until - sent).total_seconds(), 0)


def _moment(text: str) -> datetime | None:
    try:
        moment = parsedate_to_datetime(text)
    except (ValueError, OverflowError):
        return None
    return moment if moment.tzinfo else moment.replace(tzinfo=UTC)
