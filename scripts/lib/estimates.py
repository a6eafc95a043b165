"""Asks the program for its estimates, so that no script has an estimator of its own."""

import csv
import io
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any, NamedTuple, Union

Results = dict[str, Any]
Row = dict[str, Any]
Line = dict[str, str]

IDENTITY = "family kernel workload pixel_format width height seed isa threads".split()


class Estimate(NamedTuple):
    value: float
    low: float
    high: float


def call(*words: Union[str, Path]) -> "subprocess.CompletedProcess[str]":
    """Exit status 1 is a finding. Any other failure ends the script."""
    result = subprocess.run(words, capture_output=True, encoding="utf-8", check=False)
    if result.returncode not in (0, 1):
        print(f"{words[0]} {words[1]} failed:\n{result.stderr}", file=sys.stderr)
        sys.exit(2)
    return result


def read_results(program: Path, path: Path) -> Results:
    # The program says best what is wrong with a file.
    call(program, "report", path, "--format", "csv")
    file = path / "results.json" if path.is_dir() else path
    results: Results = json.loads(file.read_text(encoding="utf-8-sig"))
    return results


def table_of(program: Path, results: Results) -> list[Line]:
    """The lines of its CSV. Each race's come together, the fastest first."""
    with tempfile.TemporaryDirectory() as scratch:
        file = Path(scratch) / "results.json"
        file.write_text(json.dumps(results), encoding="utf-8")
        table = call(program, "report", file, "--format", "csv").stdout
    return list(csv.DictReader(io.StringIO(table)))


def identity_of(line: Line) -> tuple[str, ...]:
    return tuple(line[key] for key in line if key in IDENTITY or key.startswith("param_"))


def speedup_of(line: Line) -> Estimate:
    return Estimate(*(float(line[key]) for key in ("speedup", "speedup_low", "speedup_high")))
