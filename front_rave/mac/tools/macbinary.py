"""Wraps a fragment as a Mac file: a PEF in the data fork, its name in a resource, in MacBinary."""

import binascii
import struct

import pef

# 1 January 2000, in seconds since 1904. Fixed, so that builds repeat; some readers refuse 0.
DATE = 3029529600
PROGRAM_MEMORY = 8 << 20
IS_32_BIT_CLEAN = 0x0080
ENGINE_CREATOR = b"tnsl"


def pascal(text: str) -> bytes:
    encoded = text.encode("mac_roman")
    return bytes([len(encoded)]) + encoded


def fragment_resource(name: str, is_program: bool) -> bytes:
    """The Code Fragment Manager finds a library by the name in here, not by its file's."""
    in_data_fork = 1
    size = len(pef.padded(bytes(42) + pascal(name), 4))
    member = struct.pack(">4s18xBB16xH", b"pwpc", is_program, in_data_fork, size) + pascal(name)
    return struct.pack(">10xH18xH", 1, 1) + pef.padded(member, 4)


def resource_fork(resources: list[tuple[bytes, int, bytes]]) -> bytes:
    """Takes (type, id, contents), with no type twice."""
    data = references = b""
    types = struct.pack(">H", len(resources) - 1)
    for kind, number, contents in resources:
        types += struct.pack(">4sHH", kind, 0, 2 + 8 * len(resources) + len(references))
        references += struct.pack(">hhI4x", number, -1, len(data))
        data += struct.pack(">I", len(contents)) + contents
    map_size = 28 + len(types) + len(references)
    header = struct.pack(">4I", 256, 256 + len(data), len(data), map_size)
    resource_map = header + struct.pack(">8xHH", 28, map_size) + types + references
    return pef.padded(header, 256) + data + resource_map


def engine_resources(version: str) -> list[tuple[bytes, int, bytes]]:
    """What engines that are known to load have, besides the creator that the manager looks for."""
    major, minor, patch = map(int, version.split("."))
    is_release = 0x80
    numbers = struct.pack(">3B3x", int(str(major), 16), minor << 4 | patch, is_release)
    return [
        (ENGINE_CREATOR, 0, bytes(2)),
        (b"ftag", 0, pascal(f"Triptych {version}")),
        (b"vers", 1, numbers + pascal(version) + pascal(f"Triptych {version}")),
    ]


def wrap(name: str, fragment: pef.Fragment, engine_version: str | None = None) -> bytes:
    is_program = fragment.main is not None
    resources = [(b"cfrg", 0, fragment_resource(name, is_program))]
    if is_program:
        sizes = struct.pack(">HII", IS_32_BIT_CLEAN, PROGRAM_MEMORY, PROGRAM_MEMORY // 4)
        resources.append((b"SIZE", -1, sizes))
    if engine_version:
        resources += engine_resources(engine_version)
    forks = pef.container(fragment), resource_fork(resources)

    creator = ENGINE_CREATOR if engine_version else b"Trip"
    header = struct.pack(">x64s4s4s", pascal(name), b"APPL" if is_program else b"shlb", creator)
    header += struct.pack(">10x4I23xBB", *map(len, forks), DATE, DATE, 129, 129)
    header += struct.pack(">H", binascii.crc_hqx(header, 0))
    return b"".join(pef.padded(part, 128) for part in (header, *forks))
