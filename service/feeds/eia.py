"""Series from version 2 of the EIA's API."""

from typing import Any

from service.feeds.definition import EiaSeries
from service.feeds.source import Fetched, Source

PAGE = 5000


def fetch(source: Source, wanted: EiaSeries, frequency: str) -> Fetched:
    params: dict[str, Any] = {"length": PAGE}
    for place, column in enumerate(["period", *wanted.facets]):
        params |= {f"sort[{place}][column]": column, f"sort[{place}][direction]": "asc"}
    if wanted.route:
        params |= {"frequency": wanted.frequency or frequency, "data[]": wanted.data or "value"}
        params |= {f"facets[{facet}][]": value for facet, value in wanted.facets.items()}
    path, about = f"{wanted.route}/data/" if wanted.route else f"seriesid/{wanted.series}", {}

    def page(offset: int) -> tuple[list[Any], int]:
        about.update(source.get(path, params | {"offset": offset})["response"])
        return about["data"], int(about["total"])

    rows, name = source.pages(page), wanted.series or f"{wanted.route} {wanted.facets}"
    if not rows:
        raise source.fault(f"{name} has no rows; check its id or facets")
    field = wanted.data or _value_field(source, rows[0])
    title = rows[0].get("series-description") or rows[0].get("seriesDescription") or name
    observed = [(str(row["period"]), row[field]) for row in rows]
    return Fetched(about["frequency"], observed, str(title), f"EIA {name}")


def _value_field(source: Source, row: dict[str, Any]) -> str:
    fields = ["value"] if "value" in row else [key for key in row if f"{key}-units" in row]
    if len(fields) != 1:
        raise source.fault(f"set `data` to the field that holds the numbers: {', '.join(row)}")
    return fields[0]
