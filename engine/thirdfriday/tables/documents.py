"""Records out of JSON and XML, however deep a layout says that they lie."""

import json
import os
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from thirdfriday.errors import InputError
from thirdfriday.tables.formats import Records, keyed
from thirdfriday.tables.layouts import PLAIN, Layout
from thirdfriday.tables.opening import Opened

# A document is held whole, unlike JSON Lines.
MOST_DOCUMENT_BYTES = 256_000_000
# A statement with no rows still says that nothing was held on its day.
EMPTY_STATEMENT = "empty statement"


def _parsed(text: str, name: str, line: int) -> Any:
    try:
        return json.loads(text, parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=keyed)
    except (ValueError, RecursionError) as error:
        line += getattr(error, "lineno", 1) - 1
        raise InputError(f"{name}:{line}: this is not JSON: {getattr(error, 'msg', 'it nests too deep')}.") from None


def _is_lines(file: Opened) -> bool:
    with file.text() as stream:
        lines = (line.strip() for line in iter(lambda: stream.readline(1 << 20), "") if line.strip())
        first = next(lines, "")
        return first[:1] == "{" and first[-1:] == "}" and next(lines, "")[:1] == "{"


def _require_small(file: Opened) -> None:
    if os.path.getsize(file.path) > MOST_DOCUMENT_BYTES:
        raise InputError(f"{file.name} is past the limit of {MOST_DOCUMENT_BYTES:,} bytes for one document.")


def json_records(file: Opened, layouts: Sequence[Layout]) -> tuple[Records, Layout]:
    def lines() -> Iterator[tuple[int, Any]]:
        with file.text() as stream:
            yield from (
                (line, _parsed(text.rstrip(), file.name, line)) for line, text in enumerate(stream, 1) if text.strip()
            )

    if _is_lines(file):
        return lines, PLAIN
    _require_small(file)
    with file.text() as stream:
        document = _parsed(stream.read(), file.name, 1)
    for layout in (each for each in layouts if each.records):
        if (found := _beneath(document, layout.records.split("."), {})) is not None:
            return list(enumerate(found, 1)).__iter__, layout
    return list(enumerate(document if isinstance(document, list) else [document], 1)).__iter__, PLAIN


def _beneath(node: Any, path: list[str], above: dict[str, Any]) -> list[Any] | None:
    """Each record has the plain values of all that holds it. None if the document has no such path."""
    if isinstance(node, list):
        parts = [_beneath(each, path, above) for each in node]
        return None if parts and parts.count(None) == len(parts) else [each for part in parts for each in part or ()]
    if not isinstance(node, Mapping):
        return None if path else [node]
    values = above | {key: value for key, value in node.items() if not isinstance(value, list | dict)}
    if not path:
        return [values]
    return _beneath(node[path[0]], path[1:], values) if path[0] in node else None


def xml_records(file: Opened, layouts: Sequence[Layout]) -> tuple[Records, Layout]:
    _require_small(file)
    described = [each for each in layouts if each.records]
    for layout in described:
        if found := _elements(file, layout):
            return found.__iter__, layout
    wanted = " or ".join(dict.fromkeys(each.records for each in described if "." not in each.records))
    raise InputError(f"{file.name} is XML, but has no {wanted or 'known'} elements.")


def _elements(file: Opened, layout: Layout) -> list[tuple[int, Any]]:
    from xml.parsers import expat

    found: list[tuple[int, Any]] = []
    # The attributes of the statement that is open, and how many records came before it.
    statement: dict[str, str] = {}
    before, has_holder = 0, False

    def refuse(*_: Any) -> None:
        raise InputError(f"{file.name} declares a document type, which a statement never does.")

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal statement, before, has_holder
        has_holder |= tag == layout.holder
        if tag == layout.statements:
            statement, before = attributes, len(found)
        elif tag == layout.records:
            found.append(
                (
                    parser.CurrentLineNumber,
                    statement | {key: each for key, each in attributes.items() if each or key not in statement},
                )
            )

    def end(tag: str) -> None:
        if tag == layout.statements and len(found) == before:
            found.append((parser.CurrentLineNumber, statement | {EMPTY_STATEMENT: "yes"}))

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler, parser.StartDoctypeDeclHandler = start, end, refuse
    try:
        with file.binary() as stream:
            parser.ParseFile(stream)
    except (expat.ExpatError, ValueError, LookupError) as error:
        raise InputError(f"{file.name} is not well-formed XML: {error}.") from None
    if any(EMPTY_STATEMENT not in record for _, record in found):
        return found
    # A statement that was not asked for these rows says nothing about them.
    return [(line, record | {"symbol": "", "quantity": ""}) for line, record in found] if has_holder else []
