"""Runs and studies: waiting for them, and reading their results."""

import time
from collections.abc import Callable
from typing import Any, Literal, Self

import httpx
import pandas as pd

from ._display import Bar, Chart, Report, Workbook
from ._errors import Json, ShockwellError, warn
from ._frames import as_frame
from ._http import Http, located
from ._values import listed, plain

BULKY = {"axis", "series", "base", "difference", "contributions", "scores", "variations", "range"}
BULKY |= {"moves", "data"}  # of a revision
FILES = ("draws", "report", "workbook")
REPEATABLE = {"variable", "level", "above", "driven_by", "histogram", "strip"}


class _Named:
    """A method that reads the result of its own name."""

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, job: "_Job", owner: type) -> Callable[..., pd.DataFrame]:
        def read(**query: Any) -> pd.DataFrame:
            """The result as a DataFrame. Keywords are the route's query parameters."""
            return job.result(self.name, **query)

        read.__name__ = read.__qualname__ = self.name
        return read


class _Job:
    _collection: str

    def __init__(self, http: Http, info: Json) -> None:
        self._http = http
        self.info = info
        """The service's record, as last read."""
        self.id: str = info["id"]
        self._path = located(self._collection, self.id)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.id} {self.status}>"

    @property
    def status(self) -> str:
        return str(self.info["status"])

    @property
    def warnings(self) -> list[Json]:
        return list(self.info["warnings"])

    def wait(self, timeout: float | None = None, progress: bool | None = None) -> Self:
        """Until it has succeeded; otherwise raises its problem. A timeout does not stop it."""
        bar, started = Bar(progress), time.monotonic()
        try:
            while True:
                bar.show(self.info["progress"], self.info.get("stage") or self.status)
                if self.status not in ("queued", "running"):
                    break
                if timeout is not None and time.monotonic() - started >= timeout:
                    raise TimeoutError(f"{self!r} goes on. Call wait() again, or cancel().")
                reply = self._http.send("GET", self._path, headers={"Prefer": "wait=1"})
                self.info |= reply.json()
        finally:
            bar.close()
        if self.status != "succeeded":
            problem = self._error() or {"code": self.status, "detail": f"{self!r} has no results."}
            raise ShockwellError(problem["code"], problem["detail"], problem)
        warn(self.warnings)
        return self

    def _error(self) -> Json | None:
        return self.info.get("error")

    def cancel(self) -> None:
        self.info |= self._http.json("POST", f"{self._path}/cancel")

    def delete(self) -> None:
        self._http.send("DELETE", self._path)

    def json(self, name: str, /, **query: Any) -> Json:
        """A result as the service's JSON. Its warnings are issued."""
        if name in FILES:
            raise ValueError(f"'{name}' is a file. Call {name}().")
        if query.get("format", "json") != "json":
            raise TypeError("JSON has no other format. Use result() or chart().")
        reply = dict(self._ask(name, query).json())
        warn(_notices(reply))
        return reply

    def result(self, name: str, /, **query: Any) -> pd.DataFrame:
        """A result with the columns of `format=csv`. `attrs` holds what a CSV leaves out."""
        if "format" in query:
            raise TypeError("A DataFrame has no format. Use chart() or json().")
        reply = self.json(name, **query)
        table = self._ask(name, query | {"format": "csv"})
        if not table.headers["Content-Type"].startswith("text/csv"):
            raise ValueError(f"'{name}' is not a table. Call json('{name}').")
        frame = as_frame(table.content)
        frame.attrs = {key: value for key, value in reply.items() if key not in BULKY}
        frame.attrs |= {"warnings": _notices(reply)} | self._origin()
        return frame

    def chart(self, name: str, /, format: Literal["png", "svg"] = "png", **query: Any) -> Chart:
        if format not in ("png", "svg"):
            raise ValueError(f"A chart is png or svg, not {format}.")
        self.json(name, **query)  # for its warnings
        return Chart(self._ask(name, query | {"format": format}).content, format)

    def report(self, **query: Any) -> Report:
        """A run's takes `periods`, `start`, `end`, `steps`, `above` and `forecast_from`."""
        return Report(self._ask("report", query).content)

    def _origin(self) -> Json:
        return {type(self).__name__.lower(): self.id, "dataset": self.info["dataset"]}

    def _ask(self, name: str, query: Json) -> httpx.Response:
        if name in ("scenario", "scenarios"):
            given = {k: plain(v) for k, v in query.items() if v is not None}
            body = {k: listed(v) if k in REPEATABLE else v for k, v in given.items()}
            return self._http.send("POST", f"{self._path}/scenarios", body=body)
        return self._http.send("GET", f"{self._path}/{name}", query)

    summary = _Named()
    irf = _Named()
    fevd = _Named()
    decomposition = _Named()
    shocks = _Named()
    residuals = _Named()
    gap = _Named()
    attribution = _Named()
    counterfactual = _Named()
    elasticity = _Named()
    forecast = _Named()
    backtest = _Named()
    diagnostics = _Named()


def _notices(reply: Json) -> list[Json]:
    """Its own, and in a study those of each variation."""
    notices = list(reply.get("warnings", []))
    for entry in reply.get("variations", []):
        for notice in (entry.get("result") or entry).get("warnings", []):
            notices.append(notice | {"detail": f"{entry['name']}: {notice['detail']}"})
    return notices


class Run(_Job):
    """One estimate. Every result is read by its id, so all come from the same run."""

    _collection = "runs"

    scenario = _Named()

    @property
    def staleness(self) -> Json | None:
        """For a run from `latest()`, how far it was then behind its model."""
        return self.info.get("staleness")

    @property
    def stale(self) -> bool | None:
        return self.staleness["stale"] if self.staleness else None

    def draws(self) -> bytes:
        """An .npz file, for `numpy.load(io.BytesIO(...))`."""
        return self._ask("draws", {}).content

    def workbook(self, **query: Any) -> Workbook:
        return Workbook(self._ask("workbook", query).content)

    def _origin(self) -> Json:
        return super()._origin() | ({"stale": self.stale} if self.staleness else {})


class Study(_Job):
    """Variations of a spec. Its results have a column `variation`."""

    _collection = "studies"

    @property
    def warnings(self) -> list[Json]:
        failures = [
            {"code": "variation_left_out", "detail": f"{x['name']}: {x['error']['detail']}"}
            for x in self.info["variations"]
            if x.get("error")
        ]
        return _notices(self.info) + failures

    def comparison(self, **query: Any) -> pd.DataFrame:
        """Each variation's marginal likelihood and backtest, on the rows that all share."""
        return self.result("comparison", **query)

    def run(self, variation: str) -> Run:
        ids = {x["name"]: x["run_id"] for x in self.info["variations"] if x["run_id"]}
        if variation not in ids:
            raise KeyError(f"No run for '{variation}'. Choose from {', '.join(ids)}.")
        return Run(self._http, self._http.json("GET", located("runs", ids[variation])))

    def _error(self) -> Json | None:
        errors = (x["error"] for x in self.info["variations"] if x.get("error"))
        return next(errors, None) if self.status == "failed" else None
