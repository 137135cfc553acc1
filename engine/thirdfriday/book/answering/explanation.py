"""The explaining mode: the same compiled rules, run on a case that notes each step."""

from collections.abc import Container, Iterable, Iterator
from datetime import date
from typing import Any, NamedTuple, cast

from thirdfriday.book.records.model import FIRST_TEXT, OURS
from thirdfriday.book.versions.bindings import Binding
from thirdfriday.book.versions.calendars import Days
from thirdfriday.book.versions.case import Case
from thirdfriday.errors import Error, listed
from thirdfriday.language import budget
from thirdfriday.language.code import Read
from thirdfriday.language.compiler import compiled_once
from thirdfriday.language.values import in_words, spoken

MOST_FACTS_IN_A_REASON = 3

MOST_NOTED_IN_LOOPS = 5_000


class Step(NamedTuple):
    """A value and why it holds. With no `rule`, `basis` says that it is "given", "assumed" or a "default rule".

    `when` is the rule's condition. A step at the top of an explanation has its `reason` in words.
    """

    term: str
    value: str
    rule: str = ""
    filing: str = ""
    basis: str = ""
    sentence: str = ""
    reading: str = ""
    because: "tuple[Step, ...]" = ()
    title: str = ""
    when: str = ""
    reason: str = ""

    def to_dict(self) -> dict[str, Any]:
        return self._asdict() | {"because": [step.to_dict() for step in self.because]}


def step_of(term: str, value: str, binding: Binding, case: Case | None = None) -> Step:
    """With a `case`, the rule's reading is included if it bears on that."""
    filing = "" if binding.origin == FIRST_TEXT or binding.basis == OURS else binding.origin
    reading = binding.worded(binding.text.reading) if case is not None and _bears(binding, case) else ""
    return Step(
        term,
        value,
        binding.citation,
        filing,
        binding.basis,
        " ".join(binding.clause.text.split()),
        " ".join(filter(None, (reading, binding.doubt))),
        title=binding.worded(binding.rule.title),
        when=" and ".join(filter(None, (binding.rule.when, binding.row))),
    )


def _bears(binding: Binding, case: Case) -> bool:
    try:
        return bool(compiled_once(binding.text.reading_condition)(case.aside({})))
    except Error:
        return False


class _NotedDay(NamedTuple):
    """A day that a calendar's rule singles out."""

    day: date
    kind: str
    binding: Binding

    @property
    def step(self) -> Step:
        return step_of(str(self.day), f"{self.kind}: {self.binding.rule.title}", self.binding)._replace(
            sentence="", title="", when=""
        )

    def __str__(self) -> str:
        article = "an" if self.kind[0] in "AEIOU" else "a"
        return f"{in_words(self.day)} is {article} {self.kind.lower()} ({self.binding.rule.title})"


class _Note:
    def __init__(self, case: "TracedCase | None", term: str) -> None:
        self.case, self.term = case, term
        self.value: Any = None
        self.is_known = False
        self.bindings: list[Binding] = []
        self.reads: list[_Note] = []
        self.days: list[_NotedDay] = []


class Ledger(set[Binding]):
    """The clauses used, and the tree of what was read for what."""

    def __init__(self) -> None:
        self.open = [_Note(None, "")]
        self._noted_in_loops = 0

    def has_room(self) -> bool:
        """Whether to note one more thing. Only the start of a long loop is noted, so that it keeps to its budget."""
        if budget.is_looping():
            self._noted_in_loops += 1
            return self._noted_in_loops <= MOST_NOTED_IN_LOOPS
        return True

    def add(self, binding: Binding) -> None:
        if binding not in self or self.has_room():
            self.open[-1].bindings.append(binding)
        super().add(binding)


class _NotedDays:
    def __init__(self, days: Days, ledger: Ledger) -> None:
        self._days, self._ledger = days, ledger

    def __contains__(self, day: Any) -> bool:
        if self._ledger.has_room():
            self._ledger.open[-1].days += [_NotedDay(day, *each) for each in self._days.reasons(day)]
        return day in self._days

    def __str__(self) -> str:
        return str(self._days)


class TracedCase(Case):
    used: Ledger

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self._notes: dict[str, _Note] = {}

    @staticmethod
    def ledger() -> Ledger:
        return Ledger()

    def related_kind(self) -> type[Case]:
        return TracedCase if self.used.has_room() else super().related_kind()

    def __getitem__(self, term: str) -> Any:
        if term in self._notes and term in self and not self.used.has_room():
            return self.get(term)
        if (twin := self if self.has(term) else self.governing(term)) is not self:
            return twin[term]
        note = self._notes.get(term)
        is_new = note is None or not note.is_known
        if note is None or is_new:
            note = self._notes[term] = _Note(self, term)
        self.used.open[-1].reads.append(note)
        if is_new:
            self.used.open.append(note)
            try:
                note.value, note.is_known = super().__getitem__(term), True
            finally:
                self.used.open.pop()
        return note.value

    def days(self, kind: str) -> Container[date]:
        days = self.edition.days(kind)
        return _NotedDays(cast(Days, days), self.used) if self.used.has_room() else days


def explained(case: Case, terms: Iterable[str] = ()) -> tuple[Step, ...]:
    """The steps behind these Terms, or behind all that was asked of the case. Empty unless it is traced."""
    if not isinstance(case, TracedCase):
        return ()
    wanted = list(terms)
    roots = [note for note in case.used.open[0].reads if note.is_known and (not wanted or note.term in wanted)]
    roots.sort(key=lambda note: wanted.index(note.term) if wanted else 0)
    steps = _Pruner().steps(roots, case.thing) + tuple(day.step for day in case.used.open[0].days)
    return (steps[0]._replace(reason=_reason(roots[0])), *steps[1:]) if roots and steps else steps


