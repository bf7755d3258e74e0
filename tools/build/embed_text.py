"""Turns shader files into C strings: draw.frag.glsl becomes shader_draw_frag.

Usage: embed_text.py OUTPUT.c OUTPUT.h FILE...
"""

import sys
from pathlib import Path


def main() -> None:
    source, header, *files = map(Path, sys.argv[1:])
    declarations = ["#pragma once"]
    definitions = [f'#include "{header.name}"']
    for file in files:
        name = "shader_" + file.stem.replace(".", "_")
        declarations.append(f"extern const char {name}[];")
        # An array, since C11 promises only 4,095 characters in a string literal.
        codes = ",".join(map(str, file.read_text().encode("ascii") + b"\0"))
        definitions.append(f"const char {name}[] = {{{codes}}};")
    header.write_text("\n".join(declarations) + "\n")
    source.write_text("\n".join(definitions) + "\n")


if __name__ == "__main__":
    main()
