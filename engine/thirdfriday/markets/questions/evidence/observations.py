"""Write what `verify` found as a draft filing, with each disagreement as an observed example."""

import json
import textwrap
from collections.abc import Iterator
from datetime import date
from pathlib import Path

from thirdfriday.book.answering.notices import note
from thirdfriday.book.records.sources import FORMAT
from thirdfriday.book.review.drafts import rule_lines
from thirdfriday.book.versions.edition import Library
from thirdfriday.errors import InputError, some
from thirdfriday.markets.asking.inquiry import Inquiry
from thirdfriday.markets.questions.evidence.verify import ChainOptions, Finding, Verification, verified
from thirdfriday.tables.writer import replacing

# More than these add nothing to an analyst's picture of a rule.
MOST_EXAMPLES = 12

_ADVICE = """\
# As it stands, this draft repeats each rule that the chain contradicts, and only adds a warning to it. To mend a
# rule, edit its text, and take away its 'caveat' and its examples' 'contradicts'. 'thirdfriday test' on this file
# then shows whether the rule fits what was seen."""


def verify_to_draft(inquiry: Inquiry, source: object, options: ChainOptions, target: Path) -> Verification:
    if target.exists():
        raise InputError(f"{target} already exists, and would be lost. Choose another name for the draft.")
    found, findings, chain = verified(inquiry, source, options)
    if not chain.day:
        raise InputError("An observation needs its day. Give the day on which the chain was taken with --on.")
    if not findings:
        inquiry.say(note("day", "Nothing disagrees, so no draft was written."))
        return found
    # A mapping that no file used is a fault, and nothing may be written before that is known.
    inquiry.concluded()
    with replacing(target) as scratch:
        scratch.write_text(_draft(inquiry.library, findings, chain.day, Path(chain.name).name), encoding="utf-8")
    inquiry.say(note("day", f"Wrote {target}; lay it over the rulebook with --with."))
    return found


def _draft(library: Library, findings: list[Finding], day: date, source: str) -> str:
    chapters: dict[str, dict[str, list[Finding]]] = {}
    # A rule that has since been repealed cannot be replaced.
    standing = [
        each
        for each in findings
        if each.rule and each.rule.number in library.whole.version(each.rule.chapter, day).text
    ]
    for each in standing:
        assert each.rule
        chapters.setdefault(each.rule.chapter, {}).setdefault(each.rule.number, []).append(each)
    lines = [
        _ADVICE,
        f"format: {FORMAT}",
        f"filing: observed-{day}",
        f"title: What a chain showed on {day}",
        f"effective: {day}",
        "basis: inferred",
        f"source: {json.dumps(source)}",
        f"chapters: [{', '.join(chapters)}]",
    ]
    if chapters:
        lines.append("parts:")
    for chapter, rules in chapters.items():
        lines += [f"  - chapters: [{chapter}]", "    replace:"]
        lines += [
            f"      {line}"
            for number, found in rules.items()
            for line in _amendment(library, chapter, number, found, day, source)
        ]
    if loose := [each.row.series for each in findings if each not in standing]:
        lines += textwrap.wrap(
            f"No rule in force can be blamed for these series, so they need a new one: {', '.join(loose)}.",
            110,
            initial_indent="# ",
            subsequent_indent="# ",
        )
    return "\n".join(lines) + "\n"


def _amendment(
    library: Library, chapter: str, number: str, found: list[Finding], day: date, source: str
) -> Iterator[str]:
    entry = library.whole.version(chapter, day).text[number][-1]
    series = some(list(dict.fromkeys(each.row.series for each in found)))
    yield from (line for line in rule_lines(library, chapter, number, entry) if not line.startswith("  caveat:"))
    yield f"  caveat: {json.dumps(f'On {day} the market contradicted rule {found[0].row.rule}, for {series}.')}"
    yield "  examples:"
    for each in found[:MOST_EXAMPLES]:
        row = each.row
        fields = {"subject": each.subject, "observed": str(day), "seen in": source, "about": each.about}
        fields["contradicts"] = (
            f"{row.series}, {row.field.replace('_', ' ')}. In the chain: {row.vendor}. In the rules: {row.rulebook}"
        )
        more = {name: dict(values) for name, values in (("facts", each.facts), ("expect", each.expect)) if values}
        yield from (
            f"    {' ' if at else '-'} {name}: {json.dumps(value)}"
            for at, (name, value) in enumerate({**fields, **more}.items())
        )
