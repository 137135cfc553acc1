"""A user's table, with its cells as numbers, dates and choices."""

import re
from collections.abc import Callable, Mapping
from datetime import date, datetime, timedelta, tzinfo
from decimal import Decimal
from functools import cached_property
from itertools import islice
from typing import Any, TypeVar

from thirdfriday.book.answering.facts import read_choice
from thirdfriday.errors import InputError, counted
from thirdfriday.language.inputs import BadValue, quoted, read_date, read_instant, read_zone
from thirdfriday.language.values import EXACT
from thirdfriday.tables.columns import Columns
from thirdfriday.tables.heading import Conventions, zone_in
from thirdfriday.tables.numbers import has_decimal_comma, table_number
from thirdfriday.tables.reader import RowReader
from thirdfriday.tables.sifting import Row

# How far down a file its habits of writing are looked for.
ROWS_LOOKED_AT = 100_000

_NUMERIC = ("price", "bid", "ask", "fixing", "settlement", "strike", "delta", "quantity", "size")
_SLASHED = re.compile(r"(\d{1,2})[-/.](\d{1,2})[-/.]\d")
_OFFSET = re.compile(r"(?:Z|UTC|GMT|:\d\d(?:[.,]\d+)?\s*[-+]\d\d(?::?\d\d)?)$|^\d{10,}$", re.IGNORECASE)
# A spreadsheet counts days from its own epoch. These are the years 1982 to 2118.
_SERIAL = re.compile(r"[3-7]\d{4}(?:[.,]\d+)?", re.ASCII)
_SPREADSHEET_EPOCH = datetime(1899, 12, 30)

Value = TypeVar("Value")


def _from_serial(text: str) -> str:
    if not _SERIAL.fullmatch(text):
        return text
    moment = _SPREADSHEET_EPOCH + timedelta(milliseconds=round(Decimal(text.replace(",", ".")) * 86_400_000))
    return str(moment.date() if text.isdigit() else moment)


