"""A diff as terminal text, as Markdown for a pull request, and as HTML."""

import re
import textwrap
from collections.abc import Callable
from html import escape

from thirdfriday.book.answering.grounds import rule_order
from thirdfriday.book.review.redline import Revision, Words
from thirdfriday.errors import counted
from thirdfriday.markets.questions.impact.diff import Diff
from thirdfriday.markets.questions.impact.effects import Effect

NO_IMPACT = "No impact: every probe gives the same answer with and without the change."
NO_REDLINE = "No rule changes."
_UNCHANGED = {
    "reworded": "Reworded, with the same effect",
    "first recorded": "First recorded here, with no change claimed",
    "restated": "Restated without change",
}

_STYLE = (
    "body{font:15px/1.5 system-ui,sans-serif;max-width:62rem;margin:2rem auto;padding:0 1rem;color:#1c2430}"
    "pre{white-space:pre-wrap;background:#f5f6f8;padding:.6rem}del{color:#a3231c}ins{color:#11632f}"
)


def _origin(diff: Diff) -> list[str]:
    return [
        f"{each.filing}, effective {each.effective} ({each.basis}). Source: {each.source}" for each in diff.filings
    ] + [f"It {each.status}." for each in diff.filings if each.status.startswith(("withdraws", "postpones"))]


def _heading(revision: Revision, diff: Diff) -> str:
    others = ", ".join(revision.chapters[1:])
    notes = [each for each in (revision.found_in, others and f"also in {others}", revision.limit) if each]
    if revision.is_ours:
        notes.append("our own rule")
    if revision.effective != diff.start:
        notes.append(f"from {revision.effective}")
    return f"{revision.rule}: {revision.action}" + (f" ({'; '.join(notes)})" if notes else "")


def _shown(diff: Diff) -> list[Revision]:
    return [each for each in diff.redline if each.words or each.action not in _UNCHANGED]


def _remarks(diff: Diff) -> list[str]:
    """The rules whose words are the same, a line for each way in which the filing has them."""
    lines = [] if diff.redline else [NO_REDLINE]
    for action, lead in _UNCHANGED.items():
        same = (each for each in diff.redline if each.action == action and not each.words)
        rules = {chapter + each.rule.removeprefix(each.chapters[0]) for each in same for chapter in each.chapters}
        # A number stands for its labelled parts, if it is there itself.
        whole = {rule for rule in rules if "(" not in rule or rule.partition("(")[0] not in rules}
        if numbers := sorted(whole, key=rule_order):
            lines.append(f"{lead}: {', '.join(numbers)}.")
    return lines


def _effect(effect: Effect) -> str:
    among = f" {effect.among}" if effect.among else ""
    count = counted(
        effect.count, effect.unit.removesuffix("s") if effect.unit == "probes" else effect.unit, effect.unit
    )
    return f"{effect.topic}: {effect.change} ({', '.join(effect.products)}{among}; {count})"


def _unchanged(diff: Diff) -> list[str]:
    """Topics that were probed for the same series share a line."""
    lines: dict[str, list[str]] = {}
    for each in diff.unchanged:
        who = ", ".join(each.products) + (f" {each.among}" if each.among else "")
        lines.setdefault(who, []).append(f"{each.topic} ({each.count:,})")
    return [f"{who}: {', '.join(topics)}" for who, topics in lines.items()]


def _limits(diff: Diff) -> list[str]:
    names = ", ".join(diff.unprobed)
    return [*diff.followers, f"Not probed, so read the redline for them: {names}."] if names else list(diff.followers)


def _scope(diff: Diff) -> str:
    spans = " and ".join(f"from {start} to {end}" for start, end in ((diff.start, diff.end), *diff.later))
    return f"Series that trade {spans}, with and without the change. Prices in probes are made up."


def _marked(words: Words, same: Callable[[str], str], deleted: str, added: str) -> str:
    forms = {"same": "{}", "deleted": deleted, "added": added}
    return "".join(forms[kind].format(same(text)) for kind, text in words).rstrip("\n")


