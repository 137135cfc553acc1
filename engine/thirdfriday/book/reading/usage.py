"""Definitions that would be accepted and then have no effect, and the rest of the contract with the engine."""

from collections.abc import Iterable
from typing import cast

from thirdfriday.book.reading.overlap import can_hold
from thirdfriday.book.reading.vocabulary import Declarations
from thirdfriday.book.reading.yaml_tree import Faults, Text
from thirdfriday.book.records.contract import Contract, Fact
from thirdfriday.book.records.model import YEAR, Clause, Model, Place
from thirdfriday.book.versions.bindings import Binding
from thirdfriday.book.versions.version import TermKey, Version
from thirdfriday.errors import sentences, suggestion
from thirdfriday.language.code import TRUE, Not, reads
from thirdfriday.language.inputs import is_zone
from thirdfriday.language.typer import described


def check_declarations(contract: Contract, declarations: Declarations, faults: Faults) -> None:
    words = declarations.vocabulary
    for term in contract.terms:
        key = term.thing or words.subject, str(term)
        found = words.type_of(*key)
        if found and found != term.kind.name and key in declarations.places:
            message = (
                f"the commands read {term} as {described(term.kind.name)}, but it is declared as {described(found)}"
            )
            faults.add("type", message, declarations.places[key], "Correct its type, or give your Term another name.")
    for name, pattern in declarations.patterns:
        if problem := contract.template_fault(pattern):
            faults.add(
                "template", f"the template {name} {problem}", pattern.place, "Until it is mended, it is not used."
            )
    # Those that come from a stored model have been checked, and have no places.
    for name, layout in (each for each in words.layouts.items() if hasattr(each[1], "place")):
        for text, problem in contract.layout_faults(layout):
            faults.add(
                "value", f"in the layout {name}, {problem}", text.place, "See 'Layouts' in the page on input files."
            )
    for zone in words.zones.values():
        if not is_zone(zone):
            faults.add("value", f"{zone!r} is not a time zone", cast(Text, zone).place, "Use an IANA name: Area/City.")


