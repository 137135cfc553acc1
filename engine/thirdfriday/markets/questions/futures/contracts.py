"""A future's terms; a product's lead month, its listed futures, and its rolls."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date, datetime
from decimal import Decimal
from itertools import count
from typing import TypeVar

from thirdfriday.book.answering.answers import Answer, Answers, Record
from thirdfriday.book.answering.notices import Notice, known, warning
from thirdfriday.book.records.model import Chapter
from thirdfriday.book.versions.case import Case
from thirdfriday.errors import CannotSay, NotListed, listed
from thirdfriday.language.operations import month_name, multiply, roll
from thirdfriday.language.values import DAY, MONTH_NAMES, Month, trimmed
from thirdfriday.markets.asking.context import COMING_YEAR, Context, Subject, futures_chapter
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.contract.questions import FUTURE
from thirdfriday.markets.questions.rules.reference import require_rules

_EXPLAINED = (t.FUTURE_LAST_TRADE, t.FUTURE_LAST_DAY, t.FINAL_SETTLEMENT_DAY, t.ROLL_DATE, t.FUTURE_TICK)


@dataclass(frozen=True)
class Future(Answer):
    """A value that the rulebook cannot give is None. `settlement` is "cash" or "delivery"."""

    code: str
    product: str
    delivery_month: str
    last_trading_day: date
    last_trade: datetime | None
    final_settlement_date: date | None
    roll_date: date | None
    tick: Decimal | None
    spread_tick: Decimal | None
    tick_value: Decimal | None
    point_value: Decimal | None
    settlement: str | None

    _telling = ("code", "last_trade", "roll_date")

    @property
    def long_code(self) -> str:
        """Its code with a two-digit year, which names it whatever the day."""
        return f"{self.code.rstrip('0123456789')}{self.delivery_month[2:4]}"


@dataclass(frozen=True)
class Lead(Record):
    """`code` leads from `first_day` to `last_day`, both included and both within the range that was asked for."""

    code: str
    delivery_month: str
    first_day: date
    last_day: date
    roll_date: date | None
    last_trading_day: date


class Line:
    """A product's futures, in order. Each has its terms from the rules of its own last day."""

    def __init__(self, context: Context, product: Chapter, day: date) -> None:
        self._context, self._product, self._record = context, product, futures_chapter(context.edition, product)
        context.edition.require_record(self._record, day)
        require_rules(context, product, day, FUTURE)
        self.case = context.edition.case(product.name, day, {})
        self._months = self.case[t.DELIVERY_MONTHS]

    def _subject(self, month: Month) -> Subject:
        return Subject(self._product, thing=t.FUTURE, delivery=month)

    def _last_day(self, month: Month) -> date:
        return self.case.related(t.FUTURE, month)[t.FUTURE_LAST_DAY]

    def future(self, month: Month) -> Future:
        day = self._last_day(month)
        case = self._context.case(self._subject(month), day, edition=self._context.edition)
        if month_name(month) not in self._months:
            raise NotListed(f"There is no {case}: {self._product.subject} has futures for {listed(self._months)}.")
        if bars := case.optional(t.FUTURE_BARS):
            raise NotListed(f"{case} does not trade to its end: {'; '.join(bars)}.")
        self._context.edition.require_record(self._record, day)
        return self._context.answer(self._subject(month), day, {}, _EXPLAINED, self._described)

    def _described(self, case: Case) -> Future:
        said: list[Notice] = []

        tick, point, is_cash = (
            known(said, case.optional, t.FUTURE_TICK),
            known(said, case.optional, t.FUTURE_POINT_VALUE),
            known(said, case.optional, t.FUTURE_IN_CASH),
        )
        values = (
            case[t.FUTURE_CODE],
            self._product.subject,
            str(case[t.DELIVERY_MONTH]),
            case[t.FUTURE_LAST_DAY],
            known(said, case.optional, t.FUTURE_LAST_TRADE),
            known(said, case.optional, t.FINAL_SETTLEMENT_DAY),
            known(said, case.optional, t.ROLL_DATE),
            tick,
            known(said, case.optional, t.SPREAD_TICK),
            trimmed(multiply(tick, point), 2) if tick and point else None,
            point,
            None if is_cash is None else "cash" if is_cash else "delivery",
        )
        return Future(*values, notices=tuple(said))

    def months_from(self, day: date) -> Iterator[Month]:
        """Those of the futures that have not stopped trading before a day."""
        months = (Month.of(day).plus(ahead) for ahead in count(-1))
        for month in months if self._months else ():
            if month_name(month) in self._months and self._last_day(month) >= day:
                yield month
        raise CannotSay(f"{self._product.subject} has futures for none of {MONTH_NAMES[0]} to {MONTH_NAMES[-1]}.")

    def leads_from(self, day: date) -> Iterator[tuple[Future, date]]:
        """Each future that leads on or after a day, with the first day on which it no longer does."""
        for month in self.months_from(day):
            try:
                found = self.future(month)
            except NotListed as error:
                raise CannotSay(f"No {self._product.subject} future leads from {day}. {error}") from None
            ends = found.roll_date or found.last_trading_day + DAY
            if not found.roll_date:
                found = found._with([warning("roll", _NO_ROLL.format(self._product.subject))])
            if ends > day:
                yield found, ends
                day = ends


