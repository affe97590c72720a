"""Reading a folder of model and feed files."""

import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from cli._commands.remote import named
from service._parsing import with_environment
from service.errors import Invalid, ServiceError, parse
from service.feeds.definition import Feed
from service.models._gates import gate_names
from service.models.definition import ModelDefinition
from service.runs.local import read_document


@dataclass(frozen=True)
class Entry:
    file: Path
    name: str
    given: ModelDefinition | Feed
    environment: dict[str, str]
    """The variables that it reads, with their values."""

    @property
    def kind(self) -> str:
        return "feed" if isinstance(self.given, Feed) else "model"

    @property
    def path(self) -> str:
        is_feed = isinstance(self.given, Feed)
        return f"/v1/datasets/{self.name}/feed" if is_feed else f"/v1/models/{self.name}"


@contextmanager
def collecting(faults: list[str], file: Path) -> Iterator[None]:
    """Notes what is wrong with a file, so that one attempt names every fault."""
    try:
        yield
    except ServiceError as error:
        if error.status not in (404, 409, 413, 422, 502):
            raise
        faults.append(str(error) if str(error).startswith(f"{file} ") else f"{file}: {error}")


def refuse(faults: list[str]) -> None:
    if faults:
        raise Invalid(
            "invalid_request", "\n  ".join(["Nothing was changed.", *dict.fromkeys(faults)])
        )


def read_folder(folder: Path, faults: list[str]) -> list[Entry]:
    """Feeds first, since models rest on them. A file that is wrong is noted in `faults`."""
    entries: dict[str, Entry] = {}
    for file in sorted(folder.rglob("*")):
        is_hidden = any(part.startswith(".") for part in file.relative_to(folder).parts)
        if is_hidden or file.is_dir() or file.suffix.lower() not in (".json", ".yaml", ".yml"):
            continue
        with collecting(faults, file):
            entry = _read(file)
            if (first := entries.setdefault(entry.path, entry)) is not entry:
                detail = f"{first.file} also defines the {entry.kind} '{entry.name}'. Keep one."
                raise Invalid("invalid_request", detail)
    if not (entries or faults):
        raise Invalid("invalid_request", f"{folder} is not a folder with JSON or YAML files.")
    return sorted(entries.values(), key=lambda entry: entry.kind)


def warn_of_idle_gates(entries: list[Entry]) -> None:
    for entry in entries:
        if isinstance(model := entry.given, ModelDefinition):
            for warning in gate_names.idle_gates(model.gates.warnings, model.spec.kind):
                print(f"Warning: {entry.file}: {warning.detail}", file=sys.stderr)


def _read(file: Path) -> Entry:
    name, environment = named(re.sub(r"\.(feed|model)$", "", file.stem)), dict[str, str]()
    document = with_environment(read_document(file), environment)
    if not isinstance(document, dict) or not document.keys() & {"spec", "columns", "kind"}:
        raise Invalid("invalid_request", "give a model's `spec`, or a feed's `columns`.")
    if "columns" in document and "spec" not in document:
        return Entry(file, name, parse(Feed, document), environment)
    if document.get("name", name) != name:
        detail = f"name: the file's own name makes this '{name}'. Rename it, or drop the field."
        raise Invalid("invalid_request", detail)
    model = parse(ModelDefinition, document)
    gate_names.check(model.gates, model.spec)
    return Entry(file, name, model, environment)
