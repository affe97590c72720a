"""What a kind's own sections may ask of the page that they stand in."""

from typing import Any, Protocol

from service._report.blocks import Chart, Found


class ReportReader(Protocol):
    @property
    def headline(self) -> str: ...

    @property
    def period(self) -> str: ...

    def first(self, name: str, *queries: dict[str, Any]) -> Found | None:
        """The first of these questions that the run answers."""

    def chart(self, found: Found, title: str | None = None) -> Chart: ...

    def variable(self, name: str | None) -> str:
        """Its name for people."""

    def formula(self, variable: str) -> str: ...

    def model_unit(self, variable: str) -> str: ...

    def periods(self, count: int) -> str: ...


class AskVariations(Protocol):
    def __call__(self, name: str, query: dict[str, Any]) -> tuple[Found, list[Chart]]:
        """A study's comparison of one result, with its chart if that can be drawn."""
