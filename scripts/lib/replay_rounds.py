"""Cuts a long run into short ones, and shows how well their ratios repeat."""

import argparse
from pathlib import Path

from estimates import Results, Row, read_results
from repeatability import HEADINGS, assess_runs


def cut_row(row: Row, rounds: range) -> Row:
    times = zip(row.get("rounds") or range(len(row["seconds"])), row["seconds"])
    kept = {number: seconds for number, seconds in times if number in rounds}
    return row | {"rounds": list(kept), "seconds": list(kept.values())}


def cut_into_runs(results: Results, rounds: int) -> list[Results]:
    rows = [row for row in results["results"] if "seconds" in row]
    recorded = max((len(row["seconds"]) for row in rows), default=0)
    return [
        results | {"results": [cut_row(row, range(start, start + rounds)) for row in rows]}
        for start in range(0, recorded - rounds + 1, rounds)
    ]


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/replay-rounds", description=__doc__)
    parser.add_argument("results", type=Path, nargs="+", help="a results.json, or its folder")
    parser.add_argument("--rounds", type=int, default=15, help="in a run (default: 15)")
    parser.add_argument("--program", type=Path, required=True, help="default: the working tree's")
    options = parser.parse_args()
    if options.rounds < 1:
        parser.error("--rounds must be at least 1")
    runs = [
        run
        for path in options.results
        for run in cut_into_runs(read_results(options.program, path), options.rounds)
    ]
    if len(runs) < 2:
        parser.error(f"there are not two runs of {options.rounds} rounds")
    figures = assess_runs(options.program, runs).cells()
    print(f"| runs | {HEADINGS}\n| {len(runs)} of {options.rounds} rounds | {figures} |")


if __name__ == "__main__":
    main()
