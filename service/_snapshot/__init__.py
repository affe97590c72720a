"""Real US gas data as a reader had them at the start of March 2026, and two specs that read them.

SOURCES.md, beside them, gives each column's origin and rights.
"""

import json
from importlib import resources
from typing import Any

__all__ = ["BALANCE", "DAILY", "FILES", "FORECAST", "MONTHLY", "content", "spec"]

MONTHLY, DAILY = "us-gas-monthly.csv", "us-gas-daily.csv"
BALANCE, FORECAST = "gas-balance.json", "price-forecast.json"
FILES = (MONTHLY, DAILY, BALANCE, FORECAST, "SOURCES.md")


def content(name: str) -> bytes:
    return (resources.files(__name__) / name).read_bytes()


def spec(name: str) -> dict[str, Any]:
    return dict(json.loads(content(name)))
