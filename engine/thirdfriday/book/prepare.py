"""Specialise a Term for a hot loop: all that does not vary is worked out once, and the rest is inlined."""

import ast
from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import Any

from thirdfriday.book.case import Case
from thirdfriday.book.facts import outward, read_facts
from thirdfriday.errors import Error
from thirdfriday.language import signatures as t
from thirdfriday.language.code import Code, reads, walk
from thirdfriday.language.compiler import AT, Compiler, call, compiled, name

MOST_NODES = 2_000


class _TooInvolved(Exception):
    """This part is left to the ordinary evaluator."""


class _Decline(Exception):
    """Raised at run time by a branch that only the ordinary evaluator can take."""


def _decline() -> None:
    raise _Decline


_DECLINE: Code = ["apply", _decline]


def prepared(case: Case, term: str, varying: Sequence[str]) -> Callable[..., Any]:
    """A function of the varying facts. `case.used` gathers every rule that it may apply.

    Arguments that are not already in the engine's own form, and every failure, go the ordinary way.
    So the quick path only has to be right when it answers.
    """
    library = case.edition.library
    terms = library.model.vocabulary.terms[case.thing]

    def ordinary(*values: Any) -> Any:
        facts = read_facts(library, case.thing, dict(zip(varying, values, strict=True)))
        return outward(case.edition.case(case.version.chapter, case.day, {**case.facts, **facts}, case.thing)[term])

    types = [terms[each].type for each in varying]
    choices = library.model.vocabulary.choices
    specialiser = _Specialiser(varying)
    code = specialiser.term(case, term)
    is_simple = all(each == t.NUMBER or each in choices for each in types)
    if not is_simple or terms[term].type in library.model.vocabulary.things or terms[term].type == t.MONTH:
        return ordinary

    compiler, parameters = Compiler(), [f"item{-1 - index}" for index in range(len(varying))]
    steps: list[ast.stmt] = []
    guards: list[ast.expr] = []
    for parameter, fact, type_ in zip(parameters, varying, types, strict=True):
        if type_ == t.NUMBER:
            # Both raise TypeError on anything but a Decimal.
            guards.append(
                call(
                    compiler.value(Decimal.is_normal if terms[fact].is_positive else Decimal.is_finite),
                    name(parameter),
                )
            )
            if terms[fact].is_positive:
                guards.append(ast.UnaryOp(ast.Not(), call(compiler.value(Decimal.is_signed), name(parameter)), **AT))
        else:
            names = {each: choice for choice, label in choices[type_].items() for each in (choice, label)}
            found = ast.Subscript(compiler.value(names), name(parameter), ast.Load(), **AT)
            steps.append(ast.Assign([ast.Name(parameter, ast.Store(), **AT)], found, **AT))
    answer: ast.stmt = ast.Return(compiler.expression(code), **AT)
    if guards:
        answer = ast.If(ast.BoolOp(ast.And(), guards, **AT) if guards[1:] else guards[0], [answer], [], **AT)
    failures = compiler.value((TypeError, KeyError, ArithmeticError, ValueError, Error, _Decline))
    attempt = ast.Try([*steps, answer], [ast.ExceptHandler(failures, None, [ast.Pass(**AT)], **AT)], [], [], **AT)

    def converted(*values: Any) -> Any:
        facts = read_facts(library, case.thing, dict(zip(varying, values, strict=True)))
        try:
            return unguarded(*facts.values())
        except (ArithmeticError, ValueError, Error, _Decline):
            return ordinary(*values)

    unguarded = compiler.function(parameters, [ast.Return(compiler.expression(code), **AT)])
    return compiler.function(
        parameters, [attempt, ast.Return(call(compiler.value(converted), *map(name, parameters)), **AT)]
    )


class _Specialiser:
    def __init__(self, varying: Sequence[str]) -> None:
        self._arguments = {term: ["item", -1 - index] for index, term in enumerate(varying)}
        self._nodes = 0

    def _varies(self, case: Case, code: Code) -> bool:
        terms = tuple(term for thing, term in reads(code, case.thing) if thing == case.thing)
        return not self._arguments.keys().isdisjoint(case.edition.library.reach(terms))

    def term(self, case: Case, term: str) -> Code:
        try:
            return self._inlined(case, term)
        except _TooInvolved:
            return _DECLINE

    def _inlined(self, case: Case, term: str) -> Code:
        if term in self._arguments:
            return self._arguments[term]
        if term in case.facts or not self._varies(case, ["term", term]):
            return self._now(case, ["term", term])
        case = case.governing(term)
        declared = case.version.model.vocabulary.terms[case.thing][term]
        if declared.collects:
            case.used.update(case.version.bindings(case.thing, term))
            raise _TooInvolved
        branches = []
        for binding in case.version.bindings(case.thing, term):
            test = self._code(case, binding.condition)
            if test == ["value", False]:
                continue
            case.used.add(binding)
            branches.append((test, self._code(case, binding.clause.value)))
            if test == ["value", True]:
                break
        code = self._code(case, declared.default) if declared.default else _DECLINE
        for test, value in reversed(branches):
            code = value if test == ["value", True] else ["if", test, value, code]
        return code

    def _now(self, case: Case, code: Code) -> Code:
        try:
            return ["value", compiled(code)(case)]
        except Error:
            return _DECLINE

    def _code(self, case: Case, code: Code) -> Code:
        self._nodes += 1
        if self._nodes > MOST_NODES:
            raise _TooInvolved
        match code:
            case ["term", term]:
                return self._inlined(case, term)
            case ["given", term]:
                return ["value", term in self._arguments or case.has(term)]
            case _ if not self._varies(case, code) and not any(node[0] == "item" for node in walk(code)):
                return self._now(case, code)
            case ["thing", *_]:
                raise _TooInvolved
            case ["if", test, then, otherwise]:
                test = self._code(case, test)
                if test[0] == "value":
                    return self._code(case, then if test[1] else otherwise)
                return ["if", test, self._code(case, then), self._code(case, otherwise)]
            case ["and" | "or" as word, *parts]:
                kept = []
                for part in (self._code(case, part) for part in parts):
                    if part != ["value", word == "and"]:
                        kept.append(part)
                    if part == ["value", word == "or"]:
                        break
                return [word, *kept] if kept[1:] else kept[0] if kept else ["value", word == "and"]
        rebuilt = [self._code(case, part) if type(part) is list else part for part in code]
        is_fixed = code[0] not in ("each", "item") and all(part[0] == "value" for part in rebuilt if type(part) is list)
        return self._now(case, rebuilt) if is_fixed else rebuilt
