import random
from datetime import UTC, datetime, timedelta, timezone
from decimal import Decimal as D
from fractions import Fraction

import pytest

from support import chicago, events, rows
from thirdfriday import CannotSay, InputError, InputFile

DAY = "2018-11-09"
AT_THE_LIMIT = ["{0} 14:00,{0} 15:00,halt-level-3", "{0} 14:00,{0} 15:00,limit-offered"]


def trades(*lines, day=DAY):
    return rows("time,price,size", *(f"{day} {line}" for line in lines))


def quotes(*lines, day=DAY):
    return rows("time,bid,ask", *(f"{day} {line}" for line in lines))


QUIET = trades("14:59:20,2568,5")
BUSY = trades("14:59:29.999999,1,9", "14:59:30,2568,3", "14:59:59.999999,2569,1", "15:00:00,1,9")


def test_tier_1_weighs_by_volume_and_takes_the_start_but_not_the_end(book):
    found = book.fixing("EW2X18", BUSY)
    assert (found.price, found.tier, found.used, found.dropped, found.passed_over, found.warnings) == (
        D("2568.25"),
        1,
        2,
        2,
        (),
        (),
    )


def test_tier_2_counts_each_narrow_two_sided_quote_once(book):
    file = quotes(
        "14:59:31,2568,2568.50",
        "14:59:32,2569,2569",
        "14:59:33,2500,2500.75",
        "14:59:34,2501,2500",
        "14:59:35,,2500",
        "14:59:36,0,0.25",
    )
    found = book.fixing("EW2X18", QUIET, quotes=file)
    assert (found.price, found.tier, found.used) == (D("2568.63"), 2, 2)
    assert found.passed_over == ('Tier 1 needs "not Interrupted and there are Sales" (Sales: none)',)


@pytest.mark.parametrize(
    ("outage", "tier"),
    [("14:57:00,{0} 14:58:00", 1), ("14:57:00,{0} 14:58:01", 3), ("14:59:59,{0} 15:10", 3), ("15:00:00,{0} 15:10", 1)],
)
def test_an_outage_from_two_minutes_before_goes_to_a_plain_average_of_the_large_future(book, outage, tier):
    backup, happened = trades("14:59:40,2568.1,1", "14:59:50,2568.5,50"), events(f"{DAY} {outage.format(DAY)},outage")
    found = book.fixing("EW2X18", BUSY, backup_trades=backup, events=happened)
    assert (found.tier, found.price) == (tier, D("2568.30" if tier == 3 else "2568.25"))
    assert book.fixing("QN2X18", BUSY, events=happened).tier == 1


def test_the_last_tier_is_the_exchanges(book):
    for series, more in (("QN2X18", {}), ("EW2X18", {"backup_trades": QUIET})):
        with pytest.raises(CannotSay, match="discretion"):
            book.fixing(series, QUIET, quotes=quotes("14:59:55,2500,2501"), **more)


def test_the_large_options_use_the_e_minis_fixing(book):
    tape = rows(
        "time,symbol,price,size",
        *(f"{DAY} 14:59:40,{each}" for each in ("ESZ8,2568,1", "SPZ8,2500,1", "ESH9,2400,1", "ESZ8-ESH9,-3.5,9")),
    )
    found = book.fixing("EV2X18", tape)
    assert (found.price, found.future, found.tapes[0].other_contracts) == (2568, "ESZ8", 3)
    assert {"351A02.A.2(fixing)", "358A02.A.2(tiers)"} <= set(found.rules)


@pytest.mark.parametrize(
    ("series", "happened", "start", "end"),
    [
        ("EW4X18", [], "2018-11-23 11:59:30", "2018-11-23 12:00"),
        ("QN2X18", [f"{DAY} 13:10,,early-close"], f"{DAY} 13:09:30", f"{DAY} 13:10"),
        ("EW2X15", ["2015-11-13 13:10,,early-close"], "2015-11-13 13:09:30", "2015-11-13 13:10"),
        ("EW2X18", [f"{DAY} 13:10,,early-close"], f"{DAY} 14:59:30", f"{DAY} 15:00"),
        ("EW2X18", [f"{DAY},{DAY},futures-closed"], "2018-11-12 14:59:30", "2018-11-12 15:00"),
        ("EW2X18", [each.format(DAY) for each in AT_THE_LIMIT], "2018-11-12 08:30:30", "2018-11-12 08:31"),
        ("EW2X18", [AT_THE_LIMIT[1].format(DAY)], f"{DAY} 14:59:30", f"{DAY} 15:00"),
        ("EW2X15", [each.format("2015-11-13") for each in AT_THE_LIMIT], "2015-11-13 14:59:30", "2015-11-13 15:00"),
        (
            "EW2X18",
            [*(each.format(DAY) for each in AT_THE_LIMIT), "2018-11-12 08:30,2018-11-12 08:45,halt-level-1"],
            "2018-11-13 08:30:30",
            "2018-11-13 08:31",
        ),
        (
            "Q1BF27",
            [
                *(each.format("2027-01-05") for each in AT_THE_LIMIT),
                "2027-01-06 08:30:40,2027-01-06 08:45:40,halt-level-1",
            ],
            "2027-01-06 08:45:40",
            "2027-01-06 08:46:10",
        ),
        (
            "Q1BF27",
            [
                *(each.format("2027-01-05") for each in AT_THE_LIMIT),
                "2027-01-06 08:30,2027-01-06 08:30:45,halt-level-2",
            ],
            "2027-01-06 08:31",
            "2027-01-06 08:31:15",
        ),
    ],
)
def test_what_moves_the_interval(book, series, happened, start, end):
    tape = rows("time,price,size", f"{chicago(start)},2500,1")
    found = book.fixing(series, tape, backup_trades=tape, events=events(*happened))
    assert (found.start, found.end, found.expiration_date) == (chicago(start), chicago(end), chicago(end).date())


