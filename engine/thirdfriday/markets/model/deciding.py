"""The price that decides a series at expiry."""

from decimal import Decimal

from thirdfriday.book.versions.case import Case
from thirdfriday.errors import CannotSay, sentences, suggestion
from thirdfriday.language.operations import add
from thirdfriday.markets.contract import terms as t

# A method may need several trades or quotes before it takes their average.
_ENOUGH_RECORDS = 25


class UnusableFact(CannotSay):
    """The rules name a Deciding Fact through which no price can decide the series."""


def deciding_fact(case: Case) -> str:
    """The name of the price. Raises UnusableFact if a price that was given by that name would not take effect."""
    fact, words = case[t.DECIDING_FACT], case.version.model.vocabulary
    said = f"The {t.DECIDING_FACT} of {case[t.CODE]} is {fact!r}"
    if words.type_of(case.thing, fact) != t.FIXING_PRICE.kind.name:
        prices = [
            term for term in words.terms[case.thing] if words.type_of(case.thing, term) == t.FIXING_PRICE.kind.name
        ]
        raise UnusableFact(sentences(f"{said}, which is not a Term for a number.", suggestion(fact, prices)))
    version = case.governing(t.EXERCISED_AUTOMATICALLY).version
    read = version.behind(case.thing, t.EXERCISED_AUTOMATICALLY)
    if (case.thing, fact) not in read and version.bindings(case.thing, t.EXERCISED_AUTOMATICALLY):
        raise UnusableFact(f"{said}, which no rule for {t.EXERCISED_AUTOMATICALLY} reads.")
    return fact


def as_fixed(case: Case, price: Decimal) -> Decimal | None:
    """A fixing that someone gives, as the rules would round it if their own method had come to that figure.

    They are asked what they make of a market that traded and was quoted only there. The answer is None if they do
    more to that figure than round it, or cannot say. `case` must have no Fixing Price.
    """
    try:
        if not case.aside({}).governing(t.FIXING_PRICE).defines(case.thing, t.FIXING_PRICE):
            return price
        rounded = _fixed_at(case.aside({}), price)
        is_rounding = _fixed_at(case.aside({}), rounded) == rounded != _fixed_at(case.aside({}), add(price, price))
    except CannotSay:
        return None
    if not is_rounding:
        return None
    # Asked once more of the case itself, so that the rule which rounds is cited.
    return price if rounded == price else _fixed_at(case, price)


def _fixed_at(case: Case, price: Decimal) -> Decimal:
    facts = t.TIER_PRICE(price) | t.EVENTS(())
    if period := case.aside(facts).optional(t.REFERENCE_INTERVAL):
        trades = ({"Time": period.start, "Price": price, "Size": Decimal(1)},) * _ENOUGH_RECORDS
        quotes = ({"Time": period.start, "Bid": price, "Ask": price},) * _ENOUGH_RECORDS
        facts |= t.TRADES(trades) | t.BACKUP_TRADES(trades) | t.QUOTES(quotes)
    return case.given(facts)[t.FIXING_PRICE]
