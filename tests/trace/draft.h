/* Writes a trace by hand, from the format's description and without the recorder. */
#pragma once

#include <stdio.h>

#include "core/ir/ir_commands.h"
#include "core/trace/format.h"

enum { DRAFT_CHUNK_BYTES = 4 << 20, DRAFT_FILE_BYTES = 1 << 20 };

/* There is one draft at a time. Outgrowing it aborts. */
extern struct draft {
    _Alignas(4) uint8_t commands[DRAFT_CHUNK_BYTES];
    _Alignas(4) uint8_t vertices[DRAFT_CHUNK_BYTES];
    uint8_t file[DRAFT_FILE_BYTES];
    size_t command_bytes, vertex_bytes, file_bytes;
} draft;

/* The header, and the start of a device. */
void draft_begin(void);

void draft_start_device(void);
void draft_record(enum trace_record_kind kind, const void *body, size_t body_bytes,
                  const void *vertices, size_t vertex_bytes);

/* Gives the body, which can be changed until the chunk ends. `tail` zeros follow it. */
void *draft_command(enum ir_op op, const void *body, size_t size, size_t tail);

#define DRAFT(op, type, ...) \
    ((struct type *)draft_command(op, &(struct type){__VA_ARGS__}, sizeof(struct type), 0))

/* A colour surface at scale 1, cleared. */
void draft_surface(uint32_t number, int width, int height, uint32_t argb);

/* The plain state for drawing into all of such a surface. */
struct ir_state *draft_state(uint32_t surface, int width, int height);

/* Under the plain state. The points are x, y, and `tex` serves all three. */
struct ir_draw *draft_triangle(const float points[3][2], struct color color,
                               struct ir_texcoord tex);

void draft_end_chunk(void);

/* Ends the chunk, and stops the device. */
void draft_finish(void);

/* The caller closes it. */
FILE *draft_open(void);
