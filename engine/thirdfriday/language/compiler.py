"""Checked code to a Python function. It builds syntax nodes, never source text.

The function's one argument is a case: a mapping from Terms to values that also has
`related(thing, key)`, `days(kind)`, `has(term)` and `defines(thing, term)`.
"""

import ast
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

from thirdfriday.language import budget, operations
from thirdfriday.language import code as c
from thirdfriday.language.code import Code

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

    def sentence(self, code: Code) -> ast.expr:
        """A whole sentence. If it has loops, they share one account."""
        if not any(type(node) is c.Each for node in c.walk(code)):
            return self.expression(code)
        return call(self.value(budget.counted), self.value(0), ast.Lambda(_parameters([]), self.expression(code), **AT))

    def expression(self, code: Code) -> ast.expr:
        build = self.expression
        match code:
            case c.Read(term):
                return ast.Subscript(name("case"), self.value(term), _LOAD, **AT)
            case c.Literal() | c.Known():
                return self.value(code.value)
            case c.Compare(operator, left, right):
                return ast.Compare(build(left), [_TESTS[operator]], [build(right)], **AT)
            case c.Call():
                return self._call(code)
            case c.ReadOf(owner, term):
                return ast.Subscript(build(owner), self.value(term), _LOAD, **AT)
            case c.Related(thing, key):
                return self.on_case("related", self.value(thing), build(key))
            case c.CalendarDays(kind):
                return self.on_case("days", self.value(kind))
            case c.Given(term):
                return self.on_case("has", self.value(term))
            case c.Defined(thing, term):
                return self.on_case("defines", self.value(thing), self.value(term))
            case c.Item(depth):
                return name(f"item{depth}")
            case c.Each(depth, body):
                return ast.Lambda(_parameters([f"item{depth}"]), build(body), **AT)
            case c.Join(word, parts):
                return ast.BoolOp(ast.And() if word == "and" else ast.Or(), list(map(build, parts)), **AT)
            case c.Not(part):
                return ast.UnaryOp(ast.Not(), build(part), **AT)
            case c.If(test, then, otherwise):
                return ast.IfExp(build(test), build(then), build(otherwise), **AT)

    def _call(self, code: c.Call) -> ast.expr:
        constants = [part.value for part in code.operands if type(part) is c.Literal]
        if code.operation == "items" and len(constants) == len(code.operands):
            return self.value(tuple(constants))
        operation, operands = self.value(getattr(operations, code.operation)), map(self.expression, code.operands)
        if bodies := [part for part in code.operands if type(part) is c.Each]:
            return call(self.value(budget.loop), self.value(sum(1 for _ in c.walk(*bodies))), operation, *operands)
        return call(operation, *operands)

    def function(self, parameters: Sequence[str], body: list[ast.stmt]) -> Callable[..., Any]:
        fields: dict[str, Any] = {"type_params": []} if "type_params" in ast.FunctionDef._fields else {}
        definition = ast.FunctionDef("rule", _parameters(parameters), body, [], **fields, **AT)
        exec(compile(ast.Module([definition], []), "<rule>", "exec"), self._constants)
        function: Callable[..., Any] = self._constants.pop("rule")
        return function


def compiled(code: Code) -> Callable[[Any], Any]:
    compiler = Compiler()
    return compiler.function(["case"], [ast.Return(compiler.sentence(code), **AT)])


# For the trees of rules, which are compiled again and again. A tree with a `Known` in it may not be hashable.
compiled_once = lru_cache(maxsize=4_096)(compiled)
