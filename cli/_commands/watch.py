"""Running a service's models, and saying how they are."""

import re
import sys
from datetime import UTC, datetime, timedelta
from typing import Any

from cli._commands.remote import Remote, named
from service.errors import ServiceError

_OVERDUE = timedelta(minutes=15)
_WAIT = {"Prefer": "wait=2"}
_UNFINISHED = ("queued", "running")
_NO_WORKER = "No worker is live, so nothing is estimated. Start one with `shockwell worker`."


def estimate(url: str | None, names: list[str]) -> int:
    """1 unless every run succeeds and passes its gates."""
    with Remote(url) as remote:
        for name in names:  # so that a misspelt name starts nothing
            remote.call("GET", f"/v1/models/{named(name)}")
        runs = [remote.json("POST", f"/v1/models/{name}/runs") for name in names]
        passed = [_wait(remote, run) for run in runs]
    return 0 if all(passed) else 1


def _wait(remote: Remote, run: dict[str, Any]) -> bool:
    said = None
    while run["status"] in _UNFINISHED:
        run = remote.json("GET", f"/v1/runs/{run['id']}", headers=_WAIT)
        if (detail := run.get("stage_detail")) and detail != said:
            print(said := detail, file=sys.stderr)
        if run["status"] == "queued" and _lacks_workers(remote):
            print(_NO_WORKER, file=sys.stderr)
            break
    print(_line(not run["accepted"], run["model"], [_outcome(run)]), flush=True)
    for warning in run["warnings"]:
        print(f"Warning: {warning['detail']}", file=sys.stderr)
    return bool(run["accepted"])


def status(url: str | None, names: list[str], max_age: float | None) -> int:
    """0 if all is well, 1 if something needs attention, 2 if the service cannot say."""
    try:
        with Remote(url, seconds=30) as remote:
            version = remote.json("GET", "/readyz")["version"]
            chosen = [remote.json("GET", f"/v1/models/{named(name)}") for name in names]
            found = [_examined(remote, model, max_age) for model in chosen or remote.models()]
            is_idle = _lacks_workers(remote)
    except ServiceError as error:
        print(f"shockwell: {error}", file=sys.stderr)
        return 2
    unwell = sum(is_unwell for is_unwell, _ in found)
    print(f"Shockwell {version} is ready. Models that need attention: {unwell} of {len(found)}.")
    for line in [f"FAIL  {_NO_WORKER}"] * is_idle + [line for _, line in found]:
        print(line)
    return 1 if unwell or is_idle else 0


def _lacks_workers(remote: Remote) -> bool:
    try:
        metrics = remote.call("GET", "/metrics").text
    except ServiceError as error:  # proxies often keep this route private
        print(f"Warning: workers are not checked, as /metrics failed: {error}", file=sys.stderr)
        return False
    return bool(re.search(r"^shockwell_live_workers 0(\.0)?$", metrics, re.MULTILINE))


def _examined(remote: Remote, model: dict[str, Any], days: float | None) -> tuple[bool, str]:
    path = f"/v1/models/{model['name']}"
    latest = remote.find(f"{path}/latest")
    faults = _faults(model, latest, days)
    told = faults + _facts(model, latest)
    if faults:
        newest = remote.json("GET", f"{path}/runs", params={"limit": 1})["items"]
        told += [f"the newest {_outcome(run)}" for run in newest if not run["accepted"]]
    return bool(faults), _line(bool(faults), model["name"], told)


def _line(is_unwell: bool, name: str, told: list[str]) -> str:
    return f"{'FAIL' if is_unwell else 'ok':<4}  {name}: {'; '.join(told)}"


def _outcome(run: dict[str, Any]) -> str:
    if run["status"] == "failed":
        return f"run {run['id']} failed: {run['error']['detail']}"
    if run["status"] != "succeeded":
        return f"run {run['id']} is {run['status']}"
    if run["accepted"]:
        return f"run {run['id']} succeeded"
    return f"run {run['id']} is held: {' '.join(gate['detail'] for gate in run['failed_gates'])}"


def _faults(model: dict[str, Any], latest: dict[str, Any] | None, days: float | None) -> list[str]:
    faults = [] if latest else ["no good run"]
    if latest:
        stale = latest["staleness"]
        if stale["rejected_runs"]:
            faults.append(f"later runs failed or held: {stale['rejected_runs']}")
        if stale["versions_behind"]:
            faults.append(f"versions behind the data: {stale['versions_behind']}")
        if stale["spec_changed"] and not stale.get("pinned"):
            faults.append("not run since its spec or dataset changed")
        if days is not None and stale["age_seconds"] > days * 86400:
            faults.append(f"older than {days:g} days")
        overdue = stale.get("overdue_columns", {})  # an earlier release's service has none
        if old := [name for name, age in overdue.items() if days is not None and age > days]:
            faults.append(f"data overdue and older than {days:g} days: {', '.join(old)}")
    if model["refresh_error"]:
        faults.append(f"its feed is failing ({model['refresh_error']['detail']})")
    due = model["retry_at"] or model["next_slot_at"]
    if due and datetime.now(UTC) - datetime.fromisoformat(due) > _OVERDUE:
        faults.append("overdue, so check the workers")
    return faults


def _facts(model: dict[str, Any], latest: dict[str, Any] | None) -> list[str]:
    facts = ["paused"] if model["paused"] else []
    if model.get("pinned_run"):
        facts.append("pinned")
    if latest:
        days = latest["staleness"]["age_seconds"] / 86400
        facts.append(f"latest is {latest['id']}, {days:.1f} days old")
        if newest := latest["staleness"].get("newest_observation"):
            facts.append(f"data to {newest}, {latest['staleness']['data_age_days']:,} days old")
    if slot := model["next_slot_at"]:
        facts.append(f"next at {datetime.fromisoformat(slot).astimezone(UTC):%Y-%m-%d %H:%M} UTC")
    return facts
