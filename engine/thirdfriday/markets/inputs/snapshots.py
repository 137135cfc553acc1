"""A file may hold the positions of several days. Only one day's count."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date, timedelta

from thirdfriday.book.answering.notices import Notice, note, warning
from thirdfriday.errors import InputError, counted, some
from thirdfriday.language.inputs import quoted
from thirdfriday.markets.asking.inquiry import Inquiry
from thirdfriday.markets.inputs.cells import naming_columns, varies_within_a_holding
from thirdfriday.tables import accounting
from thirdfriday.tables.sifting import Row
from thirdfriday.tables.table import Table

# A statement that is older than this is worth a warning.
STALE = timedelta(weeks=1)


def counting(inquiry: Inquiry, table: Table, said: list[Notice]) -> Iterator[Row]:
    """The rows of the last statement on or before the day asked about. It adds to `said` what it leaves out."""
    if "statement" in table.index and table.is_ever_filled("statement"):
        return _of_one_statement(inquiry, table, said)
    repeating = (at for at in _undecided_dates(table) if varies_within_a_holding(table, at))
    if heading := next((table.header[at] for at in repeating), ""):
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


def _undecided_dates(table: Table) -> list[int]:
    """The columns of several dates that could be those of statements."""
    if "statement" in map(str.lower, table.options.columns):
        return []
    columns = dict(accounting.unread_values(table))
    if "date" in table.index and "date" not in naming_columns(table):
        columns |= table.distinct([table.index["date"]])

    def is_dated(at: int) -> bool:
        return accounting.are_dates(columns[at]) or "date" in table.header[at].casefold()

    several = (at for at, values in columns.items() if len(values) > 1 and is_dated(at))
    return [at for at in several if not table.conventions.is_heading(table.header[at], "date of a lot")]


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
