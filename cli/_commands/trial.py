"""Finding what a service would refuse, before anything is changed."""

import sys
from typing import Any

import httpx

from cli._commands.folder import Entry
from cli._commands.remote import Remote
from service import files
from service.data.table import Table
from service.errors import Forbidden, Invalid, NotFound, parse
from service.models.definition import ModelDefinition
from service.runs import computing
from service.schema import _name_and_version

_MOVES = ("latest_would_move", "latest_would_vanish")


class Trial:
    def __init__(self, remote: Remote) -> None:
        self._remote, self._may_ask = remote, True

    def save(self, entry: Entry, awaits_data: bool) -> None:
        """`awaits_data`: the model's columns come only with a refresh that is still to be made."""
        try:
            reply = self._ask(entry, "PUT", entry.path, params={"dry_run": True})
        except Invalid as error:
            if awaits_data and error.problem.code != "webhook_target_refused":
                return
            raise
        for warning in reply.json().get("warnings", []) if reply else []:
            if warning["code"] in _MOVES:
                print(f"Warning: {entry.file}: {warning['detail']}", file=sys.stderr)
        if not (reply or awaits_data) and isinstance(model := entry.given, ModelDefinition):
            computing.check(model.spec, self._stored(model.dataset) if model.dataset else None)

    def refresh(self, feed: Entry) -> Table | None:
        """The dataset as it would be."""
        reply = self._ask(feed, "POST", f"{feed.path}/trial")
        return _table(reply) if reply else None

    def _ask(self, entry: Entry, method: str, path: str, **request: Any) -> httpx.Response | None:
        """None, after one warning, if the service cannot be asked."""
        if not self._may_ask:
            return None
        try:
            # An earlier release lacks this route, and would take a dry run for the real thing.
            self._remote.find(f"/v1/datasets/{entry.name}/feed/state")
        except NotFound:
            cause = "The service is of an earlier release"
        else:
            try:
                body = entry.given.model_dump(mode="json")
                return self._remote.call(method, path, json=body, **request)
            except Forbidden as error:
                if error.problem.code != "read_only_key":
                    raise
                cause = "The key may only read"
        self._may_ask = False
        print(f"Warning: {cause}, so addresses, feeds and gates were not tried.", file=sys.stderr)
        return None

    def _stored(self, dataset: str) -> Table:
        name, version = _name_and_version(dataset)
        query = {} if version is None else {"version": version}
        return _table(self._remote.call("GET", f"/v1/datasets/{name}/observations", params=query))


def _table(observations: httpx.Response) -> Table:
    options = {"gaps": "missing", "entity": observations.json().get("entity")}
    return files.read(observations.content, parse(files.ReadOptions, options)).table
