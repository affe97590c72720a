"""The service, and its standing models."""

import json
import os
from collections.abc import Iterator, Mapping
from datetime import date
from pathlib import Path
from typing import Any, Self

import httpx
import pandas as pd

from ._errors import Json, warn
from ._frames import as_csv, as_frame
from ._http import Http, Tagged, conditions, located, tagged
from ._jobs import Run, Study

File = str | os.PathLike[str]
Spec = Mapping[str, Any] | File
Time = str | date


class Shockwell:
    """A service. `key` is by default SHOCKWELL_KEY. Other keywords go to `httpx.Client`."""

    def __init__(
        self,
        url: str,
        key: str | None = None,
        *,
        retries: int = 5,
        timeout: float = 300,
        **options: Any,
    ) -> None:
        patience = httpx.Timeout(timeout, connect=min(timeout, 10))
        client = httpx.Client(base_url=url, timeout=patience, **options)
        if key := key or os.environ.get("SHOCKWELL_KEY"):
            client.headers["Authorization"] = f"Bearer {key}"
        self._http = Http(client, retries)

    def __repr__(self) -> str:
        return f"<Shockwell {self._http.client.base_url.copy_with(userinfo=b'')}>"

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._http.client.close()

    def upload(
        self,
        name: str,
        data: pd.DataFrame | pd.Series | File | bytes,
        *,
        merge: bool = False,
        if_match: str | None = None,
        if_none_match: str | None = None,
        **options: Any,
    ) -> Tagged:
        """Store a version, or `merge` into the last. The reply's `notes` say what was assumed."""
        if isinstance(data, pd.DataFrame | pd.Series):
            data, options = as_csv(data), {"delimiter": ",", "decimal": "."} | options
        elif isinstance(data, str | os.PathLike):
            data = Path(data).read_bytes()
        elif not isinstance(data, bytes):
            raise TypeError(f"Give a DataFrame, a path or bytes, not {type(data).__name__}.")
        method = "PATCH" if merge else "PUT"
        headers = conditions(if_match, if_none_match)
        return tagged(self._http.send(method, located("datasets", name), options, data, headers))

    def dataset(
        self, name: str, version: int | None = None, *, as_of: Time | None = None
    ) -> Tagged:
        path, query = _dataset(name, {"version": version, "as_of": _time(as_of)})
        return tagged(self._http.send("GET", path, query))

    def datasets(self) -> list[Json]:
        return list(self._http.items("/v1/datasets"))

    def observations(self, name: str, **query: Any) -> pd.DataFrame:
        """A dataset's columns as stored, indexed by period."""
        path, query = _dataset(name, query)
        as_of = _time(query.pop("as_of", None))
        stored = self._http.json("GET", path, version=query.get("version"), as_of=as_of)
        query |= {"version": stored["version"], "format": "csv"}
        reply = self._http.send("GET", f"{path}/observations", query)
        texts = [stored["entity"]] if stored.get("entity") else []
        return as_frame(reply.content, texts).drop(columns="date", errors="ignore")

    def submit(
        self,
        dataset: str | None,
        spec: Spec,
        seed: int | None = None,
        *,
        idempotency_key: str | None = None,
    ) -> Run:
        """Start a run without waiting. `spec` is a mapping, or the path of a JSON file."""
        body = {"dataset": dataset, "spec": _read(spec), "seed": seed}
        return Run(self._http, self._http.create("/v1/runs", body, idempotency_key))

    def estimate(
        self,
        dataset: str | None,
        spec: Spec,
        seed: int | None = None,
        *,
        progress: bool | None = None,
    ) -> Run:
        """Start a run and wait for it. Raises the run's problem."""
        return self.submit(dataset, spec, seed).wait(progress=progress)

    def run(self, id: str) -> Run:
        return Run(self._http, self._http.json("GET", located("runs", id)))

    def runs(self, **filters: Any) -> Iterator[Run]:
        return (Run(self._http, x) for x in self._http.items("/v1/runs", **filters))

    def compare(
        self,
        dataset: str | None,
        spec: Spec,
        variations: Mapping[str, Json],
        seed: int | None = None,
        *,
        progress: bool | None = None,
    ) -> Study:
        """Start a study and wait for it. `variations` gives a patch of the spec for each name."""
        patches = [{"name": name, "patch": patch} for name, patch in variations.items()]
        body = {"dataset": dataset, "spec": _read(spec), "variations": patches, "seed": seed}
        study = Study(self._http, self._http.create("/v1/studies", body, None))
        return study.wait(progress=progress)

    def study(self, id: str) -> Study:
        return Study(self._http, self._http.json("GET", located("studies", id)))

    def model(self, name: str) -> "Model":
        return Model(self._http, name)

    def models(self) -> list["Model"]:
        return [self.model(x["name"]) for x in self._http.items("/v1/models")]

    def request(
        self,
        method: str,
        path: str,
        body: Json | None = None,
        *,
        if_match: str | None = None,
        if_none_match: str | None = None,
        **query: Any,
    ) -> httpx.Response:
        """Any other route, with the same key and errors. A POST is not repeated."""
        http = Http(self._http.client, 0) if method.upper() == "POST" else self._http
        return http.send(method, path, query, body, conditions(if_match, if_none_match))


