"""From a series' code to the series, or to the reason why there is none."""

import re
from datetime import date
from decimal import Decimal
from fnmatch import fnmatchcase
from functools import cached_property
from operator import attrgetter
from typing import NamedTuple, TypeVar

from thirdfriday.book.records.model import Chapter
from thirdfriday.book.versions.bindings import Binding
from thirdfriday.book.versions.edition import Edition, Library
from thirdfriday.errors import CannotSay, Error, InputError, NotListed
from thirdfriday.language.code import Call, Code, Literal, Read
from thirdfriday.language.values import MONTH_NAMES, Month
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.model.cycles import SLACK, Era, Slot
from thirdfriday.markets.model.listing import Contract, Listing, listing_of
from thirdfriday.markets.model.spellings import CENTURY
from thirdfriday.memo import memoised

YEARS_BACK = 4

Refusal = TypeVar("Refusal", bound=Error)


class FutureMonth(NamedTuple):
    """A future, by the chapter of its product's options."""

    chapter: str
    month: Month


class UnknownRoot(NotListed):
    """The code belongs to no product of the rulebook."""


@memoised
def products(edition: Edition) -> list[Chapter]:
    """The longest record first."""
    chapters = edition.model.chapters.values()
    bases = {chapter.builds_on for chapter in chapters}
    found = (chapter for chapter in chapters if not chapter.days and chapter.name not in bases)
    return sorted(found, key=attrgetter("starts"))


def _pattern(root: Code) -> str:
    match root:
        case Literal(_, text):
            return re.escape(text)
        case Call("text", parts):
            return "".join(map(_pattern, parts))
    return r"\d+" if root == Read(t.WEEK) else ".*"


@memoised
def _roots(library: Library, chapter: str, thing: str) -> re.Pattern[str]:
    """Every root that a chapter has ever had, so that a code is tried only where it could belong."""
    return re.compile("|".join(sorted({_pattern(clause.value) for clause in library.clauses(chapter, thing, t.ROOT)})))


@memoised
def codes_of(edition: Edition) -> "Codes":
    return Codes(edition)


class Codes:
    def __init__(self, edition: Edition) -> None:
        self._edition, self._model = edition, edition.model

    @cached_property
    def _months(self) -> dict[str, int]:
        library = self._edition.library
        chapters = (each for each in products(self._edition) if library.clauses(each.name, t.CODE_MONTH, t.LETTER))
        if t.CODE_MONTH not in self._model.vocabulary.things or not (chapter := next(chapters, None)):
            raise InputError("This rulebook has no series.")
        case = self._edition.case(chapter.name, date.min, {})
        return {case.related(t.CODE_MONTH, Month(CENTURY, month))[t.LETTER]: month for month in range(1, 13)}

    def owners(self, thing: str, root: str, is_certain: bool = False) -> list[Chapter]:
        """If it `is_certain`, a chapter whose roots are too freely computed to be listed is left out."""
        patterns = ((each, _roots(self._edition.library, each.name, thing)) for each in products(self._edition))
        return [each for each, roots in patterns if roots.fullmatch(root) and not (is_certain and roots.fullmatch(""))]

    def split(self, code: str, near: date) -> tuple[str, Month] | None:
        """The root and month of a code. A one-digit year is read as the one close to `near`."""
        found = re.fullmatch(r"([A-Z][A-Z0-9]*?)([A-Z])(\d{1,2})", code, re.ASCII)
        if not found or found[2] not in self._months:
            return None
        first = near.year - YEARS_BACK
        year = CENTURY + int(found[3]) if len(found[3]) == 2 else first + (int(found[3]) - first) % 10
        return found[1], Month(year, self._months[found[2]])

    def joined(self, root: str, month: Month) -> str:
        return f"{root}{list(self._months)[month.month - 1]}{month.year % 100:02}"

    def future(self, text: str, near: date) -> FutureMonth | None:
        """A future of one of the products, with or without a vendor's marks around its code."""
        parts = self.split(re.split("[:.= ]", text.strip().upper().lstrip("/@"))[0], near)
        owners = self.owners(t.FUTURE, parts[0]) if parts else []
        return FutureMonth(owners[0].name, parts[1]) if parts and owners else None

    def contract(self, code: str, near: date) -> Contract:
        parts = self.split(code, near)
        if not parts:
            raise InputError(
                f"{code!r} is not a series code: that is a root, a month letter "
                f"({' '.join(self._months)}) and a year of one or two digits."
            )
        return self._looked_up(*parts, code=code)

    @memoised
    def _looked_up(self, root: str, month: Month, *, code: str) -> Contract:
        refusal: Error | None = None
        for chapter in self.owners(self._model.vocabulary.subject, root):
            try:
                return self._in_chapter(chapter, code, root, month)
            except (NotListed, CannotSay) as error:
                refusal = refusal or error
        raise refusal or self._unknown(code, root)

    def _unknown(self, code: str, root: str) -> Error:
        for chapter in products(self._edition):
            if not self._edition.library.clauses(chapter.name, self._model.vocabulary.subject, t.UNCOVERED_ROOTS):
                continue
            case = self._edition.case(chapter.name, date.max, {})
            if any(fnmatchcase(root, pattern) for pattern in case.optional(t.UNCOVERED_ROOTS) or ()):
                reasons = " ".join(sorted(binding.caveat for binding in case.used))
                return resting_on(CannotSay(f"{code} is not covered. {reasons}"), case.used)
        names = ", ".join(chapter.subject for chapter in products(self._edition))
        return UnknownRoot(
            f"{code}: no series has the root {root}. The products are {names}; "
            "'thirdfriday listed PRODUCT' shows their codes."
        )

    def _in_chapter(self, chapter: Chapter, code: str, root: str, month: Month) -> Contract:
        self._edition.require_record(chapter, month.last_day)
        listing = listing_of(self._edition, chapter.name)
        current = listing.eras_within(month.first_day, month.last_day + SLACK)
        refusal = None
        for era in (*reversed(current), *(era for era in reversed(listing.eras) if era not in current)):
            for family in listing.families:
                for candidate in era.rules.candidates(family, month):
                    if candidate.root == root:
                        self._edition.require_record(chapter, candidate.due)
                        contract = listing.contract(candidate.slot)
                        if contract and root in contract.roots:
                            return contract
                        refusal = refusal or _never_listed(listing, candidate.slot, candidate.scheduled, code, contract)
            if refusal and era not in current:
                break
        raise refusal or self._no_such_day(listing, code, root, month)

    def _no_such_day(self, listing: Listing, code: str, root: str, month: Month) -> NotListed:
        name = f"{MONTH_NAMES[month.month - 1]} {month.year}"
        week = Decimal("".join(re.findall(r"\d", root)[:2]) or 1)
        for era in (*listing.eras_within(month.first_day, month.last_day), listing.eras[-1]):
            for family in listing.families:
                case = era.rules.dated_case(t.FAMILY(family) | t.CONTRACT_MONTH(month))
                named = case.aside(t.SCHEDULED_DAY(month.first_day) | t.WEEK(week))
                if (
                    named.optional(t.ROOT) == root
                    and case.optional(t.SCHEDULE) is not None
                    and (rule := case.binding(t.SCHEDULE))
                ):
                    message = (
                        f"{code} was never listed: the {family} schedule has no such day in {name} ({rule.cited})."
                    )
                    return resting_on(NotListed(message), case.used)
        known = "" if self._edition is self._edition.library.whole else " known by then"
        return NotListed(
            f"{code} is not listed: no rule of {listing.chapter.name}{known} gives {name} "
            f"a series with the root {root}."
        )


