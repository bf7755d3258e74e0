"""Turns lists of public names, one to a line, into what the linker needs.

Usage: generate_exports.py OUTPUT LIST...

An OUTPUT ending in .c gets an empty function for each name, and any other a version script.
"""

import sys
from pathlib import Path


def main() -> None:
    output, *lists = map(Path, sys.argv[1:])
    names = [name for path in lists for name in path.read_text().split()]
    if output.suffix == ".c":
        lines = [f"void {name}(void) {{ __builtin_trap(); }}" for name in names]
    else:
        lines = ["{", "global:", *(f"  {name};" for name in names), "local: *;", "};"]
    output.write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