class Usage:
    """Is shown every version, and then reports each clause that never counted in any."""

    def __init__(self, model: Model, contract: Contract | None, first_rule: int, first_example: int) -> None:
        """Only the rules from `first_rule` on are reported."""
        self._model, self._first_rule, words = model, first_rule, model.vocabulary
        examples = (model.examples[index] for index in range(first_example, len(model.examples)))
        terms = {(term.thing or words.subject, str(term)): term for term in (contract.terms if contract else ())}
        self._supplied = {key for key, term in terms.items() if isinstance(term, Fact)}
        self._supplied |= {(thing, words.today) for thing in words.things} | {(YEAR, YEAR)}
        self._supplied |= {(name, thing.key) for name, thing in words.things.items()}
        self._roots = {*terms, *self._structural(has_commands=contract is not None)}
        self._asked = " ".join(asked for example in examples for asked in example.expect).lower()
        self._has_commands = contract is not None
        self._in_force: dict[tuple[int, Clause], Binding] = {}
        self._read: set[tuple[int, Clause]] = set()
        self._exemplified: set[tuple[int, Clause]] = set()
        self._lacking: dict[tuple[int, Clause], tuple[str, str]] = {}
        self._reachable: set[tuple[int, Clause]] = set()

    def _structural(self, has_commands: bool) -> Iterable[TermKey]:
        """Terms that are answers in their own right, and those that the vocabulary itself names."""
        words = self._model.vocabulary
        for thing, terms in words.terms.items():
            yield thing, words.things[thing].named_by
            for name, term in terms.items():
                yield from ((thing, each) for each in (term.as_of, term.under, term.signed_if))
                if term.probed or (term.is_declared and (thing == YEAR or not has_commands)):
                    yield thing, name

    def see(self, version: Version) -> None:
        borrowed = {key for key in version.defined if version.is_borrowed(*key)}
        conditional = (
            each for bindings in version.defined.values() for each in bindings if each.caveat_condition != TRUE
        )
        heeded = [key for binding in conditional for key in reads(binding.caveat_condition, binding.rule.thing)]
        read = version.reach([*self._roots, *heeded], borrowed) - borrowed
        idle = [key for key in version.defined.keys() - read - borrowed if key[1].lower() in self._asked]
        exemplified = version.reach(idle)
        for key in version.defined:
            bindings = version.bindings(*key)
            for position, binding in enumerate(bindings):
                if binding.written_in < self._first_rule:
                    continue
                clause = binding.written_in, binding.clause
                self._in_force.setdefault(clause, binding)
                if lacked := self._lacked(version, binding):
                    self._lacking[clause] = lacked
                    continue
                if key in read:
                    self._read.add(clause)
                elif key in exemplified:
                    self._exemplified.add(clause)
                if clause not in self._reachable and self._can_apply(version, binding, bindings[:position]):
                    self._reachable.add(clause)

    def _lacked(self, version: Version, binding: Binding) -> tuple[str, str] | None:
        """A Term that the clause defines or tests, and the other Term without which that does nothing."""
        thing = binding.rule.thing
        for term in (binding.clause.term, *(name for owner, name in binding.reads if owner == thing)):
            declared = self._model.vocabulary.terms[thing].get(term)
            if declared and declared.only_with and not version.bindings(thing, declared.only_with):
                return term, declared.only_with
        return None

    def _can_apply(self, version: Version, binding: Binding, earlier: tuple[Binding, ...]) -> bool:
        if self._model.vocabulary.terms[binding.rule.thing][binding.clause.term].collects:
            earlier = tuple(each for each in earlier if binding.number in version.gives_way.get(each.number, ()))
        rivals = [each.condition for each in earlier if can_hold(each.condition, binding.condition)]
        return can_hold(binding.condition, *map(Not, rivals))

    def report(self, faults: Faults) -> None:
        said: set[tuple[int, str, str]] = set()
        for clause, binding in self._in_force.items():
            fault = self._fault(clause, binding)
            if fault and (fault[0] == "unreachable" or (clause[0], clause[1].term, fault[0]) not in said):
                said.add((clause[0], clause[1].term, fault[0]))
                faults.add(fault[0], fault[1], Place(*clause[1].place), fault[2])
        edited = {edit.rule for change in self._model.changes for edit in change.edits}
        for index in range(self._first_rule, len(self._model.rules)):
            if index not in edited:
                rule = self._model.rules[index]
                faults.add(
                    "unread",
                    f"no chapter or filing adopts {rule.number}",
                    rule.place,
                    "Name its file's provisions under 'adopt'.",
                )

    def _fault(self, clause: tuple[int, Clause], binding: Binding) -> tuple[str, str, str] | None:
        term = binding.clause.term
        if (binding.rule.thing, term) in self._supplied:
            message = f"each question supplies the {term}, so this definition of it is never used"
            return "supplied", message, "'thirdfriday terms' lists the Terms that a rule can define."
        if clause not in self._read and clause in self._lacking:
            used, lacked = self._lacking[clause]
            return "unread", f"the {used} does nothing unless a rule defines {lacked}", f"Define {lacked} too."
        if clause not in self._read and (self._has_commands or clause not in self._exemplified):
            return "unread", *self._why_unread(binding, clause in self._exemplified)
        if clause not in self._reachable:
            message = (
                f"this definition of {term} never applies: its condition cannot hold, or another always comes first"
            )
            return "unreachable", message, "A new row goes last in its table. To put it elsewhere, replace the rule."
        return None

    def _why_unread(self, binding: Binding, has_example: bool) -> tuple[str, str]:
        words, thing, term = self._model.vocabulary, binding.rule.thing, binding.clause.term
        if under := words.terms[thing][term].under:
            return f"{binding.chapter} takes the {term} from its {under}, and not from this rule", "Amend that chapter."
        if thing == YEAR and term in words.days:
            return f"only the {words.days[term]} calendar says which days are a {term}", "Amend that calendar."
        others = [owner for owner, name in self._roots if name == term and owner != thing]
        hint = sentences(
            f"The commands read the {term} of a {others[0]}: check 'for'." if others and not has_example else "",
            suggestion(term, [name for owner, name in self._roots if owner == thing and name]),
            "'thirdfriday terms' lists what the commands read." if self._has_commands else "",
            "If it is an answer in its own right, declare it with 'probed: yes'.",
        )
        reader = "only an example reads" if has_example else "nothing reads"
        return f"{reader} {term}, so this changes no command's answer", hint
