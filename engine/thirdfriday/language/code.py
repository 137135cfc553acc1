"""Checked code: the typed tree that a sentence becomes, as plain lists that JSON can hold.

["const", type, text]     ["term", name]        ["given", name]     ["days", name]
["of", thing, name, type] ["thing", type, key]  ["item", depth]     ["each", depth, body]
["call", name, *operands] ["test", operator, left, right]
["and", *parts]  ["or", *parts]  ["not", part]  ["if", test, then, otherwise]
"""

from collections.abc import Callable, Iterator
from datetime import date, time
from decimal import Decimal
from typing import Any
from zoneinfo import ZoneInfo

from thirdfriday.language.values import Month

Code = list[Any]

TRUE: Code = ["const", "truth", "true"]

_CONSTANTS: dict[str, Callable[[str], Any]] = {
    "number": Decimal,
    "sign": int,
    "text": str,
    "truth": lambda text: text == "true",
    "date": date.fromisoformat,
    "month": lambda text: Month.of(date.fromisoformat(f"{text}-01")),
    "time": time.fromisoformat,
    "zone": ZoneInfo,
}


def constant(code: Code) -> Any:
    return _CONSTANTS[code[1]](code[2])


def walk(code: Code) -> Iterator[Code]:
    stack = [code]
    while stack:
        node = stack.pop()
        yield node
        stack.extend([part for part in reversed(node) if type(part) is list])


def literals(code: Code, kind: str) -> set[Any]:
    return {constant(node) for node in walk(code) if node[0] == "const" and node[1] == kind}


def reads(code: Code, thing: str) -> list[tuple[str, str]]:
    """The (thing, Term) pairs that the code reads. A kind of day belongs to no thing."""
    found: dict[tuple[str, str], None] = {}
    for node in walk(code):
        if node[0] in ("term", "given"):
            found[thing, node[1]] = None
        elif node[0] == "of":
            found[node[3], node[2]] = None
        elif node[0] == "days":
            found["", node[1]] = None
    return list(found)


def all_of(parts: list[Code]) -> Code:
    parts = [part for part in parts if part != TRUE]
    return ["and", *parts] if len(parts) > 1 else parts[0] if parts else TRUE
