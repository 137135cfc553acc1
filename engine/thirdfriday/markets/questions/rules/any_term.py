"""Any Term, or any sentence, about a product, a series or an option."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import TYPE_CHECKING, Any, Protocol, cast

from thirdfriday.book.answering import doubts, grounds
from thirdfriday.book.answering.answers import Answer
from thirdfriday.book.answering.explanation import Step
from thirdfriday.book.answering.facts import outward, read_facts, required_term
from thirdfriday.book.answering.notices import Notice, in_order, warning
from thirdfriday.book.answering.queries import query
from thirdfriday.book.records.contract import Facts
from thirdfriday.book.records.model import Example
from thirdfriday.book.versions.bindings import Binding
from thirdfriday.book.versions.case import Case
from thirdfriday.book.versions.edition import Library
from thirdfriday.errors import InputError, NotListed
from thirdfriday.language.values import spoken
from thirdfriday.markets.asking.context import Context, Subject
from thirdfriday.markets.contract import terms as t

if TYPE_CHECKING:
    from thirdfriday.book.review.examples import ExampleRun


@dataclass(frozen=True)
class Value(Answer):
    """What a Term or sentence comes to. A choice is given by its label, and a future by its code."""

    value: Any

    def __bool__(self) -> bool:
        return self.value is not False


class Prepared(Protocol):
    """A question compiled for a hot loop. Call it with the varying facts, in their order."""

    rules: tuple[str, ...]
    caveats: tuple[str, ...]
    notices: tuple[Notice, ...]

    def __call__(self, *facts: Any) -> Any: ...


def _facts(context: Context, subject: Subject, day: date, facts: Mapping[str, Any] | None) -> tuple[str, Facts]:
    words = context.model.vocabulary
    thing = subject.thing or words.subject
    given = read_facts(context.library, thing, facts or {}, context.case(subject, day, edition=context.edition))
    if words.today in given:
        raise InputError(f"The {words.today} is the day asked about: give it as 'on'.")
    for term, value in subject.facts.items():
        if given.get(term, value) != value:
            raise InputError(f"{subject.name} has the {term} {spoken(value)}, not {spoken(given[term])}.")
    return thing, given


def ask(context: Context, about: str, text: str, facts: Mapping[str, Any] | None) -> Value:
    subject = context.subject(about)
    day = context.day(subject)
    thing, given = _facts(context, subject, day, facts)
    asked = query(context.library, thing, text)
    labels = context.model.vocabulary.labels(asked.type)

    def build(case: Case) -> Value:
        value = outward(asked.evaluate(case), labels)
        if subject.contract and t.FIRST_TRADE_DATE in asked.terms:
            case.used.update(subject.contract.used)
        return Value(value)

    if not subject.contract and not subject.thing and (ended := context.ended(subject.chapter, day)):
        context.notices.append(warning("delisted", f"Nothing is listed on {day}: {ended}."))
    found = context.answer(subject, day, given, asked.terms, build)
    if found.explanation and not asked.is_term:
        top = Step(" ".join(text.split()), spoken(found.value), because=found.explanation, reason=found.reason)
        return replace(found, explanation=(top,))
    return found


def prepare(
    context: Context, about: str, name: str, varying: Sequence[str], facts: Mapping[str, Any] | None
) -> Prepared:
    from thirdfriday.book.answering.prepared import prepared

    subject = context.subject(about)
    day = context.day(subject)
    thing, given = _facts(context, subject, day, facts)
    terms = []
    for each in (name, *([varying] if isinstance(varying, str) else varying)):
        term = required_term(context.library, thing, each)
        if term in terms or term in given or term in subject.facts or term == context.model.vocabulary.today:
            raise InputError(f"{term} is already settled, so it cannot vary or be asked for.")
        terms.append(term)
    case = context.case(subject, day, given, context.edition)
    function: Callable[..., Any] = prepared(context.library, case, terms[0], terms[1:])
    first, last = subject.span(day)
    windows = doubts.windows(context.edition, [subject.chapter.name], first, last, context.library.reach((terms[0],)))
    doubted = [
        window.rival(context.edition).notice("some answers could differ")
        for window in windows
        if any(binding.origin == window.filing.name for binding in case.used) or window.day < window.filing.effective
    ]
    result = cast(Prepared, function)
    behind = grounds.grounds_of(context.library, frozenset(case.used))
    result.rules = behind.citations
    result.notices = in_order((*context.notices, *doubted, *behind.notices(grounds.Reach(last))))
    result.caveats = tuple(notice.text for notice in result.notices)
    return result


def run_examples(library: Library, file: str = "") -> "ExampleRun":
    """All of them, or those of one file."""
    from thirdfriday.book.review import examples

    def setting(example: Example, kind: type[Case]) -> tuple[Case, set[Binding]]:
        # A series is asked about on its own last day, and anything else on the day that its text took effect.
        context = Context(library, example.on or None, example.known or None, kind is not Case)
        # A filing's examples are about the filing as it was written, whatever became of it.
        context.edition = context.edition.without(
            name for name, filing in library.model.filings.items() if example.filing in filing.targets
        )
        context.near = context.asked or date.fromisoformat(example.since or context.near.isoformat())
        subject = context.subject(example.subject)
        if example.chapter not in ("", subject.chapter.name, subject.chapter.builds_on):
            raise InputError(f"It counts as evidence for {example.chapter}. Give it 'chapter: {subject.chapter.name}'.")
        if context.asked:
            day = context.asked
        elif subject.contract:
            day = context.last_day(subject.contract)
        elif subject.delivery:
            day = subject.delivery.last_day
        else:
            day = date.fromisoformat(max(example.since, subject.chapter.starts))
        day = date.max if subject.chapter.days else day
        if example.seen_in and subject.contract and day < subject.contract.listing_date:
            raise NotListed(f"{subject.name} was seen on {day}, but first trades on {subject.contract.listing_date}.")
        case = context.case(subject, day, _facts(context, subject, day, example.facts)[1])
        return case, subject.contract.used if subject.contract else set()

    return examples.run(library, setting, file)
