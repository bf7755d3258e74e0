"""Runs glad for OpenGL 3.3 core and puts its output where Meson expects it.

Usage: generate_glad.py GLAD OUTPUT.c OUTPUT.h
"""

import subprocess
import sys
import tempfile
from pathlib import Path

# --reproducible makes glad use its own copy of the specification instead of downloading one.
OPTIONS = ["--quiet", "--reproducible", "--api", "gl:core=3.3", "--extensions", ""]


def main() -> None:
    glad, source, header = map(Path, sys.argv[1:])
    with tempfile.TemporaryDirectory() as folder:
        command = [str(glad), *OPTIONS, "--out-path", folder, "c", "--header-only"]
        subprocess.run(command, check=True)
        generated = Path(folder, "include/glad/gl.h").read_text()
    header.write_text("#pragma GCC system_header\n" + generated)
    source.write_text(f'#define GLAD_GL_IMPLEMENTATION\n#include "{header.name}"\n')


if __name__ == "__main__":
    main()
