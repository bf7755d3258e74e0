"""Writes the tables of settings as a sample triptych.ini, or into its page of the manual.

Usage: describe_settings.py settings.def OUTPUT.ini
       describe_settings.py [--check] settings.def PAGE.md
"""

import re
import sys
import textwrap
from pathlib import Path
from typing import NamedTuple

STRING = r'"(?:[^"\\]|\\.)*"'
ENTRY = re.compile(rf'^(NUMBER|DECIMAL|CHOICE|KEY|STRING)\(((?:{STRING}|[^")])*)\)', re.MULTILINE)
TABLE = re.compile(r"^\| key \|.*\n(?:\|.*\n)*", re.MULTILINE)
HEADING = """\
; Triptych's settings, each at its default. Remove the semicolon before a key to change it.
; Keys under a heading such as [tomb.exe] apply to that program alone; keys before any heading
; apply to all. TRIPTYCH_SCALE and the like, in the environment, override this file.
"""


class Setting(NamedTuple):
    key: str
    default: str
    allowed: str
    help: str


def parse(kind: str, text: str) -> Setting:
    joined = re.sub(r'"\s*\n\s*"', "", text)
    _, key, default, *limits, help_text = (
        field.strip('"') for field in re.findall(rf"{STRING}|\w+", joined)
    )
    if kind == "DECIMAL":
        limits = [f"{int(limit) / 100:.1f}" for limit in limits]
    allowed = {"KEY": "a key, or off", "STRING": "text"}.get(kind, " to ".join(limits))
    return Setting(key, default, allowed.replace("|", ", "), help_text)


def read_tables(path: Path) -> str:
    names = re.findall(r'^#include "(.*)"', path.read_text(), re.MULTILINE)
    return "".join((path.parent / name).read_text() for name in names)


def as_ini(setting: Setting) -> str:
    text = f"{setting.help} Takes: {setting.allowed}."
    comment = textwrap.fill(text, 98, initial_indent="; ", subsequent_indent="; ")
    return f"\n{comment}\n" + f";{setting.key} = {setting.default}".rstrip() + "\n"


def as_table(settings: list[Setting]) -> str:
    rows = (f"| `{s.key}` | {s.default or 'none'} | {s.allowed} | {s.help} |\n" for s in settings)
    return "| key | default | values | effect |\n|---|---|---|---|\n" + "".join(rows)


def main() -> None:
    table, output = map(Path, sys.argv[-2:])
    settings = [parse(*entry) for entry in ENTRY.findall(read_tables(table))]
    if output.suffix == ".ini":
        # Old Notepads need CRLF.
        output.write_text(HEADING + "".join(map(as_ini, settings)), newline="\r\n")
        return
    page = TABLE.sub(lambda _: as_table(settings), output.read_text())
    if "--check" not in sys.argv:
        output.write_text(page)
    elif page != output.read_text():
        sys.exit(f"{output} is out of date; run ./dev format")


if __name__ == "__main__":
    main()