class Model:
    """A name for a spec that the service estimates again on a schedule, or on new data."""

    def __init__(self, http: Http, name: str) -> None:
        self._http, self.name, self._path = http, name, located("models", name)

    def __repr__(self) -> str:
        return f"<Model {self.name}>"

    def save(
        self,
        dataset: str | None,
        spec: Spec,
        *,
        if_match: str | None = None,
        if_none_match: str | None = None,
        **fields: Any,
    ) -> Tagged:
        """Create or replace it. Other fields are those of `PUT /v1/models/{name}`."""
        body = {"dataset": dataset, "spec": _read(spec)} | fields
        headers = conditions(if_match, if_none_match)
        return tagged(self._http.send("PUT", self._path, body=body, headers=headers))

    def definition(self) -> Tagged:
        return tagged(self._http.send("GET", self._path))

    def latest(self, as_of: Time | None = None) -> Run:
        """The run served now or at a past time. It stays that run however long it is read from."""
        run = Run(self._http, self._http.json("GET", f"{self._path}/latest", as_of=_time(as_of)))
        if run.staleness and run.stale:
            facts = "stale", "newest_observation", "data_age_days", "overdue_columns"
            causes = (f"{k}={v}" for k, v in run.staleness.items() if v and k not in facts)
            detail = f"The latest run of '{self.name}' is out of date: {', '.join(causes)}."
            warn([{"code": "stale", "detail": detail}])
        warn(run.warnings)
        return run

    def submit(self, *, idempotency_key: str | None = None) -> Run:
        """Start a run now, without waiting."""
        return Run(self._http, self._http.create(f"{self._path}/runs", None, idempotency_key))

    def runs(self) -> Iterator[Run]:
        return (Run(self._http, x) for x in self._http.items(f"{self._path}/runs"))

    def accept(self, run: Run) -> None:
        """Let a run that a gate held become the latest."""
        run.info |= self._http.json("POST", f"{self._path}/runs/{run.id}/accept")

    def publications(self) -> Iterator[Json]:
        """Every move of `latest`, newest first."""
        return self._http.items(f"{self._path}/publications")

    def pin(self, run: Run | str, *, if_match: str | None = None) -> None:
        """Hold `latest` on a good run, while newer ones go on being made."""
        run_id = run if isinstance(run, str) else run.id
        self._http.send(
            "PUT", f"{self._path}/pin", body={"run": run_id}, headers=conditions(if_match)
        )

    def track_record(self, **query: Any) -> pd.DataFrame:
        """The scores of the forecasts that it published; with `by_origin=True`, their errors."""
        asked = query | {"format": "csv"}
        return as_frame(self._http.send("GET", f"{self._path}/track-record", query=asked).content)

    def unpin(self, *, if_match: str | None = None) -> None:
        self._http.send("DELETE", f"{self._path}/pin", headers=conditions(if_match))

    def pause(self, *, if_match: str | None = None) -> None:
        self._http.send("POST", f"{self._path}/pause", headers=conditions(if_match))

    def resume(self, *, if_match: str | None = None) -> None:
        self._http.send("POST", f"{self._path}/resume", headers=conditions(if_match))

    def delete(self, *, if_match: str | None = None) -> None:
        self._http.send("DELETE", self._path, headers=conditions(if_match))


def _dataset(name: str, query: Json) -> tuple[str, Json]:
    """The path and query of `gas`, or of `gas@3`, as a run names its data."""
    name, _, version = name.partition("@")
    if version and query.get("version") is not None:
        raise ValueError("The version is given twice: after @, and as a keyword.")
    return located("datasets", name), query | ({"version": version} if version else {})


def _time(given: Time | None) -> str | None:
    return given.isoformat() if isinstance(given, date) else given


def _read(spec: Spec) -> Json:
    try:
        given = dict(spec if isinstance(spec, Mapping) else json.loads(Path(spec).read_bytes()))
    except json.JSONDecodeError as error:
        raise ValueError(f"{spec} is not JSON ({error}). Load YAML into a dict first.") from None
    if "spec" in given and "kind" not in given:
        raise ValueError(
            "This is a whole model, study or request, not a spec. Pass its field 'spec', or load "
            "a model into a dict and call model.save(**that)."
        )
    return given
