"""Keeps a name in a CSV from being run as a formula, in a way that reading undoes."""

import re

_FORMULA = re.compile(r"'*(?![-+][0-9]+(\.[0-9]+)?$)[-=+@]")


def guarded(name: str) -> str:
    """A name that looks guarded already gets another mark, so that no two become one."""
    return f"'{name}" if _FORMULA.match(name) else name


def unguarded(cell: str) -> str:
    return cell[1:] if cell == guarded(cell[1:]) else cell
