"""Ten years of a backtest: what was listed on each day, as it was known then.

python backtest.py [by-hand]
"""

import sys
from bisect import bisect_left
from datetime import date, timedelta
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
import by_hand

FIRST, DAYS = date(2016, 3, 1), 3_653
# Code and expiry -> the day on which the expiry became known, and what was expected until then.
SURPRISES = {
    ("E1CZ8", "2018-12-04"): ("2018-12-02", "2018-12-05"),
    ("E2DF5", "2025-01-08"): ("2024-12-30", "2025-01-09"),
}


def trading_days():
    every = (FIRST + timedelta(count) for count in range(DAYS))
    return [str(day) for day in every if day.weekday() < 5 and day not in by_hand.HOLIDAYS | by_hand.CLOSURES]


def by_the_rulebook(days):
    import thirdfriday

    book = thirdfriday.load()
    for day in days:
        yield [(each.code, str(each.expiration_date)) for each in book.listed("ES", on=day, known=day)]


def by_the_script(days):
    series = [(expiry, first, code) for code, *_, first, _, expiry in by_hand.every_series()]
    for day in days:
        ahead = series[bisect_left(series, (day,)) :]
        found = [_as_known(code, expiry, day) for expiry, first, code in ahead if first <= day]
        # Listed in May, and withdrawn with the other holiday weeklies.
        yield found + ([("E3AM2", "2022-06-21")] if "2022-05-17" <= day < str(by_hand.NO_HOLIDAY_WEEKLIES) else [])


def _as_known(code, expiry, day):
    announced, expected = SURPRISES.get((code, expiry), ("", ""))
    if code[:3] == "EW3" and code[3] in "HMUZ" and day < str(by_hand.EVERY_MONTH):
        code = f"EYC{code[3:]}"
    return code, expected if day < announced else expiry


if __name__ == "__main__":
    for listed in (by_the_script if sys.argv[1:] else by_the_rulebook)(trading_days()):
        print(*(f"{code}:{expiry}" for code, expiry in sorted(listed)))
