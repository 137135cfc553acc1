"""The strikes that a series must have: on a day, since its listing, and whether one strike is among them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import NamedTuple, cast

from thirdfriday.book.answering.answers import Answer, Record
from thirdfriday.book.answering.notices import note, warning
from thirdfriday.book.versions.case import Case
from thirdfriday.book.versions.edition import Edition
from thirdfriday.errors import CannotSay, InputError
from thirdfriday.language.operations import step
from thirdfriday.language.values import Multiples, digits, trimmed
from thirdfriday.markets.asking.context import Context, Subject
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.inputs.settlements import Settlements, settlements_for
from thirdfriday.markets.model.cycles import Slot
from thirdfriday.markets.model.listing import listing_of
from thirdfriday.markets.model.notation import Notation


@dataclass(frozen=True)
class StrikeBand(Record):
    """The multiples of `step` from `low` to `high`."""

    step: Decimal
    low: Decimal
    high: Decimal


@dataclass(frozen=True)
class Strikes(Answer):
    """Ascending. If they are accumulated, `added` has the day on which each was first required."""

    strikes: tuple[Decimal, ...]
    bands: tuple[StrikeBand, ...]
    added: Mapping[str, date] | None = None


@dataclass(frozen=True)
class StrikeStatus(Answer):
    """`status` is required, listed (from an earlier day), on-demand, not-required or not-eligible.

    A strike that is not-required may be listed all the same. One that is not-eligible certainly is not.
    """

    strike: Decimal
    status: str
    added: date | None = None

    def __bool__(self) -> bool:
        return not self.status.startswith("not-")


class StrikePrices(NamedTuple):
    """What a question about strikes gives: prices for one day, or a file of them."""

    settlement: object
    reference: object
    settlements: object
    accumulated: bool


class _Ladder(NamedTuple):
    """A series' strikes on one day, each with the day on which it came, and that day's priced case."""

    added: dict[Decimal, date]
    case: Case


def _days(case: Case) -> Iterator[date]:
    """From the series' first trade date to the case's own day."""
    if not case.has(t.FIRST_TRADE_DATE):
        raise CannotSay(
            f"The first trade date of {case[t.CODE]} is not in the record, so its earlier strikes are unknown."
        )
    day = case[t.FIRST_TRADE_DATE]
    while day < case.day:
        yield day
        day = step(case.under(case.version.chapter, day)[t.MARKET_DAY], day, 1)
    yield case.day


def _ladders(prices: Settlements, case: Case, is_copy: bool = True) -> Iterator[_Ladder]:
    """One for each day of the series' life so far."""
    added: dict[Decimal, date] = {}
    copied: dict[Slot, dict[date, _Ladder]] = {}
    for priced in prices.by_day(case, _days(case)):
        today = [*priced[t.REQUIRED_STRIKES], *priced.given(t.EARLIER_STRIKES(tuple(added)))[t.KEPT_STRIKES]]
        if is_copy and (family := priced.optional(t.COPIED_FAMILY)):
            slot = Slot(family, priced[t.UNDERLYING_FUTURE][t.DELIVERY_MONTH], 0)
            if slot not in copied:
                copied[slot] = _original(prices, case, slot)
            today += copied[slot][priced.day].added if priced.day in copied[slot] else ()
        added = {strike: added.get(strike, priced.day) for strike in today}
        yield _Ladder(added, priced)


def _original(prices: Settlements, copy: Case, slot: Slot) -> dict[date, _Ladder]:
    """The ladders of the series whose strikes another copies, from its own first day."""
    contract = listing_of(cast(Edition, copy.edition), copy.version.chapter).contract(slot)
    if contract is None or contract.listing_date > copy.day:
        return {}
    return {each.case.day: each for each in _ladders(prices, copy.about(copy.thing, contract.facts), is_copy=False)}


def _ladder(prices: Settlements, case: Case, accumulated: bool) -> _Ladder:
    if accumulated:
        *_, last = _ladders(prices, case)
        return last
    (priced,) = prices.by_day(case, [case.day])
    return _Ladder(dict.fromkeys(priced[t.REQUIRED_STRIKES], case.day), priced)


def _priced(context: Context, subject: Subject, given: StrikePrices) -> tuple[date, Settlements]:
    day = context.trading_day(subject)
    return day, settlements_for(context, context.case(subject, day, edition=context.edition), *given)


def strikes(context: Context, symbol: str, given: StrikePrices) -> Strikes:
    subject = context.series(symbol)
    day, prices = _priced(context, subject, given)

    def build(case: Case) -> Strikes:
        added, last = _ladder(prices, case, given.accumulated)
        required = last[t.REQUIRED_STRIKES]
        bands = sorted(required.bands, reverse=True) if isinstance(required, Multiples) else []
        found = tuple(map(trimmed, sorted(added)))
        days = {digits(strike): added[strike] for strike in found} if given.accumulated else None
        is_cut = Notation.of_futures(last).is_signed and (not found or any(band.low == band.step for band in bands))
        said = [warning("rule", "Strikes may be zero or less here, but the rule's range is not signed.")] * is_cut
        return Strikes(found, tuple(StrikeBand(*map(trimmed, band)) for band in bands), days, notices=tuple(said))

    return context.answer(subject, day, {}, (t.REQUIRED_STRIKES,), build, minor=["bands", "added"])


def strike(context: Context, symbol: str, given: StrikePrices) -> StrikeStatus:
    subject = context.series(symbol)
    if not subject.is_option:
        raise InputError(f"Name the strike too, as in '{subject.name} C100'.")
    (day, prices), price = _priced(context, subject, given), subject.strike

    def build(case: Case) -> StrikeStatus:
        added, last = _ladder(prices, case, given.accumulated)
        if price in added:
            status = "required" if price in last[t.REQUIRED_STRIKES] else "listed"
            return StrikeStatus(price, status, added[price] if given.accumulated else None)
        if last.optional(t.LISTABLE_ON_DEMAND):
            status = "on-demand"
        elif last.given(t.EARLIER_STRIKES(tuple(added)) if given.accumulated else {}).optional(t.STRIKE_RULED_OUT):
            return StrikeStatus(price, "not-eligible")
        else:
            status = "not-required"
        earlier = note(
            "one-day", "It may be listed from an earlier day: --settlements with --accumulated would show that."
        )
        return StrikeStatus(price, status, notices=() if given.accumulated else (earlier,))

    return context.answer(subject, day, {}, (t.REQUIRED_STRIKES, t.LISTABLE_ON_DEMAND, t.STRIKE_RULED_OUT), build)
