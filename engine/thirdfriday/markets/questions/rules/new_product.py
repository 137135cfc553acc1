"""The first text of a new product's chapter."""

import os
import re
from datetime import date
from pathlib import Path
from string import Template

from thirdfriday.book.records.sources import FORMAT
from thirdfriday.book.review.drafts import SCHEMA
from thirdfriday.book.versions.edition import Library
from thirdfriday.errors import InputError
from thirdfriday.installation import GRAMMAR


def chapter_text(library: Library, symbol: str, chapter: str, starts: date, folder: Path) -> str:
    """`folder` is where the text will be saved."""
    if not re.fullmatch(r"[A-Z0-9]{1,6}", symbol) or not re.fullmatch(r"[A-Za-z0-9.-]{1,12}", chapter):
        raise InputError("Give the product's symbol in capitals and digits, and then its chapter's number.")
    for each in library.model.chapters.values():
        if taken := {each.name.upper(), each.subject.upper()} & {symbol, chapter.upper()}:
            raise InputError(f"The rulebook already has {min(taken)}: {each.title}.")
    return Template((GRAMMAR / "new-product.txt").read_text(encoding="utf-8")).substitute(
        schema=Path(os.path.relpath(GRAMMAR / SCHEMA, folder)).as_posix(),
        format=FORMAT,
        chapter=chapter,
        symbol=symbol,
        starts=starts,
    )
