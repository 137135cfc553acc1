"""What an answer rests on: the rules to cite, and the few things that its reader should doubt."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from datetime import date
from functools import lru_cache

from thirdfriday.book.bindings import Binding
from thirdfriday.book.edition import Edition
from thirdfriday.book.model import FIRST_TEXT, FilingRecord, Model
from thirdfriday.errors import Error, some
from thirdfriday.language.values import spoken

_LEADS = {
    "reported": "Rests on reported text, not on a filing",
    "inferred": "Rests on inferred rules or dates",
}


@lru_cache(maxsize=4_096)
def rule_order(number: str) -> tuple[tuple[int, int | str], ...]:
    """Sorts 01.E.2 before 01.E.10, a rule before its parts, and numbered rules before named ones."""
    parts = re.findall(r"\d+|\(.*|[^\d.( ]+", number)
    named = [(int(" " in number.partition("(")[0] or not re.match(r".?\d", number)), 0)]
    return (
        *named,
        *((1, int(part)) if part.isdecimal() else (0 if part[0] == "(" else 2, part.lower()) for part in parts),
    )


def citations(used: Iterable[Binding]) -> tuple[str, ...]:
    return tuple(sorted({binding.citation for binding in used}, key=rule_order))


def caveats(model: Model, used: Collection[Binding], day: date) -> tuple[str, ...]:
    """`day` is the latest date whose rules the answer relies on."""
    grounds = sorted({ground for binding in used for ground in binding.grounds})
    found = [
        f"{lead}: {some(names, 5)}."
        for basis, lead in _LEADS.items()
        if (names := [name for its_basis, name in grounds if its_basis == basis])
    ]
    found += sorted({binding.caveat for binding in used} - {""})
    for name in sorted({binding.chapter for binding in used}):
        verified = model.chapters[name].verified
        if verified and day.isoformat() > verified:
            found.append(f"{name} is verified through {verified}; a later amendment may be missing.")
    return tuple(found)


def rivals(
    edition: Edition, chapter: str, first: date, last: date, terms: Collection[str]
) -> Iterator[tuple[FilingRecord, str, Edition]]:
    """Editions in which a filing that touches `terms` takes effect at either end of its window instead."""
    model, touched = edition.model, dict[str, None]()
    for _, index in edition.changes(chapter):
        name = model.changes[index].filing
        is_doubtful = name != FIRST_TEXT and model.filings[name].window
        if is_doubtful and any(term in terms for term in model.touches[chapter][str(index)]):
            touched[name] = None
    for name in touched:
        filing = model.filings[name]
        for day in filing.window:
            start, end = sorted((day, filing.effective))
            if start < end and start <= last.isoformat() and first.isoformat() < end:
                yield filing, day, edition.moving(name, day)


def doubt(filing: FilingRecord, day: str, difference: str) -> str:
    way = "as early as" if day < filing.effective else "as late as"
    return (
        f"The date of {filing.name} ({filing.effective}) is an estimate. "
        f"If it came {way} {day}: {difference.rstrip('.')}."
    )


def doubts(
    edition: Edition,
    chapter: str,
    span: tuple[date, date],
    terms: Collection[str],
    summary: Callable[[Edition], Mapping[str, object]],
) -> tuple[str, ...]:
    """Where a doubtful date decides the answer, what the other date gives. `summary` asks the question."""

    def outcome(asked: Edition) -> Mapping[str, object] | str:
        try:
            return summary(asked)
        except Error as error:
            return str(error)

    found, ours = [], None
    for filing, day, rival in rivals(edition, chapter, *span, terms):
        ours = outcome(edition) if ours is None else ours
        theirs = outcome(rival)
        if isinstance(theirs, str):
            if not isinstance(ours, str):
                found.append(doubt(filing, day, theirs))
        elif changed := [
            f"{name} would be {spoken(value)}"
            for name, value in theirs.items()
            if isinstance(ours, str) or ours.get(name) != value
        ]:
            found.append(doubt(filing, day, some(changed, 3)))
    return tuple(found)
