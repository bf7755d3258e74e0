/* Warp3D.library does what only the 68k can: it allocates guest memory, locks bitmaps and lists
 * screen modes. Everything else is the host's, checking a program's pointers included. */
#pragma once

#include <Warp3D/Warp3D.h>

#include "front_warp3d/amiga/m68k/system.h"
#include "front_warp3d/amiga/protocol.h"

/* As gates.S pushes and loads it. */
struct call {
    ULONG d0, d1, d2, d3, d4;
    void *a0, *a1, *a2, *a3, *a4;
    ULONG operation;
};

/* W3D_NODRIVER when there is no host. */
ULONG host_call(const struct call *call);
#define HOST(...) host_call(&(struct call){.operation = __VA_ARGS__})

/* NULL when there is no host. */
W3D_Driver *host_driver(void);
void host_connect(void);
void host_disconnect(void);
void host_name_program(void);

/* For CreateContext and AllocTexObj: makes the object in `size` new bytes, or gives NULL. */
void *host_create(struct call *call, ULONG size, ULONG *error);

void destroy_all_contexts(void);

/* What the gates call. */
ULONG call_with_pixels(struct call *call);
ULONG call_and_free_textures(struct call *call);

#define DECLARE_DIRECT(name)
#define DECLARE_PIXELS(name)
#define DECLARE_FREES(name)
#define DECLARE_LOCAL(name) ULONG local_##name(struct call *call);
#define VECTOR(offset, name, gate, ...) DECLARE_##gate(name)
#include "front_warp3d/amiga/vectors.def"
#undef VECTOR
