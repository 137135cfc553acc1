"""Gather the differences that probes find, and group the like ones."""

from collections.abc import Collection
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from itertools import zip_longest
from typing import Any

from thirdfriday.book.answering.answers import Record
from thirdfriday.book.review.probes import Unanswered
from thirdfriday.language.values import WEEKDAYS, Interval, spoken

MOST_EXAMPLES = 3
MOST_KINDS = 4
LONGEST_KIND = 70
SERIES = "Series"
# Stands for a cycle, where a Term has one text for old series and another for new.
OLD_TEXT = "series under the old text"


@dataclass(frozen=True)
class Effect(Record):
    """`count` series, or probes of them, change in this way. `among` names their cycles, unless it is all."""

    products: tuple[str, ...]
    topic: str
    change: str
    among: str
    count: int
    unit: str
    examples: tuple[str, ...]


@dataclass(frozen=True)
class Unchanged(Record):
    """What was probed and came out the same."""

    products: tuple[str, ...]
    topic: str
    among: str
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
        kind = "narrower range" if now < was else "wider range" if now > was else "other steps in one range"
        return kind, f"{gained} gained, {lost} lost ({both})"
    if isinstance(before, Interval):
        return f"{_clock(before)} -> {_clock(after)}" if _clock(before) != _clock(
            after
        ) else "moves to another day", both
    if isinstance(before, datetime):
        moves = [
            _day_move(before.date(), after.date()),
            "" if before.time() == after.time() else f"{spoken(before.time())} -> {spoken(after.time())}",
        ]
        return ", ".join(filter(None, moves)), both
    if isinstance(before, date):
        return _day_move(before, after), both
    return "differs" if isinstance(before, tuple) or len(both) > LONGEST_KIND else both, both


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
        self.unprobed: set[str] = set()
        self._changes: dict[tuple[str, str], dict[str, _Tally]] = {}
        self._probed: dict[tuple[str, str], dict[tuple[str, str], int]] = {}

    @property
    def has_effects(self) -> bool:
        return bool(self._changes)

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

    def _among(self, groups: Collection[tuple[str, str]], topic: tuple[str, str]) -> str:
        """The cycles of these groups in words, or nothing if they are all that the products have."""
        products, cycles = {product for product, _ in groups}, {cycle for _, cycle in groups}
        every = {cycle for probed in self._probed.values() for product, cycle in probed if product in products}
        every -= {OLD_TEXT} - {cycle for _, cycle in self._probed[topic]}
        others = sorted(every - cycles - {""})
        if "" in cycles or not others:
            return ""
        return f"but not {' or '.join(others)}" if len(cycles) > 3 and len(others) < 3 else ", ".join(sorted(cycles))

    def effects(self) -> tuple[Effect, ...]:
        found = []
        for (topic, unit), kinds in self._changes.items():
            for kind, tally in kinds.items():
                products = tuple(dict.fromkeys(product for product, _ in tally.firsts))
                # One example from each product before a second from any.
                by_product = [[each for group, each in tally.firsts.items() if group[0] == name] for name in products]
                examples = [each for rank in zip_longest(*by_product) for each in rank if each] + tally.more
                shown = tuple(dict.fromkeys(examples))[:MOST_EXAMPLES]
                found.append(
                    Effect(products, topic, kind, self._among(tally.firsts, (topic, unit)), tally.count, unit, shown)
                )
        return tuple(sorted(found, key=lambda effect: (effect.topic != SERIES, effect.unit != "series")))

    def unchanged(self) -> tuple[Unchanged, ...]:
        found = []
        for (topic, unit), probed in self._probed.items():
            changed = {group for tally in self._changes.get((topic, unit), {}).values() for group in tally.firsts}
            by_cycles: dict[str, dict[str, int]] = {}
            for product in dict.fromkeys(product for product, _ in probed):
                same = {group: count for group, count in probed.items() if group[0] == product and group not in changed}
                if same:
                    is_all = all(group[0] != product for group in changed)
                    by_cycles.setdefault("" if is_all else self._among(same, (topic, unit)), {})[product] = sum(
                        same.values()
                    )
            found += [
                Unchanged(tuple(counts), topic, among, sum(counts.values()), unit)
                for among, counts in by_cycles.items()
            ]
        return tuple(found)
