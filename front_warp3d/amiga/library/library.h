/* Warp3D.library does what only the 68k can: it allocates guest memory, locks bitmaps and lists
 * screen modes. Everything else is the host's, refusing a program's pointers included. Since a call
 * to the host is dear, the library remembers results and queues the calls that have one. */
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

/* W3D_NODRIVER when there is no host. A call on a context goes through call_now() instead. */
ULONG host_call(const struct call *call);
#define HOST(...) host_call(&(struct call){.operation = __VA_ARGS__})

/* NULL when there is no host. */
W3D_Driver *host_driver(void);
void host_connect(void);
void host_disconnect(void);
void host_name_program(void);

/* Whether the host can reach all of it, so that reading it does no harm. */
bool is_memory(const void *address, ULONG size);

/* For CreateContext and AllocTexObj: makes the object in `size` new bytes, or gives NULL. */
void *host_create(struct call *call, ULONG size, ULONG *error);

void destroy_all_contexts(void);

/* Differs for each texture that has ever been made at this address, which must be memory. */
ULONG texture_serial(const W3D_Texture *texture);

enum { TEXTURE_SIZE = AMIGA_TEXTURE_SIZE + 8 };

/* Lets the user choose among the modes that have a format. Gives `preferred` if nobody can be
 * asked, and INVALID_ID if the user cancels. */
ULONG ask_for_mode(const struct amiga_mode *modes, ULONG count, ULONG preferred,
                   const struct TagItem *tags);

/* Runs the queue of context a0, if it is one, and then the call. */
ULONG call_now(struct call *call);

/* What the gates call, besides. */
ULONG call_with_pixels(struct call *call);
ULONG call_and_free_textures(struct call *call);

#define DECLARE_DIRECT(name)
#define DECLARE_PIXELS(name)
#define DECLARE_FREES(name)
#define DECLARE_LOCAL(name) ULONG local_##name(struct call *call);
#define DECLARE_ASKS DECLARE_LOCAL
#define DECLARE_POINTS DECLARE_LOCAL
#define DECLARE_SETS DECLARE_LOCAL
#define DECLARE_DRAWS DECLARE_LOCAL
#define DECLARE_SWITCHES DECLARE_LOCAL
#define VECTOR(offset, name, gate, ...) DECLARE_##gate(name)
#include "front_warp3d/amiga/vectors.def"
#undef VECTOR
