"""Which of the service's definitions one of them can lead to, read from the source.

It errs towards too many: naming a function counts as calling it, and a method counts once its
class is named and an attribute of its name is read from anything.
"""

import ast
from functools import cache
from pathlib import Path

ROOT = Path(__file__).parent.parent


def reached(function):
    """The full names of all that it leads to, such as `service.errors.Problem.of`."""
    found, attributes, methods = set(), set(), set()
    left = {f"{function.__module__}.{function.__name__}"}
    while left:
        found |= left
        for name in list(left):
            module, node = _definitions()[name]
            own = _locals(node)
            for used in _used(node):
                is_local = used.partition(".")[0] in own
                if target := not is_local and _defined(f"{module}.{used}"):
                    left.add(target)
                if "." in used and not (target and target.endswith(used)):
                    attributes.add(used.rpartition(".")[2])
            methods |= {(name, method.name) for method in _methods(node)}
        left |= {f"{owner}.{x}" for owner, x in methods if x in attributes or x.startswith("__")}
        left -= found
    return found


def owner(path, statement, line):
    """The full name of the definition that a line of a top-level statement lies in."""
    name = ".".join([_module_of(path), *_names_of(statement)[:1]])
    for method in _methods(statement):
        if method.lineno <= line <= method.end_lineno:
            return f"{name}.{method.name}"
    return name


def _module_of(path):
    return path.removesuffix(".py").removesuffix("/__init__").replace("/", ".")


def _names_of(statement):
    if isinstance(statement, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef):
        return [statement.name]
    targets = getattr(statement, "targets", [getattr(statement, "target", ast.Pass())])
    return [x.id for target in targets for x in ast.walk(target) if isinstance(x, ast.Name)]


def _methods(node):
    body = node.body if isinstance(node, ast.ClassDef) else []
    return [inner for inner in body if isinstance(inner, ast.FunctionDef)]


@cache
def _modules():
    """By module, its definitions and the full name of each of its imports."""
    modules = {}
    for file in (ROOT / "service").rglob("*.py"):
        tree, imports = ast.parse(file.read_text(encoding="utf-8")), {}
        for node in ast.walk(tree):
            if isinstance(node, ast.ImportFrom):
                imports |= {x.asname or x.name: f"{node.module}.{x.name}" for x in node.names}
        definitions = {name: top for top in tree.body for name in _names_of(top)}
        modules[_module_of(file.relative_to(ROOT).as_posix())] = definitions, imports
    return modules


def _defined(dotted):
    """The definition that a dotted name lies in, through any imports. None outside the service."""
    module, *steps = dotted.split(".")
    if module not in _modules():
        return None
    for place, step in enumerate(steps):
        definitions, imports = _modules()[module]
        inner = f"{module}.{step}"
        if step in definitions:
            return inner
        if imports.get(step, inner) != inner:
            return _defined(".".join([imports[step], *steps[place + 1 :]]))
        if inner not in _modules():
            return None
        module = inner
    return None


@cache
def _definitions():
    """By full name, the module and the syntax of each, methods included."""
    found = {}
    for module, (definitions, _) in _modules().items():
        for name, node in definitions.items():
            found[f"{module}.{name}"] = module, node
            found |= {f"{module}.{name}.{x.name}": (module, x) for x in _methods(node)}
    return found


def _locals(node):
    """A function's arguments and plainly assigned variables, which hide the module's names."""
    if not isinstance(node, ast.FunctionDef):
        return set()
    names = {x.arg for x in ast.walk(node.args) if isinstance(x, ast.arg)}
    for statement in ast.walk(node):
        if isinstance(statement, ast.Assign):
            names |= {x.id for x in ast.walk(statement) if _is_assigned(x)}
    return names


def _is_assigned(node):
    return isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)


def _used(node):
    """The dotted names that it reads. Those in a class's methods are the methods' own."""
    if isinstance(node, ast.Name | ast.Attribute) and isinstance(node.ctx, ast.Load):
        yield ast.unparse(node)
    for inner in ast.iter_child_nodes(node):
        if inner not in _methods(node):
            yield from _used(inner)
