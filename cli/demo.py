"""The US gas price explained and forecast from end to end, as a caller would do it."""

import html
import json
import re
import tempfile
import textwrap
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any

import httpx

from cli._commands.precompile import compiling_alongside
from service import example
from service._snapshot import BALANCE, DAILY, FILES, FORECAST, MONTHLY, content, spec
from service.errors import ServiceError
from service.settings import Settings


def demo(out: Path) -> None:
    balance = {"dataset": "us-gas", "spec": spec(BALANCE), "seed": 1}
    forecast = {"dataset": "us-gas-daily", "spec": spec(FORECAST), "seed": 1}
    out.mkdir(parents=True, exist_ok=True)
    for name in FILES:
        (out / name).write_bytes(content(name))
    (out / "gas-balance-request.json").write_text(json.dumps(balance, indent=2))
    _write_simulated_market(out)
    print("Starting the service. On a new machine it also compiles, which may take half a minute.")
    with compiling_alongside("results"), _service() as client:
        explained = _submit(client, balance, MONTHLY)
        foreseen = _submit(client, forecast, DAILY)
        for run in (explained, foreseen):
            _wait(client, run)
        path = f"/v1/runs/{explained}/report?forecast_from={foreseen}"
        print(f"\nGET {path}\n")
        report = _checked(client.get(path))
    (out / "report.html").write_bytes(report.content)
    for paragraph in _opening(report.text):
        print(textwrap.fill(paragraph, 100), end="\n\n")
    print(f"The real data, their sources and the specs are in {out}.")
    print("So is a simulated market to practise on: simulated-gas.csv, spec.json and request.json.")
    print(f"The report is {out / 'report.html'}")


def _write_simulated_market(out: Path) -> None:
    request = {"dataset": "simulated-gas", "spec": example.LIVE_SPEC, "seed": 1}
    (out / "simulated-gas.csv").write_bytes(example.ragged_gas())
    (out / "spec.json").write_text(json.dumps(example.LIVE_SPEC, indent=2))
    (out / "request.json").write_text(json.dumps(request, indent=2))


def _submit(client: httpx.Client, request: dict[str, Any], file: str) -> str:
    """Uploads a file of the snapshot, and gives the id of the request's run on it."""
    uploaded = client.put(f"/v1/datasets/{request['dataset']}", content=content(file))
    dataset = _checked(uploaded).json()
    print(f"Uploaded {file}, {dataset['start']} to {dataset['end']}.")
    return str(_checked(client.post("/v1/runs", json=request)).json()["id"])


def _wait(client: httpx.Client, run_id: str) -> None:
    run = _checked(client.get(f"/v1/runs/{run_id}", headers={"Prefer": "wait=300"})).json()
    _checked(client.get(f"/v1/runs/{run_id}/summary"))  # says why, if the run failed
    started, finished = (datetime.fromisoformat(run[key]) for key in ("started_at", "finished_at"))
    print(f'Estimated "{run["spec"]["title"]}" in {(finished - started).total_seconds():.1f} s.')


def _opening(report: str) -> list[str]:
    """The paragraphs above the report's first section."""
    top = report[report.index('<p class="opening">') :].partition("<section")[0]
    paragraphs = re.findall(r"<p\b[^>]*>(.*?)</p>", top, flags=re.DOTALL)
    return [html.unescape(re.sub("<[^>]+>", "", text)) for text in paragraphs]


def _checked(response: httpx.Response) -> httpx.Response:
    if response.is_error:
        raise ServiceError(response.json()["code"], response.json()["detail"])
    return response


@contextmanager
def _service() -> Iterator[httpx.Client]:
    """Embedded and temporary, whatever the environment's settings point at."""
    from api.server import address, create_server, listen  # seconds, in which compiling can start

    with tempfile.TemporaryDirectory() as folder, listen("127.0.0.1", 0) as listener:
        settings = Settings.model_construct(data_dir=Path(folder), compile_ahead=False)
        server = create_server(settings, "127.0.0.1")
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        try:
            with httpx.Client(base_url=address(listener), timeout=310, trust_env=False) as client:
                yield client
        finally:
            server.should_exit = True
            thread.join()
