/* A gate for each vector, and the way to the host. A gate may change only d0, d1, a0 and a1. */
#include "front_warp3d/amiga/protocol.h"

#define W3D_NODRIVER -4
#define UNI_CALL_FUNCTION -48

/* Calls a C function with a struct call. */
.macro gate_in_c function, operation
    pea \operation
    movem.l d0-d4/a0-a4, -(sp)
    move.l sp, -(sp)
    jsr \function
    lea 48(sp), sp
    rts
.endm

.macro gate_DIRECT name, operation
    gate_in_c call_now, \operation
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

.irp kind, ASKS, POINTS, SETS, DRAWS, SWITCHES
.macro gate_\kind name, operation
    gate_LOCAL \name, \operation
.endm
.endr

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

    .globl host_call
host_call:
    moveq #W3D_NODRIVER, d0
    move.l host_function, d1
    beq.s 1f
    move.l 4(sp), a0
    movem.l d2-d6/a2-a6, -(sp)
    move.l (a0)+, d5
    movem.l (a0)+, d1-d4/a5
    movem.l (a0)+, a1-a4
    move.l (a0), d6
    move.l host_function, a0
    move.l a0, d0
    move.l UaeNativeBase, a6
    jsr UNI_CALL_FUNCTION(a6)
    movem.l (sp)+, d2-d6/a2-a6
1:  rts

/* The entry of a struct Hook, which gets the hook in a0 and the message in a1. */
    .globl mode_filter_gate
mode_filter_gate:
    move.l a1, -(sp)
    move.l a0, -(sp)
    jsr mode_filter
    addq.l #8, sp
    rts
