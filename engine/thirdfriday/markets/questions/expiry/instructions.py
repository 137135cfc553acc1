"""Notices of exercise and contrary instructions: which count, and what they do to each position."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from thirdfriday.book.answering.answers import Record
from thirdfriday.book.answering.notices import Notice, warning
from thirdfriday.book.versions.case import Case
from thirdfriday.errors import Diagnostic, InputError
from thirdfriday.language.values import digits
from thirdfriday.markets.asking.context import Context, Subject
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.inputs.files import finished, opened
from thirdfriday.markets.inputs.holdings import Holdings
from thirdfriday.markets.inputs.naming import Other
from thirdfriday.markets.questions.expiry.assignment import assigned
from thirdfriday.tables.columns import INSTRUCTIONS
from thirdfriday.tables.sifting import Row
from thirdfriday.tables.table import Table


@dataclass(frozen=True)
class IgnoredInstruction(Record):
    """`ruling` is refused, or referred where the Clearing House may still accept it."""

    line: int
    account: str
    symbol: str
    action: str
    quantity: int
    ruling: str
    reason: str
    rule: str
    file: str = ""


class Instruction(NamedTuple):
    file: str
    line: int
    account: str
    symbol: str
    action: str
    quantity: int
    rule: str = ""


# A row, by the number of its file and its place in that.
Place = tuple[int, int]


class Position(NamedTuple):
    place: Place
    account: str
    quantity: int


class Allotment(NamedTuple):
    """How many of a position's contracts are exercised or assigned. None: the Clearing House must tell."""

    contracts: int | None
    rule: str
    note: str


def option_key(subject: Subject) -> str:
    """The same for every spelling of one option, and in every process."""
    slot = subject.series.slot
    series = f"{subject.chapter.name} {slot.family} {slot.month} {slot.position}"
    return f"{series} {subject.symbol.right}{digits(subject.strike)}"


