"""Turns lists of public names, one to a line, into what the linker needs.

Usage: generate_exports.py OUTPUT LIST...

The ending of OUTPUT chooses its form:
  .c            an empty function for each name
  .map          a version script
  .txt          a list for Apple's linker
  .def          a DLL's exports
  .forward.def  the same, but each is triptych.dll's
"""

import sys
from pathlib import Path


def main() -> None:
    output, *lists = map(Path, sys.argv[1:])
    names = [name for path in lists for name in path.read_text().split()]
    if output.suffix == ".c":
        lines = [f"void {name}(void) {{ __builtin_trap(); }}" for name in names]
    elif output.suffix == ".txt":
        lines = [f"_{name}" for name in names]
    elif output.name.endswith(".forward.def"):
        lines = ["EXPORTS", *(f"{name} = triptych.{name}" for name in names)]
    elif output.suffix == ".def":
        lines = ["EXPORTS", *names]
    else:
        lines = ["{", "global:", *(f"  {name};" for name in names), "local: *;", "};"]
    output.write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
