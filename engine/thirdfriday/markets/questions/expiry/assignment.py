"""Share exercised contracts among the shorts, as the rules say: by their shares, by rank, and the rest by lot."""

from collections.abc import Sequence
from decimal import Decimal
from random import Random
from typing import NamedTuple

from thirdfriday.book.versions.case import Case
from thirdfriday.errors import CannotSay, InputError
from thirdfriday.markets.contract import terms as t

MOST_CONTRACTS = 10_000_000


class Assignment(NamedTuple):
    """The contracts assigned to each short, the rule that says how, and whether chance had a part."""

    contracts: list[int]
    rule: str
    is_drawn: bool


def assigned(case: Case, shorts: Sequence[int], exercised: int, seed: str) -> Assignment:
    """`shorts` are the sizes of all the short positions in the case's option."""
    whole = t.CONTRACTS_EXERCISED(Decimal(exercised)) | t.CONTRACTS_OPEN(Decimal(sum(shorts)))
    cases = {size: case.given(whole | t.CONTRACTS_SHORT(Decimal(size))) for size in set(shorts)}
    shares = [cases[size][t.ASSIGNED_SHARE] for size in shorts]
    counts = list(map(int, shares))
    if (
        shares != counts
        or sum(counts) > exercised
        or not all(0 <= each <= size for each, size in zip(counts, shorts, strict=True))
    ):
        raise CannotSay(
            f"The Assigned Shares of {case[t.CODE]} are not whole contracts "
            "that the shorts hold and the longs exercised."
        )
    ranks = [
        cases[size][t.ASSIGNMENT_RANK] if count < size else Decimal(0)
        for count, size in zip(counts, shorts, strict=True)
    ]
    chosen, is_tied = _highest(ranks, exercised - sum(counts), seed)
    counts = [count + 1 if at in chosen else count for at, count in enumerate(counts)]
    left, rest = [size - count for size, count in zip(shorts, counts, strict=True)], exercised - sum(counts)
    lots = drawn(left, rest, seed)
    is_drawn = is_tied or (0 < rest < sum(left) and sum(map(bool, left)) > 1)
    sample = cases[shorts[0]]
    rules = (
        sample.binding(term)
        for _, term in sorted(sample.version.reach([(case.thing, t.ASSIGNED_SHARE)]))
        if term in sample
    )
    return Assignment(
        list(map(sum, zip(counts, lots, strict=True))), next((each.citation for each in rules if each), ""), is_drawn
    )


def _highest(ranks: Sequence[Decimal], places: int, seed: str) -> tuple[set[int], bool]:
    """Which positions have the highest ranks above zero, and whether a tie for the last place was drawn."""
    chance = Random(f"{seed} ranks").random
    order = sorted((at for at, rank in enumerate(ranks) if rank > 0), key=lambda at: (-ranks[at], chance()))
    is_tied = 0 < places < len(order) and ranks[order[places - 1]] == ranks[order[places]]
    return set(order[:places]), is_tied


def drawn(shorts: Sequence[int], exercised: int, seed: str) -> list[int]:
    """How many contracts of each short position are drawn. Every contract has the same chance.

    It uses only Random.random, whose sequence Python keeps the same from release to release.
    """
    remaining = sum(shorts)
    if exercised in (0, remaining):
        return [size if exercised else 0 for size in shorts]
    if remaining > MOST_CONTRACTS:
        raise InputError(f"A draw among {remaining:,} contracts is past the limit of {MOST_CONTRACTS:,}.")
    chance, found = Random(seed).random, []
    for size in shorts:
        taken = 0
        for _ in range(size):
            taken += chance() * remaining < exercised - taken
            remaining -= 1
        exercised -= taken
        found.append(taken)
    return found
