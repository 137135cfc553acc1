"""A product at a glance."""

from dataclasses import dataclass, replace
from datetime import datetime

from thirdfriday.book.answering.answers import Answer
from thirdfriday.book.answering.notices import WARNING, in_order, note
from thirdfriday.errors import CannotSay
from thirdfriday.language.inputs import read_instant
from thirdfriday.markets.asking.context import COMING_WEEKS, COMING_YEAR, Context
from thirdfriday.markets.questions.futures.contracts import Future, future
from thirdfriday.markets.questions.series.lists import calendar, next_expiry
from thirdfriday.markets.questions.series.series import Series
from thirdfriday.markets.questions.trading.hours import hours

EXPIRIES_SHOWN = 5


@dataclass(frozen=True)
class Summary(Answer):
    """`is_open` and `next_open` are of the futures. What the rulebook cannot say is None, and a note says why."""

    product: str
    title: str
    at: datetime
    is_open: bool | None
    next_open: datetime | None
    lead_future: Future | None
    expiries: tuple[Series, ...]


def summary(context: Context, product: str, at: object) -> Summary:
    moment = read_instant("now" if at is None else at, context.zone)
    chapter, context.near = context.product(product).chapter, context.read_day(moment)
    first = next_expiry(context, product, moment, None).last_trade.date()
    coming = calendar(context, product, first, first + COMING_WEEKS, None)
    if len(coming) <= EXPIRIES_SHOWN:
        coming = calendar(context, product, first, first + COMING_YEAR, None)
    expiries = tuple(each for each in coming if each.last_trade > moment)[:EXPIRIES_SHOWN]
    said, rules, trading, lead = list(coming.notices), list(coming.rules), None, None
    try:
        lead = future(context, product)
        trading = hours(context, product, moment, None, None)
    except CannotSay as error:
        said.append(note("unknown", str(error)))
    for part in (each for each in (lead, trading) if each is not None):
        said += [each for each in part.notices if each.level == WARNING]
        rules += part.rules
    is_open, next_open = (None, None) if trading is None else (trading.can_trade, trading.next_open)
    found = Summary(chapter.subject, chapter.title, moment, is_open, next_open, lead, expiries)
    return replace(found, rules=tuple(dict.fromkeys(rules)), notices=in_order(said))