@pytest.mark.parametrize(
    ("tape", "words"),
    [
        (trades("14:59:40,2568,1", day="2018-11-08"), "another day"),
        (trades("20:59:40,2568,1"), "another zone"),
        (trades("08:30:00,2568,1", "14:30:00,2568,1"), "cut short"),
        (rows("time,symbol,price,size", f"{DAY} 14:59:40,ESH9,1,1"), "ESH9"),
    ],
)
def test_a_tape_that_misses_the_interval_never_falls_through_to_the_quotes(book, tape, words):
    with pytest.raises(CannotSay, match=words):
        book.fixing("EW2X18", tape, quotes=quotes("14:59:35,2568,2568.25"))


def test_an_american_series_has_no_fixing(book):
    with pytest.raises(InputError, match="Final Settlement Price"):
        book.fixing("ESZ18", BUSY)


DATABENTO = (
    "ts_recv,ts_event,rtype,publisher_id,instrument_id,action,side,depth,price,size,"
    "flags,ts_in_delta,sequence,{}symbol\n"
)


@pytest.mark.parametrize(
    ("late", "inside", "prices", "none"),
    [
        ("1541797200000000001", "1541797199999999999", ("2568250000000", "2568500000000"), "9223372036854775807"),
        ("2018-11-09T21:00:00.000000001Z", "2018-11-09T20:59:59.999999999Z", ("2568.250000000", "2568.500000000"), ""),
    ],
)
def test_databentos_raw_and_pretty_layouts(book, write, late, inside, prices, none):
    tape = write("t.csv", DATABENTO.format("") + f"{late},{inside},0,1,5,T,A,0,{prices[0]},2,0,0,1,ESZ8\n")
    assert book.fixing("EW2X18", tape).price == D("2568.25")
    top = DATABENTO.format("bid_px_00,ask_px_00,bid_sz_00,ask_sz_00,bid_ct_00,ask_ct_00,") + "".join(
        f"{late},{inside},1,1,5,A,B,0,{prices[0]},2,0,0,1,{prices[0]},{ask},1,1,1,1,ESZ8\n" for ask in (prices[1], none)
    )
    found = book.fixing("EW2X18", write("top.csv", top), quotes=write("top.csv", top))
    assert (found.tier, found.price) == (2, D("2568.38"))


STAMPS = {
    "local": lambda moment: moment.replace(tzinfo=None).isoformat(" "),
    "utc": lambda moment: moment.astimezone(UTC).isoformat().replace("+00:00", "Z"),
    "offset": lambda moment: moment.astimezone(timezone(timedelta(hours=5, minutes=30))).isoformat(),
    "epoch": lambda moment: f"{int(moment.timestamp())}{moment.microsecond:06}000",
}


@pytest.mark.parametrize("style", STAMPS)
def test_a_long_tape_is_skimmed_without_losing_a_trade_or_a_fault(book, write, style):
    chance, start = random.Random(9), chicago(f"{DAY} 14:59:30")
    tape = [
        (start + timedelta(seconds=(n - 50_000) / 4), chance.randrange(10_900, 11_100), chance.randrange(1, 99))
        for n in range(60_000)
    ]
    # One trade of the interval lies far out of order.
    tape.insert(9_000, (start + timedelta(seconds=29), 20_000, 500))
    inside = [(price, size) for moment, price, size in tape if start <= moment < start + timedelta(seconds=30)]
    cents = int(
        Fraction(25 * sum(price * size for price, size in inside), sum(size for _, size in inside)) + Fraction(1, 2)
    )
    lines = ["time,price,size", *(f"{STAMPS[style](moment)},{price / 4},{size}" for moment, price, size in tape)]
    found = book.fixing("EW2X18", write("t.csv", "\r\n".join(lines)))
    assert (found.price * 100, found.used, found.tapes[0].read) == (cents, 121, 60_001)
    lines[20_000] = lines[20_000].rsplit(",", 2)[0] + ",27x0,1"
    with pytest.raises(InputError, match="20001:2: bad-row: price '27x0'"):
        book.fixing("EW2X18", write("t.csv", "\n".join(lines)))


def test_times_without_an_offset_can_be_given_a_zone(book, write):
    tape = write("t.csv", f"time,price,size\n{datetime(2018, 11, 9, 15, 59, 40)},2568,1\n")
    assert book.fixing("EW2X18", InputFile(tape, zone="America/New_York")).price == 2568
