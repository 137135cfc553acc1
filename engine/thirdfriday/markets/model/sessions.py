"""The futures' sessions: what the rules say of each calendar day, and to which of them an instant belongs."""

from collections.abc import Iterator
from datetime import date, datetime
from typing import NamedTuple

from thirdfriday.book.answering.trail import Footprint, Trail, kept
from thirdfriday.book.versions.edition import Edition
from thirdfriday.errors import CannotSay, MissingFact
from thirdfriday.language.values import DAY, Interval
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.contract.needs import lacking, require_rules
from thirdfriday.markets.contract.questions import SESSIONS
from thirdfriday.markets.model.products import ProductLine

# The search for trading ends after so many days without any, and the rulebook then cannot say when there is more.
MOST_DAYS_SHUT = 31


class Session(NamedTuple):
    """What the rules say of one calendar day. `unknown` says why it has no trade date, if it has none."""

    day: date
    start: datetime
    stretches: tuple[Interval, ...]
    trade_date: date | None
    unknown: str
    open_to_change: tuple[str, ...]
    footprint: Footprint

    def is_open_at(self, moment: datetime) -> bool:
        return any(stretch.start <= moment < stretch.end for stretch in self.stretches)


def days_from(first: date, last: date) -> Iterator[date]:
    return map(date.fromordinal, range(first.toordinal(), last.toordinal() + 1))


def session_of(trail: Trail, chapter: str, day: date) -> Session:
    """Its rules are not cited. Follow its footprint for that."""
    session = _session(trail.edition, chapter, day)
    trail.glance(session.footprint)
    return session


@kept
def _session(edition: Edition, chapter: str, day: date) -> Session:
    trail = Trail(edition)
    case = trail.case(chapter, day, {t.SESSION_DAY: day})
    start, trade_date, unknown = case[t.SESSION_START], None, ""
    if not case.defines(case.thing, t.STRETCHES):
        require_rules(case.version, SESSIONS, day)
    try:
        trade_date = case[t.FUTURES_TRADE_DATE]
    except MissingFact:
        raise
    except CannotSay as error:
        unknown = str(error)
    return Session(
        day, start, _joined(case[t.STRETCHES]), trade_date, unknown, case[t.OPEN_TO_CHANGE], trail.footprint()
    )


def _joined(stretches: tuple[Interval, ...]) -> tuple[Interval, ...]:
    """In order, and as one where two meet."""
    found: list[Interval] = []
    for stretch in sorted(stretches):
        if found and stretch.start <= found[-1].end:
            found[-1] = Interval(found[-1].start, max(stretch.end, found[-1].end))
        elif stretch.start < stretch.end:
            found.append(stretch)
    return tuple(found)


def session_at(trail: Trail, chapter: str, moment: datetime) -> Session:
    """The session to which an instant belongs, whether or not the market is open."""
    today = session_of(trail, chapter, moment.date())
    if today.is_open_at(moment):
        return today
    if moment < today.start:
        # Between midnight and a late opening, no trading is booked to the day before, unless that ran on.
        try:
            earlier = session_of(trail, chapter, today.day - DAY)
        except CannotSay:
            return today
        return earlier if earlier.is_open_at(moment) else today
    following = session_of(trail, chapter, today.day + DAY)
    return following if moment >= following.start or following.is_open_at(moment) else today


def nearest_held(trail: Trail, chapter: str, day: date, way: int) -> Session:
    """The nearest session that has trading, from a day on or back."""
    for count in range(MOST_DAYS_SHUT + 1):
        if (session := session_of(trail, chapter, day + way * count * DAY)).stretches:
            return session
    raise CannotSay(f"The futures do not trade within {MOST_DAYS_SHUT} days of {day}.")


def has_sessions(edition: Edition, chapter: str, day: date) -> bool:
    return not lacking(edition.version(chapter, day), SESSIONS)


def require_sessions(edition: Edition, product: ProductLine, day: date) -> None:
    edition.require_record(product.futures, day)
    version = edition.version(product.chapter.name, day)
    # A rule that says why the start is unknown says it better.
    if not version.bindings(edition.model.vocabulary.subject, t.SESSION_START):
        require_rules(version, SESSIONS, day)
