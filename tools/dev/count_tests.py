"""Prints how many tests passed and failed, counting each test inside a Check program.

Usage: count_tests.py TESTLOG.json
"""

import json
import re
import sys
from pathlib import Path

CHECK_SUMMARY = re.compile(r"Checks: (\d+), Failures: (\d+), Errors: (\d+)")


def main() -> None:
    passed = failed = 0
    for line in Path(sys.argv[1]).read_text().splitlines():
        program = json.loads(line)
        summary = CHECK_SUMMARY.search(program.get("stdout", ""))
        total, failures, errors = map(int, summary.groups()) if summary else (1, 0, 0)
        # A program that crashes or skips itself has failed, whatever it printed.
        bad = max(failures + errors, int(program["result"] != "OK"))
        passed += max(total - bad, 0)
        failed += bad
    print(passed, failed)


if __name__ == "__main__":
    main()
