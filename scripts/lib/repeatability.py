"""How well ratios repeat over runs. Shared by calibrate_run.py and replay_rounds.py."""

import itertools
import math
import sys
from collections import defaultdict
from pathlib import Path
from statistics import mean, median
from typing import NamedTuple, Sequence

from estimates import Estimate, Results, identity_of, speedup_of, table_of


class Repeatability(NamedTuple):
    coverage: float  # The share of intervals that hold the median of their row's runs.
    reach: float  # How far an interval reaches on its longer side, in the median row.
    movement: float  # How far two runs lie apart, in the median row.
    worst_movement: float  # The same in the row that nine in ten beat.

    def cells(self) -> str:
        return (
            f"{self.coverage:.1%} | ±{self.reach:.1%} | {self.movement:.1%} | "
            f"{self.worst_movement:.1%}"
        )


HEADINGS = (
    "interval holds the median of all runs | interval in the median row | "
    "two runs differ, median row | 9th decile |\n| --- | ---: | ---: | ---: | ---: |"
)


def assess(rows: Sequence[Sequence[Estimate]]) -> Repeatability:
    """Each of `rows` is one row's estimate in each of two runs or more."""
    holds, reaches, movements = [], [], []
    for runs in rows:
        centre = median(run.value for run in runs)
        holds += [run.low <= centre <= run.high for run in runs]
        reaches.append(median(max(value - low, high - value) / value for value, low, high in runs))
        pairs = itertools.combinations(runs, 2)
        movements.append(math.expm1(median(abs(math.log(a.value / b.value)) for a, b in pairs)))
    decile = sorted(movements)[len(movements) * 9 // 10]
    return Repeatability(mean(holds), median(reaches), median(movements), decile)


def assess_runs(program: Path, runs: Sequence[Results]) -> Repeatability:
    """Of the ratios as the program reports them, where it claims 95% confidence in every run."""
    rows = defaultdict(list)
    for results in runs:
        for line in table_of(program, results):
            if line["ranked"] != "true" or line["textbook"] == "true" or not line["speedup"]:
                continue
            if float(line.get("speedup_confidence", line["confidence"])) >= 0.95:
                rows[identity_of(line)].append(speedup_of(line))
    complete = [estimates for estimates in rows.values() if len(estimates) == len(runs)]
    if not complete:
        print("no row has a ratio with an interval in every run", file=sys.stderr)
        sys.exit(2)
    return assess(complete)
