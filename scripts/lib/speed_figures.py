"""Prints auto's speed against the fastest scalar kernel and the fastest peer, as Markdown."""

import argparse
import json
import re
from collections import defaultdict
from pathlib import Path
from statistics import geometric_mean
from typing import Any, Callable, NamedTuple

from repeatability import Estimate
from replay_rounds import paired_when_quiet
from speed_chart import chart

Row = dict[str, Any]
VECTOR_KERNELS = ("simd", "tiles", "blocks", "auto")
ISAS = {"avx512": "AVX-512", "avx2": "AVX2", "sse4.2": "SSE4.2", "baseline": "SSE2", "neon": "NEON"}
CHARTED = ("line", "circle", "ellipse")


class Ratio(NamedTuple):
    auto: Row
    estimate: Estimate


def times_as_fast(row: Row, other: Row) -> Estimate:
    """As rasterbench estimates it: from the quiet rounds among those that timed both."""

    def by_round(each: Row) -> dict[int, float]:
        return dict(zip(each.get("rounds") or range(len(each["seconds"])), each["seconds"]))

    own, theirs = by_round(row), by_round(other)
    return paired_when_quiet(3, 1.01)([(theirs[n], own[n]) for n in own if n in theirs])


def read_races(path: Path) -> list[list[Row]]:
    file = path / "results.json" if path.is_dir() else path
    races = defaultdict(list)
    for row in json.loads(file.read_text(encoding="utf-8"))["results"]:
        if row["ranked"] and row["seconds"] and not row["params"]:
            keys = ("family", "workload", "canvas", "seed", "pixel_format", "context")
            races[json.dumps([row[key] for key in keys])].append(row)
    return list(races.values())


def ratios(races: list[list[Row]], counts: Callable[[Row], bool]) -> list[Ratio]:
    """Each auto row against the other row that counts and leaves it the least lead."""
    return [
        Ratio(row, min(times_as_fast(row, other) for other in race if counts(other)))
        for race in races
        if any(map(counts, race))
        for row in race
        if row["kernel"] == "auto" and row["role"] == "builtin"
    ]


def is_scalar(row: Row) -> bool:
    return bool(row["role"] == "builtin" and row["kernel"] not in VECTOR_KERNELS)


def having(key: str, value: str) -> Callable[[Row], bool]:
    return lambda row: bool(row[key] == value)


def is_sized(ratio: Ratio) -> bool:
    """Whether its workload is one of a family's three sizes, where the family has sizes."""
    workload = ratio.auto["workload"]
    return bool(re.search(r"-\d+$", workload)) or workload.startswith(("flood", "boundary"))


def means(chosen: list[Ratio]) -> dict[tuple[str, str, int], Estimate]:
    groups = defaultdict(list)
    for row, estimate in chosen:
        groups[row["family"], row["isa"], row["threads"]].append(estimate)
    return {key: Estimate(*map(geometric_mean, zip(*group))) for key, group in groups.items()}


def cell(estimate: Estimate | None) -> str:
    if estimate is None:
        return "–"
    digits = 2 if estimate.value < 10 else 1
    value, low, high = (f"{number:.{digits}f}" for number in estimate)
    return f"{value}× ({low}–{high})"


def print_table(title: str, chosen: list[Ratio]) -> None:
    figures = means(chosen)
    if not figures:
        return
    found = {key[1:] for key in figures}
    columns = sorted(found, key=lambda column: (list(ISAS).index(column[0]), column[1]))
    names = [ISAS[isa] + (f", {count} threads" if count > 1 else "") for isa, count in columns]
    print(f"{title}\n\n| family | {' | '.join(names)} |\n|{' --- |' * (len(columns) + 1)}")
    for family in dict.fromkeys(key[0] for key in figures):
        cells = [cell(figures.get((family, *column))) for column in columns]
        print(f"| {family} | {' | '.join(cells)} |")
    print()


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/speed-figures", description=__doc__)
    parser.add_argument("results", type=Path, nargs="+", help="a results.json, or its folder")
    parser.add_argument("--chart", type=Path, metavar="SVG", help="also draw the first table")
    options = parser.parse_args()
    races = []
    for path in options.results:
        try:
            races += read_races(path)
        except (OSError, ValueError, KeyError, TypeError) as error:
            parser.error(f"{path}: cannot read results: {error}")

    scalar = [ratio for ratio in ratios(races, is_scalar) if ratio.auto["threads"] == 1]
    if not scalar:
        parser.error("no race has both auto on one thread and a scalar kernel")
    sized = list(filter(is_sized, scalar))
    print_table("Against the fastest scalar kernel, on one thread:", sized)
    print_table("Against the fastest peer:", ratios(races, having("role", "peer")))
    print_table("Against span:", ratios(races, having("kernel", "span")))
    print(f"Races in which auto is below 0.95× the fastest scalar kernel, of {len(scalar)}:\n")
    for row, estimate in scalar:
        if estimate.value < 0.95:
            print(f"- {row['workload']}, {row['pixel_format']}, {row['isa']}: {cell(estimate)}")

    if options.chart:
        figures = means(sized)
        bars = {
            family: {
                name: figures[family, isa, 1]
                for isa, name in ISAS.items()
                if (family, isa, 1) in figures
            }
            for family in CHARTED
        }
        options.chart.write_text(chart(bars), encoding="utf-8")


if __name__ == "__main__":
    main()
