"""A file may hold the positions of several days. Only one day's count."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date, timedelta
from itertools import islice

from thirdfriday.book.answering.notices import Notice, note, warning
from thirdfriday.errors import InputError, counted, some
from thirdfriday.language.inputs import quoted
from thirdfriday.markets.asking.inquiry import Inquiry
from thirdfriday.markets.inputs.rows import naming_columns
from thirdfriday.tables.columns import bare
from thirdfriday.tables.sifting import Row
from thirdfriday.tables.table import ROWS_LOOKED_AT, Table

# A statement that is older than this is worth a warning.
STALE = timedelta(weeks=1)

# Lots differ by the date on which they were opened, and are rightly added up.
_LIKE_A_DATE = re.compile(r"^(?!.*(open|trade|entry|acquired|purchase)).*(date|day$)")


def counting(inquiry: Inquiry, table: Table, said: list[Notice]) -> Iterator[Row]:
    """The rows of the last statement on or before the day asked about. It adds to `said` what it leaves out."""
    if "statement" in table.index and table.is_ever_filled("statement"):
        return _of_one_statement(inquiry, table, said)
    claimed = {at for column, at in table.index.items() if column != "date" or column in naming_columns(table)}
    dated = (at for at, heading in enumerate(table.header) if at not in claimed and _LIKE_A_DATE.search(bare(heading)))
    if heading := next((table.header[at] for at in dated if _repeats_by_date(table, at)), ""):
        text = (
            f"{table.name} has one position on several dates, and they were added up. "
            f"If each date is a statement of all that was held, pass --column {quoted(f'statement={heading}')}."
        )
        said.append(warning("statement", text))
    if "nothing" not in table.index:
        return table.rows()
    return (row for row in table.rows() if not table.text(row, "nothing"))


def require_one_statement_each(tables: Sequence[Table]) -> None:
    """A statement has all that an account holds, so two files of one account cannot be added up."""
    seen: dict[str, tuple[Table, list[date]]] = {}
    for table in (each for each in tables if tables[1:] and each.is_ever_filled("statement")):
        days, places = _days(table), [table.index[name] for name in ("account",) if name in table.index]
        for account in {"".join(cells) for cells in table.cells(*places)}:
            other, others = seen.setdefault(account, (table, days))
            if other is not table and (account or others != days):
                raise InputError(
                    f"{other.name} and {table.name} are both statements of {account or 'one account'}, "
                    "and its positions would be counted twice. Give only the latest."
                )


def _repeats_by_date(table: Table, at: int) -> bool:
    places = [at, *(table.index[name] for name in ("account", *naming_columns(table)) if name in table.index)]
    days: dict[tuple[str, ...], str] = {}
    return any(days.setdefault(tuple(held), day) != day for day, *held in islice(table.cells(*places), ROWS_LOOKED_AT))


def _days(table: Table) -> list[date]:
    found = set[date]()
    for text in {cell for cells in table.cells(table.index["statement"]) for cell in cells}:
        # A date that cannot be read is reported with its row.
        with suppress(InputError):
            found.add(table.date_of(text, "statement"))
    return sorted(found)


def _of_one_statement(inquiry: Inquiry, table: Table, said: list[Notice]) -> Iterator[Row]:
    days = _days(table)
    chosen = max((day for day in days if day <= inquiry.request.near), default=min(days, default=inquiry.request.near))
    counted_accounts, others = set[str](), set[str]()
    for row in table.rows():
        if day := table.day(row, "statement"):
            (counted_accounts if day == chosen else others).add(table.text(row, "account"))
            if day == chosen and not table.text(row, "nothing"):
                yield row
    if len(days) > 1:
        said.append(
            note(
                "statement",
                f"{table.name} has the statements of {counted(len(days), 'day')}; that of {chosen} was used.",
            )
        )
    if not inquiry.request.near - STALE <= chosen <= inquiry.request.near:
        said.append(
            warning(
                "statement",
                f"{table.name} is the statement of {chosen}, and this answer is for {inquiry.request.near}.",
            )
        )
    if absent := sorted(others - counted_accounts):
        said.append(
            warning(
                "left-out",
                f"{table.name} has no statement of {chosen} for {some(absent)}, so nothing of theirs is counted.",
            )
        )
