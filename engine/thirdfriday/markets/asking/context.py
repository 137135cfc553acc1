"""What every question shares: its two dates, its subject, and the way its answer is backed."""

from collections.abc import Callable, Collection, Container, Iterable, Mapping
from dataclasses import replace
from datetime import date, datetime, timedelta
from decimal import Decimal
from typing import NamedTuple, TypeVar

from thirdfriday.book.answering import doubts, grounds
from thirdfriday.book.answering.answers import Answer
from thirdfriday.book.answering.explanation import TracedCase, explained
from thirdfriday.book.answering.facts import read_facts
from thirdfriday.book.answering.notices import NOTE, WARNING, Notice, in_order, note, warning
from thirdfriday.book.records.contract import Facts
from thirdfriday.book.records.model import YEAR, Chapter, Observation
from thirdfriday.book.versions.bindings import Binding
from thirdfriday.book.versions.case import Case
from thirdfriday.book.versions.edition import Edition, Library
from thirdfriday.errors import CannotSay, InputError, NotListed, sentences, suggestion
from thirdfriday.language.inputs import quoted, read_date, whole_months
from thirdfriday.language.operations import roll
from thirdfriday.language.values import WEEKDAYS, Month, digits
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.contract.questions import LISTING
from thirdfriday.markets.model.codes import FutureMonth, barred, codes_of, products, resting_on
from thirdfriday.markets.model.cycles import SLACK
from thirdfriday.markets.model.dated import contract_named
from thirdfriday.markets.model.listing import Contract, listing_of
from thirdfriday.markets.model.spellings import CENTURY, Spelled, spellings_of
from thirdfriday.memo import memoised

# Codes have at most two digits for the year.
LAST_YEAR = CENTURY + 99
RIGHTS = {"C": t.CALL, "P": t.PUT}
MOST_EXPLAINED = 12
COMING_WEEKS, COMING_YEAR = timedelta(weeks=4), timedelta(weeks=52)

Result = TypeVar("Result", bound=Answer)


class Subject(NamedTuple):
    """A product, one of its series, or an option on that. With a `thing`, it is that thing of the product."""

    chapter: Chapter
    contract: Contract | None = None
    spelled: Spelled | None = None
    thing: str = ""
    delivery: Month | None = None

    @property
    def series(self) -> Contract:
        assert self.contract
        return self.contract

    @property
    def symbol(self) -> Spelled:
        assert self.spelled
        return self.spelled

    @property
    def strike(self) -> Decimal:
        assert self.spelled and self.spelled.strike is not None
        return self.spelled.strike

    @property
    def is_option(self) -> bool:
        return bool(self.spelled and self.spelled.right)

    @property
    def facts(self) -> Facts:
        if self.delivery:
            return t.DELIVERY_MONTH(self.delivery)
        facts = self.contract.facts if self.contract else {}
        return facts | t.RIGHT(RIGHTS[self.symbol.right]) | t.EXERCISE_PRICE(self.strike) if self.is_option else facts

    def span(self, day: date) -> tuple[date, date]:
        """The first and last day whose rules a question about this day can read."""
        other = self.contract.governing_day if self.contract else day
        return min(day, other), max(day, other)

    @property
    def name(self) -> str:
        if not self.spelled:
            return self.chapter.subject
        return f"{self.spelled.code} {self.spelled.right}{digits(self.strike)}" if self.is_option else self.spelled.code


def market_days(edition: Edition, chapter: Chapter, day: date) -> Container[date] | None:
    """The days on which a chapter's product trades. A calendar has none, and nor may a rulebook of another field."""
    words = edition.model.vocabulary
    if chapter.days:
        return None
    if t.MARKET_DAY in words.terms[words.subject]:
        return edition.case(chapter.name, day, {}).optional(t.MARKET_DAY)
    return edition.days("Business Day") if "Business Day" in words.days else None


