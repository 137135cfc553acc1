"""Each product, and how far and how well the record covers it."""

from collections import Counter
from dataclasses import dataclass
from datetime import date

from thirdfriday.book.answering.answers import Answers, Record
from thirdfriday.book.answering.grounds import last_agreement
from thirdfriday.book.answering.trail import Trail
from thirdfriday.book.records.model import BASES, FIRST_TEXT, Chapter
from thirdfriday.book.versions.edition import Edition
from thirdfriday.markets.asking.inquiry import Inquiry
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.contract.needs import answerable
from thirdfriday.markets.model.listing import listing_of
from thirdfriday.markets.model.products import answering_chapters, ended


@dataclass(frozen=True)
class Product(Record):
    """`basis` is that of the chapter's first text, and the three counts are of its filings, by their basis.

    Its filed text reaches to `verified_through`. The three dates are those on which its series, strikes and ticks
    were last seen to agree with the market. `answers` names the commands that its rules can answer.
    """

    product: str
    chapter: str
    title: str
    record_starts: date
    delisted_from: date | None
    verified_through: date | None
    basis: str
    filed: int
    reported: int
    inferred: int
    series_seen: date | None = None
    strikes_seen: date | None = None
    ticks_seen: date | None = None
    contradicted: tuple[str, ...] = ()
    answers: tuple[str, ...] = ()


def products(inquiry: Inquiry) -> Answers[Product]:
    """One row for each chapter of options, and for each product that has only futures."""
    edition = inquiry.edition
    chapters = (chapter for chapter in answering_chapters(inquiry.library) if chapter.starts <= edition.known)
    return Answers(tuple(product_row(edition, chapter, inquiry.request.near) for chapter in chapters))


def _day(text: str) -> date | None:
    return date.fromisoformat(text) if text else None


def product_row(edition: Edition, chapter: Chapter, day: date) -> Product:
    model, starts = edition.model, date.fromisoformat(chapter.starts)
    changes = (model.changes[index] for _, index in edition.changes(chapter.name))
    names = {change.filing for change in changes if chapter.name in change.chapters} - {FIRST_TEXT}
    filed, reported, inferred = map(Counter(model.filings[name].basis for name in names).__getitem__, BASES)
    eras = listing_of(edition, chapter.name).eras
    delisted_from = next((era.start for era in eras if ended(Trail(edition), chapter, era.start)), None)
    series, strikes, ticks = (
        _day(last_agreement(model, chapter.name, about, edition.known))
        for about in (t.OF_SERIES, t.OF_STRIKES, t.OF_TICKS)
    )
    against = (each for each in model.evidence.get(chapter.name, ()) if each.contradicts and each.day <= edition.known)
    return Product(
        chapter.subject,
        chapter.name,
        chapter.title,
        starts,
        delisted_from,
        _day(chapter.verified),
        chapter.basis,
        filed,
        reported,
        inferred,
        series,
        strikes,
        ticks,
        tuple(f"{each.day}: {each.contradicts}" for each in against),
        _commands(edition, chapter, max(starts, day)),
    )


def _commands(edition: Edition, chapter: Chapter, day: date) -> tuple[str, ...]:
    commands = answerable(edition.version(chapter.name, day))
    if "listed" in commands and listing_of(edition, chapter.name).uncounted(day):
        return tuple(command for command in commands if command != "listed")
    return commands
