"""Cuts recorded rounds into runs, and shows how well each estimate of a ratio would repeat."""

import argparse
import json
import math
import sys
from collections import defaultdict
from pathlib import Path
from statistics import median
from typing import Callable

from repeatability import HEADINGS, Estimate, assess

# The textbook kernel's time and another's, in each round.
Pairs = list[tuple[float, float]]


def sign_test(values: list[float]) -> Estimate:
    """The median, with as many values dropped from both ends as still leaves 95% confidence."""
    ordered, count, dropped = sorted(values), len(values), 0
    while 40 * sum(math.comb(count, k) for k in range(dropped + 2)) <= 2**count:
        dropped += 1
    return Estimate(median(ordered), ordered[dropped], ordered[-1 - dropped])


def ratio_of_medians(pairs: Pairs) -> Estimate:
    textbook, own = sign_test([a for a, _ in pairs]), sign_test([b for _, b in pairs])
    return Estimate(textbook.value / own.value, textbook.low / own.high, textbook.high / own.low)


def paired(pairs: Pairs) -> Estimate:
    return sign_test([a / b for a, b in pairs])


def ratio_of_best_times(pairs: Pairs) -> Estimate:
    """It has no interval of its own, so it borrows the paired one."""
    value = min(a for a, _ in pairs) / min(b for _, b in pairs)
    _, low, high = paired(pairs)
    return Estimate(value, min(low, value), max(high, value))


def paired_when_quiet(one_in: int, margin: float) -> Callable[[Pairs], Estimate]:
    def estimate(pairs: Pairs) -> Estimate:
        quietest = sorted(pairs, key=math.prod)[: max(6, len(pairs) // one_in)]
        value, low, high = paired(quietest)
        return Estimate(value, low / margin, high * margin)

    return estimate


ESTIMATES = {
    "ratio of median times": ratio_of_medians,
    "ratio of best times": ratio_of_best_times,
    "paired, all rounds": paired,
    "paired, quietest half": paired_when_quiet(2, 1),
    "paired, quietest third": paired_when_quiet(3, 1),
    "the same and 1% more (rasterbench's)": paired_when_quiet(3, 1.01),
}


def read_pairs(path: Path) -> dict[str, Pairs]:
    """The ranked rows that were timed in every round, by their identity."""
    file = path / "results.json" if path.is_dir() else path
    races = defaultdict(list)
    for row in json.loads(file.read_text(encoding="utf-8"))["results"]:
        keys = ("family", "workload", "canvas", "seed", "params", "pixel_format")
        if row["ranked"] and "rounds" not in row:
            races[json.dumps([row[key] for key in keys])].append(row)
    return {
        f"{race} {row['kernel']} {row['isa']} {row['threads']}": list(
            zip(textbook["seconds"], row["seconds"])
        )
        for race, rows in races.items()
        for textbook in rows
        for row in rows
        if textbook.get("textbook") and row is not textbook
    }


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/replay-rounds", description=__doc__)
    parser.add_argument("results", type=Path, nargs="+", help="a results.json, or its folder")
    parser.add_argument("--rounds", type=int, default=15, help="in a run (default: 15)")
    options = parser.parse_args()
    if options.rounds < 1:
        parser.error("--rounds must be at least 1")
    runs: dict[str, list[Pairs]] = defaultdict(list)
    for path in options.results:
        try:
            recorded = read_pairs(path)
        except (OSError, ValueError, KeyError, TypeError) as error:
            parser.error(f"{path}: cannot read results: {error}")
        for name, pairs in recorded.items():
            starts = range(0, len(pairs) - options.rounds + 1, options.rounds)
            runs[name] += [pairs[start:][: options.rounds] for start in starts]
    rows = [row for row in runs.values() if len(row) > 1]
    if not rows:
        parser.error(f"no row has two runs of {options.rounds} rounds beside its textbook kernel")
    print(f"{len(rows)} rows, {len(rows[0])} runs of {options.rounds} rounds\n", file=sys.stderr)
    print(f"| estimate | {HEADINGS}")
    for name, estimate in ESTIMATES.items():
        print(f"| {name} | {assess([[estimate(run) for run in row] for row in rows]).cells()} |")


if __name__ == "__main__":
    main()
