from collections import Counter
from decimal import Decimal as D

import pytest
from hypothesis import given
from hypothesis import strategies as st

from support import EXAMPLES, events, rows
from thirdfriday import CannotSay, InputError
from thirdfriday.markets.questions.expiry.assignment import drawn


def positions(*lines):
    return rows("account,symbol,quantity", *lines)


def instructions(*lines):
    return rows("account,symbol,action,quantity,time", *lines)


def outcomes(found):
    return [(each.outcome, each.future_quantity) for each in found]


@pytest.mark.parametrize(
    ("series", "on", "future", "call_at_the_money"),
    [
        ("EW1N1", "2011-07-01", "ESU1", False),
        ("EV2X8", "2018-11-09", "ESZ8", False),
        ("QNEU2", "2022-09-30", "NQZ2", False),
        ("Q1AV2", "2022-10-03", "NQZ2", True),
        ("EW3Z6", "2026-12-18", "ESH7", True),
        ("NQZ6", "2026-12-18", "NQZ6", False),
        ("SPK6", "2016-05-20", "SPM6", False),
        ("X1BM6", "2026-06-02", "MESM6", True),
    ],
)
def test_a_cent_either_side_of_the_strike(book, series, on, future, call_at_the_money):
    held = positions(f"A,{series} C1250,1", f"A,{series} P1250,1")
    found = [
        [each.outcome == "exercised" for each in book.expire(held, prices={future: price}, on=on)]
        for price in ("1250.01", "1250.00", "1249.99")
    ]
    assert found == [[True, False], [call_at_the_money, False], [False, True]]


@pytest.mark.parametrize(
    ("series", "thursday", "friday"), [("SPH6", "2016-03-17", "2016-03-18"), ("SPZ8", "2018-12-20", "2018-12-21")]
)
def test_a_large_quarterly_waits_for_final_settlement(book, series, thursday, friday):
    held = positions(f"A,{series} C1000,1")
    assert outcomes(book.expire(held, on=thursday)) == [("open", 0)]
    assert outcomes(book.expire(held, prices={series: 2000}, on=friday)) == [("exercised", 1)]


def test_between_the_two_filings_it_expires_on_thursday(book):
    assert outcomes(book.expire(positions("A,SPM6 C1000,1"), prices={"SPM6": 2000}, on="2016-06-16")) == [
        ("exercised", 1)
    ]
    with pytest.raises(InputError, match="it expired on 2016-06-16"):
        book.expire(positions("A,SPM6 C1000,1"), prices={"SPM6": 2000}, on="2016-06-17")


def test_futures_variation_and_the_summary(book):
    held = positions("A,EW2X8 C2750,3", "B,EW2X8 P2755,-4", "A,EW2X8 P2755,1", "A,EV2X8 C2700,-1", "A,EW2X8 C2700,0")
    found = book.expire(held, prices={"ESZ8": "2750.13"}, on="2018-11-09")
    assert [(each.future, each.future_quantity, each.future_price, each.variation) for each in found] == [
        ("ESZ8", 3, 2750, D("19.50")),
        ("ESZ8", 4, 2755, D("-974")),
        ("ESZ8", -1, 2755, D("243.50")),
        ("SPZ8", -1, 2700, D("-12532.50")),
        (None, 0, None, 0),
    ]
    assert [tuple(each.to_dict().values())[:4] for each in found.summary] == [
        ("A", "ESZ8", 2, "263.00"),
        ("A", "SPZ8", -1, "-12532.50"),
        ("B", "ESZ8", 4, "-974.00"),
    ]
    assert any("EW2X8 C2750 (0.13 from the strike)" in each for each in found.caveats)


def test_a_tape_stands_in_for_a_price(book):
    found = book.expire(
        EXAMPLES / "expiry-day" / "positions.csv", trades=EXAMPLES / "expiry-day" / "trades.csv", on="2018-11-09"
    )
    assert (found.fixings[0].price, found[0].variation, found[0].extra) == (D("2750.11"), D("16.50"), {"delta": "0.5"})


def test_every_missing_price_is_named_at_once(book):
    with pytest.raises(CannotSay, match=r"Final Settlement Price of ESU5.*Fixing Price of ESZ5"):
        book.expire(positions("A,ESU5 C6000,1", "A,EW3U5 C6000,1"), on="2025-09-19")


def test_one_price_cannot_be_both_a_fixing_and_a_settlement(book):
    held, notice = (
        positions("A,EW2X8 C2700,1", "A,ESZ8 C2700,1"),
        instructions("A,ESZ8 C2700,exercise,1,2018-11-09 12:00"),
    )
    with pytest.raises(InputError, match="SERIES=PRICE"):
        book.expire(held, prices={"ESZ8": 2750}, instructions=notice, on="2018-11-09")
    found = book.expire(held, prices={"ESZ8": 2751, "EW2X8": 2750}, instructions=notice, on="2018-11-09")
    # Both are marked to the settlement: 51 points at $50.
    assert [each.variation for each in found] == [2550, 2550]


def test_a_deferred_series_stays_open_and_expires_next_morning(book):
    held, halt = (
        positions("A,EW2X8 P2750,1"),
        events(*(f"2018-11-09 14:00,2018-11-09 16:00,{kind}" for kind in ("halt-level-3", "limit-offered"))),
    )
    assert outcomes(book.expire(held, events=halt, on="2018-11-09")) == [("open", 0)]
    assert outcomes(book.expire(held, events=halt, prices={"ESZ8": 2200}, on="2018-11-12")) == [("exercised", -1)]


