"""What the benchmarks share: timing whole processes in turn, and printing ratios of medians."""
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
SMALL_FILE = "as1-oc-214.stp"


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


def require_corpus(shared):
    if not (shared / "corpus" / "files" / SMALL_FILE).is_file():
        fail(f"{shared} has no corpus/files/{SMALL_FILE}; name the right folder with --shared")


def scaled(shared, scratch, megabytes):
    """A large file made of copies of a real one."""
    file = scratch / f"{megabytes:g}.stp"
    measure(Job([shared / "tools" / "scale-part21", shared / "corpus" / "files" / SMALL_FILE, f"{megabytes:g}", file]))
    return file


def occt_read(shared, file):
    return Job([shared / "tools" / "occt-read", file])


def print_table(rows):
    """Prints the rows, and gives the exit status: 1 if a ratio misses its limit."""
    print("| work | ratio | limit | medians |\n| --- | ---: | ---: | --- |")
    for row in rows:
        digits = 2 if row.unit == "s" else 0
        medians = f"{row.ours:.{digits}f} {row.unit} / {row.theirs:.{digits}f} {row.unit}"
        ratio = f"{row.ours / row.theirs:.2f}{' (missed)' if row.missed() else ''}"
        print(f"| {row.work} | {ratio} | {row.limit:g} | {medians} |", flush=True)
    return int(any(row.missed() for row in rows))
