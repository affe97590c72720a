"""One estimation from files to files, with no server and no database."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

import yaml

from service import __version__, files
from service.data.table import Table
from service.errors import Invalid
from service.families.family import Fitted
from service.families.registry import Spec
from service.results.catalogue import DRAWS, RESULTS
from service.results.formats import render
from service.runs import computing


def read_document(path: Path) -> Any:
    """JSON or YAML, with YAML's dates left as text."""
    content = path.read_bytes()
    try:
        if path.suffix.lower() == ".json":
            return json.loads(content)
        return json.loads(json.dumps(yaml.safe_load(content), default=str))
    except (ValueError, TypeError, RecursionError, yaml.YAMLError) as error:
        raise Invalid("invalid_request", f"{path} is not valid JSON or YAML: {error}") from None


def estimate(
    spec: Spec, table: Table | None, seed: int, threads: int, report: Callable[[float], None]
) -> computing.Outcome:
    task = computing.Task(spec.model_dump(mode="json"), table.pack() if table else None, seed)
    return computing.estimate(task, threads, report)


def write(
    out: Path, spec: Spec, seed: int, data: files.Reading | None, outcome: computing.Outcome
) -> Fitted[Any]:
    """Every result that needs no parameters, as its route would return it."""
    fitted = outcome.open(spec, seed)
    provenance = {
        "spec": spec.model_dump(mode="json"),
        "seed": seed,
        "software_version": __version__,
        "dataset": data and {"sha256": data.table.sha256(), "notes": data.notes},
    }
    written = {"run.json": json.dumps(provenance, indent=2).encode(), "draws.npz": outcome.arrays}
    for name in computing.result_names(spec):
        if name != DRAWS and not RESULTS[name].needs_parameters:
            reply = computing.query(fitted, name, RESULTS[name].query())
            written[f"{name}.json"] = render(reply, "json")
    out.mkdir(parents=True, exist_ok=True)
    for name in RESULTS:  # an earlier run's results must not pass for this one's
        (out / f"{name}.json").unlink(missing_ok=True)
    for name, content in written.items():
        (out / name).write_bytes(content)
    return fitted
