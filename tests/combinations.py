"""Writes docs/combinations.md from the table of options, for `make codes`."""

from pathlib import Path

from service._var import capabilities
from service._var.option_table import OPTIONS

PAGE = Path(__file__).parent.parent / "docs" / "combinations.md"
OPENING = """# Which options combine

Any of an [SVAR](svar.md)'s options goes with any other, but for the pairs below.
A spec with such a pair is a 422 that gives the reason, and the changes that would be accepted.
`make codes` writes this page from `service/_var/option_table.py`,
which those refusals and the warnings' advice come from too.

`identification.zeros` and `identification.narrative` stand for restrictions of those types.

| Option | Refused | Because |
|---|---|---|
"""


def rows():
    for name, option in OPTIONS.items():
        pairs = (
            frozenset([name, other]) for other in OPTIONS if OPTIONS[other].path != option.path
        )
        found = {
            x: None for pair in pairs for x in capabilities.conflicts(pair) if x.option == name
        }
        for need in dict.fromkeys(conflict.need for conflict in found):
            own = [conflict for conflict in found if conflict.need == need]
            others = " or ".join(named(conflict.other) for conflict in own)
            relation = "with" if own[0].is_denied else "without"
            reason = need.reason[0].upper() + need.reason[1:]
            yield f"| {named(name)} | {relation} {others} | {reason} |\n"


def named(name):
    option = OPTIONS[name]
    return (
        option.path
        if " " in option.path
        else f"`{option.path}{f': {option.value}' if option.value else ''}`"
    )


def page():
    return OPENING + "".join(rows())


if __name__ == "__main__":
    PAGE.write_text(page())
