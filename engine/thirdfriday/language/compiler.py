"""Checked code to a Python function. It builds syntax nodes, never source text.

The function's one argument is a case: a mapping from Terms to values that also has
`related(thing, key)`, `days(kind)` and `has(term)`.
"""

import ast
from collections.abc import Callable, Sequence
from typing import Any

from thirdfriday.language import operations
from thirdfriday.language.code import Code, constant

_TESTS: dict[str, ast.cmpop] = {
    "==": ast.Eq(),
    ">": ast.Gt(),
    "<": ast.Lt(),
    ">=": ast.GtE(),
    "<=": ast.LtE(),
    "in": ast.In(),
}
# Placing each node as it is made is several times faster than ast.fix_missing_locations.
AT: dict[str, Any] = {"lineno": 1, "col_offset": 0}
_LOAD = ast.Load()


def name(identifier: str) -> ast.Name:
    return ast.Name(identifier, _LOAD, **AT)


def call(function: ast.expr, *operands: ast.expr) -> ast.Call:
    return ast.Call(function, list(operands), [], **AT)


def _parameters(names: Sequence[str]) -> ast.arguments:
    return ast.arguments([], [ast.arg(each, **AT) for each in names], None, [], [], None, [])


class Compiler:
    """Gathers the constants of one function while its expressions are built."""

    def __init__(self) -> None:
        self._constants: dict[str, Any] = {"__builtins__": {}}

    def value(self, value: Any) -> ast.expr:
        if type(value) in (str, bool, int):
            return ast.Constant(value, **AT)
        identifier = f"k{len(self._constants)}"
        self._constants[identifier] = value
        return name(identifier)

    def on_case(self, method: str, *operands: ast.expr) -> ast.expr:
        return call(ast.Attribute(name("case"), method, _LOAD, **AT), *operands)

    def expression(self, code: Code) -> ast.expr:
        build = self.expression
        match code:
            case ["term", term]:
                return ast.Subscript(name("case"), self.value(term), _LOAD, **AT)
            case ["const", _, _]:
                return self.value(constant(code))
            # These two never come from a sentence: specialising puts them in.
            case ["value", value]:
                return self.value(value)
            case ["apply", function]:
                return call(self.value(function))
            case ["test", operator, left, right]:
                return ast.Compare(build(left), [_TESTS[operator]], [build(right)], **AT)
            case ["call", "items", *parts] if all(part[0] == "const" for part in parts):
                return self.value(tuple(map(constant, parts)))
            case ["call", function, *operands]:
                return call(self.value(getattr(operations, function)), *map(build, operands))
            case ["of", thing, term, _]:
                return ast.Subscript(build(thing), self.value(term), _LOAD, **AT)
            case ["thing", thing, key]:
                return self.on_case("related", self.value(thing), build(key))
            case ["days", kind]:
                return self.on_case("days", self.value(kind))
            case ["given", term]:
                return self.on_case("has", self.value(term))
            case ["item", depth]:
                return name(f"item{depth}")
            case ["each", depth, body]:
                return ast.Lambda(_parameters([f"item{depth}"]), build(body), **AT)
            case ["and" | "or" as word, *parts]:
                return ast.BoolOp(ast.And() if word == "and" else ast.Or(), list(map(build, parts)), **AT)
            case ["not", part]:
                return ast.UnaryOp(ast.Not(), build(part), **AT)
            case ["if", test, then, otherwise]:
                return ast.IfExp(build(test), build(then), build(otherwise), **AT)
        raise AssertionError(f"not checked code: {code!r}")

    def function(self, parameters: Sequence[str], body: list[ast.stmt]) -> Callable[..., Any]:
        fields: dict[str, Any] = {"type_params": []} if "type_params" in ast.FunctionDef._fields else {}
        definition = ast.FunctionDef("rule", _parameters(parameters), body, [], **fields, **AT)
        exec(compile(ast.Module([definition], []), "<rule>", "exec"), self._constants)
        function: Callable[..., Any] = self._constants.pop("rule")
        return function


def compiled(code: Code) -> Callable[[Any], Any]:
    compiler = Compiler()
    return compiler.function(["case"], [ast.Return(compiler.expression(code), **AT)])
