"""The series that is meant by a product and a date, where no code is given."""

from collections.abc import Iterator
from datetime import date

from thirdfriday.book.records.model import Chapter
from thirdfriday.book.versions.edition import Edition
from thirdfriday.errors import InputError, NotListed, listed
from thirdfriday.language.inputs import quoted
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.model.codes import UnknownRoot, codes_of, products
from thirdfriday.markets.model.cycles import SLACK
from thirdfriday.markets.model.listing import Contract, listing_of
from thirdfriday.markets.model.spellings import CENTURY, Spelled


def owner_of(edition: Edition, spelled: Spelled) -> Chapter | None:
    codes = codes_of(edition)
    if spelled.product:
        return next((each for each in products(edition) if each.subject.upper() == spelled.product), None)
    if spelled.future:
        future = codes.future(spelled.future, spelled.expiry or date.min.replace(year=CENTURY))
        return edition.model.chapters[future.chapter] if future else None
    return next(iter(codes.owners(edition.model.vocabulary.subject, spelled.root)), None)


def contract_named(edition: Edition, spelled: Spelled, text: str) -> Contract:
    chapter = owner_of(edition, spelled)
    if chapter is None:
        names = ", ".join(each.subject for each in products(edition))
        raise UnknownRoot(f"{quoted(text)} is not an option on one of the products, which are {names}.")
    every = list(_expiring(edition, chapter, spelled))
    if not every:
        when = f"on {spelled.expiry}" if spelled.expiry else f"for {spelled.month}"
        raise NotListed(f"No {chapter.subject} series in the rulebook expires {when}, as {quoted(text)} has it.")
    fitting = [each for each in every if _fits(edition, each, spelled)]
    if len(fitting) == 1:
        return fitting[0]
    cases = [each.case(edition) for each in fitting or every]
    codes = [f"{case[t.CODE]} (on {case[t.UNDERLYING_FUTURE]})" for case in cases]
    if fitting:
        raise InputError(f"{quoted(text)} could be {listed(codes, 'or')}. Name the series by its code.")
    raise InputError(f"The root or the future of {quoted(text)} does not fit that day's {listed(codes, 'or')}.")


def _expiring(edition: Edition, chapter: Chapter, spelled: Spelled) -> Iterator[Contract]:
    listing, day = listing_of(edition, chapter.name), spelled.expiry
    if day:
        edition.require_record(chapter, day)
        for contract in listing.due(day - SLACK, day + SLACK):
            if day in (contract.case(edition)[term] for term in (t.EXPIRATION_DATE, t.LAST_TRADING_DAY)):
                yield contract
    elif month := spelled.month:
        # A month alone names a series only of a family that has one a month.
        timetable = (listing.eras_within(month.first_day, month.last_day) or listing.eras)[-1].rules
        for candidates in (timetable.candidates(family, month) for family in listing.families):
            yield from filter(None, (listing.contract(each.slot) for each in candidates if len(candidates) == 1))


def _fits(edition: Edition, contract: Contract, spelled: Spelled) -> bool:
    case = contract.case(edition)
    future = codes_of(edition).future(spelled.future, contract.due)
    stops = case[t.LAST_TRADE]
    # A vendor's time of expiry only tells a morning series from an afternoon one.
    is_near = not spelled.last_trade or abs(spelled.last_trade - stops).total_seconds() <= 4 * 3_600
    return (
        (not spelled.root or spelled.root in contract.roots)
        and (not future or future.month == case[t.UNDERLYING_FUTURE][t.DELIVERY_MONTH])
        and is_near
    )
