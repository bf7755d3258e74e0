/* The stand-ins' vectors. The ROM calls others too, so each that is not listed gives 0. */
    .set .Lnext, -30

    .text
    .globl library_opened, library_last_closed
library_opened:
library_last_closed:
nothing:
    moveq #0, d0
    rts

/* gate OFFSET, FUNCTION, REGISTER...: the registers are the arguments, the last first. */
.macro gate offset, function, registers:vararg
    .section .vectors, "a"
    .rept (.Lnext - \offset) / 6
    .long nothing
    .endr
    .long gate_for_\function
    .set .Lnext, \offset - 6
    .text
gate_for_\function:
    link a5, #0
    .ifnb \registers
    .irp register, \registers
    move.l \register, -(sp)
    .endr
    .endif
    jsr \function
    unlk a5
    rts
.endm

#ifdef REQUESTER
    .globl call_hook
call_hook:
    movem.l 4(sp), a0-a1
    move.l 8(a0), -(sp)
    rts

gate -48, asl_allocate, a0, d0
gate -60, asl_request, a1
#elif defined PICASSO
gate -42, picasso_bitmap_attribute, d0, a0
gate -48, picasso_lock, d0, a1, a0
gate -54, picasso_unlock, d0, a0
gate -84, picasso_mode_attribute, d1, d0
#else
gate -54, is_board_mode, d0
gate -96, cyber_bitmap_attribute, d0, a0
gate -102, cyber_mode_attribute, d1, d0
gate -168, cyber_lock, a1, a0
gate -174, cyber_unlock, a0
#endif

#ifndef REQUESTER
/* Ours: how many locks are held. */
gate -300, count_locks
#endif
