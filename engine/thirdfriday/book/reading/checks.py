"""Faults that only show when rules stand together. Every version of every chapter is looked at."""

from collections.abc import Collection, Iterator, Mapping
from graphlib import CycleError, TopologicalSorter
from itertools import combinations
from typing import NamedTuple

from thirdfriday.book.reading.overlap import can_hold
from thirdfriday.book.reading.targets import Targets
from thirdfriday.book.reading.usage import Usage
from thirdfriday.book.reading.yaml_tree import Faults
from thirdfriday.book.records.contract import Contract
from thirdfriday.book.records.model import FIRST_TEXT, OURS, YEAR, Edit, Model, Place, Rule
from thirdfriday.book.versions.amendments import ChapterText, applied, changes_to
from thirdfriday.book.versions.bindings import Binding, deferring
from thirdfriday.book.versions.timeline import Dated, Standing
from thirdfriday.book.versions.version import Shared, TermKey, Version
from thirdfriday.errors import suggestion
from thirdfriday.language.code import Join, reads

MOST_DEPTH = 60

Graph = dict[TermKey, set[TermKey]]


class Added(NamedTuple):
    """The indexes from which a model's rules, changes and examples have not been checked before."""

    rule: int
    change: int
    example: int


def check(model: Model, added: Added, contract: Contract | None, drafts: Collection[str], faults: Faults) -> None:
    """Also fills in the model's `touches`, `depends` and `definers`, for later starts. `drafts` names files."""
    graph = _dependencies(model, added.rule)
    try:
        # If all versions taken together have no loop, no single one has. Added rules are few, so each is looked at.
        may_loop = max(_depths(graph).values(), default=0) >= MOST_DEPTH or added.rule > 0
    except CycleError:
        may_loop = True
        _check_calendars(model, graph, faults)
    usage = Usage(model, contract, added.rule, added.example)
    checker = _Checker(model, faults, may_loop, usage, drafts)
    for chapter in model.chapters:
        changes = changes_to(model, chapter)
        for timeline in _histories(model, changes) if max(changes) >= added.change else ():
            checker.chapter(chapter, timeline, added.change)
    checker.report_absent_targets(added.rule)
    # A rule with an error reads nothing, so what it would have read would only look unread.
    if not faults.errors:
        usage.report(faults)


def _dependencies(model: Model, first_rule: int) -> Graph:
    graph: Graph = {}
    scopes = {read for change in model.changes for read in reads(change.scope, model.vocabulary.subject)}

    def note(key: TermKey, read: list[TermKey]) -> None:
        graph.setdefault(key, set()).update(read)
        model.depends[key[1]] = sorted({term for _, term in read}.union(model.depends.get(key[1], ())))

    for thing, terms in model.vocabulary.terms.items():
        for name, term in terms.items():
            if term.default:
                note((thing, name), reads(term.default, thing))
            if term.under:
                note((thing, name), [(thing, term.under)])
    for rule in map(model.rules.__getitem__, range(first_rule, len(model.rules))):
        for clause in rule.clauses:
            code = Join("and", (rule.condition, clause.condition, clause.value))
            note((rule.thing, clause.term), reads(code, rule.thing))
            graph[rule.thing, clause.term].update(scopes)
    return graph


def _check_calendars(model: Model, graph: Graph, faults: Faults) -> None:
    """A loop through two calendars shows in neither one's versions."""
    try:
        _depths({key: read for key, read in graph.items() if key[0] == YEAR})
    except CycleError as error:
        loop = [term for _, term in error.args[1][::-1]]
        if len({model.vocabulary.days[term] for term in loop if term in model.vocabulary.days}) > 1:
            place = [each.place for rule in model.rules for each in rule.clauses if each.term in loop][-1]
            faults.add("cycle", " needs ".join(loop), place, "Two calendars cannot each build on the other.")


def _histories(model: Model, changes: list[int]) -> Iterator[list[Dated]]:
    """The whole history, and each that stood before a withdrawal or postponement was announced."""
    yield Standing(model, lambda _: True).timeline(changes, {})
    reaching = {model.changes[index].filing for index in changes}
    for later in model.filings.values():
        if reaching.intersection(later.targets):
            known = {name for name, filing in model.filings.items() if filing.announced <= later.announced}
            yield Standing(model, ((known | {*later.targets}) - {later.name}).__contains__).timeline(changes, {})


