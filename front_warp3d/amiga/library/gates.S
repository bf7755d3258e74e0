/* A gate for each vector, and the way to the host. A gate may change only d0, d1, a0 and a1. */
#include "front_warp3d/amiga/protocol.h"

#define W3D_NODRIVER -4
#define UNI_CALL_FUNCTION -48

.macro gate_DIRECT name, operation
    move.l d6, -(sp)
    moveq #\operation, d6
    bra.w to_host
.endm

/* Calls a C function with a struct call. */
.macro gate_in_c function, operation
    pea \operation
    movem.l d0-d4/a0-a4, -(sp)
    move.l sp, -(sp)
    jsr \function
    lea 48(sp), sp
    rts
.endm

.macro gate_PIXELS name, operation
    gate_in_c call_with_pixels, \operation
.endm

.macro gate_FREES name, operation
    gate_in_c call_and_free_textures, \operation
.endm

.macro gate_LOCAL name, operation
    gate_in_c local_\name, \operation
.endm

.macro vector name, kind, operation
    .section .vectors, "a"
    .long gate_for_\name
    .text
gate_for_\name:
    gate_\kind \name, \operation
.endm

#define VECTOR(offset, name, gate, ...) .set .Loperation, OPERATION_AT(offset); \
                                        vector name, gate, .Loperation
#include "front_warp3d/amiga/vectors.def"

/* The operation is in d6, and the caller's d6 on the stack. */
to_host:
    movem.l d5/a5-a6, -(sp)
    move.l d0, d5
    move.l a0, a5
    move.l host_function, d0
    beq.s 2f
    move.l d0, a0
    move.l UaeNativeBase, a6
    jsr UNI_CALL_FUNCTION(a6)
1:  movem.l (sp)+, d5/a5-a6
    move.l (sp)+, d6
    rts
2:  moveq #W3D_NODRIVER, d0
    bra.s 1b

    .globl host_call
host_call:
    movem.l d2-d4/a2-a4, -(sp)
    move.l 28(sp), a0
    pea 1f(pc)
    move.l d6, -(sp)
    move.l 40(a0), d6
    movem.l (a0), d0-d4/a0-a4
    bra.s to_host
1:  movem.l (sp)+, d2-d4/a2-a4
    rts
