"""Series from version 2 of the EIA's API."""

from collections.abc import Callable
from typing import Any

from service.feeds.definition import EiaSeries
from service.feeds.source import MOST_ROWS, Fetched, Source

PAGE = 5000


def fetch(source: Source, wanted: EiaSeries, frequency: str) -> Fetched:
    params: dict[str, Any] = {"length": PAGE}
    for place, column in enumerate(["period", *wanted.facets]):
        params |= {f"sort[{place}][column]": column, f"sort[{place}][direction]": "asc"}
    if wanted.route:
        params |= {"frequency": wanted.frequency or frequency, "data[]": wanted.data or "value"}
        params |= {f"facets[{facet}][]": value for facet, value in wanted.facets.items()}
    route = wanted.route and wanted.route.removesuffix("/").removesuffix("/data")
    path, about = f"{route}/data/" if route else f"seriesid/{wanted.series}", {}

    def page(offset: int) -> tuple[list[Any], int]:
        about.update(source.get(path, params | {"offset": offset})["response"])
        return about["data"], int(about["total"])

    rows, name = _rows(source, page), wanted.series or f"{wanted.route} {wanted.facets}"
    if not rows:
        raise source.fault(f"{name} has no rows; check its id or facets")
    field = wanted.data or _value_field(source, rows[0])
    title = rows[0].get("series-description") or rows[0].get("seriesDescription") or name
    observed = [(str(row["period"]), row[field]) for row in rows]
    short = f", {len(rows)} rows where it announced {about['total']}"
    note = f"EIA {name}{short if len(rows) < int(about['total']) else ''}"
    unit = next(filter(None, map(rows[-1].get, (f"{field}-units", "units", "unit"))), "")
    return Fetched(about["frequency"], observed, str(title), note, str(unit))


def _rows(source: Source, page: Callable[[int], tuple[list[Any], int]]) -> list[Any]:
    """The total can overstate, so an empty page after a short one also ends the rows."""
    last, total = page(0)
    rows = list(last)
    while last and len(rows) < total <= MOST_ROWS:
        more, now_total = page(len(rows))
        if not more and len(last) < PAGE:
            return rows
        if now_total != total:
            break
        rows, last = rows + more, more
    if rows and len(rows) != total:
        raise source.fault(f"{len(rows)} of {total} rows arrived (the limit is {MOST_ROWS})")
    return rows


def _value_field(source: Source, row: dict[str, Any]) -> str:
    fields = ["value"] if "value" in row else [key for key in row if f"{key}-units" in row]
    if len(fields) != 1:
        raise source.fault(f"set `data` to the field that holds the numbers: {', '.join(row)}")
    return fields[0]
