"""The service's messages, which speak of requests, reworded for someone who fills in forms."""

import re

from service.files import ReadOptions

_NAMES = "|".join(ReadOptions.model_fields)
_OPTION = re.compile(
    rf"[?&]({_NAMES})=((?<=decimal=)[.,](?= or |$)|(?:[^\s&,;]|,(?=\S))*?(?=[.,;]?(?:\s|$)|&))"
)
_REWORDED = [
    (r",? or [^.,]{1,80} with (POST|DELETE) /\S+$", "."),
    (r"(?<=\.) [^.?]*\b(GET|PUT|PATCH)\b[^.?]*\.$", ""),
    (r"\bSend(?= \?)", "Use"),
    (r"\bsend(?= \?)", "use"),
    (r"\bspec\.(?=[\w.\[\]]+: )", ""),
    (r"a valid integer(, unable to parse string as an integer)?", "a whole number"),
    (r"((?<!\S)\S{1,200}: Input should be )([^;]{1,200}); \1", r"\1\2, or "),
    (r": Input should be ", ": should be "),
    (r"^cron: ", ""),
    (r"; Input should be ", ", or "),
    (r"^Input should be ", "It should be "),
    (r"a valid number, unable to parse string as a number", "a number"),
]


def label(option: str) -> str:
    return option.replace("_", " ").capitalize()


def options_in(message: str) -> list[str]:
    """The options for reading a file that it advises."""
    return list(dict.fromkeys(found[1] for found in _OPTION.finditer(message)))


def plain(message: str) -> str:
    for pattern, words in _REWORDED:
        message = re.sub(pattern, words, message)
    return _OPTION.sub(_option, message)


def _option(found: re.Match[str]) -> str:
    named = f"“{label(found[1])}: {found[2]}”" if found[2] else f"the option “{label(found[1])}”"
    return f" and {named}" if found[0].startswith("&") else named
