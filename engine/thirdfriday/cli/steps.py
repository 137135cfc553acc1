"""An explanation for a terminal: the reason in words, and then the tree."""

from collections.abc import Iterator, Sequence

from thirdfriday.book.answering.answers import Answer
from thirdfriday.book.answering.explanation import Step
from thirdfriday.cli.terminal import bold, dim, harmless, wrapped


def explanation(answer: Answer) -> list[str]:
    steps = list(tree(answer.explanation))
    return [wrapped(answer.reason, "", ""), "", *steps] if answer.reason else steps


def tree(steps: Sequence[Step], indent: str = "", is_top: bool = True) -> Iterator[str]:
    for position, step in enumerate(steps, 1):
        is_last = position == len(steps)
        branch, under = ("", "") if is_top else ("\u2514\u2500 ", "   ") if is_last else ("\u251c\u2500 ", "\u2502  ")
        grounds = ", ".join(filter(None, (step.rule, step.filing, step.basis if step.basis != "filed" else "")))
        line = f"{dim(indent + branch)}{bold(step.term)} = {harmless(step.value)}"
        yield line + dim(f"  [{grounds}]") if grounds else line
        margin = indent + under + ("\u2502  " if step.because else "   ")
        yield from (dim(wrapped(text, margin, margin)) for text in _remarks(step) if text)
        yield from tree(step.because, indent + under, False)


def _remarks(step: Step) -> tuple[str, ...]:
    sentence = step.sentence if step.sentence.strip("()") != step.value or step.when else ""
    return (
        step.title,
        f"{sentence}, when {step.when}" if step.when else sentence,
        step.reading and f"Reading: {step.reading}",
    )
