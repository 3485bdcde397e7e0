"""Times warm calls and a batch through the installed package: python benchmark.py."""
from __future__ import annotations

import random
import statistics
import time
from typing import Callable

import deuring

CALLS = 10_000
ROWS = 200_000
ROUNDS = 5


def microseconds(work: Callable[[], int]) -> str:
    """The first round is the warm-up. The work returns how many things it did."""
    times = []
    for _ in range(ROUNDS + 1):
        start = time.perf_counter()
        done = work()
        times.append((time.perf_counter() - start) / done * 1e6)
    warm = times[1:]
    return f"{statistics.median(warm):.1f} µs ({min(warm):.1f} to {max(warm):.1f})"


def main() -> None:
    draw = random.Random(1).randrange
    curves = [[draw(2), draw(-1, 2), draw(2), draw(10**4), draw(1, 10**6)] for _ in range(ROWS)]
    start = time.perf_counter()
    deuring.cm([0, 1])
    print(f"first call: {time.perf_counter() - start:.2f} s")

    def single() -> int:
        return sum(deuring.cm(curve).proven for curve in curves[:CALLS])

    def counts() -> int:
        return sum(deuring.count(curve[3:], p=2**31 - 1).order > 0 for curve in curves[:CALLS])

    def batch() -> int:
        results = deuring.batch(deuring.cm, curves)
        return sum(isinstance(result, deuring.Verdict) for result in results)

    print("one cm call:", microseconds(single))
    print("one count at 31 bits:", microseconds(counts))
    print(f"a row in a batch of {ROWS:,}:", microseconds(batch))


if __name__ == "__main__":
    main()
