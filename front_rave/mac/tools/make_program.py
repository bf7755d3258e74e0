"""Builds a PowerPC Mac program or library from C files, with clang.

A program starts at main(). A library may have fragment_init() and fragment_term(), which Mac OS
calls as it is loaded and unloaded. A symbol that it lacks is imported: from RAVE if RAVE has it,
weakly as games do, and otherwise from the system.
"""

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

import calls
import linker
import macbinary
import xcoff

# AIX has the Mac's calling convention. Fused multiply-adds would round unlike a native build.
TARGET = ["--target=powerpc-ibm-aix", "-mcpu=750", "-O2", "-ffp-contract=off", "-fintegrated-as"]
LANGUAGE = ["-std=c11", "-ffreestanding", "-Wall", "-Wextra", "-Wmissing-prototypes", "-Wshadow"]


def run(*command: str | Path) -> None:
    if subprocess.run(command, check=False).returncode != 0:
        sys.exit(1)


def compile_to_object(options: argparse.Namespace, folder: Path) -> bytes:
    flags = [*TARGET, *LANGUAGE, f"-I{options.root}", f"-I{options.root}/include"]
    flags += ["-MMD", "-MQ", options.output] + ["-Werror"] * options.werror + options.flag
    modules = [folder / f"{index}.bc" for index in range(len(options.sources))]
    for source, module in zip(options.sources, modules):
        run(options.clang, *flags, "-emit-llvm", "-c", source, "-o", module)
    rules = "".join(module.with_suffix(".d").read_text() for module in modules)
    Path(options.depfile).write_text(rules)

    run(options.llvm_link, *modules, "-o", folder / "all.bc")
    run(options.clang, *TARGET, "-c", folder / "all.bc", "-o", folder / "all.o")
    return (folder / "all.o").read_bytes()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for name in "output", "depfile", "calls", "clang", "llvm-link", "root":
        parser.add_argument(f"--{name}", required=True)
    parser.add_argument("--werror", action="store_true")
    parser.add_argument("--flag", action="append", default=[], help="for the compiler")
    parser.add_argument("--exports", default="", help="a pattern for the functions to export")
    parser.add_argument("--engine", metavar="VERSION", help="mark it as a RAVE engine")
    parser.add_argument("name")
    parser.add_argument("sources", nargs="+")
    options = parser.parse_args()

    with tempfile.TemporaryDirectory() as folder:
        compiled = xcoff.read(compile_to_object(options, Path(folder)))
    rave_names = set(calls.numbers(Path(options.calls), "EXPORT"))
    program = linker.link(compiled, rave_names, options.exports)
    Path(options.output).write_bytes(macbinary.wrap(options.name, program, options.engine))


if __name__ == "__main__":
    main()
