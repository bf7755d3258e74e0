"""Turns a 68k ELF file, linked with hunks.ld and --emit-relocs, into an AmigaOS hunk file.

Usage: elf_to_hunks.py INPUT OUTPUT
"""

import struct
import sys
from pathlib import Path
from typing import NamedTuple

HUNK_CODE, HUNK_DATA, HUNK_BSS, HUNK_RELOC32 = 0x3E9, 0x3EA, 0x3EB, 0x3EC
HUNK_END, HUNK_HEADER = 0x3F2, 0x3F3
SHT_RELA, SHT_NOBITS = 4, 8
SHF_ALLOC, SHF_EXECINSTR = 2, 4
R_68K_NONE, R_68K_32 = 0, 1
PC_RELATIVE = {4, 5, 6, 13, 14, 15}  # R_68K_PC32 to PC8, and PLT32 to PLT8.


class Section(NamedTuple):
    name: int
    type: int
    flags: int
    address: int
    offset: int
    size: int
    link: int
    info: int

    def longs(self) -> int:
        return (self.size + 3) // 4

    def contents(self, elf: bytes) -> bytes:
        return elf[self.offset:self.offset + self.size]


def pack(*longs: int) -> bytes:
    return struct.pack(f">{len(longs)}I", *longs)


def read_sections(elf: bytes) -> list[Section]:
    start, size, count = struct.unpack_from(">I10xHH", elf, 32)
    return [Section(*struct.unpack_from(">8I", elf, start + i * size)) for i in range(count)]


def references(elf: bytes, sections: list[Section], source: int) -> dict[int, list[int]]:
    """The offsets in a section that hold an address, by the section that each points into."""
    found: dict[int, list[int]] = {}
    for table in (s for s in sections if s.type == SHT_RELA and s.info == source):
        symbols = sections[table.link].contents(elf)
        for address, info, _ in struct.iter_unpack(">IIi", table.contents(elf)):
            kind = info & 0xFF
            (target,) = struct.unpack_from(">14xH", symbols, (info >> 8) * 16)
            if kind == R_68K_32 and 0 < target < len(sections):
                found.setdefault(target, []).append(address - sections[source].address)
            elif kind != R_68K_NONE and not (kind in PC_RELATIVE and target == source):
                sys.exit(f"a hunk file cannot hold relocation {kind} at {address:#x}")
    return found


def make_hunk(elf: bytes, sections: list[Section], loaded: list[int], index: int) -> bytes:
    section = sections[index]
    if section.type == SHT_NOBITS:
        return pack(HUNK_BSS, section.longs(), HUNK_END)

    body = bytearray(section.contents(elf).ljust(section.longs() * 4, b"\0"))
    groups = b""
    for target, offsets in references(elf, sections, index).items():
        groups += pack(len(offsets), loaded.index(target), *offsets)
        for offset in offsets:
            (address,) = struct.unpack_from(">I", body, offset)
            struct.pack_into(">I", body, offset, (address - sections[target].address) % 2**32)
    kind = HUNK_CODE if section.flags & SHF_EXECINSTR else HUNK_DATA
    relocations = pack(HUNK_RELOC32) + groups + pack(0) if groups else b""
    return pack(kind, section.longs()) + body + relocations + pack(HUNK_END)


def main() -> None:
    source, output = map(Path, sys.argv[1:])
    elf = source.read_bytes()
    sections = read_sections(elf)
    loaded = [i for i, section in enumerate(sections) if section.flags & SHF_ALLOC and section.size]
    sizes = [sections[i].longs() for i in loaded]
    header = pack(HUNK_HEADER, 0, len(loaded), 0, len(loaded) - 1, *sizes)
    output.write_bytes(header + b"".join(make_hunk(elf, sections, loaded, i) for i in loaded))


if __name__ == "__main__":
    main()
