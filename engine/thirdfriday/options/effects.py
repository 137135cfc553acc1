"""Gather the differences that probes find, and group the like ones."""

from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from thirdfriday.book.answers import Record
from thirdfriday.book.probing import Unanswered
from thirdfriday.errors import counted
from thirdfriday.language.values import WEEKDAYS, Interval, spoken

MOST_EXAMPLES = 3
MOST_KINDS = 4


@dataclass(frozen=True)
class Effect(Record):
    """`count` series, or probes of them, change in this way. `among` names their cycles, unless it is all."""

    products: tuple[str, ...]
    topic: str
    change: str
    among: tuple[str, ...]
    count: int
    unit: str
    examples: tuple[str, ...]


@dataclass(frozen=True)
class Unchanged(Record):
    """What was probed and came out the same."""

    products: tuple[str, ...]
    topic: str
    among: tuple[str, ...]
    count: int
    unit: str


@dataclass
class _Tally:
    count: int = 0
    # (product, cycle) -> an example from each, and then any others.
    firsts: dict[tuple[str, str], str] = field(default_factory=dict)
    more: list[str] = field(default_factory=list)


def differ(before: Any, after: Any) -> bool:
    return isinstance(before, Unanswered) != isinstance(after, Unanswered) or before != after


def told(value: Any) -> str:
    return str(value) if isinstance(value, Unanswered) else spoken(value)


def _is_numbers(value: Any) -> bool:
    return isinstance(value, tuple) and bool(value) and isinstance(value[0], Decimal)


def change_of(before: Any, after: Any) -> tuple[str, str]:
    """The kind of a change, which like changes share, and its particulars."""
    both = f"{told(before)} -> {told(after)}"
    if isinstance(before, Unanswered) or isinstance(after, Unanswered):
        return "now has an answer" if isinstance(before, Unanswered) else "no longer has an answer", both
    if _is_numbers(before) and _is_numbers(after):
        gained, lost = len(set(after) - set(before)), len(set(before) - set(after))
        was, now = ((numbers[-1] - numbers[0]) for numbers in (before, after))
        kind = "narrower range" if now < was else "wider range" if now > was else "same range"
        return kind, f"{counted(gained, 'gained', 'gained')}, {lost} lost ({both})"
    if isinstance(before, Interval):
        return f"{_clock(before)} -> {_clock(after)}" if _clock(before) != _clock(
            after
        ) else "moves to another day", both
    if isinstance(before, datetime):
        moves = [
            _day_move(before.date(), after.date()),
            f"{spoken(before.time())} -> {spoken(after.time())}" * (before.time() != after.time()),
        ]
        return ", ".join(filter(None, moves)), both
    if isinstance(before, date):
        return _day_move(before, after), both
    return both if not isinstance(before, tuple) else "differs", both


def _clock(period: Interval) -> str:
    return f"{spoken(period.start.time())} to {spoken(period.end.time())}"


def _day_move(before: date, after: date) -> str:
    if before == after:
        return ""
    if abs((after - before).days) < 7:
        return f"{WEEKDAYS[before.weekday()]} -> {WEEKDAYS[after.weekday()]}"
    return "later" if after > before else "earlier"


class Findings:
    def __init__(self) -> None:
        self._changes: dict[tuple[str, str], dict[str, _Tally]] = {}
        self._probed: dict[tuple[str, str], dict[tuple[str, str], int]] = {}

    def note(self, topic: str, unit: str, product: str, cycle: str, kind: str = "", example: str = "") -> None:
        """One comparison. It found no difference unless it has a `kind`."""
        probed = self._probed.setdefault((topic, unit), {})
        probed[product, cycle] = probed.get((product, cycle), 0) + 1
        if kind:
            kinds = self._changes.setdefault((topic, unit), {})
            tally = kinds.setdefault(
                kind if kind in kinds or len(kinds) < MOST_KINDS else "changes in other ways", _Tally()
            )
            tally.count += 1
            if tally.firsts.setdefault((product, cycle), example) != example and len(tally.more) < MOST_EXAMPLES:
                tally.more.append(example)

    def _split(self, key: tuple[str, str], groups: list[tuple[str, str]]) -> dict[tuple[str, ...], list[str]]:
        """Products by the cycles that they have among the groups. No cycles means all that were probed."""
        by_cycles: dict[tuple[str, ...], list[str]] = {}
        for product in dict.fromkeys(product for product, _ in groups):
            cycles = [cycle for each, cycle in groups if each == product]
            is_all = len(cycles) == sum(each == product for each, _ in self._probed[key])
            by_cycles.setdefault(() if is_all else tuple(sorted(cycles)), []).append(product)
        return by_cycles

    def effects(self) -> tuple[Effect, ...]:
        found = []
        for key, kinds in self._changes.items():
            for kind, tally in kinds.items():
                split = self._split(key, list(tally.firsts))
                products = tuple(product for each in split.values() for product in each)
                among = () if () in split else tuple(sorted({cycle for cycles in split for cycle in cycles}))
                # One example from each product before a second from any.
                seen: dict[str, int] = {}
                ranked = []
                for (product, _), example in tally.firsts.items():
                    seen[product] = seen.get(product, 0) + 1
                    ranked.append((seen[product], example))
                examples = [example for _, example in sorted(ranked, key=lambda each: each[0])] + tally.more
                found.append(
                    Effect(
                        products,
                        key[0],
                        kind,
                        among,
                        tally.count,
                        key[1],
                        tuple(dict.fromkeys(examples))[:MOST_EXAMPLES],
                    )
                )
        return tuple(found)

    def unchanged(self) -> tuple[Unchanged, ...]:
        found = []
        for key, probed in self._probed.items():
            changed = {group for tally in self._changes.get(key, {}).values() for group in tally.firsts}
            same = [group for group in probed if group not in changed]
            for cycles, products in self._split(key, same).items():
                count = sum(probed[group] for group in same if group[0] in products)
                found.append(Unchanged(tuple(products), key[0], cycles, count, key[1]))
        return tuple(found)
