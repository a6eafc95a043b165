"""Repeats a run, and reports how well its ratios and `compare` hold up."""

import argparse
import contextlib
import itertools
import json
import random
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path
from typing import Iterator, NamedTuple, Sequence

from estimates import call, read_results
from repeatability import HEADINGS, Repeatability, assess_runs

LEAST_COVERAGE = 0.88
MOST_REACH = 0.06
MOST_MOVEMENT = 0.03
MOST_MOVEMENT_OF_BASE = 2 / 3
MOST_FALSE_ALARMS = 1 / 30
LEAST_CATCHES = 0.9


class Findings(NamedTuple):
    ratios: Repeatability
    pairs: int
    false_alarms: int
    catches: int


@contextlib.contextmanager
def neighbour(seed: int) -> Iterator[None]:
    script = Path(__file__).with_name("bursts.py")
    with subprocess.Popen([sys.executable, str(script), str(seed)]) as process:
        try:
            yield
        finally:
            process.kill()


def catches_doubling(program: Path, base: Path, new: Path, chance: random.Random) -> bool:
    """Doubles the stored times of one single-threaded row, which `compare` must then name."""
    results = read_results(program, new)
    rows = [row for row in results["results"] if row["ranked"] and row["role"] == "builtin"]
    slowed = chance.choice([row for row in rows if row["threads"] == 1])
    slowed["seconds"] = [2 * seconds for seconds in slowed["seconds"]]
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        (scratch / "results.json").write_text(json.dumps(results), encoding="utf-8")
        call(program, "compare", base, scratch, "--out", scratch)
        comparison = json.loads((scratch / "comparison.json").read_text(encoding="utf-8"))
    return any(
        benchmark["verdict"] == "slower" and benchmark["new_seconds"] == slowed["seconds"]
        for benchmark in comparison["benchmarks"]
    )


def examine(program: Path, folders: Sequence[Path]) -> Findings:
    pairs = list(itertools.permutations(folders, 2))
    chance = random.Random(1)
    return Findings(
        assess_runs(program, [read_results(program, folder) for folder in folders]),
        len(pairs),
        sum(call(program, "compare", base, new).returncode for base, new in pairs),
        sum(catches_doubling(program, base, new, chance) for base, new in pairs),
    )


def shortfalls(findings: dict[str, Findings]) -> list[str]:
    ratios, pairs, false_alarms, catches = findings["new"]
    met = {
        "the intervals hold too seldom": ratios.coverage >= LEAST_COVERAGE,
        "the intervals are too wide": ratios.reach <= MOST_REACH,
        "the ratios move too far": ratios.movement <= MOST_MOVEMENT,
        "compare fails too many equal runs": false_alarms <= MOST_FALSE_ALARMS * pairs,
        "compare misses too many slowdowns": catches >= LEAST_CATCHES * pairs,
    }
    if "base" in findings:
        most = MOST_MOVEMENT_OF_BASE * findings["base"].ratios.movement
        met["the ratios move over two thirds as far as the base's"] = ratios.movement <= most
    return [fault for fault, is_met in met.items() if not is_met]


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="scripts/calibrate-run",
        description=f"{__doc__} It exits 1 if they miss their targets.",
        epilog="Any other option goes to `rasterbench run`, as in --suite core or --pin 0-1.",
        allow_abbrev=False,
    )
    parser.add_argument("--program", type=Path, required=True, help="default: the working tree's")
    parser.add_argument("--base", type=Path, help="another rasterbench, to run in alternation")
    parser.add_argument("--runs", type=int, default=12, help="default: 12")
    parser.add_argument("--busy", type=int, help="runs beside a busy process (default: a third)")
    parser.add_argument("--out", type=Path, help="keeps the runs (default: a temporary folder)")
    options, rest = parser.parse_known_args()
    options.run_options = rest
    options.busy = options.runs // 3 if options.busy is None else options.busy
    if options.runs < 2 or not 0 <= options.busy <= options.runs:
        parser.error("--runs must be at least 2, and --busy from 0 to that")
    for program in (options.program, options.base):
        if program and not program.is_file():
            parser.error(f"{program}: no such program")
    return options


def calibrate(options: argparse.Namespace, out: Path) -> dict[str, Findings]:
    programs = {"new": options.program.resolve()}
    if options.base:
        programs["base"] = options.base.resolve()
    folders = defaultdict(list)
    for run in range(1, options.runs + 1):
        is_busy = run * options.busy % options.runs < options.busy
        for name, program in programs.items():
            folders[name].append(out / f"{name}-{run}")
            start = time.monotonic()
            with neighbour(run) if is_busy else contextlib.nullcontext():
                result = call(program, "run", *options.run_options, "--out", folders[name][-1])
            note = f"{name} {run}/{options.runs}: {time.monotonic() - start:.1f} s"
            note += ", beside a busy process" if is_busy else ""
            note += "; it says the machine was busy" if "was busy" in result.stdout else ""
            note += "; it says it fell short" if "Short of" in result.stdout else ""
            print(note, file=sys.stderr)
    return {name: examine(program, folders[name]) for name, program in programs.items()}


def main() -> None:
    options = parse_options()
    with tempfile.TemporaryDirectory() as scratch:
        findings = calibrate(options, options.out or Path(scratch))
    print(f"| ratios | {HEADINGS}")
    for name, found in findings.items():
        print(f"| {name} | {found.ratios.cells()} |")
    print("\n| compare | fails for equal builds | names a row that takes twice as long |")
    print("| --- | ---: | ---: |")
    for name, (_, pairs, false_alarms, catches) in findings.items():
        print(f"| {name} | {false_alarms} of {pairs} | {catches} of {pairs} |")
    if faults := shortfalls(findings):
        sys.exit(f"Short of the targets: {'; '.join(faults)}.")


if __name__ == "__main__":
    main()
