"""Upload a file, save a model, wait for its signed webhook, and read the result.

    SHOCKWELL_WEBHOOK_ALLOW=127.0.0.1 shockwell serve &
    python examples/caller.py http://127.0.0.1:8000 shockwell-demo/simulated-gas.csv \\
        shockwell-demo/spec.json

Set SHOCKWELL_KEY if the service has keys.
"""

import base64
import json
import os
import secrets
import sys
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import httpx
from standardwebhooks import Webhook, WebhookVerificationError

SECRET = "whsec_" + base64.b64encode(secrets.token_bytes(24)).decode()
events = []


class Receiver(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers["Content-Length"]))
        try:
            events.append(Webhook(SECRET).verify(body, dict(self.headers)))
            self.send_response(204)
        except WebhookVerificationError:
            self.send_response(401)
        self.end_headers()


def checked(reply):
    if reply.is_error:
        sys.exit(reply.json()["detail"])
    return reply.json()


def main(url, data, spec):
    key = os.environ.get("SHOCKWELL_KEY")
    api = httpx.Client(
        base_url=url, timeout=310, headers={"Authorization": f"Bearer {key}"} if key else {}
    )
    with api, HTTPServer(("127.0.0.1", 0), Receiver) as receiver:
        checked(api.put("/v1/datasets/example", content=Path(data).read_bytes()))
        webhook = {"url": f"http://127.0.0.1:{receiver.server_port}/", "secret": SECRET}
        model = {
            "dataset": "example",
            "spec": json.loads(Path(spec).read_text()),
            "webhook": webhook,
        }
        checked(api.put("/v1/models/example", json=model))
        run = checked(api.post("/v1/models/example/runs"))
        while run["status"] in ("queued", "running"):
            run = checked(api.get(f"/v1/runs/{run['id']}", headers={"Prefer": "wait=300"}))
        while not any(event["data"]["id"] == run["id"] for event in events):
            receiver.handle_request()
        print(f"Verified the webhook: {events[-1]['type']}")
        for series in checked(api.get(f"/v1/runs/{run['id']}/fevd"))["series"]:
            print(f"{series['shock']} explains {series['point'][-1]:.0%} of {series['variable']}")


if __name__ == "__main__":
    main(*sys.argv[1:])