class Instructions:
    """`options` are all that have an instruction, followed or not. `seed` is set once a draw has been made."""

    def __init__(self, context: Context, source: object, case_of: Callable[[Subject], Case]) -> None:
        self._context, self._case_of = context, case_of
        self.accepted: dict[str, list[Instruction]] = defaultdict(list)
        self.ignored: list[IgnoredInstruction] = []
        # (option, account) -> why an instruction for it was ignored.
        self.notes: dict[tuple[str, str], str] = {}
        self.options: dict[str, Subject] = {}
        self.seed: int | None = None
        if source is not None:
            with opened(context, source, INSTRUCTIONS) as tables:
                for table in tables:
                    holdings = Holdings(context, table)
                    for row in table.rows():
                        self._read(table, holdings, row)
                    context.notices += finished(context, table)

    def _read(self, table: Table, holdings: Holdings, row: Row) -> None:
        holding, quantity = holdings.of(row), table.count(row, "quantity")
        action, moment = table.choice(row, "action", self._context.labels(t.ACTION)), table.instant(row, "time")
        if quantity is not None and quantity <= 0:
            table.fault(row, "quantity", "it must be above zero")
        elif holding and quantity and action and moment:
            given = Instruction(
                table.name, table.line, table.text(row, "account"), holdings.symbol(row), action, quantity
            )
            if isinstance(holding, Other):
                self._ignore("", given, t.REFUSED, "it is not for an option that the rulebook covers")
            else:
                self._rule_on(
                    holding, given, self._case_of(holding).given(t.ACTION(action) | t.INSTRUCTION_TIME(moment))
                )

    def _rule_on(self, holding: Subject, given: Instruction, case: Case) -> None:
        option, binding = option_key(holding), case.binding(t.RULING)
        self.options[option] = holding
        given = given._replace(rule=binding.citation if binding else "")
        if case[t.RULING] == t.ACCEPTED:
            self.accepted[option].append(given)
        else:
            self._ignore(option, given, case[t.RULING], case[t.RULING_REASON])

    def _ignore(self, option: str, given: Instruction, ruling: str, reason: str) -> None:
        action, ruled = self._context.labels(t.ACTION)[given.action], self._context.labels(t.RULING)[ruling]
        self.ignored.append(
            IgnoredInstruction(
                given.line, given.account, given.symbol, action, given.quantity, ruled, reason, given.rule, given.file
            )
        )
        self.notes[option, given.account] = f"instruction to {action} ignored: {reason}"

    def allot(self, option: str, positions: list[Position], is_automatic: bool, seed: int) -> dict[Place, Allotment]:
        """The share of each position that the option's instructions affect, by its place in the file."""
        longs = [each for each in positions if each.quantity > 0]
        allotted = dict(self._longs(option, longs, is_automatic))
        # In an order that does not depend on how the file is sorted.
        shorts = sorted(
            (each for each in positions if each.quantity < 0), key=lambda each: (each.account, each.quantity)
        )
        if not allotted or not shorts:
            return allotted
        if sum(each.quantity for each in positions):
            return allotted | {each.place: Allotment(None, "", "the Clearing House's to tell") for each in shorts}
        exercised = sum(
            allotted[each.place].contracts or 0 if each.place in allotted else each.quantity * is_automatic
            for each in longs
        )
        subject = self.options[option]
        case = self._case_of(subject).given(subject.facts)
        counts, rule, is_drawn = assigned(case, [-each.quantity for each in shorts], exercised, f"{seed} {option}")
        if is_drawn:
            self.seed = seed
        remark = f"drawn with seed {seed}" if is_drawn else "follows the holders' instructions"
        return allotted | {
            each.place: Allotment(count, rule, remark) for each, count in zip(shorts, counts, strict=True)
        }

    def _longs(self, option: str, longs: list[Position], is_automatic: bool) -> Iterator[tuple[Place, Allotment]]:
        contrary, rules = self._contrary(option, longs, is_automatic)
        for place, account, quantity in longs:
            if against := min(contrary[account], quantity):
                contrary[account] -= against
                remark = f"{against} {'abandoned' if is_automatic else 'exercised'} by instruction"
                yield place, Allotment(quantity - against if is_automatic else against, rules[account], remark)

    def _contrary(self, option: str, longs: list[Position], is_automatic: bool) -> tuple[Counter[str], dict[str, str]]:
        """Each account's contracts that are to go the other way than they would unbidden, and the rule for that."""
        held, instructed, contrary, rules = Counter[str](), Counter[str](), Counter[str](), dict[str, str]()
        for position in longs:
            held[position.account] += position.quantity
        for given in self.accepted[option]:
            account = given.account
            if not held[account]:
                self._ignore(option, given._replace(rule=""), t.REFUSED, "the account has no long position in it")
                continue
            instructed[account] += given.quantity
            if instructed[account] > held[account]:
                message = (
                    f"{account or 'the account'} holds {held[account]} of {given.symbol}, "
                    f"but its instructions add up to {instructed[account]}"
                )
                fault = Diagnostic("bad-row", message, given.file, given.line)
                raise InputError(f"{given.file} instructs on more contracts than are held.", [fault])
            if (given.action == t.EXERCISE) != is_automatic:
                contrary[account] += given.quantity
                rules[account] = given.rule
        return contrary, rules

    def notices(self) -> Iterator[Notice]:
        for each in sorted(self.ignored, key=lambda each: (each.file, each.line)):
            yield warning(
                "instruction",
                f"Ignored the instruction on line {each.line} of {each.file} ({each.account} to {each.action} "
                f"{each.quantity} {each.symbol}): {each.reason}{f' (rule {each.rule})' if each.rule else ''}.",
            )
        if self.seed is not None:
            yield warning(
                "draw",
                f"Assignment was drawn with seed {self.seed}, taking the file as the whole open interest. "
                "The Clearing House's own draw will differ.",
            )
