"""One series: its terms, the reasons for them, and the doubts about them."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date, datetime
from typing import NamedTuple

from thirdfriday.book.answering import doubts, grounds
from thirdfriday.book.answering.answers import Answer
from thirdfriday.book.answering.explanation import Step, TracedCase, explained, step_of
from thirdfriday.book.answering.notices import note, warning
from thirdfriday.book.versions.bindings import Binding
from thirdfriday.book.versions.edition import Edition
from thirdfriday.errors import Error, NotListed, listed, sentences
from thirdfriday.markets.asking.context import Context, code_of
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.contract.questions import DESCRIPTION, EXISTENCE, LISTING
from thirdfriday.markets.model.codes import UnknownRoot, codes_of
from thirdfriday.markets.model.cycles import SLACK
from thirdfriday.markets.model.listing import Contract, listing_of
from thirdfriday.memo import memoised


@dataclass(frozen=True)
class Series(Answer):
    """One expiry of a product. `withdrawn_on` is set if it left the list before the dates given here.

    `settlement` says whether exercise gives "futures" or "cash".
    """

    code: str
    product: str
    family: str
    style: str
    underlying: str
    first_trade_date: date | None
    last_trade: datetime
    expiration_date: date
    contract_month: str
    withdrawn_on: date | None
    settlement: str = "futures"

    _telling = ("code", "product", "last_trade", "underlying")

    @property
    def long_code(self) -> str:
        """Its code with a two-digit year, which names it whatever the day."""
        return f"{self.code.rstrip('0123456789')}{self.contract_month[2:4]}"


class Described(NamedTuple):
    contract: Contract
    series: Series
    used: frozenset[Binding]


def described(edition: Edition, contract: Contract, day: date | None = None) -> Described:
    """The series has the code that it had on `day`, or else at its end."""
    coded = contract.governing_day
    if day and len(contract.roots) > 1:
        coded = min(max(day, contract.listing_date), coded)
    return _described(edition, contract.key, coded, contract=contract)


@memoised
def _described(edition: Edition, _key: object, coded: date, *, contract: Contract) -> Described:
    case, choices = contract.case(edition), edition.model.vocabulary.choices
    chapter, withdrawal = edition.model.chapters[contract.chapter], contract.withdrawn_by
    code = case.under(contract.chapter, coded)[t.CODE]
    values = (
        code,
        chapter.subject,
        choices[t.FAMILY][contract.slot.family],
        choices[t.STYLE][case[t.STYLE]],
        case[t.UNDERLYING_FUTURE][t.FUTURE_CODE],
        contract.first_trade,
        case[t.LAST_TRADE],
        case[t.EXPIRATION_DATE],
        str(contract.slot.month),
        withdrawal.start if withdrawal else None,
        "cash" if case.optional(t.SETTLED_IN_CASH) else "futures",
    )
    used = frozenset(case.used.union(contract.used))
    behind = grounds.grounds_of(edition.library, used)
    rules, notices = behind.citations, behind.notices(grounds.Reach(case.day, t.OF_SERIES, edition.known))
    if withdrawal:
        filings = listed(withdrawal.filings)
        text = f"{code} was withdrawn from {withdrawal.start} by {filings}; its dates are as first scheduled."
        notices = (warning("withdrawn", text), *notices)
    return Described(contract, Series(*values, rules=rules, notices=notices), used)


def explanation(edition: Edition, contract: Contract) -> tuple[Step, ...]:
    case = edition.case(contract.chapter, contract.governing_day, contract.facts, kind=TracedCase)
    terms = [term for term in DESCRIPTION if term != t.SETTLED_IN_CASH or case.aside({}).optional(t.SETTLED_IN_CASH)]
    for term in terms:
        case[term]
    schedule = contract.opening.candidate.case.aside({})
    rule = schedule.binding(t.SCHEDULE)
    scheduled = [step_of(t.SCHEDULED_DAY, str(contract.scheduled), rule, case)] if rule else []
    return *explained(case, terms), *scheduled, _first_trade(edition, contract)


def _first_trade(edition: Edition, contract: Contract) -> Step:
    opening, cycle, day = contract.opening, contract.opening.cycle, str(contract.first_trade or "unknown")
    if own := next(
        (each for each in opening.used if each.clause.term == t.FIRST_TRADE_DATE and opening.is_ruled), None
    ):
        return step_of(t.FIRST_TRADE_DATE, day, own, opening.candidate.case)
    label = edition.model.vocabulary.choices[t.CYCLE][cycle.name]
    turn = f"the nearest {cycle.count} {label} are listed" + (f", and {cycle.further} further" if cycle.further else "")
    if opening.after:
        turn += f"; its turn comes after the expiry due on {opening.after.due}"
    elif contract.first_trade:
        turn += f"; it was among them when the rules of {cycle.timetable.start} took effect"
    else:
        turn += "; it was listed before the record starts"
    rule = next((each for each in cycle.case.used if each.clause.term == t.NUMBER_LISTED), None)
    step = step_of(t.FIRST_TRADE_DATE, day, rule, cycle.case) if rule else Step(t.FIRST_TRADE_DATE, day)
    readings = sorted({binding.rule.reading for binding in opening.used})
    return step._replace(sentence=cycle.unknown or turn, reading=sentences(step.reading, *readings))


def series(context: Context, symbol: str) -> Series:
    try:
        subject = context.series(symbol)
    except UnknownRoot:
        raise
    except NotListed as error:
        raise _with_doubts(context, symbol, error) from None
    contract = subject.series
    found = described(context.edition, contract, context.asked).series

    def summary(rival: Edition) -> Mapping[str, object]:
        other = listing_of(rival, contract.chapter).contract(contract.slot)
        if other is None or (other.withdrawn_by and not contract.withdrawn_by):
            raise NotListed("it would not be listed")
        return described(rival, other, context.asked).series._values()

    rivals = context.rivals([contract.chapter], (contract.listing_date - SLACK, contract.due), (*LISTING, *DESCRIPTION))
    decided = doubts.decided(found._values(), rivals, summary, minor=["first_trade_date"])
    steps = explanation(context.edition, contract) if context.kind is TracedCase else ()
    decided += [
        warning("contradicted", f"Seen on {each.day}: {each.contradicts}") for each in context.contradictions(contract)
    ]
    if found.code == found.underlying and not subject.is_option:
        text = f"This is the option {found.code}. For the future, ask 'future {found.long_code}'."
        decided.append(note("namesake", text))
    return context.noted(replace(found._with(decided), explanation=steps))


def _with_doubts(context: Context, symbol: str, error: NotListed) -> NotListed:
    code = code_of(symbol).strip().upper()
    parts, said = codes_of(context.edition).split(code, context.near), []
    chapters = {binding.chapter for binding in error._used}
    for rival in context.rivals(chapters, (parts[1].first_day, parts[1].last_day), EXISTENCE) if parts else ():
        try:
            if not codes_of(rival.edition).contract(code, context.near).withdrawn_by:
                said.append(rival.notice("it would be listed").text)
        except Error:
            continue
    error.args = (sentences(error.args[0], *said),)
    return error
