/* The start of a library file: what exec looks for, and the four vectors that every library has.
 * The library's own vectors follow in the section .vectors. */
    .section .text.entry, "ax"
    .globl entry
entry:
    moveq #-1, d0                   /* For a user who runs the file. */
    rts

romtag:
    .word 0x4AFC
    .long romtag, init_table
    .byte 0x80, LIBRARY_VERSION, 9, 0 /* RTF_AUTOINIT, version, NT_LIBRARY, priority */
    .long library_name, library_id, init_table

init_table:
    .long 34, vectors, 0, init      /* The size of struct Library. */

init:
    move.l a6, SysBase
    pea LIBRARY_VERSION
    move.l a0, -(sp)
    move.l d0, -(sp)
    jsr resident_init
    lea 12(sp), sp
    rts

.macro with_base function
\function\()_gate:
    move.l a6, -(sp)
    jsr \function
    addq.l #4, sp
    rts
.endm
with_base resident_open
with_base resident_close
with_base resident_expunge

reserved:
    moveq #0, d0
    rts

    .section .vectors.first, "a"
vectors:
    .long resident_open_gate, resident_close_gate, resident_expunge_gate, reserved

    .section .vectors.last, "a"
    .long -1
