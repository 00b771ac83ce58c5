"""Time soilrules beside geoeq, geolysis and polars on the same soils: `python -m tests.benchmark`."""

import argparse
import os
import platform
import subprocess
import sys
import tempfile
import time
from importlib.metadata import version
from itertools import cycle, islice
from pathlib import Path
from statistics import median
from unittest.mock import patch

import geoeq
import polars as pl

import soilrules
from soilrules.engine.matchers import matcher_in_use
from soilrules.rulebook.library import BUILT_IN
from tests.benchmark import tools
from tests.benchmark.made_soils import made_soils, records

ONE_BY_ONE = 5_000
SOILRULES = [sys.executable, "-m", "soilrules"]
POLARS_ALONE = """
import sys, time, polars as pl
output = pl.read_csv(sys.argv[2], infer_schema_length=10_000)
start = time.perf_counter()
pl.read_csv(sys.argv[1], infer_schema_length=10_000)
output.write_csv(sys.argv[3])
print(time.perf_counter() - start)
"""
# A child's peak memory starts from its parent's, so a small process stands between the two.
PEAK_OF_CHILD = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024))
"""


def timed(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def in_turn(repeats, *measures):
    """The median of each measure. They take turns, so that a busy spell on the machine slows all alike."""
    return [median(times) for times in zip(*([each() for each in measures] for _ in range(repeats)), strict=True)]


def run(command):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    return subprocess.run(command, check=True, capture_output=True, text=True, env=environment).stdout


def verdict(met):
    return "met" if met else "MISSED"


def new_rules():
    """The built-in rules, with none of their decisions remembered."""
    return soilrules.load_rules(BUILT_IN / "classification", BUILT_IN / "laboratory" / "sample_checks.yaml")


def table_in_memory(soils, rows, repeats):
    some = records({name: column[:100_000] for name, column in soils.items()})
    ready = [tools.geoeq_arguments(soil) for soil in some]

    def ours(rules):
        return timed(lambda: soilrules.classify_table(soils, rules=rules)) / rows * 1e6

    def calls_alone():
        for for_aashto, for_uscs in ready:
            geoeq.classify_aashto(*for_aashto)
            geoeq.classify_uscs(*for_uscs)

    matcher = matcher_in_use()
    with patch.object(matcher, "first", autospec=True, side_effect=matcher.first) as asked:
        ours(warm := new_rules())
    first, again, peer, bare = in_turn(
        repeats,
        lambda: ours(new_rules()),
        lambda: ours(warm),
        lambda: timed(lambda: list(map(tools.geoeq_answer, some))) / len(some) * 1e6,
        lambda: timed(calls_alone) / len(some) * 1e6,
    )
    print(f"classify_table, {rows:,} samples: {first:.2f} µs each, with {asked.call_count} first engine decisions")
    print(f"  geoeq {peer:.2f} µs: {peer / first:.1f} times its rate (target 10, {verdict(peer >= 10 * first)})")
    print(f"  with the decisions remembered {again:.2f} µs; geoeq with its arguments ready {bare:.2f} µs")


def one_call(some, repeats):
    """The calls are timed in short turns, each on the next soils, since the machine's speed drifts within seconds."""

    def each(answer, count=250):
        soils = cycle(some)
        return lambda: timed(lambda: list(map(answer, islice(soils, count)))) / count * 1e6

    each(tools.soilrules_answer, len(some))()
    ours, peer, noted, explained = in_turn(
        10 * repeats,
        each(tools.soilrules_answer),
        each(tools.geolysis_answer),
        each(lambda soil: soilrules.classify(soil).notes),
        each(lambda soil: soilrules.classify(soil).explain(), 10),
    )
    print(f"One classify call: {ours:.0f} µs; with its notes read {noted:.0f} µs, and explained {explained:.0f} µs")
    print(f"  geolysis {peer:.0f} µs: {ours / peer:.1f} times its time (target 2, {verdict(ours <= 2 * peer)})")


def write_soils(path, rows, pieces):
    with path.open("wb") as file:
        for piece in range(pieces):
            frame = pl.DataFrame(made_soils(rows, seed=2026 + piece), nan_to_null=True)
            non_plastic = pl.col("plasticity_index").is_not_null()
            frame.select(
                pl.format("S{}", pl.int_range(piece * rows, (piece + 1) * rows)).alias("sample"),
                pl.exclude("plastic_limit", "plasticity_index"),
                pl.when(non_plastic).then(pl.lit("NP")).otherwise("plastic_limit").alias("plastic_limit"),
            ).write_csv(file, include_header=not piece)


def files(folder, rows, repeats):
    source, output, copy = (str(folder / name) for name in ("soils.csv", "classes.csv", "copy.csv"))
    command = [*SOILRULES, "classify", source, "-o", output]
    write_soils(Path(source), rows, 1)
    run(command)
    ours, peer, start = in_turn(
        repeats,
        lambda: timed(lambda: run(command)),
        lambda: float(run([sys.executable, "-c", POLARS_ALONE, source, output, copy])),
        lambda: timed(lambda: run([sys.executable, "-c", "import polars"])),
    )
    ratio = ours / (peer + start)
    print(f"CSV to CSV, {rows:,} rows, whole process: {ours:.2f} s")
    print(f"  polars {peer:.2f} s, and {start:.2f} s to start: {ratio:.1f} times (target 4, {verdict(ratio <= 4)})")
    print(f"  {ours / peer:.1f} times, if our start counts and polars's does not")
    write_soils(Path(source), rows, 10)
    start = time.perf_counter()
    peak = int(run([sys.executable, "-c", PEAK_OF_CHILD, *command])) / 2**20
    ratio = (time.perf_counter() - start) / ours
    print(f"CSV to CSV, {10 * rows:,} rows: {ratio * ours:.1f} s in {peak:.0f} MiB")
    print(f"  {ratio:.1f} times the time (target 11 in 1 GiB, {verdict(ratio <= 11 and peak < 1024)})")


def start_up(repeats):
    typed = [*SOILRULES, "classify", "passing_no4=100", "passing_no200=65", "LL=55", "PL=21"]
    imports = [sys.executable, "-c", "import numpy, pydantic, yaml"]
    run(typed)
    ours, floor = in_turn(3 * repeats, lambda: timed(lambda: run(typed)), lambda: timed(lambda: run(imports)))
    print(f"One typed sample, whole process: {ours:.3f} s")
    print(f"  the three imports {floor:.3f} s: {ours / floor:.1f} times (target 3, {verdict(ours <= 3 * floor)})")


def agreement(some):
    exact = list(map(tools.exact_answer, some))
    print(f"Agreement with the exact reference on {len(some):,} soils (AASHTO group, group index, USCS symbol):")
    for name in ("soilrules", "geoeq", "geolysis"):
        shares = tools.agreement(map(getattr(tools, f"{name}_answer"), some), exact)
        print(f"  {name} {version(name)}: {', '.join(f'{share:.2f} %' for share in shares)}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=1_000_000, help="the size of the table; one file is ten times it")
    parser.add_argument("--repeats", type=int, default=5)
    options = parser.parse_args()
    soils = made_soils(options.rows)
    some = records({name: column[:ONE_BY_ONE] for name, column in soils.items()})
    print(f"Python {platform.python_version()}, {matcher_in_use().name()}, {os.cpu_count()} cores")
    table_in_memory(soils, options.rows, options.repeats)
    one_call(some, options.repeats)
    start_up(options.repeats)
    with tempfile.TemporaryDirectory() as folder:
        files(Path(folder), options.rows, options.repeats)
    agreement(some)


if __name__ == "__main__":
    main()
