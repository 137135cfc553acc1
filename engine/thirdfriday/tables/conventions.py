"""What a rulebook knows of other people's files: their layouts, headings, words and names for zones."""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from thirdfriday.book.records.model import Vocabulary
from thirdfriday.errors import sentences, suggestion
from thirdfriday.language.zones import ZoneNames
from thirdfriday.memo import memoised
from thirdfriday.tables import layouts
from thirdfriday.tables.columns import KINDS, bare

# The meanings that words may have in each matter. Those of an exchange are the rules' own codes.
MEANINGS = {
    "side": ("long", "short", "removed"),
    "effect": ("opening", "closing"),
    "right": ("call", "put"),
    "type": ("futures option", "option", "stock option", "future"),
    "exchange": (),
    "continuous": ("nearest", "second", "busiest"),
    "heading": ("like a side", "like an account", "like a symbol", "date of a lot", "running total"),
}


class Conventions:
    def __init__(self, words: Vocabulary, zones: ZoneNames) -> None:
        self._words, self.zones = words, zones

    @cached_property
    def layouts(self) -> list[layouts.Layout]:
        return list(map(layouts.layout_of, self._words.layouts.values()))

    @memoised
    def headings(self, kind: str, column: str) -> list[list[str]]:
        """A column's bare headings in ranks, the most exact first."""
        groups = (group["headings"] for group in self._words.columns.values() if kind in group["holds"])
        return [list(map(bare, rank.split(" or "))) for group in groups for rank in group.get(column, ())]

    @memoised
    def _patterns(self, matter: str) -> dict[str, list[str]]:
        """A meaning is also a word for itself."""
        meanings = self._words.cell_words.get(matter, {})
        return {meaning: list(map(layouts.bare_pattern, (meaning, *words))) for meaning, words in meanings.items()}

    @memoised
    def meanings(self, matter: str, text: str) -> tuple[str, ...]:
        word = bare(text)
        return tuple(name for name, patterns in self._patterns(matter).items() if layouts.matched(patterns, word))

    def meaning(self, matter: str, text: str) -> str:
        """What a cell says in some matter, or nothing."""
        return "".join(self.meanings(matter, text)[:1])

    def is_heading(self, heading: str, meaning: str) -> bool:
        return meaning in self.meanings("heading", heading)


def faults_of(words: Vocabulary) -> Iterator[tuple[Any, str]]:
    """Each faulty text, with its fault."""
    for name, layout in words.layouts.items():
        yield from ((text, f"in the layout {name}, {problem}") for text, problem in layouts.faults_of(layout))
    for group in words.columns.values():
        names = sorted({name for kind in group["holds"] for name in KINDS[kind].names})
        yield from (_not_one_of(column, names) for column in group["headings"] if column not in names)
    for matter, meanings in words.cell_words.items():
        if matter not in MEANINGS:
            yield _not_one_of(matter, list(MEANINGS))
        elif known := MEANINGS[matter]:
            yield from (_not_one_of(meaning, list(known)) for meaning in meanings if meaning not in known)
        for word in (word for each in meanings.values() for word in each):
            if word.count("*") > layouts.MOST_WILDCARDS or not re.search(r"[^\W_]", word):
                yield word, f"a word needs a letter or a digit, and may have {layouts.MOST_WILDCARDS} parts that vary"


def _not_one_of(text: str, known: list[str]) -> tuple[Any, str]:
    return text, sentences(f"{text!r} is not one of: {', '.join(known)}.", suggestion(text, known)).rstrip(".")
