"""Large files through the command line. The scripts beside them are whole processes too."""

import csv
import json
import random
import sys
from collections import Counter
from datetime import datetime, timedelta
from decimal import Decimal

from .timing import COMMAND, agree, best, peak_memory, row, run

COPY = """
import csv, sys
with open(sys.argv[1], newline="") as source, open(sys.argv[2], "w", newline="") as target:
    csv.writer(target).writerows(csv.reader(source))
"""
AVERAGE = """
import csv, sys
from decimal import ROUND_HALF_UP, Decimal
value = volume = 0
with open(sys.argv[1], newline="") as source:
    for time, price, size in csv.reader(source):
        if "2018-11-09 14:59:30" <= time < "2018-11-09 15:00:00":
            value += Decimal(price) * int(size)
            volume += int(size)
print((value / volume).quantize(Decimal("0.01"), ROUND_HALF_UP))
"""


def _positions(path, count):
    chance = random.Random(4)
    options = [
        f"{code} {right}{strike}"
        for code in ("EW2X8", "EW2X8", "ESZ8")
        for right in "CP"
        for strike in range(2400, 3100, 5)
    ]
    with open(path, "w") as file:
        file.write("account,symbol,quantity\n")
        file.writelines(
            f"A{chance.randrange(20_000)},{chance.choice(options)},{chance.randrange(-250, 250)}\n"
            for _ in range(count)
        )
    return path


def _variation(path):
    total = Decimal(0)
    with open(path) as file:
        for each in csv.DictReader(file):
            code, option = each["symbol"].split()
            gain = (Decimal("2750.13") - int(option[1:])) * (1 if option[0] == "C" else -1)
            total += max(gain, 0) * 50 * int(each["quantity"]) if code == "EW2X8" else 0
    return total


def expire(folder, shrink):
    count, target = 1_000_000 // shrink, folder / "outcome.csv"
    source = _positions(folder / "positions.csv", count)
    command = (COMMAND, "expire", source, "--on", "2018-11-09", "--price", "ESZ8=2750.13", "--output", target)
    run(*command)
    with open(target) as file:
        agree(sum(Decimal(each["variation"]) for each in csv.DictReader(file)), _variation(source), "variation")
    works = [
        lambda: run(*command),
        *(lambda path=path: run(sys.executable, "-c", COPY, path, folder / "copy.csv") for path in (source, target)),
    ]
    ours, narrow, wide = best(works, 5)
    yield row(f"`expire`, {count:,} positions to CSV", ours, "`csv` copy of the input", narrow, 3)
    yield row("The same", ours, "`csv` copy of the output", wide)
    small = peak_memory(*command)
    _positions(source, 10 * count)
    large = peak_memory(*command)
    verdict = "met" if max(small, large) < 200 and large < 1.1 * small else "**missed**"
    yield (
        f"| Its peak memory | {small:.0f} MiB | itself at {10 * count:,} | {large:.0f} MiB | {large / small:.2f}x "
        f"| under 200 MiB, flat: {verdict} |"
    )


def limits(folder, shrink):
    count, chance, path, nets = 300_000 // shrink, random.Random(6), folder / "deltas.csv", Counter()
    deltas = {
        f"{code} {right}{strike}": Decimal(chance.randrange(10_000)) / (10_000 if right == "C" else -10_000)
        for code in ("EW2X8", "EW3X8", "ESZ8")
        for right in "CP"
        for strike in range(2400, 3100, 5)
    }
    options = list(deltas)
    with open(path, "w") as file:
        file.write("account,symbol,quantity,delta\n")
        for _ in range(count):
            account, option, quantity = f"A{chance.randrange(2_000)}", chance.choice(options), chance.randrange(-20, 21)
            file.write(f"{account},{option},{quantity},{deltas[option]}\n")
            # Five of these futures count as one of the unit.
            nets[account] += quantity * deltas[option] / 5
    command = (COMMAND, "limits", path, "--on", "2018-11-08", "--format", "csv")
    found = csv.DictReader(run(*command).splitlines())
    agree({each["account"]: Decimal(each["net"]) for each in found}, dict(nets), "limits")
    ours, theirs = best([lambda: run(*command), lambda: run(sys.executable, "-c", COPY, path, folder / "copy.csv")], 5)
    yield row(f"`limits`, {count:,} positions with deltas", ours, "`csv` copy of the input", theirs, 8)


def fixing(folder, shrink):
    count, chance, path = 5_000_000 // shrink, random.Random(5), folder / "trades.csv"
    start, gap = datetime(2018, 11, 9, 8, 30), timedelta(hours=6, minutes=45) / count
    with open(path, "w") as file:
        file.write("time,price,size\n")
        file.writelines(
            f"{(start + gap * index).isoformat(' ', 'microseconds')},"
            f"{2740 + chance.randrange(80) / 4:.2f},{chance.randrange(1, 60)}\n"
            for index in range(count)
        )
    command, script = (
        (COMMAND, "fixing", "EW2X18", "--trades", path, "--format", "json"),
        (sys.executable, "-c", AVERAGE, path),
    )
    agree(json.loads(run(*command))["answer"]["price"], run(*script).strip(), "fixing")
    ours, theirs = best([lambda: run(*command), lambda: run(*script)], 3)
    yield row(f"`fixing` from {count:,} trades", ours, "a plain `csv` loop", theirs, 1)
