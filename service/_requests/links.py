"""Links to results, for a service that callers reach under a path prefix."""

import re

# An entry of `results`, whose key is also its link's last part. No string holds bare quotes.
_RESULT = re.compile(r'("(\w+)": ?")(/v1/(?:runs|studies)/[0-9a-f]+/\2")')


def prefixed(document: str, prefix: str) -> str:
    """JSON that holds runs or studies."""
    return _RESULT.sub(rf"\g<1>{prefix}\3", document) if prefix else document
