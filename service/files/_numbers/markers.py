"""What publishers write in place of a number, or beside one. Patterns suit both `re` and Arrow."""

SPREADSHEET_ERRORS = [
    *("#ref!", "#div/0!", "#value!", "#name?", "#num!", "#null!", "#spill!", "#calc!", "#error!"),
    *(
        "#bezug!",
        "#wert!",
        "#zahl!",
        "#valeur!",
        "#nom?",
        "#nombre!",
        "#\u00a1ref!",
        "#\u00a1div/0!",
    ),
    *(f"err:{code}" for code in range(501, 541)),  # LibreOffice
]
MARKERS = [
    *("\u2026", "....", "---", ":", "/", "?", "*", "**", "***", "\u2212", "#nv", "#n/d", "<null>"),
    *("n.a", "n. a.", "n/a.", "n.d.", "n/d", "n.v.", "k.a.", "n.m.", "n/m", "-nan", "nat"),
    *("no data", "unavailable", "confidential", "suppressed", "not reported"),
    *("#n/a n/a", "#n/a n.a.", "#n/a field not applicable"),
    *(f"({word})" for word in ("s", "d", "x", "w", "z", "c", "na", "n/a", "nm", "-")),
    *(f"[{letter}]" for letter in "cuwxz"),
    *SPREADSHEET_ERRORS,
]
"""In lower case."""
FLAGGED_GAP = r": ?@?[A-Za-z]{1,4}"
"""A colon, and letters that say why there is no value."""

_SIGNS = "[*\u2020\u2021]{1,3}"
_BRACKETED = r"\([A-Za-z]{1,2}\)|\[[A-Za-z]{1,2}\]"
_ESTIMATE = "[eprEPR]|RE|RF|F"
FLAG_AFTER = (
    f"[ \u00a0]?(?:{_SIGNS}|{_BRACKETED}|[\u1d49\u1d56\u02b3]|{_ESTIMATE}|f)"
    "|[ \u00a0](?:[bcdefinprsu]{1,3}|est\\.?|prov\\.?|rev\\.?)"
)
FLAG_BEFORE = f"(?:[EPRF]|RE|RF|[epr])[ \u00a0]|(?:{_SIGNS}|{_BRACKETED})[ \u00a0]?"
MAGNITUDES = {"K": 3, "k": 3, "M": 6, "B": 9, "T": 12, "mn": 6, "bn": 9, "tn": 12, "m": 6, "b": 9}
"""Powers of ten."""
MAGNITUDE = "|".join(sorted(MAGNITUDES, key=len, reverse=True))
