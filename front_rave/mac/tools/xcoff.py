"""Reads the 32-bit XCOFF objects that clang makes for PowerPC."""

import struct
from dataclasses import dataclass

R_POS = 0x00
R_RBR = 0x1A
WEAK_STORAGE = 111


@dataclass(frozen=True)
class Symbol:
    name: str  # `name` is a function's transition vector, and `.name` its code.
    address: int
    section: str | None
    weak: bool


@dataclass(frozen=True)
class Relocation:
    address: int
    symbol: Symbol
    kind: int


@dataclass(frozen=True)
class Section:
    address: int
    size: int
    contents: bytes
    relocations: list[Relocation]


@dataclass(frozen=True)
class Object:
    sections: dict[str, Section]
    symbols: list[Symbol]


def text_of(raw: bytes) -> str:
    return raw.partition(b"\0")[0].decode()


def read_symbols(file: bytes, start: int, count: int, sections: list[str]) -> dict[int, Symbol]:
    strings = file[start + 18 * count:]
    symbols = {}
    index = 0
    while index < count:
        name, address, section, storage, extra = struct.unpack_from(
            ">8sIh2xBB", file, start + 18 * index)
        if name.startswith(bytes(4)):
            name = strings[int.from_bytes(name, "big"):]
        home = sections[section - 1] if section > 0 else None
        symbols[index] = Symbol(text_of(name), address, home, storage == WEAK_STORAGE)
        index += 1 + extra
    return symbols


def read(file: bytes) -> Object:
    magic, section_count, symbols_at, symbol_count, skipped = struct.unpack_from(">2H4x2IH", file)
    if magic != 0x01DF:
        raise ValueError("not a 32-bit XCOFF object")
    headers = [struct.unpack_from(">8s4x4I4xH", file, 20 + skipped + 40 * index)
               for index in range(section_count)]
    symbols = read_symbols(file, symbols_at, symbol_count, [text_of(each[0]) for each in headers])

    sections = {}
    for name, address, size, contents_at, relocations_at, count in headers:
        entries = struct.iter_unpack(">2IxB", file[relocations_at:relocations_at + 10 * count])
        relocations = [Relocation(at, symbols[symbol], kind) for at, symbol, kind in entries]
        contents = file[contents_at:contents_at + size] if contents_at else b""
        sections[text_of(name)] = Section(address, size, contents, relocations)
    return Object(sections, list(symbols.values()))
