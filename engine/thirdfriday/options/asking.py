"""Any Term, or any sentence, about a product, a series or an option."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import TYPE_CHECKING, Any, Protocol, cast

from thirdfriday.book.answers import Answer
from thirdfriday.book.bindings import Binding
from thirdfriday.book.case import Case
from thirdfriday.book.caveats import caveats, citations, doubt, rivals
from thirdfriday.book.edition import Library
from thirdfriday.book.explanation import Step
from thirdfriday.book.facts import outward, read_facts, required_term
from thirdfriday.book.model import Example
from thirdfriday.book.questions import question
from thirdfriday.errors import InputError
from thirdfriday.language.values import spoken
from thirdfriday.options.inquiry import Inquiry, Subject

if TYPE_CHECKING:
    from thirdfriday.book.examples import ExampleRun


@dataclass(frozen=True)
class Value(Answer):
    """What a Term or sentence comes to. A choice is given by its label, and a future by its code."""

    value: Any


class Prepared(Protocol):
    """A question compiled for a hot loop. Call it with the varying facts, in their order."""

    rules: tuple[str, ...]
    caveats: tuple[str, ...]

    def __call__(self, *facts: Any) -> Any: ...


def _facts(inquiry: Inquiry, subject: Subject, facts: Mapping[str, Any] | None) -> tuple[str, dict[str, Any]]:
    words = inquiry.model.vocabulary
    thing = subject.thing or words.subject
    given = read_facts(inquiry.library, thing, facts or {})
    if words.today in given:
        raise InputError(f"The {words.today} is the day asked about: give it as 'on'.")
    for term, value in subject.facts.items():
        if given.get(term, value) != value:
            raise InputError(f"{subject.name} has the {term} {spoken(value)}, not {spoken(given[term])}.")
    return thing, given


def ask(inquiry: Inquiry, about: str, text: str, facts: Mapping[str, Any] | None) -> Value:
    subject = inquiry.subject(about)
    thing, given = _facts(inquiry, subject, facts)
    asked = question(inquiry.library, thing, text)
    day = inquiry.day(subject)
    labels = inquiry.model.vocabulary.choices.get(asked.type.removeprefix("list of "))

    def build(case: Case) -> Value:
        value = outward(asked.evaluate(case), labels)
        if subject.contract and "First Trade Date" in asked.terms:
            case.used.update(subject.contract.used)
        return Value(value)

    if not subject.contract and not subject.thing and (ended := inquiry.ended(subject.chapter, day)):
        inquiry.notes.append(f"Nothing is listed on {day}: {ended}.")
    found = inquiry.answer(subject, day, given, asked.terms, build)
    if found.explanation and not asked.is_term:
        return replace(
            found, explanation=(Step(" ".join(text.split()), spoken(found.value), because=found.explanation),)
        )
    return found


def prepare(
    inquiry: Inquiry, about: str, name: str, varying: Sequence[str], facts: Mapping[str, Any] | None
) -> Prepared:
    from thirdfriday.book.prepare import prepared

    subject = inquiry.subject(about)
    thing, given = _facts(inquiry, subject, facts)
    terms = []
    for each in (name, *([varying] if isinstance(varying, str) else varying)):
        term = required_term(inquiry.library, thing, each)
        if term in terms or term in given or term in subject.facts or term == inquiry.model.vocabulary.today:
            raise InputError(f"{term} is already settled, so it cannot vary or be asked for.")
        terms.append(term)
    day = inquiry.day(subject)
    case = inquiry.case(subject, day, given, inquiry.edition)
    function: Callable[..., Any] = prepared(case, terms[0], terms[1:])
    first, last = subject.span(day)
    doubted = [
        doubt(filing, other, "some answers could differ")
        for filing, other, _ in rivals(
            inquiry.edition, subject.chapter.name, first, last, inquiry.library.reach((terms[0],))
        )
        if any(binding.origin == filing.name for binding in case.used) or other < filing.effective
    ]
    result = cast(Prepared, function)
    result.rules = citations(case.used)
    result.caveats = (*inquiry.notes, *doubted, *caveats(inquiry.model, case.used, last))
    return result


def run_examples(library: Library) -> "ExampleRun":
    from thirdfriday.book import examples

    def setting(example: Example, kind: type[Case]) -> tuple[Case, set[Binding]]:
        # A series is asked about on its own last day, and anything else on the day that its text took effect.
        inquiry = Inquiry(library, example.on or None, example.known or None, kind is not Case)
        inquiry.near = inquiry.asked or date.fromisoformat(example.since or inquiry.near.isoformat())
        subject = inquiry.subject(example.subject)
        if inquiry.asked:
            day = inquiry.asked
        elif subject.contract:
            day = inquiry.last_day(subject.contract)
        else:
            day = date.fromisoformat(max(example.since, subject.chapter.starts))
        day = date.max if subject.chapter.days else day
        case = inquiry.case(subject, day, _facts(inquiry, subject, example.facts)[1])
        return case, subject.contract.used if subject.contract else set()

    return examples.run(library, setting)
