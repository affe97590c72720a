"""The real data, specs and reference numbers, read in place from beside the checkout."""

import json
import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
SHARED = Path(os.environ.get("SHOCKWELL_TEST_SHARED", ROOT.parent / "shared"))


def lacking(what):
    """Skip for want of something, except in CI, where everything must be there."""
    if os.environ.get("CI"):
        pytest.fail(f"CI needs {what}")
    pytest.skip(f"needs {what}")


def shared(path):
    if not (SHARED / path).exists():
        lacking(f"../shared/{path}")
    return SHARED / path


def shared_json(path):
    return json.loads(shared(path).read_text())
