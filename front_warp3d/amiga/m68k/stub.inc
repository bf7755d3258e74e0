/* stub NAME, BASE, OFFSET, REGISTER...: a C function that calls a library's vector with its
 * arguments in those registers. GCC takes a pointer result from a0, so d0 is copied there. */
.macro stub name, base, offset, registers:vararg
    .section .text.\name, "ax"
    .globl \name
\name:
    movem.l d2-d7/a2-a4/a6, -(sp)
    .set .Lat, 44
    .ifnb \registers
    .irp register, \registers
    move.l .Lat(sp), \register
    .set .Lat, .Lat + 4
    .endr
    .endif
    move.l \base, a6
    jsr \offset(a6)
    movem.l (sp)+, d2-d7/a2-a4/a6
    move.l d0, a0
    rts
.endm

/* base NAME: the variable that holds an open library. */
.macro base name
    .section .bss.\name
    .balign 4
    .globl \name
\name:
    .space 4
.endm
