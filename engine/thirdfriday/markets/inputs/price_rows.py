"""The futures' prices in a row of any file of prices: in columns of their own, or one to a row with its kind."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from thirdfriday.language.values import Month
from thirdfriday.markets.asking.inquiry import Inquiry
from thirdfriday.markets.inputs.files import price_in
from thirdfriday.markets.model.codes import codes_of
from thirdfriday.markets.model.notation import Notation
from thirdfriday.tables.sifting import Row
from thirdfriday.tables.table import Table

# What a price was said to be. Each is also the name of a column.
UNNAMED, FIXING, SETTLEMENT = "price", "fixing", "settlement"
DELETED = "deleted"


class Quoted(NamedTuple):
    """A price that `is_revisable` gives way to a later row for the same thing. One with no `value` was withdrawn."""

    purpose: str
    value: Decimal | None
    is_revisable: bool


def name_in(inquiry: Inquiry, table: Table, row: Row) -> str:
    """The future or series, put together if the file has its root and its month apart."""
    name, month = table.text(row, "future"), table.text(row, "month")
    if not month:
        return name
    if not (month[:6].isdecimal() and len(month) >= 6 and 1 <= int(month[4:6]) <= 12):
        table.fault(row, "month", "it is not a month")
        return name
    return codes_of(inquiry.edition).long(name.upper(), Month(int(month[:4]), int(month[4:6])))


def day_in(table: Table, row: Row) -> date | None:
    return table.day(row, "date") if "date" in table.index else None


def prices_in(table: Table, row: Row, notation: Notation) -> Iterator[Quoted]:
    is_revisable = "revision" in table.index
    if "purpose" in table.index:
        is_deleted = table.text(row, "revision") == DELETED
        purpose = table.choice(row, "purpose", {each: each for each in (FIXING, SETTLEMENT)})
        value = None if is_deleted else price_in(table, row, UNNAMED, notation)
        if purpose and (is_deleted or value is not None):
            yield Quoted(purpose, value, is_revisable)
        return
    # An option's own settlement is a premium, and says nothing of its future.
    purposes = [FIXING] if table.text(row, "type") == "option" else [UNNAMED, FIXING, SETTLEMENT]
    offered = [each for each in (UNNAMED, FIXING, SETTLEMENT) if each in table.index]
    for purpose in (each for each in purposes if table.text(row, each) or offered == [each]):
        if (value := price_in(table, row, purpose, notation)) is not None:
            yield Quoted(purpose, value, is_revisable)
