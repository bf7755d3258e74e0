/* Textures, bitmaps and colour tables. A program holds numbers of the engine's, so that a stale or
 * wild one is known for what it is before it reaches the host. */
#pragma once

#include "front_rave/engine/engine.h"
#include "front_rave/mac/engine/calls.h"

enum object_kind { NO_OBJECT, TEXTURE, BITMAP, COLOR_TABLE };

struct object {
    uint32_t handle;
    enum object_kind kind;
    uint32_t session, remote;

    /* What the host has accepted before it will accept again, so the program need not wait. */
    uint32_t type, flags;
    long width, height;
    uint32_t bound_table_type; /* Plus 1. */

    struct loan loan;
    TQAImage *images; /* The program's, while they are to be read again. */
};

/* --- objects.c --- */

/* Finds a free object and a server, and clears `*made`. Objects move when this is called. */
TQAError object_reserve(struct object **object, void **made);

/* Waits for the call that makes it on the host, and gives the program its handle. */
TQAError object_await(struct object *object, enum object_kind kind, void **made);

/* NULL unless it is live, and the host has it. */
struct object *object_find(const void *handle);

/* What names it in a call. */
uint32_t object_on_host(const void *handle);

void object_delete(const void *handle, enum object_kind kind);

/* Their memory is about to go. */
void objects_forget_all(void);

/* --- images.c --- */

/* For the setting `rave_reread_textures`: sends the program's pixels again, once. */
void texture_reread(const void *texture);
