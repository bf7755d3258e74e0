/* The bridge's state, and one call on its way through it. */
#pragma once

#include <triptych/amiga.h>

#include "core/base/buffer.h"
#include "core/base/log.h"
#include "front_warp3d/amiga/protocol.h"
#include "front_warp3d/guest.h"

enum { TEXTURE_BUCKET_BITS = 12, MAX_TAGS = 256 };
enum { WINDOW_SIZE = 1 << 16, WINDOW_COUNT = 1 << 16 };

/* A node of one of the guest's lists. The guest's own links are written and never read. */
struct amiga_node {
    struct amiga_node *next, *previous;
    uint32_t address;
    uint8_t *guest;
};

struct amiga_list {
    struct amiga_node head, tail;
};

/* A program's context or texture is a copy, in guest memory, of the front-end's. */
struct amiga_context {
    struct amiga_context *next;
    uint32_t address;
    uint8_t *guest;
    W3D_Context *host;
    W3D_Bitmap pixels;
    uint32_t pixels_address, bitmap_address;
    struct amiga_list resident, absent;
    uint8_t *link; /* The guest's struct amiga_link; NULL with a library that has no queue. */
    enum w3d_flush_need flush_need;
};

struct amiga_texture {
    struct amiga_node node;
    struct amiga_texture *next; /* In its bucket, and later among the freed. */
    struct amiga_context *context;
    W3D_Texture *host;
    W3D_Bool resident, dirty; /* As the guest last heard. */
    uint8_t *mipmaps;         /* The guest's room for generated levels. */
    uint32_t mipmaps_address, mipmaps_size;
    size_t bytes;
};

struct tp_amiga {
    struct guest_memory memory;
    bool greeted;
    uint32_t driver_address;
    struct amiga_context *contexts;
    struct amiga_texture *buckets[1 << TEXTURE_BUCKET_BITS];
    struct amiga_texture *freed; /* Their guest memory waits for OP_TAKE_FREED. */
    size_t texture_bytes;

    /* Where the emulator has said that each aligned piece of memory lies; NULL until then. */
    uint8_t *windows[WINDOW_COUNT];

    /* What a call unpacks. It is too much for an emulator's stack. */
    struct buffer scratch;
    struct TagItem tags[MAX_TAGS + 1];
    W3D_Color tag_colors[MAX_TAGS];
    void *tag_mipmaps[W3D_MAXMIPMAPS + 1];
    struct BitMap tag_bitmap;
};

/* Where each register of a vector arrives in struct tp_amiga_registers. */
#define REGISTER_d0 d5
#define REGISTER_d1 d1
#define REGISTER_d2 d2
#define REGISTER_d3 d3
#define REGISTER_d4 d4
#define REGISTER_a0 a5
#define REGISTER_a1 a1
#define REGISTER_a2 a2
#define REGISTER_a3 a3
#define REGISTER_a4 a4
#define REGISTER(call, name) ((call)->registers->REGISTER_##name)

struct amiga_call {
    struct tp_amiga *amiga;
    const struct tp_amiga_registers *registers;
    const char *name;
    ULONG refusal; /* W3D_SUCCESS until an argument is found bad. */
    struct amiga_context *context;
    struct amiga_texture *texture;
    uint8_t *error; /* Where the program wants the result too. */

    /* No vector has two arguments that need the same one of these. */
    W3D_Color color;
    W3D_Scissor scissor;
    W3D_Double real;
    W3D_Vertex corners[3];
    union {
        ULONG word;
        W3D_Float single;
        W3D_Fog fog;
        W3D_Point point;
        W3D_Line line;
        W3D_Lines lines;
        W3D_Triangle triangle;
        W3D_TriangleV triangle_v;
        W3D_Triangles triangles;
        W3D_TrianglesV triangles_v;
    };
};

/* Logs the call's first fault, and makes its result W3D_ILLEGALINPUT. */
#define amiga_refuse(call, ...)                     \
    do {                                            \
        if (!(call)->refusal) {                     \
            log_refusal((call)->name, __VA_ARGS__); \
            (call)->refusal = W3D_ILLEGALINPUT;     \
        }                                           \
    } while (0)

uint8_t *amiga_map_by_asking(struct amiga_call *call, uint32_t address, uint64_t size,
                             const char *what);

/* NULL for a null address, which is the front-end's to judge. A wild one refuses the call. */
static inline uint8_t *amiga_map(struct amiga_call *call, uint32_t address, uint64_t size,
                                 const char *what)
{
    uint8_t *window = call->amiga->windows[address / WINDOW_SIZE];
    uint32_t offset = address % WINDOW_SIZE;
    if (UNLIKELY(!window || size > WINDOW_SIZE || offset > WINDOW_SIZE - size))
        return amiga_map_by_asking(call, address, size, what);
    return window + offset;
}

/* The same, but a null address refuses the call too. */
uint8_t *amiga_map_required(struct amiga_call *call, uint32_t address, uint64_t size,
                            const char *what);

/* Room that lasts for the call. Running out of memory refuses it. */
void *amiga_scratch(struct amiga_call *call, size_t size);

/* Runs one operation. `call` needs no initialising, and afterwards holds the context and the
 * texture that the operation named. */
uint32_t amiga_dispatch(struct amiga_call *call, tp_amiga *amiga,
                        const struct tp_amiga_registers *registers);
