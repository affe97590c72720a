"""The two rules for imports that import-linter cannot state. `make lint` runs this file."""

import ast
import sys
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

PACKAGES = ("api", "cli", "core", "jobs", "service")
ALLOWED_IN_CYCLES = {("service.runs.local", "service.pages.report")}
"""The released `write_report` keeps its path, and its whole job is to write a page."""


def modules(root):
    found = {}
    for package in PACKAGES:
        for path in sorted((root / package).rglob("*.py")):
            name = ".".join(path.relative_to(root).with_suffix("").parts)
            found[name.removesuffix(".__init__")] = ast.parse(path.read_text())
    return found


def imports(tree):
    """Each as its module, and the name taken from it, if any."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from ((alias.name, None) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from ((node.module or "", alias.name) for alias in node.names)


def exported(tree):
    for node in tree.body:
        if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "__all__":
            return ast.literal_eval(node.value)
    return []


def target(found, module, name):
    return f"{module}.{name}" if f"{module}.{name}" in found else module


def is_private(part):
    return part.startswith("_") and not part.startswith("__")


def misplaced_underscores(root):
    for package in PACKAGES:
        for path in sorted((root / package).rglob("_*.py")):
            if is_private(path.stem) and path.stem != "_compat":
                yield f"{path.relative_to(root)}: put it in a private folder, under a plain name."


def private_imports(found):
    """From outside the package that holds it, a private folder offers only its `__all__`."""
    for importer, tree in found.items():
        for module, name in imports(tree):
            if module not in found:
                continue
            parts = target(found, module, name).split(".")
            for depth in (i for i, part in enumerate(parts) if is_private(part)):
                owner = ".".join(parts[:depth])
                folder = ".".join(parts[: depth + 1])
                is_inside = f"{importer}.".startswith(f"{owner}.")
                is_offered = module == folder and name in exported(found[folder])
                if not (is_inside or is_offered):
                    yield (
                        f"{importer} imports {name or module}, which is private to {owner}. "
                        f"Take it from {folder}, and list it in that folder's __all__."
                    )


def cycles(found):
    """Among the modules outside the mathematics."""
    graph = {
        importer: {
            imported
            for module, name in imports(tree)
            if (imported := target(found, module, name)) != importer
            and (importer, imported) not in ALLOWED_IN_CYCLES
        }
        for importer, tree in found.items()
        if not importer.startswith("core")
    }
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        yield f"These import each other: {' <- '.join(error.args[1])}."


def faults(root):
    found = modules(root)
    return [*misplaced_underscores(root), *private_imports(found), *cycles(found)]


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(__file__).parents[1])) or None)
