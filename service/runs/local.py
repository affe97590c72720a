"""Estimating from files to files, with no server and no database."""

import json
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, get_origin
from urllib.parse import parse_qs, parse_qsl

from service import __version__, files, limits
from service._parsing.documents import decoded, read_json
from service._parsing.environment import with_environment
from service._parsing.yaml_reader import read_yaml
from service._report.settings import ReportQuery, ReportSettings
from service.data.table import Table
from service.errors import Invalid, parse, position
from service.families.family import Fitted
from service.families.registry import Spec, outline_of
from service.pages.report import Origin, report
from service.results.catalogue import RESULTS
from service.results.formats import render
from service.results.queries import Query, _require_once
from service.runs import computing
from service.runs._execution.request import RunRequest
from service.runs._output.output_folder import replacing
from service.runs.rendering import rendered
from service.schema import Notice, Reply


@dataclass(frozen=True)
class Question:
    name: str
    query: Query
    ordinal: int = 1
    """Its place among the questions that would otherwise share its file."""

    @property
    def file(self) -> str:
        number = f"-{self.ordinal}" if self.ordinal > 1 else ""
        return f"{self.name}{number}.{self.query.format}"

    def ask(self, fitted: Fitted[Any]) -> Reply:
        computing.require_result(fitted.spec, self.name)
        return computing.query(fitted, self.name, self.query)

    def render(self, reply: Reply, fitted: Fitted[Any]) -> bytes:
        return rendered(reply, self.name, self.query, lambda: fitted)


def read_document(path: Path) -> Any:
    """JSON or YAML, with YAML's dates left as text. A key given twice is refused."""
    content = path.read_bytes()
    try:
        if path.suffix.lower() == ".json":
            return read_json(decoded(content))
        return json.loads(json.dumps(read_yaml(decoded(content), limits._YAML_FILE_VALUES)))
    except (ValueError, RecursionError) as error:
        raise Invalid("invalid_request", f"{path} is not valid JSON or YAML: {error}") from None


def read_request(path: Path, seed: int | None) -> RunRequest:
    """From a spec, or from a run's or a model's request, of which the spec and seed are used."""
    given = read_document(path)
    if not isinstance(given, dict) or "variations" in given:
        detail = f"{path} is not one spec. The spec comes before the data; `study` runs a study."
        raise Invalid("invalid_request", detail)
    seed = given.get("seed") if seed is None and "spec" in given else seed
    return parse(RunRequest, with_environment({"spec": given.get("spec", given), "seed": seed}))


def _read_report_settings(path: Path) -> ReportSettings | None:
    """A saved model's. Without a service there is no other run to take a forecast from."""
    given = read_document(path)
    settings = given.get("report") if "spec" in given else None
    return parse(ReportSettings, with_environment(settings)) if settings else None


def question(text: str) -> Question:
    """From the end of a result's URL, such as `irf?cumulative=true`."""
    name, _, query = text.partition("?")
    position(name, list(RESULTS), "result", "--ask")
    _require_once([key for key, _ in parse_qsl(query)])
    model = RESULTS[name].query
    lists = {key for key, f in model.model_fields.items() if get_origin(f.annotation) is list}
    given = {key: values if key in lists else values[-1] for key, values in parse_qs(query).items()}
    return Question(name, parse(model, given))


def _numbered(questions: Iterable[Question]) -> list[Question]:
    """Each with a file of its own: irf.json, irf-2.json and so on."""
    seen: Counter[tuple[str, str]] = Counter()
    found = []
    for asked in questions:
        seen[key := (asked.name, asked.query.format)] += 1
        found.append(replace(asked, ordinal=seen[key]))
    return found


def usual_questions(specs: Iterable[Spec]) -> list[Question]:
    """Every result that these specs have and that needs no parameters."""
    specs = list(specs)
    names = {name for spec in specs for name in computing.result_names(spec)}
    usual = [name for name, kind in RESULTS.items() if name in names and kind.is_usual]
    is_for_forecasting = any(outline_of(spec).forecast_steps for spec in specs)
    return [question(name) for name in usual + (["forecast"] if is_for_forecasting else [])]


def estimate(
    spec: Spec, table: Table | None, seed: int, threads: int, progress: Callable[[float], None]
) -> computing.Outcome:
    task = computing.Task(spec.model_dump(mode="json"), table.pack() if table else None, seed)
    return computing.estimate(task, threads, progress)


def write_run(
    out: Path,
    fitted: Fitted[Any],
    data: files.Reading | None,
    draws: bytes,
    questions: Sequence[Question] = (),
) -> None:
    with replacing(out) as folder:
        write(folder, _record(fitted, data, draws))
        _write_results(folder, fitted, questions, {})


def _record(
    fitted: Fitted[Any],
    data: files.Reading | None,
    draws: bytes,
    failures: list[Notice] | None = None,
) -> dict[str, bytes]:
    """`failures` is None for a run that no gates judged."""
    provenance: dict[str, Any] = {
        "spec": fitted.spec.model_dump(mode="json"),
        "seed": fitted.seed,
        "software_version": __version__,
        "dataset": data and {"sha256": data.table.sha256(), "notes": data.notes},
    }
    if failures is not None:
        provenance |= {"accepted": not failures, "failed_gates": [x.model_dump() for x in failures]}
    return {"run.json": json.dumps(provenance, indent=2).encode(), "draws.npz": draws}


def _shared_replies(fitted: Fitted[Any]) -> dict[str, Reply]:
    """Those that both a file and the report hold."""
    shared = ("diagnostics", "transition", "description", "lag_distribution")
    return {q.name: q.ask(fitted) for q in usual_questions([fitted.spec]) if q.name in shared}


def _write_results(
    out: Path, fitted: Fitted[Any], questions: Sequence[Question], known: Mapping[str, Reply]
) -> None:
    for asked in usual_questions([fitted.spec]):
        (out / asked.file).write_bytes(render(known.get(asked.name) or asked.ask(fitted), "json"))
    for asked in _numbered(questions):  # last, so that a mistake in one spares the estimate
        (out / asked.file).write_bytes(asked.render(asked.ask(fitted), fitted))


def write_report(
    out: Path,
    fitted: Fitted[Any],
    source: Path,
    data: files.Reading | None,
    known: Mapping[str, Reply] | None = None,
    settings: ReportSettings | None = None,
    held: str = "",
) -> Path:
    """`source` is the data's file, or without data the spec's. `held` is a caution."""
    facts: dict[str, object] = (
        {"Dataset": source.name, "Its SHA-256": data.table.sha256()} if data else {}
    )
    with replacing(out, keep_earlier=True) as folder:
        origin = Origin._in_folder(folder, source.stem, facts)
        origin = replace(origin, known=known or {}, _asked=ReportQuery().over(settings), _held=held)
        (folder / "report.html").write_bytes(report(fitted, origin))
    return out / "report.html"


def write(out: Path, contents: Mapping[str, bytes]) -> None:
    """In place of an earlier run's files, which must not pass for this one's."""
    with replacing(out) as folder:
        for name, content in contents.items():
            (folder / name).write_bytes(content)
