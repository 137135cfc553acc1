"""Find series, products, rules, filings and Terms by words or by number."""

import re
import shlex
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from thirdfriday.book.answering.answers import Answers, Record
from thirdfriday.book.answering.notices import note
from thirdfriday.book.answering.trail import Trail
from thirdfriday.book.records.model import OURS
from thirdfriday.book.review.redline import lines_of
from thirdfriday.book.review.rule_texts import rule_text
from thirdfriday.errors import Error, InputError, NotListed
from thirdfriday.language.values import spoken
from thirdfriday.markets.asking.inquiry import Inquiry
from thirdfriday.markets.model.products import answering_chapters, ended, product_called
from thirdfriday.markets.model.refusals import UnknownRoot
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


class _Findable(NamedTuple):
    """`text` is all else that is searched. Entries with one `identity` are one thing, met in several chapters."""

    match: Match
    text: str
    identity: object
    is_minor: bool = False


def search(inquiry: Inquiry, words: str) -> Answers[Match]:
    wanted = _words(words)
    if not wanted or len(words) > MOST_CHARACTERS:
        raise InputError(f"Give a few words, a rule's number or a code, in at most {MOST_CHARACTERS} characters.")
    best: dict[object, tuple[float, Match]] = {}
    for entry in (*_products(inquiry), *_rules(inquiry), *_filings(inquiry), *_terms(inquiry)):
        if (score := _score(entry, wanted)) > best.get(entry.identity, (0,))[0]:
            best[entry.identity] = score, entry.match
    rows = [*_coded(inquiry, words.strip()), *(match for _, match in sorted(best.values(), key=lambda each: -each[0]))]
    if len(rows) > MOST_MATCHES:
        inquiry.say(note("partial", f"These are the best {MOST_MATCHES} of {len(rows)}. Add a word to narrow them."))
    elif not rows and not inquiry.said:
        inquiry.say(note("partial", "Nothing matches. Try fewer words, or others."))
    return Answers(tuple(rows[:MOST_MATCHES]), _of=Match)


def _words(text: str) -> list[str]:
    return re.findall(r"\w+(?:[.:-]\d\w*|(?<=\d)\.\w+|(?<=\.\w)\.\w+)*", text.casefold())


def _score(entry: _Findable, wanted: list[str]) -> float:
    """Zero unless it has every word. A word counts for most in the name, and for least in the text."""
    name = _words(entry.match.name)
    fields = ((name, 4), (_words(entry.match.title), 3), (_words(entry.text), 1))
    weights = [max(weight if _has(words, word) else 0 for words, weight in fields) for word in wanted]
    if not all(weights):
        return 0
    score = sum(weights) + (10 if name == wanted else 0)
    return score / 1.5 if entry.is_minor else score


def _has(words: list[str], wanted: str) -> bool:
    # A short word would start too many others.
    stem = wanted.removesuffix("s") if len(wanted) > 3 else ""
    return any(word == wanted or (stem and word.startswith(stem)) for word in words)


def _coded(inquiry: Inquiry, text: str) -> Iterator[Match]:
    try:
        found = series(inquiry.part(), text)
    except NotListed as error:
        if not isinstance(error, UnknownRoot):
            inquiry.say(note("partial", str(error)))
    except Error:
        pass
    else:
        title = f"{found.product} {found.family} option, which stops at {spoken(found.last_trade)}"
        yield Match("series", found.long_code, title, f"series {found.long_code}")
    if product_called(inquiry.library, text):
        return
    with suppress(Error):
        named = future(inquiry.part(), text)
        title = f"{named.product} future, which stops on {named.last_trading_day}"
        yield Match("future", named.long_code, title, f"future {named.long_code}")


def _products(inquiry: Inquiry) -> Iterator[_Findable]:
    for each in answering_chapters(inquiry.library):
        yield _Findable(Match("product", each.subject, each.title, f"summary {each.subject}"), each.name, each.name)


def _rules(inquiry: Inquiry) -> Iterator[_Findable]:
    """Those in force on the day. A shared rule is given under the first product that still trades."""
    model, day = inquiry.model, inquiry.request.near
    current = [each for each in answering_chapters(inquiry.library) if not ended(Trail(inquiry.edition), each, day)]
    owners = {
        name: each.subject for each in answering_chapters(inquiry.library) for name in (each.name, each.builds_on)
    }
    for chapter in {each.name: each for each in (*current, *model.chapters.values())}.values():
        is_begun = chapter.starts <= min(day.isoformat(), inquiry.edition.known)
        for number, entries in inquiry.edition.version(chapter.name, day).text.items() if is_begun else ():
            text = rule_text(model, chapter.name, number, entries[-1])
            match = Match("rule", text.rule, text.title, f"show {shlex.quote(text.rule)}")
            rest = " ".join([owners.get(chapter.name, ""), *lines_of(text)[1:]])
            yield _Findable(match, rest, (entries[-1].rule, entries[-1].amended_by), text.basis == OURS)


def _filings(inquiry: Inquiry) -> Iterator[_Findable]:
    for name, each in inquiry.model.filings.items():
        if inquiry.edition.has(name):
            text = f"{each.summary} {each.source} {each.effective} {each.effective[:4]}"
            yield _Findable(Match("filing", name, each.title, f"diff {shlex.quote(name)}"), text, name)


def _terms(inquiry: Inquiry) -> Iterator[_Findable]:
    for thing, terms in inquiry.model.vocabulary.terms.items():
        for name, each in terms.items():
            if each.means:
                yield _Findable(Match("term", name, each.means, "terms"), thing, ("term", name), is_minor=True)
