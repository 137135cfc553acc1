"""Read a vendor's chain: what it says of each series, with the first line that says each thing."""

import re
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from typing import NamedTuple

from thirdfriday.book.answering.notices import warning
from thirdfriday.errors import CannotSay, InputError, NotListed, counted, some
from thirdfriday.language.operations import step
from thirdfriday.language.values import Month
from thirdfriday.markets.asking.context import Context, Subject
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.inputs.files import price_in, rows_in
from thirdfriday.markets.inputs.naming import Cells, spelled_in
from thirdfriday.markets.inputs.rows import cells_of, main_column
from thirdfriday.markets.model.codes import UnknownRoot, codes_of
from thirdfriday.markets.model.cycles import Slot
from thirdfriday.markets.model.notation import Notation
from thirdfriday.markets.model.spellings import Spelled
from thirdfriday.tables.columns import CHAIN
from thirdfriday.tables.sifting import Row
from thirdfriday.tables.table import Table


@dataclass
class Entry:
    subject: Subject
    line: int
    activated: date | None = None
    expiries: dict[date, int] = field(default_factory=dict)
    last_trades: dict[datetime, int] = field(default_factory=dict)
    futures: dict[str, int] = field(default_factory=dict)
    strikes: dict[Decimal, int] = field(default_factory=dict)
    prices: dict[Decimal, int] = field(default_factory=dict)


class Unlisted(NamedTuple):
    line: int
    code: str
    error: NotListed


@dataclass
class Chain:
    """`day` is the trade date on which it was taken, if that is known."""

    day: date | None
    name: str = ""
    entries: dict[tuple[str, Slot], Entry] = field(default_factory=dict)
    unlisted: list[Unlisted] = field(default_factory=list)
    checked: int = 0
    not_covered: int = 0


def read_chain(context: Context, source: object) -> Chain:
    chain, uncovered, days = Chain(context.asked), dict[str, None](), set[date]()
    for table, row in rows_in(context, source, CHAIN):
        chain.name, cells = table.name, _cells(table, row)
        try:
            if cells:
                _take(context, chain, table, row, cells)
                days.update(
                    filter(
                        None, [table.day(row, "date")] if table.text(row, "date") and "expiry" in table.index else []
                    )
                )
        except (UnknownRoot, CannotSay):
            chain.not_covered += 1
            uncovered |= {cells.name: None} if cells and len(uncovered) < 100 else {}
        except InputError as error:
            table.fault(row, main_column(table), str(error))
    if chain.not_covered:
        text = f"Not covered, so not checked: {counted(chain.not_covered, 'row')} ({some(list(uncovered))})."
        context.notices.append(warning("not-covered", text))
    if not chain.checked:
        raise CannotSay(
            " ".join(
                [
                    f"{chain.name or 'The file'} has no series that the rulebook covers.",
                    *(each.text for each in context.notices),
                ]
            )
        )
    if not chain.day and days:
        context.move_to(max(days))
    if context.asked and chain.entries:
        chain.day = context.day_of(next(iter(chain.entries))[0])
    return chain


def _cells(table: Table, row: Row) -> Cells | None:
    cells = cells_of(table, row)
    if cells and not cells.name:
        table.fault(row, main_column(table), "it is empty")
    # Here an expiry is there to be checked, so one that cannot be read is a fault.
    elif cells and (not table.text(row, "expiry") or cells.expiry or cells.month or table.day(row, "expiry")):
        return cells
    return None


def _take(context: Context, chain: Chain, table: Table, row: Row, cells: Cells) -> None:
    spelled = _spelled(context, table, row, cells)
    try:
        subject = _subject(context, spelled, cells)
    except UnknownRoot:
        raise
    except NotListed as error:
        chain.checked += 1
        code = spelled.code or cells.name
        chain.unlisted += [Unlisted(table.line, code, error)] * all(each.code != code for each in chain.unlisted)
        return
    chain.checked += 1
    entry = chain.entries.setdefault(
        subject.series.key, Entry(subject._replace(spelled=Spelled(subject.symbol.code)), table.line)
    )
    for day in filter(None, (cells.expiry, spelled.expiry)):
        entry.expiries.setdefault(day, table.line)
    if moment := _last_trade(table, row):
        entry.last_trades.setdefault(moment, table.line)
    for future in filter(None, (cells.underlying.upper().lstrip("/@"), spelled.future)):
        entry.futures.setdefault(future, table.line)
    if subject.is_option:
        entry.strikes.setdefault(subject.strike, table.line)
    _take_market(context, entry, table, row)


def _spelled(context: Context, table: Table, row: Row, cells: Cells) -> Spelled:
    month = re.fullmatch(r"(20\d\d)(0[1-9]|1[0-2])\d*", table.text(row, "month"))
    if month and cells.series and not cells.symbol:
        code = codes_of(context.edition).joined(cells.series.upper(), Month(int(month[1]), int(month[2])))
        return Spelled(code, cells.side, cells.strike)
    if spelled := spelled_in(context, cells, allows_series=True):
        return spelled
    raise UnknownRoot(cells.name)


def _subject(context: Context, spelled: Spelled, cells: Cells) -> Subject:
    """What a coded row says of its date and future is to be checked, and must not stop it from being found."""
    if not spelled.code:
        return context.spelled(cells.name, spelled, cells.expiry)
    near = context.read_day(spelled.expiry or cells.expiry or context.near)
    contract = codes_of(context.edition).contract(spelled.code, near)
    if (era := contract.withdrawn_by) and not (context.asked and context.asked < era.start):
        raise NotListed(f"withdrawn from {era.start} by {' and '.join(era.filings)}")
    case = contract.case(context.edition)
    case[t.EXPIRATION_DATE]
    return Subject(context.model.chapters[contract.chapter], contract, spelled.in_points(case))


def _last_trade(table: Table, row: Row) -> datetime | None:
    is_instant = table.has_time(row, "expiry") and not re.search(r"[T ]00:00(?!:\d*[1-9])", table.text(row, "expiry"))
    return table.instant(row, "expiry") if is_instant else None


def _take_market(context: Context, entry: Entry, table: Table, row: Row) -> None:
    columns = [each for each in ("activation", "price", "bid", "ask") if table.text(row, each)]
    for column in columns:
        case = entry.subject.series.case(context.edition)
        if column != "activation":
            # A zero is how a chain shows that there is no bid.
            if price := price_in(table, row, column, Notation.of_premiums(case)):
                entry.prices.setdefault(price, table.line)
        elif not table.has_time(row, column) or "T00:00:00" in table.text(row, column):
            entry.activated = table.day(row, column)
        elif moment := table.instant(row, column):
            # An instrument that is made ready after noon first trades on the next trade date.
            day = moment.date()
            is_late = moment.hour >= 12 or day not in case[t.MARKET_DAY]
            entry.activated = step(case[t.MARKET_DAY], day, 1) if is_late else day
