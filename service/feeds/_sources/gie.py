"""European gas storage (AGSI) and LNG terminals (ALSI), from Gas Infrastructure Europe."""

from datetime import date
from typing import Any

from service.feeds.definition import GieSeries
from service.feeds.source import Fetched, Source

PAGE = 300
MOST_PAGES = 100
BLOCK_SECONDS = 60
"""For which GIE refuses a key that has made over 60 requests in a minute."""
FIRST_DAY = date(2011, 1, 1)


def query(wanted: GieSeries, start: date | None, today: date) -> dict[str, Any]:
    country = wanted.country.lower()
    place = {"type": "eu"} if country == "eu" else {"country": country}
    place |= wanted.model_dump(include={"company", "facility"}, exclude_none=True)
    return place | {"from": str(start or FIRST_DAY), "to": str(today), "size": PAGE}


def days(source: Source, params: dict[str, Any]) -> list[Any]:
    """Paged by `last_page`, for `total` counts only the rows of one page."""
    reply = source.get("", params | {"page": 1})
    if not (rows := list(reply["data"])):
        raise source.fault(
            "no rows came. Check SHOCKWELL_GIE_API_KEY, since a wrong key can look like this, and "
            "then country, company and facility"
        )
    last = int(reply["last_page"])
    if not 0 < last <= MOST_PAGES:
        raise source.fault(f"{len(rows)} rows on {last} pages; check country, company and facility")
    for page in range(2, last + 1):
        reply = source.get("", params | {"page": page})
        if not reply["data"] or int(reply["last_page"]) != last:
            raise source.fault(f"page {page} of {last} is empty or the pages changed; try again")
        rows += reply["data"]
    return rows


def series(source: Source, wanted: GieSeries, rows: list[Any]) -> Fetched:
    if wanted.field not in rows[0]:
        raise source.fault(f"set `field` to one of {', '.join(rows[0])}")
    rows = [row for row in rows if row.get("status") != "N"]
    observed = [(row["gasDayStart"], _volume(row[wanted.field])) for row in rows]
    place = wanted.facility or wanted.company or wanted.country.upper()
    name = f"GIE {wanted.platform.upper()} {place} {wanted.field}"
    estimated = sum(row.get("status") == "E" for row in rows)
    return Fetched("daily", observed, name, f"{name}, of which {estimated} days are estimates")


def _volume(value: Any) -> object:
    return value["lng"] if isinstance(value, dict) else value
