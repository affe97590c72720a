"""Estimating from files to files, with no server and no database."""

import json
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, get_origin
from urllib.parse import parse_qs

import yaml

from service import __version__, files
from service.data.table import Table
from service.errors import Invalid, parse, position
from service.families.family import Fitted
from service.families.registry import Spec
from service.pages.report import Origin, report
from service.results.catalogue import RESULTS
from service.results.formats import render
from service.results.queries import Query
from service.runs import computing
from service.runs.rendering import rendered
from service.runs.submission import RunRequest
from service.schema import Reply


@dataclass(frozen=True)
class Question:
    name: str
    query: Query

    @property
    def file(self) -> str:
        return f"{self.name}.{self.query.format}"

    def ask(self, fitted: Fitted[Any]) -> Reply:
        computing.require_result(fitted.spec, self.name)
        return computing.query(fitted, self.name, self.query)

    def render(self, reply: Reply, fitted: Fitted[Any]) -> bytes:
        return rendered(reply, self.name, self.query, lambda: fitted)


def read_document(path: Path) -> Any:
    """JSON or YAML, with YAML's dates left as text."""
    content = path.read_bytes()
    try:
        if path.suffix.lower() == ".json":
            return json.loads(content)
        return json.loads(json.dumps(yaml.safe_load(content), default=str))
    except (ValueError, TypeError, RecursionError, yaml.YAMLError) as error:
        raise Invalid("invalid_request", f"{path} is not valid JSON or YAML: {error}") from None


def read_request(path: Path, seed: int | None) -> RunRequest:
    """From a spec, or from a run's or a model's request, of which the spec and seed are used."""
    given = read_document(path)
    if not isinstance(given, dict) or "variations" in given:
        detail = f"{path} is not one spec. The spec comes before the data; `study` runs a study."
        raise Invalid("invalid_request", detail)
    seed = given.get("seed") if seed is None and "spec" in given else seed
    return parse(RunRequest, {"spec": given.get("spec", given), "seed": seed})


def question(text: str) -> Question:
    """From the end of a result's URL, such as `irf?cumulative=true`."""
    name, _, query = text.partition("?")
    position(name, list(RESULTS), "result", "--ask")
    model = RESULTS[name].query
    lists = {key for key, f in model.model_fields.items() if get_origin(f.annotation) is list}
    given = {key: values if key in lists else values[-1] for key, values in parse_qs(query).items()}
    return Question(name, parse(model, given))


def usual_questions(specs: Iterable[Spec]) -> list[Question]:
    """Every result that these specs have and that needs no parameters."""
    names = {name for spec in specs for name in computing.result_names(spec)}
    return [question(name) for name, kind in RESULTS.items() if name in names and kind.is_usual]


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
    provenance = {
        "spec": fitted.spec.model_dump(mode="json"),
        "seed": fitted.seed,
        "software_version": __version__,
        "dataset": data and {"sha256": data.table.sha256(), "notes": data.notes},
    }
    contents = {"run.json": json.dumps(provenance, indent=2).encode(), "draws.npz": draws}
    for asked in usual_questions([fitted.spec]):
        contents[asked.file] = render(asked.ask(fitted), "json")
    write(out, contents)
    for asked in questions:  # last, so that a mistake in one does not cost the estimate
        (out / asked.file).write_bytes(asked.render(asked.ask(fitted), fitted))


def write_report(out: Path, fitted: Fitted[Any], source: Path, data: files.Reading | None) -> Path:
    """`source` is the data's file, or without data the spec's."""
    facts: dict[str, object] = (
        {"Dataset": source.name, "Its SHA-256": data.table.sha256()} if data else {}
    )
    (page := out / "report.html").write_bytes(report(fitted, Origin(source.stem, facts)))
    return page


def write(out: Path, contents: Mapping[str, bytes]) -> None:
    out.mkdir(parents=True, exist_ok=True)
    (out / "report.html").unlink(missing_ok=True)
    for name in RESULTS:  # an earlier run's results must not pass for this one's
        (out / f"{name}.json").unlink(missing_ok=True)
    for name, content in contents.items():
        (out / name).write_bytes(content)
