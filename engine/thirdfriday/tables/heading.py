"""Find a file's table: its rows, its layout and its heading."""

import csv
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import nullcontext, suppress
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Any, NamedTuple

from thirdfriday.errors import InputError
from thirdfriday.language.inputs import quoted
from thirdfriday.tables import formats, statements
from thirdfriday.tables.columns import Columns, bare
from thirdfriday.tables.conventions import Conventions
from thirdfriday.tables.formats import Rows
from thirdfriday.tables.in_memory import InMemory
from thirdfriday.tables.layouts import PLAIN, Layout
from thirdfriday.tables.matching import ColumnMatch, matched
from thirdfriday.tables.opening import Opened

SEPARATORS = ",;\t|"
MOST_TITLE_ROWS = 50

# Rows that were given in place of a file.
GivenRows = Sequence[tuple[int, Any]] | InMemory


class RowSource(NamedTuple):
    """One way to read a file as rows. A `separator` is given if they are simply its lines."""

    rows: Callable[[], Rows]
    layout: Layout = PLAIN
    separator: str = ""


@dataclass(frozen=True)
class Heading:
    """The heading is on `line`, and is the source's row number `count`. A source with no rows at all has neither."""

    source: RowSource
    cells: list[str]
    match: ColumnMatch
    line: int = 0
    count: int = 0


def _lines(file: Opened, separator: str, is_whole: bool = False) -> Rows:
    with file.text() as stream, nullcontext() if is_whole else suppress(csv.Error):
        reader = csv.reader(stream, delimiter=separator, skipinitialspace=True)
        yield from ((reader.line_num, row) for row in reader)


def _sources(file: Opened, records: GivenRows, layouts: Sequence[Layout]) -> list[RowSource]:
    if isinstance(records, InMemory):
        return [RowSource(records.rows)]
    if file.format == "records":
        return [RowSource(partial(formats.record_rows, records.__iter__, file.name))]
    if file.format in ("json", "xml"):
        from thirdfriday.tables.documents import json_records, xml_records

        found, layout = (json_records if file.format == "json" else xml_records)(file, layouts)
        return [RowSource(partial(formats.record_rows, found, file.name), layout)]
    if file.format in ("parquet", "feather"):
        return [RowSource(partial(formats.arrow_rows, file))]
    if file.format == "xlsx":
        from thirdfriday.tables.workbooks import xlsx_rows

        return _as_statement(file, partial(xlsx_rows, file), layouts) or [RowSource(partial(xlsx_rows, file))]
    with file.text() as stream:
        likeliest = max(SEPARATORS, key=stream.read(4_000).count)
    plain = [RowSource(partial(_lines, file, each), separator=each) for each in SEPARATORS]
    return _as_statement(file, partial(_lines, file, likeliest, True), layouts) or plain


def _as_statement(file: Opened, rows: Callable[[], Rows], layouts: Sequence[Layout]) -> list[RowSource]:
    candidates = [each for each in layouts if each.recognised_by]
    try:
        first = list(islice(rows(), statements.FIRST_LINES)) if candidates else []
    except csv.Error:
        return []
    for layout in candidates:
        if statements.is_statement(layout, iter(first)):

            def records(layout: Layout = layout) -> Iterable[tuple[int, Any]]:
                return statements.section_records(layout, rows(), file.name)

            return [RowSource(partial(formats.record_rows, records, file.name), layout)]
    return []


def find_heading(file: Opened, records: GivenRows, columns: Columns, conventions: Conventions) -> Heading:
    layouts = [each for each in conventions.layouts if columns.name in each.holds]
    nearest: tuple[int, int, list[str], list[str]] | None = None
    most = 1 if isinstance(records, InMemory) else MOST_TITLE_ROWS
    for source in _sources(file, records, layouts):
        for count, (line, row) in enumerate(islice(source.rows(), most), 1):
            if any(row[formats.MOST_COLUMNS :]):
                raise formats.too_wide(file.name)
            row = row[: formats.MOST_COLUMNS]
            layout = _recognised(row, layouts) if source.layout is PLAIN else source.layout
            match = matched(row, columns, layout, file.options.columns, conventions)
            found = match.places
            missing = [group[0] for group in columns.required if found.keys().isdisjoint(group)]
            if not missing:
                _require_whole(file, line, row, layout, found)
                return Heading(source._replace(layout=layout), _cells(row), match, line, count)
            if any(row) and (nearest is None or len(found) > nearest[0]):
                nearest = len(found), line, row, missing
    required = [group[0] for group in columns.required]
    if nearest is None and (file.format in ("records", "json") or source.layout is not PLAIN):
        return Heading(source, required, ColumnMatch({name: at for at, name in enumerate(required)}))
    if nearest is None:
        raise InputError(f"{file.name} is empty. It needs a heading row with: {', '.join(required)}.")
    raise _lacking(file, columns, *nearest[1:])


def _recognised(row: list[str], layouts: Sequence[Layout]) -> Layout:
    """A layout with sections is known by their titles, and not by headings that any table might have."""
    names = set(map(bare, row))
    return next((each for each in layouts if each.has_headings and not each.sections and each.fits(names)), PLAIN)


def _require_whole(file: Opened, line: int, row: list[str], layout: Layout, found: Mapping[str, object]) -> None:
    """Without these columns, shorts would pass for longs, and rows that do not count for rows that do."""
    names, waived = set(map(bare, row)), set(map(str.lower, file.options.columns))
    absent = [name for name, patterns in layout.only_rows.items() if "" not in patterns and bare(name) not in names]
    absent += layout.columns.get("side", [])[:1] if "side" not in {*found, *waived} else []
    if absent:
        raise InputError(f"{file.name}:{line}: this looks like {layout.title}, but has no column {quoted(absent[0])}.")


def _lacking(file: Opened, columns: Columns, line: int, row: list[str], missing: list[str]) -> InputError:
    mapped = {column.lower(): heading for column, heading in file.options.columns.items()}
    wanted = " or ".join(f"{each} (mapped to {quoted(mapped[each])})" if each in mapped else each for each in missing)
    return InputError(
        f"{file.name}{f':{line}' if line else ''}: the {columns.name} have no column for {wanted}. "
        f"The headings are {', '.join(map(quoted, row[:12]))}. Rename one, or map it: --column {missing[0]}=HEADING."
    )


def _cells(row: list[str]) -> list[str]:
    cells = [cell.strip() for cell in row]
    return cells[: max(at for at, cell in enumerate(cells) if cell) + 1]
