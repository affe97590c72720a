"""The numbers behind a report's tables, as a workbook."""

import io
import math
from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

from service._report.blocks import ReportTable
from service._report.settings import ReportQuery
from service.errors import Invalid
from service.pages import report
from service.pages._forms import scenario_form
from service.pages._views.served_report import ServedReport, caution
from service.results._figures import shared
from service.results.attribution import Attribution
from service.results.catalogue import RESULTS
from service.results.curves import Curves
from service.results.queries import Query
from service.runs import answers, computing
from service.storage.database import Database

MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
Rows = Iterable[dict[str, Any]]


def answer(
    db: Database,
    run_id: str,
    also: Sequence[tuple[str, Query]] = (),
    settings: ReportQuery | None = None,
) -> answers.Answer:
    """`also`: further questions, whose sheets come first."""
    served = ServedReport.of(db, run_id, settings)
    run, held = served.run, caution(served.run)

    def compute() -> bytes:
        fitted = served.fitted()
        asked = [(name, scenario_form.placed(fitted, x)) for name, x in also]
        found: list[tuple[str, str, Any]] = [
            (name, RESULTS[name].title, computing.query(fitted, name, x)) for name, x in asked
        ]
        for section in report._sections(fitted, report.Origin(**served.origin()), False):
            tables = [(x.source, x.caption) for x in section.blocks if isinstance(x, ReportTable)]
            for source, caption in (*tables, *((x, RESULTS[x.name].title) for x in section.sheets)):
                if not any(source.reply is reply for *_, reply in found):
                    found.append((source.name, caption, source.reply))
        sheets = {f"{n} {x[0]}"[:31]: x for n, x in enumerate(found, start=1)}
        about = [("Run", run.id), ("Dataset", run.dataset), ("Seed", str(run.seed))]
        about += [("Held", held)] if held else []
        about += [(f"Sheet {sheet}", caption) for sheet, (_, caption, _) in sheets.items()]
        about += [(f"Asked of {name}", x.model_dump_json(exclude_unset=True)) for name, x in asked]
        notices = list(fitted.summary.warnings)
        notices += [notice for *_, reply in found for notice in getattr(reply, "warnings", [])]
        about += [("Warning", detail) for detail in dict.fromkeys(x.detail for x in notices)]
        first: dict[str, Rows] = {"About": [{"what": what, "value": x} for what, x in about]}
        return written(first | {sheet: rows_of(reply) for sheet, (*_, reply) in sheets.items()})

    question: list[Any] = ["workbook", served.key]
    question += [[name, asked.model_dump_json()] for name, asked in also]
    again = partial(answer, run_id=run_id, also=also, settings=settings)
    return answers.remembered(db, run_id, question, MEDIA_TYPE, compute, again)


def rows_of(reply: Any) -> Rows:
    """A sheet may hold more variables than its caption names, so each row says its unit. A CSV
    does so only for a variable with a label."""
    if isinstance(reply, Attribution):
        central = reply.contributions[0].value.central
        return (_leading_with(central, row) for row in reply.rows())
    if not isinstance(reply, Curves):
        return reply.rows()
    reply = reply.model_copy(deep=True)
    for series in (x for x in reply._every_series() if x.unit):
        series.label = series.label or series.variable
    central = shared(series.central for series in reply._every_series())
    return (_leading_with(central, row) for row in reply.rows())


def _leading_with(central: str, row: dict[str, Any]) -> dict[str, Any]:
    """The figure that the page gives stands before the others, as `value`."""
    if "point" not in row:
        return row
    names = list(row)[: list(row).index("point")]
    value = row["point"] if row.get(central) is None else row[central]
    return {name: row[name] for name in names} | {"value": value} | row


def written(sheets: dict[str, Rows]) -> bytes:
    """Text stays text, whatever it begins with. A number that is not finite is left empty."""
    import xlsxwriter

    with xlsxwriter.Workbook(file := io.BytesIO(), {"in_memory": True}) as book:
        bold = book.add_format({"bold": True})
        for title, given in sheets.items():
            sheet, rows = book.add_worksheet(title), list(given)
            if len(rows) >= sheet.xls_rowmax:
                detail = f"'{title}' has more rows than a sheet holds. Ask for it with format=csv."
                raise Invalid("invalid_request", detail)
            for column, name in enumerate(dict.fromkeys(name for row in rows for name in row)):
                sheet.write_string(0, column, name, bold)
                for line, row in enumerate(rows, start=1):
                    if isinstance(value := row.get(name), bool):
                        sheet.write_boolean(line, column, value)
                    elif isinstance(value, int | float):
                        if math.isfinite(value):
                            sheet.write_number(line, column, value)
                    elif value is not None:
                        sheet.write_string(line, column, str(value))
            sheet.freeze_panes(1, 0)
            sheet.autofit()
    return file.getvalue()
