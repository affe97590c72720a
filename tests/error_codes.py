"""Writes docs/codes.md from the source, for `make codes`."""

import ast
import re
from collections import defaultdict
from functools import cache
from pathlib import Path
from typing import NamedTuple

from service import errors
from service.families.registry import FAMILIES
from tests import call_graph

ROOT = Path(__file__).parent.parent
PAGE = ROOT / "docs/codes.md"
STATUS = {
    name: kind.status
    for name, kind in vars(errors).items()
    if isinstance(kind, type) and issubclass(kind, errors.ServiceError)
}
OPENING = """# Error and warning codes

Look up the `code` of an error or a warning here. Programs should test the `code`, which is stable,
and show the `detail`, which names the cause and what to try:

```json
{"status": 422, "code": "unknown_variable", "detail": "variable: there is no variable 'prise'. ..."}
```

`make codes` writes this page from the source. Each row has one of the code's messages, with …
for the parts that vary, or else the file that words it.
"""
SECTIONS = {
    "error": "## Errors\n\nA failed run carries the same in its `error`. An unknown address or "
    "method has its HTTP status\nas its code: `not_found`, `method_not_allowed`.",
    "run": "## Warnings of a run\n\nThese stand in a finished run's `warnings`, so a model's "
    "`gates.warnings` can name them.",
    "result": "## Warnings of a result\n\nThese come with a result, a comparison or a revision. "
    "Gates see no result, so read them from the reply.\nA few are also a run's.",
    "other": "## Other warnings, and failed gates\n\nThese come with a saved model or a run that "
    "is just submitted, or stand in a run's `failed_gates`.",
}


class Use(NamedTuple):
    status: int | None
    message: str
    path: str
    kinds: tuple[str, ...] = ()
    """Those whose estimation leads to it."""


def text(node, scope):
    """A message's fixed words. A name stands for what was last assigned to it."""
    match node:
        case ast.Constant(value=str(value)):
            return value
        case ast.JoinedStr(values=parts):
            return "".join(text(part, scope) for part in parts)
        case ast.BinOp(op=ast.Add()):
            return text(node.left, scope) + text(node.right, scope)
        case ast.IfExp():
            return text(node.body, scope)
        case ast.Name() | ast.FormattedValue(value=ast.Name(id="detail")):
            name = getattr(node, "value", node)
            earlier = [x for x in scope[name.id] if x.end_lineno < name.lineno]
            if earlier:
                return text(max(earlier, key=lambda x: x.lineno).value, scope)
    return "…"


def codes(node, scope):
    if isinstance(node, ast.IfExp):
        return codes(node.body, scope) + codes(node.orelse, scope)
    code = text(node, scope)
    return [code] if re.fullmatch(r"[a-z_0-9…]*[a-z][a-z_0-9…]*", code) else []


def of_call(call, scope):
    """Each code that a call gives, with its status (None for a warning) and its message."""
    callee = ast.unparse(call.func)
    name, given = callee.rpartition(".")[2], [*call.args, *(x.value for x in call.keywords)]
    if name == "position" and len(given) > 2:
        for what in codes(given[2], scope):
            yield f"unknown_{what}", 422, f"There is no {what} '…'. Choose from: …"
        return
    if callee == "Problem.of" and isinstance(given[0], ast.Constant):
        status = given.pop(0).value
    elif name in STATUS or name in ("Notice", "warn"):
        status = STATUS.get(name)
    else:
        return
    if len(given) > 1:
        for code in codes(given[0], scope):
            yield code, status, text(given[1], scope)
    elif name == "StorageFull":
        yield "storage_full", status, errors.StorageFull().problem.detail


@cache
def reached(step):
    """By kind, what its `check` or its `estimate` leads to."""
    return {kind: call_graph.reached(getattr(family, step)) for kind, family in FAMILIES.items()}


def kinds_reaching(owner, step):
    return tuple(kind for kind, names in reached(step).items() if owner in names)


def section_of_warning(owner):
    if kinds_reaching(owner, "estimate"):
        return "run"
    if kinds_reaching(owner, "check") or owner.startswith(("service.runs.", "service.models.")):
        return "other"
    return "result"


def found():
    """By section and code, every use."""
    uses, failures, raised = defaultdict(list), {}, []
    for package in ("api", "core", "jobs", "service"):
        for file in sorted((ROOT / package).rglob("*.py")):
            path = file.relative_to(ROOT).as_posix()
            for top in ast.parse(file.read_text(encoding="utf-8")).body:
                nodes, scope = list(ast.walk(top)), defaultdict(list)
                for node in nodes:
                    if isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name):
                        scope[node.targets[0].id].append(node)
                if path == "core/errors.py" and scope["code"]:
                    failures[top.name] = scope["code"][0].value.value
                for call in (node for node in nodes if isinstance(node, ast.Call)):
                    if isinstance(call.func, ast.Name) and call.args:
                        raised.append((call.func.id, text(call.args[0], scope), path))
                    for code, status, message in of_call(call, scope):
                        owner = call_graph.owner(path, top, call.lineno)
                        section = "error" if status else section_of_warning(owner)
                        kinds = kinds_reaching(owner, "estimate")
                        uses[section, code].append(Use(status, message, path, kinds))
    for name, message, path in raised:
        if name in failures:
            uses["error", failures[name]].append(Use(422, message, path))
    return uses


def gist(uses):
    """The message with the most words for each gap, cut to a line or two."""
    _, message, path, _ = max(uses, key=lambda x: min(len(x[1]), 150) / (2 + x[1].count("…")))
    if len(re.findall(r"[a-z]{2,}", message)) < 2:
        return f"See `{path}`."
    message = re.sub(r"…( ?…)+", "…", " ".join(message.split()))
    if len(message) > 200:
        message = message[:200].rpartition(" ")[0] + " …"
    return message.replace("|", "\\|").replace("<", "&lt;")


def page(uses):
    lines = [OPENING]
    for section, heading in SECTIONS.items():
        middle = {"error": ["Status"], "run": ["Kinds"]}.get(section, [])
        columns = ["Code", *middle, "Message"]
        lines += [heading, "", f"| {' | '.join(columns)} |", "|---" * len(columns) + "|"]
        for code in sorted(code for kind, code in uses if kind == section):
            its = uses[section, code]
            cells = {
                "Code": f"`{code}`",
                "Status": ", ".join(sorted({str(use.status) for use in its})),
                "Kinds": ", ".join(kinds_of(its)),
                "Message": gist(its),
            }
            lines.append(f"| {' | '.join(cells[column] for column in columns)} |")
        lines.append("")
    return "\n".join(lines)


def kinds_of(uses):
    return [kind for kind in FAMILIES if any(kind in use.kinds for use in uses)]


if __name__ == "__main__":
    PAGE.write_text(page(found()), encoding="utf-8")
