"""The futures' sessions: each stretch of trading with its trade date, and what holidays do to them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta
from typing import NamedTuple, TypeVar

from thirdfriday.book.answering import doubts
from thirdfriday.book.answering.answers import Answers, Record
from thirdfriday.book.answering.explanation import Step, TracedCase, explained
from thirdfriday.book.answering.notices import Notice, note, warning
from thirdfriday.book.records.model import Chapter
from thirdfriday.book.versions.bindings import Binding
from thirdfriday.book.versions.calendars import Days
from thirdfriday.book.versions.edition import Edition
from thirdfriday.errors import CannotSay, listed
from thirdfriday.language.values import DAY, Interval
from thirdfriday.markets.asking.context import (
    COMING_WEEKS,
    COMING_YEAR,
    MOST_EXPLAINED,
    Context,
    futures_chapter,
    market_days,
)
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.contract.questions import SESSIONS
from thirdfriday.markets.model.cycles import SLACK
from thirdfriday.markets.questions.rules.reference import lacking, require_rules
from thirdfriday.memo import memoised

Row = TypeVar("Row", bound=Record)


@dataclass(frozen=True)
class Stretch(Record):
    """Unbroken trading from `opens` up to `closes`. `trade_date` is None where the record lacks it."""

    trade_date: date | None
    opens: datetime
    closes: datetime


@dataclass(frozen=True)
class Holiday(Record):
    """A day off or a short day. With no session, `stops` is the close before it, and it has no `trade_date`."""

    day: date
    name: str
    has_session: bool
    stops: datetime
    reopens: datetime
    trade_date: date | None


class Session(NamedTuple):
    """What the rules say of one calendar day. `unknown` says why it has no trade date, if it has none."""

    day: date
    start: datetime
    stretches: tuple[Interval, ...]
    trade_date: date | None
    unknown: str
    open_to_change: tuple[str, ...]
    used: set[Binding]

    def is_open_at(self, moment: datetime) -> bool:
        return any(each.start <= moment < each.end for each in self.stretches)


@memoised
def session_of(edition: Edition, chapter: str, day: date) -> Session:
    case = edition.case(chapter, day, {t.SESSION_DAY: day})
    start, stretches, trade_date, unknown = case[t.SESSION_START], _joined(case[t.STRETCHES]), None, ""
    try:
        trade_date = case[t.FUTURES_TRADE_DATE]
    except CannotSay as error:
        unknown = str(error)
    return Session(day, start, stretches, trade_date, unknown, case[t.OPEN_TO_CHANGE], case.used)


def _joined(stretches: tuple[Interval, ...]) -> tuple[Interval, ...]:
    """In order, and as one where two meet."""
    found: list[Interval] = []
    for each in sorted(stretches):
        if found and each.start <= found[-1].end:
            found[-1] = Interval(found[-1].start, max(each.end, found[-1].end))
        elif each.start < each.end:
            found.append(each)
    return tuple(found)


def session_at(edition: Edition, chapter: str, moment: datetime) -> Session:
    """The session to which an instant belongs, whether or not the market is open."""
    today = session_of(edition, chapter, moment.date())
    if moment < today.start:
        # Between midnight and a late opening, no trading is booked to the day before.
        return today
    if today.is_open_at(moment):
        return today
    following = session_of(edition, chapter, today.day + DAY)
    return following if moment >= following.start else today


def has_sessions(edition: Edition, product: Chapter, day: date) -> bool:
    return not lacking(edition.version(product.name, day), SESSIONS)


def require_sessions(context: Context, product: Chapter, day: date) -> None:
    context.edition.require_record(futures_chapter(context.edition, product), day)
    if not context.edition.version(product.name, day).bindings(context.model.vocabulary.subject, t.SESSION_START):
        require_rules(context, product, day, SESSIONS)


def cautions(context: Context, sessions: Iterable[Session]) -> Iterator[Notice]:
    """What is unknown of these sessions, and what may yet change in those that are still to come."""
    horizon = min(context.known or date.max, datetime.now(context.zone).date())
    changing: dict[str, list[str]] = {}
    for session in sessions:
        if session.unknown and session.stretches:
            yield warning("unknown", session.unknown)
        for text in session.open_to_change if session.day > horizon else ():
            changing.setdefault(text, []).append(str(session.day))
    for text, days in changing.items():
        yield warning(
            "unannounced", f"{days[0]}{f' and {len(days) - 1} more' * bool(days[1:])} may turn out otherwise. {text}"
        )


def days_from(first: date, last: date) -> Iterator[date]:
    return map(date.fromordinal, range(first.toordinal(), last.toordinal() + 1))


class Span(NamedTuple):
    """The days asked about, for one product."""

    product: Chapter
    first: date
    last: date


def span_of(context: Context, product: str, start: object, end: object, length: timedelta) -> Span:
    chapter, (first, last) = context.product(product).chapter, context.span(start, end, length)
    record = futures_chapter(context.edition, chapter)
    if record.launch and first < (launch := date.fromisoformat(record.starts)) <= last:
        context.notices.append(note("launch", f"{chapter.subject} futures were launched on {launch}."))
        first = launch
    require_sessions(context, chapter, first)
    return Span(chapter, first, last)


def _booked(edition: Edition, span: Span) -> list[Session]:
    """The sessions whose trade date is in the span, and those of its days that have no trading."""
    name, start = span.product.name, span.first
    earliest = max(span.first - SLACK, date.fromisoformat(futures_chapter(edition, span.product).starts))
    days = market_days(edition, span.product, span.first)
    while start > earliest and days is not None and start - DAY not in days:
        start -= DAY
    every = (session_of(edition, name, day) for day in days_from(start, span.last))
    return [each for each in every if span.first <= ((each.stretches and each.trade_date) or each.day) <= span.last]


def sessions(context: Context, product: str, start: object, end: object) -> Answers[Stretch]:
    span = span_of(context, product, start, end, COMING_WEEKS)

    def rows(booked: list[Session]) -> tuple[Stretch, ...]:
        return tuple(Stretch(each.trade_date, *stretch) for each in booked for stretch in each.stretches)

    booked = _booked(context.edition, span)
    found, rivals = rows(booked), context.rivals([span.product.name], (span.first, span.last), SESSIONS.needs)
    context.notices += doubts.decided(
        {"sessions": found}, rivals, lambda other: {"sessions": rows(_booked(other, span))}
    )
    return _backed(context, span, Answers(found, _of=Stretch), booked)


def holidays(context: Context, product: str, start: object, end: object) -> Answers[Holiday]:
    span = span_of(context, product, start, end, COMING_YEAR)
    edition, name = context.edition, span.product.name
    days = market_days(edition, span.product, span.first)
    rows, behind = list[Holiday](), list[Session]()
    for day in days_from(span.first, span.last) if isinstance(days, Days) else ():
        assert isinstance(days, Days)
        if titles := list(dict.fromkeys(rule.rule.title for _, rule in days.reasons(day))):
            own = session_of(edition, name, day)
            before, after = _held(edition, name, day, -1), _held(edition, name, day + DAY, 1)
            trade_date = own.trade_date if own.stretches else None
            stops, reopens = before.stretches[-1].end, after.stretches[0].start
            rows.append(Holiday(day, listed(titles), bool(own.stretches), stops, reopens, trade_date))
            behind.append(own._replace(used=own.used | before.used | after.used))
    return _backed(context, span, Answers(tuple(rows), _of=Holiday), behind)


def _held(edition: Edition, chapter: str, day: date, way: int) -> Session:
    """The nearest session that has trading, from a day on or back."""
    for count in range(SLACK.days + 1):
        if (found := session_of(edition, chapter, day + way * count * DAY)).stretches:
            return found
    raise CannotSay(f"The futures do not trade within a week of {day}.")


def _backed(context: Context, span: Span, rows: Answers[Row], behind: list[Session]) -> Answers[Row]:
    used = set[Binding]().union(*(each.used for each in behind))
    shown = [each for each in behind if each.stretches or each.day.weekday() < 5] if context.kind is TracedCase else []
    if len(shown) > MOST_EXPLAINED:
        context.notices.append(note("explanation", f"Only the first {MOST_EXPLAINED} sessions are explained."))
    steps = tuple(_explained(context, span.product, each.day) for each in shown[:MOST_EXPLAINED])
    found = rows._with(cautions(context, behind))
    return replace(context.backed(found, used, span.last), explanation=steps)


def _explained(context: Context, product: Chapter, day: date) -> Step:
    case = context.edition.case(product.name, day, t.SESSION_DAY(day), kind=TracedCase)
    case[t.STRETCHES]
    because = explained(case, [t.STRETCHES])
    return Step(str(day), "session", because=because, reason=f"{day}: {because[0].reason or 'There is no session.'}")
