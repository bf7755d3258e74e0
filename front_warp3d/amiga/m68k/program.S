/* The start of a program that is run from a shell. What main() returns is its return code. */
    .section .text.entry, "ax"
    .globl entry
entry:
    move.l 4.w, SysBase
    jmp main
