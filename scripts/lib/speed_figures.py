"""Prints auto's speed against the fastest scalar kernel and the fastest peer, as Markdown."""

import argparse
import re
from collections import defaultdict
from pathlib import Path
from statistics import geometric_mean
from typing import Callable, NamedTuple

from estimates import Estimate, Line, Results, read_results, speedup_of, table_of
from speed_chart import chart

VECTOR_KERNELS = ("simd", "tiles", "blocks", "masks", "auto")
ISAS = {"avx512": "AVX-512", "avx2": "AVX2", "sse4.2": "SSE4.2", "baseline": "SSE2", "neon": "NEON"}
CHARTED = ("line", "circle", "ellipse")
DRAWINGS = ("lines-mesh", "lines-plot", "lines-graph", "circles-scatter")
ONE_COLOR = {"colors": 1}


class Ratio(NamedTuple):
    auto: Line
    estimate: Estimate


def race_of(line: Line) -> tuple[str, ...]:
    keys = ("family", "workload", "width", "height", "seed", "pixel_format", "machine")
    return (*(line[key] for key in keys), line.get("param_colors", ""))


def against_fastest(program: Path, results: Results, counts: Callable[[Line], bool]) -> list[Line]:
    """The table with ratios to each race's fastest row that counts. The program takes its ratios
    to the textbook kernel, so a copy of the results gives that row the title."""
    rows = [row for row in results["results"] if row["params"] in ({}, ONE_COLOR)]
    fastest: dict[tuple[str, ...], tuple[str, str]] = {}
    for line in table_of(program, results | {"results": rows}):
        if line["ranked"] == "true" and line["ns_per_pixel"] and counts(line):
            fastest.setdefault(race_of(line), (line["kernel"], line["isa"]))
    titled = []
    for row in rows:
        (width, height), machine = row["canvas"], row["context"] + 1
        facts = row | {"width": width, "height": height, "machine": machine}
        facts["param_colors"] = "1" if row["params"] else ""
        race = race_of({key: str(value) for key, value in facts.items()})
        titled.append(row | {"textbook": fastest.get(race) == (row["kernel"], row["isa"])})
    return table_of(program, results | {"results": titled})


def ratios(program: Path, runs: list[Results], counts: Callable[[Line], bool]) -> list[Ratio]:
    return [
        Ratio(line, speedup_of(line))
        for results in runs
        for line in against_fastest(program, results, counts)
        if line["kernel"] == "auto" and line["role"] == "builtin" and line["speedup"]
    ]


def is_scalar(row: Line) -> bool:
    return row["role"] == "builtin" and row["kernel"] not in VECTOR_KERNELS


def having(key: str, value: str) -> Callable[[Line], bool]:
    return lambda row: row[key] == value


def is_sized(ratio: Ratio) -> bool:
    """Whether its workload is one of a family's three sizes, where the family has sizes."""
    workload = ratio.auto["workload"]
    return bool(re.search(r"-\d+$", workload)) or workload.startswith(("flood", "boundary"))


def family_of(row: Line) -> str:
    return row["family"] + (", one colour" if row.get("param_colors") else "")


def means(chosen: list[Ratio]) -> dict[tuple[str, str, int], Estimate]:
    groups = defaultdict(list)
    for row, estimate in chosen:
        groups[family_of(row), row["isa"], int(row["threads"])].append(estimate)
    return {key: Estimate(*map(geometric_mean, zip(*group))) for key, group in groups.items()}


def cell(estimate: Estimate | None) -> str:
    if estimate is None:
        return "–"
    digits = 2 if estimate.value < 10 else 1
    value, low, high = (f"{number:.{digits}f}" for number in estimate)
    return f"{value}× ({low}–{high})"


def families_in(figures: dict[tuple[str, str, int], Estimate]) -> list[str]:
    """In the order of the runs, but each in one colour right after itself."""
    names = list(dict.fromkeys(key[0] for key in figures))
    plain = [name.split(",")[0] for name in names]
    return sorted(names, key=lambda name: (plain.index(name.split(",")[0]), name))


def print_table(title: str, chosen: list[Ratio]) -> None:
    figures = means(chosen)
    if not figures:
        return
    found = {key[1:] for key in figures}
    columns = sorted(found, key=lambda column: (list(ISAS).index(column[0]), column[1]))
    names = [ISAS[isa] + (f", {count} threads" if count > 1 else "") for isa, count in columns]
    print(f"{title}\n\n| family | {' | '.join(names)} |\n|{' --- |' * (len(columns) + 1)}")
    for family in families_in(figures):
        cells = [cell(figures.get((family, *column))) for column in columns]
        print(f"| {family} | {' | '.join(cells)} |")
    print()


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/speed-figures", description=__doc__)
    parser.add_argument("results", type=Path, nargs="+", help="a results.json, or its folder")
    parser.add_argument("--chart", type=Path, metavar="SVG", help="also draw the first table")
    parser.add_argument("--program", type=Path, required=True, help="default: the working tree's")
    options = parser.parse_args()
    runs = [read_results(options.program, path) for path in options.results]

    def against(counts: Callable[[Line], bool]) -> list[Ratio]:
        return ratios(options.program, runs, counts)

    scalar = [ratio for ratio in against(is_scalar) if ratio.auto["threads"] == "1"]
    if not scalar:
        parser.error("no race has both auto on one thread and a scalar kernel")
    sized = list(filter(is_sized, scalar))
    print_table("Against the fastest scalar kernel, on one thread:", sized)
    drawings = [
        Ratio(row | {"family": row["workload"]}, estimate)
        for row, estimate in scalar
        if row["workload"] in DRAWINGS
    ]
    print_table("The same, for the workloads that are like real drawings:", drawings)
    print_table("Against the fastest peer:", against(having("role", "peer")))
    print_table("Against span:", against(having("kernel", "span")))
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
            for family in families_in(figures)
            if family.split(",")[0] in CHARTED
        }
        options.chart.write_text(chart(bars), encoding="utf-8")


if __name__ == "__main__":
    main()
