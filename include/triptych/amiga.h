/* The host's half of Warp3D.library, for an Amiga emulator that links Triptych in place of loading
 * its plug-in.
 *
 * The library calls the function "triptych_warp3d" of the native library "triptych" through
 * uaenative.library. Answer that call with tp_amiga_call.
 *
 * Any thread may call, but only one at a time in the whole process. Guest memory is read and
 * written only during a call, and nothing in it is trusted. */
#ifndef TRIPTYCH_AMIGA_H
#define TRIPTYCH_AMIGA_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* One emulated Amiga's contexts and textures. */
typedef struct tp_amiga tp_amiga;

/* Gives the host's address of `length` bytes of the guest, in the guest's byte order, or NULL
 * unless all of them are contiguous, readable and writable: RAM or a graphics board's memory. The
 * range never wraps round. The address must hold until the next tp_amiga_reset. */
typedef void *(*tp_amiga_map)(void *user, uint32_t address, uint32_t length);

/* The 68k's registers at the call, in the host's byte order. uaenative's `struct uni` begins with
 * the same twelve words. */
struct tp_amiga_registers {
    uint32_t d1, d2, d3, d4, d5, d6, d7;
    uint32_t a1, a2, a3, a4, a5;
};

/* NULL for a NULL `map` or when memory runs out. OpenGL is not needed until the guest calls. */
tp_amiga *tp_amiga_create(tp_amiga_map map, void *user);

/* Runs one call to its end, and gives the value for d0. A bad address or count is logged and gives
 * W3D_ILLEGALINPUT; a Warp3D.library that speaks another protocol gets W3D_NODRIVER. */
uint32_t tp_amiga_call(tp_amiga *amiga, const struct tp_amiga_registers *registers);

/* Frees all that the guest made, without touching its memory, which may be gone already. Call it
 * when the guest is reset or a saved state is loaded. Calls then give W3D_NODRIVER until the guest
 * opens the library afresh. */
void tp_amiga_reset(tp_amiga *amiga);

/* Resets and frees. NULL is allowed. */
void tp_amiga_destroy(tp_amiga *amiga);

#ifdef __cplusplus
}
#endif

#endif
