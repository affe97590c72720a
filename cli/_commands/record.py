"""Pinning a model's `latest`, and listing its moves."""

from datetime import datetime

from cli._commands.remote import Remote, named


def pin(url: str | None, name: str, run: str | None) -> None:
    path = f"/v1/models/{named(name)}"
    with Remote(url) as remote:
        run = run or remote.json("GET", f"{path}/latest")["id"]
        remote.call("PUT", f"{path}/pin", json={"run": run})
    print(f"{name} is pinned to run {run}.")


def unpin(url: str | None, name: str) -> None:
    path = f"/v1/models/{named(name)}"
    with Remote(url) as remote:
        remote.call("DELETE", f"{path}/pin")
        latest = remote.find(f"{path}/latest")
    print(f"{name} is not pinned; latest is {latest['id'] if latest else 'missing'}.")


def publications(url: str | None, name: str, limit: int) -> None:
    with Remote(url) as remote:
        page = remote.json("GET", f"/v1/models/{named(name)}/publications", params={"limit": limit})
    for row in page["items"]:
        at = f"{datetime.fromisoformat(row['at']):%Y-%m-%dT%H:%M:%S.%fZ}"
        served = " on ".join(filter(None, [row["run"] or "no run", row["dataset"]]))
        print(f"{row['number']:>4}  {at}  {row['reason']:<17}  {served}")
    if not page["items"]:
        print(f"{name} has published nothing yet.")
    if page["next_cursor"]:
        print("There are earlier ones. Raise --limit, or page through the API.")
