"""A pre-trade price check: a prepared question for every order, and the full answer for those that fail."""

from decimal import Decimal

import thirdfriday

book = thirdfriday.load()
on_tick = book.prepare("ES", "On Tick", ["Premium"], on="2018-11-09")

for premium in map(Decimal, ("4.95", "5.05", "12.25")):
    if on_tick(premium):
        print(f"{premium}: send")
    else:
        tick = book.tick("ES", premium, on="2018-11-09")
        print(f"{premium}: hold; try {tick.below} or {tick.above} (rule {tick.rules[0]})")
