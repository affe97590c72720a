"""A VAR's diagnostics on a dataset, before any run."""

from typing import Annotated

from pydantic import Field

from service._modelling.checks import VarChecks
from service._modelling.design import design
from service._modelling.var_spec import Lags, VarSpec
from service._runtime.numerics import querying
from service.data.calendar import DateText
from service.data.table import Table
from service.datasets.records import load
from service.errors import parse, position
from service.results.diagnostics import DiagnosticsQuery, diagnostics
from service.results.formats import render
from service.storage.database import Database


class VersionQuery(DiagnosticsQuery):
    version: Annotated[int, Field(ge=1, lt=2**31)] | None = None


class ColumnsQuery(VersionQuery):
    start: DateText | None = None
    end: DateText | None = None
    lags: Lags = "aic"


def of_columns(db: Database, name: str, query: ColumnsQuery) -> bytes:
    """Of a VAR with a constant in the columns that `variable` names, or in all of them."""
    with db.read() as connection:
        table = load(connection, name, query.version)[1]
    for column in query.variable:
        position(column, list(table.columns), "variable")
    spec = {
        "variables": [
            {"name": column} for column in dict.fromkeys(query.variable or table.columns)
        ],
        "sample": {"start": query.start, "end": query.end},
        "lags": query.lags,
    }
    return _checked(parse(VarSpec, spec), table, query)


def of_spec(db: Database, name: str, spec: VarSpec, query: VersionQuery) -> bytes:
    with db.read() as connection:
        table = load(connection, name, query.version)[1]
    return _checked(spec, table, query)


def _checked(spec: VarSpec, table: Table, query: DiagnosticsQuery) -> bytes:
    with querying():
        built = design(spec, table)
        sample = built.sample
        checks = VarChecks(
            spec.names, built.regression, sample.calendar, sample.dates, spec.max_lags
        )
        found = diagnostics(checks.battery(), query)
    found.warnings += sample.warnings
    return render(found, query.format)
