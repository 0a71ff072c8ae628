"""What the benchmarks share: timing whole processes in turn, and printing ratios of medians."""
import argparse
import os
import shlex
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
ARMATURE = shlex.split(os.environ["ARMATURE"]) if "ARMATURE" in os.environ else [ROOT / "armature"]
METHOD = """Every figure is a ratio of medians from this one run, in which the jobs take turns and are timed as
whole processes. It runs ./armature, or the command in $ARMATURE. The exit status is 1 if a ratio
misses its limit, and 2 if something could not be measured."""


class Cost(NamedTuple):
    wall: float
    cpu: float
    megabytes: float


class Job(NamedTuple):
    command: list
    good_statuses: tuple = (0,)
    java_options: str = ""


class Row(NamedTuple):
    work: str
    ours: float
    theirs: float
    unit: str
    limit: float

    def missed(self):
        return self.ours > self.limit * self.theirs


def fail(message):
    print(f"{Path(sys.argv[0]).name}: {message}", file=sys.stderr)
    sys.exit(2)


def measure(job):
    environment = {**os.environ, "ARMATURE_OPTS": job.java_options} if job.java_options else None
    with tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        try:
            process = subprocess.Popen(job.command, stdout=subprocess.DEVNULL, stderr=errors, env=environment)
        except OSError as error:
            fail(f"cannot run {job.command[0]}: {error.strerror}")
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in job.good_statuses:
            errors.seek(0)
            said = errors.read().decode(errors="replace")
            fail(f"{shlex.join(map(str, job.command))} ended with status {process.returncode}\n{said}")
    unit = 1 if sys.platform == "darwin" else 1024
    return Cost(wall, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * unit / 1e6)


def in_turn(jobs, runs):
    """The median cost of each job."""
    rounds = [[measure(job) for job in jobs] for _ in range(runs)]
    return [Cost(*map(statistics.median, zip(*costs))) for costs in zip(*rounds)]


def armature(command, schemas, *words, statuses=(0,), java_options=""):
    return Job([*ARMATURE, command, *(["--schema-path", schemas] if schemas else []), *words], statuses, java_options)


def arguments(description, assembly_required=True):
    parser = argparse.ArgumentParser(description=description, epilog=METHOD, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--schemas", type=Path, required=True, help="a folder with the EXPRESS schemas of the files, AP214 among them")
    parser.add_argument("--assembly", type=Path, required=assembly_required, help="a sound AP214 assembly, to be repeated")
    parser.add_argument("--runs", type=int, default=5, help="runs of each job; a small file gets more")
    return parser


def run(parser, table):
    """Prints the rows that table(options, scratch folder) gives, and gives the exit status."""
    options = parser.parse_args()
    if options.runs < 1:
        parser.error("--runs must be at least 1")
    for path in vars(options).values():
        if isinstance(path, Path) and not path.exists():
            parser.error(f"there is no {path}")
    with tempfile.TemporaryDirectory(prefix="armature-benchmark-") as scratch:
        rows = list(table(options, Path(scratch)))
    print(f"wall time, {os.cpu_count()} cores, medians of {options.runs} runs or more\n")
    return print_table(rows)


def print_table(rows):
    """Prints the rows, and gives the exit status: 1 if a ratio misses its limit."""
    print("| work | ratio | limit | medians |\n| --- | ---: | ---: | --- |")
    for row in rows:
        digits = 2 if row.unit == "s" else 0
        medians = f"{row.ours:.{digits}f} {row.unit} / {row.theirs:.{digits}f} {row.unit}"
        ratio = f"{row.ours / row.theirs:.2f}{' (missed)' if row.missed() else ''}"
        print(f"| {row.work} | {ratio} | {row.limit:g} | {medians} |", flush=True)
    return int(any(row.missed() for row in rows))
