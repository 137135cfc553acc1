"""A day's price limits, and those that apply at an instant."""

from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from typing import NamedTuple

from thirdfriday.book.answering.answers import Answer
from thirdfriday.book.answering.notices import warning
from thirdfriday.book.records.contract import Facts
from thirdfriday.book.records.model import Chapter
from thirdfriday.book.versions.case import Case
from thirdfriday.errors import InputError
from thirdfriday.language.inputs import read_instant
from thirdfriday.language.values import spoken, trimmed
from thirdfriday.markets.asking.context import Context, Subject, futures_chapter
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.contract.questions import PRICE_LIMITS
from thirdfriday.markets.inputs.events import event_facts
from thirdfriday.markets.questions.futures.contracts import Future, future
from thirdfriday.markets.questions.futures.sessions import require_sessions, session_at, session_of
from thirdfriday.markets.questions.rules.reference import require_rules

# No future strays this far from its index, so one of the two prices is of something else.
MOST_APART = Decimal("0.2")


@dataclass(frozen=True)
class PriceLimits(Answer):
    """`lower` and `upper` are those in force `at` an instant. By day there is no upper one."""

    trade_date: date
    overnight_up: Decimal
    overnight_down: Decimal
    level_1: Decimal
    level_2: Decimal
    level_3: Decimal
    at: datetime | None = None
    lower: Decimal | None = None
    upper: Decimal | None = None


class Prices(NamedTuple):
    """As Rulebook.price_limits describes them."""

    reference: object
    close: object
    new_reference: object = None
    new_close: object = None


def price_limits(context: Context, symbol: str, prices: Prices, at: object, events: object) -> PriceLimits:
    moment = None if at is None else read_instant(at, context.zone)
    if moment is None and (events is not None or prices[2:] != (None, None)):
        raise InputError("Events and the day's own prices only bear on the limits at an instant. Give one with --at.")
    asked, context.near = context.asked, context.read_day(moment) if moment else context.near
    product = (context.product(symbol) if context.is_product(symbol) else context.future(symbol)).chapter
    context.edition.require_record(futures_chapter(context.edition, product), context.near)
    day, facts = _at(context, product, moment) if moment else (_on(context, product), {})
    if asked and moment and asked != day:
        raise InputError(f"{spoken(moment)} belongs to the trade date {day}, and not to {asked}.")
    require_rules(context, product, day, PRICE_LIMITS)
    if not context.is_product(symbol):
        _require_trading(future(context, symbol), day, moment)
    terms = (t.REFERENCE_PRICE, t.INDEX_CLOSE, t.NEW_REFERENCE_PRICE, t.NEW_INDEX_CLOSE)
    facts |= context.facts(Subject(product), day, dict(zip(terms, prices, strict=True))) | event_facts(context, events)

    def build(case: Case) -> PriceLimits:
        up, down, first, second, third = (trimmed(case[term], 2) for term in PRICE_LIMITS.needs)
        lower, upper = (trimmed(case[t.LOWER_LIMIT], 2), case.optional(t.UPPER_LIMIT)) if moment else (None, None)
        reference, index = case[t.REFERENCE_PRICE], case[t.INDEX_CLOSE]
        text = f"The reference {reference} is far from the index's {index}. Check that both are of {product.subject}."
        said = (warning("prices", text),) * (abs(reference - index) > MOST_APART * index)
        return PriceLimits(
            day, up, down, first, second, third, moment, lower, upper and trimmed(upper, 2), notices=said
        )

    explained = (*PRICE_LIMITS.uses * bool(moment), *PRICE_LIMITS.needs)
    return context.answer(Subject(product), day, facts, explained, build)


def _require_trading(found: Future, day: date, moment: datetime | None) -> None:
    if found.last_trading_day < day:
        raise InputError(
            f"{found.code} stopped trading on {found.last_trading_day}, before {day}. Give the day with --on."
        )
    if moment and found.last_trade and found.last_trade <= moment:
        raise InputError(f"{found.code} stopped trading at {spoken(found.last_trade)}, so no limit applies after that.")


def _on(context: Context, product: Chapter) -> date:
    """A day off that has a trade date of its own has limits of its own."""
    if context.edition.version(product.name, context.near).bindings(context.model.vocabulary.subject, t.STRETCHES):
        session = session_of(context.edition, product.name, context.near)
        if session.stretches and session.trade_date == context.near:
            return context.near
    return context.day_of(product.builds_on or product.name)


def _at(context: Context, product: Chapter, moment: datetime) -> tuple[date, Facts]:
    require_sessions(context, product, context.near)
    session = session_at(context.edition, product.name, moment)
    if not session.is_open_at(moment):
        raise InputError(f"{product.subject} futures do not trade at {spoken(moment)}, so no limit applies then.")
    return session.trade_date or session.day, t.MOMENT(moment) | t.SESSION_DAY(session.day)
