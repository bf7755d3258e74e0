/* An Amiga's memory, and the calls that Warp3D.library would make, without a 68k. */
#pragma once

#include <Warp3D/Warp3D.h>
#include <triptych/amiga.h>

#include "front_warp3d/amiga/protocol.h"

enum { MOCK_START = 0x08000000, MOCK_SIZE = 1 << 18, MOCK_END = MOCK_START + MOCK_SIZE };
enum { MOCK_WILD = 0x6A000000, TARGET_SIZE = 16, TARGET_PITCH = 4 * TARGET_SIZE };

typedef uint32_t (*mock_host)(const struct tp_amiga_registers *registers);

/* Clears the memory and greets the host as the library does; gives the driver's address, or 0. */
uint32_t mock_boot(mock_host host);

/* A tp_amiga_map. */
void *mock_map(void *user, uint32_t address, uint32_t length);

/* As a program loads them. */
struct mock_call {
    uint32_t operation, d0, d1, d2, d3, d4, a0, a1, a2, a3, a4;
};
int32_t mock_call(const struct mock_call *call);
#define CALL(...) mock_call(&(struct mock_call){.operation = __VA_ARGS__})

uint32_t peek(uint32_t address);
uint16_t peek_word(uint32_t address);
void poke(uint32_t address, uint32_t value);
uint32_t float_bits(float value);

/* Each gives the address of new guest memory. */
uint32_t mock_zeros(uint32_t size);
uint32_t mock_longs(const uint32_t *longs, size_t count);
#define LONGS(...)                              \
    mock_longs((const uint32_t[]){__VA_ARGS__}, \
               sizeof((const uint32_t[]){__VA_ARGS__}) / sizeof(uint32_t))

/* A W3D_Bitmap of TARGET_SIZE by TARGET_SIZE pixels in W3D_FMT_A8R8G8B8. */
uint32_t mock_bitmap(void);
uint32_t mock_pixel(uint32_t bitmap, int x, int y);

/* Each gives 0 on failure. */
uint32_t mock_context(uint32_t bitmap);
uint32_t mock_texture(uint32_t context, uint32_t tags);

/* A W3D_Triangle in one 0xRRGGBB colour that covers the target, with u and v at 2 on its far
 * edges. */
uint32_t mock_triangle(uint32_t rgb, uint32_t texture);

/* Gives the context a struct amiga_link, or 0. */
uint32_t mock_link(uint32_t context);
#define LINK_AT(link, field) ((link) + (uint32_t)offsetof(struct amiga_link, field))

/* Adds the call to the queue if there is room, and gives the entry's address. */
uint32_t mock_queue(uint32_t link, const struct mock_call *call);
#define QUEUE(link, ...) mock_queue(link, &(struct mock_call){.operation = __VA_ARGS__})

/* Locks, draws that triangle untextured and unlocks. Gives the first result that is not 0. */
int32_t mock_draw(uint32_t context, uint32_t rgb);
