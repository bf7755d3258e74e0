"""Checks that each folder includes only its own files and those of the folders below it.

Usage: check_includes.py FILE...
"""

import re
import sys
from pathlib import Path

# From the top down. Folders on one line may not include each other.
LAYERS = [
    ["tests"],
    ["tools"],
    ["host"],
    ["front_cif", "front_rave", "front_warp3d", "back_gl"],
    ["shaders"],
    ["core/show"],
    ["core/device"],
    ["core/draw"],
    ["core/texture"],
    ["core/surface"],
    ["core/trace"],
    ["core/stream"],
    ["core/pixels"],
    ["core/ir", "core/settings"],
    ["core/base"],
    ["include", "examples", "libraries"],
]
# The back-end sees the IR, and nothing of how core makes it.
HIGHEST_ALLOWED = {"back_gl": "core/pixels"}

DEPTHS = {folder: depth for depth, layer in enumerate(LAYERS) for folder in layer}
INCLUDE = re.compile(r'^#\s*include "([^"]+)"', re.MULTILINE)


def folder_of(path: str) -> str:
    return next((folder for folder in DEPTHS if re.match(rf"{folder}[/.]", path)), "")


def may_include(user: str, used: str) -> bool:
    if used.startswith("core/") and user in HIGHEST_ALLOWED:
        return DEPTHS[used] >= DEPTHS[HIGHEST_ALLOWED[user]]
    return user == used or DEPTHS[user] < DEPTHS[used]


def faults_in(path: str) -> list[str]:
    user = folder_of(path)
    if not user:
        return [f"{path}: its folder has no place in {__file__}"]
    return [
        f"{path}: {user} may not include {name}"
        for name in INCLUDE.findall(Path(path).read_text())
        if folder_of(name) and not may_include(user, folder_of(name))
    ]


if __name__ == "__main__":
    sys.exit("\n".join(fault for path in sys.argv[1:] for fault in faults_in(path)) or None)
