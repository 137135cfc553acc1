"""A history of transactions, netted into the positions that they leave."""

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from thirdfriday.book.answering.notices import Notice, note, warning
from thirdfriday.errors import counted, listed, some
from thirdfriday.markets.inputs.cells import main_column, naming_columns, varies_within_a_holding
from thirdfriday.markets.inputs.sides import LONG, REMOVED, SHORT, side_in
from thirdfriday.tables import accounting
from thirdfriday.tables.layouts import PLAIN
from thirdfriday.tables.sifting import Row
from thirdfriday.tables.table import Table


def is_history(table: Table) -> bool:
    """By its layout; by a side that opens, closes or removes a position; or by dated trades that offset."""
    if "side" not in table.index:
        return False
    if table.layout.history:
        return True
    words, at = table.conventions, table.index["side"]
    if any(
        words.meaning("effect", each) or words.meaning("side", each) == REMOVED for each in table.distinct([at])[at]
    ):
        return True
    return "traded" in table.index and varies_within_a_holding(table, at)


class _Transaction(NamedTuple):
    position: Hashable
    side: str
    size: Decimal
    is_closing: bool


@dataclass
class _Balance:
    """`place` is that of the position's first row. `unclosed` is what was opened, less what was closed or removed."""

    place: int
    traded: Decimal = Decimal(0)
    removed: Decimal = Decimal(0)
    unclosed: Decimal = Decimal(0)

    def take(self, transaction: _Transaction) -> None:
        _, side, size, is_closing = transaction
        self.unclosed += -size if is_closing else size
        if side == REMOVED:
            self.removed += size
        else:
            self.traded += size if side == LONG else -size

    @property
    def net(self) -> Decimal:
        return max(abs(self.traded) - self.removed, Decimal(0)).copy_sign(self.traded)


class Transactions:
    """`identify` tells what a row holds, or gives None for one that is bad or of an option that has expired."""

    def __init__(self, table: Table, day: date, identify: Callable[[Row], Hashable]) -> None:
        self._table, self._day, self._identify = table, day, identify
        dates = (name for name in ("traded", "date") if name in table.index and name not in naming_columns(table))
        self._dated_by = next(dates, "")
        self._later = 0

    def positions(self, said: list[Notice]) -> Iterator[Row]:
        """The first row of each position that is open on the day, with the net as its side and quantity."""
        table, balances, unopened = self._table, dict[Hashable, _Balance](), dict[str, None]()
        for _, transaction in self._transactions():
            balances.setdefault(transaction.position, _Balance(table.place)).take(transaction)
        table.restart()
        for row, transaction in self._transactions():
            balance = balances[transaction.position]
            if balance.place == table.place and balance.unclosed < 0:
                unopened[table.text(row, main_column(table))] = None
            if balance.place == table.place and balance.net:
                yield self._with_net(row, balance.net)
        said += self._notices(list(unopened))

    def _transactions(self) -> Iterator[tuple[Row, _Transaction]]:
        self._later = 0
        for row in self._table.rows():
            if self._counts(row) and (transaction := self._transaction(row)):
                yield row, transaction

    def _counts(self, row: Row) -> bool:
        """What the day's own expiry removed is what we are asked to work out."""
        if not self._dated_by:
            return True
        day = self._table.day(row, self._dated_by)
        if day and (day > self._day or (day == self._day and side_in(self._table, row) == REMOVED)):
            self._later += 1
            return False
        return day is not None

    def _transaction(self, row: Row) -> _Transaction | None:
        table = self._table
        if not table.text(row, "quantity") and not side_in(table, row):
            # A dividend or a fee.
            return None
        if (held := self._identify(row)) is None or (size := table.number(row, "quantity", is_count=True)) is None:
            return None
        side = side_in(table, row)
        if not side or (side == LONG and size < 0):
            table.fault(row, "side", "it must be a purchase or a sale, and agree with the quantity")
            return None
        is_closing = side == REMOVED or table.conventions.meaning("effect", table.text(row, "side")) == "closing"
        return _Transaction((table.text(row, "account"), held), side, abs(size), is_closing)

    def _with_net(self, row: Row, net: Decimal) -> Row:
        table, row = self._table, list(row)
        row[table.index["side"]] = LONG if net > 0 else table.heading.match.short_word or SHORT
        row[table.index["quantity"]] = str(int(abs(net)) if net == int(net) else abs(net))
        return row

    def _notices(self, unopened: list[str]) -> Iterator[Notice]:
        name = self._table.name
        later = f" It has {counted(self._later, 'later transaction')}, left out." if self._later else ""
        text = f"{name} is a history of transactions. They were netted into positions, which assumes a flat start."
        yield note("history", text + later)
        if self._table.layout is PLAIN and (unread := accounting.unread(self._table)):
            headings = listed([accounting.heading_of(self._table, at) for at in unread])
            text = f"Every row of {name} was netted as a trade that was filled in full, whatever is in {headings}."
            yield warning("history", text)
        if unopened:
            text = f"{name} closes more of {some(unopened)} than it opens, so the account did not start flat."
            yield warning("history", f"{text} Give the whole history as one file, or the positions themselves.")