class Table(RowReader):
    """Each reader of a cell gives None for a bad one, and notes the fault.

    `local` is the zone of times that have no offset. It `is_zone_assumed` if nothing says so.
    """

    def __init__(self, source: Any, columns: Columns, zone: tzinfo, conventions: Conventions = Conventions()) -> None:  # noqa: B008
        super().__init__(source, columns, zone, conventions)
        options = self.options
        try:
            if options.decimal not in ("", "point", "comma") or options.date_order not in ("", "dmy", "mdy"):
                raise InputError("The decimal mark is 'point' or 'comma', and the order of dates 'dmy' or 'mdy'.")
            named = self._zone_named(zone_in(self.heading, self.name, conventions.zones))
        except InputError:
            self.close()
            raise
        self.local, self.is_zone_assumed = named or zone, named is None
        self._decimal = {"": "", "point": ".", "comma": ","}[options.decimal]
        self._order = options.date_order or self.layout.date_order

    def __enter__(self) -> "Table":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _zone_named(self, headed: str) -> tzinfo | None:
        """A file that names its own zone is believed, since one --zone serves every file of a command."""
        given = read_zone(self.options.zone) if self.options.zone else None
        if headed.startswith(("+", "-")):
            return datetime.fromisoformat(f"1970-01-01T00:00{headed}").tzinfo
        name = headed or self.layout.zone
        return read_zone(name) if name else given

    def described(self) -> str:
        """How the file was read, for someone who wants to check."""
        columns = ", ".join(
            f"{column} from {quoted(self.header[at])}"
            for column, at in sorted(self.index.items(), key=lambda each: each[1])
        )
        sections = f", in the sections {', '.join(self.layout.sections)}" if self.layout.sections else ""
        mark = self.options.decimal or ("comma" if self._is_continental else "point")
        passed = "".join(
            f" Passed over: {counted(count, 'row')} with {label}." for label, count in self.sieve.passed.items()
        )
        zone = f"{self.local} (assumed)" if self.is_zone_assumed else self.local
        return (
            f"{self.name} was read as {self.layout.title}{sections}: {columns}. "
            f"Times without an offset are in {zone}, and the decimal mark is a {mark}.{passed}"
        )

    def text(self, row: Row, column: str) -> str:
        return row[self.index[column]].strip() if column in self.index else ""

    def is_ever_filled(self, column: str) -> bool:
        return column in self._filled

    @cached_property
    def _filled(self) -> set[str]:
        found = set[str]()
        for cells in self.cells(*self.index.values()):
            found.update(column for column, cell in zip(self.index, cells, strict=True) if cell)
            if len(found) == len(self.index):
                break
        return found

    def fault(self, row: Row, column: str, reason: str, hint: str = "") -> None:
        at, value = self.index[column], self.text(row, column)
        said = f"{quoted(value)}: {reason.rstrip('.')}" if value else "is empty"
        self.add_fault(f"{self.header[at]} {said}", at + 1, hint)

    def _read(self, row: Row, column: str, read: Callable[[str], Value]) -> Value | None:
        try:
            return read(self.text(row, column))
        except InputError as error:
            self.fault(row, column, f"it is {error.predicate}" if isinstance(error, BadValue) else str(error))
            return None

    # Numbers

    @cached_property
    def _is_continental(self) -> bool:
        """Whether a comma may be its decimal mark: it has semicolons, or some number that can be read no other way."""
        places = [at for column, at in self.index.items() if column in _NUMERIC]
        rows = islice(self.cells(*places), ROWS_LOOKED_AT)
        return self.separator == ";" or any(has_decimal_comma(cell) for cells in rows for cell in cells)

    def number(self, row: Row, column: str, is_count: bool = False) -> Decimal | None:
        return self._read(
            row, column, lambda text: table_number(text, self._decimal, lambda: self._is_continental, is_count)
        )

    def price(self, row: Row, column: str) -> Decimal | None:
        text, scale = self.text(row, column), self.layout.price_scale
        is_raw = scale and text.lstrip("-").isdecimal() and len(text) < 20 and abs(int(text)) * 100 >= scale
        return EXACT.divide(Decimal(text), scale) if scale and is_raw else self.number(row, column)

    def count(self, row: Row, column: str) -> int | None:
        number = self.number(row, column, is_count=True)
        if number is not None and number != number.to_integral_value():
            self.fault(row, column, "it is not a whole number")
            return None
        return None if number is None else int(number)

    def choice(self, row: Row, column: str, choices: Mapping[str, str]) -> str | None:
        return self._read(row, column, lambda text: read_choice(choices, text))

    # Dates and times

    def date_of(self, text: str, column: str) -> date:
        text = _from_serial(text)
        return read_date(text, self.zone, self._date_order(text, column))

    def day(self, row: Row, column: str) -> date | None:
        return self._read(row, column, lambda text: self.date_of(text, column))

    def has_time(self, row: Row, column: str) -> bool:
        """Whether a cell is an instant, with a clock time or as a count since the epoch, and not a bare date."""
        text = _from_serial(self.text(row, column))
        return ":" in text or (text.isdigit() and len(text) > 8)

    def lacks_zone(self, row: Row, column: str) -> bool:
        return self.is_zone_assumed and not _OFFSET.search(self.text(row, column))

    def instant_of(self, text: str, column: str) -> datetime:
        text = _from_serial(text)
        return read_instant(text, self.zone, self._date_order(text, column), self.local)

    def instant(self, row: Row, column: str) -> datetime | None:
        """A bare time of day takes its day from the date column."""

        def read(text: str) -> datetime:
            if "date" in self.index and re.match(r"\d{1,2}:", text):
                text = f"{self.date_of(self.text(row, 'date'), 'date')} {text}"
            return self.instant_of(text, column)

        return self._read(row, column, read)

    def _date_order(self, text: str, column: str) -> str:
        """Any day past the 12th settles the order of a whole column."""
        if not self._order and text[4:5] != "-" and _SLASHED.match(text):
            parts = (found for (cell,) in self.cells(self.index[column]) if (found := _SLASHED.match(cell)))
            orders = {order for found in parts for order, at in (("dmy", 1), ("mdy", 2)) if int(found[at]) > 12}
            self._order = orders.pop() if len(orders) == 1 else "unknown"
        return "" if self._order == "unknown" else self._order
