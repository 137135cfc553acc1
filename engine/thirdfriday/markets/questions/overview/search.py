"""Find series, products, rules, filings and Terms by words or by number."""

import re
import shlex
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from thirdfriday.book.answering.answers import Answers, Record
from thirdfriday.book.answering.notices import note
from thirdfriday.book.records.model import OURS
from thirdfriday.book.review.redline import lines_of
from thirdfriday.book.review.rule_texts import rule_text
from thirdfriday.errors import Error, InputError, NotListed
from thirdfriday.language.values import spoken
from thirdfriday.markets.asking.context import Context
from thirdfriday.markets.model.codes import UnknownRoot, products
from thirdfriday.markets.questions.futures.contracts import future
from thirdfriday.markets.questions.series.series import series

MOST_MATCHES = 40
MOST_CHARACTERS = 200


@dataclass(frozen=True)
class Match(Record):
    """`kind` is series, future, product, rule, filing or term. `command` shows the whole of it."""

    kind: str
    name: str
    title: str
    command: str


class _Entry(NamedTuple):
    """`text` is all else that is searched. Entries with one `identity` are one thing, met in several chapters."""

    match: Match
    text: str
    identity: object
    is_minor: bool = False


def search(context: Context, words: str) -> Answers[Match]:
    wanted = _words(words)
    if not wanted or len(words) > MOST_CHARACTERS:
        raise InputError(f"Give a few words, a rule's number or a code, in at most {MOST_CHARACTERS} characters.")
    best: dict[object, tuple[float, Match]] = {}
    for entry in (*_products(context), *_rules(context), *_filings(context), *_terms(context)):
        if (score := _score(entry, wanted)) > best.get(entry.identity, (0,))[0]:
            best[entry.identity] = score, entry.match
    rows = [*_coded(context, words.strip()), *(match for _, match in sorted(best.values(), key=lambda each: -each[0]))]
    if len(rows) > MOST_MATCHES:
        context.notices.append(
            note("partial", f"These are the best {MOST_MATCHES} of {len(rows)}. Add a word to narrow them.")
        )
    elif not rows and not context.notices:
        context.notices.append(note("partial", "Nothing matches. Try fewer words, or others."))
    return context.noted(Answers(tuple(rows[:MOST_MATCHES]), _of=Match))


def _words(text: str) -> list[str]:
    return re.findall(r"\w+(?:[.:-]\d\w*|(?<=\d)\.\w+|(?<=\.\w)\.\w+)*", text.casefold())


def _score(entry: _Entry, wanted: list[str]) -> float:
    """Zero unless it has every word. A word counts for most in the name, and for least in the text."""
    name = _words(entry.match.name)
    fields = ((name, 4), (_words(entry.match.title), 3), (_words(entry.text), 1))
    weights = [max(weight * _has(words, word) for words, weight in fields) for word in wanted]
    is_named = name == wanted
    return all(weights) * (sum(weights) + 10 * is_named) / (1 + entry.is_minor / 2)


def _has(words: list[str], wanted: str) -> bool:
    # A short word would start too many others.
    stem = wanted.removesuffix("s") if len(wanted) > 3 else ""
    return any(word == wanted or (stem and word.startswith(stem)) for word in words)


def _coded(context: Context, text: str) -> Iterator[Match]:
    try:
        found = series(context, text)
    except NotListed as error:
        context.notices += [note("partial", str(error))] * (not isinstance(error, UnknownRoot))
    except Error:
        pass
    else:
        title = f"{found.product} {found.family} option, which stops at {spoken(found.last_trade)}"
        yield Match("series", found.long_code, title, f"series {found.long_code}")
    with suppress(Error):
        named = future(context, text)
        title = f"{named.product} future, which stops on {named.last_trading_day}"
        yield from [Match("future", named.long_code, title, f"future {named.long_code}")] * (
            not context.is_product(text)
        )


def _products(context: Context) -> Iterator[_Entry]:
    for each in products(context.edition):
        yield _Entry(Match("product", each.subject, each.title, f"summary {each.subject}"), each.name, each.name)


def _rules(context: Context) -> Iterator[_Entry]:
    """Those in force on the day. A shared rule is given under the first product that still trades."""
    model, day = context.model, context.near
    current = [each for each in products(context.edition) if not context.ended(each, day)]
    owners = {name: each.subject for each in products(context.edition) for name in (each.name, each.builds_on)}
    for chapter in {each.name: each for each in (*current, *model.chapters.values())}.values():
        is_begun = chapter.starts <= min(day.isoformat(), context.edition.known)
        for number, entries in context.edition.version(chapter.name, day).text.items() if is_begun else ():
            text = rule_text(model, chapter.name, number, entries[-1])
            match = Match("rule", text.rule, text.title, f"show {shlex.quote(text.rule)}")
            rest = " ".join([owners.get(chapter.name, ""), *lines_of(text)[1:]])
            yield _Entry(match, rest, (entries[-1].rule, entries[-1].amended_by), text.basis == OURS)


def _filings(context: Context) -> Iterator[_Entry]:
    for name, each in context.model.filings.items():
        if context.edition.has(name):
            text = f"{each.summary} {each.source} {each.effective} {each.effective[:4]}"
            yield _Entry(Match("filing", name, each.title, f"diff {shlex.quote(name)}"), text, name)


def _terms(context: Context) -> Iterator[_Entry]:
    for thing, terms in context.model.vocabulary.terms.items():
        for name, each in terms.items():
            if each.means:
                yield _Entry(Match("term", name, each.means, "terms"), thing, ("term", name), is_minor=True)
