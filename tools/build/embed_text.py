"""Turns text files into C strings. With the prefix shader_, draw.frag.glsl gives shader_draw_frag.

Usage: embed_text.py PREFIX OUTPUT.c OUTPUT.h FILE...
"""

import sys
from pathlib import Path


def main() -> None:
    prefix = sys.argv[1]
    source, header, *files = map(Path, sys.argv[2:])
    declarations = ["#pragma once"]
    definitions = [f'#include "{header.name}"']
    for file in files:
        name = prefix + file.stem.replace(".", "_")
        declarations.append(f"extern const char {name}[];")
        # An array, since C11 promises only 4,095 characters in a string literal.
        codes = ",".join(map(str, file.read_text().encode("ascii") + b"\0"))
        definitions.append(f"const char {name}[] = {{{codes}}};")
    header.write_text("\n".join(declarations) + "\n")
    source.write_text("\n".join(definitions) + "\n")


if __name__ == "__main__":
    main()
