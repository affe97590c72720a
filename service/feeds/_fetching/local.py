"""A feed's file in place of a dataset's, for the commands that need no server."""

import csv
import math
from pathlib import Path

from service import files
from service._parsing import with_environment
from service.data.table import Table
from service.errors import parse
from service.feeds._fetching import feed_table
from service.feeds.definition import Feed
from service.settings import Settings


def declared(document: object) -> Feed | None:
    """None for a document of data, whose columns name no source."""
    columns = document.get("columns") if isinstance(document, dict) else None
    given = columns.values() if isinstance(columns, dict) else []
    is_feed = any(isinstance(c, dict) and "source" in c for c in given)
    return parse(Feed, with_environment(document)) if is_feed else None


def read(feed: Feed, settings: Settings) -> files.Reading:
    found = feed_table.columns(settings, feed)
    table, remarks = feed_table.joined(found.tables)
    return files.Reading(table, found.notes + remarks, [])


def save(table: Table, path: Path) -> None:
    columns = [["" if math.isnan(x) else x for x in c.tolist()] for c in table.columns.values()]
    with path.open("w", newline="") as file:
        rows = zip(table.calendar.labels(table.dates), *columns, strict=True)
        csv.writer(file).writerows([["date", *table.columns], *rows])
