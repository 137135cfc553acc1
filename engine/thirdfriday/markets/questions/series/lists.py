"""Lists of series: by expiry, by trade date, and the next to expire."""

from collections.abc import Callable, Iterable, Iterator
from datetime import date, datetime, time
from functools import partial
from operator import attrgetter
from typing import NamedTuple

from thirdfriday.book.answering import doubts
from thirdfriday.book.answering.answers import Answers
from thirdfriday.book.answering.explanation import Step, TracedCase
from thirdfriday.book.answering.facts import read_choice
from thirdfriday.book.answering.notices import Notice, note, warning
from thirdfriday.book.records.model import Chapter
from thirdfriday.book.versions.edition import Edition
from thirdfriday.errors import CannotSay, InputError, some
from thirdfriday.language.inputs import read_instant
from thirdfriday.language.values import Month, in_words
from thirdfriday.markets.asking.context import COMING_WEEKS, MOST_EXPLAINED, Context, market_days
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.contract.questions import EXISTENCE, LISTING
from thirdfriday.markets.model.codes import products
from thirdfriday.markets.model.cycles import SLACK
from thirdfriday.markets.model.listing import listing_of
from thirdfriday.markets.questions.series.series import Described, Series, described, explanation, series

EVERY = "all"

Families = str | Iterable[str] | None
Products = str | Iterable[str]


def expiring_between(edition: Edition, chapter: str, first: date, last: date) -> Iterator[Described]:
    for contract in listing_of(edition, chapter).due(first - SLACK, last + SLACK):
        try:
            found = described(edition, contract)
        except CannotSay:
            if first <= contract.due <= last:
                raise
            continue
        if first <= found.series.expiration_date <= last:
            yield found


def _trading_on(edition: Edition, chapter: str, day: date, _: date, families: list[str]) -> Iterator[Described]:
    for contract in listing_of(edition, chapter).open_on(day, families):
        found = described(edition, contract, day)
        if day <= found.series.last_trade.date():
            yield found


class _Search(NamedTuple):
    """Which series are wanted. `terms` are those whose doubts could change the list."""

    choose: Callable[[Edition, str, date, date], Iterator[Described]]
    terms: tuple[str, ...]
    chapter: Chapter
    families: set[str]
    first: date
    last: date

    def run(self, edition: Edition) -> list[Described]:
        found = self.choose(edition, self.chapter.name, self.first, self.last)
        return [each for each in found if each.series.family in self.families]


def _families(context: Context, family: Families) -> set[str]:
    choices = context.labels(t.FAMILY)
    names = [name for each in ([family] if isinstance(family, str) else family or ()) for name in each.split(",")]
    try:
        return {choices[read_choice(choices, name)] for name in names} or set(choices.values())
    except InputError as error:
        raise InputError(f"The family {error}") from None


def _doubts(context: Context, search: _Search) -> Iterator[Notice]:
    terms = context.library.reach(search.terms)
    for window in doubts.windows(context.edition, [search.chapter.name], search.first, search.last, terms):
        # Only the days between the two dates can differ.
        narrowed = search._replace(first=max(search.first, window.start), last=min(search.last, window.end))
        rival = window.rival(context.edition)
        try:
            ours, theirs = (
                {(each.series.code, each.series.last_trade): each.series.code for each in narrowed.run(edition)}
                for edition in (context.edition, rival.edition)
            )
        except CannotSay:
            continue
        gained, lost = (
            [one[key] for key in one if key not in other] for one, other in ((theirs, ours), (ours, theirs))
        )
        changes = [
            f"{some(codes, 3)} would {verb}"
            for codes, verb in ((gained, "be here too"), (lost, "not be here"))
            if codes
        ]
        if changes:
            yield rival.notice("; ".join(changes))


def _remarks(context: Context, search: _Search, rows: list[Series]) -> Iterator[Notice]:
    if ended := context.ended(search.chapter, search.last):
        yield warning("delisted", f"Nothing is listed by {search.last}: {ended}.")
    if not rows and search.first == search.last:
        days = market_days(context.edition, search.chapter, search.last)
        if days is not None and search.last not in days:
            yield note("day", f"{search.chapter.subject} does not trade on {in_words(search.last)}.")
    if withdrawn := [row.code for row in rows if row.withdrawn_on]:
        yield note("withdrawn", f"{some(withdrawn)} did not live to expire; see withdrawn_on.")
    if context.kind is TracedCase and len(rows) > MOST_EXPLAINED:
        yield note(
            "explanation", f"Only the first {MOST_EXPLAINED} series are explained; ask about any other by its code."
        )


