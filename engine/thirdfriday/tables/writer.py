"""Tables out: whole or not at all, never over an input, and with users' text kept as text."""

import csv
import io
import os
import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import Any, TextIO

from thirdfriday.errors import InputError, needs_extra

BATCH = 2_000
MOST_SHEET_ROWS = 1_048_575
MOST_CELL_CHARACTERS = 32_767

_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NUMBER = re.compile(r"[-+]?\d+(\.\d+)?", re.ASCII)
# A minus that may open a cell, unless the cell is a plain number.
_LEADING_MINUS = re.compile(r"-(?!(?<=,-)\d+(?:\.\d+)?[,\n])(?<![^,\n ]-)", re.ASCII)


def defused(text: str) -> str:
    """A spreadsheet runs a cell that starts like a formula. An apostrophe makes it text; numbers need none."""
    is_formula = text.lstrip(" ")[:1] in ("=", "+", "-", "@", "\t", "\r") and not _NUMBER.fullmatch(text)
    return "'" + text if is_formula else text


def write_csv(stream: TextIO, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    stream.write(_quoted(header))
    rows = iter(rows)
    while batch := list(islice(rows, BATCH)):
        lines = list(map(",".join, batch))
        text = "\n".join(lines) + "\n"
        # Looking at a batch as one string is several times faster than looking at each cell.
        if not _is_plain(text, len(batch), len(header)):
            text = "".join(
                line + "\n" if _is_plain(line + "\n", 1, len(header)) else _quoted(row)
                for line, row in zip(lines, batch, strict=True)
            )
        stream.write(text)


def _is_plain(text: str, rows: int, width: int) -> bool:
    return (
        text.count(",") == rows * (width - 1)
        and text.count("\n") == rows
        and not any(mark in text for mark in ('"', "=", "+", "@", "\t", "\r"))
        and not _LEADING_MINUS.search(text)
    )


def _quoted(row: Sequence[str]) -> str:
    line = io.StringIO()
    # Ending with both makes the writer quote a cell that holds either.
    csv.writer(line, lineterminator="\r\n").writerow(map(defused, row))
    return line.getvalue()[:-2] + "\n"


def require_sheet_room(rows: int) -> None:
    if rows > MOST_SHEET_ROWS:
        raise InputError(f"A worksheet holds {MOST_SHEET_ROWS:,} rows. Write CSV instead.")


def write_xlsx(path: Path, header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    try:
        from openpyxl import Workbook
        from openpyxl.cell.cell import WriteOnlyCell
    except ImportError:
        raise needs_extra("xlsx", "Writing a workbook") from None
    book = Workbook(write_only=True)
    sheet = book.create_sheet()

    def kept(value: Any) -> Any:
        if not isinstance(value, str):
            return value
        if len(value) > MOST_CELL_CHARACTERS:
            raise InputError(
                f"The text {value[:20]!r}... has {len(value):,} characters, and a cell holds {MOST_CELL_CHARACTERS:,}. "
                "Write CSV instead."
            )
        cell = WriteOnlyCell(sheet, _NOT_XML.sub("\ufffd", value))
        cell.data_type = "s"
        return cell

    try:
        sheet.append(list(map(kept, header)))
        for count, row in enumerate(rows, 1):
            require_sheet_room(count)
            sheet.append(list(map(kept, row)))
    finally:
        book.save(path)


def refuse_inputs(target: Path, inputs: Iterable[Any]) -> None:
    for source in (each for given in inputs for each in (given if isinstance(given, list | tuple) else [given])):
        path = getattr(source, "path", source)
        if isinstance(path, str | os.PathLike) and os.path.exists(path) and target.exists() and target.samefile(path):
            raise InputError(f"{target} is also an input, and would be lost. Choose another name for the output.")


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """A scratch file that becomes `target` if the block ends well, and vanishes if not."""
    import shutil

    real = Path(os.path.realpath(target))
    if real.exists() and not real.is_file():
        raise InputError(f"Cannot write {target}: it is not an ordinary file.")
    # Named before it is made: a signal that comes while tempfile is making a folder leaves the folder behind.
    folder = real.parent / f".thirdfriday-{os.urandom(8).hex()}"
    try:
        # On Windows a file keeps the access of a private folder when it is moved out of it.
        folder.mkdir(mode=0o777 if sys.platform == "win32" else 0o700)
        scratch = folder / real.name
        yield scratch
        if real.exists():
            scratch.chmod(real.stat().st_mode)
        os.replace(scratch, real)
    except OSError as error:
        raise InputError(f"Cannot write {target}: {error.strerror}.") from None
    finally:
        shutil.rmtree(folder, ignore_errors=True)
