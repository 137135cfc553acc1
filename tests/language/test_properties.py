import calendar
import decimal
import math
from datetime import UTC, date
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support import ROOT
from thirdfriday import Error, InputError
from thirdfriday.language.inputs import read_date, read_instant, read_number

PRICES = st.decimals("0.01", "9999", places=2)
STEPS = st.sampled_from(["0.05", "0.10", "0.25", "1", "5", "25"])
WORDS = sorted({word for word in (ROOT / "grammar" / "sentence.lark").read_text().split('"')[1::2] if len(word) < 12})
VALUES = [
    "Premium",
    "Due Day",
    "Business Day",
    "Trades",
    "Price",
    "Friday",
    "March",
    "Underlying Future",
    "Future",
    "Reference Interval",
    "Contract Month",
    "Last Trade",
    "0",
    "2.5",
    "99999999",
    "5%",
    "2016-03-25",
    "3:00 p.m.",
    "'s",
    '"{"',
]


@given(PRICES, STEPS)
def test_rounding_agrees_with_fractions(book, price, step):
    ratio = Fraction(price) / Fraction(step)
    for way, count in (
        ("down ", math.floor(ratio)),
        ("up ", math.ceil(ratio)),
        ("", math.floor(ratio + Fraction(1, 2))),
    ):
        assert book.ask("ES", f"{price} rounded {way}to a multiple of {step}").value == count * Decimal(step)


@given(st.decimals("100", "5000", places=2), st.sampled_from([5, 10, 25]), st.integers(0, 99), st.integers(0, 60))
def test_a_range_holds_exactly_the_multiples_within_it(book, centre, step, below, above):
    expected = [n for n in range(step, 9000, step) if centre * (100 - below) <= n * 100 <= centre * (100 + above)]
    assert list(book.ask("ES", f"multiples of {step} from {below}% below to {above}% above {centre}").value) == expected


@given(st.integers(1990, 2090), st.integers(1, 12), st.integers(0, 6))
def test_ordinal_weekdays_agree_with_the_standard_calendar(book, year, month, weekday):
    days = [date(year, month, week[weekday]) for week in calendar.monthcalendar(year, month) if week[weekday]]
    for ordinal, index in (("first", 0), ("third", 2), ("last", -1)):
        assert book.ask("ES", f"the {ordinal} {calendar.day_name[weekday]} of {year}-{month:02}").value == days[index]


@given(st.dates(date(2011, 1, 1), date(2035, 1, 1)), st.integers(1, 30))
def test_business_days_there_and_back(book, day, count):
    start = f"(the Business Day on or after {day})"
    assert book.ask("ES", f"{count} Business Days before {count} Business Days after {start} is {start}").value is True


@settings(max_examples=1500)
@given(st.lists(st.sampled_from(WORDS + VALUES * 4), max_size=7).map(" ".join) | st.text(max_size=30))
def test_any_text_gives_a_value_or_a_diagnostic(book, sentence):
    try:
        outcome = book.ask("EW2X18", sentence, {"Premium": 5, "Trades": []}).report()["answer"]
    except Error as error:
        outcome = str(error)
    assert outcome


def test_the_hosts_decimal_settings_change_nothing(book):
    with decimal.localcontext(prec=2, rounding=decimal.ROUND_DOWN):
        assert book.ask("EW2X18 C2750", "Variation", {"Marking Price": "2871.13"}).value == Decimal("6056.50")
        assert book.tick("ES", "1234.30", on="2018-11-09").above == Decimal("1234.50")


@pytest.mark.parametrize(
    "text",
    [
        "2016-03-25",
        "20160325",
        "2016/3/25",
        "25 March 2016",
        "Mar 25, 2016",
        "25-Mar-16",
        "25MAR2016",
        "Friday 25th march 2016",
        "3/25/2016",
        "25.03.2016",
        "2016-03-25 00:00:00",
    ],
)
def test_dates_as_people_type_them(text):
    assert read_date(text, UTC) == date(2016, 3, 25)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("03/04/2016", "2016-03-04 or 2016-04-03"),
        ("2016-02-30", "not a date"),
        ("March 2016", "not a date"),
        ("25 March", "not a date"),
        ("Monday 25 March 2016", "is a Friday"),
        ("2016", "not a date"),
    ],
)
def test_a_doubtful_date_is_refused(text, words):
    with pytest.raises(InputError, match=words):
        read_date(text, UTC)


@pytest.mark.parametrize(
    "text",
    [
        "2018-11-09T20:59:30Z",
        "2018-11-09 14:59:30-06:00",
        "9 Nov 2018 8:59:30 pm",
        "1541797170000000999",
        "20181109;20:59:30 UTC",
    ],
)
def test_instants_in_several_spellings(text):
    assert read_instant(text, UTC).isoformat() == "2018-11-09T20:59:30+00:00"


@pytest.mark.parametrize(
    "value", ["NaN", "inf", "1e999", "1_000", "5,05", "", True, float("nan"), Decimal("Infinity"), "1e-999"]
)
def test_what_is_not_a_number_is_refused(value):
    with pytest.raises(InputError):
        read_number(value)


def test_a_float_is_read_by_its_shortest_repr():
    assert read_number(5.15) == Decimal("5.15")