def _depths(graph: Mapping[TermKey, Collection[TermKey]]) -> dict[TermKey, int]:
    depth: dict[TermKey, int] = {}
    for key in TopologicalSorter(graph).static_order():
        depth[key] = 1 + max((depth[read] for read in graph.get(key, ())), default=0)
    return depth


class _Checker:
    def __init__(self, model: Model, faults: Faults, may_loop: bool, usage: Usage, drafts: Collection[str]) -> None:
        self._may_loop, self._usage, self._drafts = may_loop, usage, drafts
        self._model, self._faults, self._shared = model, faults, Shared(model)
        self._said: set[tuple[object, ...]] = set()
        # A rule's place and a rule that it overrides -> the fault, if no version has the two together.
        self._unmet: dict[tuple[Place, str], tuple[str, str]] = {}
        self._met: set[tuple[Place, str]] = set()

    def _add(self, code: str, message: str, place: Place, hint: str, *identity: object) -> None:
        """A fault that lasts through many versions is reported for the first."""
        if (key := (code, place, *identity)) not in self._said:
            self._said.add(key)
            self._faults.add(code, message, place, hint)

    def _report(self, code: str, message: str, edit: Edit, hint: str, cause: str) -> None:
        earlier = self._model.filings.get(cause)
        if earlier and earlier.file in self._drafts and edit.place.file not in self._drafts:
            # A real filing cannot be rewritten to suit a draft that is dated before it.
            places = (
                each.place for change in self._model.changes for each in change.edits if each.number == edit.number
            )
            code, hint = "overtaken", f"From then on {edit.place} prevails. Date the draft after it to change that."
            message = f"a later filing changes {edit.number} again, without knowing of this draft"
            edit = edit._replace(place=next((each for each in places if each.file == earlier.file), edit.place))
        self._add(code, message, edit.place, hint, edit.number)

    def chapter(self, chapter: str, timeline: list[Dated], first_added: int) -> None:
        """The versions before the first added change are known to be sound."""
        model = self._model
        start = next((at for at, each in enumerate(timeline) if each.change >= first_added), len(timeline))
        targets = Targets(model, chapter, [model.changes[each.change].filing for each in timeline], self._report)
        text: ChapterText = {}
        previous = checked = Version(self._shared, chapter, text)
        touches, definers = model.touches.setdefault(chapter, {}), model.definers.setdefault(chapter, {})
        days = [max(each.day.isoformat(), model.chapters[chapter].starts) for each in timeline]
        for position, (_, index) in enumerate(timeline):
            targets.begin(model.changes[index])
            text = applied(model, chapter, text, index, targets.watch)
            targets.end()
            if position == start - 1:
                previous = checked = Version(self._shared, chapter, text)
            if position < start:
                continue
            version = Version(self._shared, chapter, text)
            touched = self._changed(previous, version)
            touches[str(index)] = sorted({term for _, term in touched}.union(touches.get(str(index), ())))
            for key in touched:
                rules = {binding.written_in for binding in version.defined.get(key, ())}
                definers[key[1]] = sorted(rules.union(definers.get(key[1], ())))
            previous = version
            # A text that lasts no time, because another change comes the same day, need not be sound.
            if days[position + 1 : position + 2] != [days[position]]:
                self._version(checked, version, f"in {chapter} on {days[position]}", model.changes[index].edits)
                checked = version

    def _version(self, before: Version, version: Version, where: str, edits: list[Edit]) -> None:
        self._exceptions(version, where, edits)
        changed = self._changed(before, version)
        is_reordered = any(
            not targets <= version.gives_way.get(number, set()) for number, targets in before.gives_way.items()
        )
        for key in version.defined if is_reordered else sorted(changed):
            self._conflicts(version, key, where)
        if changed and self._may_loop:
            self._cycles(version, where)
        self._usage.see(version)

    @staticmethod
    def _changed(before: Version, after: Version) -> set[TermKey]:
        return {
            key
            for key in before.defined.keys() | after.defined.keys()
            if before.defined.get(key) != after.defined.get(key)
        }

    def _exceptions(self, version: Version, where: str, edits: list[Edit]) -> None:
        for number, overridden in version.gives_way.items():
            for entry in version.text[number]:
                rule = self._model.rules[entry.rule]
                for target in rule.notwithstanding:
                    if target in version.text:
                        self._met.add((rule.place, target))
                    elif not entry.inherited:
                        self._absent(version, where, number, rule, target, edits)
                if number in overridden:
                    self._add(
                        "cycle",
                        f"{where}, {number} ends up notwithstanding itself",
                        rule.place,
                        "Decide which rule prevails.",
                    )

    def _absent(self, version: Version, where: str, number: str, rule: Rule, target: str, edits: list[Edit]) -> None:
        """A rule may stand in several chapters, and need only meet the rule that it overrides in one of them."""
        message = f"{where}, {number} is notwithstanding {target}, which is not there"
        removal = next((edit.place for edit in edits if edit.number == target), None)
        if removal is None:
            if (rule.place, target) not in self._unmet:
                self._unmet[rule.place, target] = message, suggestion(target, version.text) or "Check the number."
        elif rule.basis != OURS:
            # A filing cannot know of our own exceptions, and they stand without the rule that it removes.
            self._add("absent-target", message, removal, f"Change or repeal {number} too.", rule.place, target)

    def report_absent_targets(self, first_rule: int) -> None:
        added = {self._model.rules[index].place for index in range(first_rule, len(self._model.rules))}
        for (place, target), (message, hint) in self._unmet.items():
            if place in added and (place, target) not in self._met:
                self._faults.add("absent-target", message, place, hint)

    def _conflicts(self, version: Version, key: TermKey, where: str) -> None:
        bindings = version.defined.get(key, [])
        if not bindings or self._model.vocabulary.terms[key[0]][key[1]].collects:
            return
        last = deferring(bindings, version.gives_way)

        def prevails(one: Binding, other: Binding) -> bool:
            return other.number in version.gives_way.get(one.number, ()) or (not one.is_inherited and other in last)

        for one, other in combinations(bindings, 2):
            is_settled = one.entry_key == other.entry_key or prevails(one, other) or prevails(other, one)
            if not is_settled and can_hold(one.condition, other.condition):
                first, second = sorted((one, other), key=self._blame)
                self._conflict(first, second, key, where)

    def _conflict(self, first: Binding, second: Binding, key: TermKey, where: str) -> None:
        """The fault lies with `second`."""
        other, place = first.text.place, second.text.place
        if second.written_in != second.entry_key[1]:
            mend = f"Replace {second.number} in place of amending it, and add 'notwithstanding: {first.number}'"
        elif second.rule.notwithstanding:
            mend = f"Write 'notwithstanding: [{', '.join([*second.rule.notwithstanding, first.number])}]'"
        else:
            mend = f"Add 'notwithstanding: {first.number}'"
        message = f"{where}, {second.number} and {first.number} ({other}) can both define {key[1]} for one case"
        self._add(
            "conflict", message, place, f"{mend}, repeal one, or make their conditions exclude each other.", other, key
        )

    def _blame(self, binding: Binding) -> tuple[bool, str, int]:
        """Of two rules in conflict, the one to mend is a draft's, or else the later."""
        return binding.text.place.file in self._drafts, *self._age(binding)

    def _age(self, binding: Binding) -> tuple[str, int]:
        day = "" if binding.origin == FIRST_TEXT else self._model.filings[binding.origin].effective
        return day, binding.written_in

    def _cycles(self, version: Version, where: str) -> None:
        graph = {key: version.needs(key) for key in sorted(version.reach(version.defined))}
        while True:
            try:
                for key, depth in _depths(graph).items():
                    if depth == MOST_DEPTH and key in version.defined:
                        self._add(
                            "limit",
                            f"{where}, {key[1]} is defined through {MOST_DEPTH} other Terms",
                            version.defined[key][0].rule.place,
                            "Shorten the chain.",
                        )
                return
            except CycleError as error:
                loop = error.args[1][::-1]
                involved = [
                    binding
                    for key in loop
                    for binding in version.defined.get(key, ())
                    if set(binding.needs) & set(loop)
                ]
                place = (
                    self._model.rules[max(involved, key=self._age).written_in].place if involved else Place("", 0, 0)
                )
                self._add(
                    "cycle",
                    f"{where}, {' needs '.join(term for _, term in loop)}",
                    place,
                    "A Term cannot be defined by itself. Break the loop.",
                )
                graph[loop[0]] = []
