"""A backtest's daily roll into the nearest Wednesday series, knowing each day only what was known then.

The closure of 5 December 2018 was announced on the 2nd, so the same series has two expiries here.
"""

from datetime import date

import thirdfriday

book = thirdfriday.load()

for day in (date(2018, 11, 30), date(2018, 12, 3), date(2018, 12, 6)):
    nearest = book.listed("ES", family="wednesday", on=day, known=day)[0]
    print(f"{day}: hold {nearest.code}, which expires on {nearest.expiration_date} into {nearest.underlying}")
