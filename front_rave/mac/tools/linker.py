"""Links one XCOFF object into a fragment, which no linker on Linux can do."""

import re
import struct

import calls
import pef
import xcoff

RELOAD_TOC = 0x80410014  # lwz r2, 20(r1)

# By the start of a symbol's name. Not every Mac has these, so they are imported weakly.
OPTIONAL_LIBRARIES = {"Registry": "NameRegistryLib", "ExpMgr": "PCILib"}


def import_stub(slot_from_toc: int) -> bytes:
    return struct.pack(
        ">7I",
        0x3D820000 | (slot_from_toc + 0x8000) >> 16 & 0xFFFF,  # addis r12, r2, slot@ha
        0x818C0000 | slot_from_toc & 0xFFFF,  # lwz r12, slot@l(r12)
        0x90410014,  # stw r2, 20(r1)
        0x800C0000,  # lwz r0, 0(r12)
        0x804C0004,  # lwz r2, 4(r12)
        0x7C0903A6,  # mtctr r0
        0x4E800420,  # bctr
    )


class Linker:
    """The data section is a slot for each imported function, then .data, then .bss."""

    def __init__(self, source: xcoff.Object, rave_names: set[str]) -> None:
        self.text, self.data = source.sections[".text"], source.sections[".data"]
        self.rave_names = rave_names
        self.defined = {symbol.name: symbol for symbol in source.symbols if symbol.section}
        self.calls = [each for each in self.text.relocations
                      if each.kind == xcoff.R_RBR and not each.symbol.section]
        self.called = sorted({each.symbol.name for each in self.calls} - set(self.defined))
        slots = pef.padded(bytes(4 * len(self.called)), 16) + bytes(self.data.address % 16)
        self.shift = len(slots) - self.data.address
        end = max(section.address + section.size for section in source.sections.values())
        # A function's vector comes before any TOC entry of the same name.
        self.vectors = {symbol.name: symbol.address + self.shift
                        for symbol in reversed(source.symbols)
                        if symbol.section == ".data" and f".{symbol.name}" in self.defined}
        self.program = pef.Fragment(
            code=b"",
            data=slots,
            zeros=end - self.data.address - self.data.size,
            main=self.vectors.get("main"),
            init=self.vectors.get("fragment_init"),
            term=self.vectors.get("fragment_term"),
        )

    def imported(self, name: str, weak: bool) -> pef.Import:
        if name.startswith("__"):
            raise ValueError(f"the compiler calls {name}, which neither the Mac nor this code has")
        if name in self.rave_names:
            return pef.Import(calls.LIBRARY, name, weak=True)
        for prefix, library in OPTIONAL_LIBRARIES.items():
            if name.startswith(prefix):
                return pef.Import(library, name, weak=True)
        return pef.Import("InterfaceLib", name, weak)

    def link_code(self) -> None:
        code = bytearray(pef.padded(self.text.contents, 4))
        stubs = {}
        for slot, name in enumerate(self.called):
            stubs[name] = len(code)
            code += import_stub(4 * slot - self.defined["TOC"].address - self.shift)
        for call in self.calls:
            name = call.symbol.name
            if name in stubs:
                slot = self.called.index(name)
                self.program.relocations[4 * slot] = self.imported(name[1:], call.symbol.weak)
                struct.pack_into(">I", code, call.address + 4, RELOAD_TOC)
            # The compiler's own calls to memcpy look external even when the object has it.
            target = stubs[name] if name in stubs else self.defined[name].address
            branch = 0x48000001 | (target - call.address) & 0x03FFFFFC
            struct.pack_into(">I", code, call.address, branch)
        self.program.code = bytes(code)

    def link_data(self) -> None:
        data = bytearray(self.program.data + self.data.contents)
        for relocation in self.data.relocations:
            if relocation.kind != xcoff.R_POS:
                raise ValueError(f"relocation type {relocation.kind} in data")
            at, symbol = relocation.address + self.shift, relocation.symbol
            if not symbol.section:
                self.program.relocations[at] = self.imported(symbol.name, symbol.weak)
            elif symbol.section == ".text":
                self.program.relocations[at] = pef.Section.CODE
            else:
                self.program.relocations[at] = pef.Section.DATA
                (address,) = struct.unpack_from(">I", data, at)
                struct.pack_into(">I", data, at, (address + self.shift) % 2**32)
        self.program.data = bytes(data)


def link(source: xcoff.Object, rave_names: set[str], exports: str) -> pef.Fragment:
    """Exports the functions whose names match the pattern `exports`."""
    linker = Linker(source, rave_names)
    linker.link_code()
    linker.link_data()
    linker.program.exports = {name: offset for name, offset in sorted(linker.vectors.items())
                              if re.fullmatch(exports, name)}
    return linker.program