def _reason(root: _Note) -> str:
    """What decided the value and, if an exception or a holiday came into it further down, that too."""
    deciding = _deciding(root)
    telling = [note for note in _beneath(deciding) if note.bindings and (note.days or _is_exception(note))]
    # A holiday is also noted by rules that it did not change, so one that it made an exception of comes first.
    telling.sort(key=lambda note: not (note.days and _is_exception(note)))
    if telling and not _is_exception(deciding) and (not deciding.days or telling[0] is not deciding):
        notes = [telling[0]] if deciding.bindings and deciding.bindings[0].basis == OURS else [telling[0], deciding]
    else:
        notes = [deciding, *telling[:1]]
    said = [_sentence(note) for note in notes if note.bindings]
    is_told = root.bindings or (said and all(map(_collects, _relevant(root))))
    return " ".join(dict.fromkeys([*([] if is_told else [_default_sentence(root)]), *said]))


def _unnoted(value: Any) -> Any:
    """To name a related thing reads its rules, and the answer does not rest on those."""
    return value.aside({}) if isinstance(value, Case) else value


def _collects(note: _Note) -> bool:
    assert note.case is not None
    return note.case.version.model.vocabulary.terms[note.case.thing][note.term].collects


def _is_exception(note: _Note) -> bool:
    return any(binding.rule.notwithstanding for binding in note.bindings)


def _default_sentence(note: _Note) -> str:
    facts = [
        f"the {read.term} is {in_words(_unnoted(read.value))}"
        for read in _relevant(note)
        if type(read.value) is not bool
    ]
    because = listed(list(dict.fromkeys(facts))[-MOST_FACTS_IN_A_REASON:])
    return f"{note.term} is {in_words(_unnoted(note.value))}{because and ', because '}{because}."


def _deciding(note: _Note) -> _Note:
    """Past any rule that only hands on another Term's value, or that only asks whether other rules add anything."""
    if not note.bindings:
        # A default rule has no title, so the reason lies with the last rule that it consulted.
        beneath = (_deciding(read) for read in reversed(_relevant(note)))
        return next((each for each in beneath if each.bindings), note)
    for read in _relevant(note):
        is_handed_on = note.bindings[-1].clause.value == Read(read.term)
        if read.bindings and (is_handed_on or (_collects(read) and read.value)):
            return _deciding(read)
    return note


def _beneath(note: _Note) -> Iterator[_Note]:
    seen, waiting = {id(note)}, [note]
    for each in waiting:
        yield each
        fresh = [read for read in _relevant(each) if id(read) not in seen]
        seen.update(map(id, fresh))
        waiting += fresh


def _relevant(note: _Note) -> list[_Note]:
    """The rows above the one that applied are part of the reason; other rules' conditions are not."""
    assert note.case is not None
    keys = {binding.entry_key for binding in note.bindings}
    rivals = note.case.version.bindings(note.case.thing, note.term)
    terms = {term for binding in rivals if binding.entry_key in keys for _, term in binding.reads}
    return [read for read in note.reads if read.is_known and (read.term in terms or not note.bindings)]


def _sentence(note: _Note) -> str:
    binding = note.bindings[0]
    # A calendar that builds on another only sorts its days, so the one beneath, which comes last, names them.
    facts = list({each.day: str(each) for each in note.days}.values()) or [
        f"the {read.term} is {in_words(_unnoted(read.value))}"
        for read in _relevant(note)
        if type(read.value) is not bool and read.value != () and read.term in {term for _, term in binding.reads}
    ]
    because = listed(list(dict.fromkeys(facts))[-MOST_FACTS_IN_A_REASON:])
    title = binding.worded(binding.rule.title)
    return f"{title}{because and ', because '}{because}: rule {binding.citation.partition('(')[0]}."


class _Pruner:
    """Keeps the tree short: each value and each reading once, and nothing that only ruled a rule out."""

    def __init__(self) -> None:
        self._shown: set[tuple[str, ...]] = set()

    def _is_new(self, *key: str) -> bool:
        is_new = key not in self._shown
        self._shown.add(key)
        return is_new

    def steps(self, notes: list[_Note], thing: str) -> tuple[Step, ...]:
        found: list[Step] = []
        for note in notes:
            case = note.case
            assert case is not None
            value, label = spoken(_unnoted(note.value)), note.term
            if case.thing != thing:
                naming = case.version.model.vocabulary.things[case.thing]
                if note.term in (naming.key, naming.named_by):
                    continue
                label = f"{_unnoted(case)}'s {label}"
            if self._is_new(label, value):
                found.extend(self._step(note, case, label, value, thing))
        return tuple(found)

    def _step(self, note: _Note, case: Case, label: str, value: str, thing: str) -> list[Step]:
        if case.has(note.term) or note.term == case.version.today:
            return [Step(label, value, basis="given")]
        steps = [step_of(label, value, binding, case) for binding in note.bindings]
        steps = [step if self._is_new(step.reading) else step._replace(reading="") for step in steps]
        if not steps:
            declared = case.version.model.vocabulary.terms[case.thing][note.term]
            if declared.collects:
                return [Step(label, value, basis="no rule adds to it")]
            basis = "assumed" if declared.is_fact else "default rule"
            steps = [Step(label, value, basis=basis, sentence=declared.default_text)]
        because = self.steps(_relevant(note), thing)
        because += tuple(day.step for day in note.days if self._is_new(str(day)))
        return [*steps[:-1], steps[-1]._replace(because=because)]
