"""Play real series under new rules, and report what the rulebook's own checks call absurd."""

from collections import Counter
from collections.abc import Collection, Iterator
from datetime import date, timedelta
from decimal import Decimal

from thirdfriday.book.records.model import Chapter, Place
from thirdfriday.book.versions.case import Case
from thirdfriday.book.versions.edition import Edition, Library
from thirdfriday.book.versions.version import Version
from thirdfriday.errors import CannotSay, Diagnostic, Error, counted, listed
from thirdfriday.language.code import literals
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.contract.questions import QUESTIONS, SERIES
from thirdfriday.markets.model.codes import codes_of, products
from thirdfriday.markets.model.listing import listing_of
from thirdfriday.markets.questions.rules.reference import lacking
from thirdfriday.markets.questions.series.series import described
from thirdfriday.memo import memoised

YEAR = timedelta(days=372)

# The check that a series fails, and how: one text for each series.
Findings = dict[str, dict[object, str]]


def rehearsed(library: Library, files: Collection[str], today: date) -> list[Diagnostic]:
    """For the filings and chapters in `files` or, if none is named, for the filings of the past year and to come."""
    model, edition = library.model, library.whole
    if t.FAMILY not in model.vocabulary.terms[model.vocabulary.subject]:
        return []
    recent = (today - YEAR).isoformat()
    names = [
        name for name, each in model.filings.items() if (each.file in files if files else each.effective >= recent)
    ]
    found: list[Diagnostic] = []
    for chapter in products(edition):
        if chapter.file in files:
            day = max(date.fromisoformat(chapter.starts), today)
            version = edition.version(chapter.name, day)
            found += _incomplete(version, chapter)
            if not lacking(version, SERIES):
                found += _played(edition, None, chapter, [day], Place(chapter.file, 1, 1))
        elif changes := [each for each in _changes(edition, chapter) if model.changes[each[1]].filing in names]:
            last = model.changes[changes[-1][1]]
            place = next((edit.place for edit in last.edits), Place(model.filings[last.filing].file, 1, 1))
            found += _played(edition, edition.without(names), chapter, [day for day, _ in changes], place)
    return found


def _changes(edition: Edition, chapter: Chapter) -> list[tuple[date, int]]:
    """Its own, and those to any calendar."""
    calendars = [each.name for each in edition.model.chapters.values() if each.days]
    return sorted(each for name in (chapter.name, *calendars) for each in edition.changes(name))


def _incomplete(version: Version, chapter: Chapter) -> Iterator[Diagnostic]:
    commands: dict[tuple[str, ...], list[str]] = {}
    for question in QUESTIONS:
        commands.setdefault(tuple(lacking(version, question)), []).append(question.command)
    for terms, names in commands.items():
        if terms:
            who = "any question about a series" if SERIES.command in names else listed([repr(name) for name in names])
            hint = "Define each, or leave it: the command then answers that the rulebook cannot say."
            yield Diagnostic(
                "incomplete", f"for {who}, {chapter.name} still lacks: {', '.join(terms)}", chapter.file, 1, 1, hint
            )


def _played(
    edition: Edition, before: Edition | None, chapter: Chapter, days: list[date], place: Place
) -> Iterator[Diagnostic]:
    first, last = max(min(days), date.fromisoformat(chapter.starts)), max(days) + YEAR
    found = _findings(edition, chapter, first, last)
    # What was already so without the new rules is not their doing.
    earlier = _findings(before, chapter, first, last) if found and before else {}
    for check, series in found.items():
        if texts := [text for key, text in series.items() if key not in earlier.get(check, {})]:
            others = f" So it is with {counted(len(texts) - 1, 'other series', 'other series')}." * (len(texts) > 1)
            yield Diagnostic("absurd", f"in {chapter.name}, {texts[0]}", *place, f"{check}.{others}")


def _findings(edition: Edition, chapter: Chapter, first: date, last: date) -> Findings:
    listing, found = listing_of(edition, chapter.name), Findings()
    try:
        contracts = sorted(listing.due(first, last), key=lambda each: each.due)
        names = Counter((each.roots[-1], each.slot.month) for each in contracts)
        for contract in contracts:
            name = f"{contract.roots[-1]} of {contract.slot.month}"
            try:
                name = described(edition, contract).series.code
            except CannotSay as error:
                found.setdefault("Every series needs its terms", {})[contract.slot] = (
                    f"{name} has no terms: {error}".rstrip(".")
                )
            rivals = _other_owners(edition, chapter.name, contract.roots[-1])
            namesakes = Decimal(names[contract.roots[-1], contract.slot.month] - 1 + rivals)
            case = contract.case(edition).given(t.NAMESAKES(namesakes) | t.EVER_LISTED(True))
            for each in (case, *_priced(case, contract is contracts[-1])):
                _check(each, name, contract.slot, found)
        for case in _never_listed(edition, chapter, first, last):
            _check(
                case, f"the {case[t.FAMILY]} of {case[t.SCHEDULED_DAY]}", (case[t.FAMILY], case[t.SCHEDULED_DAY]), found
            )
    except Error as error:
        found["The listing rules must have an answer"] = {
            None: f"no series can be listed from {first}: {error}".rstrip(".")
        }
    return found


@memoised
def _other_owners(edition: Edition, chapter: str, root: str) -> int:
    """How many other products claim a root."""
    owners = codes_of(edition).owners(edition.model.vocabulary.subject, root, is_certain=True)
    return sum(each.name != chapter for each in owners)


def _priced(case: Case, is_sample: bool) -> Iterator[Case]:
    """One series is tried at each premium that the tick rules name, and just above it."""
    rules = (each for key in case.version.reach([(case.thing, t.TICK)]) for each in case.version.bindings(*key))
    for edge in sorted({edge for each in rules for edge in literals(each.condition, "number")}) if is_sample else ():
        yield from (case.given(t.PREMIUM(premium)) for premium in (edge, edge + 1))


def _never_listed(edition: Edition, chapter: Chapter, first: date, last: date) -> Iterator[Case]:
    """Series that the chapter's own rules schedule and do not bar, but that never come to be listed."""
    listing = listing_of(edition, chapter.name)
    for era in listing.eras_within(first, last):
        for family in listing.families:
            for each in (
                each for month in era.months_due(family, first, last) for each in era.rules.candidates(family, month)
            ):
                if (
                    max(first, era.start) <= each.due < min(last, era.end)
                    and not each.is_barred
                    and not listing.contract(each.slot)
                ):
                    rule = each.case.binding(t.SCHEDULE)
                    if rule and not rule.is_inherited:
                        yield each.case.aside(t.NAMESAKES(Decimal(0)) | t.EVER_LISTED(False))


def _check(case: Case, name: str, key: object, found: Findings) -> None:
    if t.ABSURDITIES in case.version.model.vocabulary.terms[case.thing]:
        # A check that needs a Term which this chapter lacks does not apply to it.
        for binding, texts in case.version.collector(case.thing, t.ABSURDITIES).contributions(case, lambda *_: None):
            for text in texts:
                found.setdefault(f"{binding.rule.title} ({binding.citation})", {})[key] = f"{name} {text}"