@pytest.mark.parametrize(
    ("series", "on", "time", "ruling"),
    [
        ("ESZ8", "2018-12-21", "2018-12-21 19:00", None),
        ("ESZ8", "2018-12-21", "2018-12-21 19:00:01", "referred"),
        ("ESM1", "2011-06-17", "2011-06-20 19:00", None),
        ("ESZ9", "2019-12-20", "2019-12-20 17:30", None),
        ("ESZ9", "2019-12-20", "2019-12-20 17:31", "referred"),
        ("NQZ6", "2026-12-18", "2026-12-18 17:31", "refused"),
        ("EW2X8", "2018-11-09", "2018-11-09 12:00", "refused"),
    ],
)
def test_a_contrary_instruction_counts_or_is_reported(book, series, on, time, ruling):
    found = book.expire(
        positions(f"A,{series} C1000,3"),
        prices={series: 2000},
        instructions=instructions(f"A,{series} C1000,abandon,2,{time}"),
        on=on,
    )
    assert outcomes(found) == [("exercised", 3 if ruling else 1)]
    assert [each.ruling for each in found.ignored] == [ruling] * bool(ruling)
    assert sum("Ignored the instruction" in each for each in found.caveats) == bool(ruling)


@pytest.mark.parametrize(
    ("instruction", "outcome"),
    [
        ("A,ESZ8 P2800,exercise,2,2018-11-09 19:00", ("exercised", -2)),
        ("A,ESZ8 P2800,exercise,2,2018-11-09 19:01", None),
        ("A,ESZ8 P2800,exercise,2,2018-11-08 12:00", None),
        ("A,ESZ8 P2800,abandon,2,2018-11-09 12:00", None),
        ("B,ESZ8 P2800,exercise,2,2018-11-09 12:00", None),
        ("A,ESZ8 P2900,exercise,2,2018-11-09 12:00", None),
    ],
)
def test_early_exercise(book, instruction, outcome):
    found = book.expire(
        positions("A,ESZ8 P2800,3"), prices={"ESZ8": 2750}, instructions=instructions(instruction), on="2018-11-09"
    )
    assert (outcomes(found), len(found.ignored)) == ([outcome or ("open", 0)], 0 if outcome else 1)


def test_an_instruction_for_more_than_is_held_is_a_fault(book):
    with pytest.raises(InputError, match="holds 3"):
        book.expire(
            positions("A,ESZ8 C2700,3"),
            prices={"ESZ8": 2750},
            instructions=instructions("A,ESZ8 C2700,abandon,4,2018-12-21 12:00"),
            on="2018-12-21",
        )


def test_without_the_whole_open_interest_the_shorts_are_not_guessed(book):
    day = {
        "prices": {"ESZ8": 2750},
        "instructions": instructions("A,ESZ8 C2700,abandon,1,2018-12-21 12:00"),
        "on": "2018-12-21",
    }
    held = positions("A,ESZ8 C2700,3", "B,ESZ8 C2700,-2")
    with pytest.raises(CannotSay, match="Clearing House"):
        book.expire(held, **day)
    assert outcomes(book.expire(held, partial=True, **day)) == [("exercised", 2), ("undetermined", None)]


@given(st.data())
def test_over_a_whole_open_interest_everything_nets_to_zero(book, data):
    held, notices = [], []
    for option in ("ESZ8 C2700", "ESZ8 P2700", "ESZ8 P2800"):
        trades = data.draw(st.lists(st.tuples(st.integers(1, 40), st.sampled_from("XYZ")), min_size=1, max_size=4))
        for number, (size, seller) in enumerate(trades):
            held += [f"L{number},{option},{size}", f"{seller},{option},{-size}"]
            if count := data.draw(st.integers(0, size)):
                notices.append(
                    f"L{number},{option},{data.draw(st.sampled_from(['exercise', 'abandon']))},{count},2018-12-21 12:00"
                )
    day = {
        "prices": {"ESZ8": "2750.13"},
        "instructions": instructions(*notices),
        "seed": data.draw(st.integers(0, 99)),
        "on": "2018-12-21",
    }
    found = book.expire(positions(*held), **day)
    assert (sum(each.future_quantity for each in found), sum(each.variation for each in found)) == (0, 0)
    exercised, assigned = (
        Counter(each.symbol for each in found if each.outcome == side for _ in range(each.contracts))
        for side in ("exercised", "assigned")
    )
    assert exercised == assigned
    assert all(each.contracts <= abs(each.quantity) for each in found)
    assert book.expire(positions(*reversed(held)), **day).summary == found.summary


def test_every_short_contract_has_the_same_chance():
    draws = [drawn([10, 30, 60], 20, str(seed)) for seed in range(2_000)]
    assert [sum(column) / 2_000 for column in zip(*draws, strict=True)] == pytest.approx([2, 6, 12], abs=0.15)
    assert len(set(map(tuple, draws))) > 20


def test_at_the_money_in_a_window_of_doubt_the_other_outcome_is_told(book):
    found = book.expire(positions("A,QN3Z5 C25000,1"), prices={"NQH6": 25_000}, on="2025-12-19")
    assert any("QN3Z5 C25000 would lapse" in each for each in found.caveats)
