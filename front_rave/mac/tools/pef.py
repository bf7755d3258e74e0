"""Writes PEF, the format of PowerPC Mac programs and libraries."""

import struct
from dataclasses import dataclass, field
from enum import IntEnum

NO_SECTION = -1
VECTOR_CLASS = 2
WEAK_SYMBOL = 0x80
WEAK_LIBRARY = 0x40
HASH_POWER = 3


class Section(IntEnum):
    CODE = 0
    DATA = 1


@dataclass(frozen=True, order=True)
class Import:
    library: str
    name: str
    weak: bool


@dataclass
class Fragment:
    """Every offset is into the data section, and every symbol is a transition vector."""

    code: bytes
    data: bytes
    zeros: int = 0
    # For a word's offset, the address that the loader adds to it.
    relocations: dict[int, Section | Import] = field(default_factory=dict)
    exports: dict[str, int] = field(default_factory=dict)
    main: int | None = None
    init: int | None = None
    term: int | None = None


def padded(data: bytes, multiple: int) -> bytes:
    return data + bytes(-len(data) % multiple)


def export_key(name: bytes) -> int:
    value = 0
    for byte in name:
        value = ((value << 1) - (value >> 16)) ^ byte
        value = (value + 2**31) % 2**32 - 2**31
    return len(name) << 16 | (value ^ value >> 16) & 0xFFFF


def hash_slot(key: int) -> int:
    return (key ^ key >> HASH_POWER) % (1 << HASH_POWER)


def relocation_words(fragment: Fragment, imports: list[Import]) -> list[int]:
    """Keeps to the few opcodes that every loader has."""
    words = []
    position = 0
    for offset, target in sorted(fragment.relocations.items()):
        if offset - position > 0x1000:
            words += [0xA000 | offset >> 16, offset & 0xFFFF]
        elif offset > position:
            words.append(0x8000 | offset - position - 1)
        if isinstance(target, Section):
            words.append(0x4000 if target == Section.CODE else 0x4200)
        elif (index := imports.index(target)) < 0x200:
            words.append(0x6000 | index)
        else:
            words += [0xA400 | index >> 16, index & 0xFFFF]
        position = offset + 4
    return words


def add_string(strings: bytearray, text: str) -> int:
    offset = len(strings)
    strings += text.encode("mac_roman") + b"\0"
    return offset


def import_tables(imports: list[Import], strings: bytearray) -> bytes:
    tables = b""
    for library in sorted({symbol.library for symbol in imports}):
        own = [symbol for symbol in imports if symbol.library == library]
        options = WEAK_LIBRARY if all(symbol.weak for symbol in own) else 0
        name = add_string(strings, library)
        tables += struct.pack(">5IB3x", name, 0, 0, len(own), imports.index(own[0]), options)
    for symbol in imports:
        kind = VECTOR_CLASS | (WEAK_SYMBOL if symbol.weak else 0)
        tables += struct.pack(">I", kind << 24 | add_string(strings, symbol.name))
    return tables


def export_tables(exports: dict[str, int], strings: bytearray) -> bytes:
    key_of = {name: export_key(name.encode("mac_roman")) for name in exports}
    slots = keys = symbols = b""
    for slot in range(1 << HASH_POWER):
        names = [name for name in exports if hash_slot(key_of[name]) == slot]
        slots += struct.pack(">I", len(names) << 18 | len(keys) // 4)
        for name in names:
            keys += struct.pack(">I", key_of[name])
            class_and_name = VECTOR_CLASS << 24 | add_string(strings, name)
            symbols += struct.pack(">IIh", class_and_name, exports[name], Section.DATA)
    return slots + keys + symbols


def loader_section(fragment: Fragment) -> bytes:
    imports = sorted({to for to in fragment.relocations.values() if isinstance(to, Import)})
    words = relocation_words(fragment, imports)
    strings = bytearray()
    tables = import_tables(imports, strings) + struct.pack(">H2xII", Section.DATA, len(words), 0)
    exports = export_tables(fragment.exports, strings)
    relocations = padded(struct.pack(f">{len(words)}H", *words), 4)
    names = padded(bytes(strings), 4)

    header = b""
    for entry in fragment.main, fragment.init, fragment.term:
        header += struct.pack(">iI", NO_SECTION if entry is None else Section.DATA, entry or 0)
    header += struct.pack(">3I", len({symbol.library for symbol in imports}), len(imports), 1)
    relocations_at = 56 + len(tables)
    names_at = relocations_at + len(relocations)
    header += struct.pack(">3I", relocations_at, names_at, names_at + len(names))
    header += struct.pack(">2I", HASH_POWER, len(fragment.exports))
    return header + tables + relocations + names + exports


def container(fragment: Fragment) -> bytes:
    def section(size: int, stored: bytes, at: int, kind: int, sharing: int) -> bytes:
        filled = len(stored) if size else 0
        return struct.pack(">i5I3Bx", -1, 0, size, filled, len(stored), at, kind, sharing, 4)

    loader, code, data = loader_section(fragment), fragment.code, fragment.data
    loader_at = 128
    code_at = loader_at + len(padded(loader, 16))
    data_at = code_at + len(padded(code, 16))
    headers = (
        struct.pack(">12s5I2H4x", b"Joy!peffpwpc", 1, 0, 0, 0, 0, 3, 2)
        + section(len(code), code, code_at, kind=0, sharing=4)
        + section(len(data) + fragment.zeros, data, data_at, kind=1, sharing=1)
        + section(0, loader, loader_at, kind=4, sharing=4)
    )
    return padded(headers, loader_at) + padded(loader, 16) + padded(code, 16) + data
