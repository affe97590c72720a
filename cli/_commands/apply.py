"""Bringing a service's models and feeds into line with a folder."""

import sys
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import httpx

from cli._commands.differences import changes
from cli._commands.folder import Entry, collecting, read_folder, refuse, warn_of_idle_gates
from cli._commands.remote import Remote
from cli._commands.trial import Trial
from service.data.table import Table
from service.errors import NotFound, ServiceError
from service.feeds.definition import Feed
from service.models.definition import ModelDefinition
from service.runs import computing
from service.schema import _name_and_version

_SHORTEST_SECRET = 8
"""A shorter value of the environment is left in messages, where it may be any word or number."""


@dataclass(frozen=True)
class _Step:
    title: str
    method: str
    path: str
    entry: Entry | None = None
    details: list[str] = field(default_factory=list)
    condition: dict[str, str] = field(default_factory=dict)
    """Headers that have it refused if another caller wrote after the differences were found."""

    @property
    def body(self) -> Any:
        is_saved = self.method == "PUT"
        return self.entry.given.model_dump(mode="json") if self.entry and is_saved else None


def apply(
    url: str | None, folder: Path, yes: bool, dry_run: bool, prune: bool, check: bool = False
) -> int:
    entries = read_folder(folder, faults := list[str]())
    refuse(faults)
    warn_of_idle_gates(entries)
    try:
        with Remote(url) as remote:
            steps = _plan(remote, entries)
            if not check:
                _try(remote, entries, steps, fetches=dry_run)
            steps += _without_files(remote, entries, prune)
            if not steps:
                print("Nothing to change.")
                return 0
            for step in steps:
                print("\n    ".join([step.title, *step.details]))
            if check:
                print(f"The service differs from {folder}.")
                return 1
            if dry_run or not (yes or _confirmed(remote)):
                print("Nothing was changed. To make these changes, use --yes.")
                return 0 if dry_run else 1
            _carry_out(remote, steps)
    except ServiceError as error:
        error.args = (_without_secrets(str(error), entries),)
        raise
    return 0


def _without_secrets(text: str, entries: list[Entry]) -> str:
    for entry in entries:
        for name, value in entry.environment.items():
            if len(value) >= _SHORTEST_SECRET:
                text = text.replace(value, f"${{env:{name}}}")
    return text


def _without_files(remote: Remote, entries: list[Entry], prune: bool) -> list[_Step]:
    """Names what has no file, or with `prune` gives the steps that delete such models."""
    kept = {entry.name for entry in entries if entry.kind == "model"}
    models = list(remote.models())
    others = [model["name"] for model in models if model["name"] not in kept]
    if feeds := _unfiled_feeds(remote, entries, models):
        print(f"Feeds that have no file, left alone: {', '.join(feeds)}", file=sys.stderr)
    if others and not prune:
        print(f"Models that have no file, left alone: {', '.join(others)}", file=sys.stderr)
    return [
        _Step(f"delete model {name}", "DELETE", path, condition=_unchanged(stored))
        for name in (others if prune else [])
        if (stored := remote.reply(path := f"/v1/models/{name}"))
    ]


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
    used = {entry.given.dataset for entry in entries if isinstance(entry.given, ModelDefinition)}
    steps = []
    for entry in entries:
        stored = remote.reply(entry.path)
        details = changes(entry, stored) if stored else []
        if is_changed := bool(details or not stored):
            title = f"{'change' if stored else 'create'} {entry.kind} {entry.name}"
            steps.append(_Step(title, "PUT", entry.path, entry, details, _unchanged(stored)))
        if isinstance(entry.given, Feed) and entry.name in used:
            doubts = [] if is_changed else _doubts(remote, entry.name, entry.given)
            if is_changed or doubts:  # or a typo would wait for the next slot
                title, path = f"refresh dataset {entry.name}", f"/v1/datasets/{entry.name}/refresh"
                shown = [_without_secrets(doubt, entries) for doubt in doubts]
                steps.append(_Step(title, "POST", path, entry, shown))
    return steps


def _unchanged(stored: httpx.Response | None) -> dict[str, str]:
    if stored is None:
        return {"If-None-Match": "*"}
    return {"If-Match": stored.headers["ETag"]} if "ETag" in stored.headers else {}


def _doubts(remote: Remote, name: str, feed: Feed) -> list[str]:
    """Why a feed that is saved already is not known to work."""
    with suppress(NotFound):  # an earlier release keeps no such state
        if error := remote.json("GET", f"/v1/datasets/{name}/feed/state")["error"]:
            return [error["detail"]]
    return ["The dataset lacks columns of its feed."] if _lacks_columns(remote, name, feed) else []


def _lacks_columns(remote: Remote, name: str, feed: Feed) -> bool:
    dataset = remote.find(f"/v1/datasets/{name}") or {"columns": []}
    return bool(feed.columns.keys() - {column["name"] for column in dataset["columns"]})


def _try(remote: Remote, entries: list[Entry], steps: list[_Step], fetches: bool) -> None:
    """Only a dry run `fetches`, since some publishers block a client that asks twice."""
    trial, faults = Trial(remote), list[str]()
    feeds = {entry.name: entry.given for entry in entries if isinstance(entry.given, Feed)}
    refreshed: dict[str, Table | None] = {}
    for step in steps:
        if (entry := step.entry) is None:
            continue
        with collecting(faults, entry.file):
            if isinstance(model := entry.given, ModelDefinition):
                name = model.dataset or ""
                trial.save(entry, name in feeds and _lacks_columns(remote, name, feeds[name]))
                if (table := refreshed.get(name)) is not None:
                    computing.check(model.spec, table)
            elif step.method == "PUT":
                trial.save(entry, awaits_data=False)
            elif fetches:
                refreshed[entry.name] = trial.refresh(entry)
    refuse(faults)


def _carry_out(remote: Remote, steps: list[_Step]) -> None:
    for done, step in enumerate(steps):
        try:
            reply = remote.call(step.method, step.path, json=step.body, headers=step.condition)
        except ServiceError as error:
            detail = f"Could not {step.title}, after {done} of {len(steps)} changes: {error}"
            if error.status == 412:
                detail += " Apply again to see how it differs now."
            raise ServiceError(error.problem.code, detail) from None
        print(f"Done: {step.title}")
        if step.method == "PUT" and (secret := (reply.json().get("webhook") or {}).get("secret")):
            print(f"    Its webhook's secret, shown only now: {secret}")