_NO_ROLL = (
    "The record has no customary roll for {}, so the nearest future leads until it stops. Volume moves on sooner."
)


def future(context: Context, symbol: str) -> Future:
    if context.is_product(symbol):
        product = context.product(symbol).chapter
        day = _day(context, product)
        return next(Line(context, product, day).leads_from(day))[0]
    subject = context.future(symbol)
    assert subject.delivery
    return Line(context, subject.chapter, subject.delivery.last_day).future(subject.delivery)


def _day(context: Context, product: Chapter) -> date:
    context.edition.require_record(futures_chapter(context.edition, product), context.near)
    return context.day_of(product.builds_on or product.name)


def futures(context: Context, symbol: str) -> Answers[Future]:
    product = context.product(symbol).chapter
    day = _day(context, product)
    line = Line(context, product, day)
    case = line.case.given(t.NEAREST_DELIVERY(next(line.months_from(day))))
    if (months := case.optional(t.LISTED_FUTURES)) is None:
        raise CannotSay(f"The record does not say which {product.subject} futures are listed on {day}.")
    rows = []
    for month in sorted(months):
        # A rule may bar a month that the cycle would list.
        with suppress(NotListed):
            rows.append(line.future(month))
    return _backed(context, Answers(tuple(rows), _of=Future), tuple(rows), case)


def rolls(context: Context, symbol: str, start: object, end: object) -> Answers[Lead]:
    product = context.product(symbol).chapter
    first, last = context.span(start, end, COMING_YEAR)
    line, rows, leading = Line(context, product, first), list[Lead](), list[Future]()
    days = line.case[t.MARKET_DAY]
    for each, ends in line.leads_from(first):
        begins, stops = roll(days, first, 1), roll(days, min(ends - DAY, last), -1)
        if begins <= stops:
            rows.append(Lead(each.code, each.delivery_month, begins, stops, each.roll_date, each.last_trading_day))
            leading.append(each)
        if (first := ends) > last:
            break
    return _backed(context, Answers(tuple(rows), _of=Lead), tuple(leading), line.case)


Result = TypeVar("Result", bound=Answer)


def _backed(context: Context, result: Result, behind: tuple[Future, ...], case: Case) -> Result:
    """A list rests on what its futures rest on, and on the rules that chose them."""
    backed = context.backed(result, case.used, case.day)
    said = [each for future in behind for each in future.notices if each.kind != "sources"]
    rules = dict.fromkeys((*backed.rules, *(rule for future in behind for rule in future.rules)))
    steps = tuple(step for future in behind[:1] for step in future.explanation)
    return replace(backed._with(said), rules=tuple(rules), explanation=steps)
