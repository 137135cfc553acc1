"""Rows of text out of the formats that are not delimited text. Each row comes with its line or row number."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from datetime import datetime, time
from decimal import Decimal
from typing import Any

from thirdfriday.errors import InputError
from thirdfriday.tables.inputfile import InputFile
from thirdfriday.tables.opening import Opened

Rows = Iterator[tuple[int, list[str]]]
Records = Callable[[], Iterable[tuple[int, Any]]]

MOST_COLUMNS = 2_000


def needs_extra(extra: str, purpose: str) -> InputError:
    return InputError(f"{purpose} needs the extra {extra!r}. In thirdfriday's folder, run: pip install '.[{extra}]'")


def cell(value: Any) -> str:
    """Any format's value as the text that a CSV file would have."""
    if type(value) is str:
        return value
    if value is None or str(value) in ("nan", "NaT", "<NA>"):
        return ""
    if isinstance(value, float | Decimal):
        number = Decimal(str(value))
        text = format(number, "f") if abs(number.adjusted()) < 20 else str(value)
        return text.removesuffix(".0") if isinstance(value, float) else text
    if isinstance(value, datetime) and value.time() == time() and not value.tzinfo:
        return f"{value.date()} 00:00:00"
    return value.isoformat() if hasattr(value, "isoformat") else str(value)


def _flat(record: Mapping[Any, Any], suffix: str = "") -> Iterator[tuple[str, Any]]:
    """Databento nests a record's header and its book levels."""
    for key, value in record.items():
        if key == "hd" and isinstance(value, Mapping):
            yield from _flat(value)
        elif key == "levels" and isinstance(value, list) and value and isinstance(value[0], Mapping):
            yield from _flat(value[0], "_00")
        else:
            yield f"{key}{suffix}", value


def record_rows(records: Records, name: str) -> Rows:
    """The heading is every key that any record has, so this reads them twice."""
    keys: dict[str, None] = {}
    for line, record in records():
        if not isinstance(record, Mapping):
            raise InputError(
                f"{name}:{line}: each row must map column names to values, but this is {type(record).__name__}."
            )
        keys.update(dict.fromkeys(key for key, _ in _flat(record)))
        if len(keys) > MOST_COLUMNS:
            raise InputError(f"{name} has more than {MOST_COLUMNS:,} columns.")
    if keys:
        yield 0, list(keys)
    for line, record in records():
        values = dict(_flat(record))
        yield line, [cell(values.get(key)) for key in keys]


def json_rows(file: Opened, name: str) -> Rows:
    def records() -> Iterator[tuple[int, Any]]:
        with open(file.path, encoding=file.encoding) as stream:
            is_array = stream.read(400).lstrip()[:1] == "["
            stream.seek(0)
            for line, text in [(1, stream.read())] if is_array else enumerate(stream, 1):
                try:
                    found = (
                        json.loads(text, parse_float=str, parse_int=str, parse_constant=str) if text.strip() else None
                    )
                except (ValueError, RecursionError) as error:
                    line += getattr(error, "lineno", 1) - 1 if is_array else 0
                    raise InputError(
                        f"{name}:{line}: this is not JSON: {getattr(error, 'msg', 'it nests too deep')}."
                    ) from None
                if is_array:
                    yield from enumerate(found or (), 1)
                elif text.strip():
                    yield line, found

    return record_rows(records, name)


def xml_rows(file: Opened, name: str) -> Rows:
    """The open positions of an Interactive Brokers Flex statement."""
    from xml.parsers import expat

    def refuse(*_: Any) -> None:
        raise InputError(f"{name} declares a document type, which a Flex statement never does.")

    def keep(tag: str, attributes: dict[str, str]) -> None:
        if tag == "OpenPosition":
            found.append((parser.CurrentLineNumber, attributes))

    found: list[tuple[int, Any]] = []
    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.StartDoctypeDeclHandler = keep, refuse
    try:
        with open(file.path, "rb") as stream:
            parser.ParseFile(stream)
    except (expat.ExpatError, ValueError, LookupError) as error:
        raise InputError(f"{name} is not well-formed XML: {error}.") from None
    if not found:
        raise InputError(f"{name} is XML but has no OpenPosition elements.")
    return record_rows(lambda: found, name)


def xlsx_rows(file: Opened, name: str, options: InputFile) -> Rows:
    try:
        import openpyxl
    except ImportError:
        raise needs_extra("xlsx", f"Reading {name}") from None
    import zipfile

    with open(file.path, "rb") as stream:
        try:
            if sum(entry.file_size for entry in zipfile.ZipFile(stream).infolist()) > options.most_bytes:
                raise InputError(f"{name} holds more than the limit of {options.most_bytes:,} bytes.")
            book = openpyxl.load_workbook(stream, read_only=True, data_only=True)
            filled = [
                each
                for each in book.worksheets
                if options.sheet or any(any(row) for row in each.iter_rows(max_row=50, values_only=True))
            ]
            sheets = [each for each in filled if not options.sheet or each.title.lower() == options.sheet.lower()]
            if len(sheets) > 1 or (options.sheet and not sheets):
                raise InputError(
                    f"{name} has the sheets {', '.join(repr(each.title) for each in filled)}. Name the one to read."
                )
            for sheet in sheets:
                sheet.reset_dimensions()
                for line, row in enumerate(sheet.iter_rows(values_only=True), 1):
                    yield line, [cell(value) for value in row]
        except InputError:
            raise
        except Exception as error:  # openpyxl has no one error for a damaged workbook.
            raise InputError(f"{name} is not a readable xlsx workbook: {error}") from None


def parquet_rows(file: Opened, name: str, options: InputFile) -> Rows:
    try:
        import pyarrow
        import pyarrow.parquet
    except ImportError:
        raise needs_extra("parquet", f"Reading {name}") from None

    def values(column: Any) -> list[Any]:
        if pyarrow.types.is_timestamp(column.type):
            column = column.cast(pyarrow.timestamp("us", column.type.tz), safe=False)
        elif pyarrow.types.is_floating(column.type):
            # Arrow prints the shortest digits for the column's own width.
            column = column.cast(pyarrow.string())
        return list(column.to_pylist())

    try:
        with pyarrow.parquet.ParquetFile(file.path) as table:
            if table.metadata.num_rows * table.metadata.num_columns > options.most_bytes:
                raise InputError(f"{name} holds more than the limit of {options.most_bytes:,} bytes.")
            yield 0, list(table.schema_arrow.names)
            line = 0
            for batch in table.iter_batches(10_000):
                for row in zip(*map(values, batch.columns), strict=True):
                    line += 1
                    yield line, ["" if value == "nan" else cell(value) for value in row]
    except (pyarrow.ArrowException, OSError) as error:
        raise InputError(f"{name} is not a readable Parquet file: {error}") from None