@memoised
def _trade_date(edition: Edition, chapter: str, day: date) -> date:
    """The day itself if the product trades or expires on it, and otherwise the next on which it trades."""
    days = market_days(edition, edition.model.chapters[chapter], day)
    if days is None or day in days or any(listing_of(edition, chapter).due(day, day)):
        return day
    return roll(days, day, 1)


@memoised
def _draft_warnings(library: Library) -> list[Notice]:
    """A draft that is laid over the rulebook and partly ignored must not pass in silence."""
    ours = (fault for fault in library.model.warnings if library.is_draft(fault.file))
    return [warning("draft", f"In {fault.file}:{fault.line}, {fault.message}.") for fault in ours]


def code_of(named: object) -> str:
    """A Series or a Future stands for its code, with the two-digit year that names it whatever the day."""
    return str(getattr(named, "long_code", named))


def _names(product: Chapter) -> tuple[str, ...]:
    return product.subject.upper(), product.name.upper(), (product.builds_on or product.name).upper()


@memoised
def _product_names(edition: Edition) -> set[str]:
    return {name for each in products(edition) for name in _names(each)}


def futures_chapter(edition: Edition, product: Chapter) -> Chapter:
    """The chapter whose record covers a product's futures, under the product's symbol."""
    return edition.model.chapters[product.builds_on or product.name]._replace(subject=product.subject)


