"""Writes the import library that Mac programs find RAVE in.

Usage: make_library.py OUTPUT CALLS.def TRAP

Every function is the same two instructions: TRAP, such as 0x44000002, and a return. Each has a
transition vector of its own, whose second word puts the call's number in r2.
"""

import re
import struct
import sys
from pathlib import Path

import calls
import macbinary
import pef

RETURN = 0x4E800020


def main() -> None:
    output, call_list, trap = Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3]
    if not re.fullmatch(r"0x[0-9A-Fa-f]{8}", trap):
        sys.exit(f"mac_trap must be one instruction in hexadecimal, like 0x44000002, not '{trap}'")
    library = pef.Fragment(code=struct.pack(">2I", int(trap, 16), RETURN), data=b"")

    def add_vector(number: int) -> int:
        offset = len(library.data)
        library.data += struct.pack(">3I", 0, number, 0)
        library.relocations[offset] = pef.Section.CODE
        return offset

    for name, number in calls.numbers(call_list, "EXPORT").items():
        library.exports[name] = add_vector(number)
    functions = calls.numbers(call_list, "FUNCTION")
    library.init = add_vector(functions["libraryOpen"])
    library.term = add_vector(functions["libraryClose"])
    output.write_bytes(macbinary.wrap(calls.LIBRARY, library))


if __name__ == "__main__":
    main()
