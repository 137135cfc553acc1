"""Sentence to syntax tree, with faults in an analyst's words."""

import json
import re
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Any

import lark
from lark import Lark, Token, Tree
from lark.exceptions import UnexpectedCharacters, UnexpectedToken
from lark.grammar import Rule
from lark.lark import PostLex
from lark.lexer import TerminalDef

from thirdfriday.cache import key_of, remembered
from thirdfriday.errors import sentences, suggestion
from thirdfriday.installation import GRAMMAR

MOST_CHARACTERS = 2_000
MOST_DEPTH = 40

Syntax = Tree[Token]

# What a paste from a PDF brings. One character for one, so that columns stay true.
_PASTED = str.maketrans(
    dict.fromkeys("\u2018\u2019\u02bc", "'")
    | dict.fromkeys("\u201c\u201d", '"')
    | dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-")
    | dict.fromkeys("\u00a0\u2007\u2009\u202f", " ")
    | {"\u00d7": "*"}
)
_NAMED = {"TERM": "a Term", "NUMBER": "a number", "TIME": "a time of day", "$END": "the end of the sentence"}
_HINTS = {
    "above": 'Say "strictly above" or "at or above": the difference decides cases.',
    "below": 'Say "strictly below" or "at or below": the difference decides cases.',
    "else": 'Say "otherwise".',
    "mean": 'Say "average".',
    "maximum": 'Say "the greater of" two values, or "the highest ... over" a list.',
    "minimum": 'Say "the lesser of" two values, or "the lowest ... over" a list.',
}
_CHARACTER_HINTS = dict.fromkeys("<>=!", 'Compare in words, such as "is strictly above" or "is not".') | {
    ".": "A sentence has no full stop, and a decimal starts with a digit: 0.25.",
    '"': "This quotation mark is never closed.",
    "$": "Write amounts as plain numbers.",
}


class SentenceFault(Exception):
    """What is wrong with a sentence, and how many characters into it."""

    def __init__(self, code: str, message: str, offset: int = 0, hint: str = "", word: str = "") -> None:
        super().__init__(message)
        self.code, self.message, self.offset, self.hint = code, message, offset, hint
        # A lower-case word that the language does not have, if that is the fault.
        self.word = word


class _DropArticles(PostLex):
    always_accept = ("WORD",)

    def process(self, stream: Iterator[Token]) -> Iterator[Token]:
        return (token for token in stream if token != "the")


def build(strict: bool = False) -> Lark:
    grammar = (GRAMMAR / "sentence.lark").read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr", lexer="basic", postlex=_DropArticles(), strict=strict)


def _tables() -> str:
    data, memo = build().memo_serialize([TerminalDef, Rule])
    del data["options"]["postlex"]
    return json.dumps({"data": data, "memo": memo})


def _numbered(pairs: list[tuple[str, Any]]) -> dict[Any, Any]:
    """JSON has made text of the keys that were numbers."""
    return {int(key) if key.isdigit() else key: value for key, value in pairs}


@cache
def _parser() -> Lark:
    """Building the tables is most of a small check's time. Lark's own cache is not used, because it unpickles."""
    tables = json.loads(remembered(key_of([lark.__version__.encode()]), _tables), object_pairs_hook=_numbered)
    parser: Lark = Lark._load_from_dict(tables["data"], tables["memo"], postlex=_DropArticles())  # type: ignore[no-untyped-call]
    return parser


def unpasted(text: str) -> str:
    return text.translate(_PASTED)


@lru_cache(maxsize=4_096)
def parse(sentence: str) -> Syntax:
    if len(sentence) > MOST_CHARACTERS:
        raise SentenceFault(
            "limit", f"a sentence may have {MOST_CHARACTERS:,} characters", 0, "Give parts of it Terms of their own."
        )
    text = re.sub(r"^(\s*)(The|If|There)\b", lambda found: found[0].lower(), unpasted(sentence).replace("\n", " "))
    if grouped := re.search(r"\b\d{1,3},\d{3}\b", re.sub(r'"[^"]*"', lambda q: " " * len(q[0]), text)):
        raise SentenceFault(
            "syntax",
            f'"{grouped[0]}" could be one number or two',
            grouped.start(),
            "Write a number without separators, and put a space after a list's commas.",
        )
    try:
        tree = _parser().parse(text)
    except UnexpectedCharacters as error:
        name = unicodedata.name(error.char, "unnamed").lower()
        raise SentenceFault(
            "character",
            f"{error.char!r} (U+{ord(error.char):04X}, {name}) has no meaning in a sentence",
            error.pos_in_stream or 0,
            _CHARACTER_HINTS.get(error.char, "Delete it, or type it again."),
        ) from None
    except UnexpectedToken as error:
        raise _unexpected(error, text) from None
    level = [tree]
    for _ in range(MOST_DEPTH):
        level = [child for node in level for child in node.children if isinstance(child, Tree)]
        if not level:
            return tree
    raise SentenceFault("limit", f"a sentence may nest {MOST_DEPTH} deep", 0, "Give parts of it Terms of their own.")


def _unexpected(error: UnexpectedToken, text: str) -> SentenceFault:
    accepted = set(error.accepts or error.expected)
    spelling = {term.name: term.pattern.value for term in _parser().terminals if term.pattern.type == "str"}
    words = sorted(f'"{spelling[name]}"' for name in accepted if name in spelling)
    if {"TERM", "NUMBER", "DATE"} <= accepted:
        expected = "a value (a Term, a number, a date or a time)"
        if "STRICTLY" in accepted:
            expected = 'a comparison such as "strictly above" or "on or before", or ' + expected
    elif len(words) > 8:
        closers = [word for word in ('")"', '"then"', '"otherwise"', '"over"', '"to"') if word in words]
        joining = [*(word for word in ('"is"', '"and"') if word in words), '"before"']
        ending = [_NAMED["$END"]] if "$END" in accepted else []
        expected = " or ".join([*closers, *ending, f"a joining word such as {', '.join(joining)}"])
    else:
        expected = " or ".join(words + [name for key, name in _NAMED.items() if key in accepted])
    if error.token.type == "$END":
        return SentenceFault(
            "syntax", f"the sentence stops early: expected {expected}", len(text.rstrip()), "Finish the sentence."
        )
    hint = _HINTS.get(error.token, "")
    word = str(error.token) if error.token.type == "WORD" and not hint else ""
    if word:
        hint = sentences(f'The language has no word "{word}".', suggestion(word, spelling.values()))
    return SentenceFault(
        "syntax", f'"{error.token}" cannot come here: expected {expected}', error.token.start_pos or 0, hint, word
    )
