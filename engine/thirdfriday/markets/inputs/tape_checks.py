"""What a tape's rows show about the tape itself: whose they are, and whether its times and sizes can serve."""

import re
from collections.abc import Iterator
from datetime import date, datetime, timedelta
from decimal import Decimal
from itertools import islice

from thirdfriday.book.answering.trail import Trail
from thirdfriday.book.versions.edition import Edition
from thirdfriday.errors import InputError, listed, some
from thirdfriday.language.inputs import quoted
from thirdfriday.language.values import Interval, spoken
from thirdfriday.markets.model.codes import codes_of
from thirdfriday.markets.model.futures import Strip
from thirdfriday.markets.model.products import product_with_symbol
from thirdfriday.memo import memoised
from thirdfriday.tables import accounting
from thirdfriday.tables.sifting import Row
from thirdfriday.tables.table import Table

MINUTE = timedelta(minutes=1)
# So many sizes that never fall are worth a warning, under a heading that may be a running total.
LEAST_RISING = 3

_DAY = re.compile(r"20\d\d-?[01]\d(-?[0-3]\d)?|\d\d?/\d\d?/\d{2,4}|(\d\d? ?)?[A-Za-z]{3} ?\d{2,4}")
_RANKS = {"nearest": 0, "second": 1}


class TapeSymbols:
    """Tells the rows of one future from the others."""

    def __init__(self, edition: Edition, future: str, day: date) -> None:
        self._edition, self._codes, self._code, self._day = edition, codes_of(edition), future, day
        self._future = self._codes.future(future, day)

    @memoised
    def is_ours(self, table: Table, symbol: str) -> bool:
        if rank := self.continuous(table, symbol):
            return rank not in _RANKS or self._has_rank(_RANKS[rank])
        if symbol.upper().lstrip("/") in (self._code, self._future and self._future.root):
            return True
        # A vendor may put a word after a future's code, but a number there makes it an option or a spread.
        read = self._codes.future_alone if re.search(r" .*\d", symbol) else self._codes.future
        return self._future is not None and read(symbol, self._day) == self._future

    def continuous(self, table: Table, symbol: str) -> str:
        """Which of the product's futures a continuous symbol follows, if it is one."""
        root, _, suffix = symbol.upper().partition(".")
        return table.conventions.meaning("continuous", suffix) if self._future and root == self._future.root else ""

    def _has_rank(self, rank: int) -> bool:
        assert self._future
        months = Strip(Trail(self._edition), self._codes.product_of(self._future)).trading_from(self._day)
        return next(islice(months, rank, None), None) == self._future.month

    def is_another_future(self, text: str) -> bool:
        if product := product_with_symbol(self._edition.library, text):
            return self._future is not None and product.symbol.upper() != self._future.root
        return self._codes.future_alone(text, self._day) not in (None, self._future)


class TapeChecks:
    """Watches the rows of one future as a table is read for an interval."""

    def __init__(self, table: Table, symbols: TapeSymbols, period: Interval) -> None:
        self._table, self._symbols, self._period = table, symbols, period
        self.lacks_zone = self._has_seconds = False
        # The first row in a minute that the interval cuts in two, and whether its time is written with seconds.
        self._in_cut_minute: tuple[datetime, bool] | None = None
        self._names: dict[str, None] = {}
        self._unread = {at: set[str]() for at in accounting.unread(table)}
        self._sizes, self._size, self._ways = 0, Decimal(0), set[bool]()

    def watch(self, row: Row, moment: datetime, size: Decimal | None) -> None:
        table, (start, end) = self._table, self._period
        if table.is_zone_assumed and not self.lacks_zone:
            self.lacks_zone = table.lacks_zone(row, "time")
        if moment.second or moment.microsecond:
            self._has_seconds = True
        elif not self._in_cut_minute and any(moment < edge < moment + MINUTE for edge in self._period):
            self._in_cut_minute = moment, table.has_seconds(row, "time")
        if size:
            if self._sizes and size != self._size:
                self._ways.add(size > self._size)
            self._sizes, self._size = self._sizes + 1, size
        if start <= moment < end or not self._names:
            self._names[table.text(row, "symbol")] = None
            for at, values in self._unread.items():
                values.add(row[at].strip())

    def warnings(self, future: str) -> Iterator[str]:
        """Raises if the tape cannot serve."""
        self._require_nothing_unread()
        yield from self._of_symbols(future)
        yield from self._of_unread(future)
        yield from self._of_seconds()
        yield from self._of_sizes()

    def _require_nothing_unread(self) -> None:
        table = self._table
        for at, values in self._unread.items():
            if not accounting.is_settled(table, "symbol") and any(map(self._symbols.is_another_future, values)):
                raise InputError(accounting.looks_like(table, "symbol", at))
            if self.lacks_zone and not accounting.is_settled(table, "zone") and accounting.are_zones(table, values):
                raise InputError(accounting.looks_like(table, "zone", at))

    def _of_unread(self, future: str) -> Iterator[str]:
        """Rows that nothing names as one future may be told apart by their expiry or their market."""
        table = self._table
        if any(any(map(str.isdigit, name)) for name in self._names) or "symbol" in map(
            str.lower, table.options.columns
        ):
            return
        for at, values in self._unread.items():
            is_telling = table.conventions.is_heading(table.header[at], "like a symbol") or all(
                map(_DAY.fullmatch, values)
            )
            if len(values) > 1 and is_telling:
                yield (
                    f"Every row of {table.name} was taken as {future}, though {accounting.heading_of(table, at)} has "
                    f"{some(sorted(values))}. Leave out those of other contracts."
                )

    def _of_symbols(self, future: str) -> Iterator[str]:
        name, ranks = self._table.name, {each: self._symbols.continuous(self._table, each) for each in self._names}
        if any(ranks.values()) and len(ranks) > 1:
            raise InputError(f"{name} has {future} as both {listed(list(ranks))}, and would count it twice. Keep one.")
        for symbol in (each for each, rank in ranks.items() if rank and rank not in _RANKS):
            yield f"{name} has the continuous symbol {symbol}, taken to be {future}. Near a roll it may not be."

    def _of_seconds(self) -> Iterator[str]:
        if self._has_seconds or not self._in_cut_minute:
            return
        moment, is_written = self._in_cut_minute
        reason = f"{spoken(moment)} cannot be placed in or out of {spoken(self._period)}"
        if not is_written:
            raise InputError(
                f"The times in {self._table.name} have no seconds, so {reason}. A spreadsheet may have dropped them."
            )
        yield f"Every time in {self._table.name} is on the minute. If its seconds were dropped, {reason}."

    def _of_sizes(self) -> Iterator[str]:
        table = self._table
        if self._sizes < LEAST_RISING or len(self._ways) != 1 or "size" in table.heading.match.mapped:
            return
        heading = table.header[table.index["size"]]
        if table.conventions.is_heading(heading, "running total"):
            yield (
                f"In {table.name}, {quoted(heading)} only moves one way, as the day's running total would. Give each "
                f"trade's own size or, if this is it, pass --column {quoted(f'size={heading}')}."
            )
