"""Reads the bridge's list of calls."""

import re
from pathlib import Path

LIBRARY = "QuickDraw\N{TRADE MARK SIGN} 3D Accelerator"


def numbers(path: Path, kind: str) -> dict[str, int]:
    """The number of each call of one kind, such as EXPORT."""
    calls = re.findall(r"^(?:ENGINE_)?([A-Z]+)\((\w+)\)", path.read_text(), re.MULTILINE)
    return {name: number for number, (its_kind, name) in enumerate(calls) if its_kind == kind}
