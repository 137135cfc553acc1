"""The price that decides a European series, from the day's tape."""

from contextlib import ExitStack
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

from thirdfriday.book.answering.answers import Answer
from thirdfriday.book.answering.notices import Notice, warning
from thirdfriday.book.records.contract import Facts
from thirdfriday.book.versions.case import Case
from thirdfriday.errors import CannotSay, InputError
from thirdfriday.language.code import Code, Join, reads
from thirdfriday.language.compiler import compiled_once
from thirdfriday.language.values import spoken
from thirdfriday.markets.asking.context import Context, Subject
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.inputs.events import event_facts
from thirdfriday.markets.inputs.files import opened
from thirdfriday.markets.inputs.tapes import Tape, TapeCount, UtcTape
from thirdfriday.markets.model.notation import Notation
from thirdfriday.tables.columns import QUOTES, TRADES


@dataclass(frozen=True)
class Fixing(Answer):
    """`used` records were averaged and `dropped` were not. `passed_over` says why earlier tiers failed."""

    price: Decimal
    tier: int
    start: datetime
    end: datetime
    future: str
    expiration_date: date
    used: int
    dropped: int
    passed_over: tuple[str, ...]
    tapes: tuple[TapeCount, ...]


class Tapes:
    """The files from which fixings are computed, opened once."""

    def __init__(
        self, context: Context, cleanup: ExitStack, trades: object, quotes: object, backup_trades: object
    ) -> None:
        self._context = context
        named = ((t.TRADES, trades, TRADES), (t.QUOTES, quotes, QUOTES), (t.BACKUP_TRADES, backup_trades, TRADES))
        self._tables = {
            str(term): cleanup.enter_context(opened(context, source, layout))
            for term, source, layout in named
            if source is not None
        }
        self._tapes: dict[tuple[str, str], Tape] = {}

    def __bool__(self) -> bool:
        return bool(self._tables)

    def _tape(self, term: str, future: str, notation: Notation) -> Tape:
        tables = self._tables[term]
        others = [other for its_term, other in self._tapes if its_term == term and other != future]
        for table in (each for each in tables if others and "symbol" not in each.index):
            raise InputError(
                f"{table.name} has no symbol column, so it cannot be the tape of both {others[0]} and {future}. "
                "Add the column, or give one of the prices."
            )
        return self._tapes.setdefault((term, future), Tape(self._context, tables, term, future, notation))

    def answer(self, subject: Subject, events: Facts) -> Fixing:
        terms, minor = (t.FIXING_PRICE, t.EXPIRATION_DATE), ("used", "dropped", "passed_over", "tapes")
        return self._context.answer(subject, subject.series.governing_day, events, terms, self._fixing, minor)

    def _fixing(self, case: Case) -> Fixing:
        future, period = str(case[t.FIXING_FUTURE]), case[t.REFERENCE_INTERVAL]
        backup, notation = case.optional(t.BACKUP_FUTURE), Notation.of_futures(case)
        futures = {term: backup if term == t.BACKUP_TRADES else future for term in self._tables}
        tapes = {term: self._tape(term, name, notation) for term, name in futures.items() if name}
        counts = tuple(tape.count(period) for tape in tapes.values())
        case = case.given(tapes)
        price, used = case[t.FIXING_PRICE], int(case[t.RECORDS_USED])
        said = [notice for tape in tapes.values() for notice in tape.notices]
        said += _if_utc(case, tapes, price)
        if len(tapes) < len(self._tables):
            said.append(
                warning("unused", "The backup trades were not used: this chapter's fixing has no tier for them.")
            )
        return Fixing(
            price,
            int(case[t.FIXING_TIER]),
            period.start,
            period.end,
            future,
            case[t.EXPIRATION_DATE],
            used,
            sum(count.read for count in counts) - used,
            _passed_over(case.governing(t.FIXING_TIER)),
            counts,
            notices=tuple(said),
        )


def _if_utc(case: Case, tapes: dict[str, Tape], price: Decimal) -> list[Notice]:
    """Many feeds stamp their tapes in UTC without saying so."""
    unzoned = {term: tape for term, tape in tapes.items() if tape.lacks_zone}
    try:
        other = (
            case.aside({term: UtcTape(tape) for term, tape in unzoned.items()})[t.FIXING_PRICE] if unzoned else price
        )
    except CannotSay:
        return []
    text = (
        f"The times in {next(iter(unzoned.values()), '')} have no zone, and as the Exchange's own they fix at {price}. "
        f"If they are UTC the fixing is {other}. Say which with --zone."
    )
    return [warning("zone", text)] * (other != price)


def _passed_over(case: Case) -> tuple[str, ...]:
    chosen, found = case.binding(t.FIXING_TIER), []
    for binding in case.version.bindings(case.thing, t.FIXING_TIER):
        if binding is chosen:
            break
        if chosen and binding.entry_key == chosen.entry_key:
            state = ", ".join(
                f"{term}: {spoken(case[term])}" for term in _decisive(binding.condition, case) if term in case
            )
            found.append(f'Tier {binding.clause.text} needs "{binding.row}" ({state})')
    return tuple(found)


def _decisive(condition: Code, case: Case) -> list[str]:
    """The Terms of the first part of a condition that fails."""
    if type(condition) is Join and condition.word == "and":
        return _decisive(next(part for part in condition.parts if not compiled_once(part)(case)), case)
    return [term for _, term in reads(condition, case.thing)]


def fixing(
    context: Context, symbol: str, trades: object, quotes: object, backup_trades: object, events: object
) -> Fixing:
    subject = context.series(symbol)
    day, facts = subject.series.governing_day, event_facts(context, events)
    decided_by = context.case(subject, day, facts, context.edition)[t.DECIDING_FACT]
    if decided_by != t.FIXING_PRICE:
        raise InputError(f"{subject.name} has no fixing: it is decided by the {decided_by}.")
    with ExitStack() as cleanup:
        return Tapes(context, cleanup, trades, quotes, backup_trades).answer(subject, facts)
