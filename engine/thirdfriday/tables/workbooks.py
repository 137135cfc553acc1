"""Rows of text out of an xlsx workbook, as a person sees them in the sheet."""

import zipfile
from collections.abc import Iterator
from datetime import datetime, time
from typing import Any, NamedTuple
from xml.parsers import expat

from thirdfriday.errors import InputError, needs_extra
from thirdfriday.tables.formats import MOST_COLUMNS, Rows, cell, too_wide
from thirdfriday.tables.opening import BLOCK, Opened, too_large

# Stands in a cell whose formula was never calculated. No user's text can be this.
UNCALCULATED = "\0formula"


class _Merge(NamedTuple):
    column: int
    first: int
    last: int


class _Unseen(NamedTuple):
    """What openpyxl does not show while it streams a sheet, by row: merged cells, and formulas with no value."""

    merges: dict[int, list[_Merge]]
    formulas: dict[int, list[int]]


def xlsx_rows(file: Opened) -> Rows:
    try:
        import openpyxl
    except ImportError:
        raise needs_extra("xlsx", f"Reading {file.name}") from None
    with file.binary() as stream:
        try:
            archive = zipfile.ZipFile(stream)
            if sum(entry.file_size for entry in archive.infolist()) > file.options.most_bytes:
                raise too_large(file)
            for sheet in _chosen(file, openpyxl.load_workbook(stream, read_only=True, data_only=True).worksheets):
                yield from _rows(file, sheet, _unseen(archive, sheet._worksheet_path))
        except InputError:
            raise
        except Exception as error:  # openpyxl has no one error for a damaged workbook.
            raise InputError(f"{file.name} is not a readable xlsx workbook: {error}") from None


def _chosen(file: Opened, every: list[Any]) -> list[Any]:
    """The sheet that was named, or else the one that is visible and has anything in it; or none."""
    if wanted := file.options.sheet.lower():
        offered, sheets = every, [each for each in every if each.title.lower() == wanted]
    else:
        visible = (each for each in every if each.sheet_state == "visible")
        offered = sheets = [each for each in visible if any(map(any, each.iter_rows(max_row=50, values_only=True)))]
    if len(sheets) > 1 or (wanted and not sheets):
        names = ", ".join(repr(each.title) for each in offered)
        raise InputError(f"{file.name} has the sheets {names}. Name the one to read with --sheet.")
    return sheets


def _text(found: Any) -> str:
    value = found.value
    is_midnight = isinstance(value, datetime) and value.time() == time()
    return str(value.date()) if is_midnight and "h" not in found.number_format.lower() else cell(value)


def _rows(file: Opened, sheet: Any, unseen: _Unseen) -> Rows:
    sheet.reset_dimensions()
    # Cells that are merged down a column: each row under the first has the first one's value.
    running: dict[int, tuple[int, str]] = {}
    for line, found in enumerate(sheet.iter_rows(), 1):
        row = list(map(_text, found))
        if any(row[MOST_COLUMNS:]):
            raise too_wide(file.name)
        del row[MOST_COLUMNS:]
        for column in unseen.formulas.get(line, ()):
            row[column : column + 1] = [UNCALCULATED]
        running = {column: each for column, each in running.items() if line <= each[0]}
        if any(row):
            row += [""] * (max(running, default=-1) + 1 - len(row))
            for column, (_, value) in running.items():
                row[column] = value
        running |= {
            each.column: (each.last, "".join(row[each.column : each.column + 1]))
            for each in unseen.merges.get(line, ())
        }
        yield line, row


def _blocks(archive: zipfile.ZipFile, member: str) -> Iterator[bytes]:
    with archive.open(member) as stream:
        yield from iter(lambda: stream.read(BLOCK) + stream.readline(16), b"")


def _unseen(archive: zipfile.ZipFile, member: str) -> _Unseen:
    from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

    found, tail, is_plain = _Unseen({}, {}), b"", True
    for block in _blocks(archive, member):
        is_plain &= not any(mark in tail + block for mark in (b"mergeCell", b"<f>", b"<f ", b"<f/", b":f>", b":f "))
        tail = block[-10:]
    # The cell that is open: its place, whether it has a formula, and whether it has a value.
    state: dict[str, Any] = {}

    def start(name: str, attributes: dict[str, str]) -> None:
        state["tag"] = tag = name.rpartition(":")[2]
        if tag == "c":
            state.update(place=attributes.get("r"), formula=False, value=attributes.get("t") == "str")
        elif tag == "f":
            state["formula"] = True
        elif tag == "mergeCell":
            column, first, _, last = (each or 0 for each in range_boundaries(attributes["ref"]))
            found.merges.setdefault(first, []).append(_Merge(min(column, MOST_COLUMNS) - 1, first, last))

    def text(_: str) -> None:
        state["value"] = state.get("value") or state.get("tag") in ("v", "t")

    def end(name: str) -> None:
        state["tag"] = ""
        if name.rpartition(":")[2] == "c" and state["formula"] and not state["value"] and state["place"]:
            row, column = coordinate_to_tuple(state["place"])
            found.formulas.setdefault(row, []).append(column - 1)

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.CharacterDataHandler, parser.EndElementHandler = start, text, end
    for block in () if is_plain else _blocks(archive, member):
        parser.Parse(block)
    return found
