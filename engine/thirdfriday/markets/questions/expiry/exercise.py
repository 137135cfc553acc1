"""What one day does to one option, before any position or instruction is looked at."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from thirdfriday.book.answering.doubts import Rival
from thirdfriday.book.answering.explanation import Step, explained
from thirdfriday.book.answering.notices import Notice, note, warning
from thirdfriday.book.records.contract import Facts
from thirdfriday.book.versions.bindings import Binding
from thirdfriday.book.versions.case import Case
from thirdfriday.errors import CannotSay, Error, some
from thirdfriday.language.values import EXACT, digits, trimmed
from thirdfriday.markets.asking.context import MOST_EXPLAINED, Context, Subject
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.questions.expiry.prices import Prices

MOST_NAMED = 1_000
# So many times the price, or so small a part of it. Where symbols scale their strikes, a slip is likelier.
FAR, FAR_IF_SCALED = 50, 8


class Delivery(NamedTuple):
    """What exercise gives the holder of one contract: `futures` of `future` at `price`, or `cash`."""

    future: str = ""
    futures: int = 0
    price: str = ""
    variation: Decimal = Decimal(0)
    cash: Decimal | None = None
    note: str = ""


class Verdict(NamedTuple):
    """Whether the option expires on the day, whether it is then exercised unbidden, and the rule that says so."""

    expires: bool
    is_automatic: bool
    rule: str
    note: str = ""
    delivery: Delivery = Delivery()


class _SeriesDay(NamedTuple):
    """A series on the day, the rule for its expiry, and the doubts that could bear on its exercise."""

    case: Case
    rule: str
    rivals: list[Rival]


class Verdicts:
    def __init__(self, context: Context, events: Facts, prices: Prices, near: Decimal) -> None:
        self._context, self._events, self._prices, self._near = context, events, prices, near
        self._series: dict[object, _SeriesDay] = {}
        self._used: set[Binding] = set()
        self.steps: list[Step] = []
        self._pinned: dict[str, None] = {}
        self._said: dict[Notice, None] = {}
        self._doubted: dict[Rival, dict[str, None]] = {}

    def case(self, subject: Subject) -> Case:
        """The option's series on the day."""
        return self._series_day(subject).case

    def _series_day(self, subject: Subject) -> _SeriesDay:
        contract, context = subject.series, self._context
        if contract.key not in self._series:
            day = context.day_of(contract.chapter)
            case = context.edition.case(contract.chapter, day, contract.facts | self._events)
            rule, expiry = case.binding(t.EXPIRATION_DATE), case[t.EXPIRATION_DATE]
            if day < expiry and (case[t.LAST_TRADING_DAY] <= day or contract.due == day):
                self._said[note("open", f"{subject.symbol.code} expires on {expiry}, so it is still open.")] = None
            span = contract.governing_day, contract.governing_day
            rivals = context.rivals([contract.chapter], span, (t.EXERCISED_AUTOMATICALLY,))
            self._series[contract.key] = _SeriesDay(case, rule.citation if rule else "", rivals)
        return self._series[contract.key]

    def of(self, subject: Subject, is_instructed: bool = False) -> Verdict:
        """For an option that has not already expired. Unless it `is_instructed`, only expiry can exercise it."""
        series = self._series_day(subject)
        expires = series.case[t.EXPIRATION_DATE] == series.case.day
        facts = self._priced(subject, series.case, expires) if expires or is_instructed else None
        if facts is None:
            return Verdict(expires, False, series.rule)
        day = subject.series.governing_day if expires else series.case.day
        is_explained = len(self.steps) < MOST_EXPLAINED
        case = self._context.case(subject, day, self._events | facts, None if is_explained else self._context.edition)
        is_automatic = expires and case[t.EXERCISED_AUTOMATICALLY]
        delivery = self._delivery(subject, case, series.case.day) if is_automatic or is_instructed else Delivery()
        if steps := explained(case, (t.EXERCISED_AUTOMATICALLY, t.CASH_SETTLEMENT, t.VARIATION)):
            outcome = "exercised" if is_automatic else "not exercised automatically"
            self.steps.append(Step(subject.name, outcome, because=steps, reason=steps[0].reason))
        rule = case.decider(t.EXERCISED_AUTOMATICALLY) if expires else case.binding(t.VARIATION)
        remark = ""
        if expires:
            remark = self._nearness(subject, facts[series.case[t.DECIDING_FACT]])
            self._note_doubts(subject, case, is_automatic)
        self._used |= case.used
        return Verdict(expires, is_automatic, rule.citation if rule else series.rule, remark, delivery)

    def _priced(self, subject: Subject, series: Case, expires: bool) -> Facts | None:
        """The price that decides the series and, if that is another, its future's settlement."""
        fact = series[t.DECIDING_FACT] if expires else t.SETTLEMENT_PRICE
        if self._context.model.vocabulary.type_of(series.thing, fact) != t.FIXING_PRICE.kind.name:
            raise CannotSay(
                f"The Deciding Fact of {subject.symbol.code} is {fact!r}, which is not a Term for a number."
            )
        price = self._prices.deciding(subject, series, fact)
        if price is None:
            return None
        self._note_scale(subject, series, price)
        settlement = self._prices.settlement(series[t.UNDERLYING_FUTURE])
        return ({} if settlement is None else t.SETTLEMENT_PRICE(settlement)) | {fact: price}

    def _note_scale(self, subject: Subject, series: Case, price: Decimal) -> None:
        """A whole number in the Exchange's spelling is scaled, which whoever typed it may not have known.

        Any other strike that is far from the price is likelier a slip of units than a real option.
        """
        unscaled = EXACT.multiply(subject.strike, series.optional(t.STRIKE_SCALE) or 1)
        if len(self._said) >= MOST_NAMED or min(subject.strike, price) <= 0:
            return
        if subject.strike * 4 < price < unscaled * 2:
            advice = f"For a strike of {trimmed(unscaled)}, write {trimmed(unscaled, 2)}."
            self._said[warning("strike", f"{subject.name} is far from the price of {price}. {advice}")] = None
        elif max(subject.strike / price, price / subject.strike) > (
            FAR if unscaled == subject.strike else FAR_IF_SCALED
        ):
            self._said[
                warning("strike", f"{subject.name} is far from the price of {price}. Check the units of both.")
            ] = None

    def _delivery(self, subject: Subject, case: Case, day: date) -> Delivery:
        if case.optional(t.SETTLED_IN_CASH):
            return Delivery(cash=trimmed(case[t.CASH_SETTLEMENT], 2))
        future, remark = case[t.UNDERLYING_FUTURE], ""
        if future.optional(t.FINAL_SETTLEMENT_DAY) == day and future.optional(t.FUTURE_IN_CASH) is not False:
            remark = f"{future} itself settles in cash that day"
            self._said[
                note("settled", f"{future} has its final settlement on {day}, so what is delivered becomes cash.")
            ] = None
        elif not case.has(t.SETTLEMENT_PRICE) and not case.version.bindings(case.thing, t.MARKING_PRICE):
            text = (
                f"No settlement of {future} was given, so it is marked to the {case[t.DECIDING_FACT]}. "
                "Give one with --settlement."
            )
            self._said[note("marking", text)] = None
        price, variation = digits(trimmed(case[t.DELIVERY_PRICE])), trimmed(case[t.VARIATION], 2)
        return Delivery(str(future), int(case[t.FUTURES_DELIVERED]), price, variation, note=remark)

    def _nearness(self, subject: Subject, price: Decimal) -> str:
        distance = EXACT.subtract(price, subject.strike).copy_abs()
        if distance > self._near:
            return ""
        remark = f"{digits(trimmed(distance))} from the strike" if distance else "at the strike"
        if len(self._pinned) < MOST_NAMED:
            self._pinned[f"{subject.name} ({remark})"] = None
        return remark

    def _note_doubts(self, subject: Subject, case: Case, is_automatic: bool) -> None:
        series = self._series_day(subject)
        if _takes_contrary_instructions(series.case, is_automatic):
            text = (
                "Where holders may give contrary instructions, shorts are decided as if none outside these files did."
            )
            self._said[note("instructions", text)] = None
        for rival in series.rivals:
            try:
                differs = (
                    self._context.case(subject, case.day, dict(case.facts), rival.edition)[t.EXERCISED_AUTOMATICALLY]
                    != is_automatic
                )
            except Error:
                continue
            if differs:
                self._doubted.setdefault(rival, {})[
                    f"{subject.name} would {'lapse' if is_automatic else 'be exercised'}"
                ] = None

    def rules(self) -> set[Binding]:
        return self._used.union(*(series.case.used for series in self._series.values()))

    def notices(self) -> Iterator[Notice]:
        yield from (rival.notice(some(list(changes), 3)) for rival, changes in self._doubted.items())
        if self._pinned:
            yield note(
                "near", f"At or near the strike, where a small change in the price decides: {some(list(self._pinned))}."
            )
        yield from self._said


def _takes_contrary_instructions(series: Case, is_automatic: bool) -> bool:
    """Found by asking the rules what they would make of one that came as trading stopped."""
    contrary = t.ACTION(t.ABANDON if is_automatic else t.EXERCISE) | t.INSTRUCTION_TIME(series[t.LAST_TRADE])
    try:
        return series.aside(contrary)[t.RULING] == t.ACCEPTED
    except CannotSay:
        # Rules that do not say leave it possible.
        return True
