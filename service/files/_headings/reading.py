"""What comes of reading a file."""

from dataclasses import dataclass

from service.data.table import Table


@dataclass(frozen=True)
class Reading:
    table: Table
    notes: list[str]
    """What was assumed."""
    textual: list[str]
    """The names of columns that were left out because they hold no numbers."""
