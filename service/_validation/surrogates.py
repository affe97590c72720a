"""Half a surrogate pair, which JSON can spell but UTF-8 cannot. Earlier feeds stored some."""

import json
import re
from typing import Any

_HALF = re.compile("[\ud800-\udfff]")
_ESCAPED = re.compile(r"\\u[dD][89a-fA-F]")


def mended(text: str) -> str:
    return _HALF.sub("\ufffd", text)


def load_json(stored: str | bytes) -> Any:
    text = stored.decode() if isinstance(stored, bytes) else stored
    value = json.loads(text)
    if _ESCAPED.search(text):
        return json.loads(mended(json.dumps(value, ensure_ascii=False)))
    return value
