"""Users' files, opened for a question."""

import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from decimal import Decimal

from thirdfriday.book.answering.explanation import TracedCase
from thirdfriday.book.answering.notices import Notice, note
from thirdfriday.book.versions.edition import Library
from thirdfriday.errors import InputError
from thirdfriday.markets.asking.context import Context
from thirdfriday.markets.model.notation import Notation
from thirdfriday.memo import memoised
from thirdfriday.tables.columns import Columns, bare
from thirdfriday.tables.heading import ABSENT, Conventions
from thirdfriday.tables.inputfile import InputFile
from thirdfriday.tables.layouts import layout_of
from thirdfriday.tables.sifting import Row
from thirdfriday.tables.table import Table


@memoised
def _conventions(library: Library) -> Conventions:
    words = library.model.vocabulary
    zones = {name.upper(): zone for name, zone in words.zones.items()}
    return Conventions(list(map(layout_of, words.layouts.values())), zones)


def _each(source: object) -> list[object]:
    """A list of paths is several files. Any other list is the rows of one."""
    if not isinstance(source, list | tuple) or not source:
        return [source]
    if not all(isinstance(each, str | os.PathLike | InputFile) for each in source):
        return [source]
    paths = [each.path if isinstance(each, InputFile) else each for each in source]
    real = list(map(os.path.realpath, paths))
    if repeated := [path for at, path in enumerate(paths) if real[at] in real[:at]]:
        raise InputError(f"{repeated[0]} is given twice, and would be counted twice.")
    return list(source)


@contextmanager
def opened(context: Context, source: object, columns: Columns) -> Iterator[list[Table]]:
    with ExitStack() as cleanup:
        conventions = _conventions(context.library)
        tables = [cleanup.enter_context(Table(each, columns, context.zone, conventions)) for each in _each(source)]
        for table in tables:
            for column, heading in table.options.columns.items():
                at = table.index.get(column.lower())
                is_used = bare(heading) == ABSENT or (at is not None and bare(heading) == bare(table.header[at]))
                context.mappings[column, heading] = is_used or context.mappings.get((column, heading), False)
        yield tables


def rows_in(context: Context, source: object, columns: Columns) -> Iterator[tuple[Table, Row]]:
    """Every row of every file. It raises at the end of one that has a bad row."""
    with opened(context, source, columns) as tables:
        for table in tables:
            yield from ((table, row) for row in table.rows())
            context.notices += finished(context, table)


def finished(context: Context, table: Table, skip_bad_rows: bool = False) -> list[Notice]:
    said = table.finish(skip_bad_rows)
    return [*said, note("reading", table.described())] if context.kind is TracedCase else said


def price_in(table: Table, row: Row, column: str, notation: Notation) -> Decimal | None:
    """None for a bad cell, whose fault is noted."""
    text = table.text(row, column)
    try:
        price = notation.number(text) if notation.is_fractional(text) else table.price(row, column)
    except InputError as error:
        table.fault(row, column, str(error))
        return None
    if price is not None and price <= 0 and not notation.is_signed:
        table.fault(row, column, "it must be above zero")
        return None
    return price
