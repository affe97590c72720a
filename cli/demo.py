"""The example from end to end, as a caller would run it."""

import json
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import httpx

from api.server import address, create_server, listen
from service import example
from service.errors import ServiceError
from service.settings import Settings


def demo(out: Path) -> None:
    data = example.simulated_gas()
    request = {"dataset": "simulated-gas", "spec": example.SPEC, "seed": 1}
    out.mkdir(parents=True, exist_ok=True)
    (out / "simulated-gas.csv").write_bytes(data)
    (out / "spec.json").write_text(json.dumps(example.SPEC, indent=2))
    (out / "request.json").write_text(json.dumps(request, indent=2))
    print("Starting the service. The first run on a machine also compiles the samplers.")
    with _service() as client:
        dataset = _json(client.put("/v1/datasets/simulated-gas", content=data))
        print(f"Uploaded a simulated gas market, {dataset['start']} to {dataset['end']}.")
        started = time.monotonic()
        run = _json(client.post("/v1/runs", json=request, headers={"Prefer": "wait=300"}))
        statistics = _json(client.get(f"/v1/runs/{run['id']}/summary"))["statistics"]
        print(
            f"Estimated it in {time.monotonic() - started:.1f} s: "
            f"{statistics['effective_draws']:,.0f} effective draws."
        )
        shares = client.get(run["results"]["fevd"], params={"variable": "price", "level": 0.68})
        _print_shares(_json(shares))
        (out / "report.html").write_bytes(
            client.get(run["results"]["report"]).raise_for_status().content
        )
    print(f"\nThe simulated data, the spec and the request are in {out}.")
    print(f"The report is {out / 'report.html'}")


def _print_shares(fevd: dict[str, Any]) -> None:
    print(f"\nWhat moves the simulated price over {fevd['axis']['values'][-1]} months")
    print("  shock      share  68% band")
    for series in sorted(fevd["series"], key=lambda series: -series["median"][-1]):
        band = series["bands"][0]
        print(
            f"  {series['shock']:<10} {series['median'][-1]:>4.0%}   "
            f"{band['lower'][-1]:.0%} to {band['upper'][-1]:.0%}"
        )


def _json(response: httpx.Response) -> Any:
    if response.is_error:
        raise ServiceError(response.json()["code"], response.json()["detail"])
    return response.json()


@contextmanager
def _service() -> Iterator[httpx.Client]:
    """Embedded and temporary, whatever the environment's settings point at."""
    with tempfile.TemporaryDirectory() as folder, listen("127.0.0.1", 0) as listener:
        server = create_server(Settings.model_construct(data_dir=Path(folder)), "127.0.0.1")
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        try:
            with httpx.Client(base_url=address(listener), timeout=310, trust_env=False) as client:
                yield client
        finally:
            server.should_exit = True
            thread.join()
