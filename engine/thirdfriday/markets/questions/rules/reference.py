"""The contract as a reader sees it: each Term and who uses it, and which commands a chapter can answer."""

from dataclasses import dataclass
from datetime import date

from thirdfriday.book.answering.answers import Answers, Record
from thirdfriday.book.answering.grounds import citations
from thirdfriday.book.records.contract import Question
from thirdfriday.book.records.model import YEAR, Chapter, Vocabulary
from thirdfriday.book.versions.version import TermKey, Version, closure
from thirdfriday.errors import CannotSay, InputError, suggestion
from thirdfriday.language.code import TRUE, is_refusal, reads
from thirdfriday.markets.asking.context import Context
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.contract.questions import QUESTIONS, SERIES
from thirdfriday.memo import memoised


@dataclass(frozen=True)
class TermUse(Record):
    """`role` is "term" for what rules define, "fact" for what a question supplies, and "helper" for an undeclared Term.

    `needed_by` commands have no answer without it, and `read_by` ones use it if it is there. The
    `defined_by` rules are those of the chapter that was asked about.
    """

    term: str
    of: str
    type: str
    role: str
    means: str
    default: str
    needed_by: tuple[str, ...]
    read_by: tuple[str, ...]
    supplied_by: tuple[str, ...]
    defined_by: tuple[str, ...]


def terms(context: Context, chapter: str | None, command: str | None) -> Answers[TermUse]:
    words, commands = context.model.vocabulary, [question.command for question in QUESTIONS]
    if command and command not in commands:
        raise InputError(
            f"No Terms belong to a command {command!r}. "
            + (suggestion(command, commands) or f"These have them: {', '.join(commands)}.")
        )
    version = None
    if chapter:
        name = context.edition.chapter_named(chapter)
        version = context.edition.version(name, context.day_of(name))
    rows = [_use(words, (thing, term), version) for thing, declared in words.terms.items() for term in declared]
    rows = [row for row in rows if row.role != "helper" or row.defined_by]
    if command:
        rows = [row for row in rows if command in (*row.needed_by, *row.read_by, *row.supplied_by)]
    return context.noted(Answers(tuple(sorted(rows, key=lambda row: (row.of != words.subject, row.of, row.term)))))


def _use(words: Vocabulary, key: TermKey, version: Version | None) -> TermUse:
    declared = words.terms[key[0]][key[1]]

    def commands(group: str) -> tuple[str, ...]:
        return tuple(each.command for each in QUESTIONS if key in _keys(words, getattr(each, group)))

    return TermUse(
        key[1],
        key[0],
        declared.type,
        "fact" if declared.is_fact else "term" if declared.is_declared else "helper",
        declared.means,
        declared.default_text,
        commands("needs"),
        tuple(each.command for each in QUESTIONS if key in _used(words, each)),
        commands("supplies"),
        citations(version.bindings(*key)) if version else (),
    )


def _used(words: Vocabulary, question: Question) -> set[TermKey]:
    """What a command uses if it is there: also the Terms, but not the facts, that their default rules read."""

    def beneath(key: TermKey) -> list[TermKey]:
        default = words.terms[key[0]][key[1]].default if words.type_of(*key) else None
        found = reads(default, key[0]) if default else []
        return [each for each in found if words.type_of(*each) and not words.terms[each[0]][each[1]].is_fact]

    return closure(_keys(words, question.reads), beneath) - set(_keys(words, question.needs))


def _keys(words: Vocabulary, named: tuple[str, ...]) -> list[TermKey]:
    return [(getattr(term, "thing", "") or words.subject, str(term)) for term in named]


def lacking(version: Version, question: Question) -> list[str]:
    """The Terms that a chapter must still define, beyond those of a series, before a command can answer."""
    needs = _keys(version.model.vocabulary, question.needs)
    return list(dict.fromkeys(term for key in needs for term in _missing(version, key)))


def require_rules(context: Context, chapter: Chapter, day: date, question: Question) -> None:
    if terms := lacking(context.edition.version(chapter.name, day), question):
        raise CannotSay(
            f"The record has no rules of {chapter.subject} for '{question.command}' on {day}. "
            f"They would define: {', '.join(terms)}."
        )


def answerable(version: Version) -> tuple[str, ...]:
    if lacking(version, SERIES):
        return ()
    return tuple(each.command for each in QUESTIONS if each.command != "check" and not lacking(version, each))


@memoised
def _missing(version: Version, key: TermKey) -> tuple[str, ...]:
    """Nothing if some definition of the Term could give a value, and otherwise what the nearest of them lacks."""
    words, (thing, term) = version.model.vocabulary, key
    declared = words.terms.get(thing, {}).get(term)
    if (
        thing in ("", YEAR)
        or version.is_borrowed(thing, term)
        or (declared and (declared.is_fact or declared.collects))
        or term == t.SESSION_DAY
    ):
        return ()
    ways = [binding.reads for binding in version.bindings(*key) if not is_refusal(binding.clause.value)]
    if declared and declared.default and all(each.condition != TRUE for each in version.bindings(*key)):
        ways.append(reads(declared.default, thing))
    gaps = [tuple(dict.fromkeys(each for read in way for each in _missing(version, read))) for way in ways]
    return min(gaps, key=len, default=(term if thing == words.subject else f"{thing}'s {term}",))
