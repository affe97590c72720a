"""What a caller may say about a file. Each refusal of an ambiguity names one of these."""

from typing import Annotated, Literal

from pydantic import Field

from service.data.calendar import Frequency
from service.schema import Strict

Text = Annotated[str, Field(max_length=4000)]


class ReadOptions(Strict):
    frequency: Frequency | None = None
    """Of the rows; with `aggregate`, of the result."""
    aggregate: Literal["mean", "sum", "last"] | None = None
    """Turn finer rows into `frequency`: by default the dataset's in a PATCH, else monthly."""
    gaps: Literal["refuse", "missing"] = "refuse"
    """When a period has no row, or a row too few cells: refuse, or take them as missing."""
    columns: Text | None = None
    """Keep only these, with commas between."""
    rename: Text | None = None
    """Pairs like `value:wti`, with commas between."""
    encoding: Text | None = None
    """By default a byte-order mark decides, then UTF-8, then Windows-1252."""
    delimiter: Literal[",", ";", "|", "tab"] | None = None
    decimal: Literal[".", ","] | None = None
    date_order: Literal["dmy", "mdy"] | None = None
    sheet: Text | None = None
    header_row: int | None = Field(None, ge=1, le=10**7)
    """The line that holds the headings, from 1."""
    last_row: int | None = Field(None, ge=1, le=10**7)
    """Ignore the lines after this one, such as totals."""
    date_column: Text | None = None
    entity: Text | None = None
    """Makes a panel: the column that says whose each row is, such as an oil field's name. In a
    PATCH, the dataset's by default."""
    every_entity: bool = False
    """In a PATCH of a panel: the file has one row for each date, whose values all entities get."""
    series_column: Text | None = None
    """In a long layout, the column that says which series a row belongs to."""
    value_column: Text | None = None
    """In a long layout, the column with the numbers."""
