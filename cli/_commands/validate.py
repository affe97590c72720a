"""Checking a folder of models and feeds, with no service."""

import sys
from pathlib import Path

from cli._commands.folder import collecting, read_folder, warn_of_idle_gates
from cli.local import read_data
from service.data.table import Table
from service.errors import Invalid, choices
from service.models.definition import ModelDefinition
from service.runs import computing
from service.schema import _name_and_version


def validate(folder: Path, data: list[str], read: list[str]) -> int:
    faults: list[str] = []
    entries = read_folder(folder, faults)
    warn_of_idle_gates(entries)
    models = {x.file: x.given for x in entries if isinstance(x.given, ModelDefinition)}
    names = {file: _name_and_version(x.dataset or "")[0] for file, x in models.items()}
    tables = _tables(data, read)
    for name in sorted(tables.keys() - set(names.values())):
        known = sorted(set(names.values()) - {""})
        faults.append(f"--data: no valid model reads '{name}'. {choices(name, known)}")
    for file, model in models.items():
        if (name := names[file]) and name not in tables:
            note = f"{file} was not checked against its data. For that, add --data {name}=FILE."
            print(f"Note: {note}", file=sys.stderr)
            continue
        with collecting(faults, file):
            computing.check(model.spec, tables.get(name))
    if faults:
        raise Invalid("invalid_request", "\n  ".join([f"{folder} is not valid.", *faults]))
    for entry in entries:
        print(f"ok    {entry.kind} {entry.name}")
    return 0


def _tables(data: list[str], read: list[str]) -> dict[str, Table]:
    tables: dict[str, Table] = {}
    for given in data:
        name, _, file = given.partition("=")
        if not (name and file) or name in tables:
            detail = f"--data {given}: write NAME=FILE, once for each dataset."
            raise Invalid("invalid_request", detail)
        if reading := read_data(Path(file), read):
            tables[name] = reading.table
    return tables