def _explained(context: Context, each: Described) -> Step:
    because, code = explanation(context.edition, each.contract), each.series.code
    return Step(code, each.series.family, because=because, reason=f"{code}: {because[0].reason}")


def _answer(context: Context, searches: list[_Search]) -> Answers[Series]:
    found, said, used = list[Described](), list[Notice](), set()
    for search in searches:
        part = search.run(context.edition)
        said += [*_remarks(context, search, [each.series for each in part]), *_doubts(context, search)]
        # The rule that names these roots warns that the list lacks them.
        case = context.edition.case(search.chapter.name, search.last, {})
        case.optional(t.UNCOVERED_ROOTS)
        used |= case.used
        found += part
    found.sort(key=attrgetter("series.last_trade", "series.code"))
    steps = tuple(_explained(context, each) for each in found[: MOST_EXPLAINED if context.kind is TracedCase else 0])
    rows = tuple(each.series for each in found)
    latest = max(
        [search.last for search in searches] + [row.expiration_date for row in rows[-1:]], default=context.near
    )
    used = used.union(*{each.used for each in found})
    return context.backed(Answers(rows, notices=tuple(said), explanation=steps, _of=Series), used, latest, t.OF_SERIES)


def calendar(context: Context, product: Products, start: object, end: object, family: Families) -> Answers[Series]:
    families, (first, last) = _families(context, family), context.span(start, end, COMING_WEEKS)
    names = [name for each in ([product] if isinstance(product, str) else product) for name in each.split(",")]
    is_every = [name.strip().lower() for name in names] == [EVERY]
    if not names:
        raise InputError(f"Name a product, or '{EVERY}'.")
    chapters = products(context.edition) if is_every else [context.product(name).chapter for name in names]
    searches = []
    for chapter in {each.name: each for each in chapters}.values():
        if since := _within_record(context, chapter, first, last, is_every):
            searches.append(_Search(expiring_between, (*EXISTENCE, t.LAST_TRADE), chapter, families, since, last))
    return _answer(context, searches)


def _within_record(context: Context, chapter: Chapter, first: date, last: date, is_every: bool) -> date | None:
    """The day from which to look. Among all products, one that has nothing to give is passed over."""
    starts = date.fromisoformat(chapter.starts)
    is_unknown = chapter.starts > context.edition.known
    if is_every and ((chapter.launch and (starts > last or is_unknown)) or context.ended(chapter, first)):
        return None
    if chapter.launch and first < starts <= last:
        context.notices.append(note("launch", f"{chapter.subject} options were launched on {starts}."))
        first = starts
    elif is_every and (first < starts or is_unknown):
        text = f"The record of {chapter.subject} starts on {starts}, so its earlier series are missing here."
        context.notices.append(warning("left-out", text))
        if is_unknown or (first := starts) > last:
            return None
    context.edition.require_record(chapter, first)
    return first


def listed(context: Context, product: str, family: Families) -> Answers[Series]:
    subject, families = context.product(product), _families(context, family)
    day = context.day(subject)
    known_faults = context.case(subject, day, edition=context.edition).optional(t.LISTING_WARNINGS)
    context.notices += [warning("contradicted", text) for text in known_faults or ()]
    context.notices += [] if known_faults else context.earlier_listing_faults(subject, day)
    choose = partial(
        _trading_on, families=[name for name, label in context.labels(t.FAMILY).items() if label in families]
    )
    return _answer(context, [_Search(choose, (*LISTING, t.LAST_TRADE), subject.chapter, families, day, day)])


def expiring(context: Context, product: Products, family: Families) -> Answers[Series]:
    """The day itself: nothing expires when the market is shut, so a day off does not roll forward."""
    return calendar(context, product, context.near, context.near, family)


def next_expiry(context: Context, product: str, after: object, family: Families) -> Series:
    subject, families = context.product(product), _families(context, family)
    if after is None:
        after = datetime.combine(context.asked, time()) if context.asked else "now"
    moment = read_instant(after, context.zone)
    day = context.read_day(moment)
    context.edition.require_record(subject.chapter, day)
    for months in range(13):
        month = Month.of(day).plus(months)
        ahead = expiring_between(context.edition, subject.chapter.name, max(day, month.first_day), month.last_day)
        if rows := [row for _, row, _ in ahead if row.last_trade > moment and row.family in families]:
            case = context.case(subject, day, edition=context.edition)
            case.optional(t.UNCOVERED_ROOTS)
            context.notices += [warning("rule", each.caveat) for each in case.used if each.caveat]
            return series(context, min(rows, key=lambda row: (row.last_trade, row.code)).long_code)
    ended = context.ended(subject.chapter, month.last_day)
    raise CannotSay(f"No such {subject.name} series expires in the year after {day}{': ' if ended else ''}{ended}.")
