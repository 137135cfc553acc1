"""Whether a series, or a product's futures, can trade at an instant; and if not, when they next can."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date, datetime
from typing import NamedTuple

from thirdfriday.book.answering.answers import Answer
from thirdfriday.book.records.contract import Facts, Term
from thirdfriday.book.versions.case import Case
from thirdfriday.errors import CannotSay
from thirdfriday.language.code import literals
from thirdfriday.language.inputs import read_instant
from thirdfriday.language.values import DAY
from thirdfriday.markets.asking.context import Context, Subject
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.inputs.events import event_ends, event_facts
from thirdfriday.markets.model.cycles import SLACK
from thirdfriday.markets.questions.futures.sessions import (
    Session,
    cautions,
    days_from,
    has_sessions,
    require_sessions,
    session_at,
    session_of,
)


@dataclass(frozen=True)
class Hours(Answer):
    """`trade_date` is that of the instant's session, and `reasons` say why there is no trading.

    `next_open` is None while it can trade, and where it will not within a week or the record cannot tell.
    """

    can_trade: bool
    at: datetime
    venue: str
    trade_date: date | None
    reasons: tuple[str, ...]
    next_open: datetime | None = None

    def __bool__(self) -> bool:
        return self.can_trade


class _Setting(NamedTuple):
    """An instant's place among the sessions: the day whose rules govern it, and the facts that say so."""

    day: date
    trade_date: date | None
    facts: Facts


class _Trading(NamedTuple):
    """Something that trades, the two Terms that say whether it can, and how an instant is placed for it."""

    subject: Subject
    can_trade: Term[bool]
    bars: Term[tuple[str, ...]]
    setting: Callable[[datetime], _Setting]


def hours(context: Context, symbol: str, at: object, venue: str | None, events: object) -> Hours:
    moment = read_instant("now" if at is None else at, context.zone)
    context.near = context.read_day(moment)
    subject = context.product(symbol) if context.is_product(symbol) else context.series(symbol)
    facts = context.facts(subject, context.near, {t.VENUE: venue}) | event_facts(context, events)
    trading = (_series if subject.contract else _futures)(context, subject, facts)
    setting = trading.setting(moment)
    if subject.contract:
        context.edition.require_record(subject.chapter, setting.day)
        context.notices += context.listing_doubts(subject, setting.day)

    def build(case: Case) -> Hours:
        can_trade, reasons = _verdict(case, trading)
        return Hours(can_trade, moment, context.labels(t.VENUE)[case[t.VENUE]], setting.trade_date, reasons)

    found = context.answer(subject, setting.day, setting.facts, (trading.can_trade,), build, minor=["reasons"])
    next_open = None if found.can_trade else _next_open(context, trading, moment, facts)
    passed = (
        _sessions_passed(context, subject, moment, next_open) if found.venue == _usual_venue(context, subject) else ()
    )
    return replace(found._with(cautions(context, passed)), next_open=next_open)


def _usual_venue(context: Context, subject: Subject) -> str:
    return context.labels(t.VENUE)[context.case(subject, context.near, edition=context.edition)[t.VENUE]]


def _series(context: Context, subject: Subject, facts: Facts) -> _Trading:
    def setting(moment: datetime) -> _Setting:
        # The session's rules govern it from the evening on which it opens.
        case = context.case(subject, moment.date(), facts | t.MOMENT(moment), context.edition)
        try:
            return _Setting(case[t.SESSION_DATE], case[t.SESSION_DATE], dict(case.facts))
        except CannotSay:
            if not has_sessions(context.edition, subject.chapter, case.day):
                raise
            return _Setting(case[t.SESSION_DAY], None, dict(case.facts))

    return _Trading(subject, t.CAN_TRADE, t.BARS_TO_TRADING, setting)


def _futures(context: Context, product: Subject, facts: Facts) -> _Trading:
    require_sessions(context, product.chapter, context.near + DAY)
    venue = context.labels(t.VENUE)[facts[t.VENUE]] if t.VENUE in facts else ""
    if venue not in ("", usual := _usual_venue(context, product)):
        raise CannotSay(f"The record has the futures' hours on {usual} alone.")

    def setting(moment: datetime) -> _Setting:
        session = session_at(context.edition, product.chapter.name, moment)
        require_sessions(context, product.chapter, session.day)
        return _Setting(session.day, session.trade_date, facts | t.MOMENT(moment) | t.SESSION_DAY(session.day))

    return _Trading(product, t.FUTURES_CAN_TRADE, t.BARS_TO_FUTURES, setting)


def _verdict(case: Case, trading: _Trading) -> tuple[bool, tuple[str, ...]]:
    unknown: list[Exception] = []
    # One certain reason is enough, even where the record lacks the venue's hours.
    bars = case.version.collector(case.thing, trading.bars).contributions(case, lambda _, error: unknown.append(error))
    reasons = tuple(dict.fromkeys(text for _, texts in bars for text in texts))
    if not reasons and unknown:
        raise CannotSay(f"The record has no {case[t.VENUE]} hours of {trading.subject.chapter.subject} on {case.day}.")
    return (case.given(trading.bars(reasons)) if unknown else case)[trading.can_trade], reasons


def _next_open(context: Context, trading: _Trading, moment: datetime, facts: Facts) -> datetime | None:
    """Trading can only start at a time of day that some rule names, or when an event ends."""
    subject = trading.subject
    first = max(moment.date(), subject.contract.listing_date - SLACK) if subject.contract else moment.date()
    last = min(first + 2 * SLACK, subject.contract.due + SLACK) if subject.contract else first + 2 * SLACK
    for day in days_from(first, last):
        version = context.edition.version(subject.chapter.name, day + DAY)
        keys = version.reach([(context.model.vocabulary.subject, trading.can_trade)])
        clocks = {clock for key in keys for each in version.bindings(*key) for clock in literals(each.code, "time")}
        starts = {datetime.combine(day, clock, context.zone) for clock in {*clocks, datetime.min.time()}}
        for start in sorted(each for each in starts | event_ends(facts) if each > moment and each.date() == day):
            try:
                setting = trading.setting(start)
                if _verdict(context.case(subject, setting.day, setting.facts, context.edition), trading)[0]:
                    return start
            except CannotSay:
                return None
    return None


def _sessions_passed(context: Context, subject: Subject, moment: datetime, until: datetime | None) -> list[Session]:
    """The futures' sessions on which the answer rests, if the record has them."""
    edition, name = context.edition, subject.chapter.name
    try:
        first = session_at(edition, name, moment).day
        last = session_at(edition, name, until).day if until and until - moment < SLACK else first
        return [session_of(edition, name, day) for day in days_from(first, last)]
    except CannotSay:
        return []
