from datetime import date, time
from decimal import Decimal as D

import pytest

from support import chicago
from thirdfriday import CannotSay, InputError
from thirdfriday.language.parser import build

TRADES = [
    {"Time": "2018-11-09 14:59:30", "Price": 10, "Size": 1},
    {"Time": "2018-11-09 14:59:45", "Price": 20, "Size": 3},
    {"Time": "2018-11-09 15:00:00", "Price": 90, "Size": 2},
]


def test_the_grammar_has_no_conflicts():
    assert build(strict=True).parse("1 + 1").data == "add"


@pytest.mark.parametrize(
    ("sentence", "value"),
    [
        ("0.1 + 0.2", D("0.3")),
        ("1 + 2 times 3 - 8 / 4", D(5)),
        ("-2 * -3", D(6)),
        ("20% of 4.50", D("0.9")),
        ("the absolute value of -0.2", D("0.2")),
        ("the lesser of 3 and the greater of 1 and 7", D(3)),
        ("2568.125 rounded to a multiple of 0.01", D("2568.13")),
        ("2024.75 rounded down to a multiple of 1", D(2024)),
        ("-0.3 rounded down to a multiple of 0.25", D("-0.5")),
        ("5.05 rounded up to a multiple of 0.25", D("5.25")),
        ("5 is strictly above 5", False),
        ("5 is at or above 5.00", True),
        ("5 is strictly below 5", False),
        ("5 is at or below 5", True),
        ("true or false and false", True),
        ("not false and false", False),
        ("if 1 is 2, then 3, otherwise if 2 is not 1 then 4 otherwise 5", D(4)),
        ("5.15 is a multiple of 0.05", True),
        ("The third Friday of 2016-07", date(2016, 7, 15)),
        ("the last Monday of 2016-05", date(2016, 5, 30)),
        ("the Friday numbered 2 of 2016-07", date(2016, 7, 8)),
        ("the last Business Day of 2018-03", date(2018, 3, 29)),
        ("the second Business Day of 2016-07", date(2016, 7, 5)),
        ("the Business Day on or before 2016-03-25", date(2016, 3, 24)),
        ("the Business Day after 2018-12-04", date(2018, 12, 6)),
        ("3 Business Days before 2016-03-29", date(2016, 3, 23)),
        ("1 month after 2016-01-31", date(2016, 2, 29)),
        ("2 weeks before 2016-03-01", date(2016, 2, 16)),
        ("Easter Sunday of 2016", date(2016, 3, 27)),
        ("day 4 of July of 2016", date(2016, 7, 4)),
        ("the days from 2016-02-28 to 2016-03-01", D(2)),
        ("the (March, June) after 2016-03", "2016-06"),
        ("2018-11-23 is an Early Close and 2018-11-23 is a Friday", True),
        ("2016-07-15 at 3:00 p.m.", chicago("2016-07-15 15:00")),
        ("30 seconds before (2016-07-15 at noon)", chicago("2016-07-15 11:59:30")),
        ("2 hours after 2016-03-13 01:00", chicago("2016-03-13 04:00")),
        ("12:05 a.m.", time(0, 5)),
        ("2016-07-15 15:00 is during (from 2016-07-15 14:00 to 2016-07-15 15:00)", False),
        ("multiples of 25 from 101 to 175", (125, 150, 175)),
        ("multiples of 10 from 20% below to 10% above 100", (80, 90, 100, 110)),
        ("multiples of 5 from 2 levels below to 1 levels above 100", (90, 95, 100, 105)),
        ("multiples of 5 from 2 levels below to 1 levels above 101", (95, 100, 105)),
        ("multiples of 5 from 50 below to 0 above 10", (5, 10)),
        ("(3, 1, 2) where it is strictly above 1", (3, 2)),
        ("(1, 2, 3) except 2", (1, 3)),
        ("(1, 2) while false", ()),
        ("nearest 2 of (9, 4, 6) by absolute value of (it - 7)", (6, 9)),
        ("the number of Trades during the Reference Interval", D(2)),
        ("average of Price weighted by Size over Trades during the Reference Interval", D("17.5")),
        ("average of Price over Trades", D(40)),
        ("sum of Size over (Trades where Price is at or above 20)", D(5)),
        ("the highest Price over Trades - the lowest Price over Trades", D(80)),
        ("there are no (Trades where Size is 7)", True),
        ("the Underlying Future's Last Trading Day at 3:00 p.m.", chicago("2018-12-21 15:00")),
        ("the Underlying Future\u2019s\u00a0Code", "ESZ8"),
        ("the Family is one of (Serial, Friday Weekly)", True),
        ('"week {Week} of {Contract Month}"', "week 2 of 2018-11"),
        ("the Trades is given and the Quotes is not given", True),
    ],
)
def test_a_sentence_means_what_it_says(book, sentence, value):
    assert book.ask("EW2X18", sentence, {"Trades": TRADES}).value == value


@pytest.mark.parametrize(
    ("sentence", "code", "column", "words"),
    [
        ("the Premium is above 5", "syntax", 16, "strictly above"),
        ("the third Friday of", "syntax", 20, "stops early"),
        ("(1 + 2", "syntax", 7, '")"'),
        ("the Premium rouned up", "syntax", 13, "'rounded'"),
        ("the Premium isnot 5", "syntax", 13, "isnot"),
        ("(1,250)", "syntax", 2, "one number or two"),
        ("the Premium > 5", "character", 13, "strictly above"),
        ("the Fi\ufb01xing Price", "character", 7, "ligature"),
        ("the Fixing Prise", "unknown-term", 5, "'Fixing Price'"),
        ("the Underlying Future's Style", "unknown-term", 25, "Future has no"),
        ("the Due Day is strictly above the Premium", "type", 5, "a date with a number"),
        ("the Due Day is strictly above the Due Day", "type", 5, "before or after"),
        ("if true then 1 otherwise noon", "type", 26, "branch"),
        ("the Due Day + 1", "type", 5, "cannot take"),
        ("2016-02-30", "value", 1, "not a date"),
        ("the Due Day at 3:00", "value", 16, "a.m. or p.m."),
        ("multiples of 0.01 from 1 to 1000000", "limit", 14, "20,000"),
        ("not " * 60 + "true", "limit", 1, "nest"),
    ],
)
def test_a_fault_is_placed_and_explained(book, sentence, code, column, words):
    with pytest.raises(InputError) as caught:
        book.ask("EW2X18", sentence)
    (fault,) = caught.value.diagnostics
    assert (fault.code, fault.column) == (code, column)
    assert words in f"{fault.message} {fault.hint}"
    assert not any(jargon in str(fault) for jargon in ("TERM", "LPAR", "$END", "token"))


@pytest.mark.parametrize(
    "sentence",
    [
        "1 / 0",
        "the fifth Friday of 2016-06",
        "the first of (1 while false)",
        "average of it over (1 while false)",
        "day 31 of 2016-06",
    ],
)
def test_what_has_no_value_is_never_zero_or_false(book, sentence):
    with pytest.raises(CannotSay):
        book.ask("EW2X18", sentence)
