"""Uploading to a running service, and fetching from it."""

import sys
from pathlib import Path
from urllib.parse import parse_qsl

from cli._commands.remote import Remote, named
from service.errors import Invalid

_FORMATS = ("json", "csv", "png", "svg", "npz")
_ONE_FORMAT = {"report": "html", "workbook": "xlsx", "draws": "npz"}
_BINARY = ("png", "npz", "xlsx")


def upload(
    url: str | None, name: str, file: Path, read: list[str], patch: bool, dry_run: bool
) -> None:
    query = [(key, value) for key, _, value in (option.partition("=") for option in read)]
    query += [("dry_run", "true")] * dry_run
    method, path = "PATCH" if patch else "PUT", f"/v1/datasets/{named(name)}"
    with Remote(url) as remote:
        reply = remote.call(method, path, params=query, content=file.read_bytes())
    dataset = reply.json()
    if preview := dataset.get("preview"):
        verb = "Dry run, would store" if preview["is_new"] else "Dry run, unchanged"
    else:
        verb = "Stored" if reply.status_code == 201 else "Unchanged"
    print(
        f"{verb}: {name}@{dataset['version']}, {dataset['rows']} {dataset['frequency']} rows, "
        f"{dataset['start']} to {dataset['end']}."
    )
    print(f"Columns: {', '.join(column['name'] for column in dataset['columns'])}")
    for note in dataset["notes"]:
        print(f"Note: {note}")


def fetch(
    url: str | None,
    result: str,
    model: str | None,
    run: str | None,
    out: Path | None,
    as_of: str | None = None,
) -> None:
    name, _, text = result.partition("?")
    query = parse_qsl(text, keep_blank_values=True)
    if as_of is not None:
        if not model:
            raise Invalid("invalid_request", "--as-of needs --model, as a run never changes.")
        query.append(("as_of", as_of))
    suffix = out.suffix[1:].lower() if out else ""
    format = dict(query).get("format") or _ONE_FORMAT.get(name)
    if not format and suffix in _FORMATS:
        query.append(("format", format := suffix))
    format = format or "json"
    if suffix != format and suffix in (*_FORMATS, *_ONE_FORMAT.values()):
        detail = f"--out: '{result}' comes as {format}, not {suffix}. End the name in .{format}."
        hint = " A spreadsheet of the report's tables is `workbook`." * (suffix == "xlsx")
        raise Invalid("invalid_request", detail + hint)
    if not out and sys.stdout.isatty() and format in _BINARY:
        raise Invalid("invalid_request", "This result is not text. Name a file with --out.")
    source = f"/v1/models/{named(model)}/latest" if model else f"/v1/runs/{named(run or '')}"
    with Remote(url) as remote:
        reply = remote.call("GET", f"{source}/{named(name)}", params=query)
    if reply.headers.get("Shockwell-Stale") == "true" and as_of is None:
        print(f"Warning: this run is stale; `shockwell status {model}` says why.", file=sys.stderr)
    if out:
        out.parent.mkdir(parents=True, exist_ok=True)
        out.write_bytes(reply.content)
        print(f"Wrote {out}.")
    else:
        sys.stdout.buffer.write(reply.content)