def resting_on(error: Refusal, used: set[Binding]) -> Refusal:
    error._used = frozenset(used)
    return error


def barred(era: Era, slot: Slot, listed: date | None = None) -> tuple[str, set[Binding]]:
    """Why an era's rules do not list a series, if a rule says so in words."""
    candidate = era.rules.candidate(slot, listed)
    if not candidate:
        return "", set()
    case = era.rules.dated_case(dict(candidate.case.facts))
    reasons = {text: binding for binding, texts in case.contributions(t.BARS_TO_LISTING) for text in texts}
    return "; ".join(f"{text} ({binding.cited})" for text, binding in reasons.items()), case.used


def _never_listed(listing: Listing, slot: Slot, day: date, code: str, contract: Contract | None) -> NotListed:
    name = f"{code} ({MONTH_NAMES[slot.month.month - 1]} {slot.month.year})"
    if contract:
        rule = contract.opening.candidate.case.binding(t.ROOT)
        where = f" ({rule.cited})" if rule else ""
        return NotListed(f"{name} was never listed under that code: the series' root was {contract.roots[0]}{where}.")
    era = (listing.eras_within(day, day) or listing.eras)[0]
    reasons, used = barred(era, slot)
    if not reasons:
        offers = [
            any(cycle.count != 0 for cycle in each.rules.cycles_of(slot.family))
            and (candidate := each.rules.candidate(slot)) is not None
            and candidate.root is not None
            for each in listing.eras
        ]
        now = listing.eras.index(era)
        if not offers[now] and True in offers[:now]:
            ended = listing.eras[now - offers[now::-1].index(True) + 1]
            reasons = f"{' and '.join(ended.filings)} ended new {slot.family} listings from {ended.start}"
        elif not offers[now] and True in offers[now:]:
            began = listing.eras[offers.index(True, now)]
            reasons = f"{slot.family} series start on {began.start}, under {' and '.join(began.filings)}"
        else:
            reasons = f"no listing cycle of {listing.chapter.name} reaches it"
    return resting_on(NotListed(f"{name} was never listed: {reasons}."), used)
