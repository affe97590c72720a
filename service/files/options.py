"""What a caller may say about a file. Each refusal of an ambiguity names one of these."""

from typing import Annotated, Literal

from pydantic import Field

from service.data.calendar import Frequency
from service.schema import Strict

Text = Annotated[str, Field(max_length=4000)]
DateFormat = Literal[
    "excel", "excel_1904", "stata_days", "stata_months", "stata_quarters", "yyddd", "yyyyddd",
    "yymmdd", "unix_seconds", "unix_milliseconds", "decimal_year", "year_month", "year_quarter",
    "year_week", "fiscal_year",
]  # fmt: skip


class ReadOptions(Strict):
    frequency: Frequency | None = None
    """Of the rows; with `aggregate`, of the result."""
    aggregate: Literal["mean", "sum", "last"] | None = None
    """Turn finer rows into `frequency`: by default the dataset's in a PATCH, else monthly."""
    share_weeks: Literal["ending", "starting"] | None = None
    """With `aggregate=sum` or `mean`: divide a week between two months by its days. Says whether
    each date ends its week or starts it. By default a week goes to the month of its date."""
    gaps: Literal["refuse", "missing"] = "refuse"
    """When a period has no row, or a row too few cells: refuse, or take them as missing."""
    columns: Text | None = None
    """Keep only these, with commas between."""
    where: Text | None = None
    """Keep only the rows with these values: pairs like `area:US,unit:KBD`. A column that is named
    twice may have either value."""
    rename: Text | None = None
    """Pairs like `value:wti`, with commas between."""
    encoding: Text | None = None
    """By default a byte-order mark decides, then UTF-8, then Windows-1252."""
    delimiter: Literal[",", ";", "|", "tab", "space"] | None = None
    """What separates the cells of a text file. By default it is detected."""
    decimal: Literal[".", ","] | None = None
    """The decimal mark. By default it is detected."""
    missing: Text | None = None
    """Numbers or words that stand for no value, such as `-99,x`, beside those that the file
    declares. `none` ignores what it declares."""
    suffixes: Literal["magnitudes", "flags"] | None = None
    """Whether K, M, B or T after a number multiplies it, or is a flag to ignore."""
    date_order: Literal["dmy", "mdy", "ymd"] | None = None
    """What comes first: the day or the month in 01/02/2020, or the year in 21-03-01."""
    date_cells: Literal["swapped", "as_stored"] | None = None
    """Whether a spreadsheet program swapped day and month in the dates that it could read."""
    member: Text | None = None
    """The file to read from a zip file."""
    date_format: DateFormat | None = None
    """What dates mean that are bare numbers, or like 2020:1."""
    first_year: int | None = Field(None, ge=1600, le=2200)
    """The earliest year that a two-digit year may stand for."""
    year_start: int | None = Field(None, ge=1, le=12)
    """For a column of years beside one of months: the month in which those years begin. 1 is the
    calendar's year, and 10 a fiscal year from October."""
    year_named_for: Literal["end", "start"] = "end"
    """With `year_start`: whether a fiscal year bears the number of the year in which it ends."""
    time_zone: Text | None = None
    """Where the days of timestamps in UTC are counted, such as Europe/Berlin or UTC."""
    stray_dates: Literal["refuse", "drop"] = "refuse"
    """When two dates fall in one week or month: refuse, or keep the one nearer the usual day."""
    sheet: Text | None = None
    """The sheet to read from a workbook."""
    header_row: int | None = Field(None, ge=1, le=10**7)
    """The line that holds the headings, from 1."""
    first_row: int | None = Field(None, ge=1, le=10**7)
    """Ignore the lines between the headings and this one."""
    last_row: int | None = Field(None, ge=1, le=10**7)
    """Ignore the lines after this one, such as totals."""
    layout: Literal["dates_down", "dates_across", "side_by_side", "year_grid"] | None = None
    """One column of dates; one row of dates; a date column for each series; or years against
    months or quarters. By default the one that fits."""
    date_column: Text | None = None
    """The heading of the column that holds the dates. By default it is detected."""
    entity: Text | None = None
    """Makes a panel: the column that says whose each row is, such as an oil field's name. In a
    PATCH, the dataset's by default."""
    every_entity: bool = False
    """In a PATCH of a panel: the file has one row for each date, whose values all entities get."""
    series_column: Text | None = None
    """In a long layout, the columns that say which series a row belongs to, with commas between.
    By default, those that vary."""
    value_column: Text | None = None
    """In a long layout, the column with the numbers."""
