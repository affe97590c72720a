"""A replaced secret goes on signing for a while, so that a receiver can change over at leisure."""

from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import Row

OVERLAP = timedelta(days=1)
MOST = 4


def in_force(model: Row[Any], moment: datetime) -> dict[str, str]:
    """Each with its end, the last replaced first."""
    stored = (model.former_secrets or {}).items()
    return {secret: end for secret, end in stored if datetime.fromisoformat(end) > moment}


def after_saving(
    old: Row[Any], definition: dict[str, Any], secret: str | None, moment: datetime
) -> dict[str, str] | None:
    """None for a new URL, whose owner could replay what they sign to the old receiver."""
    was, given = old.definition.get("webhook"), definition["webhook"]
    if not (isinstance(was, dict) and given and was.get("url") == given["url"]):
        return None
    former = {old.webhook_secret: (moment + OVERLAP).isoformat(), **in_force(old, moment)}
    return dict([pair for pair in former.items() if pair[0] not in (secret, None)][:MOST]) or None
