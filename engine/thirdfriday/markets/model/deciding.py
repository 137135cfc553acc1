"""The price that decides a series at expiry."""

from decimal import Decimal

from thirdfriday.book.versions.case import Case
from thirdfriday.errors import CannotSay, sentences, suggestion
from thirdfriday.markets.contract import terms as t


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
    read = version.reach([(case.thing, t.EXERCISED_AUTOMATICALLY)])
    if (case.thing, fact) not in read and version.bindings(case.thing, t.EXERCISED_AUTOMATICALLY):
        raise UnusableFact(f"{said}, which no rule for {t.EXERCISED_AUTOMATICALLY} reads.")
    return fact


def as_fixed(case: Case, price: Decimal) -> Decimal:
    """A fixing that someone gives, as the rules would round it if their own method had come to that figure.

    It stays as it is where they do more to their figure than round it. `case` must have no Fixing Price.
    """
    try:
        version = case.aside({}).governing(t.FIXING_PRICE).version
        if (case.thing, t.TIER_PRICE) not in version.reach([(case.thing, t.FIXING_PRICE)]):
            return price
        rounded = case.aside(t.TIER_PRICE(price))[t.FIXING_PRICE]
        if rounded == price or case.aside(t.TIER_PRICE(rounded))[t.FIXING_PRICE] != rounded:
            return price
    except CannotSay:
        return price
    return case.given(t.TIER_PRICE(price))[t.FIXING_PRICE]