def as_text(diff: Diff, colour: bool = False, with_redline: bool = True, with_impact: bool = True) -> str:
    """In the Exchange's manner, deletions are bracketed and struck through, and additions underlined."""
    deleted, added = ("\x1b[31;9m[{}]\x1b[0m", "\x1b[32;4m{}\x1b[0m") if colour else ("[-{}-]", "{{+{}+}}")

    def title(text: str) -> str:
        return f"\x1b[1m{text}\x1b[0m" if colour else text

    def wrapped(text: str) -> str:
        return textwrap.fill(text, 110, initial_indent="  ", subsequent_indent="    ", break_on_hyphens=False)

    lines = [title(diff.title), *_origin(diff)]
    if with_redline:
        lines += ["", title("Redline")]
        for revision in _shown(diff):
            lines.append(f"  {title(_heading(revision, diff))}")
            lines += [f"      {line}" for line in _marked(revision.words, str, deleted, added).splitlines()]
        lines += [wrapped(text) for text in _remarks(diff)]
    if with_impact:
        lines += ["", title("Impact"), wrapped(_scope(diff))]
        for effect in diff.effects:
            lines += [f"  {title(_effect(effect))}", *(f"      {example}" for example in effect.examples)]
        lines += [] if diff.effects else [f"  {NO_IMPACT}"]
        lines += map(wrapped, _limits(diff))
        if diff.unchanged:
            lines += ["", title("Probed and unchanged"), *map(wrapped, _unchanged(diff))]
    return "\n".join(lines) + "\n"


def _literal(text: str) -> str:
    """Text that Markdown will show as it is."""
    return re.sub(r"([\\`*_\[\]~#|!])", r"\\\1", escape(text, quote=False)).replace("-&gt;", "\u2192")


def as_markdown(diff: Diff) -> str:
    lines = [
        f"# {_literal(diff.title)}",
        "",
        *(f"{_literal(line)}\n" for line in _origin(diff)),
        "## Impact",
        "",
        _scope(diff),
        "",
    ]
    for effect in diff.effects:
        lines += [f"- **{_literal(_effect(effect))}**", *(f"  - {_literal(example)}" for example in effect.examples)]
    lines += [] if diff.effects else [NO_IMPACT]
    lines += [line for text in _limits(diff) for line in ("", _literal(text))]
    if diff.unchanged:
        lines += ["", "### Probed and unchanged", "", *(f"- {_literal(line)}" for line in _unchanged(diff))]
    lines += ["", "## Redline"]
    for revision in _shown(diff):
        lines += ["", f"**{_literal(_heading(revision, diff))}**"]
        if revision.words:
            text = _marked(revision.words, lambda text: escape(text, quote=False), "<del>[{}]</del>", "<ins>{}</ins>")
            lines += ["", f"<pre>\n{text}\n</pre>"]
    lines += [line for text in _remarks(diff) for line in ("", _literal(text))]
    return "\n".join(lines) + "\n"


def as_html_fragment(diff: Diff) -> str:
    def items(texts: list[str] | tuple[str, ...]) -> str:
        return f"<ul>{''.join(f'<li>{escape(text)}</li>' for text in texts)}</ul>"

    parts = [f'<p class="origin">{escape(line)}</p>' for line in _origin(diff)]
    parts += [f'<section class="impact"><h2>Impact</h2><p class="quiet">{_scope(diff)}</p>']
    parts += [f"<h3>{escape(_effect(effect))}</h3>{items(effect.examples)}" for effect in diff.effects] or [
        f"<p>{NO_IMPACT}</p>"
    ]
    parts += [f"<p>{escape(text)}</p>" for text in _limits(diff)]
    if diff.unchanged:
        parts.append(f"<h3>Probed and unchanged</h3>{items(_unchanged(diff))}")
    parts += ['</section><section class="redline"><h2>Redline</h2>']
    for revision in _shown(diff):
        text = _marked(revision.words, escape, "<del>[{}]</del>", "<ins>{}</ins>")
        parts.append(f"<h3>{escape(_heading(revision, diff))}</h3>" + (f"<pre>{text}</pre>" if text else ""))
    parts += [f'<p class="quiet">{escape(text)}</p>' for text in _remarks(diff)]
    return "\n".join([*parts, "</section>"]).replace("-&gt;", "&rarr;")


def as_html(diff: Diff) -> str:
    notes = "".join(f"<p>{each.level.capitalize()}: {escape(each.text)}</p>" for each in diff.notices)
    return (
        f'<!doctype html>\n<html lang="en"><meta charset="utf-8"><title>{escape(diff.title)}</title>'
        f"<style>{_STYLE}</style>\n"
        f"<h1>{escape(diff.title)}</h1>\n{as_html_fragment(diff)}\n{notes}</html>\n"
    )
