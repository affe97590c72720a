"""Bringing a service's models and feeds into line with a folder."""

import json
import sys
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from cli._commands.folder import Entry, collecting, read_folder, refuse
from cli._commands.remote import Remote
from service import files
from service._requests import HIDDEN
from service.errors import Forbidden, Invalid, ServiceError, parse
from service.feeds.definition import Feed
from service.models._gates import gate_names
from service.models.definition import ModelDefinition
from service.runs import computing
from service.schema import _name_and_version


@dataclass(frozen=True)
class _Step:
    title: str
    method: str
    path: str
    body: Any = None
    details: list[str] = field(default_factory=list)


def apply(url: str | None, folder: Path, yes: bool, dry_run: bool, prune: bool) -> int:
    entries = read_folder(folder)
    _warn_of_idle_gates(entries)
    with Remote(url) as remote:
        steps = _plan(remote, entries)
        kept = {entry.name for entry in entries if entry.kind == "model"}
        models = list(remote.models())
        others = [model["name"] for model in models if model["name"] not in kept]
        if feeds := _unfiled_feeds(remote, entries, models):
            print(f"Feeds that have no file, left alone: {', '.join(feeds)}", file=sys.stderr)
        if prune:
            steps += [_Step(f"delete model {x}", "DELETE", f"/v1/models/{x}") for x in others]
        elif others:
            print(f"Models that have no file, left alone: {', '.join(others)}", file=sys.stderr)
        if not steps:
            print("Nothing to change.")
            return 0
        for step in steps:
            print("\n    ".join([step.title, *step.details]))
        if dry_run or not (yes or _confirmed(remote)):
            print("Nothing was changed. To make these changes, use --yes.")
            return 0 if dry_run else 1
        _carry_out(remote, steps)
    return 0


def _warn_of_idle_gates(entries: list[Entry]) -> None:
    for entry in entries:
        if isinstance(model := entry.given, ModelDefinition):
            for warning in gate_names.idle_gates(model.gates.warnings, model.spec.kind):
                print(f"Warning: {entry.file}: {warning.detail}", file=sys.stderr)


def _unfiled_feeds(remote: Remote, entries: list[Entry], models: list[dict[str, Any]]) -> list[str]:
    """The service lists no feeds, so only those under its models can be found."""
    names = {_name_and_version(model["dataset"])[0] for model in models if model["dataset"]}
    names -= {entry.name for entry in entries if entry.kind == "feed"}
    return [name for name in sorted(names) if remote.find(f"/v1/datasets/{name}/feed")]


def _confirmed(remote: Remote) -> bool:
    with suppress(EOFError):
        question = f"Make these changes on {remote.base_url}? [y/N] "
        return sys.stdin.isatty() and input(question).strip().lower() in ("y", "yes")
    return False


def _plan(remote: Remote, entries: list[Entry]) -> list[_Step]:
    feeds = {entry.name: entry.given for entry in entries if isinstance(entry.given, Feed)}
    used = {entry.given.dataset for entry in entries if isinstance(entry.given, ModelDefinition)}
    steps: dict[str, _Step] = {}
    faults: list[str] = []
    for entry in entries:
        stored = remote.find(entry.path)
        details = _changes(entry, stored) if stored else []
        if stored and not details:
            continue
        if isinstance(model := entry.given, ModelDefinition):
            name = model.dataset or ""
            if name in feeds and _lacks_columns(remote, name, feeds[name]):
                steps |= _refresh(name)
            else:
                with collecting(faults, entry.file):
                    _check_against_data(remote, model)
        title = f"{'change' if stored else 'create'} {entry.kind} {entry.name}"
        body = entry.given.model_dump(mode="json")
        steps[entry.path] = _Step(title, "PUT", entry.path, body, details)
        if entry.kind == "feed" and entry.name in used:  # or a typo would wait for the next slot
            steps |= _refresh(entry.name)
    refuse(faults)
    return sorted(steps.values(), key=lambda step: step.path.startswith("/v1/models"))


def _refresh(name: str) -> dict[str, _Step]:
    path = f"/v1/datasets/{name}/refresh"
    return {path: _Step(f"refresh dataset {name}", "POST", path)}


def _lacks_columns(remote: Remote, name: str, feed: Feed) -> bool:
    dataset = remote.find(f"/v1/datasets/{name}") or {"columns": []}
    return bool(feed.columns.keys() - {column["name"] for column in dataset["columns"]})


def _check_against_data(remote: Remote, model: ModelDefinition) -> None:
    """As the service will, but before anything is changed."""
    table = None
    if model.dataset:
        name, version = _name_and_version(model.dataset)
        query = {} if version is None else {"version": version}
        reply = remote.call("GET", f"/v1/datasets/{name}/observations", params=query)
        options = {"gaps": "missing", "entity": reply.json().get("entity")}
        table = files.read(reply.content, parse(files.ReadOptions, options)).table
    computing.check(model.spec, table)


def _changes(entry: Entry, stored: dict[str, Any]) -> list[str]:
    if f'{HIDDEN}"' in json.dumps(stored):
        detail = f"A read key cannot see the addresses of '{entry.name}'. Use a write key."
        raise Forbidden("read_only_key", detail)
    new = entry.given.model_dump(mode="json")
    old = {key: stored.get(key) for key in new}
    with suppress(Invalid):  # what can no longer be read is compared as it is, and so replaced
        old = parse(type(entry.given), old).model_dump(mode="json")
    if entry.kind == "model":
        new |= {key: old[key] for key in ("seed", "paused") if new[key] is None}
        if new["webhook"]:
            new["webhook"]["secret"] = None  # the service never shows it
    return list(_differences(old, new, ()))


def _differences(old: Any, new: Any, path: tuple[str, ...]) -> Iterator[str]:
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        old, new = dict(enumerate(old)), dict(enumerate(new))
    if isinstance(old, dict) and isinstance(new, dict):
        if old.keys() == new.keys() and list(old) != list(new):
            yield f"{'.'.join(path)}: now in the order {', '.join(new)}"
        for key in old | new:
            if key in old and key in new:
                yield from _differences(old[key], new[key], (*path, str(key)))
            else:
                was, now = (json.dumps(x[key]) if key in x else "(none)" for x in (old, new))
                yield f"{'.'.join((*path, key))}: {was} -> {now}"
    elif old != new:
        yield f"{'.'.join(path)}: {json.dumps(old)} -> {json.dumps(new)}"


def _carry_out(remote: Remote, steps: list[_Step]) -> None:
    for done, step in enumerate(steps):
        try:
            reply = remote.call(step.method, step.path, json=step.body)
        except ServiceError as error:
            detail = f"Could not {step.title}, after {done} of {len(steps)} changes: {error}"
            raise ServiceError(error.problem.code, detail) from None
        print(f"Done: {step.title}")
        if step.method == "PUT" and (secret := (reply.json().get("webhook") or {}).get("secret")):
            print(f"    Its webhook's secret, shown only now: {secret}")
