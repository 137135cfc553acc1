"""Start the server on loopback, let 50 clients ask at once, and hold every answer against the library's.

    python tools/load_test.py [--clients N] [--requests N]

It stops by itself: the count of requests is fixed, and each has a time limit.
"""

import argparse
import http.client
import json
import random
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from statistics import quantiles
from time import perf_counter

import thirdfriday


def questions():
    """Each address, and the report that it must give."""
    book, found = thirdfriday.load(), {}
    for each in book.calendar("ES", "2018-10-01", "2018-12-31"):
        code, day = f"{each.code[:-1]}18", each.last_trade.date()
        found[f"/api/series/{code}"] = book.series(code)
        found[f"/api/listed/NQ?on={day}"] = book.listed("NQ", on=day)
        found[f"/api/tick/SP?premium=5.15&on={day}"] = book.tick("SP", "5.15", on=day)
        found[f"/api/strikes/{code}?settlement=2750&reference=2900"] = book.strikes(
            code, settlement=2750, reference=2900
        )
    return {address: answer.report() for address, answer in found.items()}


def client(port, expected, count, seed):
    connection, results = http.client.HTTPConnection("127.0.0.1", port, timeout=30), []
    for address in random.Random(seed).choices(list(expected), k=count):
        start = perf_counter()
        try:
            connection.request("GET", address)
            response = connection.getresponse()
            is_right = json.loads(response.read()) == expected[address] and response.status == 200
        except (OSError, ValueError, http.client.HTTPException):
            return [*results, (False, perf_counter() - start)]
        results.append((is_right, perf_counter() - start))
    connection.close()
    return results


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--clients", type=int, default=50)
    parser.add_argument("--requests", type=int, default=100, help="for each client")
    options, expected = parser.parse_args(), questions()
    with subprocess.Popen(
        [sys.executable, "-m", "thirdfriday", "serve", "--port", "0"], stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            port = int(re.search(r":(\d+)/", server.stdout.readline())[1])
            start = perf_counter()
            with ThreadPoolExecutor(options.clients) as pool:
                runs = pool.map(lambda seed: client(port, expected, options.requests, seed), range(options.clients))
                results = [result for run in runs for result in run]
            elapsed = perf_counter() - start
        finally:
            server.terminate()
    wrong, cuts = sum(not is_right for is_right, _ in results), quantiles([seconds for _, seconds in results], n=100)
    print(f"{options.clients} clients, {len(results):,} requests, {wrong} errors or wrong answers")
    print(
        f"{len(results) / elapsed:.0f} a second; "
        f"median {cuts[49] * 1000:.0f} ms, 99th percentile {cuts[98] * 1000:.0f} ms"
    )
    return int(bool(wrong))


if __name__ == "__main__":
    sys.exit(main())
