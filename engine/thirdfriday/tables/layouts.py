"""A broker's or a vendor's way of laying out a file, as the rulebook describes it."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from decimal import Decimal
from functools import lru_cache
from typing import Any, NamedTuple

from thirdfriday.errors import sentences, suggestion
from thirdfriday.language.zones import is_zone
from thirdfriday.tables.columns import KINDS, bare

# With these two limits, matching a pattern takes little time whatever it is.
MOST_WILDCARDS = 4
MOST_MATCHED = 200
CARRIED = ("account", "statement", "section")

ByHeading = dict[str, list[str]]


class Layout(NamedTuple):
    """The schema describes each field, under its name with spaces."""

    title: str = ""
    holds: Sequence[str] = ()
    has_headings: Sequence[str] = ()
    lacks_headings: Sequence[str] = ()
    recognised_by: Sequence[str] = ()
    sections: Sequence[str] = ()
    heading_lines: Sequence[str] = ()
    skip_lines: Sequence[str] = ()
    context_lines: Sequence[str] = ()
    records: str = ""
    statements: str = ""
    holder: str = ""
    history: bool = False
    columns: ByHeading = {}  # noqa: RUF012 (never changed)
    only_rows: ByHeading = {}  # noqa: RUF012
    skip_rows: ByHeading = {}  # noqa: RUF012
    prefer_rows: ByHeading = {}  # noqa: RUF012
    refuse_unless: ByHeading = {}  # noqa: RUF012
    refuse_because: str = ""
    words: Mapping[str, Mapping[str, str]] = {}
    ignores: Sequence[str] = ()
    debits: Sequence[str] = ()
    no_value: Sequence[str] = ()
    price_scale: Decimal | None = None
    zone: str = ""
    date_order: str = ""

    def fits(self, headings: Collection[str]) -> bool:
        """`headings` are bare."""
        has = all(any(bare(each) in headings for each in either.split(" or ")) for either in self.has_headings)
        return has and not any(bare(each) in headings for each in self.lacks_headings)

    def accounts_for(self, heading: str) -> bool:
        """Whether it reads a column in some way of its own, or knows that the column does not matter."""
        read = [*self.only_rows, *self.skip_rows, *self.prefer_rows, *self.refuse_unless]
        spares = [name for names in self.columns.values() for name in names]
        return bool(matched([*map(bare, read + spares), *map(bare_pattern, self.ignores)], bare(heading)))


PLAIN = Layout("a plain table")


def _by_heading(written: Mapping[str, Any]) -> ByHeading:
    return {name: [each] if isinstance(each, str) else list(each) for name, each in written.items()}


def layout_of(written: Mapping[str, Any]) -> Layout:
    fields = {key.replace(" ", "_"): value for key, value in written.items() if key not in ("source", "refuse rows")}
    refusal = written.get("refuse rows", {})
    fields |= {"refuse_unless": refusal.get("unless", {}), "refuse_because": refusal.get("because", "")}
    for key in ("columns", "only_rows", "skip_rows", "prefer_rows", "refuse_unless"):
        fields[key] = _by_heading(fields.get(key, {}))
    fields["history"] = fields.get("history") in ("yes", "true")
    if "price_scale" in fields:
        fields["price_scale"] = Decimal(fields["price_scale"])
    return Layout(**fields)


@lru_cache(maxsize=1_024)
def _expression(pattern: str) -> re.Pattern[str]:
    parts = re.split(r"(\*|\{\w+\})", pattern)
    wild = {"*": ".*", **{f"{{{name}}}": f"(?P<{name}>.+?)" for name in CARRIED}}
    return re.compile("".join(wild.get(part) or re.escape(part) for part in parts), re.IGNORECASE | re.DOTALL)


def matched(patterns: Sequence[str], text: str) -> re.Match[str] | None:
    """In a pattern, * stands for anything. Letter case does not count."""
    return next((found for each in patterns if (found := _expression(each).fullmatch(text[:MOST_MATCHED]))), None)


def bare_pattern(pattern: str) -> str:
    """The pattern that fits a bare text where this one fits the text."""
    return "*".join(map(bare, pattern.split("*")))


def faults_of(written: Any) -> Iterator[tuple[Any, str]]:
    names = {name for kind in written["holds"] for name in KINDS[kind].names}
    for column in (*written.get("columns", ()), *written.get("words", ()), *written.get("debits", ())):
        if column not in names:
            hint = suggestion(column, names) or f"They are: {', '.join(sorted(names))}."
            yield column, sentences(f"{column!r} is not one of our columns.", hint).rstrip(".")
    if not any(key in written for key in ("has headings", "records")):
        yield written["title"], "neither 'has headings' nor 'records' says how to recognise it"
    if "recognised by" not in written:
        for key in written.keys() & {"sections", "heading lines", "skip lines", "context lines"}:
            yield written["title"], f"{key!r} is for a statement, which needs 'recognised by'"
    if "zone" in written and not is_zone(written["zone"]):
        yield written["zone"], f"{written['zone']!r} is not a time zone"
    if not re.fullmatch(r"[1-9]\d{0,17}", written.get("price scale", "1")):
        yield written["price scale"], "the price scale is not a whole number"
    for pattern in _patterns(written):
        fields = re.findall(r"\{(\w+)\}", pattern)
        if pattern.count("*") + len(fields) > MOST_WILDCARDS:
            yield pattern, f"a pattern may have {MOST_WILDCARDS} parts that vary"
        elif not set(fields) <= set(CARRIED) or len(set(fields)) < len(fields):
            yield pattern, f"a pattern can hold {', '.join(f'{{{each}}}' for each in CARRIED)}, once each"


def _patterns(written: Any) -> Iterator[Any]:
    for key in ("recognised by", "sections", "heading lines", "skip lines", "context lines", "ignores"):
        yield from written.get(key, ())
    for tests in (
        written.get("only rows", {}),
        written.get("skip rows", {}),
        written.get("refuse rows", {}).get("unless", {}),
    ):
        yield from (pattern for patterns in _by_heading(tests).values() for pattern in patterns)