class Context:
    def __init__(self, library: Library, on: object = None, known: object = None, explain: bool = False) -> None:
        self.library, self.model, self.zone = library, library.model, library.zone
        self.asked = None if on is None else self.read_day(on)
        self.known = None if known is None else read_date(known, self.zone)
        self.edition = library.known_on(self.known)
        self.kind = TracedCase if explain else Case
        self.near = self.asked or datetime.now(self.zone).date()
        self.notices: list[Notice] = list(_draft_warnings(library))
        # (column, heading), as the user mapped them -> whether any file had that heading.
        self.mappings: dict[tuple[str, str], bool] = {}

    def read_day(self, value: object) -> date:
        day = read_date(value, self.zone)
        if not 1900 <= day.year <= LAST_YEAR:
            raise CannotSay(f"{day} is outside the years that the rulebook covers, which end with {LAST_YEAR}.")
        return day

    def labels(self, kind: str) -> dict[str, str]:
        return self.model.vocabulary.choices[kind]

    # Days

    def days_of(self, period: object) -> tuple[date, date]:
        """The first and last day of a year, of a month, or of one day."""
        if isinstance(period, str | int) and (months := whole_months(str(period), self.zone)):
            return months
        day = self.read_day(period)
        return day, day

    def span(self, start: object, end: object, length: timedelta) -> tuple[date, date]:
        """A range of days. An end that is left out lies `length` from the other, or at the day asked about.

        Either end may be a whole year or month. As the start, that is the whole range unless there is an end.
        """
        opening = None if start is None else self.days_of(start)
        last = None if end is None else self.days_of(end)[1]
        if opening and not last and opening[0] != opening[1]:
            return opening
        first = opening[0] if opening else last - length if last and last < self.near else self.near
        if last and first > last:
            raise InputError(f"The range starts on {first}, after its end on {last}.")
        return first, last or first + length

    def move_to(self, day: date) -> None:
        """For a question whose own inputs settle the day."""
        self.asked = self.near = day

    def day_of(self, chapter: str) -> date:
        """The day asked about, by the chapter's own calendar."""
        # A weekend just before the record starts still rolls into it.
        if (self.near + SLACK).isoformat() < self.model.chapters[chapter].starts:
            return self.near
        day = _trade_date(self.edition, chapter, self.near)
        if day != self.near:
            text = f"{WEEKDAYS[self.near.weekday()]} {self.near} is not a trading day, so this is for {day}."
            if (notice := Notice(WARNING if self.asked else NOTE, "day", text)) not in self.notices:
                self.notices.append(notice)
        return day

    def day(self, subject: Subject) -> date:
        """The trade date asked about."""
        if subject.delivery:
            self.edition.require_record(futures_chapter(self.edition, subject.chapter), subject.delivery.last_day)
            return self.asked or min(self.near, subject.delivery.last_day)
        if subject.contract and not self.asked and (last := self.last_day(subject.contract)) < self.near:
            return last
        day = self.day_of(subject.chapter.name)
        self.edition.require_record(subject.chapter, day)
        return day

    def last_day(self, contract: Contract) -> date:
        case = contract.case(self.edition)
        if contract.withdrawn_by:
            return roll(case[t.MARKET_DAY], contract.governing_day, -1)
        try:
            return case[t.LAST_TRADING_DAY]
        except CannotSay:
            return contract.due

    def trading_day(self, subject: Subject) -> date:
        """The trade date, which must be one on which the subject trades."""
        day, contract = self.day(subject), subject.contract
        if contract is None:
            if ended := self.ended(subject.chapter, day):
                raise CannotSay(f"No {subject.name} option trades on {day}: {ended}.")
        elif not contract.listing_date <= day <= self.last_day(contract):
            if doubted := [each.text for each in self.listing_doubts(subject, day)]:
                raise CannotSay(sentences(f"{subject.name} may not trade on {day}.", *doubted))
            since = f"from {contract.first_trade} " if contract.first_trade else ""
            assumed = "" if self.asked else " That day was assumed; give another with --on."
            raise InputError(
                f"{subject.name} does not trade on {day}: it trades {since}to {self.last_day(contract)}.{assumed}"
            )
        elif unknown := contract.opening.cycle.unknown:
            self.notices.append(note("listing", f"This takes {subject.symbol.code} to be listed by {day}. {unknown}"))
        return day

    def listing_doubts(self, subject: Subject, day: date) -> list[Notice]:
        """Why a series might be trading on a day before the rules list it. Raises if they are known to be wrong."""
        contract = subject.series
        if day >= contract.listing_date:
            return []
        seen = [each.contradicts for each in self.contradictions(contract) if each.day <= day.isoformat()]
        if faults := [*seen, *(self.case(subject, day, edition=self.edition).optional(t.LISTING_WARNINGS) or ())]:
            raise CannotSay(sentences(f"{subject.name} may be listed before {contract.listing_date}.", *faults))
        return self.earlier_listing_faults(subject, day) + [
            rival.notice(f"it would trade from {other.listing_date}")
            for rival in self.rivals([contract.chapter], (day, contract.listing_date), LISTING)
            if (other := listing_of(rival.edition, contract.chapter).contract(contract.slot))
            and other.listing_date <= day
        ]

    def earlier_listing_faults(self, subject: Subject, day: date) -> list[Notice]:
        """What is known to be wrong with the list of series from a later day, and may have been so already."""
        return [
            rival.notice("the list of series would be partly wrong by this day")
            for rival in self.rivals([subject.chapter.name], (day, day), (t.LISTING_WARNINGS,))
            if self.case(subject, day, edition=rival.edition).optional(t.LISTING_WARNINGS)
        ]

    def contradictions(self, contract: Contract) -> list[Observation]:
        """What the market was seen to do with this very series, against the rules."""
        code = codes_of(self.edition).joined(contract.roots[-1], contract.slot.month)
        seen = self.model.evidence.get(contract.chapter, ())
        return [each for each in seen if each.contradicts and each.subject == code and each.day <= self.edition.known]

    def ended(self, chapter: Chapter, day: date) -> str:
        """A bar to listing that holds whatever the series, in words."""
        case = self.edition.case(chapter.name, day, {})
        if t.BARS_TO_LISTING not in self.model.vocabulary.terms[case.thing]:
            return ""
        bars = case.version.collector(case.thing, t.BARS_TO_LISTING).contributions(case, lambda *_: None)
        return "; ".join(f"{text} ({binding.cited})" for binding, texts in bars for text in texts)

    # Subjects

    def product(self, name: str) -> Subject:
        chapters = products(self.edition)
        for chapter in chapters:
            if str(name).strip().upper().lstrip("/") in _names(chapter):
                return Subject(chapter)
        names = [chapter.subject for chapter in chapters]
        hint = suggestion(str(name), names)
        raise InputError(sentences(f"{quoted(name)} is not a product.", hint, f"The products are {', '.join(names)}."))

    def subject(self, text: str) -> Subject:
        """A product, a series, an option, a calendar, "Future <code>", or "<thing> of <product>"."""
        text = code_of(text)
        wanted = " ".join(text.upper().split())
        if wanted.startswith(f"{t.FUTURE.upper()} ") and " OF " not in wanted:
            return self.future(wanted.partition(" ")[2])
        for chapter in self.model.chapters.values():
            names = (chapter.subject.upper(), chapter.name.upper())
            if wanted.lstrip("/") in names:
                return Subject(chapter, thing=YEAR if chapter.days else "")
            for thing in self.model.vocabulary.things if " OF " in wanted else ():
                if wanted in (f"{thing.upper()} OF {name}" for name in names):
                    return Subject(chapter, thing=thing)
        return self.series(text) if any(map(str.isdigit, wanted)) else self.product(text)

    def is_product(self, text: str) -> bool:
        return str(text).strip().upper().lstrip("/") in _product_names(self.edition)

    def future(self, text: str) -> Subject:
        text = code_of(text)
        found = codes_of(self.edition).future(text, self.near)
        if not found or " " in str(text).strip():
            names = ", ".join(chapter.subject for chapter in products(self.edition))
            raise InputError(f"{quoted(text)} is not a future. That is one of {names}, then a month letter and a year.")
        return Subject(self.model.chapters[found.chapter], thing=t.FUTURE, delivery=found.month)

    def series(self, text: str, expiry: date | None = None) -> Subject:
        """A series or an option on it. `expiry` is a date that came with the symbol, to be held against it."""
        text = code_of(text)
        code = text.strip().upper()
        if self.is_product(code):
            raise InputError(
                f"{code} is a product, and this question is about a series. 'listed {code}' gives their codes."
            )
        is_code = codes_of(self.edition).split(code, self.near)
        spelled = Spelled(code) if is_code else spellings_of(self.library).read(text)
        if not spelled:
            raise InputError(
                f"{quoted(text)} is not a series, nor an option in a spelling that the rulebook has. {self.examples()}"
            )
        return self.spelled(text, spelled, expiry)

    def examples(self) -> str:
        """How to name things, shown on a series of the rulebook's own."""
        for chapter in products(self.edition):
            for contract in listing_of(self.edition, chapter.name).due(self.near, self.near + 4 * SLACK):
                case = contract.case(self.edition)
                code, dated = case[t.CODE], f"{chapter.subject} {case[t.EXPIRATION_DATE]} 100 call"
                return f"A series is written like {code}, and an option like '{code} C100' or '{dated}'."
        return ""

    def spelled(self, text: str, spelled: Spelled, expiry: date | None = None) -> Subject:
        if spelled.code:
            contract = codes_of(self.edition).contract(spelled.code, spelled.expiry or expiry or self.near)
        else:
            contract = contract_named(self.edition, spelled._replace(expiry=spelled.expiry or expiry), text)
            spelled = spelled._replace(code=self._series_case(contract.key, contract=contract)[t.CODE])
        if (era := contract.withdrawn_by) and era.start <= min(self.near, contract.due):
            reasons, used = barred(era, contract.slot, contract.listing_date)
            error = NotListed(
                f"{spelled.code} was withdrawn from {era.start}, before it could expire: "
                f"{reasons or ' and '.join(era.filings) + ' removed it'}. Ask about an earlier day to see it."
            )
            raise resting_on(error, used)
        case = self._series_case(contract.key, contract=contract)
        subject = Subject(self.model.chapters[contract.chapter], contract, spelled.in_points(case))
        if spelled.expiry or expiry or spelled.future:
            self._hold_against_rules(text, subject, case, expiry)
        return subject

    @memoised
    def _series_case(self, _key: object, *, contract: Contract) -> Case:
        return contract.case(self.edition)

    def _hold_against_rules(self, text: str, subject: Subject, case: Case, expiry: date | None) -> None:
        code, future = subject.symbol.code, subject.symbol.future
        for day in filter(None, (subject.symbol.expiry, expiry)):
            if day not in (case[t.EXPIRATION_DATE], case[t.LAST_TRADING_DAY]):
                raise InputError(
                    f"{quoted(text)} gives the expiry {day}, but {code} expires on {case[t.EXPIRATION_DATE]}."
                )
        underlying = case[t.UNDERLYING_FUTURE]
        if future and codes_of(self.edition).future(future, subject.series.due) != month_of(underlying):
            raise InputError(f"{quoted(text)} gives the future {future}, but {code} delivers {underlying}.")

    # Answers

    def case(self, subject: Subject, day: date, facts: Facts | None = None, edition: Edition | None = None) -> Case:
        """Only a case of the question's own edition is explained, so name an `edition` for one that need not be."""
        kind = Case if edition else self.kind
        return (edition or self.edition).case(
            subject.chapter.name, day, subject.facts | (facts or {}), subject.thing, kind
        )

    def facts(self, subject: Subject, day: date, written: Mapping[str, object]) -> Facts:
        """A user's values, as the types of their Terms. Those that are None are left out."""
        given = {term: value for term, value in written.items() if value is not None}
        case = self.case(subject, day, edition=self.edition)
        return read_facts(self.library, case.thing, given, case)

    def rivals(self, chapters: Iterable[str], span: tuple[date, date], terms: tuple[str, ...]) -> list[doubts.Rival]:
        """The rulebook with each doubtful date that could bear on these Terms moved to an end of its window."""
        found = doubts.windows(self.edition, chapters, *span, self.library.reach(terms))
        return [window.rival(self.edition) for window in found]

    def answer(
        self,
        subject: Subject,
        day: date,
        facts: Facts,
        terms: tuple[str, ...],
        build: Callable[[Case], Result],
        minor: Collection[str] = (),
    ) -> Result:
        """Builds an answer, then again under each doubt. `terms` are those that `build` is about.

        A doubt that decides only `minor` fields of the answer is not worth a warning.
        """
        case = self.case(subject, day, facts)
        result, span = build(case), subject.span(day)
        chapters = sorted({subject.chapter.name, *(binding.chapter for binding in case.used)})
        rivals = [*self.rivals(chapters, span, terms), *doubts.readings(self.edition, case.used)]
        decided = doubts.decided(
            result._values(), rivals, lambda edition: build(self.case(subject, day, facts, edition))._values(), minor
        )
        about = t.OF_STRIKES if t.REQUIRED_STRIKES in terms else t.OF_TICKS if t.ON_TICK in terms else ""
        backed = self.backed(result._with(decided), case.used, span[1], about, with_doubts=False)
        return replace(backed, explanation=explained(case, terms))

    def require_mappings(self) -> None:
        for column, heading in (mapping for mapping, is_used in self.mappings.items() if not is_used):
            raise InputError(
                f"The {column} is mapped to {quoted(heading)}, but no file that has a {column} has that heading."
            )

    def noted(self, result: Result) -> Result:
        return result._with(self.notices) if self.notices else result

    def backed(
        self, result: Result, used: Collection[Binding], day: date, about: str = "", with_doubts: bool = True
    ) -> Result:
        """`about` says which observations are evidence for the answer."""
        self.require_mappings()
        reach, behind = grounds.Reach(day, about, self.edition.known), grounds.grounds_of(self.library, frozenset(used))
        said = (*self.notices, *result.notices, *behind.notices(reach, with_doubts))
        return replace(result, rules=behind.citations, notices=in_order(said))


def month_of(future: Case) -> FutureMonth:
    return FutureMonth(future.version.chapter, future[t.DELIVERY_MONTH])
