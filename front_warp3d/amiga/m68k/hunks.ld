/* Three sections, each of which becomes a hunk. AmigaOS starts a file at its first byte. */
SECTIONS
{
    .text : {
        KEEP(*(.text.entry))
        KEEP(*(.vectors.first)) KEEP(*(.vectors)) KEEP(*(.vectors.last))
        *(.text .text.* .rodata .rodata.*)
    }
    .data : ALIGN(4) { *(.data .data.*) }
    .bss : ALIGN(4) { *(.bss .bss.* COMMON) }
    /DISCARD/ : { *(.comment .eh_frame .note.*) }
}
ENTRY(entry)
