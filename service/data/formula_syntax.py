"""The grammar of formulas. They are parsed into a tree here, and never run as Python."""

import re
from dataclasses import dataclass

MOST_CHARACTERS = 1000
MOST_DEPTH = 80
_TOO_DEEP = "it has too many terms or too many nested brackets; simplify it"

_TOKEN = re.compile(
    r"\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
    r"|(?P<name>[A-Za-z_][A-Za-z0-9_]*)|(?P<symbol>\S))"
)


@dataclass(frozen=True)
class Call:
    """A function or an operator, with its arguments."""

    name: str
    arguments: tuple["Node", ...]


Node = float | str | Call
"""A number, a column's name, or a call."""


class FormulaError(ValueError):
    pass


def parse_formula(text: str) -> Node:
    if len(text) > MOST_CHARACTERS:
        raise FormulaError(f"it is longer than the limit of {MOST_CHARACTERS} characters")
    parser = _Parser(text)
    tree = parser._comparison(0)
    parser.expect("", "an operator (+ - * / ^ > <) or the end")
    if _height(tree) > 2 * MOST_DEPTH:  # terms after a bracket push down what was parsed in it
        raise FormulaError(_TOO_DEEP)
    return tree


def _height(tree: Node) -> int:
    height, level = 0, [tree]
    while level := [x for node in level if isinstance(node, Call) for x in node.arguments]:
        height += 1
    return height


class _Parser:
    """Recursive descent. `^` binds tightest and to the right, so -x^2 is -(x^2).
    A comparison binds loosest."""

    def __init__(self, text: str) -> None:
        found = [(m.lastgroup or "", m) for m in _TOKEN.finditer(text)]
        self.tokens = [(kind, m[kind], m.start(kind)) for kind, m in found]
        self.tokens.append(("end", "", len(text)))
        self.tokens.reverse()

    def accept(self, *symbols: str) -> str | None:
        return self.tokens.pop()[1] if self.tokens[-1][1] in symbols else None

    def expect(self, symbol: str, wanted: str) -> None:
        if self.accept(symbol) is None:
            raise self.unexpected(wanted)

    def unexpected(self, wanted: str) -> FormulaError:
        _, text, start = self.tokens[-1]
        found = f"{text!r} at character {start + 1}" if text else "the end"
        return FormulaError(f"expected {wanted} but found {found}")

    def _comparison(self, depth: int) -> Node:
        tree = self.sum(depth)
        if symbol := self.accept(">", "<"):
            tree = Call(symbol, (tree, self.sum(depth + 1)))
            if self.accept(">", "<"):
                raise FormulaError("comparisons cannot be chained; write (a < x) * (x < b)")
        return tree

    def sum(self, depth: int) -> Node:
        tree = self.product(depth)
        while symbol := self.accept("+", "-"):
            tree, depth = Call(symbol, (tree, self.product(depth))), depth + 1
        return tree

    def product(self, depth: int) -> Node:
        tree = self.signed(depth)
        while symbol := self.accept("*", "/"):
            tree, depth = Call(symbol, (tree, self.signed(depth))), depth + 1
        return tree

    def signed(self, depth: int) -> Node:
        if depth > MOST_DEPTH:
            raise FormulaError(_TOO_DEEP)
        if symbol := self.accept("-", "+"):
            operand = self.signed(depth + 2)
            return Call("*", (-1.0, operand)) if symbol == "-" else operand
        base = self.atom(depth + 2)
        return Call("^", (base, self.signed(depth + 2))) if self.accept("^") else base

    def atom(self, depth: int) -> Node:
        if self.accept("("):
            tree = self._comparison(depth)
            self.expect(")", "')'")
            return tree
        kind, text, _ = self.tokens[-1]
        if kind not in ("number", "name") or (kind == "number" and float(text) == float("inf")):
            raise self.unexpected("a column, a finite number or '('")
        self.tokens.pop()
        if kind == "number":
            return float(text)
        if not self.accept("("):
            return text
        if self.accept(")"):
            return Call(text, ())
        arguments = [self._comparison(depth)]
        while self.accept(","):
            arguments.append(self._comparison(depth))
        self.expect(")", "',' or ')'")
        return Call(text, tuple(arguments))
