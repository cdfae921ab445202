"""Times a case of propagate.rs. Prints the seconds for one run, and the result."""

import math
import sys
import timeit
from collections.abc import Callable

from uncertainties import ufloat, umath


def pendulum() -> float:
    length, period = ufloat(1.0, 0.002), ufloat(2.006, 0.004)
    return float((4.0 * math.pi * math.pi * length / period**2).std_dev)


def throw() -> float:
    speed, angle = ufloat(20.0, 0.2), ufloat(0.6, 0.01)
    height, gravity = ufloat(1.8, 0.02), ufloat(9.81, 0.01)
    rise = speed * umath.sin(angle)
    time = (rise + umath.sqrt(rise * rise + 2.0 * gravity * height)) / gravity
    return float((speed * umath.cos(angle) * time).std_dev)


def total(count: int) -> float:
    values = (ufloat(index, 0.1) for index in range(count))
    return float(sum(values, next(values)).std_dev)


# The work, the runs in a batch, and the batches.
CASES: dict[str, tuple[Callable[[], float], int, int]] = {
    "pendulum": (pendulum, 20, 20),
    "throw": (throw, 10, 20),
    "sum of 10,000": (lambda: total(10_000), 1, 2),
    "sum of 100,000": (lambda: total(100_000), 1, 1),
}

if __name__ == "__main__":
    work, runs, batches = CASES[sys.argv[1]]
    print(min(timeit.repeat(work, number=runs, repeat=batches)) / runs, work())
