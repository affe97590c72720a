"""Outside services, faked on loopback."""

import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

KEY = "0123456789abcdef-feed-key"


class Fake(ThreadingHTTPServer):
    """Serves `respond`, unless `faults` holds (status, body, headers) to give first."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url, self.faults, self.requests = f"http://127.0.0.1:{self.server_port}", [], []
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.body = self.rfile.read(int(self.headers.get("content-length", 0)))
        self.route, self.query = (
            urlsplit(self.path).path,
            dict(parse_qsl(urlsplit(self.path).query)),
        )
        self.server.requests.append(self)
        fault = self.server.faults and self.server.faults.pop(0)
        status, body, headers = fault or (*self.server.respond(self), {})
        content = body
        if not isinstance(body, bytes):
            content = (body if isinstance(body, str) else json.dumps(body)).encode()
        self.send_response(status)
        for name, value in ({"Content-Length": len(content)} | headers).items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(content)

    do_POST = do_GET

    def log_message(self, *_):
        pass


class Receiver(Fake):
    def __init__(self):
        self.down, self.taken = False, []
        super().__init__()

    def respond(self, request):
        if self.down:
            return 503, "down"
        self.taken.append(request)
        return 200, "ok"


class Downloads(Fake):
    """Files by path and query."""

    def __init__(self):
        self.files = {}
        super().__init__()

    def respond(self, request):
        return (200, self.files[request.path]) if request.path in self.files else (404, "no file")


class Agencies(Fake):
    """FRED under /fred and the EIA under /eia, as their documentation describes them."""

    def __init__(self, page=200):
        self.series, self.page = {}, page
        super().__init__()

    @property
    def settings(self):
        given = {"url": self.url + "/{}", "api_key": KEY, "seconds": "0"}
        return {f"{a}_{k}": v.format(a) for a in ("fred", "eia") for k, v in given.items()}

    def respond(self, request):
        query, offset = request.query, int(request.query.get("offset", 0))
        if request.route.startswith("/fred"):
            if query["api_key"] != KEY or query["series_id"] not in self.series:
                return 400, {"error_code": 400, "error_message": f"Bad Request: {request.path}"}
            frequency, rows = self.series[query["series_id"]]
            if request.route == "/fred/series":
                about = {"title": "A series", "units": "Units", "last_updated": "2026-12-01"}
                return 200, {"seriess": [about | {"frequency_short": frequency[0].upper()}]}
            page = [
                {"date": (d + "-01")[:10], "value": "." if v is None else str(v)} for d, v in rows
            ]
            return 200, {"count": len(rows), "observations": page[offset : offset + self.page]}
        facet = query.get("facets[msn][]") or query.get("facets[series][]")
        name = facet or request.route.removeprefix("/eia/seriesid/")
        if name not in self.series:
            return 404, {"error": f"No series for {request.path}", "code": 404}
        frequency, rows = self.series[name]
        field = query.get("data[]", "price")
        page = [{"period": d, field: v and str(v), f"{field}-units": "u"} for d, v in rows]
        data = {"total": str(len(rows)), "frequency": frequency, "data": page[offset:][: self.page]}
        return 200, {"response": data, "request": {"params": query}}
