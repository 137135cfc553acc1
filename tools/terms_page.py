"""Write docs/terms.md from the contract and the shipped vocabulary: python tools/terms_page.py"""

from pathlib import Path

import thirdfriday
from thirdfriday.markets.contract.questions import QUESTIONS

PAGE = Path(__file__).parents[1] / "docs" / "terms.md"

OPENING = """\
# Terms

The commands reach the rules only through the Terms on this page. To change what a command does, a filing
defines one of them. `thirdfriday terms ES --for tick` gives the same list, with the rules that define each Term
for a product. This page is written by `tools/terms_page.py`.

## What each command needs

A command has no answer without the Terms that it needs. It uses the others if a rule or a default defines
them. Every command about a series first finds that series, so it also needs what `series` does.

| Command | Needs | Also uses | Supplies |
|---|---|---|---|
"""

MEANINGS = """
## What each Term means

A default is a rule that holds wherever no rule of the chapter says otherwise. A Term with no thing before it
belongs to a series. A fact is supplied by the question. A rule may define one that has a default, and no other.

| Term | Type | Meaning | Default |
|---|---|---|---|
"""


def page() -> str:
    book = thirdfriday.load()
    uses = {(each.of, each.term): each for each in book.terms()}

    def name(thing: str, term: str) -> str:
        return term if thing in ("", "Series") else f"{thing}'s {term}"

    commands = [
        [f"`{each.command}`", *(", ".join(name(term.thing, term) for term in group) for group in each[1:])]
        for each in QUESTIONS
    ]
    meanings = [
        [
            name(*key) + (" (fact)" if use.role == "fact" else ""),
            use.type,
            use.means,
            use.default and f"`{use.default}`",
        ]
        for key, use in uses.items()
        if use.means
    ]
    tables = (
        "".join(f"| {' | '.join(' '.join(cell.split()) for cell in row)} |\n" for row in rows)
        for rows in (commands, meanings)
    )
    return "".join(part for pair in zip((OPENING, MEANINGS), tables, strict=True) for part in pair)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
