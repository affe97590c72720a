"""What a report is made of."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from service._report.amounts import figure
from service.results.summary import Summary


@dataclass(frozen=True)
class Found:
    """A question and its reply."""

    name: str
    query: Mapping[str, Any]
    reply: Any


@dataclass(frozen=True)
class ReportTable:
    caption: str
    head: list[str]
    rows: list[list[str]]
    source: Found
    total: list[str] | None = None
    folded: bool = False


@dataclass(frozen=True)
class Chart:
    title: str
    svg: str
    """In base 64."""
    narrow_svg: str = ""
    """The same, laid out for a phone."""


@dataclass(frozen=True)
class Note:
    text: str


@dataclass(frozen=True)
class Section:
    id: str
    heading: str
    blocks: list[str | list[str] | Note | ReportTable | Chart] = field(default_factory=list)
    """Text is a paragraph, and a list is of points."""
    opening: str = ""
    """Its finding in one sentence. The first section that has one opens the page with it."""
    brief: str = ""
    """What it adds to the page's first screen, under the opening."""
    sheets: list[Found] = field(default_factory=list)
    """For the workbook, besides the replies behind its tables."""


def parameters(summary: Summary, folded: bool = False) -> ReportTable:
    rows = [[name, figure(p.estimate), figure(p.se)] for name, p in summary.parameters.items()]
    head = ["Name", "Estimate", "Standard error"]
    return ReportTable("Parameters", head, rows, Found("summary", {}, summary), folded=folded)
