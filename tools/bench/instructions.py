"""Counts the instructions that API calls take on the caller's thread, with callgrind.

Usage: instructions.py BUILD_FOLDER [--all]

A figure is the mean over many calls of one library function, with all that it calls. Of a row's
functions, such as the many that set state, the dearest is shown; --all shows each.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

PROGRAMS = ["count_apis", "count_amiga", "count_mac"]
REPEATS = 5000  # As in tests/bench/count.h.
ROWS = {
    "triangle": ("one triangle", 250),
    "guest triangle": ("one triangle through the bridge", 500),
    "state": ("a state set that changes nothing", 40),
}
CALLGRIND = [
    "valgrind",
    "--quiet",
    "--tool=callgrind",
    "--toggle-collect=counted",
    "--dump-after=counted",
    "--compress-strings=no",
    "--compress-pos=no",
]


def calls_into_library(profile: Path) -> dict[str, float]:
    """The mean cost of each function of libtriptych that the program itself calls."""
    totals: dict[str, list[int]] = defaultdict(lambda: [0, 0])
    context = {"ob": "", "cob": "", "cfn": ""}
    lines = iter(profile.read_text().splitlines())
    for line in lines:
        key, _, value = line.partition("=")
        if key in context:
            context[key] = Path(value).name
        elif key == "calls":
            cost = next(lines).split()[1:]
            if context["cob"].startswith("libtriptych") and context["ob"] in PROGRAMS:
                totals[context["cfn"]][0] += int(cost[0]) if cost else 0
                totals[context["cfn"]][1] += int(value.split()[0])
            context["cob"] = ""
    if any(calls % REPEATS for _, calls in totals.values()):
        sys.exit(f"calls from outside the loop were counted: {dict(totals)}")
    return {name: cost / calls for name, (cost, calls) in totals.items() if calls}


def report(program: Path, folder: str, every_function: bool) -> None:
    settings = {"TRIPTYCH_CONFIG": os.devnull, "TRIPTYCH_BACKEND": "null"}
    command = [*CALLGRIND, f"--callgrind-out-file={folder}/profile", str(program)]
    labels = subprocess.check_output(command, env=os.environ | settings, text=True)
    for number, label in enumerate(labels.splitlines(), 1):
        kind, api = label.split("\t")
        title, target = ROWS[kind]
        costs = calls_into_library(Path(folder, f"profile.{2 * number}"))
        if not costs:
            sys.exit(f"callgrind saw no call for {title} in {api}")
        dearest_first = sorted(costs, key=lambda name: -costs[name])
        for name in dearest_first if every_function else dearest_first[:1]:
            mark = "*" if round(costs[name]) > target else " "
            print(f"{title:<34}{api:<10}{costs[name]:>6.0f}{mark} <= {target:<5}{name}")


def main() -> None:
    if len(sys.argv) < 2 or sys.argv[2:] not in ([], ["--all"]):
        sys.exit(__doc__)
    if not shutil.which("valgrind"):
        sys.exit("this needs valgrind")
    targets = [f"tests/bench/{name}" for name in PROGRAMS]
    subprocess.run(["ninja", "--quiet", "-C", sys.argv[1], *targets], check=True)

    print(f"{'Instructions for':<34}{'API':<10}{'count':>6}  {'target':<8}function")
    for target in targets:
        with tempfile.TemporaryDirectory() as folder:
            report(Path(sys.argv[1], target), folder, every_function=len(sys.argv) > 2)


if __name__ == "__main__":
    main()
